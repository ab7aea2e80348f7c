"""Layouts in which a table once lost or fused something without a word."""

import pytest
from reportlab.pdfbase.pdfmetrics import stringWidth

from extractors.tables.joining import join_tables
from tests.extractors.sheet import Sheet, headings, written

HEADER = ["Model", "Height", "Width", "Load"]
BODY = [[f"QV{size}", str(size + 9), str(2 * size + 4), f"{size * size / 20:.1f}"] for size in (15, 20, 25, 30)]


def only_table(sheet):
    (table,) = sheet.read().tables
    return table


def put(sheet, rows, xs, y=100, pitch=14, right=()):
    for index, row in enumerate(rows):
        for col, (x, text) in enumerate(zip(xs, row, strict=True)):
            sheet.text(x - stringWidth(text, "Helvetica", 8) * (col in right), y + pitch * index, text)


def mesh(sheet, xs, top, count, pitch=14):
    for x in xs:
        sheet.rule(x, top, x, top + count * pitch)
    for index in range(count + 1):
        sheet.rule(xs[0], top + index * pitch, xs[-1], top + index * pitch)


@pytest.mark.parametrize("leader", [" . " * 20 + " .", ". " * 20 + ".", "." * 40, " .." * 12, "· " * 20 + "·"])
def test_a_leader_never_becomes_a_decimal_point(sheet, leader):
    sheet.text(50, 86, "Model")
    for index, row in enumerate(BODY):
        end = sheet.text(50, 100 + 14 * index, row[0] + leader + row[1])
    sheet.text(end - 10, 86, "Height")
    assert written(only_table(sheet)) == [HEADER[:2], *(row[:2] for row in BODY)]


def test_a_figure_that_opens_with_its_point_keeps_it(sheet):
    rows = [["Model", "Play"], ["QV15", ".24"], ["QV20", ".30"], ["QV25", ".36"]]
    put(sheet, rows, (50, 200))
    for index in (1, 2, 3):
        sheet.text(75, 100 + 14 * index, ". " * 25)
    assert written(only_table(sheet)) == rows


def test_names_beside_a_grid(sheet):
    put(sheet, [["", *HEADER[1:]], *BODY], (50, 105, 155, 205))
    mesh(sheet, (100, 150, 200, 250), 90, 5)
    assert written(only_table(sheet)) == [["", *HEADER[1:]], *BODY]


def test_headings_above_a_grid(sheet):
    put(sheet, [HEADER, *BODY], (55, 105, 155, 205))
    sheet.text(140, 88, "Sizes")
    sheet.rule(103, 91, 197, 91)
    mesh(sheet, (50, 100, 150, 200, 250), 104, 4)
    table = only_table(sheet)
    assert (headings(table), written(table)[2:]) == (["Model", "Sizes Height", "Sizes Width", "Load"], BODY)


@pytest.mark.parametrize("angle", [30, 45, 60, -45])
def test_slanted_headings(sheet, angle):
    put(sheet, [["Model", "", "", ""], *BODY], (55, 105, 135, 165))
    mesh(sheet, (50, 100, 130, 160, 190), 104, 4)
    for x, heading in zip((112, 142, 172), HEADER[1:], strict=True):
        reach = stringWidth(heading, "Helvetica", 8) * 0.707 * (angle < 0)
        sheet.text(x - reach + 6 * (angle < 0), 101 - reach, heading, angle=angle)
    assert written(only_table(sheet)) == [HEADER, *BODY]


def test_sections_of_a_grid_share_its_header(sheet):
    xs = (50, 100, 150, 200, 250)
    for rows, y, name in (([HEADER], 100, ""), (BODY[:2], 134, "Light"), (BODY[2:], 182, "Heavy")):
        sheet.text(55, y - 15, name)
        put(sheet, rows, [x + 5 for x in xs[:-1]], y)
        mesh(sheet, xs, y - 10, len(rows))
    rows = written(only_table(sheet))
    assert ([row[0] for row in rows[1::3]], rows[:1] + rows[2:4] + rows[5:]) == (["Light", "Heavy"], [HEADER, *BODY])


