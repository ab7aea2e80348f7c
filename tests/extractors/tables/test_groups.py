"""Rows and tables that no rule sets apart."""

from itertools import accumulate

import pytest

from tests.extractors.sheet import PARTS, written


def grouped(sizes, col):
    rows = [["Part", "Length", "Load"]]
    rows[0].insert(col, "Width")
    for group, size in enumerate(sizes):
        for member in range(size):
            rows.append([f"RG-{group}{member}", str(40 + len(rows)), str(900 + 7 * len(rows))])
            rows[-1].insert(col, "^" if member else str(15 + 5 * group))
    return rows


@pytest.mark.parametrize("style", ["booktabs", "borderless"])
@pytest.mark.parametrize(("sizes", "col"), [((3, 3), 0), ((3, 5, 3), 0), ((4, 4), 1), ((3, 2, 1, 4), 2), ((6, 3), 3)])
def test_values_centred_over_unmarked_groups_span_them(sheet, style, sizes, col):
    rows = grouped(sizes, col)
    sheet.table(rows, style=style)
    assert written(sheet.read().tables[0]) == rows


@pytest.mark.parametrize("filled", [(1, 4), (0, 2, 4), (1,), (0, 2, 5)])
def test_blanks_in_a_sparse_column_stay_blank(sheet, filled):
    rows = [["Part", "Length", "Bore"], *([f"RG-{n}", str(40 + n), str(n + 3) * (n in filled)] for n in range(6))]
    sheet.table(rows, style="booktabs")
    assert written(sheet.read().tables[0]) == rows


def test_a_list_set_in_two_halves_with_even_gutters(sheet):
    halves = [[["Size", "Load"], *([str(size), str(size * 20)] for size in range(n, n + 4))] for n in (10, 20)]
    sheet.table([left + right for left, right in zip(*halves, strict=True)], style="borderless")
    assert [written(table) for table in sheet.read().tables] == halves


def test_titled_lists_side_by_side(sheet):
    data = [["Limits", ""], ["Speed", "3 m/s"], ["Travel", "900 mm"], ["Load", "40 N"], ["Mass", "2 kg"]]
    data += [["Stroke", "80 mm"], ["Play", "5 µm"]]
    materials = [["Materials", ""], ["Rail", "1.4034"], ["Balls", "1.3541"], ["Cage", "1.4301"]]
    right, _ = sheet.table(data, style="borderless", gutter=4)
    sheet.table(materials, x=right - 10, style="borderless", gutter=4)
    found = [[row for row in written(table) if row[1] not in ("", "<")] for table in sheet.read().tables]
    assert found == [data[1:], materials[1:]]


def test_two_rows_of_values_beside_three_lines_of_labels(sheet):
    for y in (100, 115, 150, 165):
        sheet.rule(50, y, 300, y)
    for x in (50, 160, 230, 300):
        sheet.rule(x, 100, x, 165)
    sheet.lines(55, 125, ["Height H", "Variation of H", "(on one rail)"])
    for x, (head, *values, last) in ((180, ("Fine", "±10", "3", "8")), (250, ("Normal", "±80", "25", "9"))):
        sheet.text(x, 110, head)
        sheet.lines(x, 130, values)
        sheet.text(x, 160, last)
    sheet.text(55, 110, "Class")
    sheet.text(55, 160, "Play")
    assert written(sheet.read().tables[0])[1:3] == [
        ["Height H", "±10", "±80"],
        ["Variation of H (on one rail)", "3", "25"],
    ]


def test_one_table_with_even_gutters_stays_whole(sheet):
    rows = [[*row, *row[1:]] for row in PARTS]
    sheet.table(rows, style="borderless")
    assert [written(table) for table in sheet.read().tables] == [rows]


def carriages(shared, sizes):
    """Under each heading in `shared`, one value serves all the carriages of a size."""
    rows = []
    for group, size in enumerate(sizes):
        for member in range(size):
            own = {"H": 24 + 6 * group, "W": 47 + 8 * group, "L": 61.5 + 9 * len(rows), "C": 980 + 70 * len(rows)}
            cells = ["^" if member and name in shared else str(value) for name, value in own.items()]
            rows.append([f"RG{15 + 5 * group}{'SMLX'[member]}", *cells])
    return rows


@pytest.mark.parametrize("style", ["borderless", "booktabs", "rules"])
@pytest.mark.parametrize("shared", ["HW", "W", "HL", "C"])
@pytest.mark.parametrize("sizes", [(2, 2, 2), (2,), (4, 2)])
def test_a_column_of_shared_values_stays_apart_from_a_neighbour_on_other_lines(sheet, style, shared, sizes):
    body = carriages(shared, sizes)
    sheet.table([["Model", "Dimensions and rating", "<", "<", "<"], *body], style=style, gutter=1)
    assert written(sheet.read().tables[0])[1:] == body


@pytest.mark.parametrize("sizes", [(2, 2, 2), (3, 3, 3), (4, 4)])
def test_shared_values_stay_apart_between_two_vertical_rules(sheet, sizes):
    rows = [["Model", "H", "W", "L", "C"], *carriages("HW", sizes)]
    right, bottom = sheet.table(rows, style="booktabs", gutter=1)
    for x in (50, 85, right):
        sheet.rule(x, 100, x, bottom)
    for last_row in accumulate(sizes):
        sheet.rule(50, y := 100 + (bottom - 100) * (1 + last_row) / len(rows), right, y)
    assert written(sheet.read().tables[0]) == rows


def test_a_section_heading_in_a_gutter_makes_no_column(sheet):
    rows = [["Model", "Load"], ["RG15", "900"], ["RG20", "1400"], ["", ""], ["RW15", "950"], ["RW20", "1500"]]
    right, _ = sheet.table(rows, style="booktabs", gutter=8)
    sheet.text((50 + right) / 2 - 8, 150, "Wide")
    assert sheet.read().tables[0].width == 2
