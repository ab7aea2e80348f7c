"""Whatever a person reads past, or reads in, a catalog gives the figures of its plain twin."""

import pytest

from extractors import library
from extractors.documents import read_document
from extractors.extract import Hints, extract
from extractors.interpret.keying.stacked_figures import with_stacked_figures_joined
from extractors.model import Cell, Place, Table
from schemas.errors import InputError
from schemas.parts import lookup_key
from tests.extractors.sheet import Sheet
from tests.support import figures, written

HEADER = ["Model", "H (mm)", "W (mm)", "L (mm)", "C (kN)", "C0 (kN)", "MR (Nm)"]
ROWS = [
    ["QZ15S", "24", "47", "56", "9.1", "15.2", "104"],
    ["QZ15L", "24", "47", "72", "11.8", "21.4", "146"],
    ["QZ20S", "30", "63", "73", "16.4", "26.8", "244"],
    ["QZ25S", "36", "70", "84", "24.5", "37.6", "393"],
]


def extraction_of(path, *columns):
    return extract(path, read_document(path), hints=Hints(columns=columns))


def single(extraction):
    return {(lookup_key(part), name): value for (part, name), (value,) in figures(extraction).items()}


def said(extraction, kind):
    return " ".join(notice.message for notice in extraction.notices if notice.kind == kind)


@pytest.fixture
def markdown(tmp_path):
    def markdown(header=HEADER, rows=ROWS, note="", title="Linear guides", columns=()):
        lines = (f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))
        return extraction_of(written(tmp_path / "guides.md", "\n".join([title, "", *lines, "", note])), *columns)

    return markdown


@pytest.fixture
def plain(markdown):
    found = single(markdown())
    assert len(found) == 24
    return found


def with_column(col, heading, cells=None):
    """`cells` makes each cell of its plain figure."""
    rows = [[*row[:col], (cells or "{:g}".format)(float(row[col])), *row[col + 1 :]] for row in ROWS]
    return [*HEADER[:col], heading, *HEADER[col + 1 :]], rows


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


@pytest.mark.parametrize(("heading", "cells"), [("Old model", "~~XX{}~~"), ("~~Model~~", "XX{}")])
def test_a_struck_first_column_withdraws_no_row(markdown, plain, heading, cells):
    extraction = markdown([heading, *HEADER], [[cells.format(row[0][2:]), *row] for row in ROWS])
    assert single(extraction) == plain
    assert f"the column '{heading.strip('~')}' is struck out" in said(extraction, "left_out")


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


def test_a_breaking_load_is_no_static_rating(markdown):
    found = single(markdown(*with_column(5, "Static breaking load (kN)", lambda kn: f"{3 * kn:.1f}")))
    assert (found["QZ20S", "dynamic_load_50km"], ("QZ20S", "static_load_down") in found) == (16400, False)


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


@pytest.mark.parametrize("heading", ["JIS static load rating C0 (kN)", "Type C static load C0 (kN)"])
def test_another_capital_in_a_heading_makes_no_variant_the_main_figure(markdown, plain, heading):
    assert single(markdown(*with_column(5, heading, lambda kn: f"{kn:g} ({1.3 * kn:.1f})"))) == plain


def test_two_figures_for_two_carriages_are_neither_that_of_one(markdown, plain):
    rows = [[*row, f"{1.5 * int(row[6]):g} / {4.6 * int(row[6]):.0f}"] for row in ROWS]
    assert single(markdown([*HEADER, "MP two blocks dyn. / stat. (Nm)"], rows)) == plain


def test_a_tolerance_on_a_line_of_its_own_is_no_second_figure(markdown, plain):
    assert single(markdown(rows=list(on_two_lines(ROWS, 1, lambda _: "-0.1", 0)))) == plain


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


OWN_SYMBOLS = ["Model", "A (mm)", "D (mm)", "K (mm)", "H (mm)", "E (mm)", "K1 (mm)", *HEADER[4:]]
OTHERS = [["13", "38", "39"], ["13", "38", "55"], ["17", "53", "51"], ["21", "57", "59"]]
OWN_ROWS = [[*row[:4], *others, *row[4:]] for row, others in zip(ROWS, OTHERS, strict=True)]


