"""What the headers of designs, further loads and moves mean: `load_n`, `Load N` and `Load (lbf)` are one column."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from extractors.files.records import header_key
from schemas.columns import DesignColumn
from schemas.design_columns import DESIGN_COLUMNS
from schemas.loads import LOAD_COLUMNS
from schemas.moves import MOVE_COLUMNS
from schemas.units import GRAVITY, Unit, find_design_unit, is_a_unit, unit_label, units_spelled

_REMARKS = {"note", "notes", "comment", "comments", "remark", "remarks", "description"}
#: A header this similar to a known one is taken for a misspelling, since ignoring it would skip a check.
_SLIP_LIKENESS = 0.8
#: The same for a column whose header may be the user's own: no more than a letter apart.
_SURE_SLIP_LIKENESS = 0.9


class Vocabulary:
    """The columns of one kind of table, by all that a header may call them."""

    def __init__(self, columns: Mapping[str, DesignColumn], required: list[list[str]], **others: str) -> None:
        """One of each list in `required` must be there. `others` maps other headers to column names."""
        self.columns, self.required = columns, required
        self.stems = {column.stem: column for column in columns.values()}
        self.squeezed = {stem.replace("_", ""): column for stem, column in self.stems.items()}
        self.squeezed |= {header: columns[name] for header, name in others.items()}
        self.squeezed_names = {name.replace("_", ""): column for name, column in columns.items()}

    def with_unit(self, column: DesignColumn, spellings: Sequence[str]) -> DesignColumn:
        """`Life (h)` is another column than `Life (km)`: of those with one label, the one that takes the unit."""
        alike = (other for other in self.columns.values() if other.label == column.label and other.unit)
        return next((other for other in alike if spellings and unit_for(other, spellings[0])), column)

    def header_score(self, cells: Sequence[str]) -> int:
        """How much a row looks like the header. One known word scores nothing, because it may be a title."""
        return max(len(columns_named(cells, self)) - 1, 0)


DESIGN_HEADERS = Vocabulary(
    DESIGN_COLUMNS,
    [["mounting"], ["load_n", "mass_kg"]],
    name="design",
    designname="design",
    weight="load_n",
    cyclesmin="cycles_per_minute",
    cyclespermin="cycles_per_minute",
    installedcarriage="installed_part",
    qty="quantity",
)
LOAD_HEADERS = Vocabulary(
    LOAD_COLUMNS,
    [["design"], ["mass_kg", "force_along_n", "force_across_n", "force_above_n"]],
    designname="design",
    weight="mass_kg",
    load="mass_kg",
    loadalong="along_mm",
    loadacross="across_mm",
    loadabove="above_mm",
)
MOVE_HEADERS = Vocabulary(
    MOVE_COLUMNS, [["design"], ["distance_mm"]], designname="design", move="name", repeats="repeat"
)


class Field(NamedTuple):
    """A column of the file."""

    position: int
    header: str
    column: DesignColumn
    #: The header's unit, for cells that have none of their own.
    unit: Unit | None


class HeaderError(ValueError):
    pass


def unit_for(column: DesignColumn, spelling: str) -> Unit | None:
    """A load may be given as a mass, and a mass as its weight."""
    if column.name not in ("load_n", "mass_kg"):
        return find_design_unit(spelling, column.unit) if column.unit else None
    if force := find_design_unit(spelling, "N"):
        return force
    mass = find_design_unit(spelling, "kg")
    return mass and mass._replace(base="N", factor=mass.factor * GRAVITY)


def wrong_unit(column: DesignColumn, spelling: str) -> str:
    kinds = {"mm": "a length", "km": "a distance", "N": "a force", "kg": "a mass", "m/s": "a speed"}
    kinds |= {"m/s^2": "an acceleration", "degC": "a temperature", "N*m": "a moment"}
    kinds |= {
        "h": "a time",
        "deg": "an angle",
        "percent": "a share",
        "1/min": "a rate",
        "s": "a time",
        "d": "a time",
        "um": "a length",
    }
    wanted = f"{kinds[column.unit]} (such as {unit_label(column.unit)})" if column.unit else "a plain number"
    wanted = "a force or a mass (such as N or kg)" if column.name in ("load_n", "mass_kg") else wanted
    named = units_spelled(spelling)
    if not named:
        return f"'{spelling}' is not a unit that Railbook knows for this column; {wanted} belongs here"
    return f"'{spelling}' is {kinds.get(named[0].base, 'another kind of unit')}, but {wanted} belongs here"


def is_no_unit(spelling: str) -> bool:
    """A dash, or a word that only says that things are counted."""
    return spelling.strip(" -.").casefold() in ("", "pcs", "pc", "pieces", "ea", "off", "stk", "stück")


def _split(header: str, known: Vocabulary) -> tuple[DesignColumn, list[str]] | None:
    """The column, and each unit that the header names."""
    text = unicodedata.normalize("NFKC", header)
    bracketed = [unit.strip() for unit in re.findall(r"[(\[]([^)\]]*)[)\]]", text) if not is_no_unit(unit)]
    words = header_key(re.sub(r"[(\[][^)\]]*[)\]]", " ", text)).split("_")
    for count in range(len(words), 0, -1):
        if column := known.squeezed.get("".join(words[:count])):
            rest = words[count + (words[count:][:1] == ["in"] and len(words) > count + 1) :]
            if not rest:
                # These names hold their unit, and an angle or a reliability needs none said.
                is_implied = column.unit in ("h", "d", "1/min", "deg", "percent") and not bracketed
                units = [column.unit or ""] if is_implied else bracketed
                return known.with_unit(column, units), units
            for unit in ("/".join(rest[:1] + ["".join(rest[1:])] * (len(rest) > 1)), "".join(rest)):
                meant = known.with_unit(column, [unit])
                if units_spelled(unit) or unit_for(meant, unit):
                    return meant, [unit, *bracketed]
    # Without any gap, as in LoadN.
    squeezed = known.squeezed_names.get("".join(words))
    return (squeezed, [squeezed.unit or "", *bracketed]) if squeezed else None


def columns_named(cells: Sequence[str], known: Vocabulary) -> set[str]:
    return {found[0].name for cell in cells if len(cell) < 80 and (found := _split(cell, known))}


def read_header(
    cells: Sequence[str], known: Vocabulary, units: Mapping[int, str] | None = None
) -> tuple[list[Field], list[str]]:
    """The known columns, and a warning for each of the others. `units` stand under the header."""
    fields: dict[str, Field] = {}
    unknown, warnings = [], []
    for position, header in enumerate(cell.strip() for cell in cells):
        found = _split(header, known)
        if found and found[0].unit and (below := (units or {}).get(position)):
            found = _split(f"{header} ({below})", known)
        if found and _is_the_users(*found):
            warnings.append(taken_for_the_users(header, found[0], "its unit does not fit"))
        elif found and found[0].name in fields and not found[0].bears_on_verdicts:
            warnings.append(taken_for_the_users(header, found[0], f"'{fields[found[0].name].header}' gives that"))
        elif found:
            column = found[0]
            if column.name in fields:
                raise HeaderError(f"the columns '{fields[column.name].header}' and '{header}' both give {column.name}")
            fields[column.name] = Field(position, header, column, _header_unit(header, *found))
        elif header and header_key(header) not in _REMARKS:
            unknown.append(header)
    warnings += [_unknown(header, fields, known) for header in unknown]
    for spacing, count in (("carriage_spacing_mm", "carriages_per_rail"), ("rail_spacing_mm", "rails")):
        if spacing in fields and count not in fields:
            warnings.append(f"'{fields[spacing].header}' has no effect without the column {count}, whose default is 1")
    for needed in known.required:
        if not fields.keys() & needed:
            raise HeaderError(". ".join([f"there is no column {' or '.join(needed)}", *warnings]))
    return list(fields.values()), warnings


def _is_the_users(column: DesignColumn, spellings: list[str]) -> bool:
    """By its unit, as with `Accuracy (um)`."""
    units = spellings if column.is_number else filter(is_a_unit, spellings)
    return column.may_be_the_users and any(unit_for(column, unit) is None for unit in units)


def taken_for_the_users(header: str, column: DesignColumn, why: str) -> str:
    return f"'{header}' is taken for a column of your own, and is not checked as {column.name}: {why}"


def _header_unit(header: str, column: DesignColumn, spellings: list[str]) -> Unit | None:
    if not column.is_number:
        return None
    units = [unit_for(column, spelling) for spelling in spellings]
    if None in units:
        raise HeaderError(f"column '{header}': {wrong_unit(column, spellings[units.index(None)])}")
    if len(set(units)) > 1:
        raise HeaderError(f"column '{header}' names two units")
    return units[0] if units else None


def _unknown(header: str, fields: dict[str, Field], known: Vocabulary) -> str:
    names = {**known.stems, **known.columns}
    key = header_key(re.sub(r"[(\[].*", "", header))
    absent = [name for name, column in names.items() if column.name not in fields]
    slip = get_close_matches(key, [name for name in absent if not names[name].may_be_the_users], 1, _SLIP_LIKENESS)
    weighty = [name for name in absent if names[name].bears_on_verdicts]
    if slip := slip or get_close_matches(key, weighty, 1, _SURE_SLIP_LIKENESS):
        raise HeaderError(
            f"'{header}' is not a known column. Did you mean {names[slip[0]].name}? "
            "Correct it, or if it is a column of your own, give it a clearly different name"
        )
    nearest = names[get_close_matches(key, names, n=1, cutoff=0)[0]].name
    return f"'{header}' is not a known column, and is not checked (the nearest is {nearest})"
