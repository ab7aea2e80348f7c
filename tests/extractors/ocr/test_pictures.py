"""Tables in picture files, in pictures on a page of text, and in scans that state a wrong size."""

import io
from itertools import pairwise, product

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageDraw
from reportlab.lib.utils import ImageReader

from extractors.pdf import read_pdf
from extractors.pdf.excerpts import cut_excerpt
from schemas import limits
from schemas.errors import InputError
from tests.extractors.ocr.scanner import needs_ocr
from tests.extractors.sheet import Sheet, texts, written
from tests.support import document

pytestmark = needs_ocr

ROWS = [
    ["Model", "Height", "Length", "Load"],
    ["RG20S", "30", "77.5", "17.75"],
    ["RG20L", "^", "92.2", "21.18"],
    ["RG25S", "40", "84", "26.48"],
    ["RG25L", "^", "104.6", "32.75"],
]


def picture(tmp_path, scale, style="tiles"):
    """With white rules on grey, unless another style is asked for."""
    sheet = Sheet(tmp_path / "drawn.pdf", (200, 90))
    sheet.table(ROWS, 8, 8, style=style, gutter=1.2)
    return pypdfium2.PdfDocument(sheet.save())[0].render(scale=scale).to_pil().convert("RGB")


@pytest.mark.parametrize(("suffix", "scale"), [("png", 1.7), ("jpg", 3), ("webp", 9), ("tiff", 4)])
def test_a_picture_file_of_any_resolution(tmp_path, suffix, scale):
    picture(tmp_path, scale).save(path := tmp_path / f"catalog.{suffix}", quality=85 if suffix != "tiff" else None)
    (table,) = read_pdf(path).tables
    assert (written(table), table.header_rows) == (ROWS, 1)
    assert len(pypdfium2.PdfDocument(cut_excerpt(path, [1]))) == 1


def test_a_picture_is_turned_and_backed_as_a_viewer_does(tmp_path):
    ink = picture(tmp_path, 3, "grid").convert("L").point(lambda grey: 255 - grey).rotate(90, expand=True)
    (exif := Image.Exif())[0x0112] = 6
    Image.merge("LA", [Image.new("L", ink.size), ink]).save(path := tmp_path / "clear.png", exif=exif)
    (table,) = read_pdf(path).tables
    assert (written(table), table.place.box.x1 > table.place.box.bottom) == (ROWS, True)


def test_a_scan_that_states_four_times_its_size(tmp_path):
    picture(tmp_path, 4).save(path := tmp_path / "scan.pdf", resolution=72, quality=90)
    (table,) = read_pdf(path).tables
    assert (written(table), table.place.box.x0) == (ROWS, pytest.approx(34, abs=8))


def test_a_pictured_table_takes_its_place_among_real_text_and_a_drawing_gives_none(tmp_path, sheet):
    drawing = Image.new("L", (600, 300), 255)
    pen = ImageDraw.Draw(drawing)
    for step in range(6):
        pen.rectangle((40 + 80 * step, 60 + 9 * step, 560 - 7 * step, 280 - 20 * step), outline=0, width=2)
        pen.text((50 + 85 * step, 20 + 37 * step), f"L{step}", 0, font_size=22)
    for image, top in ((drawing, 60), (picture(tmp_path, 3), 240)):
        sheet.canvas.drawImage(ImageReader(image), 50, sheet.height - top - 90, 200, 90)
    sheet.text(50, 230, "Dimensions in mm")
    sheet.text(50, 350, "Subject to change")
    read = sheet.read()
    assert (texts(read), written(read.blocks[1])) == (["Dimensions in mm", "Subject to change"], ROWS)
    assert read.blocks[1].place.box.top == pytest.approx(248, abs=4)


def test_an_area_that_is_filled_with_marks_is_not_taken_for_a_table():
    from extractors.ocr.survey import Survey

    def crosses(row_pitch):
        chart = Image.new("L", (500, 300), 255)
        for x, y in product(range(20, 480, 50), range(20, 280, row_pitch)):
            for left in (x, x + 10, x + 20):
                ImageDraw.Draw(chart).line((left, y + 3, left + 6, y + 3), 0)
                ImageDraw.Draw(chart).line((left + 3, y, left + 3, y + 6), 0)
        return Survey(np.asarray(chart))

    assert (crosses(row_pitch=8).shows_a_table(), crosses(row_pitch=14).shows_a_table()) == (False, True)