@pytest.mark.parametrize("rails_height", ["H (mm)", "Height (mm)"])
def test_standard_sizes_tell_a_makers_own_symbols(markdown, plain, rails_height):
    found = single(markdown([rails_height if each == "H (mm)" else each for each in OWN_SYMBOLS], OWN_ROWS))
    across = {(row[0], "hole_spacing_across"): float(row[5]) for row in OWN_ROWS}
    assert found == plain | across


@pytest.mark.parametrize(
    ("letter", "name", "figures"),
    [
        ("L", "length", ["38.5", "50.5", "51.5", "59.5"]),
        ("W", "width", ["15", "15", "20", "23"]),
        ("H", "height", ["38.8", "54.3", "50.6", "59.1"]),
    ],
)
def test_a_usual_letter_that_its_figures_belie(markdown, plain, letter, name, figures):
    header = [*(each.replace(f"{letter} (mm)", "Q (mm)") for each in HEADER), f"{letter} (mm)"]
    rows = [[*row, figure] for row, figure in zip(ROWS, figures, strict=True)]
    assert single(markdown(header, rows)).get(("QZ15S", name)) in (None, plain["QZ15S", name])


def test_the_standard_sizes_are_the_librarys(markdown, monkeypatch):
    monkeypatch.setattr(library, "LIBRARY_FILES", [])
    header = ["X (mm)" if each == "H (mm)" else each for each in OWN_SYMBOLS]
    with pytest.raises(InputError, match="clearly a carriage's"):
        markdown(header, OWN_ROWS)


def test_a_refused_table_is_shown_and_can_be_corrected(markdown):
    header = ["Kód", "Výška", "Šířka", "Délka", "Únosnost"]
    rows = [[f"71{at}4", *(str(int(each) + 1) for each in row[1:4]), row[5]] for at, row in enumerate(ROWS)]
    with pytest.raises(InputError, match=r"(?s)1\.1 +Kód: 7104.*1\.5 +Únosnost: 15\.2.*NUMBER=part_number"):
        markdown(header, rows)
    found = single(markdown(header, rows, columns=["1.1=part_number", "Výška=height", "1.5=static_load_down kN"]))
    assert (found["7134", "height"], found["7134", "static_load_down"]) == (37, 37600)


def page_with(tmp_path, draw, style="rules"):
    """The table's rows are 16 points high, and the third part's starts at 148."""
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    right, _ = sheet.table([HEADER, *ROWS], pitch=2, gutter=5, align="left", style=style)
    draw(sheet, right)
    return extraction_of(sheet.save())


@pytest.mark.parametrize("style", ["rules", "grid", "borderless"])
def test_a_line_through_a_row_withdraws_it(tmp_path, plain, style):
    extraction = page_with(tmp_path, lambda sheet, right: sheet.rule(55, 156, right - 5, 156), style)
    assert single(extraction) == {slot: value for slot, value in plain.items() if slot[0] != "QZ20S"}
    assert "the row 'QZ20S' is struck out" in said(extraction, "left_out")


@pytest.mark.parametrize(("left", "right"), [(154.5, 154.5), (164, 148)])
def test_a_line_through_a_row_may_be_high_or_slanted(tmp_path, left, right):
    extraction = page_with(tmp_path, lambda sheet, end: sheet.rule(55, left, end - 5, right))
    assert {part for part, _ in single(extraction)} == {"QZ15S", "QZ15L", "QZ25S"}


def test_a_row_that_is_struck_out_on_both_facing_pages(tmp_path, plain):
    sheet = Sheet(tmp_path / "guides.pdf")
    for half, y in ((slice(4), 100), (slice(4, None), 200)):
        sheet.text(50, y - 20, "Linear guides QZ" if y == 100 else "Load ratings")
        right, _ = sheet.table([row[half] for row in (HEADER, *ROWS)], y=y, pitch=2, gutter=5, align="left")
        sheet.rule(55, y + 40, right - 5, y + 40)
        sheet.next_page()
    assert single(extraction_of(sheet.save())) == {slot: value for slot, value in plain.items() if slot[0] != "QZ15L"}


