"""How a new edition bears on machines that are built: on the carriage that each of them has."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import pandas as pd

from calc.loads.columns import arrays_of
from calc.model.findings import PASS, THIN_MARGIN, VERDICT_OF
from calc.selection.checker import Checker
from calc.selection.installed import installed_carriages, with_installed
from calc.selection.second_sources import fitting_its_holes, fixing_of
from calc.selection.standings import Standing, standings_by_design
from schemas.attributes import attribute
from schemas.parts import Part, figure_of
from schemas.sentences import Quantity, Sentence, joined
from schemas.wording import listed

#: A carriage no longer fits if one of these has changed, or if it has grown longer.
_FIT = ("height", "width", "hole_spacing_across", "hole_spacing_along", "hole_count", "thread", "through_hole")
_MOST_REPLACEMENTS = 4
#: In place of a verdict, where the warehouse lacks the carriage.
NOT_FOUND = "not found"


class Machine(NamedTuple):
    design: str
    design_row: int
    part_number: str
    old_verdict: str
    new_verdict: str
    #: Why it is affected, if it is.
    cause: str | None = None
    changed_figures: str | None = None
    old_load_utilisation: float | None = None
    new_load_utilisation: float | None = None
    replacements: str | None = None
    #: Of the new verdict, where that is worse.
    reason: str | None = None


def _value(part: Part | None, name: str) -> Any:
    if not (part and (figure := part.figures.get(name))):
        return "not printed"
    value = figure.text or ("in conflict" if figure.value is None else Quantity(figure.value, attribute(name).unit))
    return Sentence("{} (doubtful)", value) if figure.is_doubtful else value


def _changed(old: Part | None, new: Part | None) -> list[str]:
    """The figures that differ. One that is new changes nothing that was built."""
    return [name for name in (old.figures if old else ()) if str(_value(old, name)) != str(_value(new, name))]


def _changed_figures(number: str, before: Mapping[str, Part], after: Mapping[str, Part]) -> Sentence | None:
    said: list[str] = []
    for whose, own in (("", number), ("the rail's ", before[number].rail or "")):
        old, new = before.get(own), after.get(own)
        added = [name for name in new.figures if name not in old.figures] if old and new else []
        names = [name for name in (*_changed(old, new), *added) if not name.startswith("dim_")] if new else []
        said += [
            Sentence("{}{} {} → {}", whose, attribute(name).label, _value(old, name), _value(new, name))
            for name in names
        ]
        said += [f"the rail {own} is dropped"] * (old is not None and new is None)
    return joined("; ", said) if said else None


def _is_worse(old: Standing, new: Standing) -> bool:
    """A condition that comes to concern the margins is worse too, though the verdict keeps its name."""
    return new.level > old.level or (new.level == old.level and old.reservation < THIN_MARGIN <= new.reservation)


def _causes(old: Standing, new: Standing) -> Iterator[str]:
    if _is_worse(old, new):
        yield "its verdict is worse" if new.level > old.level else "its margins are now thin"
    is_shorter = figure_of(new.carriage, "length") < figure_of(old.carriage, "length")
    changed = _changed(old.carriage, new.carriage)
    if misfits := [attribute(name).label for name in changed if name in _FIT or (name == "length" and not is_shorter)]:
        yield f"a new one may not fit, since the {listed(misfits)} changed"


def _named(other: Part, built: Part, notes: Sequence[str]) -> str:
    name = other.part_number if other.vendor == built.vendor else f"{other.vendor} {other.part_number}"
    return Sentence("{} ({})", name, joined(", ", notes)) if notes else name


def _replacements(built: Part, standings: Sequence[Standing]) -> Sentence | None:
    """Those that pass, or failing that those that hold with sound margins. One that keeps the rail comes first."""
    fits = {each.part_number for each in fitting_its_holes(built, (each.carriage for each in standings))}
    sound = [each for each in standings if each.carriage.part_number in fits and each.is_sound]
    best = [each for each in sound if each.level == PASS] or sound

    def differences(each: Standing) -> list[str]:
        other, longer = each.carriage, figure_of(each.carriage, "length") - figure_of(built, "length")
        return [
            *["on a condition"] * (each.level != PASS),
            *["another rail"] * (other.rail != built.rail),
            *[fixing_of(other)] * (fixing_of(other) != fixing_of(built)),
            *[Sentence("{} longer", Quantity(round(longer, 1), "mm"))] * (longer > 0),
        ]

    best.sort(key=lambda each: (each.carriage.rail != built.rail, fixing_of(each.carriage) != fixing_of(built)))
    named = [_named(each.carriage, built, differences(each)) for each in best[:_MOST_REPLACEMENTS]]
    more = [f"and {len(best) - len(named)} more"] * (len(best) > len(named))
    return joined("; ", named + more) if named else None


def _own(standings: Sequence[Standing], number: str) -> Standing | None:
    return next((each for each in standings if each.carriage.part_number == number), None)


def machines(
    designs: pd.DataFrame, parts: Sequence[Mapping[str, Part]], rankings: Sequence[pd.DataFrame], checker: Checker
) -> list[Machine]:
    """One for each design that names a carriage. `parts` and `rankings` are old and new; `checker` has the new."""
    named = designs[designs["installed_part"].notna()]
    before, after = parts
    built = installed_carriages(with_installed(named, after)) | installed_carriages(with_installed(named, before))
    own_rows = (ranking[ranking["design_row"].isin(named.index)] for ranking in rankings)
    found, worse = {}, []
    for (row, _, olds), (*_, news) in zip(*map(standings_by_design, own_rows, [named] * 2, parts), strict=True):
        number = built[row].part_number if row in built else str(named.loc[row, "installed_part"])
        old, new = (_own(each, number) for each in (olds, news))
        verdicts = (VERDICT_OF[each.level] if each else "dropped" if old else NOT_FOUND for each in (old, new))
        found[row] = Machine(str(named.loc[row, "design"]), row, number, *verdicts)  # type: ignore[arg-type]
        if old and (cause := "; ".join(_causes(old, new)) if new else "its carriage is dropped"):
            found[row] = found[row]._replace(
                cause=cause,
                changed_figures=_changed_figures(number, before, after) if new else None,
                old_load_utilisation=old.load_utilisation,
                new_load_utilisation=new.load_utilisation if new else None,
                replacements=_replacements(old.carriage, news),
            )
            worse += [row] * bool(new and _is_worse(old, new))
    if worse:
        reasons, _ = checker.explain(arrays_of(named.loc[worse]), [found[row].part_number for row in worse])
        found |= {row: found[row]._replace(reason=reason) for row, reason in zip(worse, reasons, strict=True)}
    return list(found.values())
