import pytest

from tests.extractors.sheet import BODY, PARTS, STYLES, headings, texts, written

PROSE = [
    "Each carriage is set by hand at",
    "the works, and may be set again",
    "on the machine with a plain key",
    "whenever the play has grown too",
    "large for the task at hand.",
]
RAILS = [["Part", "Pitch", "Mass"], ["RS-15", "60", "0,6"], ["RS-20", "80", "1,0"]]
every_style = pytest.mark.parametrize("style", STYLES)


@every_style
@pytest.mark.parametrize("align", ["left", "centre", "right"])
@pytest.mark.parametrize(("size", "pitch", "gutter"), [(6, 1.25, 1), (11, 2.2, 4)])
def test_every_cell_is_in_its_place(sheet, style, align, size, pitch, gutter):
    sheet.table(PARTS, style=style, align=align, size=size, pitch=pitch, gutter=gutter)
    (table,) = sheet.read().tables
    assert (written(table), table.header_rows) == (PARTS, 1)


def test_a_cell_knows_where_it_is_printed(sheet):
    sheet.next_page()
    sheet.table(PARTS, x=50, y=100, align="left", size=10, pitch=2, gutter=2)
    place = sheet.read().tables[0].grid[1][0].place
    assert place.page == 2
    assert place.box == pytest.approx((60, 125, 89.5, 135), abs=0.5)


@every_style
def test_one_row_of_data(sheet, style):
    sheet.table(PARTS[:2], style=style)
    assert [written(table) for table in sheet.read().tables] == [PARTS[:2]]


@every_style
def test_blanks_move_no_value(sheet, style):
    rows = [PARTS[0], ["RG-15", "", "1 670", ""], ["RG-20", "30", "", "M 5"], ["RG-25", "", "", "M 6"], BODY[0]]
    sheet.table(rows, style=style)
    assert written(sheet.read().tables[0]) == rows


@every_style
def test_a_value_between_two_rows_belongs_to_both(sheet, style):
    rows = [["Part", "H", "L"], ["A 7 S", "8", "22"], ["A 7 L", "^", "29"], ["A 9 S", "10", "30"], ["A 9 L", "^", "38"]]
    sheet.table(rows, style=style)
    assert written(sheet.read().tables[0]) == rows


def test_a_ruled_band_holds_two_parts_and_a_bracketed_variant(sheet):
    rows = [["Part", "H", "L", "Rail"], ["A15S", "8", "22", "4000"], ["A15L", "^", "29", "(3500)"]]
    rows += [["A20S", "10", "30", "3960"], ["A20L", "^", "38", "^"]]
    right, _ = sheet.table(rows, style="borderless", size=10, pitch=1.2)
    for y in (100, 112, 136, 160):
        sheet.rule(50, y, right, y)
    assert written(sheet.read().tables[0])[1:3] == [["A15S", "8", "22", "4000 (3500)"], ["A15L", "^", "29", "^"]]


@every_style
def test_part_numbers_in_the_last_column(sheet, style):
    rows = [row[1:] + row[:1] for row in PARTS]
    sheet.table(rows, style=style)
    (table,) = sheet.read().tables
    assert (written(table), table.header_rows) == (rows, 1)


@every_style
def test_a_heading_centred_over_two_columns(sheet, style):
    header = [["Part", "Mass", "C5", "<", "C6", "<"], ["^", "(kg)", "min.", "max.", "min.", "max."]]
    sheet.table(
        [*header, ["RS-15", "0.6", "20", "49", "21", "48"], ["RS-20", "1", "20", "59", "22", "58"]],
        style=style,
        header_rows=2,
    )
    assert headings(sheet.read().tables[0]) == ["Part", "Mass (kg)", "C5 min.", "C5 max.", "C6 min.", "C6 max."]


@every_style
def test_headings_centred_over_three_columns(sheet, style):
    header = [["Part", "Size", "<", "<", "Moment", "<", "<"], ["^", "H", "W", "L", "Mx", "My", "Mz"]]
    sheet.table([*header, ["RG-15", *"123456"], ["RG-20", *"234567"]], style=style, header_rows=2)
    assert headings(sheet.read().tables[0])[1:] == ["Size H", "Size W", "Size L", "Moment Mx", "Moment My", "Moment Mz"]


@pytest.mark.parametrize("style", ["grid", "rules", "booktabs", "zebra"])
def test_a_header_in_which_no_two_headings_stand_level(sheet, style):
    sheet.table([["Part", "Load"], ["^", "[N]"], ["RG-15", "2000"], ["RG-20", "3700"]], style=style, header_rows=2)
    assert headings(sheet.read().tables[0]) == ["Part", "Load [N]"]


@every_style
def test_sizes_as_headings(sheet, style):
    rows = [["Size", "15", "20", "25"], ["Height", "24", "30.5", "36"], ["Mass", "0.1", "0.2", "0.3"]]
    sheet.table(rows, style=style, bold_header=False)
    (table,) = sheet.read().tables
    assert (written(table), table.header_rows) == (rows, 1)


@pytest.mark.parametrize("style", ["grid", "rules", "borderless"])
def test_keys_and_values_have_no_header(sheet, style):
    rows = [["Material", "Aluminium"], ["Coating", "Anodised"], ["Hardness", "500 HV"], ["Speed", "15 m/s"]]
    sheet.table(rows, style=style, header_rows=0)
    (table,) = sheet.read().tables
    assert (written(table), table.header_rows) == (rows, 0)


