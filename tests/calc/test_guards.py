"""Small rules at the edges of verdicts, mends and orders, each of which would otherwise change unnoticed."""

import pandas as pd
import pytest

from calc.bulk import batches
from calc.bulk.batches import check_batch, in_slices, ranking_of, select_batch
from calc.checks.clamps import strongest_clamp
from calc.model.guide import Guide
from calc.selection.rail_cut import rail_cut
from schemas.designs import DesignBatch
from schemas.parts import Figure
from tests.calc.catalog import PAIR, PARTS, altered, designs, part, result


def only(parts, *carriages):
    return {number: parts[number] for number in (*carriages, *(n for n, each in parts.items() if each.kind == "rail"))}


def batch_of(*rows):
    return DesignBatch(designs(*rows).set_axis(range(1, len(rows) + 1)), pd.DataFrame(columns=["design", "reason"]))


def best_first(parts, **design):
    return ranking_of(designs(design), parts)["part_number"].tolist()


@pytest.mark.parametrize(("over", "verdict"), [(1e-14, "pass"), (1e-9, "fail")])
def test_only_the_rounding_of_a_float_is_forgiven(over, verdict):
    assert result("TEST-BALL", max_height_mm=30 * (1 - over)).verdict == verdict


def test_a_rating_that_is_needed_is_rounded_up():
    row = result("TEST-BALL", altered("TEST-BALL", static_moment_roll=None), load_n=123.11, load_across_mm=100)
    assert "roll rating of 12.4 N·m" in row.reason


def test_a_load_that_holds_only_on_a_condition_is_no_mend():
    (mend,) = select_batch(batch_of({"load_n": 50_000, "moving": False}), only(PARTS, "TEST-BALL"))["mend"]
    assert "load 10000 N instead of 50000 N (pass)" in mend


@pytest.mark.parametrize(("cycles", "verdict"), [(30.5, "pass"), (30.9, "conditional")])
def test_cycles_may_exceed_what_the_speed_allows_only_by_rounding(cycles, verdict):
    assert result("TEST-BALL", stroke_mm=500, speed_m_s=0.5, cycles_per_minute=cycles).verdict == verdict


def test_a_heavier_carriage_is_no_nearer_for_a_hair_less_friction():
    parts = altered("TEST-BALL-50", altered("TEST-BALL", mass=1, friction_moving=0.00401), mass=2)
    parts = only(altered("TEST-RAIL", parts, mass_per_length=1), "TEST-BALL-50", "TEST-BALL")
    assert best_first(parts, load_n=1000, max_drive_force_n=3) == ["TEST-BALL", "TEST-BALL-50"]


def test_a_carriage_with_no_rating_is_the_last_of_the_misses():
    parts = only(PARTS, "TW-03-25", "TEST-BALL")
    assert best_first(parts, load_n=100_000, max_height_mm=35) == ["TEST-BALL", "TW-03-25"]


def test_of_equals_the_one_whose_figures_are_its_own_comes_first():
    parts = altered("TEST-BALL-50", length=Figure(80, inherited_from="TEST-BALL"))
    assert best_first(only(parts, "TEST-BALL-50", "TEST-BALL"), **PAIR) == ["TEST-BALL", "TEST-BALL-50"]


def test_of_two_clamps_that_hold_the_same_the_smaller_is_taken():
    wide = part("WIDE", "clamp", rail="TEST-RAIL", holding_force=250, length=24, width=60)
    assert strongest_clamp(Guide(PARTS["TEST-BALL"], {"WIDE": wide} | PARTS)) == "TEST-CLAMP"


def test_a_rail_with_one_hole_has_no_standard_pattern():
    limits = {f"{end}_distance_{side}": mm for end in ("start", "end") for side, mm in (("min", 20), ("max", 60))}
    rail = part("R", "rail", hole_pitch=60, **limits)
    cuts = (rail_cut(designs({"rail_length_mm": mm}).iloc[0], PARTS["TEST-BALL"], rail, None) for mm in (90, 100))
    assert [cut.holes for cut in cuts] == [None, 2]


def test_the_first_slice_of_a_long_file_has_short_reasons_too(monkeypatch):
    monkeypatch.setattr(batches, "FULL_REASONS_UP_TO", 2)
    parts = only(PARTS, "TEST-BALL")
    reasons = [check_batch(some, parts)["reason"].item() for some in in_slices([batch_of({}, {}, {})], parts, 1)]
    assert len(set(reasons)) == 1
    assert "needed" in check_batch(batch_of({}, {}), parts)["reason"][0]
