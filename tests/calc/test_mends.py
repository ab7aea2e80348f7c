"""What is advised where nothing fits."""

import re

import numpy as np
import pandas as pd
import pytest

from calc.bulk.batches import select_batch
from calc.bulk.results import Wording, check_designs
from calc.bulk.trials import trier
from calc.loads.columns import arrays_of
from calc.selection import mend_search
from calc.selection.mends import find_mends
from schemas.columns import WAIVED
from schemas.design_columns import CLEAN_COLUMNS
from schemas.designs import DesignBatch, design_faults, with_defaults
from schemas.moves import MOVES, StatedMove
from schemas.units import GRAVITY
from tests.calc.catalog import PAIR, PARTS, designs
from tests.calc.random_designs import random_designs, with_advice_columns, with_further_loads

LIFT = {"mounting": "vertical", "load_n": 40 * GRAVITY, "load_above_mm": 75, "drive": "belt", "stroke_mm": 500}
LIFT |= {"life_km": 20_000}
ONE_BALL_GUIDE, ONE_PRELOADED_GUIDE = (
    {number: PARTS[number] for number in (carriage, "TEST-RAIL")} for carriage in ("TEST-BALL", "TEST-PRELOADED")
)
#: What makes the axis the one that it is.
FIXED = ("design", "mounting", "incline_deg", "bank_deg", "moving")


def selections(frame, parts):
    return select_batch(DesignBatch(frame, pd.DataFrame()), parts, 1)


def advice(design, parts):
    return selections(designs(design), parts).iloc[0]


def best_verdicts(frame, parts):
    return check_designs(frame, parts, Wording.NONE, is_valid=True).groupby("design_row")["verdict"].min()


def single_changes(design):
    """Every word and count, and numbers over six decades, with blanks."""
    for name, column in ((name, column) for name, column in CLEAN_COLUMNS.items() if name not in FIXED):
        if column.choices:
            values = [*column.words, *column.counts]
        elif np.isfinite(design[name]) and design[name]:
            values = [*design[name] * np.geomspace(0.001, 1000, 61), *-design[name] * np.geomspace(0.1, 3, 4), 0, 1, 20]
        else:
            values = [0, 1, 10, 100, 1000, -10, -100]
        yield from ({name: value} for value in (*values, np.nan, *[WAIVED] * column.can_be_waived))
    for count, spacing in (("rails", "rail_spacing_mm"), ("carriages_per_rail", "carriage_spacing_mm")):
        yield from ({count: 2, spacing: mm} for mm in np.geomspace(20, 2000, 30) if design[count] == 1)


@pytest.mark.parametrize("seed", [0, 1, 2])
def test_no_single_change_holds_where_none_is_said_to(seed):
    frame = with_further_loads(with_advice_columns(random_designs(250, seed), seed), seed)
    chosen = selections(frame, PARTS)
    hopeless = chosen.loc[chosen["mend"].str.contains("No single change", na=False), "design_row"]
    assert len(hopeless) >= 5
    for design in frame.loc[hopeless[:12]].to_dict("records"):
        changes = list(single_changes(design))
        changed = with_defaults(pd.DataFrame([design | change for change in changes]))
        verdicts = best_verdicts(changed.drop(design_faults(changed)["row"]), PARTS)
        assert [changes[row] for row in verdicts.index[verdicts <= "conditional"]] == [], design


def test_every_mend_holds_and_none_is_larger_than_it_need_be():
    frame = with_further_loads(with_advice_columns(random_designs(250, 3), 3), 3)
    frame = frame[best_verdicts(frame, PARTS) >= "unknown"]
    offered, lesser = [], []
    for design, mends in zip(frame.to_dict("records"), find_mends(arrays_of(frame), trier(PARTS)), strict=True):

        def after(steps, design=design):
            changed = design | {change.doubles: 2 for change, _ in steps if change.doubles}
            for change, step in steps:
                words = CLEAN_COLUMNS[change.column].words
                changed[change.column] = words[int(change.value(step))] if words else change.value(step)
            return changed

        for found in mends.found:
            offered.append(after(found.steps))
            (change, step), *others = found.steps
            if not (found.is_strict or others or step == 1):
                lesser.append(after([(change, step - 1)]))
    assert len(offered) > 60
    assert len(lesser) > 3
    assert (best_verdicts(pd.DataFrame(offered), PARTS) <= "conditional").all()
    assert (best_verdicts(pd.DataFrame(lesser), PARTS) > "conditional").all()


def test_a_rail_that_is_too_short_is_lengthened_for_a_carriage_that_carries_the_load(parts):
    nearest = advice(LIFT | {"rail_length_mm": 400}, parts)
    length = float(re.search(r"rail length (\d+) mm instead of 400 mm \(pass\)", nearest["mend"])[1])
    assert (nearest["vendor"], 600 < length <= 700) == ("NSK", True)
    assert advice(LIFT | {"rail_length_mm": length}, parts)["verdict"] == "pass"


