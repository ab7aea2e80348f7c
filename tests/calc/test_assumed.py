"""What a silent design is held to, and passes that would not be earned."""

from dataclasses import replace

import numpy as np
import pytest

from calc.bulk.results import Wording, check_designs
from calc.sheets.tracing import explain
from schemas.columns import WAIVED
from schemas.loads import FURTHER_LOADS, FurtherLoad
from schemas.units import GRAVITY
from tests.calc.catalog import PAIR, PARTS, TABLE, altered, designs, result
from tests.calc.random_designs import with_everything

AT_REST = {"moving": False}


def further(**load):
    return {FURTHER_LOADS: (FurtherLoad(**load),)}


@pytest.mark.parametrize(
    ("design", "duty"),
    [
        ({"load_n": 20 * GRAVITY}, "light"),
        ({"load_n": 20.1 * GRAVITY}, "normal"),
        ({"load_n": 150} | further(weight_n=50), "normal"),
        (further(force_along_n=120, force_across_n=160), "light"),
        (further(force_along_n=121, force_across_n=160), "normal"),
        ({"load_factor": 3}, "light"),
        ({"load_n": 300, "load_factor": 2}, "normal"),
        ({"load_n": 300, "load_factor": 2.1}, "heavy"),
    ],
)
def test_a_blank_duty_follows_the_loads(design, duty):
    assert explain(designs(design), "TEST-BALL", PARTS).assumed_demands.startswith(f"{duty} duty; ")


@pytest.mark.parametrize(
    ("number", "design", "safety"),
    [
        ("TEST-BALL", {"duty": "light"}, 2),
        ("TEST-BALL", {}, 3),
        ("TEST-BALL", {"duty": "heavy"}, 5),
        ("TEST-ROLLER", {"duty": "light"}, 3),
        ("TEST-ROLLER", {}, 4),
        ("TEST-ROLLER", {"duty": "heavy"}, 6),
        ("TEST-PRELOADED", {"duty": "light", "mounting": "overhead"}, 5),
        # With no printed lifting rating, half of C0 must do.
        ("TEST-BALL", {"duty": "light", "mounting": "overhead"}, 10),
    ],
)
def test_the_static_safety_of_a_duty(number, design, safety):
    enough, short = (result(number, **AT_REST, **design, load_n=share * 20_000 / safety) for share in (1, 1.001))
    assert (enough.verdict, short.verdict, short.reservation) == ("pass", "conditional", "thin margin")
    assert result(number, **AT_REST, **design, load_n=1.001 * 20_000 / safety, min_static_safety=1.5).verdict == "pass"


@pytest.mark.parametrize(
    ("design", "km"),
    [
        ({}, 10_000),
        ({"drive": "manual", "max_drive_force_n": 500}, 1000),
        ({"stroke_mm": 500, "cycles_per_minute": 10}, 20_000 * 0.6),
        ({"stroke_mm": 500, "cycles_per_minute": 1}, 20_000 * 0.06),
    ],
)
def test_the_assumed_life(design, km):
    load = 10_000 / 1.5 / (km / 100) ** (1 / 3)
    enough, short = (result("TEST-BALL", **design, load_n=share * load) for share in (0.999, 1.001))
    assert (enough.verdict, short.verdict, short.governing_check) == ("pass", "conditional", "assumed_life")
    assert result("TEST-BALL", **design, load_n=1.001 * load, life_km=WAIVED).verdict == "pass"


def test_an_assumed_life_must_hold_at_the_worst_plausible_ratings():
    row = result("TEST-BALL", **TABLE, mounting="lateral", load_n=4000)
    assert (row.life_km > 10_000, row.verdict, row.governing_check) == (True, "conditional", "unprinted_life")


@pytest.mark.parametrize(
    ("number", "preload", "force"),
    [("TEST-PRELOADED", None, 150), ("TEST-PRELOADED", "medium", 800), ("TEST-BALL", "heavy", 0.12 * 12_600)],
)
def test_preload_shortens_the_life_and_leaves_the_static_safety(number, preload, force):
    row, effective = result(number, load_n=200, preload=preload), force * (1 + 300 / 2.8 / force) ** 1.5
    assert row.life_km == pytest.approx(50 * (12_600 / effective) ** 3, rel=1e-3)
    assert row.static_safety == pytest.approx(100)