@pytest.mark.parametrize(("gap", "slant"), [(3, 0), (0, 0), (3, 2)])
def test_a_correction_beside_a_struck_figure_is_read(tmp_path, plain, gap, slant):
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    rows = [[*row[:-1], ""] if row[0] == "QZ20S" else row for row in ROWS]
    right, _ = sheet.table([HEADER, *rows], pitch=2, gutter=5, align="left")
    end = sheet.text(start := right - 54.2, 158.4, "291")
    sheet.rule(start, 156 + slant, end, 156 - slant)
    sheet.text(end + gap, 158.4, "244")
    extraction = extraction_of(sheet.save())
    assert (single(extraction), said(extraction, "left_out")) == (plain, "'291' is struck out, and is left out")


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


def test_the_bar_of_a_fraction_strikes_no_bracket(tmp_path):
    def formula(sheet, _):
        sheet.rule(100, 293, sheet.text(100, 300, "1", size=24), 293)

    assert not said(page_with(tmp_path, formula), "left_out")


def test_an_underline_and_a_covered_line_strike_nothing(tmp_path, plain):
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    sheet.rule(55, 140, 500, 140)
    sheet.shade(50, 132, 560, 148, grey=1)
    right, _ = sheet.table([HEADER, *ROWS], pitch=2, gutter=5, style="borderless")
    sheet.rule(55, 159.5, right, 159.5)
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


#: Of two lengths in each of two sizes, none of them standard.
OWN_SIZES = {
    "height": (27, 27, 29, 29),
    "width": (37, 37, 47, 47),
    "length": (59, 74.5, 75.5, 92),
    "hole_spacing_across": (28, 28, 34, 34),
    "hole_spacing_along": (26, 34, 36, 50),
    "body": (41, 52, 53, 64.5),
    "above_the_gap": (24, 24, 25, 25),
    "rail_width": (15, 15, 20, 20),
    "hole_pitch": (60, 60, 60, 60),
}


@pytest.mark.parametrize(
    "symbols",
    [
        "B1 E B N H1 A D A1 F",  # As Schneeberger's, but that A and B grow with the carriage.
        "H1 E L N D A H G F",  # H beside a greater H1.
        "K E A N D G W S F",  # W with neither H nor L.
        "H W2 D K G A S W3 F",  # As IKO's, but that W3 is the rail.
        "H W A K G D S E L",  # L is the same in all.
    ],
)
def test_letters_of_a_makers_own_load_no_wrong_dimension(markdown, symbols):
    header = ["Model", *(f"{each} (mm)" for each in symbols.split()), "C (kN)", "C0 (kN)"]
    parts, loads = ("QZ15S", "QZ15L", "QZ20S", "QZ20L"), ((10, 12, 18, 22), (15, 19, 29, 36))
    try:
        found = single(
            markdown(header, [list(map(str, row)) for row in zip(parts, *OWN_SIZES.values(), *loads, strict=True)])
        )
    except InputError:
        found = {}
    for name, own in OWN_SIZES.items():
        assert tuple(found.get((part, name)) for part in parts) in (own, (None,) * 4)


@pytest.mark.parametrize("kind", ["dashed", "dotted", "strokes", "white", "covered"])
def test_a_dashed_line_strikes_where_it_shows(tmp_path, plain, kind):
    sheet = Sheet(tmp_path / "guides.pdf")
    sheet.text(50, 60, "Linear guides")
    sheet.canvas.setStrokeGray(kind == "white")
    if kind == "strokes":
        sheet.canvas.lines([(x, 842 - 140, x + 2, 842 - 140) for x in range(60, 480, 4)])
    else:
        sheet.canvas.setDash(*((1, 2) if kind == "dotted" else (4, 3)))
        sheet.rule(60, 140, 480, 140)
    if kind == "covered":
        sheet.shade(50, 132, 560, 148, grey=1)
    sheet.table([HEADER, *ROWS], pitch=2, gutter=5, style="borderless")
    standing = {slot: value for slot, value in plain.items() if slot[0] != "QZ15L" or kind in ("white", "covered")}
    assert single(extraction_of(sheet.save())) == standing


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
