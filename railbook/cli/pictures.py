"""Writes pictures of the tables found in a PDF."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from extractors.model import Document
from extractors.pdf.picture import draw_pages
from railbook.cli.progress import progress_display
from reports.terminal import tell
from schemas.errors import InputError


def write_pictures(file: Path, document: Document, pages: Sequence[int] | None, out: Path | None) -> None:
    """`out` is a folder, or a .png file, whose name gets the page's number where there are several."""
    if document.page_count is None:
        raise InputError(file, "only a PDF has pages to draw")
    numbers = pages or range(1, document.page_count + 1)
    out = out or Path(f"{file.stem}-tables")
    is_file = out.suffix.lower() == ".png"
    folder, stem = (out.parent, out.stem) if is_file else (out, file.stem)
    digits = len(str(document.page_count))
    targets = [out] if is_file and len(numbers) == 1 else [folder / f"{stem}-{n:0{digits}}.png" for n in numbers]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with progress_display() as progress:
            for done, picture in enumerate(draw_pages(file, document, numbers)):
                picture.save(targets[done], "PNG", compress_level=3)
                progress("Drawing pages", done + 1, len(targets))
    except OSError as error:
        raise InputError(out, f"the pictures cannot be written ({error.strerror})") from None
    where = targets[0] if len(targets) == 1 else f"{len(targets)} pictures, {targets[0]} to {targets[-1].name}"
    tell(f"Wrote {where}. Red: table. Blue: header. Green: cell. Orange: cell of several rows or columns.")
