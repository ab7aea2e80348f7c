"""The shapes that makers and engineers give their tables, and columns that only look like a guide's figures."""

import pytest

from extractors.documents import read_document
from extractors.extract import extract
from extractors.interpret.headers import symbol_key
from extractors.interpret.headings import read_heading
from extractors.vocabulary import known_symbols
from schemas.errors import InputError
from schemas.parts import lookup_key
from tests.extractors.sheet import Sheet
from tests.support import figures, written

HEADER = "Model,H (mm),W (mm),L (mm),C (kN),C0 (kN)"
ROWS = ["QZ15S,24,47,56,9.1,15.2", "QZ15L,24,47,72,11.8,21.4", "QZ20S,30,63,73,16.4,26.8"]
NAMES = ("height", "width", "length", "dynamic_load_50km", "static_load_down")
FIRST = {("QZ15S", name): value for name, value in zip(NAMES, (24, 47, 56, 9100, 15200), strict=True)}


def extraction_of(path):
    return extract(path, read_document(path))


def single(extraction):
    return {(lookup_key(part), name): value for (part, name), (value,) in figures(extraction).items()}


@pytest.fixture
def sheet(tmp_path):
    return lambda *lines, title="Linear guides": written(tmp_path / "guides.csv", "\n".join([title, "", *lines]))


@pytest.fixture
def read(sheet):
    return lambda *lines, **options: single(extraction_of(sheet(*lines, **options)))


def with_columns(headings, *cells):
    return [f"{HEADER},{headings}", *(f"{row},{more}" for row, more in zip(ROWS, cells, strict=True))]


@pytest.mark.parametrize(
    "lines",
    [
        [HEADER, "Standard", ROWS[0], "Others", *ROWS[1:]],
        [HEADER, *ROWS[:2], "", ROWS[2]],
        [f"{HEADER},Price", f"{ROWS[0]},12", f"{ROWS[1]},14", "", ROWS[2]],
        [HEADER, "QZ15S / QZ15L,24,47,56 / 72,9.1 / 11.8,15.2 / 21.4", ROWS[2]],
        [HEADER, "QZ15S QZ15L,24,47,56 72,9.1 11.8,15.2 21.4", ROWS[2]],
        [HEADER.replace("Model", "Series,Size,Block type"), *(f"QZ,{row[2:4]},{row[4:]}" for row in ROWS)],
        [HEADER.replace("Model", "Pos,Description"), *(f"{at},Flanged block {row}" for at, row in enumerate(ROWS))],
        [HEADER.replace("Model", "Pos,Qty,Carriage P/N"), *(f"{at},4,{row}" for at, row in enumerate(ROWS))],
        [HEADER.replace("Model", "SKU,Model"), *(f"LG-100{at},{row}" for at, row in enumerate(ROWS))],
        [HEADER.replace("Model", "Model with seal"), *ROWS],
        [HEADER, f"Hiwin {ROWS[0]}", ROWS[1].replace(",", " 1),", 1), ROWS[2]],
        ["Référence,Hauteur (mm),Largeur (mm),Longueur (mm),Charge dynamique (kN),Charge statique (kN)", *ROWS],
        ["Part,O'all Ht. (mm),Wd. (mm),Lg. (mm),Dynamic Load Cap. (kN),Static Load Cap. (kN)", *ROWS],
        ["Model,Size,,,Ratings,", ",H,W,L,C,C0", ",mm,,,kN,", *ROWS],
        with_columns("Block height (mm)", 20, 20, 25),
        with_columns("Body length (mm)", 39, 55, 51),
        with_columns("Block length (mm)", 39, 55, 51),
        with_columns("Actual speed (m/s),Lead time", "1,2", "1,2", "1,4"),
        with_columns("Rail length (mm),Rail weight (kg)", "500,0.7", "500,0.7", "500,1.1"),
    ],
)
def test_a_sheet_gives_what_the_plain_one_gives(read, lines):
    assert read(*lines) == read(HEADER, *ROWS)


@pytest.mark.parametrize("named", [["Parameter,Value,Unit", "Model,QZ15S,"], []])
def test_a_datasheet(read, named):
    rows = ["Height,24,mm", "Width,47,mm", "Length,56,mm", "Dynamic load,9.1,kN", "Static load,15.2,kN"]
    assert read(*named, *rows, title="Linear guide" + " QZ15S" * (not named)) == FIRST


def test_a_load_that_the_machine_applies_is_no_rating(read):
    found = read(HEADER.replace("C (kN)", "Equivalent dynamic load (kN)"), *ROWS)
    assert {name for _, name in found} == {*NAMES} - {"dynamic_load_50km"}


def test_the_mass_of_a_cut_rail_is_none_per_metre(read):
    lines = with_columns(
        "Rail width,Rail height,Rail length,Rail weight (kg)", "15,13,500,0.7", "15,13,500,0.7", "20,17,500,1.1"
    )
    assert {name for _, name in read(*lines)} == {*NAMES, "rail_width", "rail_height"}


