"""Each example is a seeded batch of designs: a batch costs little more than one design."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from calc.bulk.results import Wording, check_designs
from calc.sheets.tracing import explain
from schemas.classes import PRELOADS
from schemas.columns import WAIVED
from schemas.design_columns import DUTIES
from schemas.loads import FURTHER_LOADS, FurtherLoad
from schemas.moves import MOVES, StatedMove
from schemas.parts import Figure
from tests.calc import scalar_statics as statics
from tests.calc.catalog import PARTS, altered, designs
from tests.calc.random_designs import random_designs, with_advice_columns, with_everything, with_further_loads
from tests.calc.scalar_reference import Row, check_one_by_one

batches = st.integers(0, 2**32).map(lambda seed: with_everything(200, seed))
# A smaller seed is no simpler, so there is nothing to shrink.
few = settings(max_examples=3, phases=[Phase.generate])
OUTCOME = ["verdict", "load_utilisation", "drive_force_n", "bearing_load_y_n", "life_km", "life_h", "static_safety"]
OUTCOME += ["deflection_um"]


def verdicts_of(designs, parts):
    return check_designs(designs, parts, Wording.NONE, is_valid=True)["verdict"]


def assert_same_outcome(first, second):
    pd.testing.assert_frame_equal(
        *(check_designs(each, PARTS, Wording.NONE)[OUTCOME] for each in (first, second)), rtol=1e-8
    )


def each_load(designs, change):
    return designs[FURTHER_LOADS].map(lambda loads: tuple(map(change, loads)))


@few
@given(batches)
def test_the_array_code_equals_the_plain_loop(designs):
    found = check_designs(designs, PARTS)
    expected = pd.DataFrame(check_one_by_one(designs, PARTS))
    assert found[found["verdict"] != expected["verdict"]].empty
    for column in Row._fields[1:]:
        np.testing.assert_allclose(found[column], expected[column], rtol=1e-9, atol=1e-9, err_msg=column)


def test_the_random_designs_reach_every_verdict_and_check():
    found = check_designs(random_designs(3000), PARTS)
    assert set(found["verdict"]) == {"pass", "conditional", "unknown", "fail"}
    assert found["governing_check"].nunique() >= 30
    assert found["hangs_on_conflict"].any()


@few
@given(batches)
def test_a_mirrored_design_gives_the_same_result(designs):
    loads = each_load(
        designs, lambda load: load._replace(force_across_n=-load.force_across_n, across_mm=-load.across_mm)
    )
    designs = designs.assign(bank_deg=designs["bank_deg"].mask(designs["mounting"] == "lateral", 90))
    designs["mounting"] = designs["mounting"].replace("lateral", "inclined")
    mirrored = {
        column: -designs[column] for column in ("load_across_mm", "drive_across_mm", "point_across_mm", "bank_deg")
    }
    assert_same_outcome(designs, designs.assign(**mirrored, **{FURTHER_LOADS: loads}))


@few
@given(batches)
def test_inclined_at_right_angles_is_the_named_mounting(designs):
    named = designs[designs["mounting"] != "inclined"]
    incline, bank = zip(*named["mounting"].map(statics.ANGLES), strict=True)
    inclined = named.assign(mounting="inclined", incline_deg=incline, bank_deg=bank)
    pd.testing.assert_frame_equal(check_designs(inclined, PARTS), check_designs(named, PARTS), check_exact=True)


@few
@given(batches, st.floats(0.1, 0.9), st.floats(0, 80))
def test_splitting_a_mass_in_two_changes_nothing(designs, share, apart):
    """The two parts stand apart on a slanting line through the centre of gravity."""
    place = ["load_along_mm", "load_across_mm", "load_above_mm"]
    designs = designs.fillna({name.replace("load", "point"): designs[name] for name in place})
    split = designs.assign(
        load_n=designs["load_n"] * (1 - share), **{name: designs[name] - apart * share for name in place}
    )
    split[FURTHER_LOADS] = [
        (FurtherLoad(load * share, 0, 0, 0, *(at + apart * (1 - share) for at in centre)), *further)
        for further, load, *centre in designs[[FURTHER_LOADS, "load_n", *place]].to_numpy()
    ]
    assert_same_outcome(designs, split)


@few
@given(st.integers(1, 2), st.integers(2, 4), st.floats(0, 2 * np.pi))
@pytest.mark.parametrize("number", ["TEST-BALL", "TEST-ROLLER"])
def test_moving_carriages_apart_never_lowers_the_static_safety_under_a_pure_moment(number, rails, per_rail, angle):
    layout = {"mounting": "vertical", "rails": rails, "carriages_per_rail": per_rail, "rail_spacing_mm": 300}
    lever = {"load_across_mm": 200 * np.cos(angle), "load_above_mm": 200 * np.sin(angle)}
    frame = designs(*(layout | lever | {"carriage_spacing_mm": spacing} for spacing in np.arange(80, 240, 0.25)))
    safety = check_designs(frame, PARTS).query("part_number == @number")["static_safety"].to_numpy()
    growth = safety[1:] / safety[:-1]
    assert growth.min() > 1
    assert growth.max() < 1.03, "it must not jump"


@few
@given(batches)
def test_a_design_has_the_same_result_among_any_others(designs):
    whole = check_designs(designs, PARTS).astype(object)
    for _, some in designs.groupby(["carriages_per_rail", designs["acceleration_m_s2"].isna()]):
        expected = whole[whole["design_row"].isin(some.index)].reset_index(drop=True)
        pd.testing.assert_frame_equal(check_designs(some, PARTS).astype(object), expected, check_exact=True)


@few
@given(batches, st.sampled_from(["load_n", "safety_factor"]), st.floats(1.001, 20))
def test_more_load_never_improves_a_verdict(designs, column, factor):
    """Unless a carriage has a least load, or the weight holds against a further load."""
    designs, parts = (
        designs.drop(columns=FURTHER_LOADS),
        altered("TEST-PRELOADED", altered("TEST-ROLLER", min_load_ratio=None), min_load_ratio=None),
    )
    heavier = check_designs(designs.assign(**{column: designs[column] * factor}), parts)
    assert (heavier["verdict"] >= check_designs(designs, parts)["verdict"]).all()


@few
@given(batches)
def test_the_utilisation_agrees_with_the_verdict(designs):
    found = check_designs(designs, PARTS)
    assert (found.loc[found["verdict"] == "pass", "utilisation"] <= 1 + 1e-9).all()
    assert not (found.loc[found["verdict"] == "fail", "utilisation"] < 1).any()
    assert (found["reason"] != "").all()


@few
@given(batches)
def test_the_carriage_loads_balance_the_applied_loads_in_every_phase(designs):
    designs = designs.assign(base_acceleration_across_m_s2=0.0, base_acceleration_above_m_s2=0.0)
    for design in designs.head(40).itertuples():
        sheet = explain(designs.loc[[design.Index]], "TEST-BALL", PARTS, is_valid=True)
        assert {phase.way for phase in sheet.phases} == {"out", "back"}
        for phase in sheet.phases:
            during = ("rest",) if phase.stage == "at rest" else (phase.way, phase.move.partition(" ")[2].strip("'"))
            acting = statics.forces(design, statics.Phase(during, phase.acceleration))
            acting.append(((-phase.force_along, 0, 0), (0, design.drive_across_mm, design.drive_above_mm)))
            for load, (along, across) in zip(phase.carriages, statics.places(design), strict=True):
                acting.append(
                    ((0, -load.side, load.pressing), (along and along * design.carriage_spacing_mm, across, 0))
                )
            forces, places = np.array(acting).transpose(1, 0, 2)
            held = 1000 * len(phase.carriages) * np.array(phase.moments) * (-1, 1, 1)
            assert forces.sum(axis=0) == pytest.approx(np.zeros(3), abs=1e-6)
            assert np.cross(places, forces).sum(axis=0) == pytest.approx(held, abs=1e-4)


@pytest.mark.parametrize(
    "number",
    ["TW-01-20", "TEST-CURVE", "TW-04-12", "TEST-ALU", "TEST-BALL", "TEST-BALL-50", "TEST-ROLLER", "TEST-PRELOADED"],
)
def test_no_design_holds_by_a_doubtful_figure(number):
    """A design that passes with a figure in doubt also passes with no value for it, and neither earns a pass."""
    designs = with_everything(250)
    rail = PARTS[number].rail
    parts = {name: part for name, part in PARTS.items() if name in (number, rail) or part.kind == "clamp"}
    owners = (name for name, part in parts.items() if part.kind != "clamp" or part.rail == rail)
    slots = [(owner, name, figure) for owner in owners for name, figure in parts[owner].figures.items()]
    doubted = [altered(owner, parts, **{name: replace(figure, is_doubtful=True)}) for owner, name, figure in slots]
    left_open = [altered(owner, parts, **{name: Figure()}) for owner, name, _ in slots]
    levels = verdicts_of(designs, side_by_side([parts, *doubted, *left_open])).cat.codes.to_numpy()
    sound, *others = levels.reshape(len(designs), 1 + 2 * len(slots)).T
    for slot, in_doubt, lacking in zip(slots, others[: len(slots)], others[len(slots) :], strict=True):
        assert (in_doubt >= sound).all(), slot
        assert not ((in_doubt == 0) & (lacking > 0)).any(), slot
        assert not ((lacking == 0) & (sound > 0)).any(), slot
    assert any((each > sound).any() for each in others[: len(slots)])


def side_by_side(catalogs):
    """As one catalog, so that the designs' loads are worked out once."""
    return {
        f"{number}/{at}": replace(part, part_number=f"{number}/{at}", rail=part.rail and f"{part.rail}/{at}")
        for at, parts in enumerate(catalogs)
        for number, part in parts.items()
    }


