"""Each example is a seeded batch of designs: a batch costs little more than one design."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.check import check_designs
from calc.designs import Designs
from schemas.parts import Figure
from schemas.units import GRAVITY
from tests.calc.catalog import PARTS, altered
from tests.calc.random_designs import random_designs
from tests.calc.scalar_reference import Row, check_one_by_one

batches = st.integers(0, 2**32).map(lambda seed: random_designs(300, seed))
few = settings(max_examples=5)


@few
@given(batches)
def test_the_array_code_equals_the_plain_loop(designs):
    found = check_designs(designs, PARTS)
    expected = pd.DataFrame(check_one_by_one(designs, PARTS))
    assert list(found["verdict"]) == list(expected["verdict"])
    for column in Row._fields[1:]:
        np.testing.assert_allclose(found[column], expected[column], rtol=1e-9, atol=1e-9, err_msg=column)


def test_the_random_designs_reach_every_verdict_and_check():
    found = check_designs(random_designs(3000), PARTS)
    assert set(found["verdict"]) == {"pass", "conditional", "unknown", "fail"}
    assert found["governing_check"].nunique() >= 30
    assert found["hangs_on_conflict"].any()


@few
@given(batches, st.sampled_from([["load_across_mm", "drive_across_mm"], ["load_along_mm"]]))
def test_a_mirrored_design_gives_the_same_result(designs, columns):
    mirrored = designs.assign(**{column: -designs[column] for column in columns})
    pd.testing.assert_frame_equal(check_designs(mirrored, PARTS), check_designs(designs, PARTS))


@few
@given(batches, st.sampled_from(["load_n", "safety_factor"]), st.floats(1.001, 20))
def test_more_load_never_improves_a_verdict(designs, column, factor):
    heavier = check_designs(designs.assign(**{column: designs[column] * factor}), PARTS)
    assert (heavier["verdict"] >= check_designs(designs, PARTS)["verdict"]).all()


@few
@given(batches)
def test_the_utilisation_agrees_with_the_verdict(designs):
    found = check_designs(designs, PARTS)
    assert (found.loc[found["verdict"] == "pass", "utilisation"] <= 1 + 1e-9).all()
    assert not (found.loc[found["verdict"] == "fail", "utilisation"] < 1).any()
    assert (found["reason"] != "").all()


def balancing_forces(design, acceleration):
    """Normal and side forces on four equal springs that hold the table in equilibrium, from vector statics."""
    direction = {"horizontal": (0, 0, -1), "lateral": (0, -1, 0), "vertical": (-1, 0, 0)}[design.mounting]
    force = design.load_n * (np.array(direction) - np.array([acceleration / GRAVITY, 0, 0]))
    drive = np.array([-force[0], 0, 0])
    moment = np.cross((design.load_along_mm, design.load_across_mm, design.load_above_mm), force)
    moment += np.cross((0, design.drive_across_mm, design.drive_above_mm), drive)
    corners = [
        (x * design.carriage_spacing_mm / 2, y * design.rail_spacing_mm / 2, 0) for x in (-1, 1) for y in (-1, 1)
    ]
    unit_effects = np.array([[*axis, *np.cross(at, axis)] for axis in ((0, 0, 1), (0, 1, 0)) for at in corners]).T
    applied = np.concatenate([force + drive, moment])
    # Equal springs store the least energy, which is the solution of least norm.
    reactions = np.linalg.lstsq(unit_effects, -applied)[0]
    assert unit_effects @ reactions + applied == pytest.approx(np.zeros(6), abs=1e-4)
    return reactions[:4], reactions[4:]


@few
@given(batches)
def test_the_carriage_forces_are_those_that_balance_the_load(designs):
    tables = designs[designs["rails"] == 2].fillna({"acceleration_m_s2": 0}).head(40)
    loads = Designs(tables).carriage_loads()
    for row, design in enumerate(tables.itertuples()):
        normal, side = np.hstack([balancing_forces(design, sign * design.acceleration_m_s2) for sign in (-1, 1)])
        expected = normal.max(), max(-normal.min(), 0), abs(side).max()
        assert (loads.down[row], loads.up[row], loads.side[row]) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("number", ["TW-01-20", "TEST-CURVE", "TW-04-12", "TEST-ALU", "TEST-BALL", "TEST-BALL-50"])
def test_no_design_holds_by_a_doubtful_figure(number):
    """A design that passes with a figure in doubt also passes with no value for it, and neither earns a pass."""
    designs = random_designs(250)
    rail = PARTS[number].rail
    parts = {name: part for name, part in PARTS.items() if name in (number, rail) or part.kind == "clamp"}
    sound = check_designs(designs, parts)["verdict"]
    for owner in (name for name, part in parts.items() if part.kind != "clamp" or part.rail == rail):
        for name, figure in parts[owner].figures.items():
            doubted = altered(owner, parts, **{name: replace(figure, is_doubtful=True)})
            verdicts = check_designs(designs, doubted)["verdict"]
            left_open = check_designs(designs, altered(owner, parts, **{name: Figure()}))["verdict"]
            assert (verdicts >= sound).all(), name
            assert not ((verdicts == "pass") & (left_open != "pass")).any(), name
            assert not ((left_open == "pass") & (sound != "pass")).any(), name