def test_a_table_of_uprights_ends_with_them(sheet):
    tables = [
        [[name, "Bolt", "Cap"], *([f"{name[0]}{n}", f"M{n}x9", f"C-{n}"] for n in (4, 5, 6))]
        for name in ("Block", "Rail")
    ]
    put(sheet, tables[0], (55, 155, 255))
    for x in (50, 150, 250, 300):
        sheet.rule(x, 90, x, 146)
    sheet.text(55, 165, "Rails")
    put(sheet, tables[1], (55, 155, 255), 185)
    assert [written(table) for table in sheet.read().tables] == tables


@pytest.mark.parametrize("in_one_text", [False, True])
def test_flush_right_close_to_flush_left(sheet, in_one_text):
    rows = [["Model", "Length", "Bolt"], ["QV15", "940", "M4"], ["QV20", "1480", "M5"], ["QV45", "860", "M12"]]
    for index, (model, length, bolt) in enumerate(rows):
        sheet.text(50, 100 + 14 * index, model)
        left = 150 - stringWidth(length, "Helvetica", 8)
        sheet.text(left, 100 + 14 * index, f"{length}  {bolt}" if in_one_text else length)
        sheet.text(153.5, 100 + 14 * index, bolt * (not in_one_text))
    assert written(only_table(sheet)) == rows


def test_figures_keep_their_units_under_one_heading(sheet):
    rows = [["Model", "Rail length"], ["QV15", "940 mm"], ["QV20", "1480 mm"], ["QV45", "860 mm"]]
    put(sheet, rows, (50, 200), right=[1])
    assert written(only_table(sheet)) == rows


def test_close_headings(sheet):
    sheet.table([HEADER, *BODY], style="booktabs", gutter=0.45)
    assert written(only_table(sheet)) == [HEADER, *BODY]


@pytest.mark.parametrize("style", ["borderless", "rules", "booktabs", "zebra", "grid"])
@pytest.mark.parametrize("bold_header", [True, False])
def test_two_columns_a_page_apart_keep_their_header(sheet, style, bold_header):
    rows = [["Carriage", "Sliding element set"], *([f"TW-01-{n}", f"TEK-01-{n}"] for n in (15, 20, 25))]
    sheet.table(rows, x=10, style=style, gutter=28, align="right", bold_header=bold_header)
    table = only_table(sheet)
    assert (written(table), table.header_rows) == (rows, 1)


def test_headings_that_begin_alike_part_no_table(sheet):
    rows = [[str(15 + n), "Flanged", str(101 + n), "Standard"] for n in range(4)]
    put(sheet, [["Code", "", "Code", ""], ["block", "Block style", "rail", "Rail style"]], (50, 80, 220, 250), 76, 10)
    put(sheet, rows, (50, 80, 220, 250))
    assert headings(only_table(sheet)) == ["Code block", "Block style", "Code rail", "Rail style"]


@pytest.mark.parametrize("repeats_header", [False, True])
def test_the_next_page_lacks_a_merged_column(sheet, repeats_header):
    fitting = [HEADER, *BODY]
    sheet.table(
        [["Series", *HEADER], ["QV", *BODY[0]], ["^", *BODY[1]]],
        y=740,
        style="grid",
        fitting=[["Series", *r] for r in fitting],
    )
    sheet.next_page()
    x = 50 + stringWidth("Series", "Helvetica-Bold", 8) + 16
    sheet.table([HEADER] * repeats_header + BODY[2:], x, 40, int(repeats_header), fitting, style="grid")
    (table,) = join_tables(sheet.read()).tables
    assert [row[1:] for row in written(table)] == [HEADER, *BODY]


def test_two_columns_under_one_heading_are_reported(sheet, cli):
    sheet.table([["Model", "Height", "Load", "Height"], *BODY])
    assert "in table 1, the columns 2 and 4 are both headed 'Height'" in cli("tables", sheet.save()).err