def rolling_results(designs):
    return check_designs(designs, PARTS, Wording.NONE).query("part_number.str.startswith('TEST-')")


@few
@given(batches, st.floats(1.001, 5))
def test_scaling_all_loads_up_never_raises_the_static_safety_or_the_life(designs, factor):
    loads = each_load(designs, lambda load: FurtherLoad(*(factor * size for size in load[:4]), *load[4:]))
    before, after = map(
        rolling_results, (designs, designs.assign(load_n=designs["load_n"] * factor, **{FURTHER_LOADS: loads}))
    )
    for name in ("static_safety", "life_km"):
        assert not (after[name] > before[name] * (1 + 1e-12)).any()
        assert (after[name] < before[name]).sum() > 100


def test_the_life_never_rises_where_the_load_outgrows_the_preload():
    frame = designs(*({"load_n": load, "load_factor": 1, "preload": "medium"} for load in np.arange(2200, 2300, 0.5)))
    assert rolling_results(frame).query("part_number == 'TEST-PRELOADED'")["life_km"].is_monotonic_decreasing


@few
@given(batches)
def test_more_preload_never_lengthens_the_life(designs):
    for less, more in pairwise(rolling_results(designs.assign(preload=name))["life_km"] for name in PRELOADS):
        assert not (more > less * (1 + 1e-12)).any()
        assert (more < less).any()


@few
@given(batches)
def test_a_heavier_duty_never_improves_a_verdict(designs):
    designs = designs.assign(life_km=WAIVED)
    for lighter, heavier in pairwise(verdicts_of(designs.assign(duty=name), PARTS) for name in DUTIES):
        assert (heavier >= lighter).all()
    assert (verdicts_of(designs.assign(duty="heavy"), PARTS) > verdicts_of(designs.assign(duty="light"), PARTS)).any()


@few
@given(st.integers(0, 2**32))
def test_out_and_back_written_as_two_moves_gives_the_same_results(seed):
    designs = with_further_loads(with_advice_columns(random_designs(1500, seed), seed), seed)
    designs = designs[(designs["stroke_mm"] > 0) & (designs["cycles_per_minute"] > 0)]
    moves = [(StatedMove(stroke), StatedMove(-stroke)) for stroke in designs["stroke_mm"]]
    assert len(moves) > 100
    assert_same_outcome(designs, designs.assign(**{MOVES: pd.Series(moves, designs.index, dtype=object)}))
