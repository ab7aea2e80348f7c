"""Whatever a person reads past, or reads in, a catalog gives the figures of its plain twin."""

import pytest

from schemas.errors import InputError
from tests.extractors.inference.plain_catalog import HEADER, ROWS, extraction_of, said, single, with_column
from tests.extractors.sheet import Sheet


@pytest.mark.parametrize(
    ("col", "heading", "cells"),
    [
        (1, "H (mm)", "{:g}±0.1".format),
        (1, "H (mm)", "{:g} +/- 0.03".format),
        (2, "W (mm)", "{:g} +0.1/-0.05".format),
        (2, "W (mm)", "{:g} 0 -0.2".format),
        (2, "W (mm)", "{:g} h9".format),
        (2, "W (mm)", "{:g}<sup>+0.1</sup>".format),
        (2, "W (mm)", "{:g}<sup>+0.1</sup><sub>0</sub>".format),
        (2, "W (mm)", "{:g}<sup>±0.1</sup>".format),
        (2, "W (mm)", "{:g}⁰-₀.₀₅".format),
        (2, "W<sup>±0.03</sup> (mm)", None),
        (3, "L mm [in]", lambda mm: f"{mm:g} [{mm / 25.4:.2f}]"),
        (3, "L (mm/inch)", lambda mm: f"{mm:g} / {mm / 25.4:.2f}"),
        (3, "L", lambda mm: f"{mm:g} mm ({mm / 25.4:.2f} in)"),
        (5, "C0 N {kgf}", lambda kn: f"{kn * 1000:g} {{{kn * 102:.0f}}}"),
        (5, "C0 (kN) (lbf)", lambda kn: f"{kn * 224.8:.0f} ({kn:g})"),
        (5, "C0 [×10³ N]", None),
        (5, "C0 (N ×1000)", None),
        (5, "C0 (×1,000 N)", None),
        (5, "static.load.kN", None),
        (6, "roll_moment_dan_m", lambda nm: f"{nm / 10:g}"),
        (4, "C*1 (kN)", None),
        (5, "C0 (10<sup>2</sup> N)", lambda kn: f"{kn * 10:g}"),
        (5, "C0 (N)", "{:g}×10³".format),
        (6, "MR [×10³ N·mm]", None),
        (6, "MR (N\ufffdm)", None),
        (6, "static_moment_x_nm", None),
        (6, "Static moment N-m MR 1 block", None),
        (1, "height_m", lambda mm: f"{mm / 1000:g}"),
        (1, "height_m", None),
        (1, "Height in mm", None),
        (1, "Height (m)", lambda mm: f"{mm / 1000:g}"),
        (5, "staticLoadN", lambda kn: f"{kn * 1000:g}"),
        (5, "STATIC_LOAD_KN", None),
        (3, "Length without (with) seals (mm)", lambda mm: f"{mm - 2:g} ({mm:g})"),
        (3, "L (mm)", lambda mm: f"~~{mm + 4:g}~~ {mm:g}"),
        (3, "L (mm)", lambda mm: f"{mm:g} <del>{mm + 4:g}</del>"),
        (3, "L<sup>2</sup> (mm)", "{:g}<sup>1,2</sup>".format),
        (3, "L (mm)", "{:g}<sup>a</sup>".format),
        (3, "L (mm)", "{:g}[^1]".format),
        (3, "L (mm)", '{:g}<sup class="note"><a href="#1">[1]</a></sup>'.format),
        (3, "L (mm)", '{:g}<span style="vertical-align:super">1</span>'.format),
    ],
)
def test_a_column_in_another_notation(markdown, plain, col, heading, cells):
    assert single(markdown(*with_column(col, heading, cells))) == plain


@pytest.mark.parametrize(
    ("col", "heading", "cells", "name"),
    [
        (3, "L (mm)", lambda mm: f"{mm:g}-{mm + 9:g}", "length"),
        (4, "C N {kgf}", lambda kn: f"{kn * 1000:g}", "dynamic_load_50km"),
        (4, "C kN (kgf)", lambda kn: f"{kn:g} ({kn * 1.3:.1f})", "dynamic_load_50km"),
        (4, "Dynamic load (×10³)", None, "dynamic_load_50km"),
        (1, "Height", lambda mm: f"{mm / 1000:g}", "height"),
        (6, "Static roll moment", None, "static_moment_roll"),
    ],
)
def test_what_cannot_be_read_is_named_with_its_option(markdown, col, heading, cells, name):
    extraction = markdown(*with_column(col, heading, cells))
    assert name not in {name for _, name in single(extraction)}
    assert f"--column '1.{col + 1}={name}" in said(extraction, "figures")


