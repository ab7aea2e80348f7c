"""Dimensions under letters of a maker's own."""

import pytest

from extractors import library
from schemas.errors import InputError
from tests.extractors.inference.plain_catalog import HEADER, ROWS, single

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
