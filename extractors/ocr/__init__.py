"""Pages with no text of their own, read from their picture. Importing this loads no OCR library."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from importlib.util import find_spec
from itertools import groupby
from typing import TYPE_CHECKING

from extractors.model import Table, TextLine

if TYPE_CHECKING:
    from PIL.Image import Image

INSTALL_COMMAND = 'pip install ".[ocr]"'


def is_available() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime", "cv2"))


def missing_extra_message(pages: Iterable[int]) -> str:
    numbers = sorted(set(pages))
    runs = [[page for _, page in run] for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0])]
    ranges = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    subject = f"page {ranges} has" if len(numbers) == 1 else f"pages {ranges} have"
    return f"{subject} no text to read. OCR needs the ocr extra: run {INSTALL_COMMAND} in Railbook's clone"


def read_page(render: Callable[[int], Image], number: int, width: float, height: float) -> list[Table | TextLine]:
    """A page's tables and lines. `render(dpi)` draws the page as shown, and its size is in points."""
    from extractors.ocr.scan import read_scan

    return read_scan(render, number, width, height)
