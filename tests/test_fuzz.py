"""Whatever they are given, the parsers answer or refuse in their own words."""

from contextlib import suppress

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from extractors.designs import DesignFile
from extractors.documents import read_document
from extractors.extract import extract
from extractors.interpret.catalog import interpret
from extractors.interpret.headers import parse_header, symbol_key
from extractors.interpret.values import ColumnUnit, observe
from extractors.profile_files import BUNDLED, load_profile
from extractors.text import parse_text
from schemas.attributes import attribute
from schemas.errors import InputError
from schemas.numbers import NumberError, readings
from schemas.units import find_unit, units_spelled

IGUS = load_profile(BUNDLED / "igus-drylin-t.yaml")
in_a_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


def soup(*pieces, size=12):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=2), max_size=size).map("".join)


NUMBERS = soup(*"0123456789.,-+− e*²¹⁾()", "000", "e308", "e-999", " kN", "mm", " in", "°F", size=7)
HEADERS = soup("C", "5", "0", "_", "{", "}", "(", ")", "[", "]", "mm", "²", "±", " ", "max.", "ft lbs", "М", "$", "^")
WORDS = ["Part No.", "Type", "H", "C5", "min.", "A1", "C1", "(mm)", "[kN]", "C0Y", "TW-01-15", "01-/02-20", "TS-01-15"]
WORDS += ["4,000", "0,5", "1.5", "M 4", "-", "", "", "<td rowspan=3>", "<tr>", "<table>", "holding force of 5 N"]


def grids(cells, separators):
    rows = st.lists(st.lists(cells, min_size=1, max_size=5), min_size=1, max_size=6)
    return st.builds(
        lambda grid, gap: "\n".join(gap.join(["", *row] if gap == "|" else row) for row in grid),
        rows,
        st.sampled_from(separators),
    )


CATALOGS = grids(st.sampled_from(WORDS) | NUMBERS | HEADERS, "\t|")


@given(NUMBERS, st.sampled_from([".", ",", None]))
def test_a_number_is_finite_or_refused(text, mark):
    assert all(abs(reading.value) < float("inf") and reading.step > 0 for reading in readings(text).values())
    with suppress(NumberError):
        seen = observe("P", attribute("height"), text, ColumnUnit(find_unit("in", "mm"), "in"), mark)
        assert abs(seen.value) < float("inf")


@given(HEADERS)
def test_a_headers_unit_is_one_that_it_holds(text):
    header = parse_header(text)
    assert header.raw_unit is None or (header.raw_unit in text and units_spelled(header.raw_unit))
    assert " " not in symbol_key(header.label)


@given(CATALOGS)
def test_a_text_table_has_no_overlap_and_yields_only_what_it_prints(text):
    document = parse_text(text)
    for table in document.tables:
        assert sum(cell is not None for row in table.grid for cell in row) == sum(
            c.row_span * c.col_span for c in table.cells
        )
    printed = {cell.text for table in document.tables for cell in table.cells}
    assert all(seen.raw_text in printed for seen in interpret(document, IGUS).observations if seen.scope == "part")


@settings(in_a_folder, max_examples=settings.default.max_examples // 4)
@given(grids(st.sampled_from(["TW-01-15", "x 1", "length", "thread", "size", "mm", "M4", '"']) | NUMBERS, ",;"))
def test_a_sheet_of_figures_loads_or_is_refused(tmp_path, rows):
    path = tmp_path / "figures.csv"
    path.write_text(f"part,attribute,value,unit\n{rows}", encoding="utf-8")
    with suppress(InputError):
        assert len(extract(path, read_document(path)).observations) > 0


@in_a_folder
@given(grids(st.sampled_from(["vertical", "lateral", "2", "100", '"', ""]) | NUMBERS, ","), st.binary(max_size=2))
def test_no_row_of_a_design_file_is_both_valid_and_impossible(tmp_path, rows, damage):
    path = tmp_path / "designs.csv"
    path.write_bytes(f"mounting,load_n,carriages_per_rail,carriage_spacing_mm\n{rows}".encode() + damage)
    with suppress(InputError):
        for valid, invalid in DesignFile(path):
            assert valid["load_n"].between(0, float("inf"), inclusive="neither").all()
            assert sorted([*valid.index, *invalid.index]) == list(range(1, len(valid) + len(invalid) + 1))
