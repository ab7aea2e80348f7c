"""Reconciles all current editions together. Pure: the same printings give the same result in any order."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain

from schemas.extraction import PartEntry
from schemas.parts import lookup_key
from schemas.spellings import Spellings
from warehouse.reconcile.decide import decide
from warehouse.reconcile.model import Conflict, Decision, Printing
from warehouse.reconcile.overrides import StoredOverride, apply_override, unmatched_override
from warehouse.reconcile.physics import doubt_impossible_figures
from warehouse.reconcile.precedence import follow_ratings
from warehouse.reconcile.sense import PART_CHECKS, Listing, named_but_not_listed, ratings_grow_with_size
from warehouse.reconcile.slips import correct_slips, find_slips
from warehouse.reconcile.wording import printed_values

Printed = dict[str, dict[str, list[Printing]]]
Specs = dict[str, dict[str, Decision]]


@dataclass(frozen=True)
class Reconciled:
    parts: dict[str, PartEntry]
    specs: Specs
    conflicts: list[Conflict]
    #: Under each part's main number. A new one has gained its record of what the catalogs print.
    overrides: list[StoredOverride]


def printed_by_subject(printings: Iterable[Printing]) -> Printed:
    """Printings by part or series, and attribute, with unit slips corrected."""
    printed: Printed = defaultdict(lambda: defaultdict(list))
    for printing in printings:
        printed[printing.part_number][printing.attribute].append(printing)
    if slips := find_slips(slot for slots in printed.values() for slot in slots.values()):
        for slots in printed.values():
            slots.update({name: correct_slips(slot, slips) for name, slot in slots.items()})
    return printed


def reconcile(
    printings: Iterable[Printing],
    listings: Sequence[Listing],
    overrides: Sequence[StoredOverride] = (),
    preferred: Sequence[str] = (),
) -> Reconciled:
    parts, printed = _identities(listings), printed_by_subject(printings)
    overrides = _under_one_number(overrides, parts)
    overridden = {(each.part_number, each.attribute) for each in overrides}
    specs: Specs = {}
    for number, entry in parts.items():
        slots: dict[str, list[Printing]] = defaultdict(list)
        for subject in dict.fromkeys((number, *entry.groups)):
            for name, slot in printed.get(subject, {}).items():
                slots[name] += slot
        for source, names in entry.shares:
            for name in names:
                # Where the part would inherit this figure, a user's own value is reconciled with the inherited one.
                if name in slots and all(each.is_users for each in slots[name]):
                    slots[name] += printed.get(source, {}).get(name, [])
        specs[number] = {
            name: decide(number, slots[name], preferred, (number, name) in overridden) for name in sorted(slots)
        }

    # Overrides of printed figures come first, so that the parts which inherit such a figure inherit the override.
    # Overrides of inherited figures come after the sharing, and so change only their own part.
    noted = {override: _override(specs, override) for override in overrides}
    _share(parts, specs)
    noted = {override: applied or _override(specs, override) for override, applied in noted.items()}

    for figures in specs.values():
        follow_ratings(figures)
    impossible = [each for number, entry in parts.items() for each in doubt_impossible_figures(entry, specs[number])]
    conflicts = [
        *(conflict for figures in specs.values() for figure in figures.values() for conflict in figure.conflicts),
        *(unmatched_override(each, each.part_number in parts) for each, applied in noted.items() if not applied),
        *chain.from_iterable(check(number, figures) for number, figures in specs.items() for check in PART_CHECKS),
        *impossible,
        *ratings_grow_with_size(parts.values(), specs),
        *named_but_not_listed(listings),
    ]
    return Reconciled(parts, specs, conflicts, [applied or override for override, applied in noted.items()])


def _identities(listings: Sequence[Listing]) -> dict[str, PartEntry]:
    """The parts that have figures. Where several editions list one, a profile's entry outranks a user's, and one
    that knows order keys outranks one that does not."""

    def worth(listing: Listing) -> tuple[object, ...]:
        entry = listing.entry
        lacks = not entry.groups, entry.vendor == "user", not entry.traits
        return entry.part_number, lacks, listing.catalog, listing.source_file

    parts: dict[str, PartEntry] = {}
    for listing in sorted(listings, key=worth):
        if listing.entry.role != "named":
            parts.setdefault(listing.entry.part_number, listing.entry)
    return parts


def _under_one_number(overrides: Sequence[StoredOverride], parts: dict[str, PartEntry]) -> list[StoredOverride]:
    if not overrides:
        return []
    numbers = Spellings((number, entry.spellings, entry.traits) for number, entry in parts.items()).by_key()
    return [
        each._replace(part_number=numbers.get(lookup_key(each.part_number), each.part_number)) for each in overrides
    ]


def _override(specs: Specs, override: StoredOverride) -> StoredOverride | None:
    decision = specs.get(override.part_number, {}).get(override.attribute)
    if decision is None:
        return None
    specs[override.part_number][override.attribute] = apply_override(override, decision)
    return override._replace(printed_when_made=override.printed_when_made or printed_values(decision.printings))


def _share(parts: dict[str, PartEntry], specs: Specs) -> None:
    for number, entry in parts.items():
        for source, names in entry.shares:
            for name in names:
                theirs = specs.get(source, {}).get(name)
                if theirs and not theirs.inherited_from and name not in specs[number]:
                    status = "open" if theirs.rule == "open" else "inherited"
                    specs[number][name] = theirs._replace(status=status, inherited_from=source, conflicts=())
