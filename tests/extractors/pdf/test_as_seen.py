"""A page is read as a viewer shows it, whatever else its file holds."""

import pypdfium2
import pytest

from extractors.marks import struck
from extractors.pdf import read_pdf
from extractors.pdf.excerpts import cut_excerpt
from tests.extractors.pdf.raw_pdf import ROWS, cell, grid, raw_pdf, stream, text
from tests.extractors.sheet import written

FORM = "/Type /XObject /Subtype /Form /Resources << /Font << /F1 5 0 R >> >>"
LAYERS = "/OCProperties << /OCGs [6 0 R 7 0 R] /D << /OFF [6 0 R] >> >>"
OFF_AND_ON = ("<< /Type /OCG /Name (figures) >>",) * 2


@pytest.fixture
def path(tmp_path):
    return tmp_path / "page.pdf"


def table_in(path):
    (table,) = read_pdf(path).tables
    return written(table)


def with_load(load):
    return [ROWS[0], ROWS[1], ["QV20", "30", load], ROWS[3]]


def test_a_font_with_a_tall_ascent_keeps_its_rows(path):
    metrics = "/Flags 32 /Ascent 3117 /Descent -2463 /FontBBox [-1475 -2463 2867 3117] /ItalicAngle 0"
    font = f"/BaseFont /Cambria /FirstChar 32 /LastChar 126 /Widths [{'560 ' * 95}] /Encoding /WinAnsiEncoding"
    descriptor = f"/FontDescriptor << /Type /FontDescriptor /FontName /Cambria {metrics} >>"
    values = "".join(cell(r, c, words, "F2") for r, row in enumerate(ROWS) for c, words in enumerate(row) if r and c)
    content = grid([ROWS[0], *([row[0], "", ""] for row in ROWS[1:])]) + values
    raw_pdf(path, content, f"<< /Type /Font /Subtype /TrueType {font} {descriptor} >>", fonts="/F2 6 0 R")
    assert table_in(path) == ROWS


@pytest.mark.parametrize("code", ["F06D", "006D"], ids=["private use", "as a letter"])
def test_the_symbol_font_gives_its_signs(path, code):
    unicode = f"1 begincodespacerange <00> <FF> endcodespacerange 2 beginbfchar <6D> <{code}> <B1> <F0B1> endbfchar"
    font = "<< /Type /Font /Subtype /Type1 /BaseFont /Symbol /ToUnicode 7 0 R >>"
    content = "BT 60 700 Td /F2 10 Tf (\\261) Tj /F1 10 Tf (6 ) Tj /F2 10 Tf (m) Tj /F1 10 Tf (m) Tj ET"
    raw_pdf(path, content, font, stream(unicode), fonts="/F2 6 0 R")
    assert [line.text for line in read_pdf(path).blocks] == ["±6 μm"]


@pytest.mark.parametrize("rotate", [0, 90])
@pytest.mark.parametrize("kind", ["FreeText", "Stamp", "Widget"])
def test_a_figure_is_corrected_by_an_annotation(path, kind, rotate):
    note = f"<< /Type /Annot /Subtype /{kind} /F 4 /Rect [222 692 260 705] /AP << /N 7 0 R >> >>"
    drawn = stream("1 g 0 0 38 13 re B 0 g " + text(3, 3, "13.1"), f"{FORM} /BBox [0 0 38 13]")
    raw_pdf(path, grid(), note, drawn, page=f"/Annots [6 0 R] /Rotate {rotate}")
    assert table_in(path) == with_load("13.1")


@pytest.mark.parametrize(
    ("note", "load"),
    [
        ("/Subtype /StrikeOut /QuadPoints [224 704 246 704 224 693 246 693]", struck("15.1")),
        ("/Subtype /Line /L [222 698 260 698] /Rect [222 695 260 701]", struck("15.1")),
        ("/Subtype /FreeText /Contents (13.1) /DA (/Helv 10 Tf)", "��.�"),
        ("/Subtype /FreeText /Contents (13.1) /F 2", "15.1"),
        ("/Subtype /Highlight /C [1 1 0] /QuadPoints [224 704 246 704 224 693 246 693]", "15.1"),
        ("/Subtype /Link", "15.1"),
    ],
)
def test_a_figure_that_an_annotation_withdraws_is_struck_or_unreadable(path, note, load):
    raw_pdf(path, grid(), f"<< /Type /Annot /Rect [222 692 260 705] {note} >>", page="/Annots [6 0 R]")
    assert table_in(path) == with_load(load)


@pytest.mark.parametrize("shown", ["", "13.1"])
@pytest.mark.parametrize("in_forms", [False, True])
def test_a_layer_that_is_off_is_not_read_nor_shown_in_an_excerpt(path, tmp_path, shown, in_forms):
    figures = {6: cell(2, 2, "15.1"), 7: cell(2, 2, shown)}
    forms = [stream(drawn, f"{FORM} /BBox [0 0 595 842] /OC {layer} 0 R") for layer, drawn in figures.items()]
    marked = "".join(f"/OC /L{layer} BDC {drawn} EMC " for layer, drawn in figures.items())
    resources = "/Properties << /L6 6 0 R /L7 7 0 R >> /XObject << /A 8 0 R /B 9 0 R >>"
    content = grid(with_load("")) + ("/A Do /B Do" if in_forms else marked)
    raw_pdf(path, content, *OFF_AND_ON, *forms, catalog=LAYERS, resources=resources)
    assert table_in(path) == with_load(shown)
    (excerpt := tmp_path / "excerpt.pdf").write_bytes(cut_excerpt(path, [1], blanks_before=2))
    assert table_in(excerpt) == with_load(shown)
    pictures = [pypdfium2.PdfDocument(file)[page].render().to_pil() for file, page in ((path, 0), (excerpt, 2))]
    assert pictures[0].tobytes() == pictures[1].tobytes()


def test_a_page_in_another_unit_is_read_in_points(path, tmp_path):
    raw_pdf(path, f"0.1 0 0 0.1 0 0 cm {grid()}", page="/UserUnit 10", box="0 0 59.5 84.2")
    (scaled,), (plain,) = read_pdf(path).tables, read_pdf(raw_pdf(tmp_path / "plain.pdf", grid())).tables
    assert (written(scaled), scaled.place.box) == (ROWS, pytest.approx(plain.place.box, abs=0.1))


@pytest.mark.parametrize(("ink", "size"), [("0.8 g", 44), ("1 0 0 rg", 24), ("0.7 g", 10)])
def test_a_level_watermark_is_left_out(path, ink, size):
    mark = text(62, 696, "FOR_REFERENCE_ONLY_NOT_FOR_ORDERS" if size < 20 else "DRAFT EDITION", size=size)
    assert table_in(raw_pdf(path, f"q {ink} {mark} Q {grid()}")) == ROWS


def test_texts_that_touch_at_a_rule_are_two_cells_and_one_that_runs_over_it_is_one(path):
    touching = text(140 - 5.56 * 7, 695, "2020202") + text(140.2, 695, "30")
    rows = table_in(
        raw_pdf(path, grid([ROWS[0], ROWS[1], ["", "", "15.1"], ["", "", ""]]) + touching + text(205, 680, "123456"))
    )
    assert (rows[2], "123456" in rows[3]) == (["2020202", "30", "15.1"], True)
