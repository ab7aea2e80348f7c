"""What is struck out is withdrawn, and other lines strike nothing."""

import pytest

from tests.extractors.inference.plain_catalog import HEADER, ROWS, extraction_of, said, single
from tests.extractors.sheet import Sheet


@pytest.mark.parametrize(("heading", "cells"), [("Old model", "~~XX{}~~"), ("~~Model~~", "XX{}")])
def test_a_struck_first_column_withdraws_no_row(markdown, plain, heading, cells):
    extraction = markdown([heading, *HEADER], [[cells.format(row[0][2:]), *row] for row in ROWS])
    assert single(extraction) == plain
    assert f"the column '{heading.strip('~')}' is struck out" in said(extraction, "left_out")


def page_with(tmp_path, draw, style="rules"):
    """The table's rows are 16 points high, and the third part's starts at 148."""
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    right, _ = sheet.table([HEADER, *ROWS], pitch=2, gutter=5, align="left", style=style)
    draw(sheet, right)
    return extraction_of(sheet.save())


@pytest.mark.parametrize("style", ["rules", "grid", "borderless"])
def test_a_line_through_a_row_withdraws_it(tmp_path, plain, style):
    extraction = page_with(tmp_path, lambda sheet, right: sheet.rule(55, 156, right - 5, 156), style)
    assert single(extraction) == {slot: value for slot, value in plain.items() if slot[0] != "QZ20S"}
    assert "the row 'QZ20S' is struck out" in said(extraction, "left_out")


@pytest.mark.parametrize(("left", "right"), [(154.5, 154.5), (164, 148)])
def test_a_line_through_a_row_may_be_high_or_slanted(tmp_path, left, right):
    extraction = page_with(tmp_path, lambda sheet, end: sheet.rule(55, left, end - 5, right))
    assert {part for part, _ in single(extraction)} == {"QZ15S", "QZ15L", "QZ25S"}


def test_a_row_that_is_struck_out_on_both_facing_pages(tmp_path, plain):
    sheet = Sheet(tmp_path / "guides.pdf")
    for half, y in ((slice(4), 100), (slice(4, None), 200)):
        sheet.text(50, y - 20, "Linear guides QZ" if y == 100 else "Load ratings")
        right, _ = sheet.table([row[half] for row in (HEADER, *ROWS)], y=y, pitch=2, gutter=5, align="left")
        sheet.rule(55, y + 40, right - 5, y + 40)
        sheet.next_page()
    assert single(extraction_of(sheet.save())) == {slot: value for slot, value in plain.items() if slot[0] != "QZ15L"}


@pytest.mark.parametrize(("gap", "slant"), [(3, 0), (0, 0), (3, 2)])
def test_a_correction_beside_a_struck_figure_is_read(tmp_path, plain, gap, slant):
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    rows = [[*row[:-1], ""] if row[0] == "QZ20S" else row for row in ROWS]
    right, _ = sheet.table([HEADER, *rows], pitch=2, gutter=5, align="left")
    end = sheet.text(start := right - 54.2, 158.4, "291")
    sheet.rule(start, 156 + slant, end, 156 - slant)
    sheet.text(end + gap, 158.4, "244")
    extraction = extraction_of(sheet.save())
    assert (single(extraction), said(extraction, "left_out")) == (plain, "'291' is struck out, and is left out")


def test_the_bar_of_a_fraction_strikes_no_bracket(tmp_path):
    def formula(sheet, _):
        sheet.rule(100, 293, sheet.text(100, 300, "1", size=24), 293)

    assert not said(page_with(tmp_path, formula), "left_out")


def test_an_underline_and_a_covered_line_strike_nothing(tmp_path, plain):
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    sheet.rule(55, 140, 500, 140)
    sheet.shade(50, 132, 560, 148, grey=1)
    right, _ = sheet.table([HEADER, *ROWS], pitch=2, gutter=5, style="borderless")
    sheet.rule(55, 159.5, right, 159.5)
    assert single(extraction_of(sheet.save())) == plain


@pytest.mark.parametrize("kind", ["dashed", "dotted", "strokes", "white", "covered"])
def test_a_dashed_line_strikes_where_it_shows(tmp_path, plain, kind):
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    sheet.canvas.setStrokeGray(kind == "white")
    if kind == "strokes":
        sheet.canvas.lines([(x, 842 - 140, x + 2, 842 - 140) for x in range(60, 480, 4)])
    else:
        sheet.canvas.setDash(*((1, 2) if kind == "dotted" else (4, 3)))
        sheet.rule(60, 140, 480, 140)
    if kind == "covered":
        sheet.shade(50, 132, 560, 148, grey=1)
    sheet.table([HEADER, *ROWS], pitch=2, gutter=5, style="borderless")
    standing = {slot: value for slot, value in plain.items() if slot[0] != "QZ15L" or kind in ("white", "covered")}
    assert single(extraction_of(sheet.save())) == standing
