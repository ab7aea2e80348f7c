"""What a user is told who has a scan and not the extra."""

import subprocess
import sys

import pytest
from PIL import Image

from extractors import ocr
from extractors.extract import extract
from extractors.pdf import read_pdf
from schemas.errors import InputError


@pytest.mark.parametrize(
    ("pages", "named"), [([4], "page 4 has"), ([1, 2], "pages 1-2 have"), ([9, 3, 1, 4, 5], "pages 1, 3-5, 9 have")]
)
def test_the_message_names_pages_as_ranges(pages, named):
    assert ocr.missing_extra_message(pages).startswith(f"{named} no text")


def test_a_scan_is_refused_with_its_pages_and_the_command(tmp_path, monkeypatch):
    monkeypatch.setattr(ocr, "is_available", lambda: False)
    path, picture = tmp_path / "scan.pdf", Image.radial_gradient("L")
    picture.save(path, save_all=True, append_images=[picture])
    with pytest.raises(InputError, match=r'pages 1-2 have no text.*pip install "\.\[ocr\]"'):
        extract(path, read_pdf(path))


def test_asking_for_the_extra_loads_no_library():
    code = "import sys, extractors.ocr as o; o.is_available(); print({'numpy', 'cv2', 'rapidocr'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
