"""Scans made from PDFs, and a measure of what OCR makes of them.

python -m tests.extractors.ocr.scanner CATALOG.pdf --dpi 200 --tilt 1.5 --noise 6 --quality 60
"""

import argparse
import os
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageFilter

from extractors import ocr
from schemas.extraction import DOUBTFUL_BELOW
from tests.support import extracted, figures

needs_ocr = pytest.mark.skipif(not ocr.is_available(), reason="needs the ocr extra")


def scan(source, target, dpi=200, tilt=0.0, noise=5.0, quality=70, dust=0.0):
    """`tilt` is in degrees anticlockwise, `noise` in grey levels, and `dust` a share of the pixels."""
    chance, pages = np.random.default_rng(0), []
    with closing(pypdfium2.PdfDocument(source)) as document:
        for page in document:
            sharp = page.render(scale=2 * dpi / 72).to_pil().convert("L")
            tilted = sharp.rotate(tilt, Image.BICUBIC, expand=abs(tilt) > 45, fillcolor=255)
            grey = 8 + 0.94 * np.asarray(tilted.filter(ImageFilter.GaussianBlur(0.7)).reduce(2))
            grey += chance.normal(0, noise, grey.shape)
            grey[chance.random(grey.shape) < dust] = 0
            pages.append(Image.fromarray(grey.clip(0, 255).astype(np.uint8)))
    pages[0].save(target, save_all=True, append_images=pages[1:], resolution=dpi, quality=quality)
    return target


def compare(source, scanned):
    """The figures of a PDF's own text, those that its scan gives too, and those that only the scan gives."""
    printed, read = (
        {(*slot, value) for slot, values in figures(extracted(path)).items() for value in values}
        for path in (source, scanned)
    )
    return printed, read & printed, read - printed


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path)
    for option, kind in (("dpi", int), ("tilt", float), ("noise", float), ("quality", int), ("dust", float)):
        parser.add_argument(f"--{option}", type=kind, default=argparse.SUPPRESS)
    options = vars(parser.parse_args())
    with TemporaryDirectory() as folder:
        os.environ["TESTS_COMMON_FOLDER"] = folder
        scanned = scan(target=Path(folder, "scan.pdf"), **options)
        printed, found, wrong = compare(options["source"], scanned)
        doubtful = (extracted(scanned).observations.confidence < DOUBTFUL_BELOW).mean()
    print(f"{len(found)} of {len(printed)} figures found, {doubtful:.0%} doubtful, {len(wrong)} wrong", *wrong)
