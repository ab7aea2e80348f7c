"""Sizing over a cycle: published examples, and cases that can be followed with a calculator."""

import math

import pytest

from calc.bulk.results import check_designs
from calc.selection.ranking import ranked
from calc.sheets.tracing import explain
from schemas.columns import WAIVED
from schemas.loads import FURTHER_LOADS, FurtherLoad
from schemas.units import GRAVITY
from tests.calc.catalog import BODY, PAIR, PARTS, TABLE, altered, designs, part, result

FOUR = {"rails": 2, "carriages_per_rail": 2, "rail_spacing_mm": 400}
#: THK's general catalog, the first example of calculating the nominal life.
THK_HORIZONTAL = FOUR | {
    "carriage_spacing_mm": 600,
    "load_n": 800 * GRAVITY,
    "load_along_mm": 120,
    "load_across_mm": 50,
    "load_above_mm": 350,
    FURTHER_LOADS: (FurtherLoad(500 * GRAVITY, above_mm=200),),
    "stroke_mm": 1450,
    "speed_m_s": 0.5,
    "acceleration_m_s2": 10,
    "deceleration_m_s2": 10 / 3,
    "cycles_per_minute": 6,
}
#: The second, in which 100 kg ride up and are taken off.
THK_VERTICAL = FOUR | {
    "mounting": "vertical",
    "carriage_spacing_mm": 300,
    "load_n": 200 * GRAVITY,
    "load_across_mm": 50,
    "load_above_mm": 150,
    FURTHER_LOADS: (
        FurtherLoad(100 * GRAVITY, across_mm=50, above_mm=250),
        FurtherLoad(100 * GRAVITY, across_mm=80, above_mm=280, during="out"),
    ),
    "load_factor": 1.2,
}


def thk(dynamic, static):
    return {"HSR": part("HSR", method="iso14728", dynamic_load_50km=dynamic, static_load_down=static, **BODY)}


def life(load, factor=1.5):
    return 100 * (10_000 / factor / load) ** 3


@pytest.mark.parametrize(
    ("design", "parts", "safety", "km"),
    [(THK_HORIZONTAL, thk(50_200, 81_400), 10.2, 20_600), (THK_VERTICAL, thk(19_900, 34_400), 19.9, 68_200)],
)
def test_thks_examples(design, parts, safety, km):
    row = result("HSR", parts, **design)
    assert (row.static_safety, row.life_km) == pytest.approx((safety, km), rel=0.005)


def test_thks_table_of_loads():
    sheet = explain(designs(THK_HORIZONTAL), "HSR", thk(50_200, 81_400))
    assert [phase.travel_mm for phase in sheet.phases] == pytest.approx([12.5, 1400, 37.5] * 2)
    assert [phase.seconds for phase in sheet.phases] == pytest.approx([0.05, 2.8, 0.15] * 2)
    assert [load.pressing for load in sheet.phases[1].carriages] == pytest.approx([1911, 3479, 2891, 4459], rel=1e-3)
    hardest = sheet.phases[3].carriages[3]
    assert (hardest.pressing, abs(hardest.side), hardest.equivalent) == pytest.approx((7625.6, 333.3, 7958.9), rel=1e-3)
    assert sheet.results["life_h"] == pytest.approx(sheet.results["life_km"] / 1.044)


@pytest.mark.parametrize(("speed", "factor"), [(0.25, 1.2), (0.26, 1.5), (1, 1.5), (2, 2), (4.5, 3.5), (None, 1.5)])
def test_the_load_factor_follows_the_speed(speed, factor):
    assert result("TEST-BALL", load_n=1000, speed_m_s=speed).life_km == pytest.approx(life(1000, factor))
    assert result("TEST-BALL", load_n=1000, speed_m_s=speed, load_factor=1).life_km == pytest.approx(life(1000, 1))