def test_fractions_of_an_inch(markdown):
    sizes = [
        ["15/16", "1 7/8", "2¼"],
        ['15/16"', "1-7/8", '2 7/8"'],
        ["1 3/16", "2 1/2", "2⅞"],
        ["1³⁄₈", "2 3/4", "3 1/4"],
    ]
    header = ["Model", "H (in)", "W (in)", "L (in)", *HEADER[4:]]
    found = single(markdown(header, [[row[0], *own, *row[4:]] for row, own in zip(ROWS, sizes, strict=True)]))
    assert [found[row[0], "height"] for row in ROWS] == [23.8125, 23.8125, 30.1625, 34.925]
    assert [found["QZ15S", "length"], found["QZ15L", "width"], found["QZ20S", "length"]] == [57.15, 47.625, 73.025]


@pytest.mark.parametrize("mark", ['"', "〃", "do.", "-„-", "dto.", "same", "↑"])
def test_ditto_marks(markdown, plain, mark):
    assert single(markdown(rows=[ROWS[0], ["QZ15L", mark, mark, *ROWS[1][3:]], *ROWS[2:]])) == plain


def test_a_ditto_mark_does_not_reach_over_a_withdrawn_row(markdown):
    rows = [ROWS[0], [f"~~{cell}~~" for cell in ROWS[2]], ["QZ20L", '"', "63", "92", "20.9", "36.8", "335"], ROWS[3]]
    extraction = markdown(rows=rows)
    assert ("QZ20L", "height") not in single(extraction)
    assert {part for part, _ in single(extraction)} == {"QZ15S", "QZ20L", "QZ25S"}
    assert "the row 'QZ20S' is struck out" in said(extraction, "left_out")


def test_a_footnote_is_no_part_of_a_number(markdown, plain):
    rows = [["QZ15S²", "24", "47", "56¹", *ROWS[0][4:]], *ROWS[1:]]
    extraction = markdown(rows=rows, note="¹ With end seals.\n² Made to order.")
    assert single(extraction) == plain
    assert "'56¹' is read as 56. Its footnote says: ¹ With end seals. " in said(extraction, "footnote")
    assert "'QZ15S²' is read as QZ15S. Its footnote says: ² Made to order." in said(extraction, "footnote")


@pytest.mark.parametrize(
    ("bare", "sealed", "note"),
    [
        ("Length without seals", "Length with seals", ""),
        ("L", "L incl. end seals", ""),
        ("Länge L", "Länge L4 mit Dichtungen", ""),
        ("Length L", "Overall length", ""),
        ("Length L", "Length over seals Ls", ""),
        ("L w/o seals", "L1 w/ seals", ""),
        ("Length L", "Length L, sealed", ""),
        ("L¹", "L1²", "¹ Without seals.\n² With seals."),
    ],
)
def test_the_length_is_that_with_the_seals(markdown, plain, bare, sealed, note):
    header = [*HEADER[:3], f"{bare} (mm)", f"{sealed} (mm)", *HEADER[4:]]
    assert single(markdown(header, [[*row[:3], str(int(row[3]) - 2), *row[3:]] for row in ROWS], note)) == plain


def test_a_note_says_that_the_length_in_brackets_is_with_the_seals(markdown, plain):
    header, rows = with_column(3, "L (mm)", lambda mm: f"{mm - 2:g} ({mm:g})")
    assert single(markdown(header, rows, "Figures in brackets are with end seals.")) == plain


@pytest.mark.parametrize("mark", ["<sup>A</sup>", "*2", "[^2]"])
def test_other_marks_on_a_part_number(markdown, plain, mark):
    assert single(markdown(rows=[[f"QZ15S{mark}", *ROWS[0][1:]], *ROWS[1:]])) == plain


@pytest.mark.parametrize("mark", ["", "*"])
def test_ratings_that_a_note_gives_to_two_carriages_are_not_those_of_one(markdown, mark):
    header = [*HEADER[:4], f"C{mark} (kN)", f"C0{mark} (kN)", HEADER[6]]
    with pytest.raises(InputError, match="the rating of two carriages together"):
        markdown(
            header, note="* Values are for a set of two blocks." if mark else "Load ratings and moments are per pair."
        )


