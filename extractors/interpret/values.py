"""One printed value to one observation."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from extractors.interpret.glyphs import latin, without_footnote_marks
from extractors.interpret.notations import in_decimals, without_tolerance
from extractors.model import Place
from schemas.attributes import Attribute
from schemas.extraction import Doubt
from schemas.numbers import NUMBER, DecimalMark, NumberError, StoredNumber, marks_shown, read_number
from schemas.units import Unit, are_two_units, find_unit, unit_label

_QUANTITY = re.compile(rf"(?P<number>{NUMBER}(?:[eE][+-]?[0-9]+)?)\s*(?P<unit>[^\s0-9*+.,;/−–-].*)?")
_IN_TWO_UNITS = re.compile(
    rf"(?P<first>{NUMBER} ?(?P<unit>[^\d\s(){{\[;][^\d(){{\[;]*?))"
    rf" ?[({{\[/;]? ?{NUMBER} ?(?P<other>[^\d)}}\]]+)[)}}\]]?"
)
_THREAD = re.compile(
    r"(?:[2-9] ?[-x×] ?)?\(?M ?([0-9]{1,2}(?:[.,][0-9])?)\)?(?: ?[x×✕*(].*| ?-? ?thr\w*\.?)?", re.IGNORECASE
)
#: Not NFKC, which would also lower a footnote's raised digit into the number.
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_THREADS = {"thread", "screw", "rail_screw", "clamp_thread"}
_NOTHING = {"", "-", "--", "n/a", "na", "n.a."}


class Observation(NamedTuple):
    """A row of schemas.frames.OBSERVATIONS."""

    part_number: str
    attribute: str
    scope: str
    raw_text: str
    raw_unit: str | None = None
    printed_value: float | None = None
    printed_unit: str | None = None
    value: float | None = None
    step: float | None = None
    text_value: str | None = None
    unit: str | None = None
    table_number: int | None = None
    column_number: int | None = None
    page: int | None = None
    x0: float | None = None
    top: float | None = None
    x1: float | None = None
    bottom: float | None = None
    line: int | None = None
    confidence: float | None = None
    heading: str | None = None
    context: str = ""
    note: str | None = None
    doubt: Doubt | None = None

    def at(self, place: Place, confidence: float | None, context: str) -> Observation:
        x0, top, x1, bottom = place.box or (None,) * 4
        return self._replace(
            page=place.page,
            x0=x0,
            top=top,
            x1=x1,
            bottom=bottom,
            line=place.line,
            confidence=confidence,
            context=context,
        )


class ColumnUnit(NamedTuple):
    """The unit for cells that have none of their own, and how it was printed."""

    unit: Unit | None = None
    raw: str | None = None


def is_blank(text: str) -> bool:
    return latin(text).lower() in _NOTHING


def split_quantity(text: str, is_printed: bool = True) -> tuple[str, str | None] | None:
    """A cell's number and the unit after it, if it holds just these.

    A figure that is printed in a catalog may also have a tolerance, or stand again in another unit. A design's may not.
    """
    if not isinstance(text, StoredNumber) and not text.isdecimal():
        text = in_decimals(text.translate(_FULL_WIDTH))
    if isinstance(text, StoredNumber):
        number, _, unit = text.partition(" ")
        return StoredNumber(number), without_footnote_marks(unit) or None
    text = text.translate(_FULL_WIDTH)
    # Only its table's footnotes can tell a mark from a product, as in `2 *3`.
    if "*" in text and re.search(r"[0-9]\s+\*[1-9](?![0-9])", text):
        return None
    # A raised limit would pass for a footnote's mark.
    text = without_footnote_marks(without_tolerance(text) if is_printed and not text.isascii() else text)
    if is_printed:
        twice = _IN_TWO_UNITS.fullmatch(text)
        text = twice["first"] if twice and are_two_units(twice["unit"], twice["other"]) else without_tolerance(text)
    match = _QUANTITY.fullmatch(text)
    return (match["number"], match["unit"]) if match else None


def figures_in(text: str) -> list[str]:
    """The figures of a cell that holds several, as in `26×30`, `50~290 (110)` or two lines. Else the cell alone."""
    if (quantity := split_quantity(text)) and not re.match(r"[(（{\[~～〜x×✕] ?\d", quantity[1] or ""):
        return [text]
    plain = without_footnote_marks(text)
    # The bar of a fraction parts no figures where brackets do.
    for parting in (r" ?[;(){}\[\]（）] ?", r" ?(?:[;×✕x*/~～〜(){}\[\]（）]|\.{2,3}) ?"):
        pieces = [piece for piece in re.split(parting, plain) if piece]
        if len(pieces) > 1 and all(figures_in(piece) == [piece] and _is_a_figure(piece) for piece in pieces):
            return pieces
    pieces = pieces if len(pieces) > 1 else text.split()
    return pieces if len(pieces) > 1 and all(map(_is_a_figure, pieces)) else [text]


def _is_a_figure(text: str) -> bool:
    return bool(split_quantity(text)) or is_blank(text)


def thread_in(text: str) -> str | None:
    match = _THREAD.fullmatch(latin(text))
    return match and f"M{match[1].replace(',', '.')}"


def marks_in(texts: Iterable[str]) -> set[DecimalMark]:
    return marks_shown(quantity[0] for text in texts if (quantity := split_quantity(text)))


def observe(subject: str, wanted: Attribute, text: str, column: ColumnUnit, mark: DecimalMark | None) -> Observation:
    """Read a value, or raise NumberError with the reason."""
    observation = Observation(subject, wanted.name, "part", str(text), unit=wanted.unit)
    if wanted.is_text:
        return observation._replace(text_value=_text_value(wanted, text))
    quantity = split_quantity(text)
    if quantity is None:
        raise NumberError(f"'{text}' is not a number")
    reading = read_number(quantity[0], mark)
    observation = observation._replace(printed_value=reading.value, value=reading.value, step=reading.step)
    if wanted.unit is None:
        if quantity[1]:
            raise NumberError(f"'{text}' is not a plain number")
        return observation
    unit, raw = (find_unit(quantity[1], wanted.unit), quantity[1]) if quantity[1] else column
    if unit is None:
        fault = f"'{raw}' does not convert to" if raw else f"'{text}' has no unit, and needs one that converts to"
        raise NumberError(f"{fault} {unit_label(wanted.unit)}")
    return observation._replace(
        raw_unit=raw, printed_unit=unit.name, value=unit.to_base(reading.value), step=reading.step * unit.factor
    )


def _text_value(wanted: Attribute, text: str) -> str:
    code = latin(text)
    if wanted.name == "rolling_element":
        if (element := code.lower().removesuffix("s")) not in ("ball", "roller"):
            raise NumberError(f"'{text}' is neither ball nor roller")
        return element
    if wanted.name not in _THREADS:
        return code
    if thread := thread_in(text):
        return thread
    raise NumberError(f"'{text}' is not a thread such as M4")
