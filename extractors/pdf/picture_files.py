"""A screenshot, a photograph or a scan, opened as a PDF with one page for each of its frames."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageOps

from schemas import limits
from schemas.errors import InputError

#: As on a screen. What a file says of its own resolution is seldom true, and OCR goes by the size of the type.
POINTS_PER_PIXEL = 0.75
#: The side of JPEG's blocks, in pixels.
JPEG_BLOCK = 8
#: In a larger picture, the type is large beside JPEG's ripples.
MOST_SMOOTHED_PIXELS = 4_000_000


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
        is_small = picture.width * picture.height <= MOST_SMOOTHED_PIXELS
        if is_small and picture.mode in ("L", "RGB") and (tables := getattr(picture, "quantization", None)):
            _smooth_ripples(picture, [min(step, 255) for step in tables[min(tables)]])
        frame = ImageOps.exif_transpose(picture)
        if frame.mode.startswith("I"):
            frame = frame.convert("I").point(lambda level: level / 256)
        return Image.alpha_composite(Image.new("RGBA", frame.size, "white"), frame.convert("RGBA")).convert("RGB")


def _smooth_ripples(picture: Image.Image, quantization: list[int]) -> None:
    """Compressed again with its blocks shifted, a picture gets other ripples and the same type. Their mean has few.

    The method is Nosratinia's (2001).
    """
    brightness, *colours = picture.convert("YCbCr").split()
    grey = np.pad(np.asarray(brightness), JPEG_BLOCK, "edge")
    total = np.zeros(grey.shape, np.uint16)
    shifts = [(x, (3 * x + y) % JPEG_BLOCK) for x in range(JPEG_BLOCK) for y in (0, 4)]
    for x, y in shifts:
        Image.fromarray(grey[y:, x:]).save(file := io.BytesIO(), "JPEG", qtables=[quantization])
        total[y:, x:] += np.asarray(Image.open(file))
    mean = total[JPEG_BLOCK:-JPEG_BLOCK, JPEG_BLOCK:-JPEG_BLOCK] // len(shifts)
    picture.paste(Image.merge("YCbCr", [Image.fromarray(mean.astype(np.uint8)), *colours]).convert("RGB"))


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