@pytest.mark.parametrize(
    "note",
    [
        "Moment ratings are for two blocks in close contact.",
        "To get the load rating for two blocks in close contact, multiply by 1.62.",
        "Load ratings are for one carriage; two carriages carry more.",
        "Load ratings are for one carriage. MA2 values are for two blocks in close contact.",
        "Load ratings for two blocks are double the values shown.",
        "Multiply by 0.81 to get the load rating for two blocks.",
        "Load ratings apply to two carriage types, S and L.",
        "Die Tragzahlen gelten für einen Wagen, die Momente gelten für zwei Führungswagen.",
    ],
)
def test_other_notes_on_two_carriages_cost_no_load_rating(markdown, plain, note):
    assert single(markdown(note=note)) == plain


@pytest.mark.parametrize("heading", ["Number of blocks", "Anzahl der Führungswagen", "Carriages per rail"])
@pytest.mark.parametrize("count", [1, 2])
def test_ratings_beside_a_count_of_carriages_are_not_silently_those_of_one(markdown, plain, heading, count):
    found = markdown([*HEADER, heading], [[*row, str(count)] for row in ROWS])
    assert single(found) == plain
    assert ("sets of several carriages" in said(found, "repair")) == (count > 1)


@pytest.mark.parametrize("under_the_carriage", [0, 4.5])
def test_a_block_height_that_is_not_standard_is_not_silently_that_with_the_rail(markdown, under_the_carriage):
    found = markdown(*with_column(1, "Block height (mm)", lambda mm: f"{mm - under_the_carriage:g}"))
    assert ("may be the carriage's alone" in said(found, "repair")) == bool(under_the_carriage)


def test_a_breaking_load_is_no_static_rating(markdown):
    found = single(markdown(*with_column(5, "Static breaking load (kN)", lambda kn: f"{3 * kn:.1f}")))
    assert (found["QZ20S", "dynamic_load_50km"], ("QZ20S", "static_load_down") in found) == (16400, False)


def test_the_rating_of_a_double_carriage_is_no_rival(markdown, plain):
    rows = [[*row, f"{2 * float(row[5]):g}"] for row in ROWS]
    assert single(markdown([*HEADER, "Static load C0 double (kN)"], rows)) == plain


BY_ELEMENT = "The rated life is 50 km for a guide with balls, or 100 km for one with rollers."


@pytest.mark.parametrize(
    ("title", "heading", "note", "km"),
    [
        ("Linear guides", "C", "Dynamische Werte bezogen auf 100 km Laufleistung.", 100),
        ("Linear guides", "C", "The dynamic figures hold for 10⁵ m.", 100),
        ("Linear guides", "C*)", "*) For 100 kilometres.", 100),
        ("Linear guides", "C", "Grease the carriage after 100 km, to keep its dynamic rating.", 50),
        ("Linear guides", "C", f"Two blocks touch other blocks\n{BY_ELEMENT}", 50),
        ("Linear guides", "C", "Ratings hold for 100 km; multiply by 1.26 to compare them with 50 km.", 100),
        ("Linear guides", "C", "C is calculated for 100 km of travel.", 100),
        ("Linear guides", "C", "To obtain the dynamic rating for 100 km, divide C by 1.26.", 50),
        ("Linear guides", "C", "Some makers base their ratings on 100 km.", 50),
        ("Linear guides", "C", "The oil reservoir has a capacity for a life of 100 km.", 50),
        ("Linear ball guides", "C", BY_ELEMENT, 50),
        ("Linear roller guides", "C", BY_ELEMENT, 100),
    ],
)
def test_the_rated_travel(markdown, title, heading, note, km):
    found = single(markdown(*with_column(4, f"{heading} (kN)"), note, title))
    assert {name for _, name in found if "dynamic" in name} == {f"dynamic_load_{km}km"}


def test_a_rated_travel_in_metres(markdown):
    travels = ["50000", "100000", "25000", "100000"]
    rows = [[*row, travel] for row, travel in zip(ROWS, travels, strict=True)]
    found = single(markdown([*HEADER, "dynamic_load_rating_distance_m"], rows, "The ratings are based on 100 km."))
    assert {part: name[13:] for part, name in found if "dynamic" in name} == {
        "QZ15S": "50km",
        "QZ15L": "100km",
        "QZ25S": "100km",
    }