def test_a_load_on_one_way_counts_for_half_the_travel():
    press = {FURTHER_LOADS: (FurtherLoad(force_above_n=-1000, during="out"),)}
    row = result("TEST-BALL", load_n=1000, **press)
    assert (row.static_safety, row.life_km) == pytest.approx((10, life(((2000**3 + 1000**3) / 2) ** (1 / 3))))


def test_a_force_has_no_inertia_and_a_mass_has():
    def drive(load):
        return result("TEST-BALL", acceleration_m_s2=GRAVITY, **{FURTHER_LOADS: (load,)}).drive_force_n

    assert drive(FurtherLoad(force_above_n=-900)) == pytest.approx(100 + 0.004 * 1000)
    assert drive(FurtherLoad(weight_n=900)) == pytest.approx(1000 + 0.004 * 1000)


def test_without_a_stroke_the_worst_phase_counts_for_the_whole_travel():
    design = PAIR | {"load_n": 1000, "load_above_mm": 100, "acceleration_m_s2": GRAVITY}
    assert result("TEST-BALL", **design).life_km == pytest.approx(life(1000))
    assert result("TEST-BALL", **design, stroke_mm=2000, speed_m_s=1).life_km > 5 * life(1000)


def test_a_short_stroke_has_no_steady_phase():
    design = {"stroke_mm": 200, "speed_m_s": 2, "acceleration_m_s2": 6, "deceleration_m_s2": 2}
    sheet = explain(designs(design), "TEST-BALL", PARTS)
    assert [(phase.stage, round(phase.travel_mm)) for phase in sheet.phases[:2]] == [
        ("speeding up", 50),
        ("braking", 150),
    ]
    assert sheet.top_speed == pytest.approx(math.sqrt(2 * 6 * 0.05))


def test_hours_and_reliability():
    cycling = {"load_n": 1000, "stroke_mm": 500, "cycles_per_minute": 10, "reliability_percent": 99}
    hours = 0.25 * life(1000) / 0.6
    assert result("TEST-BALL", **cycling).life_h == pytest.approx(hours)
    assert result("TEST-BALL", **cycling, life_h=hours * 0.99).verdict == "pass"
    row = result("TEST-BALL", **cycling, life_h=hours * 1.01)
    assert (row.verdict, row.governing_check, row.unit) == ("fail", "life", "h")


def test_cycles_that_need_speed_are_not_taken_as_slow():
    hasty = {"stroke_mm": 1000, "cycles_per_minute": 60, "life_h": 100}
    assert result("TEST-BALL", **hasty).governing_check == "load_factor"
    assert result("TEST-BALL", **hasty | {"cycles_per_minute": 200}).decided_by == "too fast"
    assert result("TEST-BALL", **hasty, speed_m_s=0.2).governing_check == "cycles"
    assert result("TEST-BALL", **hasty | {"cycles_per_minute": 200}, speed_m_s=0.2).decided_by == "too fast"
    assert "with little vibration" in result("TEST-BALL", **hasty | {"life_h": None}).reason


def test_a_speed_that_the_stroke_cannot_reach_without_harm_is_a_condition():
    design = {"load_n": 1000, "load_above_mm": 300, "stroke_mm": 500, "life_km": WAIVED}
    assert result("TEST-BALL", **design, speed_m_s=0.5).verdict == "pass"
    row = result("TEST-BALL", **design, speed_m_s=3)
    assert (row.verdict, row.governing_check) == ("conditional", "inertia")
    assert result("TEST-BALL", **design, speed_m_s=3, acceleration_m_s2=18).verdict == "fail"


def test_cycles_that_need_a_harmful_acceleration_are_a_condition():
    design = {"load_n": 1000, "load_above_mm": 300, "stroke_mm": 500, "speed_m_s": 0.5, "life_km": WAIVED}
    easy = result("TEST-BALL", **design, cycles_per_minute=10)
    assert (easy.verdict, "No acceleration is stated" in easy.reason) == ("pass", True)
    # Each stroke has 1.017 s and takes 1 s at speed, which leaves the ramps 30 m/s².
    assert result("TEST-BALL", **design, cycles_per_minute=29.5).governing_check == "inertia"


