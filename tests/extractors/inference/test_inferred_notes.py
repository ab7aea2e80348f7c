"""Units and travels that stand outside a heading, and figures that are not one carriage's."""

import pytest

from extractors.documents import read_document
from extractors.extract import extract
from schemas.errors import InputError
from schemas.parts import lookup_key
from tests.extractors.sheet import Sheet
from tests.support import figures, written

ENVELOPE = "Model,H (mm),W (mm),L (mm)"
HEADER = f"{ENVELOPE},C (kN),C0 (kN)"
SIZES = ["QZ15S,24,47,56", "QZ20S,30,63,73", "QZ25S,36,70,83"]
ROWS = [f"{size},{loads}" for size, loads in zip(SIZES, ("9.1,15.2", "16.4,26.8", "22,38"), strict=True)]


def single(path):
    found = figures(extract(path, read_document(path)))
    return {(lookup_key(part), name): value for (part, name), (value,) in found.items()}


@pytest.fixture
def read(tmp_path):
    def read(*lines, title="Linear guides"):
        return single(written(tmp_path / "guides.csv", "\n".join([title, "", *lines])))

    return read


@pytest.fixture
def read_pages(tmp_path):
    def read_pages(*pages):
        sheet = Sheet(path := tmp_path / "guides.pdf")
        for at, (note, *lines) in enumerate(pages):
            if at:
                sheet.next_page()
            sheet.text(40, 40, "Linear guides", 9)
            sheet.text(40, 70, note, 9)
            sheet.table([line.split(",") for line in lines], 40, 85)
        sheet.save()
        return single(path)

    return read_pages


def beside(rows, *cells):
    return [f"{row},{more}" for row, more in zip(rows, cells, strict=True)]


def test_each_table_has_the_unit_of_its_own_caption(read_pages):
    header = f"{ENVELOPE},Dynamic load,Static load"
    found = read_pages(
        ("Load ratings (kN)", header, *ROWS),
        ("Load ratings (N)", header, "QM9S,10,20,29,1860,2550", "QM12S,13,27,35,2840,3920"),
    )
    assert (found["QZ15S", "static_load_down"], found["QM9S", "static_load_down"]) == (15200, 2550)


@pytest.mark.parametrize("note", ["The ratings are based on 100 km.", "The dynamic rating is C100R; C50R = 1.23 C100R"])
def test_each_table_has_the_travel_of_its_own_notes(read_pages, note):
    header = f"{ENVELOPE},C kN,C0 kN"
    found = read_pages(
        ("The ratings are based on 50 km.", header, *ROWS), (note, header, *(row.replace("QZ", "QR") for row in ROWS))
    )
    dynamic = {slot for slot in found if slot[0].endswith("15S") and "dynamic" in slot[1]}
    assert dynamic == {("QZ15S", "dynamic_load_50km"), ("QR15S", "dynamic_load_100km")}


def test_each_row_has_its_own_travel(read):
    found = read(f"{HEADER},Rating basis (km)", *beside(ROWS, 50, 100, ""))
    assert {slot: value for slot, value in found.items() if "dynamic" in slot[1]} == {
        ("QZ15S", "dynamic_load_50km"): 9100,
        ("QZ20S", "dynamic_load_100km"): 16400,
        ("QZ25S", "dynamic_load_50km"): 22000,
    }


@pytest.mark.parametrize(
    "lines",
    [
        ["Load ratings in kN", "", f"{ENVELOPE},C,C0", *ROWS],
        [f"{ENVELOPE},Dynamic load,Static load,Unit", *beside(SIZES, "9100,15200,N", "16.4,26.8,kN", "22,38,kN")],
        [f"{ENVELOPE},Dynamic load,Static load", *beside(SIZES, "9100 N,15200 N", "16.4 kN,26.8 kN", "22 kN,38 kN")],
        [f"{ENVELOPE},Dynamic load ×10 N,C0 (×10 N)", *beside(SIZES, "910,1520", "1640,2680", "2200,3800")],
        [f"{ENVELOPE},Dynamic load 10³ N,Static load 10³ N", *ROWS],
        ["part_number,h_mm,w_mm,l_mm,c_dyn_kn,c0_kn", *ROWS],
        [HEADER.replace("W (mm)", "B (mm)"), *ROWS],
        ["Model,Mounting dimensions,,,Ratings,", ",H,W,L,C (kN),C0 (kN)", *ROWS],
        [HEADER.replace("Model", "Model,"), *(f"{row[:4]},{row[4:]}" for row in ROWS)],
        [HEADER.replace("Model", "Model,THK model"), *(row.replace(",", f",HS{row[2:4]}A,", 1) for row in ROWS)],
        [f"{HEADER},Stroke (mm)", *beside(ROWS, 500, 500, 500)],
        [f"{HEADER},Static load of 2 blocks (kN),Weight of set (kg)", *beside(ROWS, "30,0.3", "53,0.7", "76,1.1")],
        [HEADER, *ROWS, "QZR15,15,15,1000,-,-"],
        [f"{HEADER},Kind", *beside(ROWS, "block", "block", "block"), "SB20,41,54,50,0.9,1.4,ball bushing"],
    ],
)
def test_a_sheet_gives_what_the_plain_one_gives(read, lines):
    assert read(*lines) == read(HEADER, *ROWS)


