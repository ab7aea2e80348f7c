"""Small rules at the edges of verdicts, mends and orders, each of which would otherwise change unnoticed."""

import pytest

from calc.bulk.best_results import ranking_of
from calc.selection.rail_cut import rail_cut
from schemas.parts import Figure
from tests.calc.catalog import PAIR, PARTS, altered, designs, part, result


def only(parts, *carriages):
    return {number: parts[number] for number in (*carriages, *(n for n, each in parts.items() if each.kind == "rail"))}


def best_first(parts, **design):
    return ranking_of(designs(design), parts)["part_number"].tolist()


@pytest.mark.parametrize(("over", "verdict"), [(1e-14, "pass"), (1e-9, "fail")])
def test_only_the_rounding_of_a_float_is_forgiven(over, verdict):
    assert result("TEST-BALL", max_height_mm=30 * (1 - over)).verdict == verdict


def test_a_rating_that_is_needed_is_rounded_up():
    row = result("TEST-BALL", altered("TEST-BALL", static_moment_roll=None), load_n=123.11, load_across_mm=100)
    assert "roll rating of 12.4 N·m" in row.reason


@pytest.mark.parametrize(("cycles", "verdict"), [(29.7, "pass"), (30.1, "conditional")])
def test_cycles_may_exceed_what_the_speed_allows_only_by_rounding(cycles, verdict):
    # A stroke takes 1.025 s, which allows 29.27 cycles.
    motion = {"stroke_mm": 500, "speed_m_s": 0.5, "acceleration_m_s2": 20}
    assert result("TEST-BALL", **motion, cycles_per_minute=cycles).verdict == verdict


def test_a_carriage_with_no_rating_is_the_last_of_the_misses():
    parts = only(PARTS, "TW-03-25", "TEST-BALL")
    assert best_first(parts, load_n=100_000, max_height_mm=35) == ["TEST-BALL", "TW-03-25"]


def test_of_equals_the_one_whose_figures_are_its_own_comes_first():
    parts = altered("TEST-BALL-50", length=Figure(80, inherited_from="TEST-BALL"))
    assert best_first(only(parts, "TEST-BALL-50", "TEST-BALL"), **PAIR) == ["TEST-BALL", "TEST-BALL-50"]


def test_a_rail_with_one_hole_has_no_standard_pattern():
    limits = {f"{end}_distance_{side}": mm for end in ("start", "end") for side, mm in (("min", 20), ("max", 60))}
    rail = part("R", "rail", hole_pitch=60, **limits)
    cuts = (rail_cut(designs({"rail_length_mm": mm}).iloc[0], PARTS["TEST-BALL"], rail, None) for mm in (90, 100))
    assert [cut.holes for cut in cuts] == [None, 2]
