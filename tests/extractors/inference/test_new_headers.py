"""Rows of words among the parts, which may give the columns other meanings."""

import pytest

from tests.extractors.inference.plain_catalog import HEADER, ROWS, single


def test_a_new_header_among_the_parts(markdown, plain):
    swapped = [[row[col] for col in (0, 2, 1, 3, 5, 4, 6)] for row in (HEADER, *ROWS[2:])]
    assert single(markdown(rows=[*ROWS[:2], *swapped])) == plain


def test_new_units_among_the_parts(markdown, plain):
    in_newtons = [[*row[:4], *(f"{1000 * float(kn):g}" for kn in row[4:6]), row[6]] for row in ROWS[2:]]
    assert single(markdown(rows=[*ROWS[:2], ["", "mm", "mm", "mm", "N", "N", "Nm"], *in_newtons])) == plain


@pytest.mark.parametrize(
    "row",
    [
        ["Model", "H", "W", "L", "C", "C0", "MR"],
        ["Model", "Height", "Width", "Length", "Cdyn", "Cstat", "Mx"],
        ["QZ20 series", *["TBD"] * 6],
        ["", "M4", "M4", "M5", "", "", ""],
    ],
)
def test_other_words_among_the_parts_change_nothing(markdown, plain, row):
    assert single(markdown(rows=[*ROWS[:2], row, *ROWS[2:]])) == plain


def test_a_note_holds_on_both_sides_of_a_new_header(markdown, plain):
    header = [*HEADER[:4], "C", "C0", HEADER[6]]
    swapped = [[row[col] for col in (0, 2, 1, 3, 5, 4, 6)] for row in (header, *ROWS[2:])]
    assert single(markdown(header, [*ROWS[:2], *swapped], note="Load ratings in kN")) == plain