@pytest.mark.parametrize(
    ("headings", "cells", "wanted"),
    [
        ("My/z (Nm)", (80, 159, 185), {"static_moment_pitch": 80, "static_moment_yaw": 80}),
        ("MP MP2 (Nm)", ("80; 432", "159; 860", "185; 999"), {"static_moment_pitch_pair": 432}),
        ("Rail mass g (per 100 mm)", (130, 130, 220), {"mass_per_length": 1.3}),
        ("Lmax (mm)", (3000, 3000, 4000), {"max_length": 3000}),
        ("Rolling element", ("Roller", "Roller", "Ball"), {"rolling_element": "roller"}),
        ("Hole spacing width,Hole spacing length", ("38,30", "38,30", "53,40"), {"hole_spacing_along": 30}),
        ("Reverse radial C0L (kN)", (7.6, 10.7, 13.4), {"static_load_up": 7600}),
        ("C100: Dynamic load (kN)", (7.2, 9.4, 13), {"dynamic_load_100km": 7200}),
    ],
)
def test_a_further_column(read, headings, cells, wanted):
    found = read(*with_columns(headings, *cells))
    assert {name: found.get(("QZ15S", name), found.get(("QZ15RAIL", name))) for name in wanted} == wanted


def test_a_blank_in_a_number_stands_for_each_letter(read):
    found = read(
        "Model,H (mm),W (mm),L (mm)", "QZH15CA,28,34,56", "QZW15CC,24,47,56", "QZW20CC,30,63,73", "",
        "Model,C (kN),C0 (kN)", "QZ_15C,9.1,15.2", "QZ_20C,16.4,26.8",
    )  # fmt: skip
    assert [found[part, "static_load_down"] for part in ("QZH15CA", "QZW15CC", "QZW20CC")] == [15200, 15200, 26800]


@pytest.mark.parametrize(("number", "size"), [("R9001 194 20", None), ("9001K11", None), ("900H15A0", 15)])
def test_a_size_is_not_taken_from_an_article_number(sheet, number, size):
    (part,) = extraction_of(sheet(HEADER, ROWS[0].replace("QZ15S", number))).parts
    assert (part.part_number, part.size) == (number, size)


def test_the_maker_counts_before_the_supplier(sheet):
    assert extraction_of(sheet(*with_columns("Supplier,Manufacturer", *["Shop,Acme"] * 3))).vendor == "Acme"


def test_a_housing_with_a_bore_is_refused(read):
    with pytest.raises(InputError, match="round shafts"):
        read(f"{HEADER},d (mm)", "SB12,28,42,36,0.51,0.78,12", "SB20,41,54,50,0.88,1.37,20")


def test_ratings_with_an_unclear_decimal_mark_are_named(read):
    with pytest.raises(InputError, match="such as '9,100', cannot be read as numbers"):
        read(HEADER.replace("kN", "N"), 'QZ15S,24,47,56,"9,100","15,200"', 'QZ20S,30,63,73,"16,400","26,800"')


def test_the_moment_of_two_carriages_on_a_line_of_its_own(tmp_path):
    rows = [[*HEADER.split(","), "TX (Nm)"]]
    for row, moment in zip(ROWS, (80, 159, 185), strict=True):
        rows += [[*row.split(","), f"{moment}"], [*"^^^^^^", f"{moment * 5}"]]
    page = Sheet(tmp_path / "guides.pdf")
    page.table(rows, style="grid")
    found = single(extraction_of(page.save()))
    assert (found["QZ15S", "static_moment_pitch"], found["QZ15S", "static_moment_pitch_pair"]) == (80, 400)


def test_facing_pages_with_two_numbers_for_each_row_of_figures(tmp_path):
    left, right = [HEADER.split(",")[:4]], [["Rail width (mm)", "C (kN)", "C0 (kN)"], ["^"] * 3]
    left.append(["^"] * 4)
    for cells in (row.split(",") for row in ROWS):
        left += [cells[:4], [f"{cells[0]}M", *"^^^"]]
        right += [[cells[0][2:4], *cells[4:]], ["^"] * 3]
    pages = Sheet(tmp_path / "guides.pdf")
    pages.table(left, header_rows=2, style="grid")
    pages.next_page()
    pages.table(right, header_rows=2, style="grid")
    found = single(extraction_of(pages.save()))
    assert [found[part, "static_load_down"] for part in ("QZ15S", "QZ15SM", "QZ20SM")] == [15200, 15200, 26800]


def test_a_heading_may_stand_alone_in_the_last_row_of_the_header(read):
    header = [",Dimensions,Dimensions,Dimensions,Load,Load", ",H,W,L,C,C0", "Model,,,,kN,kN"]
    assert read(*header, *ROWS).items() >= FIRST.items()


def test_a_column_of_negative_figures_is_no_dimension(read):
    assert read(*with_columns("B", -3, -3, -4)) == read(HEADER, *ROWS)


def test_every_symbol_of_the_vocabulary_is_read_as_one():
    assert {"Cdyn", "MQxl", "WR"} < known_symbols()
    assert [each for each in known_symbols() if read_heading((each,)).symbols[:1] not in starts_of(each)] == []


def starts_of(symbol):
    """A thread's symbol may be followed by that of its depth, as in `M1xL`."""
    return {(symbol_key(symbol),), (symbol_key(symbol.partition("x")[0]),)}


def test_a_body_length_is_no_rival_of_holes_that_stand_far_from_the_edges(read):
    found = read(*with_columns("B (mm),L2 (mm)", "26,39", "26,41", "32,51"))
    assert found["QZ20S", "hole_spacing_across"] == 32
