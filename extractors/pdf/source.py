"""A PDF file, opened with PDFium and described page by page."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from pathlib import Path

import pypdfium2
import pypdfium2.raw as pdfium
from PIL.Image import Image, Resampling

from extractors.files.kinds import is_picture
from extractors.model import Box
from extractors.pdf.annotations import Bounds, Withdrawn, find_annotations, write_into_page
from extractors.pdf.covered_text import Covered, find_covered
from extractors.pdf.direct_calls import handle_of
from extractors.pdf.facts import PdfFacts
from extractors.pdf.glyphs import Glyphs, read_glyphs
from extractors.pdf.graphics import TooManyObjectsError, read_graphics
from extractors.pdf.layers import remove_hidden_layers
from extractors.pdf.pdfium_lock import PDFIUM_LOCK
from extractors.pdf.picture_files import picture_as_pdf, read_frame
from extractors.pdf.strikes import with_strikes
from extractors.pdf.text_layer import has_text
from extractors.pdf.transforms import Matrix, view_matrix
from extractors.pdf.words import build_words
from extractors.tables.page import Page
from extractors.tables.settings import Settings
from schemas import limits
from schemas.errors import InputError

#: How far from a file's ends its header and its end mark may stand.
MARK_BYTES = 2048
#: PDFium keeps what it has parsed until the document is closed, so it is reopened after this many pages.
PAGES_PER_OPENING = 50
POINTS_PER_INCH = 72


class Source:
    def __init__(self, path: Path) -> None:
        self.path, self._is_picture = path, is_picture(path)
        if not self._is_picture:
            _check_marks(path)
        self._pages_read = 0
        # Noted whenever a page is opened, since opening parses all its content.
        self._sizes: dict[int, tuple[float, float]] = {}
        with PDFIUM_LOCK:
            self._document = load_pdf(path)
            self.page_count = len(self._document)
        self._file = path.open("rb")
        self._facts = PdfFacts(self._file)
        if self.page_count > limits.MAX_PDF_PAGES:
            self.close()
            raise InputError(path, f"the PDF has {self.page_count:,} pages; the limit is {limits.MAX_PDF_PAGES:,}")

    def close(self) -> None:
        self._file.close()
        with PDFIUM_LOCK:
            self._document.close()

    def describe(self, number: int, settings: Settings) -> Page | None:
        """None for a page that shows something, but has no text that can be read."""
        unit = self._facts.points_per_unit(number)
        with self._page_to_read(number) as (page, printed_objects, withdrawn):
            bounds = page.get_bbox()
            views = [view_matrix(bounds, page.get_rotation() // 90 - turn, unit) for turn in range(4)]
            try:
                graphics = read_graphics(handle_of(page.raw), views[0], settings, printed_objects)
            except TooManyObjectsError:
                raise self._too_many(number, "objects", limits.MAX_PAGE_OBJECTS) from None
            covered = find_covered(page, graphics, unit)
            glyphs = self._glyphs(page, number, views, covered)
            if covered.cut:
                # PDFium drops a glyph that repeats a hidden one, so `150` pasted over `120` would be read as `5`.
                covered.remove_cut_texts()
                glyphs = self._glyphs(page, number, views, Covered()).followed_by(glyphs.of_objects(covered.cut))
        sheet = Box(0, 0, *views[0].box(*bounds)[2:])
        words = build_words(glyphs, sheet, graphics, settings)
        shown = Withdrawn(*([views[0].box(*area) for area in areas] for areas in withdrawn))
        words = with_strikes(words, sheet, graphics, shown, partial(self.render, number))
        marks = tuple(graphics.rulings), tuple(graphics.shades), tuple(graphics.curves)
        described = Page(
            number, sheet.x1, sheet.bottom, tuple(words), *marks, tuple(graphics.images), tuple(graphics.filled_curves)
        )
        is_blank = not (words or any(marks) or graphics.backdrops)
        return described if is_blank or has_text(described) else None

    def size(self, number: int) -> tuple[float, float]:
        """The width and height of the page as shown, in points."""
        if number not in self._sizes:
            with self._open_page(number):
                pass
        unit, (width, height) = self._facts.points_per_unit(number), self._sizes[number]
        return unit * width, unit * height

    def render(self, number: int, dpi: float, area: Box | None = None) -> Image:
        """The page as shown, or an area of it."""
        (width, height), unit = self.size(number), self._facts.points_per_unit(number)
        if self._is_picture and not area:
            # Small type comes out sharper than from PDFium's own scaling.
            size = max(1, round(width * dpi / POINTS_PER_INCH)), max(1, round(height * dpi / POINTS_PER_INCH))
            return read_frame(self.path, number).resize(size, Resampling.BICUBIC)
        margins = (area.x0, height - area.bottom, width - area.x1, area.top) if area else (0, 0, 0, 0)
        scale, crop = unit * dpi / POINTS_PER_INCH, [margin / unit for margin in margins]
        with self._open_page(number) as page, closing(page.render(scale=scale, crop=crop)) as bitmap:
            # A copy, since the bitmap's memory is PDFium's.
            picture: Image = bitmap.to_pil().convert("RGB")
            return picture

    @contextmanager
    def _page_to_read(self, number: int) -> Iterator[tuple[pypdfium2.PdfPage, int | None, Withdrawn[Bounds]]]:
        """The page as a viewer shows it, with its annotations written in and its hidden layers removed.

        With it come the count of its own objects, if annotations follow them, and the areas that are struck out.
        """
        with ExitStack() as stack:
            page = stack.enter_context(self._open_page(number))
            annotations, printed_objects = find_annotations(page), None
            if annotations.writing:
                printed_objects = pdfium.FPDFPage_CountObjects(page)
                # In a copy, so that the page is still drawn as it is.
                copy = stack.enter_context(closing(load_pdf(self.path)))
                with closing(copy[number - 1]) as page:
                    write_into_page(page, annotations.writing)
                page = stack.enter_context(closing(copy[number - 1]))
            if self._facts.may_have_layers:
                before = pdfium.FPDFPage_CountObjects(page)
                remove_hidden_layers(page)
                printed_objects = printed_objects and printed_objects - before + pdfium.FPDFPage_CountObjects(page)
            yield page, printed_objects, annotations.withdrawn

    def _glyphs(self, page: pypdfium2.PdfPage, number: int, views: list[Matrix], covered: Covered) -> Glyphs:
        with closing(page.get_textpage()) as text_page:
            if text_page.count_chars() > limits.MAX_PAGE_CHARACTERS:
                raise self._too_many(number, "characters", limits.MAX_PAGE_CHARACTERS)
            return read_glyphs(handle_of(text_page.raw), text_page.count_chars(), views, covered)

    def _too_many(self, number: int, what: str, limit: int) -> InputError:
        return InputError(self.path, f"the page has more than the limit of {limit:,} {what}", f"page {number}")

    @contextmanager
    def _open_page(self, number: int) -> Iterator[pypdfium2.PdfPage]:
        with PDFIUM_LOCK:
            self._pages_read += 1
            if self._pages_read % PAGES_PER_OPENING == 0:
                self._document.close()
                self._document = load_pdf(self.path)
            try:
                with closing(self._document[number - 1]) as page:
                    self._sizes[number] = page.get_size()
                    yield page
            except pypdfium2.PdfiumError as error:
                raise InputError(self.path, "the page is damaged and cannot be read", f"page {number}") from error


def _check_marks(path: Path) -> None:
    try:
        with path.open("rb") as file:
            head = file.read(MARK_BYTES)
            file.seek(max(0, path.stat().st_size - MARK_BYTES))
            tail = file.read()
    except FileNotFoundError as error:
        raise InputError(path, "there is no such file") from error
    except OSError as error:
        raise InputError(path, f"the file cannot be read ({error.strerror})") from error
    if not head:
        raise InputError(path, "the file is empty")
    if b"%PDF-" not in head:
        is_html = b"<html" in head.lower() or b"<!doctype html" in head.lower()
        raise InputError(
            path, "this is a web page, not a PDF" if is_html else "this is not a PDF: it has no PDF header"
        )
    # PDFium would rebuild what is left, and the lost part would go unnoticed. Some servers pad a file with zeros.
    if b"%%EOF" not in tail and not path.read_bytes().rstrip(b"\0 \r\n").endswith(b"%%EOF"):
        raise InputError(path, "the PDF is truncated: its end is missing, so download or copy it again")


def load_pdf(path: Path) -> pypdfium2.PdfDocument:
    if is_picture(path):
        return picture_as_pdf(path)
    try:
        return pypdfium2.PdfDocument(path)
    except pypdfium2.PdfiumError as error:
        causes = {
            pdfium.FPDF_ERR_PASSWORD: "the PDF is encrypted: save a copy without the password",
            pdfium.FPDF_ERR_SECURITY: "the PDF is encrypted by a method that is not supported",
            pdfium.FPDF_ERR_SUCCESS: "the PDF has no pages",
        }
        raise InputError(path, causes.get(error.err_code, "the PDF is damaged and cannot be opened")) from error