def test_rollers_have_their_own_exponent_and_basis():
    row = result("TEST-ROLLER", load_n=4100, load_factor=1, life_km=WAIVED)
    assert (row.life_km, row.load_utilisation) == pytest.approx((50 * 3 ** (10 / 3), 0.82))


@pytest.mark.parametrize(
    ("design", "verdict"),
    [
        ({"load_n": 6666}, "pass"),
        ({"load_n": 6667}, "conditional"),
        ({"load_n": 20_000, "min_static_safety": 1}, "pass"),
        ({"load_n": 20_001}, "fail"),
        ({"load_n": 7000, "min_static_safety": 3}, "fail"),
        ({"load_n": 7000, "min_static_safety": 1, "safety_factor": 3}, "fail"),
    ],
)
def test_the_static_safety_that_a_pass_needs(design, verdict):
    assert result("TEST-BALL", moving=False, **design).verdict == verdict


def yawing(moment, spacing):
    design = {"mounting": "vertical", "moving": False, "load_n": moment, "load_across_mm": 1000}
    return PAIR | design | {"carriage_spacing_mm": spacing, "min_static_safety": 1}


@pytest.mark.parametrize(("spacing", "capacity"), [(80, 0.81 * 700), (160, 20_000 * 0.16), (400, 20_000 * 0.4)])
def test_carriages_that_touch_have_their_printed_rating(spacing, capacity):
    assert result("TEST-ROLLER", **yawing(100, spacing)).static_safety == pytest.approx(capacity / 100)


@pytest.mark.parametrize(("times", "verdict"), [(3.9, "pass"), (4.1, "conditional"), (8.1, "fail")])
def test_without_a_printed_pair_rating_a_pass_holds_with_four_single_ones(times, verdict):
    row = result("TEST-BALL", **yawing(0.81 * 125 * times, 80))
    assert (row.verdict, row.static_safety) == (verdict, pytest.approx(4 / times))


def test_a_pass_survives_the_least_side_rating_seen():
    wall, parts = (
        TABLE | {"mounting": "lateral", "moving": False, "min_static_safety": 1},
        altered("TEST-BALL", height=None),
    )
    assert [result("TEST-BALL", parts, **wall, load_n=load).verdict for load in (27_900, 28_100)] == [
        "pass",
        "conditional",
    ]
    moving = wall | {"moving": True, "load_n": 4000}
    lives = (0.99 * life(1000 / 0.35), 1.01 * life(1000 / 0.35), 1.01 * life(1000))
    assert [result("TEST-BALL", parts, **moving, life_km=km).verdict for km in lives] == ["pass", "conditional", "fail"]


@pytest.mark.parametrize(
    ("name", "ordinary", "beyond"),
    [("temperature_c", 5, 4), ("temperature_c", 50, 51), ("speed_m_s", 1, 1.1), ("deceleration_m_s2", 20, 21)],
)
def test_ordinary_service_needs_no_printed_limit(name, ordinary, beyond):
    row = result("TEST-ROLLER", **{name: ordinary})
    assert (row.verdict, "any rolling guide works" in row.reason) == ("pass", True)
    assert result("TEST-ROLLER", **{name: beyond}).verdict == "conditional"


@pytest.mark.parametrize(
    ("holds", "does_not", "check"),
    [
        ({"load_n": 13}, {"load_n": 12}, "least_load"),
        ({"stroke_mm": 160}, {"stroke_mm": 159}, "short_stroke"),
        ({"rail_length_mm": 2000}, {"rail_length_mm": 2001}, "rail_length"),
        ({"rail_length_mm": 630, "stroke_mm": 500}, {"stroke_mm": 501}, "end_room"),
        ({"mounting": "vertical", "load_above_mm": 2, "load_n": 140, "drive": "manual"}, {"load_n": 150}, "hand_force"),
        ({"max_drive_force_n": 54}, {"max_drive_force_n": 53}, "seal_drag"),
    ],
)
def test_conditions(holds, does_not, check):
    assert result("TEST-ROLLER", **holds).verdict == "pass"
    row = result("TEST-ROLLER", **holds | does_not)
    assert (row.verdict, row.governing_check) == ("conditional", check)