def test_preload_meets_a_least_load_only_where_it_is_as_great():
    assert result("TEST-PRELOADED", load_n=10).governing_check == "least_load"
    assert result("TEST-PRELOADED", load_n=10, preload="medium").verdict == "pass"


def test_a_class_that_is_not_offered_fails_and_a_blank_takes_the_nearest():
    assert result("TEST-PRELOADED", preload="heavy").decided_by == "preload not offered"
    traits = {"preloads": "medium=A heavy=B", "accuracies": "normal=N"}
    parts = PARTS | {"TEST-PRELOADED": replace(PARTS["TEST-PRELOADED"], traits=traits)}
    assert result("TEST-PRELOADED", parts).life_km == result("TEST-PRELOADED", preload="medium").life_km
    assert result("TEST-PRELOADED", parts, accuracy="high").decided_by == "accuracy not offered"
    assert result("TW-01-20", preload="medium").verdict == result("TW-01-20", accuracy="high").verdict == "unknown"


def test_the_deflection_of_one_carriage_and_of_a_table():
    # 1000 N press it down by 5 µm. 100 N·m of pitch tilt it against 3 · 200 N/µm · (8 mm)², 100 mm from the load.
    row = result("TEST-PRELOADED", load_n=1000, load_along_mm=100, max_deflection_um=200)
    assert (row.deflection_um, row.decided_by) == (pytest.approx(5 + 100_000 / 38_400 * 100), "too soft")
    # Each carriage takes 250 N, and the front ones 250 N more, at 100 mm. The point is twice as far out.
    row = result("TEST-PRELOADED", **TABLE, load_n=1000, load_along_mm=100, point_along_mm=200, preload="medium")
    assert row.deflection_um == pytest.approx((250 + 2 * 250) / 350)


@pytest.mark.parametrize(("number", "preload"), [("TEST-BALL", None), ("TW-01-20", None), ("TEST-PRELOADED", "none")])
def test_a_limit_on_the_deflection_needs_a_stiffness(number, preload):
    row = result(number, max_deflection_um=50, preload=preload, load_n=300)
    assert (row.verdict, "stiffness normal to the top face" in row.reason) == ("unknown", True)


def test_a_least_size():
    verdicts = [result("TEST-PRELOADED", load_n=300, min_size=size).verdict for size in (20, 25)]
    assert (verdicts, result("TEST-BALL", min_size=20).verdict) == (["pass", "fail"], "unknown")


@pytest.mark.parametrize(("drive", "factor"), [("rack", 2), ("lead_screw", 1.5), ("linear_motor", 1.5)])
def test_automotion_counts_the_further_drives_as_its_own(drive, factor):
    row = result("TEST-ALU", drive=drive)
    assert (row.demand, "magnetic pull" in row.reason) == (pytest.approx(100 * factor), drive == "linear_motor")


@pytest.mark.parametrize("acceleration", [None, 0, 0.01])
def test_cycles_bring_their_inertia_with_no_speed_stated(acceleration):
    # 200 mm in half a second need 3.2 m/s², and so 245 N·m of pitch against a rating of 160.
    design = {"load_n": 1500, "load_above_mm": 500, "stroke_mm": 200, "acceleration_m_s2": acceleration, "life_km": 1}
    row = result("TEST-BALL", **design, cycles_per_minute=60)
    assert (row.verdict, row.governing_check, row.reservation) == ("conditional", "inertia", "thin margin")
    assert f"({acceleration or 0} m/s², at least 3.2 m/s² needed)" in row.reason
    assert result("TEST-BALL", **design, cycles_per_minute=3).verdict == "pass"


def test_unstated_inertia_may_not_eat_the_assumed_margins():
    design = {"load_n": 1000, "load_above_mm": 300, "stroke_mm": 500, "speed_m_s": 0.5}
    assert result("TEST-BALL", **design, acceleration_m_s2=0.5).governing_check == "assumed_life"
    assert result("TEST-BALL", **design).governing_check == "inertia"


@pytest.mark.parametrize("design", [{"load_n": 10} | further(weight_n=200_000), {"load_n": 20_000, "load_above_mm": 9}])
def test_the_guard_for_a_vertical_load_counts_all_masses_and_ignores_a_token_offset(design):
    row = result("TEST-BALL", mounting="vertical", **AT_REST, **design | {"drive_above_mm": 9})
    assert row.verdict in ("unknown", "fail")
    row = result("TEST-BALL", mounting="vertical", **AT_REST, **design | {"load_above_mm": 1})
    assert (row.verdict, row.governing_check) == ("unknown", "load_position")