def _surveyed(lines, lefts):
    from extractors.ocr.survey import Survey

    pen = ImageDraw.Draw(picture := Image.new("L", (700, 300), 255))
    for row, cells in enumerate(lines):
        for left, cell in zip(lefts, cells, strict=True):
            pen.text((left, 20 + 30 * row), cell, 0, font_size=17)
    return Survey(np.asarray(picture)).shows_a_table()


def test_long_labels_beside_figures_and_columns_of_lone_digits_are_tables_and_a_legend_is_none():
    labels = [f"{load} load rating of a {kind} carriage" for load, kind in product(("Static", "Dynamic"), "ABCD")]
    assert _surveyed([(label, f"{1200 + 37 * at}") for at, label in enumerate(labels)], (20, 500))
    assert _surveyed([(f"RG{15 + 5 * at}", *"2468"[at % 2 :][:3]) for at in range(7)], (20, 200, 350, 500))
    assert not _surveyed([("#", label) for label in labels], (20, 38))


@pytest.mark.parametrize(
    ("has_pie", "rows", "cols", "is_table"),
    [(True, 6, 2, False), (False, 6, 2, True), (True, 2, 6, True), (True, 9, 4, True)],
)
def test_a_few_words_beside_artwork_are_its_legend_but_many_or_a_wide_row_are_a_table(has_pie, rows, cols, is_table):
    from extractors.ocr.survey import Survey

    pen = ImageDraw.Draw(chart := Image.new("L", (900, 340), 255))
    pen.rectangle((4, 4, 895, 335), outline=0, width=2)
    for at, angles in enumerate(pairwise((0, 70, 110, 200, 300, 360)) if has_pie else ()):
        pen.pieslice((30, 50, 250, 270), *angles, fill=60 + 35 * at, outline=0)
    for row, col in product(range(rows), range(cols)):
        pen.text((300 + 95 * col, 30 + 32 * row), f"RG{15 + 5 * row}{'ABCDEF'[col]}", 0, font_size=17)
    assert Survey(np.asarray(chart)).shows_a_table() == is_table


def test_a_table_in_outlined_type_on_a_page_of_text(tmp_path, sheet):
    import cv2

    ink = (np.asarray(picture(tmp_path, 12, "borderless").convert("L")) < 128).astype(np.uint8)
    path = sheet.canvas.beginPath()
    for outline in cv2.findContours(ink, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        for index, (x, y) in enumerate(outline[:, 0] / 12):
            (path.lineTo if index else path.moveTo)(50 + x, 700 - y)
        path.close()
    sheet.canvas.drawPath(path, stroke=0, fill=1)
    sheet.text(50, 100, "Dimensions in mm")
    assert [written(table)[1:] for table in sheet.read().tables] == [ROWS[1:]]


@pytest.mark.parametrize(("cut", "words"), [(60, "damaged or cut short"), (None, "limit of 100 pixels")])
def test_a_bad_picture_is_refused(tmp_path, monkeypatch, cut, words):
    monkeypatch.setattr(limits, "MAX_PICTURE_PIXELS", 10**6 if cut else 100)
    Image.effect_noise((50, 50), 50).save(buffer := io.BytesIO(), "PNG")
    (path := tmp_path / "shot.png").write_bytes(buffer.getvalue()[:cut])
    with pytest.raises(InputError, match=f"shot.png: .*{words}"):
        read_pdf(path)


def test_a_real_scan_with_white_rules_gives_its_table_and_none_from_its_drawings(shared):
    (table,) = read_pdf(shared / "catalogs/unknown/hiwin-hg-scan-en.pdf", [3]).tables
    rows = written(table)
    assert (len(rows), table.header_rows, rows[0][0], rows[1][-1]) == (17, 2, "Model No.", "Rail kg/m")
    assert rows[-1][-7:] == ["208.36", "457.15", "14.15", "11.12", "11.12", "9.82", "^"]


def test_a_real_screenshot_keeps_its_chinese(shared):
    (table,) = document(shared / "catalogs/unknown/mgn-screenshot-zh.webp").tables
    assert {"型號", "重量", "容許靜力矩"} <= set(written(table)[0])
