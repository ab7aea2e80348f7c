"""Tables read from pictures of pages."""

import pytest
from PIL import Image

from extractors.model import Table
from extractors.ocr import read_page
from extractors.pdf import read_pdf
from schemas.extraction import DOUBTFUL_BELOW
from tests.extractors.ocr.scanner import needs_ocr, scan
from tests.extractors.sheet import Sheet

pytestmark = needs_ocr

SIZE = (320, 200)
ROWS = [
    ["Part", "Height", "c", "C", "Load", "Mass", "Thread"],
    ["RG-15", "24", "1", "6", "1 670", ".48", "M4"],
    ["RG-20", "30.5", "7", "9", "12 400", "1.25", "M5"],
    ["RG-25", "36", "4", "-", "4,000", "11", "M6"],
]


def texts(table):
    return [[cell.text if cell else "" for cell in row] for row in table.grid]


def drawn(tmp_path, rows=ROWS, **look):
    sheet = Sheet(tmp_path / "drawn.pdf", SIZE)
    sheet.text(30, 40, "Carriages for the standard rail", 10)
    sheet.table(rows, 30, 60, **look)
    return sheet


def only_table(path):
    (table,) = read_pdf(path).tables
    return table


@pytest.mark.parametrize(("style", "tilt"), [("grid", 1.8), ("rules", -1.2), ("zebra", 0.6), ("borderless", -2)])
def test_a_tilted_scan(tmp_path, capfd, style, tilt):
    table = only_table(scan(drawn(tmp_path, style=style, gutter=1.2).save(), tmp_path / "scan.pdf", tilt=tilt))
    assert texts(table) == ROWS
    assert all(cell.confidence >= DOUBTFUL_BELOW for cell in table.cells if cell.text.isdigit())
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("angle", [91, 180, 268.5])
def test_a_turned_page_has_its_boxes_where_it_shows_them(tmp_path, angle):
    sheet = drawn(tmp_path)
    table = only_table(scan(sheet.save(), tmp_path / "scan.pdf", tilt=angle))
    assert texts(table) == ROWS

    def centre(box):
        return complex(box.x0 + box.x1, box.top + box.bottom) / 2

    turn = 1j ** (-angle / 90)
    corners = [complex(x, y) * turn for x in (0, SIZE[0]) for y in (0, SIZE[1])]
    origin = complex(min(corner.real for corner in corners), min(corner.imag for corner in corners))
    for read, printed in zip(table.grid[2], only_table(sheet.path).grid[2], strict=True):
        assert abs(centre(read.place.box) - (centre(printed.place.box) * turn - origin)) < 2


def test_a_white_header_on_colour(tmp_path):
    sheet = Sheet(tmp_path / "drawn.pdf", SIZE)
    sheet.shade(30, 60, 290, 74, grey=0.5)
    for index, row in enumerate(ROWS):
        sheet.canvas.setFillGray(0 if index else 1)
        for col, text in enumerate(row):
            sheet.text(34 + 37 * col, 70 + 14 * index, text, font="Helvetica" if index else "Helvetica-Bold")
    table = only_table(scan(sheet.save(), tmp_path / "scan.pdf", tilt=1))
    assert (texts(table), table.header_rows) == (ROWS, 1)


def test_an_index_joins_its_symbol_and_a_footnote_mark_stays_raised(tmp_path):
    sheet = Sheet(tmp_path / "drawn.pdf", SIZE)
    sheet.text(sheet.text(30, 60, "h", 10), 62, "2", 7)
    sheet.text(sheet.text(30, 90, "25", 10), 86, "1)", 7)
    sheet.text(sheet.text(30, 120, "Length 480", 10), 116, "2", 7)
    lines = read_pdf(scan(sheet.save(), tmp_path / "scan.pdf", dpi=300)).blocks
    assert [line.text for line in lines] == ["h2", "25¹⁾", "Length 480²"]


def test_a_blotted_digit_leaves_no_number(tmp_path):
    box = only_table(drawn(tmp_path).save()).grid[2][4].place.box
    sheet = drawn(tmp_path)
    middle = (box.top + box.bottom) / 2
    sheet.shade(box.x0 + 4.8, middle - 3.2, box.x0 + 8, middle + 2.4, grey=0)
    cell = only_table(scan(sheet.save(), tmp_path / "scan.pdf")).grid[2][4]
    assert "\ufffd" in cell.text
    assert not any(map(str.isdigit, cell.text))
    assert cell.confidence == 0


def test_dust_changes_no_figure(tmp_path):
    table = only_table(scan(drawn(tmp_path).save(), tmp_path / "scan.pdf", tilt=0.5, dust=0.002))
    pairs = [pair for read, row in zip(texts(table), ROWS, strict=True) for pair in zip(read, row, strict=True)]
    assert all(read == printed or "\ufffd" in read for read, printed in pairs)
    assert sum(read == printed for read, printed in pairs) > len(pairs) / 2


@pytest.mark.parametrize(
    "picture",
    [
        Image.new("L", (600, 600), 255),
        Image.new("L", (600, 600)),
        Image.new("L", (1, 1)),
        Image.effect_noise((600, 600), 80),
    ],
    ids=["white", "black", "tiny", "noise"],
)
def test_a_picture_of_nothing_has_no_table(picture):
    blocks = read_page(lambda dpi: picture, 1, picture.width * 0.24, picture.height * 0.24)
    assert not any(isinstance(block, Table) for block in blocks)


def test_an_outlined_sideways_vendor_page(shared):
    tables = read_pdf(shared / "catalogs/vendor/igus-drylin-slt-catalog-outlined-en.pdf").tables
    rows = [row for table in tables for row in texts(table)]
    assert ["SLT-BB-0415", "Tr12x3", "600", "0.40", "0.12", "200", "400", "1,000", "4.5"] in rows
