import pytest
from reportlab.pdfbase import pdfmetrics

from tests.extractors.sheet import PARTS, Sheet, texts, written


def scripted(sheet, base, script, rise):
    sheet.text(sheet.text(50, 100, base, size=10), 100 - rise, script, size=6.5)
    return texts(sheet.read())


def test_a_subscript_joins_its_base(sheet):
    assert scripted(sheet, "C", "0Y", -2) == ["C0Y"]


def test_a_footnote_mark_never_becomes_a_digit(sheet):
    assert scripted(sheet, "25", "1)", 3.5) == ["25¹⁾"]


def test_a_superscript_level_with_the_top_of_its_base_stays_raised(sheet):
    assert scripted(sheet, "mm", "4", 2.8) == ["mm⁴"]


def test_a_lower_tolerance_never_becomes_a_digit(sheet):
    assert scripted(sheet, "12", "0", -2) == ["12 0"]


def test_a_lower_tolerance_never_becomes_a_group_of_thousands(sheet):
    assert scripted(sheet, "25", "100", -2) == ["25₁₀₀"]


def test_fake_bold_is_read_once_and_double_letters_twice(sheet):
    for shift in (0, 0.3):
        sheet.text(50 + shift, 100, "Fill 1100")
    assert texts(sheet.read()) == ["Fill 1100"]


def test_text_that_cannot_be_seen_is_left_out(sheet):
    sheet.text(50, 100, "seen")
    sheet.text(-200, 100, "off the page")
    canvas = sheet.canvas
    canvas.saveState()
    window = canvas.beginPath()
    window.rect(0, 0, 10, 10)
    canvas.clipPath(window, stroke=0)
    sheet.text(50, 120, "clipped")
    canvas.restoreState()
    canvas.setFillGray(1)
    sheet.text(50, 140, "white on white")
    sheet.shade(40, 150, 200, 165, grey=0.2)
    sheet.text(50, 160, "white on black")
    canvas.setFillGray(0)
    canvas.drawString(50, 600, "invisible", mode=3)
    assert texts(sheet.read()) == ["seen", "white on black"]


def test_an_unmapped_glyph_shows_in_its_number(sheet):
    encoding = pdfmetrics.Encoding("Unnamed", "WinAnsiEncoding")
    encoding[ord("7")] = "g1234"
    pdfmetrics.registerEncoding(encoding)
    font = pdfmetrics.Font("Unnamed", "Helvetica", "Unnamed")
    pdfmetrics.registerFont(font)
    sheet.canvas.setFont("Unnamed", 10)
    sheet.canvas.addLiteral("BT 50 700 Td (170) Tj ET")
    assert texts(sheet.read()) == ["1\ufffd0"]


def test_a_watermark_stays_out_of_a_table(sheet):
    sheet.table(PARTS)
    sheet.text(70, 150, "DRAFT", size=20, angle=35)
    assert written(sheet.read().tables[0]) == PARTS


def test_boxes_are_on_the_page_as_shown(tmp_path):
    sheet = Sheet(tmp_path / "turned.pdf", size=(600, 600))
    sheet.canvas.setPageRotation(90)
    sheet.text(100, 550, "Rail", size=10, angle=90)
    (line,) = sheet.read().blocks
    assert (line.text, round(line.place.box.x0), round(line.place.box.bottom)) == ("Rail", 50, 102)


def test_a_figure_that_was_pasted_over_is_left_out(sheet):
    end = sheet.text(50, 100, "Load ")
    sheet.text(50, 120, "Load 120 kN")
    sheet.shade(end - 1, 112, end + 14, 123, grey=1)
    sheet.text(end, 120, "150")
    assert texts(sheet.read())[-1] == "Load 150 kN"


def test_a_digit_that_was_pasted_over_takes_its_place(sheet):
    end = sheet.text(50, 100, "1")
    sheet.text(50, 120, "120")
    sheet.shade(end, 112, 2 * end - 50, 123, grey=1)
    sheet.text(end, 120, "5")
    assert texts(sheet.read())[-1] == "150"


def test_text_drawn_again_over_its_cover_is_read_once(sheet):
    sheet.text(50, 100, "Load 120")
    sheet.text(50, 120, "Withdrawn")
    sheet.shade(40, 90, 200, 130)
    sheet.text(50, 100, "Load 120")
    assert texts(sheet.read()) == ["Load 120"]


@pytest.mark.parametrize(("setter", "value"), [("setFillAlpha", 0.4), ("setBlendMode", "Multiply")])
def test_text_under_a_highlight_is_read(sheet, setter, value):
    sheet.text(50, 100, "Load -1.25, min.")
    getattr(sheet.canvas, setter)(value)
    sheet.shade(40, 90, 200, 130)
    assert texts(sheet.read()) == ["Load -1.25, min."]


def test_tables_can_be_joined_from_where_they_are_read():
    from extractors.pdf import join_tables
    from extractors.tables import joining

    assert join_tables is joining.join_tables