@pytest.mark.parametrize(("weight", "is_guarded"), [(0.1, True), (550, True), (560, False)])
def test_the_offset_of_a_token_mass_does_not_place_a_vertical_load(weight, is_guarded):
    row = result("TEST-BALL", mounting="vertical", load_n=5000, **AT_REST, **further(weight_n=weight, above_mm=10))
    assert row.verdict == ("unknown" if is_guarded else "pass")


@pytest.mark.parametrize(("number", "most"), [("TEST-BALL", 12_500), ("TW-01-20", 4500), ("TEST-ALU", 3200)])
def test_a_vertical_load_must_hold_when_it_is_ten_millimetres_off(number, most):
    lift = {"mounting": "vertical", "load_above_mm": 10, "drive_above_mm": 10} | AT_REST
    enough, short = (result(number, **lift, load_n=share * most) for share in (0.999, 1.001))
    assert (enough.verdict, short.verdict, short.governing_check) == ("pass", "conditional", "misplaced_load")


def test_ratings_fall_above_a_hundred_degrees():
    verdicts = [result("TEST-PRELOADED", load_n=300, temperature_c=degrees).verdict for degrees in (100, 101, 151)]
    assert verdicts == ["pass", "conditional", "fail"]


@pytest.mark.parametrize(("size", "printed", "drag"), [(45, None, 30), (15, None, 4.5), (45, 7.7, 7.7)])
def test_the_drag_of_seals_is_as_printed_or_by_size(size, printed, drag):
    parts = altered("TEST-BALL", seal_drag=printed)
    parts["TEST-BALL"] = replace(parts["TEST-BALL"], size=size)
    rows = (result("TEST-BALL", parts, **PAIR, max_drive_force_n=0.4 + 2 * drag + spare) for spare in (0.01, -0.01))
    assert [row.verdict for row in rows] == ["pass", "conditional"]


@pytest.mark.parametrize(
    ("number", "design"),
    [
        ("L1018-20", {"mounting": "vertical", "load_n": 2000, "load_above_mm": 50, "max_drive_force_n": 100}),
        ("TW-04-12", {"mounting": "vertical", "load_n": 80, "load_above_mm": 10, "max_drive_force_n": 50}),
        ("L1018-20", {"stroke_mm": 500, "rail_length_mm": 400}),
        ("L1018-20", TABLE | {"max_width_mm": 250}),
        # It has no pitch rating, but the pressing force alone wears it out.
        ("TEST-BALL-50", {"load_n": 3000, "load_along_mm": 5, "life_km": 10_000}),
        ("TEST-BALL-50", {"load_n": 15_000, "load_across_mm": 5, "load_along_mm": 5, "moving": False}),
    ],
)
def test_a_missing_figure_does_not_hide_a_failure(number, design):
    assert result(number, **design).verdict == "fail"


def test_no_reason_says_a_thing_twice():
    frame = with_everything(400, 9)
    frame["life_h"] = np.where((frame["stroke_mm"] > 0) & (frame["cycles_per_minute"] > 0), 1e6, np.nan)
    for reason in check_designs(frame.assign(life_km=1e6), PARTS, Wording.SHORT)["reason"].cat.categories:
        assert len(set(reason.values)) == len(reason.values), reason


def test_cycles_that_leave_no_time_for_ramps_are_a_condition():
    design = {"load_n": 100, "stroke_mm": 200, "cycles_per_minute": 60, "life_km": 1}
    assert result("TEST-BALL", **design, speed_m_s=0.5).verdict == "pass"
    assert result("TEST-BALL", **design, speed_m_s=0.4).governing_check == "cycles"
    assert (
        result("TEST-BALL", **design | {"load_n": 1500, "load_above_mm": 500}, speed_m_s=0.4).governing_check
        == "inertia"
    )


def test_an_axis_just_off_the_vertical_is_guarded_too():
    row = result("TEST-BALL", mounting="inclined", incline_deg=87, load_n=19_000, moving=False)
    assert (row.verdict, row.governing_check) == ("conditional", "misplaced_load")
