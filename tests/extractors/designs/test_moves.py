"""Moves, and the columns that a user's file may have had before they were ours."""

import pandas as pd
import pytest

from extractors.designs import DesignFile, design_from_flags, designs_from_frame
from schemas.columns import WAIVED
from schemas.errors import InputError
from schemas.moves import MOVES
from tests.support import written

DESIGNS = "design,mounting,mass_kg,speed_m_s,stroke_mm,moving,life_h\nA,horizontal,5,{}\nB,horizontal,5\n"
HEADER = "design,name,distance_mm,repeat\n"
INDEXER = HEADER + "A,step,100,5\nA,home,-500,\n"


@pytest.fixture
def read(tmp_path):
    def batch(moves=None, design="", loads=None, designs=None):
        tables = {
            name: written(tmp_path / f"{name}.csv", text) for name, text in (("moves", moves), ("loads", loads)) if text
        }
        file = DesignFile(written(tmp_path / "d.csv", designs or DESIGNS.format(design)), **tables)
        (found,) = file
        return found, file.warnings

    return batch


def test_moves_are_read_in_any_units_and_a_blank_stroke_is_their_span(read):
    (valid, _), warnings = read("Design;Name;Distance (in);Dwell (ms);Speed\na;in;2;500;6 m/min\nA;;-2;;\n")
    going, coming = valid.loc[1, MOVES]
    assert (going.distance_mm, going.dwell_s, going.speed_m_s, going.name) == (50.8, 0.5, pytest.approx(0.1), "in")
    assert (coming.repeat, valid.loc[1, "stroke_mm"], valid.loc[2, MOVES], warnings) == (1, 50.8, (), [])


@pytest.mark.parametrize(
    ("moves", "design", "reason"),
    [
        (HEADER + "A,step,100,5\nA,home,-100,\n", "", "row 2: its moves end 400 mm out from where they began"),
        (INDEXER, ",400", "its moves span 500 mm, which is more than its stroke of 400 mm"),
        (INDEXER, ",,no", "it has moves, but says that it is not moving"),
        (INDEXER, ",,,9000", "its life in hours needs the cycles per minute, or a speed for each move"),
        (INDEXER.replace("home", " Back"), "", "a move in moves.csv, row 3, column 'name': must not be one of always"),
        (INDEXER.replace(",5\n", ",2.5\n"), "", "row 2, column 'repeat': must be a whole number"),
        (INDEXER + "A,wait,0,\n", "", "a wait is the dwell of the move before it"),
        (INDEXER + "A,lost,,\n", "", "row 4, column 'distance_mm': is required"),
    ],
)
def test_moves_that_cannot_be_made_leave_their_design_invalid(read, moves, design, reason):
    (valid, invalid), _ = read(moves, design)
    assert list(valid["design"]) == ["B"]
    assert reason in invalid.loc[1, "reason"]


def test_a_life_in_hours_needs_no_cycles_where_the_moves_have_speeds(read):
    assert read(INDEXER, "0.5,,,9000")[0].invalid.empty


def test_a_load_may_name_a_move_of_its_own_design_only(read):
    (valid, invalid), _ = read(INDEXER, loads="design,mass_kg,during\nA,1,STEP\nA,1,Rest\nB,1,step\n")
    assert [load.during for load in valid.loc[1, "further_loads"]] == ["STEP", "rest"]
    assert "loads.csv, row 4, column 'during': 'step' is not one of always, out, back, rest" in invalid.loc[2, "reason"]
    (_, invalid), _ = read(INDEXER, loads="design,mass_kg,during\nA,1,stpe\n")
    assert invalid.loc[1, "reason"].endswith("Did you mean step or rest?")


def test_a_move_of_no_design_refuses_the_run(read):
    with pytest.raises(InputError, match="each move must belong to one design"):
        read(INDEXER + "C,step,1,\n")