@every_style
def test_tables_stacked_closely(sheet, style):
    _, bottom = sheet.table(PARTS, style=style)
    sheet.table(RAILS, y=bottom + 12, style=style)
    assert [written(table) for table in sheet.read().tables] == [PARTS, RAILS]


@every_style
def test_tables_side_by_side(sheet, style):
    right, _ = sheet.table(PARTS, style=style)
    sheet.table(RAILS, x=right + 25, style=style)
    assert [written(table) for table in sheet.read().tables] == [PARTS, RAILS]


@every_style
def test_prose_and_a_side_tab_stay_out_of_a_table(sheet, style):
    right, _ = sheet.table(PARTS, style=style)
    sheet.lines(right + 20, 109, PROSE)
    sheet.text(30, 160, "Linear guides", angle=90)
    document = sheet.read()
    assert [written(table) for table in document.tables] == [PARTS]
    assert texts(document) == [*PROSE, "Linear guides"]


@pytest.mark.parametrize("leader", ["..........", ". . . . . ."])
def test_leaders_and_a_detached_currency(sheet, leader):
    for row, (label, price) in enumerate([("Rail", "12"), ("Carriage", "1,040"), ("Clamp", "7")]):
        sheet.text(50, 100 + 12 * row, f"{label} {leader}")
        sheet.text(130, 100 + 12 * row, "$")
        sheet.text(170 - 4.4 * len(price), 100 + 12 * row, price)
    assert written(sheet.read().tables[0]) == [["Rail", "$ 12"], ["Carriage", "$ 1,040"], ["Clamp", "$ 7"]]


def test_wrapped_text_is_one_cell(sheet):
    for y, label, lines in ((110, "Item", ["Use"]), (130, "Liner", PROSE[:2]), (160, "Cover", PROSE[2:])):
        sheet.rule(50, y - 10, 300, y - 10)
        sheet.text(55, y, label)
        sheet.lines(120, y, lines)
    sheet.rule(50, 188, 300, 188)
    assert written(sheet.read().tables[0])[1:] == [["Liner", " ".join(PROSE[:2])], ["Cover", " ".join(PROSE[2:])]]


@pytest.mark.parametrize("angle", [90, 180, 270])
def test_a_sideways_table(sheet, angle):
    sheet.canvas.translate(297, 421)
    sheet.canvas.rotate(angle)
    sheet.table(PARTS, x=0, y=842, style="grid")
    (table,) = sheet.read().tables
    assert written(table) == PARTS
    first, last = table.cells[0].place.box, table.cells[-1].place.box
    assert (first.x0 < last.x0, first.top < last.top) == {90: (True, False), 180: (False, False), 270: (False, True)}[
        angle
    ]


@pytest.mark.parametrize("ruled", [True, False])
def test_rotated_headings(sheet, ruled):
    names = ["Part", "Height", "Static load", "Thread"]
    for col, name in enumerate(names):
        sheet.text(70 + 45 * col, 146, name, angle=90)
        for row, cells in enumerate(BODY):
            sheet.text(58 + 45 * col, 161 + 15 * row, cells[col])
    if ruled:
        sheet.canvas.grid([50, 95, 140, 185, 230], [842 - y for y in (100, 150, 165, 180, 195)])
    assert written(sheet.read().tables[0]) == [names, *BODY]


def test_caption_and_footnotes(sheet):
    sheet.text(50, 93, "Table 3: Carriages", size=9)
    _, bottom = sheet.table(PARTS)
    sheet.lines(50, bottom + 10, ["* On request", "1) At rest"], size=6)
    sheet.text(50, bottom + 50, "Rails follow.")
    document = sheet.read()
    (table,) = document.tables
    assert (table.caption, table.footnotes) == ("Table 3: Carriages", ("* On request", "1) At rest"))
    assert texts(document) == ["Table 3: Carriages", "* On request", "1) At rest", "Rails follow."]


def test_columns_of_prose_are_read_one_after_the_other(sheet):
    title = "A heading that runs right across both of the columns of this page"
    second = [line.replace("a", "o") for line in PROSE]
    sheet.text(50, 85, title, size=10)
    sheet.lines(50, 100, PROSE)
    sheet.lines(190, 100, second)
    document = sheet.read()
    assert not document.tables
    assert texts(document) == [title, *PROSE, *second]


def test_a_numbered_list_is_no_table(sheet):
    sheet.lines(50, 100, ["1.", "2.", "3."])
    sheet.lines(70, 100, ["Clean the rail", "Fit the carriage", "Set the play"])
    assert texts(sheet.read()) == ["1. Clean the rail", "2. Fit the carriage", "3. Set the play"]


def test_a_chart_is_no_table(sheet):
    sheet.canvas.grid(list(range(100, 301, 50)), list(range(600, 701, 25)))
    sheet.canvas.bezier(100, 600, 150, 690, 250, 620, 300, 700)
    for step in range(5):
        sheet.text(80, 245 - 25 * step, str(100 * step))
        sheet.text(97 + 50 * step, 254, str(5 * step))
    assert not sheet.read().tables
