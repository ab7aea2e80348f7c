"""The checks that all carriages share."""

import pytest

from schemas.parts import Figure, Rival
from tests.calc.catalog import PAIR, PARTS, TABLE, altered, part, result


@pytest.mark.parametrize(
    ("holds", "fails", "check"),
    [
        ({"rail_length_mm": 3000}, {"rail_length_mm": 3001}, "rail_length"),
        (PAIR | {"stroke_mm": 2670}, {"stroke_mm": 2721}, "rail_length"),
        (PAIR | {"carriage_spacing_mm": 2920}, {"carriage_spacing_mm": 2921}, "rail_length"),
        (PAIR | {"rail_length_mm": 1000, "stroke_mm": 700, "overtravel_mm": 10}, {"stroke_mm": 701}, "stroke"),
        ({"rail_length_mm": 80}, {"rail_length_mm": 79}, "stroke"),
        (PAIR | {"carriage_spacing_mm": 80}, {"carriage_spacing_mm": 79}, "overlap_along"),
        (TABLE | {"rail_spacing_mm": 44}, {"rail_spacing_mm": 43}, "overlap_across"),
        ({"max_height_mm": 30}, {"max_height_mm": 29}, "height"),
        (TABLE | {"max_width_mm": 344}, {"max_width_mm": 343}, "width"),
        ({"speed_m_s": 5}, {"speed_m_s": 5.1}, "speed"),
        ({"acceleration_m_s2": 50}, {"acceleration_m_s2": 51}, "acceleration"),
        ({"temperature_c": 80}, {"temperature_c": 81}, "temperature_max"),
        ({"temperature_c": -20}, {"temperature_c": -21}, "temperature_min"),
        ({"load_n": 2500, "load_factor": 1, "life_km": 6400}, {"life_km": 6401}, "life"),
        ({"holding_force_n": 250}, {"safety_factor": 1.1}, "holding_force"),
    ],
)
def test_a_demand_holds_at_its_limit_and_fails_past_it(holds, fails, check):
    assert result("TEST-BALL", **holds).verdict == "pass"
    row = result("TEST-BALL", **holds | fails)
    assert (row.verdict, row.governing_check) == ("fail", check)


@pytest.mark.parametrize(
    ("figure", "design"),
    [
        ("length", PAIR),
        ("length", {"stroke_mm": 100}),
        ("width", TABLE),
        ("height", {"max_height_mm": 100}),
    ],
)
def test_a_missing_figure_is_unknown_only_where_the_design_needs_it(figure, design):
    parts = altered("TEST-BALL", **{figure: None})
    assert result("TEST-BALL", parts).verdict == "pass"
    row = result("TEST-BALL", parts, **design)
    assert row.verdict == "unknown"
    assert f"Missing for TEST-BALL: {figure}." in row.reason


@pytest.mark.parametrize(
    ("figure", "design"), [("max_speed", {"speed_m_s": 1}), ("temperature_min", {"temperature_c": 20})]
)
def test_a_plain_bearing_needs_its_limits_printed(figure, design):
    assert result("TW-01-20", altered("TW-01-20", **{figure: None}), **design).verdict == "unknown"


def test_a_rail_that_is_not_in_the_warehouse_is_named():
    row = result("TEST-BALL", {"TEST-BALL": PARTS["TEST-BALL"]}, rail_length_mm=500)
    assert row.verdict == "unknown"
    assert "TEST-RAIL is not in the warehouse" in row.reason


def test_every_condition_is_stated():
    row = result("TW-01-20", rail_length_mm=3800, speed_m_s=1)
    assert row.verdict == "conditional"
    assert "only on request (3800 mm needed, 4000 mm available)" in row.reason
    assert "load-speed diagram" in row.reason


def test_a_clamp_for_another_rail_does_not_count():
    row = result("TW-04-12", holding_force_n=50)
    assert (row.verdict, row.governing_check, row.required_rating) == ("unknown", "holding_force", 50)


def test_a_rival_figure_of_the_clamp_to_order_is_told_though_another_clamp_would_hold():
    spare = part("SPARE-CLAMP", "clamp", rail="TEST-RAIL", holding_force=240, length=24, width=50, height=33)
    parts = altered("TEST-CLAMP", holding_force=Figure(250, rivals=(Rival(150, "US page 3"),))) | {"SPARE-CLAMP": spare}
    reason = result("TEST-BALL", parts, holding_force_n=200).reason
    assert "TEST-CLAMP is also printed as 150 N (US page 3), which would make the verdict fail" in reason


def test_a_hand_clamp_without_a_rating_needs_a_separate_clamp():
    row = result("TW-01-20-HKA", holding_force_n=100)
    assert row.verdict == "conditional"
    assert all(words in row.reason for words in ("separate clamp", "TWBM-11-20", "up to 70 %"))


@pytest.mark.parametrize(("force", "verdict"), [(300, "conditional"), (301, "fail")])
def test_a_rated_hand_clamp_counts_with_what_creep_leaves(force, verdict):
    parts = altered("TW-01-20-HKA", {"TW-01-20-HKA": PARTS["TW-01-20-HKA"]}, holding_force=1000)
    assert result("TW-01-20-HKA", parts, holding_force_n=force).verdict == verdict
