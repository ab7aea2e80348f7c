"""What the headers of a design file mean: `load_n`, `Load N` and `Load (lbf)` are one column."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from difflib import get_close_matches
from typing import NamedTuple

from extractors.records import header_key
from schemas.designs import DESIGN_COLUMNS, DesignColumn
from schemas.units import GRAVITY, Unit, find_unit, unit_label, units_spelled

STEMS = {column.stem: column for column in DESIGN_COLUMNS.values()}
_STEMS = {stem.replace("_", ""): column for stem, column in STEMS.items()}
_STEMS |= {"name": STEMS["design"], "designname": STEMS["design"], "weight": STEMS["load"]}
_REMARKS = {"note", "notes", "comment", "comments", "remark", "remarks", "description"}
#: A header this like a known one is a slip of the pen, and ignoring it would skip a check.
_SLIP_LIKENESS = 0.8


class Field(NamedTuple):
    """A column of the file."""

    position: int
    header: str
    column: DesignColumn
    #: Of numbers that bring none.
    unit: Unit | None


class HeaderError(ValueError):
    pass


def unit_for(column: DesignColumn, spelling: str) -> Unit | None:
    """A load may be given as a mass, and a mass as its weight."""
    if column.name not in ("load_n", "mass_kg"):
        return find_unit(spelling, column.unit) if column.unit else None
    if force := find_unit(spelling, "N"):
        return force
    mass = find_unit(spelling, "kg")
    return mass and mass._replace(base="N", factor=mass.factor * GRAVITY)


def wrong_unit(column: DesignColumn, spelling: str) -> str:
    kinds = {"mm": "a length", "km": "a distance", "N": "a force", "kg": "a mass", "m/s": "a speed"}
    kinds |= {"m/s^2": "an acceleration", "degC": "a temperature", "N*m": "a moment"}
    wanted = f"{kinds[column.unit]} (such as {unit_label(column.unit)})" if column.unit else "a plain number"
    named = units_spelled(spelling)
    if not named:
        return f"'{spelling}' is not a unit that Railbook knows; {wanted} belongs here"
    return f"'{spelling}' is {kinds.get(named[0].base, 'another kind of unit')}, but {wanted} belongs here"


def _split(header: str) -> tuple[DesignColumn, list[str]] | None:
    """The column, and each unit that the header names."""
    text = unicodedata.normalize("NFKC", header)
    bracketed = [unit.strip() for unit in re.findall(r"[(\[]([^)\]]*)[)\]]", text) if unit.strip(" -")]
    words = header_key(re.sub(r"[(\[][^)\]]*[)\]]", " ", text)).split("_")
    for count in range(len(words), 0, -1):
        if column := _STEMS.get("".join(words[:count])):
            rest = words[count + (words[count:][:1] == ["in"] and len(words) > count + 1) :]
            if not rest:
                return column, bracketed
            spellings = ["/".join(rest[:1] + ["".join(rest[1:])] * (len(rest) > 1)), "".join(rest)]
            if unit := next(filter(units_spelled, spellings), None):
                return column, [unit, *bracketed]
    # Without any gap, as in LoadN.
    squeezed = {name.replace("_", ""): column for name, column in DESIGN_COLUMNS.items()}.get("".join(words))
    return (squeezed, [squeezed.unit or "", *bracketed]) if squeezed else None


def header_score(cells: Sequence[str]) -> int:
    """How many design columns a row names. One alone may be a title."""
    count = len({found[0].name for cell in cells if len(cell) < 80 and (found := _split(cell))})
    return count if count > 1 else 0


def read_header(cells: Sequence[str]) -> tuple[list[Field], list[str]]:
    """The known columns, and a warning for each of the others."""
    fields: dict[str, Field] = {}
    unknown = []
    for position, header in enumerate(cell.strip() for cell in cells):
        if found := _split(header):
            column = found[0]
            if column.name in fields:
                raise HeaderError(f"the columns '{fields[column.name].header}' and '{header}' both give {column.name}")
            fields[column.name] = Field(position, header, column, _header_unit(header, *found))
        elif header and header_key(header) not in _REMARKS:
            unknown.append(header)
    warnings = [_unknown(header, fields) for header in unknown]
    for spacing, count in (("carriage_spacing_mm", "carriages_per_rail"), ("rail_spacing_mm", "rails")):
        if spacing in fields and count not in fields:
            warnings.append(f"'{fields[spacing].header}' has no effect: with no column {count}, that is 1")
    for needed in (["mounting"], ["load_n", "mass_kg"]):
        if not fields.keys() & needed:
            raise HeaderError(". ".join([f"there is no column {' or '.join(needed)}", *warnings]))
    return list(fields.values()), warnings


def _header_unit(header: str, column: DesignColumn, spellings: list[str]) -> Unit | None:
    if not column.is_number:
        return None
    units = [unit_for(column, spelling) for spelling in spellings]
    if None in units:
        raise HeaderError(f"column '{header}': {wrong_unit(column, spellings[units.index(None)])}")
    if len(set(units)) > 1:
        raise HeaderError(f"column '{header}' names two units")
    return units[0] if units else None


def _unknown(header: str, fields: dict[str, Field]) -> str:
    names = STEMS | DESIGN_COLUMNS
    key = header_key(re.sub(r"[(\[].*", "", header))
    absent = [name for name, column in names.items() if column.name not in fields]
    if slip := get_close_matches(key, absent, n=1, cutoff=_SLIP_LIKENESS):
        raise HeaderError(
            f"'{header}' is not a known column. Did you mean {names[slip[0]].name}? "
            "Mend it, or if it is something else, give it a name less alike"
        )
    nearest = names[get_close_matches(key, names, n=1, cutoff=0)[0]].name
    return f"'{header}' is not a known column, and is not checked (the nearest is {nearest})"