def test_a_bare_plus_minus_sign_in_the_header_of_a_table_of_tolerances(sheet):
    body = [[model, height, f"±0.{at}"] for at, (model, height, *_) in enumerate(BODY, 1)]
    put(sheet, [["Model", "Height", "Play"], ["", "mm", "±"], *body], (50, 130, 210))
    table = only_table(sheet)
    assert (headings(table), written(table)[table.header_rows :]) == (["Model", "Height mm", "Play ±"], body)


def test_headings_over_a_grid_may_stand_at_the_other_side_of_wide_columns(sheet):
    rows = [row[:2] for row in BODY]
    put(sheet, [HEADER[:2]], (50, 304), y=86)
    put(sheet, rows, (50, 540), right={1})
    mesh(sheet, (46, 300, 544), 90, len(rows))
    table = only_table(sheet)
    assert (written(table), table.header_rows) == ([HEADER[:2], *rows], 1)


def test_the_rule_under_a_header_may_break_off_between_distant_columns(sheet):
    put(sheet, [["Part", "Material"], ["Body", "Steel"], ["End cap", "Plastic"], ["Seal", "Rubber"]], (50, 500))
    for x in (50, 500):
        sheet.rule(x, 104, x + 40, 104)
    assert headings(only_table(sheet)) == ["Part", "Material"]


def test_the_last_heading_may_be_much_wider_than_its_figures(sheet):
    sheet.text(480, 90, "Dynamic load")
    put(sheet, [["Model", "rating"], *(row[::3] for row in BODY)], (50, 480))
    assert headings(only_table(sheet)) == ["Model", "Dynamic load rating"]


def test_bold_headings_over_a_grid_of_words(sheet):
    rows = [["Body", "Steel"], ["End cap", "Plastic"], ["Seal", "Rubber"]]
    for x, heading in ((50, "Part"), (500, "Material")):
        sheet.text(x, 86, heading, font="Helvetica-Bold")
    put(sheet, rows, (50, 500))
    mesh(sheet, (46, 300, 544), 90, len(rows))
    table = only_table(sheet)
    assert (written(table), table.header_rows) == ([["Part", "Material"], *rows], 1)


def test_a_symbol_with_its_unit_heads_the_second_of_two_columns(sheet):
    put(sheet, [["Part number", "C50 [N]"], *(row[::3] for row in BODY)], (50, 500))
    assert headings(only_table(sheet)) == ["Part number", "C50 [N]"]


def test_a_header_of_two_rows_over_a_table_whose_last_cell_wraps(sheet):
    rows = [["Part", "Dimensions", "<", "<"], ["Type", "H", "W", "L"]]
    _, bottom = sheet.table([*rows, *BODY], header_rows=2, style="grid", bold_header=False, pitch=3)
    sheet.text(58, bottom - 1.5, "(long)", 7)
    assert only_table(sheet).header_rows == 2


@pytest.mark.parametrize(("first", "second"), [(-4.5, 4.5), (-9, 0)], ids=["centred", "at the foot"])
def test_a_cell_of_two_lines_keeps_its_first_in_a_table_without_rules(tmp_path, first, second):
    sheet = Sheet(tmp_path / "page.pdf")
    rows = [
        ["Part", "Height", "Load", "Thread"],
        *([f"RG-{size}", str(size + 9), f"{size}0", "M4"] for size in (15, 20, 25, 30)),
    ]
    for y, row in zip((100, 111, 122, 133 - first, 153), rows, strict=True):
        for col, text in enumerate(row):
            if (row[0], col) == ("RG-25", 3):
                sheet.text(230, y + first, "tapped")
                sheet.text(230, y + second, text)
            else:
                sheet.text(50 + 60 * col, y, text)
    (table,) = sheet.read().tables
    assert [row[3].text for row in table.grid] == ["Thread", "M4", "M4", "tapped M4", "M4"]
