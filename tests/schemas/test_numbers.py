import pytest
from hypothesis import given
from hypothesis import strategies as st

from schemas.numbers import (
    AmbiguousNumberError,
    NumberError,
    StoredNumber,
    decide_mark,
    marks_shown,
    read_number,
    readings,
)


@pytest.mark.parametrize(
    ("text", "value", "step"),
    [
        ("0,48", 0.48, 0.01),
        (".48", 0.48, 0.01),
        ("0,027", 0.027, 0.001),
        ("1 670", 1670, 1),
        ("1.234,5", 1234.5, 0.1),
        ("1,234.5", 1234.5, 0.1),
        ("1.234.567", 1234567, 1),
        ("−40", -40, 1),
        ("6e-4", 0.0006, 0.0001),
    ],
)
def test_numbers_that_can_be_read_one_way(text, value, step):
    assert read_number(text) == (value, step)


@pytest.mark.parametrize(("text", "point", "comma"), [("4,000", 4000, 4), ("4.000", 4, 4000)])
def test_numbers_that_need_their_neighbours(text, point, comma):
    assert (read_number(text, ".").value, read_number(text, ",").value) == (point, comma)
    with pytest.raises(AmbiguousNumberError, match="4 or 4000"):
        read_number(text)


@pytest.mark.parametrize(
    "text", ["", "-", ".", "1,2,3", "12 34", "nan", "inf", "1e999", "1e308", "0e-999", "1_000", "٣"]
)
def test_what_is_no_number(text):
    with pytest.raises(NumberError):
        read_number(text, ".")


def test_the_nearest_evidence_decides_and_mixed_evidence_does_not():
    assert decide_mark(set(), marks_shown(["4.000", "0,6"]), {"."}) == ","
    assert decide_mark(marks_shown(["0,6", "0.6"]), {"."}) is None


def test_a_workbooks_number_is_never_ambiguous_and_proves_nothing():
    assert read_number(StoredNumber("1.234"), ",").value == 1.234
    assert marks_shown([StoredNumber("0.5")]) == set()


@given(st.decimals(0, 10**9, places=2), st.sampled_from([(".", ","), (",", "."), (",", " "), (".", "")]))
def test_any_style_of_writing_reads_back(number, style):
    mark, gap = style
    text = f"{number:,f}".translate({ord("."): mark, ord(","): gap})
    assert readings(text)[mark].value == float(number)
