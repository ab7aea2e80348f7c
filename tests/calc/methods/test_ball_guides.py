import math

import pandas as pd
import pytest

from calc.bulk.results import check_designs
from schemas.columns import WAIVED
from schemas.designs import with_defaults
from tests.calc.catalog import PAIR, PARTS, TABLE, altered, result


def test_moments_on_one_carriage_become_load():
    # 1000 N + 20000 N · (10 N·m / 200 N·m + 8 N·m / 160 N·m) = 3000 N
    row = result("TEST-BALL", load_n=1000, load_across_mm=10, load_along_mm=8)
    assert (row.static_safety, row.life_km) == pytest.approx((20 / 3, 100 * (10 / 3 / 1.5) ** 3))


def test_both_bases_give_one_life_and_one_range():
    on_100, on_50 = (result(number, load_n=4000, life_km=WAIVED) for number in ("TEST-BALL", "TEST-BALL-50"))
    assert on_50.life_km == pytest.approx(on_100.life_km, rel=1e-3)
    assert on_50.utilisation == pytest.approx(on_100.utilisation) == 0.8


def test_a_printed_side_rating_is_used():
    row = result("TEST-BALL-50", mounting="lateral", load_n=9000, moving=False)
    assert (row.verdict, row.utilisation) == ("fail", pytest.approx(9 / 8))
    assert "rating is printed" not in row.reason


def test_a_printed_lifting_rating_is_used():
    # The overhang presses one carriage with 5.5 times the load, and lifts the other with 4.5 times.
    row = result("TEST-BALL-50", **PAIR, load_n=1000, load_along_mm=1000, moving=False)
    assert row.static_safety == pytest.approx(10_000 / 4500)


@pytest.mark.parametrize(
    ("design", "verdict"),
    [({"moving": False}, "pass"), ({}, "conditional"), ({"life_km": 100}, "unknown"), ({"life_km": 150}, "fail")],
)
def test_past_half_the_dynamic_rating_no_life_is_given(design, verdict):
    row = result("TEST-BALL", load_n=6000, **design)
    assert row.verdict == verdict
    assert math.isnan(row.life_km)


def test_a_missing_dynamic_rating_is_sized_from_the_life():
    row = result("TEST-BALL", altered("TEST-BALL", dynamic_load_100km=None), load_n=1000, life_km=6400)
    assert (row.verdict, row.required_rating) == ("unknown", pytest.approx(1.5 * 4000))


def test_a_missing_moment_rating_matters_only_under_that_moment():
    assert result("TEST-BALL-50", **PAIR, load_along_mm=50).verdict == "pass"
    row = result("TEST-BALL-50", load_along_mm=50)
    assert (row.verdict, row.governing_check, row.required_rating) == ("unknown", "static_moment_pitch", 5)
    assert result("TEST-BALL-50", load_n=30_000, load_along_mm=50).verdict == "fail"


def test_an_unloaded_carriage_passes_with_no_infinite_number():
    row = result("TEST-BALL", mounting="vertical", life_km=1e6)
    assert (row.verdict, row.utilisation) == ("pass", 0)
    assert math.isnan(row.life_km)


def test_a_lift_with_no_stated_offset_does_not_pass_on_carrying_nothing():
    row = result("TEST-BALL", mounting="vertical", load_n=50_000, drive="ball_screw")
    assert (row.verdict, row.governing_check) == ("unknown", "load_position")
    stated = {"load_above_mm": 40, "drive_above_mm": 40}
    assert result("TEST-BALL", mounting="vertical", load_n=5000, drive="ball_screw", **stated).verdict == "pass"


def test_automotion_step_by_step():
    # At 1 g the inertia is 200 N. Roll is 200 · 0.02 = 4 N·m, pitch 200 · (0.03 + 0.05) = 16, yaw 200 · 0.02 = 4.
    row = result(
        "TEST-ALU",
        load_n=200,
        load_along_mm=30,
        load_across_mm=20,
        load_above_mm=50,
        acceleration_m_s2=9.80665,
        drive="ball_screw",
    )
    combined = 1.5 * (200 + 10_000 * 4 / 100 + 10_000 * 16 / 80 + 10_000 * 4 / 80)
    assert (row.verdict, row.governing_check) == ("fail", "combined_load")
    assert (row.demand, row.limit) == pytest.approx((combined, 0.4 * 10_000))
    assert math.isnan(row.life_km)


def test_automotion_turns_moments_into_forces_on_four_carriages():
    # 1000 / 4 + 1000 · 40 / (2 · 200) + 1000 · 90 / (2 · 300) = 500 N, and a belt doubles it.
    row = result("TEST-ALU", **TABLE, load_n=1000, load_along_mm=40, load_across_mm=90, drive="belt")
    assert row.verdict == "pass"
    assert (row.demand, row.utilisation, row.life_km) == pytest.approx((1000, 0.25, 100_000))


@pytest.mark.parametrize(
    ("environment", "verdict", "factor"), [("clean", "pass", 6), ("very_dirty", "conditional", 9), ("dusty", "fail", 6)]
)
def test_automotion_takes_the_larger_operating_factor(environment, verdict, factor):
    row = result("TEST-ALU", drive="pneumatic", environment=environment)
    assert (row.verdict, row.load_utilisation) == (verdict, pytest.approx(factor * 100 / 4000))


def test_automotion_without_ratings_says_which_it_would_need():
    row = result("L1018-20", load_n=400, load_across_mm=10, drive="belt", life_km=WAIVED)
    assert (row.verdict, row.required_rating) == ("unknown", pytest.approx(2000))
    assert "Missing for L1018-20: dynamic rating for 100 km, dynamic roll rating." in row.reason
    assert "dynamic rating for 100 km of 2000 N, dynamic roll rating of 20 N·m" in row.reason


@pytest.mark.parametrize("design", [{"speed_m_s": 2.1}, {"acceleration_m_s2": 31}, {"temperature_c": -1}])
def test_automotion_without_ratings_still_fails_by_its_limits(design):
    assert result("L1018-20", **design).verdict == "fail"


@pytest.mark.parametrize(("load", "verdict"), [(3000, "pass"), (5000, "conditional")])
def test_a_pass_does_not_rest_on_what_is_not_printed(load, verdict):
    """At worst, 5000 N use most of a side rating of 7 kN, and 150 of the 200 N·m of roll from a depth of 30 mm."""
    frame = with_defaults(pd.DataFrame([{"mounting": "lateral", "load_n": load, "moving": False}]))
    (found,) = check_designs(frame, {"TEST-BALL": PARTS["TEST-BALL"]}).itertuples()
    assert (found.verdict, found.static_safety) == (verdict, pytest.approx(20_000 / load))


def test_the_rating_that_automotion_would_need_allows_for_the_assumed_life():
    # A belt doubles the load, and 10,000 km are 100 times the rated travel.
    assert result("L1018-20", load_n=400, drive="belt").required_rating == pytest.approx(800 * 100 ** (1 / 3))
