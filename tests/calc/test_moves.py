"""Cycles of several moves, loads at rest, emergency stops and a moving base."""

import pytest

from calc.sheets.tracing import explain
from schemas.loads import FURTHER_LOADS, FurtherLoad
from schemas.moves import MOVES, StatedMove
from schemas.units import GRAVITY
from tests.calc.catalog import PARTS, designs, result

STEP, HOME = StatedMove(100, dwell_s=0.8, repeat=5, name="Step"), StatedMove(-500, speed_m_s=2, name="Home")
INDEXER = {MOVES: (STEP, HOME), "speed_m_s": 0.5, "stroke_mm": 500, "load_n": 1000, "acceleration_m_s2": 0}


def life(load):
    return 100 * (10_000 / load) ** 3


def loads(*each):
    return {FURTHER_LOADS: each}


def test_the_hours_follow_from_the_times_dwells_and_repeats_and_the_load_factor_from_the_fastest_move():
    row = result("TEST-BALL", **INDEXER)
    cycles_an_hour = 3600 / (5 * (0.2 + 0.8) + 0.25)
    assert (row.life_km, row.life_h) == pytest.approx((life(2000), life(2000) / (0.001 * cycles_an_hour)))
    assert result("TEST-BALL", **INDEXER | {MOVES: (STEP, HOME._replace(speed_m_s=6))}).decided_by == "too fast"


def test_cycles_that_the_moves_cannot_make_are_a_condition():
    rows = [result("TEST-BALL", **INDEXER, cycles_per_minute=cycles, life_km=1) for cycles in (5, 12)]
    assert ["fewer cycles" in row.reason for row in rows] == [False, True]


@pytest.mark.parametrize("during", ["step", "out"])
def test_a_load_counts_for_the_travel_of_its_move(during):
    row = result("TEST-BALL", **INDEXER, **loads(FurtherLoad(force_above_n=-1000, during=during)))
    assert (row.static_safety, row.life_km) == pytest.approx((10, life(2 * ((2000**3 + 1000**3) / 2) ** (1 / 3))))


@pytest.mark.parametrize(
    ("design", "move", "rates"),
    [({}, (4, float("nan")), (4, 4)), ({"deceleration_m_s2": 9}, (4, float("nan")), (4, 9))],
)
def test_a_moves_deceleration_is_the_designs_and_else_its_own_acceleration(design, move, rates):
    moves = StatedMove(500, 0.5, *move), StatedMove(-500, 0.5, 1, 1)
    first, _, last, *_ = explain(designs({MOVES: moves, "stroke_mm": 500} | design), "TEST-BALL", PARTS).phases
    assert (first.acceleration, -last.acceleration) == rates


@pytest.mark.parametrize(
    ("more", "peak"),
    [
        (loads(FurtherLoad(force_above_n=-4000, during="rest")), 5000),
        # 2 g at 40 mm are 80 N·m of pitch, which is half its rating.
        ({"stop_deceleration_m_s2": 2 * GRAVITY}, 11_000),
    ],
)
def test_a_load_at_rest_and_an_emergency_stop_count_for_the_static_safety_alone(more, peak):
    design = {"load_n": 1000, "load_above_mm": 40}
    plain, row = result("TEST-BALL", **design), result("TEST-BALL", **design, **more)
    assert (row.static_safety, row.life_km, row.drive_force_n) == pytest.approx(
        (20_000 / peak, plain.life_km, plain.drive_force_n)
    )


def test_a_load_at_rest_deflects_and_an_emergency_stop_does_not():
    press = loads(FurtherLoad(force_above_n=-4000, during="rest"))
    row = result("TEST-PRELOADED", load_n=1000, load_above_mm=40, stop_deceleration_m_s2=20, **press)
    assert row.deflection_um == pytest.approx(5000 / 200)


def test_a_moving_base_counts_with_its_worse_sign_for_the_life_too():
    row = result("TEST-BALL", load_n=1000, base_acceleration_above_m_s2=GRAVITY / 2)
    assert (row.static_safety, row.life_km) == pytest.approx((20_000 / 1500, life(1.5 * 1500)))


@pytest.mark.parametrize("number", ["TW-01-20", "TW-04-12", "TEST-ALU"])
@pytest.mark.parametrize(
    "more",
    [
        loads(FurtherLoad(force_above_n=-20_000, during="rest")),
        {"stop_deceleration_m_s2": 2000},
        {"base_acceleration_across_m_s2": 2000},
    ],
)
def test_no_method_skips_a_stated_load(number, more):
    assert result(number, load_above_mm=10).verdict != "fail"
    assert result(number, load_above_mm=10, **more).verdict == "fail"


def test_a_load_at_rest_reaches_the_sliding_elements_but_not_the_drive():
    plain, row = result("TW-01-20"), result("TW-01-20", **loads(FurtherLoad(force_above_n=-900, during="rest")))
    assert (row.bearing_load_y_n, row.drive_force_n) == pytest.approx(
        (10 * plain.bearing_load_y_n, plain.drive_force_n)
    )