def test_moves_come_from_a_sheet_a_frame_and_flags_alike(tmp_path):
    design = pd.DataFrame([{"design": "1", "mounting": "vertical", "load_n": 5}])
    moves = pd.DataFrame({"design": ["1", "1"], "distance_mm": [100, -200], "repeat": [2, 1], "speed_m_s": [1, 2]})
    with pd.ExcelWriter(tmp_path / "d.xlsx") as book:
        moves.to_excel(book, sheet_name="Moves", index=False)
        design.to_excel(book, sheet_name="Axes", index=False)
    texts = ["distance=100, repeat=2, speed=1", "distance=-20 cm, speed=2"]
    batches = [
        *DesignFile(tmp_path / "d.xlsx"),
        designs_from_frame(design, "it", moves=moves)[0],
        design_from_flags({"mounting": "vertical", "load": "5"}, moves=texts),
    ]
    assert [[(*move[:2], move.repeat) for move in valid.loc[1, MOVES]] for valid, _ in batches] == [
        [(100, 1, 2), (-200, 2, 1)]
    ] * 3


@pytest.mark.parametrize(
    ("own", "why"),
    [
        ({"Name": "Lathe", "Speed": "slow", "To hall": 2}, "it has no header with design and distance_mm"),
        ({"Design": "A", "Distance (km)": 40}, "'km' is a distance"),
        ({"Design": "Lathe", "Distance": 40}, "it names none of the designs"),
    ],
)
def test_a_users_own_sheet_named_moves_is_passed_over(tmp_path, own, why):
    with pd.ExcelWriter(tmp_path / "d.xlsx") as book:
        pd.DataFrame([own]).to_excel(book, sheet_name="Moves", index=False)
        pd.DataFrame([{"design": "A", "mounting": "vertical", "load_n": 5}]).to_excel(book, index=False)
    file = DesignFile(tmp_path / "d.xlsx")
    assert len(next(iter(file)).valid) == 1
    assert [why in warning for warning in file.warnings] == [True]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Accuracy (um)", "5"),
        ("accuracy", "±0.01"),
        ("Duty", "S1"),
        ("Duty", "night shift"),
        ("Accuracy", "as high as possible"),
        ("Duty (%)", "40"),
        ("Preload (N)", "200"),
        ("Min size", "M8"),
        ("Preloaded", "yes"),
        ("Max deflection (%)", "1"),
    ],
)
def test_a_users_own_column_with_one_of_our_names_is_ignored_with_a_warning(read, header, cell):
    text = f"mounting,mass_kg,{header}\nvertical,5,{cell}\nvertical,6,\n"
    (valid, _), (warning,) = read(designs=text)
    assert (len(valid), f"'{header}'" in warning, "not checked" in warning) == (2, True, True)
    assert designs_from_frame(pd.DataFrame([{"mounting": "vertical", "mass_kg": 5, header: cell}]), "it")[1] == [
        warning
    ]


@pytest.mark.parametrize("cells", [("heavy", "S1"), ("", "hevy"), ("", "heavy cutting")])
def test_a_column_that_holds_anything_of_ours_is_ours(read, cells):
    (_, invalid), warnings = read(designs="mounting,mass_kg,duty\n" + "".join(f"vertical,5,{cell}\n" for cell in cells))
    assert (list(invalid.index), warnings) == ([2], [])


def test_a_header_as_the_template_writes_it_is_ours_whatever_it_holds(read):
    (_, invalid), warnings = read(designs="mounting,mass_kg,max_deflection_um\nvertical,5,<5\n")
    assert ("'<5' is not a number" in invalid.loc[1, "reason"], warnings) == (True, [])


def test_an_option_and_a_misspelt_header_are_never_taken_for_the_users_own(read):
    with pytest.raises(InputError, match="--duty: 'S1' is not one of"):
        design_from_flags({"mounting": "vertical", "load": "5", "duty": "S1"})
    with pytest.raises(InputError, match="Did you mean max_deflection_um"):
        read(designs="mounting,mass_kg,max_deflecton_um\nvertical,5,5\n")


def test_a_deflection_takes_any_length_and_a_life_may_be_none_but_not_zero(read):
    (valid, invalid), _ = read(
        designs="mounting,mass_kg,Max deflection (mm),Life\nvertical,5,0.02,None\nvertical,5,,0 km\n"
    )
    assert (valid.loc[1, "max_deflection_um"], valid.loc[1, "life_km"], list(invalid.index)) == (20, WAIVED, [2])