def test_a_push_that_no_one_can_give_fails_unless_the_design_states_its_greatest_force():
    lift = {"mounting": "vertical", "load_above_mm": 2, "drive": "manual"}
    assert result("TEST-ROLLER", load_n=990, **lift).verdict == "conditional"
    row = result("TEST-ROLLER", load_n=1010, **lift)
    assert (row.verdict, row.governing_check, row.limit) == ("fail", "hand_force", 1000)
    assert result("TEST-ROLLER", load_n=1010, max_drive_force_n=1100, **lift).verdict == "pass"
    assert "strong user" not in row.reason
    # This carriage's drive force is not known, but the weight alone is too much.
    assert result("TW-04-12", load_n=1010, **lift).decided_by == "too stiff"


def test_a_larger_carriage_is_no_nearer_miss_for_a_hair_less_friction():
    parts = altered("TEST-ROLLER", altered("TEST-BALL", mass=0.2), mass=9, static_moment_pitch=1600)
    parts = {
        name: each for name, each in parts.items() if each.kind != "carriage" or name in ("TEST-BALL", "TEST-ROLLER")
    }
    lift = designs({"mounting": "vertical", "load_n": 1500, "load_above_mm": 10, "drive": "manual"})
    light, heavy = ranked(check_designs(lift, parts), lift, parts).itertuples()
    assert (light.part_number, light.utilisation > heavy.utilisation + 0.002) == ("TEST-BALL", True)


def test_a_heavy_push_is_a_condition_only_where_the_drive_is_said_to_be_manual():
    assert result("TW-01-20", load_n=1850, drive="manual").reason.count("370 N needed, 150 N available") == 1
    assert result("TW-01-20", load_n=1850, drive="manual", max_drive_force_n=400).verdict == "pass"
    row = result("TW-01-20", load_n=1850)
    assert (row.verdict, "heavy for a hand" in row.reason) == ("pass", True)
    assert result("TW-01-20", load_n=1850, max_drive_force_n=369).decided_by == "too stiff"


@pytest.mark.parametrize("number", ["TW-01-20", "TEST-ALU"])
@pytest.mark.parametrize(
    "design",
    [
        {"mounting": "overhead"},
        {"mounting": "inclined", "incline_deg": 30},
        {"rails": 2, "rail_spacing_mm": 70},
        PAIR | {"carriages_per_rail": 3},
        {FURTHER_LOADS: (FurtherLoad(force_along_n=10),)},
    ],
)
def test_what_a_vendors_procedure_does_not_cover_is_conditional(number, design):
    row = result(number, **design)
    assert (row.verdict, row.governing_check, row.reservation) == ("conditional", "superposed", "partly checked")


def test_a_process_force_must_keep_the_two_to_one_rule():
    assert result("TW-01-20", **{FURTHER_LOADS: (FurtherLoad(force_along_n=10, above_mm=60),)}).decided_by == "binds"


def test_a_table_has_at_most_two_fixed_carriages():
    assert result("TW-04-12", **PAIR).verdict == "conditional"
    assert result("TW-04-12", **TABLE).decided_by == "cannot float"


def test_a_sheet_says_what_it_assumed_and_left_out():
    sheet = explain(designs({"mounting": "vertical", "speed_m_s": 1.5, "stroke_mm": 300}), "TEST-BALL", PARTS)
    assert {"The load factor is 2, by the speed.", "The overtravel is 10 mm at each end."} <= set(sheet.assumed)
    assert any("when the power fails" in line for line in sheet.not_checked)
    stated = explain(designs({"load_factor": 2, "overtravel_mm": 5, "stroke_mm": 300}), "TEST-BALL", PARTS)
    assert not [line for line in stated.assumed if "load factor" in line or "overtravel" in line]