def test_a_multiplier_without_a_name_is_not_dropped(read):
    found = read(f"{ENVELOPE},Dynamic load ×100 N,C0 (kN)", *beside(SIZES, "9100,15.2", "16400,26.8", "22000,38"))
    assert not any("dynamic" in name for _, name in found)


@pytest.mark.parametrize(
    ("headings", "cells", "wanted"),
    [
        ('"MA, MB (Nm)"', (80, 185, 300), {"static_moment_pitch": 80, "static_moment_yaw": 80}),
        ("MR (kg-m)", (10, 24, 41), {"static_moment_roll": 98.0665}),
        ("C 100 (kN)", (7.2, 13, 17.5), {"dynamic_load_100km": 7200}),
        ("Block (kg)", (0.17, 0.37, 0.55), {"mass": 0.17}),
        ("Net weight (kg),Gross weight (kg)", ("0.17,0.18", "0.37,0.39", "0.55,0.58"), {"mass": 0.17}),
        ("Weight steel (kg),Weight resin (kg)", ("0.17,0.16", "0.37,0.35", "0.55,0.52"), {"mass": None}),
        # The pitch and the yaw keep their ratio, whatever the symbols say.
        ("MA (Nm),MB (Nm),MC (Nm)", ("104,80,67", "244,185,155", "410,300,252"), {"static_moment_roll": 104}),
    ],
)
def test_a_further_column(read, headings, cells, wanted):
    found = read(f"{HEADER},{headings}", *beside(ROWS, *cells))
    assert {name: found.get(("QZ15S", name)) for name in wanted} == wanted


def test_counts_of_carriages_under_the_moments(read):
    found = read(
        f"{HEADER},Static moment Nm,,,,",
        ",,,,,,MP,,MY,,MR",
        ",,,,,,Single,Two blocks,Single,Two blocks,Single",
        *beside(ROWS, "80,430,67,360,104", "185,990,155,830,244", "300,1600,252,1350,410"),
    )
    assert [found["QZ15S", f"static_moment_{name}"] for name in ("yaw", "yaw_pair", "roll")] == [67, 360, 104]


@pytest.mark.parametrize(("number", "parts"), [("QZ15CA/CC", 2), ("QZ15CA(CC)", 2), ("QZ15CA/E", 1)])
def test_several_endings_for_one_number(read, number, parts):
    assert len({part for part, _ in read(HEADER, ROWS[0].replace("QZ15S", number))}) == parts


def test_a_convention_does_not_take_a_narrower_column_than_w_for_the_width(read):
    found = read(
        "Model,H,W,L1,B,C,C (kN),C0 (kN),MR (Nm)",
        "QZ15S,24,47,39,38,30,9.1,15.2,104",
        "QZ20S,30,63,51,53,40,16.4,26.8,244",
    )
    assert (found["QZ15S", "width"], found.get(("QZ15S", "length"))) == (47, None)


def test_the_length_with_the_nipple_is_not_the_length(read):
    found = read(
        "Model,H,W2,W3,L1,L2,L3,L4,C (kN),C0 (kN)",
        "QZ15S,24,47,38,66,30,44,69,9.1,15.2",
        "QZ20S,30,63,53,83,40,56,94,16.4,26.8",
    )
    assert found["QZ15S", "length"] == 66


@pytest.mark.parametrize(
    ("title", "lines", "cause"),
    [
        ("Ball splines", [f"{HEADER},MA (Nm)", *beside(ROWS, 80, 185, 300)], "ball splines"),
        ("Tables", [f"{HEADER},Stroke (mm),MA (Nm)", *beside(ROWS, "12,80", "18,185", "25,300")], "limited stroke"),
        ("Linear guides", [HEADER, "SB16,33,45,45,0.77,1.17", "SB20,39,48,50,0.86,1.37"], "bushings"),
        ("Units", [HEADER, "SY20,64,97,102,22.7,12.5", "SY25,70,100,106,24,13.8"], "rotary bearings"),
        ("Linear guides", ["Model,H,L,C (N),C0 (N)", "QZ15S,24,56,9.1,15.2"], "unit may be misprinted"),
        ("Linear guides", [f"{HEADER},Caged C0 (kN),Caged C (kN)", f"{ROWS[0]},14.6,8.8"], "but so may"),
    ],
)
def test_what_is_refused(read, title, lines, cause):
    with pytest.raises(InputError, match=cause):
        read(*lines, title=title)
