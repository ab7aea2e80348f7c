"""Which pages are handed to OCR, and what it is given."""

import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

from extractors import ocr
from extractors.model import Place, TextLine
from tests.extractors.sheet import PARTS, Sheet, texts, written


@pytest.fixture
def scan(sheet, without_ocr):
    sheet.canvas.drawImage(ImageReader(Image.new("L", (60, 84), 230)), 0, 0, 595, 842)
    return sheet


def test_a_stamp_is_no_text(scan):
    scan.text(50, 820, "Scanned copy, page 4")
    document = scan.read()
    assert (document.blocks, document.unread_pages) == ((), (1,))


def test_an_invisible_layer_is_no_text(scan):
    for line in range(30):
        scan.canvas.drawString(50, 700 - 15 * line, "RG-15 24 1670", mode=3)
    assert scan.read().unread_pages == (1,)


def test_a_title_over_a_photograph_is_text(scan):
    scan.text(50, 200, "Miniature rail guides", size=30)
    assert texts(scan.read()) == ["Miniature rail guides"]


def test_a_table_over_a_background_is_text(scan):
    scan.table(PARTS)
    assert written(scan.read().tables[0]) == PARTS


def test_ocr_gets_the_page_as_shown(tmp_path, monkeypatch):
    def read_page(render, number, width, height):
        return [TextLine(f"{render(144).size} {width:.0f} {height:.0f}", Place(number))]

    monkeypatch.setattr(ocr, "is_available", lambda: True)
    monkeypatch.setattr(ocr, "read_page", read_page)
    sheet = Sheet(tmp_path / "turned.pdf", size=(300, 200))
    sheet.canvas.setPageRotation(90)
    sheet.canvas.circle(100, 100, 50)
    assert texts(sheet.read()) == ["(600, 400) 300 200"]
