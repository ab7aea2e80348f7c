"""Two figures of a part, one above the other or in one cell."""

import pytest

from extractors.interpret.keying.stacked_figures import with_stacked_figures_joined
from extractors.model import Cell, Place, Table
from schemas.errors import InputError
from tests.extractors.inference.plain_catalog import HEADER, ROWS, extraction_of, single, with_column
from tests.extractors.sheet import Sheet


def test_a_second_unit_in_rows_of_its_own(markdown, plain):
    header = [*HEADER[:3], "L mm (in)", *HEADER[4:]]
    rows = [each for row in ROWS for each in (row, ["", "", "", f"({int(row[3]) / 25.4:.2f})", "", "", ""])]
    assert single(markdown(header, rows)) == plain


WITH_SEALS = "Length L without seals, with seals (mm)"


def on_two_lines(rows, col, lower, named_line):
    """Each row with a second figure in one column, and its other cells on the upper or on the lower line."""
    for row in rows:
        for line, figure in enumerate((row[col], lower(row))):
            cells = row if line == named_line else [""] * len(row)
            yield [*cells[:col], figure, *cells[col + 1 :]]


@pytest.mark.parametrize("named_line", [0, 1])
@pytest.mark.parametrize("style", ["rules", "grid", "borderless"])
def test_the_two_ratings_one_above_the_other(tmp_path, plain, style, named_line):
    static = {row[0]: row[5] for row in ROWS}
    rows = on_two_lines([[*row[:5], row[6]] for row in ROWS], 4, lambda row: static[row[0]], named_line)
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    sheet.table([[*HEADER[:4], "Dynamic C kN Static C0 kN", HEADER[6]], *rows], pitch=2, gutter=5, style=style)
    found = single(extraction_of(sheet.save()))
    assert found.items() <= plain.items()
    # With no line around it, a lone figure a whole row below the last part is not in the table.
    is_last_loose = named_line == 0 and style != "grid"
    assert plain.keys() - found.keys() <= ({("QZ25S", "static_load_down")} if is_last_loose else set())


@pytest.mark.parametrize("heading", ["Dynamic C kN Static C0 kN", "C/C0 (kN)"])
def test_one_figure_under_a_heading_for_both_ratings_is_neither(markdown, heading):
    with pytest.raises(InputError, match="names the static and the dynamic rating"):
        markdown([*HEADER[:4], heading], [row[:5] for row in ROWS])


@pytest.mark.parametrize("named_line", [0, 1])
def test_the_moments_of_one_carriage_and_of_two_one_above_the_other(markdown, named_line):
    rows = [[*row, pitch] for row, pitch in zip(ROWS, ("80", "150", "190", "310"), strict=True)]
    rows = on_two_lines(rows, 7, lambda row: str(6 * int(row[7])), named_line)
    found = single(markdown([*HEADER, "MP Nm 1 block 2 blocks"], list(rows)))
    assert (found["QZ20S", "static_moment_pitch"], found["QZ20S", "static_moment_pitch_pair"]) == (190, 1140)


@pytest.mark.parametrize("named_line", [0, 1])
@pytest.mark.parametrize(("heading", "is_upper"), [("L1 L (mm)", False), ("L L1 (mm)", True), (WITH_SEALS, False)])
def test_a_shorter_length_on_a_line_of_its_own(markdown, plain, heading, is_upper, named_line):
    pairs = {row[0]: (row[3], str(int(row[3]) - 9))[:: 1 if is_upper else -1] for row in ROWS}
    rows = on_two_lines(
        [[*row[:3], pairs[row[0]][0], *row[4:]] for row in ROWS], 3, lambda row: pairs[row[0]][1], named_line
    )
    assert plain.items() <= single(markdown([*HEADER[:3], heading, *HEADER[4:]], list(rows))).items()


def test_a_second_figure_that_no_heading_explains_leaves_its_column_open(markdown, plain):
    found = single(markdown(HEADER, list(on_two_lines(ROWS, 3, lambda row: str(int(row[3]) + 9), 0))))
    assert found == {slot: value for slot, value in plain.items() if slot[1] != "length"}


def test_the_numbers_of_carriages_in_a_header_are_no_parts_moments():
    rows = [["Model", "MP (Nm)", "MP (Nm)"], ["", "1", "2"], ["QZ15S", "80", "480"], ["QZ20S", "190", "1140"]]
    cells = (Cell(row, col, text, Place()) for row, own in enumerate(rows) for col, text in enumerate(own) if text)
    table = Table(tuple(cells), Place(), header_rows=2)
    assert with_stacked_figures_joined(table) == table


def test_a_third_line_of_moments_does_not_go_to_the_next_part(markdown):
    rows = [[*row, pitch] for row, pitch in zip(ROWS, ("80", "150", "190", "310"), strict=True)]
    rows = [each for row in rows for each in (row, *([*[""] * 7, str(times * int(row[7]))] for times in (6, 11)))]
    found = single(markdown([*HEADER, "MP Nm"], rows))
    assert [found[row[0], "static_moment_pitch_pair"] for row in ROWS] == [480, 900, 1140, 1860]


@pytest.mark.parametrize("heading", ["JIS static load rating C0 (kN)", "Type C static load C0 (kN)"])
def test_another_capital_in_a_heading_makes_no_variant_the_main_figure(markdown, plain, heading):
    assert single(markdown(*with_column(5, heading, lambda kn: f"{kn:g} ({1.3 * kn:.1f})"))) == plain


def test_two_figures_for_two_carriages_are_neither_that_of_one(markdown, plain):
    rows = [[*row, f"{1.5 * int(row[6]):g} / {4.6 * int(row[6]):.0f}"] for row in ROWS]
    assert single(markdown([*HEADER, "MP two blocks dyn. / stat. (Nm)"], rows)) == plain


def test_a_tolerance_on_a_line_of_its_own_is_no_second_figure(markdown, plain):
    assert single(markdown(rows=list(on_two_lines(ROWS, 1, lambda _: "-0.1", 0)))) == plain
