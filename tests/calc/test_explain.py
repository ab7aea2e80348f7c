import math

import numpy as np
import pytest

from calc.bulk.explanations import explanations_of, sheets_of
from calc.bulk.results import Wording, check_designs
from calc.loads.columns import arrays_of
from calc.sheets.tracing import explain
from schemas.results import RESULT_NUMBERS
from tests.calc.catalog import PAIR, PARTS, TABLE, altered, designs
from tests.calc.random_designs import with_everything
from tests.calc.scalar_rolling import RELIABILITY, SEALS

FUNCTIONS = {
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "drag": lambda size: np.interp(size, *zip(*SEALS["ball"], strict=True)),
    "table": lambda percent: np.interp(percent, *zip(*RELIABILITY, strict=True)),
}


def calculate(formula, values):
    """What an engineer's calculator makes of a line of the sheet."""
    return eval(formula.replace("^", "**"), FUNCTIONS, values)


@pytest.fixture(scope="module")
def rows_and_sheets():
    frame = with_everything(60, seed=1)
    rows = check_designs(frame, PARTS, Wording.FULL)
    pairs, numbers = arrays_of(frame.loc[rows["design_row"]]), rows["part_number"].tolist()
    sheets = dict(sheets_of(pairs, numbers, PARTS, explanations_of(pairs, numbers, PARTS, Wording.FULL)[0]))
    return [(row, sheets[row.Index]) for row in rows.itertuples()]


def test_a_sheet_agrees_with_its_result_row(rows_and_sheets):
    for row, sheet in rows_and_sheets:
        assert (sheet.verdict, sheet.reason) == (row.verdict, row.reason)
        assert [check.name for check in sheet.checks if check.is_governing] == [row.governing_check]
        np.testing.assert_array_equal(
            np.array(list(sheet.results.values()), dtype=float), [getattr(row, name) for name in RESULT_NUMBERS]
        )


def test_every_formula_gives_its_result_from_the_lines_above_it(rows_and_sheets):
    for _, sheet in rows_and_sheets:
        values = {given.symbol: given.value for given in sheet.givens}
        lines = [(step.symbol, step.term) for step in sheet.steps + sheet.tolerances]
        lines += [("", side) for check in sheet.checks for side in (check.demand, check.limit) if side]
        for symbol, term in lines:
            if term.value is not None and "?" not in term.with_numbers:
                assert calculate(term.formula, values) == pytest.approx(term.value), term
                assert calculate(term.with_numbers, {}) == pytest.approx(term.value, rel=1e-3, abs=0.05), term
            values[symbol] = term.value


def test_a_sheet_shows_its_own_mounting_and_where_each_figure_is_printed():
    sheet = explain(designs(PAIR | {"load_n": 900, "load_along_mm": 50}), "TW-01-20", PARTS)
    steps = {step.symbol: step.term for step in sheet.steps}
    assert (steps["K4"].formula, steps["K4"].with_numbers, steps["K4"].value) == ("abs(sx) / wx", "abs(50) / 200", 0.25)
    assert "Fa_h" in steps
    assert not {"Fa_l", "Fa_v"} & set(steps)
    places = {given.name: given.figure.place for given in sheet.givens if given.part_number}
    assert (places["const_Y0"], places["length"]) == ("TW-01-20 table", "DE page 7")
    assert "const_Lx" not in places


def test_a_sheet_gives_the_mounting_tolerances_that_are_printed():
    sheet = explain(designs(TABLE), "TEST-ALU", PARTS)
    assert {step.symbol: step.term.value for step in sheet.tolerances} == {
        "h_l": pytest.approx(0.12),
        "P_max": 0.031,
    }
    assert explain(designs({}), "TEST-ALU", PARTS).tolerances == ()


def test_a_sheet_is_for_one_design_and_a_carriage():
    with pytest.raises(ValueError, match="one design"):
        explain(designs({}, {}), "TW-01-20", PARTS)
    with pytest.raises(ValueError, match="not a carriage"):
        explain(designs({}), "TS-01-20", PARTS)


def test_a_phase_without_load_adds_no_term_whatever_is_traced_beside_it():
    axis = {"load_n": 50, "load_above_mm": 10, "stroke_mm": 1000, "speed_m_s": 1, "acceleration_m_s2": 5, "life_km": 9}
    frame = designs(axis, axis | {"load_along_mm": 5})
    for carriage in (part for part in PARTS.values() if part.kind == "carriage"):
        alone = explain(frame.iloc[:1], carriage.part_number, PARTS)
        assert dict(sheets_of(arrays_of(frame), [carriage.part_number] * 2, PARTS, [alone.reason] * 2))[0] == alone


@pytest.mark.parametrize(
    ("design", "is_unlimited"), [({}, True), ({"max_drive_force_n": 50}, False), ({"drive": "manual"}, False)]
)
def test_a_sheet_says_that_the_push_has_no_limit_only_where_it_has_none(design, is_unlimited):
    assumed = explain(designs(design), "TEST-BALL", PARTS).assumed
    assert any("no limit on the push" in sentence for sentence in assumed) == is_unlimited


def test_a_sheet_works_out_the_roll_once_however_the_table_speeds_up_and_brakes():
    motion = {"stroke_mm": 1000, "speed_m_s": 1, "acceleration_m_s2": 5}
    close = {"carriages_per_rail": 2, "carriage_spacing_mm": 70, "load_above_mm": 40, "load_along_mm": 30}
    steps = explain(designs({"mounting": "lateral", "load_n": 200, **motion, **close}), "TEST-BALL", PARTS).steps
    symbols = [step.symbol for step in steps]

    assert [each for each in symbols if "roll" in each and each[0] in "MT"] == [
        "Mroll",
        "Troll",
        "Mroll_deep",
        "Troll_deep",
    ]
    assert {"Fpitch_1_close", "Fpitch_3_close"} <= set(symbols)


def test_no_two_steps_for_close_carriages_have_one_title_and_the_sheet_says_what_their_loads_count():
    close = {"carriages_per_rail": 2, "carriage_spacing_mm": 70, "load_along_mm": 90}
    parts = altered("TEST-PRELOADED", static_load_up=None)
    sheet = explain(designs({"mounting": "overhead", **close}), "TEST-PRELOADED", parts)
    titles = [step.meaning for step in sheet.steps]

    assert {"Pup", "Pup_close"} <= {step.symbol for step in sheet.steps}
    assert len(set(titles)) == len(titles)
    assert any("a shorter spacing and a contact factor" in sentence for sentence in sheet.assumed)


def test_on_a_moving_base_no_step_names_one_direction_and_is_worked_out_for_another():
    motion = {"stroke_mm": 300, "speed_m_s": 0.5, "acceleration_m_s2": 3, "base_acceleration_above_m_s2": 6}
    steps = explain(designs({"mounting": "overhead", "load_above_mm": 60, **motion}), "TEST-PRELOADED", PARTS).steps
    wearing = [step for step in steps if step.symbol.startswith("Feff_A_1")]

    assert "P_A_1b" in wearing[0].term.formula
    assert not any("toward" in step.meaning for step in wearing)
