"""Pages with no text of their own, read from their picture. Importing this loads no OCR library."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from importlib.util import find_spec
from itertools import groupby
from typing import TYPE_CHECKING

from extractors.model import Box, Table, TextLine
from extractors.tables.text_roles import is_quantity

if TYPE_CHECKING:
    from PIL.Image import Image

LEAST_FIGURES = 4
INSTALL_COMMAND = 'pip install ".[ocr]"'


def is_available() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime", "cv2"))


def missing_extra_message(pages: Iterable[int]) -> str:
    numbers = sorted(set(pages))
    runs = [[page for _, page in run] for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0])]
    ranges = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    subject = f"page {ranges} has" if len(numbers) == 1 else f"pages {ranges} have"
    return f"{subject} no text to read. OCR needs the ocr extra: run {INSTALL_COMMAND} in Railbook's clone"


def read_page(render: Callable[[float], Image], number: int, width: float, height: float) -> list[Table | TextLine]:
    """A page's tables and lines. `render(dpi)` draws the page as shown, and its size is in points."""
    from extractors.ocr.scan import Scan
    from extractors.ocr.survey import take_survey

    sheet = Box(0, 0, width, height)
    return Scan(render, number, sheet, take_survey(render, sheet)).read()


def read_tables(render: Callable[[float], Image], number: int, area: Box, before: Callable[[], None]) -> list[Table]:
    """The tables in an area of a page, which `render` draws. A photograph or a drawing gets only a quick look.

    `before` is called when the slow reading begins.
    """
    from extractors.ocr.survey import take_survey

    if not (survey := take_survey(render, area)).shows_a_table():
        return []
    before()
    from extractors.ocr.scan import Scan

    tables = [block for block in Scan(render, number, area, survey).read() if isinstance(block, Table)]
    # A chart's legend can look like a table, but has next to no figures.
    return [table for table in tables if sum(is_quantity(cell.text) for cell in table.cells) >= LEAST_FIGURES]
