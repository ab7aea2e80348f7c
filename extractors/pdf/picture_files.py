"""A screenshot, a photograph or a scan, opened as a PDF with one page for each of its frames."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

from schemas import limits
from schemas.errors import InputError

#: As on a screen. What a file says of its own resolution is seldom true, and OCR goes by the size of the type.
POINTS_PER_PIXEL = 0.75


def picture_as_pdf(path: Path) -> pypdfium2.PdfDocument:
    with _opened(path) as picture:
        # The further frames of a photograph or an animation are no pages.
        count = getattr(picture, "n_frames", 1) if picture.format == "TIFF" else 1
    if count > limits.MAX_PICTURE_FRAMES:
        raise InputError(path, f"the file has {count:,} pictures; the limit is {limits.MAX_PICTURE_FRAMES}")
    document = pypdfium2.PdfDocument.new()
    for number in range(1, count + 1):
        frame = read_frame(path, number)
        width, height = (POINTS_PER_PIXEL * side for side in frame.size)
        image = pypdfium2.PdfImage.new(document)
        image.set_bitmap(pypdfium2.PdfBitmap.from_pil(frame))
        image.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
        with closing(document.new_page(width, height)) as page:
            page.insert_obj(image)
            page.gen_content()
    return document


def read_frame(path: Path, number: int) -> Image.Image:
    """As a viewer shows it: upright, and on white where it is transparent."""
    with _opened(path) as picture:
        picture.seek(number - 1)
        if picture.width * picture.height > limits.MAX_PICTURE_PIXELS:
            raise Image.DecompressionBombError
        frame = ImageOps.exif_transpose(picture)
        if frame.mode.startswith("I"):
            frame = frame.convert("I").point(lambda level: level / 256)
        return Image.alpha_composite(Image.new("RGBA", frame.size, "white"), frame.convert("RGBA")).convert("RGB")


@contextmanager
def _opened(path: Path) -> Iterator[Image.Image]:
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(path, formats=("PNG", "JPEG", "WEBP", "TIFF")) as file,
        ):
            yield file
    except Image.DecompressionBombError:
        raise InputError(path, f"the picture has more than the limit of {limits.MAX_PICTURE_PIXELS:,} pixels") from None
    except (OSError, ValueError, SyntaxError, EOFError, TypeError):
        raise InputError(path, "the picture is damaged or cut short, and cannot be opened") from None
