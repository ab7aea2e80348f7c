"""Unit slips: a column whose numbers are in another unit than its header says."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import permutations

from schemas.attributes import attribute
from schemas.units import UNITS, Unit, find_unit
from warehouse.reconcile.model import Printing
from warehouse.reconcile.rules import AGREEMENT_TOLERANCE, within

Slot = tuple[str, str]
ColumnKey = tuple[str, int | None, int | None, str, str | None]

_LEAST_ROWS = 2
#: A factor nearer to 1 than this could as well be a changed figure.
_LEAST_FACTOR = 1.2


def column_of(printing: Printing) -> ColumnKey:
    return printing.edition, printing.table_number, printing.column_number, printing.attribute, printing.printed_unit


def has_wrong_dimension(printing: Printing) -> bool:
    """mm² over a second moment of area, say. The extractor has read the number in the unit that was meant."""
    return bool(printing.raw_unit and printing.unit and not find_unit(printing.raw_unit, printing.unit))


def find_slips(slots: Iterable[Sequence[Printing]]) -> dict[ColumnKey, Unit]:
    """The true unit of each column that, in most of the rows that it shares with another, is that one converted."""
    shared: dict[tuple[ColumnKey, ColumnKey], list[tuple[Printing, Printing]]] = defaultdict(list)
    for printings in slots:
        if len(printings) > 1:
            # A user's sheet may repeat a figure at any length; one printing speaks for a column.
            in_rows = {column_of(each): each for each in sorted(filter(_can_slip, printings), key=lambda p: p.number)}
            for first, second in permutations(in_rows, 2):
                shared[first, second].append((in_rows[first], in_rows[second]))
    explained = {pair: unit for pair, rows in shared.items() if (unit := _true_unit(rows))}
    units: dict[ColumnKey, set[Unit]] = defaultdict(set)
    for (column, witness), unit in explained.items():
        # Where each could be the other's slip, neither is corrected.
        if (witness, column) not in explained:
            units[column].add(unit)
    return {column: found.pop() for column, found in units.items() if len(found) == 1}


def _can_slip(printing: Printing) -> bool:
    return printing.scope == "part" and printing.printed_unit is not None


def _true_unit(rows: list[tuple[Printing, Printing]]) -> Unit | None:
    apart = [(own, other) for own, other in rows if not within(own.number, other.number, 1 - 1 / _LEAST_FACTOR)]
    needed = max(_LEAST_ROWS, len(rows) // 2 + 1)
    if len(apart) < needed:
        return None
    # Micrometres are left out: with them, metres under "mm" could be read either way round.
    for unit in (unit for unit in UNITS if unit.base == rows[0][0].unit and not unit.offset and unit.name != "um"):
        matches = sum(within(_read_in(own, unit).number, other.number, AGREEMENT_TOLERANCE) for own, other in apart)
        if matches >= needed:
            return unit
    return None


def _read_in(printing: Printing, unit: Unit) -> Printing:
    printed = find_unit(printing.printed_unit or "", unit.base)
    factor = printed.factor if printed else 1.0
    return printing._replace(
        value=unit.to_base(printing.number / factor),
        step=(printing.step or 0) / factor * unit.factor,
        printed_unit=unit.name,
        is_corrected=True,
    )


def correct_slips(printings: Sequence[Printing], slips: Mapping[ColumnKey, Unit]) -> list[Printing]:
    """A correction never lifts a rating above all that is printed for it."""
    corrected = []
    for printing in printings:
        unit = slips.get(column_of(printing)) if _can_slip(printing) else None
        mended = _read_in(printing, unit) if unit else printing
        if unit and attribute(printing.attribute).is_rating and mended.number > printing.number:
            witnesses = (other for other in printings if _can_slip(other) and column_of(other) not in slips)
            if not any(within(mended.number, other.number, AGREEMENT_TOLERANCE) for other in witnesses):
                mended = printing
        corrected.append(mended)
    return corrected
