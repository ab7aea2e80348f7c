"""One column of a design file to numbers or words, with a message for each cell that is neither."""

from __future__ import annotations

import re
from collections.abc import Sequence
from difflib import get_close_matches
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from extractors.designs.headers import Field, is_no_unit, unit_for, wrong_unit
from extractors.files.records import header_key
from extractors.interpret.values import is_blank, marks_in, split_quantity
from schemas.columns import WAIVED
from schemas.numbers import DecimalMark, NumberError, StoredNumber, read_number
from schemas.units import find_design_unit, is_a_unit, unit_label

#: Messages by position in the column.
Faults = dict[int, str]

_SIMPLE = r"^-?[0-9]{1,15}([.,][0-9]{1,30})?$"
_TWO_WAYS = r"^-?[1-9][0-9]{0,2}[.,][0-9]{3}$"
_DASHES = re.compile(r"[-‐-―−－\s\u200b-\u200f\ufeff]*")
_SYNONYMS = dict.fromkeys(("y", "true", "1", "ja", "✓", "✔", "approved"), "yes") | dict.fromkeys(
    ("n", "false", "0", "nein"), "no"
)
_SYNONYMS |= {"ballscrew": "ball_screw", "verydirty": "very_dirty", "toothed_belt": "belt", "both": "always"}
_SYNONYMS |= {"leadscrew": "lead_screw", "rack_and_pinion": "rack", "linearmotor": "linear_motor"}
#: The plain numbers that may be given in per cent. A price or a count may not.
_RATIOS = {"safety_factor", "load_factor", "min_static_safety"}


def _where(mask: Any) -> NDArray[np.bool_]:
    return np.asarray(mask.to_numpy(zero_copy_only=False), dtype=bool)