def test_a_refused_table_is_shown_and_can_be_corrected(markdown):
    header = ["Kód", "Výška", "Šířka", "Délka", "Únosnost"]
    rows = [[f"71{at}4", *(str(int(each) + 1) for each in row[1:4]), row[5]] for at, row in enumerate(ROWS)]
    with pytest.raises(InputError, match=r"(?s)1\.1 +Kód: 7104.*1\.5 +Únosnost: 15\.2.*NUMBER=part_number"):
        markdown(header, rows)
    found = single(markdown(header, rows, columns=["1.1=part_number", "Výška=height", "1.5=static_load_down kN"]))
    assert (found["7134", "height"], found["7134", "static_load_down"]) == (37, 37600)


def test_a_lower_limit_that_follows_the_upper(tmp_path, plain):
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    for at, (name, height, *others) in enumerate([HEADER, *ROWS]):
        for col, text in enumerate([name, *others]):
            sheet.text(50 + 60 * (col + bool(col)), 100 + 20 * at, text)
        end = sheet.text(110, 100 + 20 * at, height)
        if at:
            sheet.text(sheet.text(end, 97 + 20 * at, "+0.1", size=5), 103 + 20 * at, "-0.2", size=5)
    assert single(extraction_of(sheet.save())) == plain


@pytest.mark.parametrize(("title", "order", "is_read"), [("QZ", 1, True), ("QZ", -1, False), ("QR", 1, False)])
def test_ratings_on_the_facing_page_in_rows_that_are_not_level(tmp_path, plain, title, order, is_read):
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 90, "Linear guides QZ, dimensions")
    sheet.table([row[:4] for row in (HEADER, *ROWS)])
    sheet.next_page()
    sheet.text(50, 150, f"Linear guides {title}, ratings")
    sheet.table([row[4:] for row in (HEADER, *ROWS[::order])], y=160, pitch=2.4)
    if is_read:
        assert single(extraction := extraction_of(sheet.save())) == plain
        assert "row by row" in said(extraction, "repair")
    else:
        with pytest.raises(InputError, match="no load ratings"):
            extraction_of(sheet.save())


@pytest.mark.parametrize(
    ("heading", "per_kn", "note"),
    [
        ("C0 (N)", 1, "Static load ratings ×10³ N"),
        ("C0", 1, "Static load ratings ×1000 N"),
        ("C0 (N)", 100, "Static load ratings are to be multiplied by 10."),
        ("C0", 100, "Static load ratings in N, ×10"),
        ("C0", 10, "Static load ratings in 10² N"),
        ("C0 (×10 N)", 100, "Static load ratings ×10"),
        ("C0 (kN)", 1, "Load ratings ×10³ N"),
        ("C0 (kN)", 1, "The load ratings are for 50 × 10³ m. Life = (C / load)³ × 100"),
    ],
)
def test_a_power_of_ten_in_a_note(markdown, plain, heading, per_kn, note):
    assert single(markdown(*with_column(5, heading, lambda kn: f"{kn * per_kn:g}"), note)) == plain


@pytest.mark.parametrize("mark", ["*1", " *1"])
@pytest.mark.parametrize(("note", "value"), [("*1 Made to order.", 146), ("*2 Made to order.", None), ("", None)])
def test_a_star_and_a_digit_are_a_mark_where_there_is_such_a_footnote(mark, markdown, note, value):
    extraction = markdown(*with_column(6, "MR (Nm)", lambda nm: f"{nm:g}" + mark * (nm == 146)), note)
    assert single(extraction).get(("QZ15L", "static_moment_roll")) == value
    assert ("Made to order" in said(extraction, "footnote")) == bool(value)


def test_one_unreadable_size_costs_only_its_row(markdown):
    rows = [[size, *row[1:]] for size, row in zip(("15", "1\ufffd", "20", "25"), ROWS, strict=True)]
    extraction = markdown(["Size", *HEADER[1:]], rows, title="Linear guides QZS")
    assert {part: mm for (part, name), mm in single(extraction).items() if name == "length"} == {
        "QZS15": 56,
        "QZS20": 73,
        "QZS25": 84,
    }
    assert any("1\ufffd" in notice.message for notice in extraction.notices)
