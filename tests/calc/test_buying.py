"""Costs, cut lengths and a family's few carriages, each against a plain search of all cases."""

import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pandas as pd
import pytest

from calc.bulk import best_results
from calc.bulk.batches import bill_of, product_family, select_batch
from calc.bulk.best_results import ranking_of
from calc.selection.best_few import best_few
from calc.selection.bill import summed_bill
from calc.selection.rail_cut import RailFigures, _standard_length
from schemas.designs import RANKS_BY_COST, DesignBatch
from schemas.parts import Offer, carriages_in, with_only
from tests.calc.catalog import TABLE, designs
from tests.calc.random_designs import random_designs


@pytest.fixture(scope="module")
def priced(parts):
    """A fifth of them have no price."""
    random = np.random.default_rng(5)
    offers = (Offer(round(random.uniform(10, 300), 2), "EUR") if random.random() < 0.8 else Offer() for _ in parts)
    return {number: replace(part, offer=offer) for (number, part), offer in zip(parts.items(), offers, strict=True)}


def batch_of(frame):
    return DesignBatch(frame, pd.DataFrame(columns=["design", "reason"]))


@pytest.mark.parametrize("seed", range(40))
def test_the_solver_finds_what_trying_every_set_finds(seed):
    random = np.random.default_rng(seed)
    demands, options, most = random.integers(3, 25), random.integers(3, 10), random.integers(1, 4)
    serves = random.random((demands, options)) < random.uniform(0.2, 0.9)
    small, amount = random.integers(0, 3, serves.shape), random.uniform(1, 9, serves.shape)
    criteria = [np.pad(~serves, ((0, 0), (0, 1)), constant_values=True)]
    criteria += [np.pad(each * serves, ((0, 0), (0, 1))) for each in (small, amount)]
    table, weights = np.array(criteria, dtype=float), random.integers(1, 9, demands)

    def totals(chosen):
        best = [min(tuple(table[:, demand, option]) for option in (*chosen, -1)) for demand in range(demands)]
        return tuple((weights @ np.array(best)).round(6))

    chosen = best_few(criteria, weights, most)
    assert len(chosen) <= most
    assert totals(chosen) == min(map(totals, combinations(range(options), most)))


def test_a_standard_length_is_the_first_that_a_search_by_millimetres_finds():
    random = np.random.default_rng(1)
    for _ in range(600):
        pitch, least_end = random.choice([15, 22.5, 40, 52.5, 60, np.nan]), random.choice([5, 7.5, 20, 22.5, np.nan])
        most_end, least = least_end + random.choice([0, 0, 4, 30]), int(random.integers(10, 900))
        longest = least + random.choice([5, 70, np.inf])
        lengths = [each for each in range(least, least + (int(2 * pitch) if pitch > 0 else 1)) if each <= longest]
        gaps = {each: (each - 2 * least_end) // pitch for each in lengths}
        patterned = [each for each, count in gaps.items() if count >= 1 and (each - count * pitch) / 2 <= most_end]
        wanted = [*patterned, *(each for each in lengths if each % pitch == 0), least][0]
        rail = RailFigures(*np.array([pitch, least_end, most_end, np.nan, np.nan]))
        assert _standard_length(np.array(float(least)), np.array(longest), rail) == wanted


def test_the_cost_of_a_first_choice_is_that_of_its_lines_on_the_bill(priced):
    frame = random_designs(120, 4).assign(**{RANKS_BY_COST: True})
    ranking = ranking_of(frame, priced)
    first = ranking[(ranking["rank"] == 1) & (ranking["verdict"] <= "conditional")].set_index("design_row")["cost"]
    lines = pd.DataFrame(bill_of(batch_of(frame), priced, True))
    billed = lines[lines["quantity"] > 0].groupby("design_row")["cost"].sum(skipna=False)
    assert first.notna().sum() > 30
    assert (lines["description"] == "clamp").any()
    assert billed.to_dict() == pytest.approx(first.to_dict(), nan_ok=True)
    assert summed_bill(lines.to_dict("records"))["quantity"].sum() == lines["quantity"].sum()


def test_by_cost_the_cheapest_comes_first_and_the_unpriced_last(priced):
    frame = designs(TABLE | {"load_n": 150, "stroke_mm": 700, "duty": "light"}).assign(**{RANKS_BY_COST: True})
    costs = ranking_of(frame, priced).query("verdict == 'pass'")["cost"].fillna(math.inf).tolist()
    assert costs == sorted(costs)
    assert (costs[0] < math.inf, costs[-1]) == (True, math.inf)


def test_pruning_by_cost_gives_what_checking_everything_gives(priced, monkeypatch):
    frame = random_designs(150, 6).assign(**{RANKS_BY_COST: True})
    whole = best_results.best_pairs(frame, priced, 3)
    monkeypatch.setattr(best_results, "_PAIRS_TO_PRUNE", 1)
    assert np.array_equal(best_results.best_pairs(frame, priced, 3), whole)


@pytest.mark.parametrize("by_cost", [False, True])
def test_no_other_two_carriages_cover_a_family_better(priced, by_cost):
    random = np.random.default_rng(2)
    loads = 10 ** random.uniform(2, 5, 12)
    frame = designs(*(TABLE | {"load_n": each, "stroke_mm": 600, "quantity": random.integers(1, 9)} for each in loads))
    frame = frame.assign(duty="light", life_km=20_000.0, **{RANKS_BY_COST: by_cost})
    few = with_only(priced, [each for each in carriages_in(priced) if each.series == "NH-BN" and each.offer.price])
    ranking, amount = ranking_of(frame, few), "cost" if by_cost else "system_mass_kg"

    def merit(numbers):
        own = ranking[ranking["part_number"].isin(numbers)].drop_duplicates("design_row").set_index("design_row")
        passes = own["verdict"] == "pass"
        unknown, total = own[amount].isna(), own[amount].fillna(0)
        return tuple(round(frame["quantity"] @ each, 2) for each in (~passes, passes & unknown, passes * total))

    _, chosen = product_family(frame, few).narrowed(2)
    assert merit(chosen) == min(map(merit, combinations([each.part_number for each in carriages_in(few)], 2)))


def test_a_dusty_family_keeps_its_margins_though_nothing_passes(parts):
    frame = designs(*(TABLE | {"load_n": load, "environment": "dusty"} for load in (500, 5000, 20_000)))
    nsk = with_only(parts, [each for each in carriages_in(parts) if each.vendor == "NSK"])
    frame, one = product_family(frame, nsk).narrowed(1)
    chosen = select_batch(batch_of(frame), one)
    assert chosen["reservation"].tolist() == ["partly checked"] * 3
    assert chosen["part_number"].nunique() == 1


def test_a_design_that_the_family_leaves_out_is_told_what_would_hold(parts):
    heavy, low = TABLE | {"load_n": 60_000, "life_km": 20_000, "quantity": 5}, {"max_height_mm": 24, "life_km": 1000}
    frame, one = product_family(designs(heavy, low), parts).narrowed(1)
    chosen = select_batch(batch_of(frame), one)
    assert chosen["verdict"].tolist() == ["pass", "fail"]
    assert "would pass, but is not among the family's carriages" in chosen["mend"].iloc[1]
