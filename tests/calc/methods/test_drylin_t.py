import math

import pytest

from schemas.units import GRAVITY
from tests.calc.catalog import PAIR, TABLE, altered, result


def forces(row):
    return row.drive_force_n, row.bearing_load_y_n, row.bearing_load_z_n


@pytest.mark.parametrize(
    ("design", "expected"),
    [
        # The drive in the bearing's plane has no lever: friction alone, and half the load on an element.
        ({"drive_above_mm": -15}, (200, 500, 0)),
        ({"moving": False}, (0, 500, 0)),
        # K6 = 46 / 23 = 2: Fa = 5 · 0.2 Fs, Fy = 2 Fs / 2, Fz = Fs / 2.
        (PAIR | {"mounting": "lateral", "load_above_mm": 31, "drive_above_mm": -15}, (1000, 1000, 500)),
        # K2 = 0.5: Fa = (1 + 0.4 · 0.5) Fs, Fy = 0.5 Fs · 2 / 4.
        (PAIR | {"mounting": "vertical", "load_above_mm": 85, "drive_above_mm": -15}, (1200, 250, 0)),
        # A centred drive is 150 from the fixed rail: K3 = 0.75, Fa = 0.2 Fs / 0.7, Fz = 0.75 Fa.
        (TABLE | {"drive_above_mm": -15}, (2000 / 7, 250, 1500 / 7)),
    ],
)
def test_forces_that_can_be_checked_by_hand(design, expected):
    row = result("TW-01-20", load_n=1000, **design)
    assert row.verdict == "pass"
    assert forces(row) == pytest.approx(expected)


def test_inertia_adds_the_vertical_forces_of_mass_times_acceleration():
    design = PAIR | {"load_above_mm": 60, "load_across_mm": 10, "drive_across_mm": -20}
    steady = result("TW-01-20", load_n=10 * GRAVITY, **design)
    inertia = result("TW-01-20", load_n=10 * 4, mounting="vertical", **design)
    both = result("TW-01-20", load_n=10 * GRAVITY, acceleration_m_s2=4, **design)
    assert both.verdict == "pass"
    assert forces(both) == pytest.approx([a + b for a, b in zip(forces(steady), forces(inertia), strict=True)])


def test_the_safety_factor_raises_the_demand_and_not_the_reported_force():
    row = result("TW-01-20", load_n=4000, moving=False, safety_factor=2)
    assert (row.verdict, row.bearing_load_y_n, row.demand, row.limit) == ("fail", 2000, 4000, 3700)


@pytest.mark.parametrize(
    ("design", "check"),
    [
        ({"load_above_mm": 55}, "load_distance"),
        ({"load_above_mm": -85}, "load_distance"),
        (PAIR | {"drive_across_mm": -385}, "drive_distance"),
    ],
)
def test_at_twice_the_bearing_length_the_guide_binds_and_has_no_forces(design, check):
    row = result("TW-01-20", **design)
    assert (row.verdict, row.governing_check) == ("fail", check)
    assert "binds" in row.reason
    assert all(map(math.isnan, forces(row)))


def test_a_single_carriage_binds_at_five_bearing_widths():
    row = result("TW-01-20", altered("TW-01-20", const_Zm=8), load_across_mm=40)
    assert (row.verdict, row.governing_check) == ("fail", "load_overhang")


@pytest.mark.parametrize("friction", [0.5, 0.8])
def test_a_denominator_at_or_below_zero_binds(friction):
    row = result("TW-01-20", altered("TW-01-20", friction_moving=friction), **PAIR, drive_above_mm=185)
    assert (row.verdict, row.governing_check) == ("fail", "self_locking")
    assert math.isnan(row.drive_force_n)


def test_the_static_pitch_rating_fails_what_the_procedure_allows():
    row = result("TW-01-20", load_n=460, load_along_mm=100, moving=False)
    assert row.bearing_load_y_n < 3700
    assert (row.verdict, row.governing_check, row.demand, row.unit) == ("fail", "static_moment_pitch", 46, "N*m")


def test_inherited_constants_are_named():
    row = result("TW-01-20-HKA")
    assert row.verdict == "pass"
    assert "Inherited from TW-01-20: bearing depth, bearing length, bearing width, load limit" in row.reason


def test_the_hand_clamp_carriage_fails_upright():
    row = result("TW-01-20-HKA", mounting="vertical")
    assert (row.verdict, row.governing_check) == ("fail", "mounting")


@pytest.mark.parametrize(
    ("design", "verdict", "check"),
    [
        ({}, "conditional", "procedure"),
        ({"load_n": 961}, "fail", "static_load_down"),
        ({"load_n": 10, "load_above_mm": 68}, "fail", "load_distance"),
    ],
)
def test_a_miniature_carriage_is_conditional_at_best(design, verdict, check):
    row = result("TW-04-12", **design)
    assert (row.verdict, row.governing_check) == (verdict, check)
    assert math.isnan(row.drive_force_n)


def test_an_unrated_carriage_is_unknown_and_says_what_it_would_need():
    row = result("TW-03-25", load_n=400, load_across_mm=10, safety_factor=1.5)
    assert (row.verdict, row.required_rating, row.unit) == ("unknown", 600, "N")
    assert "Missing for TW-03-25: static rating, roll rating." in row.reason
    assert "static rating of 600 N, roll rating of 6 N·m" in row.reason


def test_an_unrated_carriage_is_unknown_even_under_no_load():
    assert result("TW-03-25", mounting="vertical").verdict == "unknown"


def test_a_plain_bearing_has_no_life():
    row = result("TW-01-20", life_km=1000)
    assert (row.verdict, row.governing_check) == ("unknown", "life")


@pytest.mark.parametrize(("speed", "verdict"), [(0, "pass"), (1, "conditional"), (15, "conditional"), (15.1, "fail")])
def test_a_speed_without_the_curve(speed, verdict):
    assert result("TW-01-20", speed_m_s=speed).verdict == verdict


@pytest.mark.parametrize(
    ("speed", "bearing_load", "verdict"),
    [
        (1, 1000, "pass"),
        (1, 1001, "fail"),
        (2, 250, "pass"),
        (2, 600, "conditional"),
        (2, 1001, "fail"),
        (0.1, 2000, "pass"),
        (0.1, 2500, "conditional"),
        (6, 10, "conditional"),
        (6, 300, "fail"),
    ],
)
def test_a_loaded_curve_decides_only_what_its_points_settle(speed, bearing_load, verdict):
    row = result("TEST-CURVE", speed_m_s=speed, load_n=2 * bearing_load, drive_above_mm=-15)
    assert (row.verdict, row.bearing_load_y_n) == (verdict, bearing_load)