class TextColumn(NamedTuple):
    """Cells as trimmed text, and which of them were stored as numbers."""

    texts: pa.Array
    is_stored: NDArray[np.bool_]

    @classmethod
    def of(cls, cells: Sequence[str]) -> TextColumn:
        is_stored = np.array([isinstance(cell, StoredNumber) for cell in cells], dtype=bool)
        return cls(pc.utf8_trim_whitespace(pa.array(cells, pa.string())), is_stored)

    def distinct(self) -> tuple[TextColumn, NDArray[np.intp]]:
        """Each cell once, and where each row's is among those."""
        encoded = self.texts.dictionary_encode()
        codes, kinds = pd.factorize(2 * encoded.indices.to_numpy() + self.is_stored)
        return TextColumn(encoded.dictionary.take(kinds // 2), kinds % 2 == 1), codes

    def cells(self) -> list[str]:
        return self.cells_at(np.arange(len(self.texts)))

    def cells_at(self, positions: NDArray[np.intp]) -> list[str]:
        pairs = zip(self.texts.take(positions).to_pylist(), self.is_stored[positions], strict=True)
        return [StoredNumber(text) if is_stored else text for text, is_stored in pairs]


class NumberColumn:
    """Simple numbers are converted in bulk by Arrow; all other cells go through the catalogs' number reader."""

    def __init__(self, field: Field, column: TextColumn) -> None:
        column, self._codes = column.distinct()
        self._field, self._column, self._texts = field, column, column.texts
        # A bare number in a column without a unit is an error. It is left to the slow path, which has the message.
        has_unit = field.unit is not None or field.column.unit is None
        self._is_simple = _where(pc.match_substring_regex(self._texts, _SIMPLE)) & has_unit
        self._is_typed = self._is_simple & ~column.is_stored
        self._is_two_ways = _where(pc.match_substring_regex(self._texts, _TWO_WAYS)) & self._is_typed
        self._is_filled = _where(pc.not_equal(self._texts, ""))
        self._has = {mark: _where(pc.match_substring(self._texts, mark)) for mark in ".,"}

    def marks(self) -> set[DecimalMark]:
        is_sure = self._is_typed & ~self._is_two_ways
        others = np.flatnonzero(self._is_filled & ~self._is_simple & ~self._column.is_stored)
        shown = marks_in(set(self._column.cells_at(others)))
        return shown | {mark for mark in (".", ",") if (is_sure & self._has[mark]).any()}

    def read(self, mark: DecimalMark | None, points_are_decimal: bool) -> tuple[NDArray[np.float64], Faults]:
        """`points_are_decimal` decides `1.500`, and nothing else, where there is no mark."""
        values = np.full(len(self._texts), np.nan)
        is_decimal = self._has[mark] if mark else self._has["."] & points_are_decimal
        in_bulk = self._is_simple & (~self._is_two_ways | is_decimal)
        simple = pc.cast(pc.replace_substring(self._texts.filter(in_bulk), ",", "."), pa.float64())
        values[in_bulk] = in_base_unit(self._field, simple.to_numpy())
        faults: Faults = {}
        others = np.flatnonzero(self._is_filled & ~in_bulk)
        for at, cell in zip(others, self._column.cells_at(others), strict=True):
            try:
                values[at] = _number(
                    self._field, cell, mark or ("." if points_are_decimal and "," not in cell else None)
                )
            except NumberError as error:
                faults[int(at)] = str(error)
        bad_rows = np.flatnonzero(np.isin(self._codes, list(faults))).tolist()
        return values.take(self._codes), {row: faults[self._codes[row]] for row in bad_rows}


def ramps_from_times(
    cells: TextColumn,
    mark: DecimalMark | None,
    speeds: NDArray[np.float64] | None,
    values: NDArray[np.float64],
    faults: Faults,
) -> None:
    """Gives an acceleration to each of the cells that were refused for being a time, as `0.05 s` to reach the speed."""
    rows = np.array(list(faults), dtype=np.intp)
    for row, cell in zip(rows.tolist(), cells.cells_at(rows), strict=True):
        number, spelling = split_quantity(cell, is_printed=False) or ("", None)
        if not (unit := find_design_unit((spelling or "").removesuffix(" to speed"), "s")):
            continue
        try:
            seconds = unit.to_base(read_number(number, mark).value)
        except NumberError as error:
            faults[row] = str(error)
            continue
        if seconds <= 0 or speeds is None or not speeds[row] > 0:
            faults[row] = f"'{cell}' is a time, which must be above zero and needs the speed beside it"
        else:
            values[row] = round(speeds[row] / seconds, 10)
            del faults[row]


def in_base_unit(field: Field, values: Any) -> Any:
    unit = field.unit
    if unit is None or (unit.factor, unit.offset) == (1, 0):
        return values
    # Rounding drops the binary noise by which 140 °F would be a hair above a limit of 60 °C.
    return np.round(values * unit.factor + unit.offset, 10)


@lru_cache(maxsize=1 << 16, typed=True)
def _number(field: Field, cell: str, mark: DecimalMark | None) -> float:
    if is_blank(cell):
        return np.nan
    if field.column.can_be_waived and cell.strip().casefold() == "none":
        return WAIVED
    quantity = split_quantity(cell, is_printed=False)
    # A catalog's 10³ is 10 with a footnote, but a designer's is 1000.
    if quantity is None or re.search("[0-9][⁰¹²³⁴-⁹]", cell):
        raise NumberError(f"'{cell.strip()}' is not a number")
    number, spelling = quantity
    if spelling and field.column.unit is None:
        if spelling == "%" and field.column.name in _RATIOS:
            return read_number(number, mark).value / 100
        # The text in a number format such as 0" pcs" is a label, not a unit.
        is_label = is_no_unit(spelling) or (isinstance(cell, StoredNumber) and not is_a_unit(spelling))
        spelling = None if is_label else spelling
    unit = unit_for(field.column, spelling) if spelling else field.unit
    if spelling and unit is None:
        raise NumberError(wrong_unit(field.column, spelling))
    if unit is None and field.column.unit:
        example = f"{field.header} ({unit_label(field.column.unit)})"
        raise NumberError(f"'{cell.strip()}' has no unit; give one in the cell, or in the header as in '{example}'")
    return float(in_base_unit(field._replace(unit=unit), read_number(number, mark).value))


def read_words(field: Field, column: TextColumn) -> tuple[pd.Categorical, Faults]:
    encoded = column.texts.dictionary_encode()
    codes, distinct = encoded.indices.to_numpy(), encoded.dictionary.to_pylist()
    allowed = field.column.words
    words: list[str | None] = []
    faults: Faults = {}
    for code, text in enumerate(distinct):
        word = _SYNONYMS.get(header_key(text) or text, header_key(text))
        is_name = field.column.takes_names and not is_blank(text)
        words.append(word if word in allowed else text if is_name else None)
        if word not in allowed and not is_blank(text) and not is_name:
            near = "".join(f"; did you mean {each}?" for each in get_close_matches(word, allowed, n=1))
            message = f"'{text.strip()}' is not one of {', '.join(allowed)}{near}"
            faults |= dict.fromkeys(np.flatnonzero(codes == code).tolist(), message)
    return pd.Categorical(words, categories=list(dict.fromkeys([*allowed, *filter(None, words)]))).take(codes), faults


def words_for_a_blank(column: TextColumn, values: Any, faults: Faults) -> dict[int, str]:
    """By position. Unlike a dash, `n/a` or a footnote's mark may mean that there is a value, but not here."""
    rows = np.flatnonzero(pd.isna(values) & _where(pc.not_equal(column.texts, "")))
    cells = zip(rows.tolist(), column.cells_at(rows), strict=True)
    return {at: text for at, text in cells if at not in faults and not _DASHES.fullmatch(text)}


def resembles(words: Sequence[str], column: TextColumn) -> bool:
    """Whether any cell starts with one of the words, or with a misspelling of one."""
    said = {header_key(text).partition("_")[0] for text in column.texts.unique().to_pylist()}
    return any(get_close_matches(word, [each for each in said if each[:1] == word[0]], 1, 0.75) for word in words)
