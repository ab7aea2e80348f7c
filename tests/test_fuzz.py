"""Whatever they are given, the parsers answer or refuse in their own words."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extractors.designs import DesignFile
from extractors.documents import read_document
from extractors.extract import extract
from extractors.files.text import parse_text
from extractors.files.text.markup import plain_text
from extractors.interpret.catalog import interpret
from extractors.interpret.headers import parse_header, symbol_key
from extractors.interpret.values import ColumnUnit, observe, split_quantity
from extractors.profiles.lookup import BUNDLED, load_profile
from schemas.attributes import attribute
from schemas.errors import InputError
from schemas.numbers import NumberError, readings
from schemas.units import find_unit, units_spelled
from tests.support import written

IGUS = load_profile(BUNDLED / "igus-drylin-t.yaml")


def soup(*pieces, size=12):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=2), max_size=size).map("".join)


NUMBERS = soup(*"0123456789.,-+− e*²¹⁾()", "000", "e308", "e-999", " kN", "mm", " in", "°F", size=7)
LABELS = soup("C", "5", "0", "_", "{", "}", "(", ")", "[", "]", "mm", "²", "±", " ", "max.", "ft lbs", "М", "$", "^")
HEADERS = st.tuples(LABELS, st.sampled_from(["", "(mm)", " [kN]", "[ mm⁴ ]", "(ft lbs)"]), LABELS).map("".join)
WORDS = ["Part No.", "Type", "H", "C5", "min.", "A1", "C1", "(mm)", "[kN]", "C0Y", "TW-01-15", "01-/02-20", "TS-01-15"]
WORDS += ["4,000", "0,5", "1.5", "M 4", "-", "", "", "<td rowspan=3>", "<tr>", "<table>", "holding force of 5 N"]


def grids(cells, separators):
    rows = st.lists(st.lists(cells, min_size=1, max_size=5), min_size=1, max_size=6)
    return st.builds(
        lambda grid, gap: "\n".join(gap.join(["", *row] if gap == "|" else row) for row in grid),
        rows,
        st.sampled_from(separators),
    )


@st.composite
def damaged(draw, rows, junk, separator):
    """A sound table with a few cells replaced, put in or dropped, so that most of it still reaches the reader."""
    rows = [row.split(";") for row in rows]
    for _ in range(draw(st.integers(0, 3))):
        row = draw(st.sampled_from(rows))
        at = draw(st.integers(0, len(row)))
        row[at : at + draw(st.integers(0, 1))] = draw(st.lists(junk, max_size=1))
    return "\n".join(separator.join(["", *row] if separator == "|" else row) for row in rows)


JUNK = st.sampled_from(WORDS) | NUMBERS | HEADERS
CARRIAGES = ["Part No.;H;C;C0Y [kN]", "TW-01-15;24;74;4", "TW-01-20;30;87;7,4", "TW-01-25;36;96;10"]
CATALOGS = grids(JUNK, "\t|") | damaged(CARRIAGES, JUNK, "\t") | damaged(CARRIAGES, JUNK, "|")
FIGURES = ["TW-01-15;length;74;mm", "TW-01-15;thread;M4;", "TW-01-20;mass;190;g"]
DESIGNS = ["vertical;100;2;100", "lateral;5;;", "horizontal;0.5;1;"]


def often_reached(strategy, share, examples=None):
    """Runs a property that says whether its input got as far as its assertions, which are idle otherwise."""

    def run(holds):
        reached = []

        @settings(max_examples=examples or settings.default.max_examples)
        @given(strategy)
        def check(value):
            reached.append(bool(holds(value)))

        check()
        assert sum(reached) >= share * len(reached)

    return run


@given(NUMBERS, st.sampled_from([".", ",", None]))
def test_a_number_is_finite_or_refused(text, mark):
    assert all(abs(reading.value) < float("inf") and reading.step > 0 for reading in readings(text).values())
    with suppress(NumberError):
        seen = observe("P", attribute("height"), text, ColumnUnit(find_unit("in", "mm"), "in"), mark)
        assert abs(seen.value) < float("inf")


def test_a_headers_unit_is_one_that_it_holds():
    @often_reached(HEADERS, 0.3)
    def holds(text):
        header = parse_header(text)
        assert header.raw_unit is None or (header.raw_unit in text and units_spelled(header.raw_unit))
        assert " " not in symbol_key(header.label)
        return header.raw_unit


@given(st.from_regex(r"[0-9]{1,3}( ?(\*|†|¹⁾|<br>|</p><p>|<sub>1</sub>) ?[0-9]{1,3})", fullmatch=True))
def test_digits_with_a_mark_between_them_are_no_number(text):
    quantity = split_quantity(plain_text(text))
    assert quantity is None or quantity[1]


def test_a_text_table_has_no_overlap_and_yields_only_what_it_prints():
    @often_reached(CATALOGS, 0.2)
    def holds(text):
        document = parse_text(text)
        for table in document.tables:
            filled = sum(cell is not None for row in table.grid for cell in row)
            assert filled == sum(cell.row_span * cell.col_span for cell in table.cells)
        printed = {cell.text for table in document.tables for cell in table.cells}
        seen = {each.raw_text for each in interpret(document, IGUS).observations if each.scope == "part"}
        assert seen <= printed
        return seen


@pytest.mark.parametrize("separator", ",;")
def test_a_sheet_of_figures_loads_or_is_refused(tmp_path, separator):
    junk = st.sampled_from(["TW-01-15", "x 1", "length", "thread", "size", "mm", "M4", '"']) | NUMBERS

    @often_reached(damaged(FIGURES, junk, separator), 0.04, settings.default.max_examples // 4)
    def holds(rows):
        path = written(tmp_path / "figures.csv", f"{'part,attribute,value,unit'.replace(',', separator)}\n{rows}")
        with suppress(InputError):
            assert all(text in rows for text in extract(path, read_document(path)).observations["raw_text"])
            return True


def test_no_row_of_a_design_file_is_both_valid_and_impossible(tmp_path):
    junk = st.sampled_from(["vertical", "lateral", "2", "100", '"', ""]) | NUMBERS

    @often_reached(st.tuples(damaged(DESIGNS, junk, ","), st.binary(max_size=2)), 0.3)
    def holds(case):
        path = tmp_path / "designs.csv"
        path.write_bytes(f"mounting,load_n,carriages_per_rail,carriage_spacing_mm\n{case[0]}".encode() + case[1])
        with suppress(InputError):
            ((valid, invalid),) = DesignFile(path)
            assert valid["load_n"].between(0, float("inf"), inclusive="neither").all()
            assert sorted([*valid.index, *invalid.index]) == list(range(1, len(valid) + len(invalid) + 1))
            return len(valid)
