import pytest

from extractors.tables.joining import join_tables
from tests.extractors.sheet import HEADER, PARTS, written

MORE = [["RG-30", "42", "3 100", "M 8"], ["RG-35", "48", "4 200", "M 8"], ["RG-45", "60", "7 000", "M 10"]]
RATINGS = [["Roll", "Pitch", "Yaw"], ["32", "25", "26"], ["85", "45", "46"], ["125", "65", "66"]]


def broken_over_a_page(sheet, rest, header_rows=1, heading="", after=""):
    sheet.text(50, 732, "Carriages of series 1")
    sheet.table(PARTS, y=740)
    sheet.text(50, 812, after)
    sheet.text(290, 830, "Rails and guides 1")
    sheet.next_page()
    sheet.text(50, 52, heading)
    sheet.table(rest, y=60, header_rows=header_rows, fitting=[row[: len(rest[0])] for row in PARTS])
    sheet.text(290, 830, "Rails and guides 2")
    return join_tables(sheet.read()).tables


@pytest.mark.parametrize(
    ("rest", "header_rows", "heading"),
    [(HEADER + MORE, 1, ""), (MORE, 0, ""), (HEADER + MORE, 1, "Carriages (continued)")],
)
def test_a_table_goes_on_over_the_page(sheet, rest, header_rows, heading):
    (table,) = broken_over_a_page(sheet, rest, header_rows, heading)
    assert (written(table), table.caption) == (PARTS + MORE, "Carriages of series 1")
    assert [row[0].place.page for row in table.grid] == [1, 1, 1, 1, 2, 2, 2]


@pytest.mark.parametrize(
    "difference",
    [
        {"rest": HEADER + MORE, "heading": "Carriages of series 2"},
        {"rest": HEADER + MORE, "after": "The heavy carriages follow."},
        {"rest": [["Part", "Width", "Load", "Thread"], *MORE]},
        {"rest": [row[:3] for row in MORE], "header_rows": 0},
    ],
)
def test_another_table_is_left_alone(sheet, difference):
    assert len(broken_over_a_page(sheet, **difference)) == 2


def test_a_last_row_alone_on_its_page(sheet):
    (table,) = broken_over_a_page(sheet, MORE[:1], header_rows=0)
    assert written(table) == PARTS + MORE[:1]


def test_whole_tables_on_successive_pages_are_left_alone(sheet):
    sheet.table(PARTS, y=100)
    sheet.next_page()
    sheet.table(MORE, y=100, header_rows=0)
    assert len(join_tables(sheet.read()).tables) == 2


def facing(sheet, right, y=400):
    sheet.table(PARTS, y=400)
    sheet.next_page()
    sheet.table(right, y=y)
    return join_tables(sheet.read()).tables


def test_one_table_across_facing_pages(sheet):
    (table,) = facing(sheet, RATINGS)
    assert written(table) == [left + right for left, right in zip(PARTS, RATINGS, strict=True)]
    assert [cell.place.page for cell in table.grid[1]] == [1, 1, 1, 1, 2, 2, 2]


@pytest.mark.parametrize(
    ("right", "y"),
    [
        (RATINGS, 406),
        (RATINGS[:3], 400),
        ([["Clamp", "Force"], ["CL-15", "130"], ["CL-20", "250"], ["CL-25", "330"]], 400),
        ([["Size", "Force"], ["15", "130"], ["20", "250"], ["25", "330"]], 400),
    ],
)
def test_a_facing_table_that_is_out_of_step_or_names_its_rows_is_left_alone(sheet, right, y):
    assert len(facing(sheet, right, y)) == 2