def test_an_overloaded_carriage_gets_a_second_one(parts):
    nearest = advice(LIFT | {"load_n": 2000 * GRAVITY, "load_above_mm": 400}, parts)
    assert nearest["mend"].startswith(f"{nearest['part_number']} would hold with a second carriage")


def test_a_heavy_lift_is_not_mended_with_a_plain_bearing_where_a_rolling_guide_would_do(parts):
    lift = {"mounting": "vertical", "load_n": 1500 * GRAVITY, "load_above_mm": 250, "drive": "ball_screw"}
    assert "NH65BN would hold with a second carriage" in advice(lift, parts)["mend"]
    plain = {number: part for number, part in parts.items() if part.vendor == "igus"}
    assert "-30 would hold with a second carriage" in advice(lift, plain)["mend"]


def test_two_faults_get_a_pair_of_changes():
    nearest = advice({"stroke_mm": 500, "rail_length_mm": 400, "max_height_mm": 10}, PARTS)
    lead, _, pair = nearest["mend"].partition(". ")
    assert lead == "No single change to the design is enough with this mounting"
    assert re.search(r"max height 30 mm instead of 10 mm and (rail length|stroke) \d+ mm instead of (400|500) mm", pair)


def test_a_spacing_is_found_between_overlap_and_the_end_of_the_rail():
    # The carriage is 80 mm long, so the spacing must be from 80 to 90 mm.
    nearest = advice(PAIR | {"carriage_spacing_mm": 40, "rail_length_mm": 170}, ONE_BALL_GUIDE)
    assert "carriage spacing 80 mm instead of 40 mm (pass)" in nearest["mend"]


def test_a_spacing_is_found_where_one_load_falls_and_rises_again(parts):
    plain = {number: part for number, part in parts.items() if part.vendor == "igus"}
    hanging = {"mounting": "overhead", "load_n": 3500, "moving": False, "safety_factor": 2.5, "temperature_c": 70}
    hanging |= {"rails": 2, "carriages_per_rail": 2, "carriage_spacing_mm": 390, "rail_spacing_mm": 46}
    hanging |= {"load_along_mm": 33, "load_across_mm": -43, "drive_across_mm": -108, "drive_above_mm": 132}
    assert advice(hanging, plain)["mend"].startswith("TW-01-30 would hold with rail spacing 90 mm instead of 46 mm")


@pytest.mark.parametrize("trials_in_a_round", [1, 10, 700])
def test_the_least_change_is_found_however_many_steps_are_tried_at_once(parts, monkeypatch, trials_in_a_round):
    # Other designs in a file leave fewer for each. Under 280 mm a thin margin sets in that neither end of the path has.
    monkeypatch.setattr(mend_search, "_TRIALS_IN_A_ROUND", trials_in_a_round)
    lift = {"mounting": "vertical", "load_n": 90, "drive": "ball_screw", "load_factor": 1.8, "rail_length_mm": 306}
    lift |= {"rails": 2, "carriages_per_rail": 2, "carriage_spacing_mm": 367, "rail_spacing_mm": 103}
    lift |= {"load_along_mm": -107, "load_across_mm": 92, "load_above_mm": -71, "drive_above_mm": -13}
    assert "carriage spacing 280 mm instead of 367 mm (pass)" in advice(lift, parts)["mend"]


def test_a_first_choice_with_too_short_a_life_is_not_left_to_be_ordered(parts):
    best = advice(LIFT | {"load_n": 2000 * GRAVITY, "load_above_mm": 400, "life_km": np.nan}, parts)
    assert (best["rank"], best["reservation"], best["part_number"][:4]) == (1, "thin margin", "NH65")
    assert "change the design before you order. NH65" in best["mend"]
    assert pd.isna(advice(LIFT, parts)["mend"])


def test_a_guide_that_is_a_little_too_soft_is_nearer_than_one_with_no_stiffness():
    nearest = advice({"load_n": 1000, "max_deflection_um": 2.5, "preload": "medium"}, PARTS)
    assert (nearest["part_number"], nearest["decided_by"]) == ("TEST-PRELOADED", "too soft")


def test_a_stroke_may_shrink_to_the_span_of_the_moves():
    moves = {MOVES: (StatedMove(100), StatedMove(-100))}
    assert (
        "stroke 270 mm instead of 3000 mm"
        in advice(moves | {"stroke_mm": 3000, "rail_length_mm": 400}, ONE_BALL_GUIDE)["mend"]
    )


def test_a_mend_is_in_the_users_terms():
    assert "preload medium instead of heavy" in advice({"load_n": 500, "preload": "heavy"}, ONE_PRELOADED_GUIDE)["mend"]
    assert re.search(r"load \d+ kg instead of 9000 kg", advice({"load_n": 9000 * GRAVITY}, ONE_BALL_GUIDE)["mend"])


def test_a_second_carriage_stays_in_view_beside_the_largest_guides(library):
    nearest = advice(LIFT | {"load_n": 2000 * 9.80665, "load_above_mm": 400}, library)
    assert "a second carriage" in nearest["mend"]
