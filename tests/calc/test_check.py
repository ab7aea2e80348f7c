import math
from dataclasses import replace

import pandas as pd
import pytest
from pandera.errors import SchemaError

from calc.bulk.batches import check_batch
from calc.bulk.results import check_designs
from schemas.designs import DesignBatch, design_faults
from schemas.parts import Figure, Rival
from schemas.results import RESULTS
from tests.calc.catalog import PAIR, PARTS, altered, designs, result

CARRIAGES = [number for number, part in PARTS.items() if part.kind == "carriage"]


def test_rows_come_in_design_order_and_equal_names_stay_apart():
    frame = designs({"design": "axis"}, {"design": "axis", "load_n": 1e6}).set_axis([7, 3])
    found = check_designs(frame, PARTS)
    assert list(zip(found["design_row"], found["part_number"], strict=True)) == [
        (row, number) for row in (7, 3) for number in CARRIAGES
    ]
    assert list(found.loc[found["part_number"] == "TW-01-20", "verdict"]) == ["pass", "fail"]


def test_no_designs_or_no_carriages_give_no_rows():
    for found in (check_designs(designs({})[:0], PARTS), check_designs(designs({}), {})):
        assert found.empty
        assert list(found.columns) == list(RESULTS.columns)


@pytest.mark.parametrize(
    ("design", "column"),
    [
        ({"load_n": -1}, "load_n"),
        ({"load_n": math.nan}, "load_n"),
        ({"load_above_mm": math.inf}, "load_above_mm"),
        ({"mounting": "sideways"}, "mounting"),
        ({"carriages_per_rail": 2}, "carriage_spacing_mm"),
        ({"carriages_per_rail": 5}, "carriages_per_rail"),
        ({"rails": 2}, "rail_spacing_mm"),
        ({"incline_deg": 30}, "incline_deg"),
        ({"life_h": 1000, "stroke_mm": 500}, "life_h"),
        ({"reliability_percent": 100}, "reliability_percent"),
        ({"safety_factor": 0.5}, "safety_factor"),
        ({"moving": False, "speed_m_s": 1}, "speed_m_s"),
    ],
)
def test_a_bad_design_is_refused_and_its_cell_named(design, column):
    frame = designs({}, design).set_axis([2, 5])
    assert design_faults(frame)[["row", "column"]].to_numpy().tolist() == [[5, column]]
    with pytest.raises(SchemaError, match=column):
        check_designs(frame, PARTS)


def test_refused_rows_join_the_results_and_keep_their_reason():
    refused = pd.DataFrame({"design": {1: "door"}, "reason": {1: "load_n is required"}})
    batch = DesignBatch(designs({"load_n": 9000}).set_axis([2]), refused)
    reasons = RESULTS.validate(check_batch(batch, PARTS))["reason"]
    assert reasons[0] == "load_n is required"
    assert "(6040 N needed, 3700 N available)" in reasons[1]


def test_designs_that_differ_only_in_their_numbers_share_a_reason():
    found = check_designs(designs(*({"load_n": load} for load in range(100, 200))), {"TW-01-20": PARTS["TW-01-20"]})
    assert len(found["reason"].cat.categories) == 1


def test_a_verdict_that_a_rival_figure_would_change_says_so():
    row = result("TW-01-20", **PAIR | {"carriage_spacing_mm": 85})
    assert (row.verdict, row.hangs_on_conflict) == ("fail", True)
    assert "also printed as 81 mm (US page 5), which would make the verdict pass" in row.reason
    assert not result("TW-01-20", **PAIR).hangs_on_conflict


def test_a_pass_that_a_rival_constant_would_fail_says_so():
    parts = altered("TW-01-20", const_Y0=Figure(15, rivals=(Rival(19, "US page 9"),)))
    row = result("TW-01-20", parts, load_above_mm=53)
    assert (row.verdict, row.hangs_on_conflict) == ("pass", True)
    assert "would make the verdict fail" in row.reason


def test_an_open_conflict_is_named_as_one():
    parts = altered("TW-01-20", const_Y0=Figure(rivals=(Rival(15, "DE"), Rival(19, "US"))))
    row = result("TW-01-20", parts)
    assert row.verdict == "unknown"
    assert "In open conflict for TW-01-20: bearing depth (15 mm or 19 mm)." in row.reason


@pytest.mark.parametrize(("load", "verdict"), [(100, "unknown"), (30_000, "fail")])
def test_a_doubtful_figure_is_named_and_decides_no_pass(load, verdict):
    parts = altered("TEST-BALL", static_load_down=Figure(20_000, place="scan page 2", is_doubtful=True))
    row = result("TEST-BALL", parts, load_n=load)
    assert row.verdict == verdict
    assert "Read with doubt for TEST-BALL, to be confirmed: static rating (scan page 2)." in row.reason


@pytest.mark.parametrize("rating", [0, -200, math.nan, math.inf])
def test_an_impossible_rating_is_unknown(rating):
    row = result("TEST-BALL", altered("TEST-BALL", static_moment_roll=rating), load_across_mm=10)
    assert row.verdict == "unknown"
    assert "Not a possible value" in row.reason


@pytest.mark.filterwarnings("error")
def test_numbers_that_overflow_pass_nothing():
    frame = designs({"load_n": 1e308, "load_along_mm": 1e308}, {"load_n": 1e308, "acceleration_m_s2": 20})
    assert set(check_designs(frame, PARTS)["verdict"]) <= {"fail", "unknown"}


def test_a_carriage_without_a_method_is_unknown():
    row = result("TEST-BALL", {"TEST-BALL": replace(PARTS["TEST-BALL"], method=None)})
    assert (row.verdict, row.governing_check) == ("unknown", "method")
