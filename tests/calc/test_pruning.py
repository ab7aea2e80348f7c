"""Skipping pairs must give exactly what checking them all gives."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from calc.bulk import best_results, cohorts, pruning, trials
from calc.bulk.batches import select_batch
from calc.bulk.best_results import ranking_of
from calc.bulk.bounds import least_on_any_rolling_guide, least_shortfall
from calc.bulk.families import families_of, for_each_family
from calc.bulk.results import Wording, check_designs
from calc.loads.columns import arrays_of
from calc.loads.designs import Designs
from calc.selection.housings import slimmest_housings
from calc.selection.ranking import Ranker
from schemas.designs import DesignBatch
from schemas.parts import Figure, Rival, carriages_in
from tests.calc import catalog
from tests.calc.random_designs import random_designs, with_everything


@pytest.fixture(scope="module")
def damaged(library):
    """A seeded eighth of the library, of which some carriages lack a figure, or have one that is open or doubtful."""
    random = np.random.default_rng(3)
    names = ["static_load_down", "static_load_up", "static_moment_roll", "static_moment_pitch_pair", "length", "width"]
    names += ["dynamic_load_50km", "height", "mass"]

    def damage(carriage):
        figures, name = dict(carriage.figures), random.choice(names)
        if random.random() < 0.17 and (figure := figures.pop(name, None)):
            others = [
                {},
                {name: replace(figure, is_doubtful=True)},
                {name: Figure(rivals=(Rival(1, "a"), Rival(2, "b")))},
            ]
            figures |= others[random.integers(3)]
        return replace(carriage, figures=figures)

    kept = {number: part for number, part in library.items() if part.kind != "carriage" or random.random() < 0.12}
    return {number: damage(part) if part.kind == "carriage" else part for number, part in kept.items()}


@pytest.fixture
def always_prunes(monkeypatch):
    monkeypatch.setattr(best_results, "_PAIRS_TO_PRUNE", 1)
    monkeypatch.setattr(pruning, "_WORTH_A_PASS", 0)


def best_of(ranking, designs, parts, top):
    return Ranker(designs, parts).positions(ranking[ranking["rank"] <= top])[1].reshape(len(designs), top)


@pytest.mark.parametrize(
    ("lot", "designs", "top"),
    [("library", lambda: random_designs(500, 11), 3), ("damaged", lambda: with_everything(150, 12), 5)],
)
def test_the_pruned_ranking_is_the_exhaustive_one(request, always_prunes, monkeypatch, lot, designs, top):
    parts, designs = request.getfixturevalue(lot), designs()
    ranking, checked = ranking_of(designs, parts), []
    first = ranking[ranking["rank"] == 1]["verdict"].value_counts()
    assert (first[["pass", "conditional", "unknown", "fail"]] >= 5).all()

    def counted(found, is_rated, real=pruning._shortfall_of):
        checked.append(found.verdicts.size)
        return real(found, is_rated)

    monkeypatch.setattr(pruning, "_shortfall_of", counted)
    best, _ = pruning.best_carriages(designs, parts, top)
    assert (best == best_of(ranking, designs, parts, top)).all()
    assert lot == "damaged" or sum(checked) < len(ranking) / 3


@pytest.mark.parametrize(("lot", "seed"), [("library", 21), ("damaged", 22)])
def test_no_bound_is_above_what_it_bounds(request, lot, seed):
    parts = request.getfixturevalue(lot)
    designs = pd.concat([with_everything(120, seed), random_designs(280, seed)], ignore_index=True)
    designs["carriage_spacing_mm"] *= np.where(designs.index % 2, 0.4, 1)
    ranker, results = Ranker(designs, parts), check_designs(designs, parts, Wording.NONE, is_valid=True)
    real = ranker.shortfall(results, ranker.positions(results)[1]).reshape(len(designs), -1).T
    loaded, bounds = Designs(arrays_of(designs)), np.zeros_like(real)
    rolling = [each for each in families_of(ranker.carriages, parts, False) if each.method == "iso14728"]
    found = for_each_family(rolling, lambda each: least_shortfall(loaded, each, ranker.is_rated[each.positions, None]))
    for family, bound in found:
        bounds[family.positions] = bound
    assert (bounds[slimmest_housings(parts)] <= real).all()
    is_rolling = np.array([each.method == "iso14728" for each in ranker.carriages])
    assert (least_on_any_rolling_guide(loaded.arrays) <= real[is_rolling]).all()
    assert (bounds > 0).sum() > 0.6 * (real > 0).sum()


@pytest.mark.parametrize(("lot", "seed"), [("parts", 23), ("damaged", 24)])
def test_a_sure_obstacle_is_in_the_way_of_the_whole_check(request, monkeypatch, lot, seed):
    monkeypatch.setattr(trials, "_PAIRS_WORTH_A_BOUND", 0)
    designs = arrays_of(pd.concat([with_everything(120, seed), random_designs(280, seed)], ignore_index=True))
    trier = trials.trier(request.getfixturevalue(lot))
    sure = trier.sure_obstacles(designs)
    real = trier.try_out(designs, np.ones(sure.shape, dtype=bool)).blocking
    assert not (sure & ~real).any()
    assert np.count_nonzero(sure) > 0.6 * np.count_nonzero(real)


def test_sure_obstacles_change_no_mend(parts, monkeypatch):
    def mends(pairs_worth_a_bound):
        monkeypatch.setattr(trials, "_PAIRS_WORTH_A_BOUND", pairs_worth_a_bound)
        return select_batch(batch, parts)[["design", "part_number", "mend"]].dropna()

    batch = DesignBatch(random_designs(60, 8).set_axis(range(1, 61)), pd.DataFrame({"design": [], "reason": []}))
    assert len(bounded := mends(0)) >= 10
    assert bounded.to_csv() == mends(np.inf).to_csv()


def test_the_most_preferred_carriage_is_among_the_unbeaten(damaged):
    ranker = Ranker(random_designs(300, 9), damaged)
    rows, random = np.arange(300)[:, None], np.random.default_rng(9)
    for some in (random.choice(len(ranker.carriages), 30, replace=False) for _ in range(20)):
        assert len(few := ranker.unbeaten(some)) < 30
        assert (ranker.preference(rows, few).min(axis=1) == ranker.preference(rows, some).min(axis=1)).all()


@pytest.mark.parametrize(("most", "count"), [(1, 1), (2, 2), (8, 3)])
def test_each_design_is_in_one_share(monkeypatch, most, count):
    monkeypatch.setattr(cohorts, "_DESIGNS_FOR_A_SHARE", 100)
    shares = cohorts.Cohorts(arrays_of(random_designs(350, 4))).shares(most)
    assert len(shares) == count
    assert min(map(len, shares)) > 30
    assert sorted(np.concatenate(shares)) == list(range(350))


def test_a_pruned_selection_has_the_same_rows(parts, monkeypatch):
    designs = random_designs(40, 5).set_axis(range(1, 41))
    batch = DesignBatch(designs, pd.DataFrame({"design": [], "reason": []}))
    exhaustive = select_batch(batch, parts)
    assert exhaustive[["mend", "next_smaller", "second_sources"]].notna().any().all()
    assert exhaustive["rank"].isna().any()
    monkeypatch.setattr(best_results, "_PAIRS_TO_PRUNE", 1)
    assert select_batch(batch, parts).to_csv() == exhaustive.to_csv()


def test_a_housing_stands_in_only_for_bulkier_ones_of_the_same_guide(library):
    numbers = [each.part_number for each in carriages_in(library)]
    stand_in = {number: numbers[at] for number, at in zip(numbers, slimmest_housings(library), strict=True)}
    assert [stand_in[each] for each in ("HGW25CC", "HGH25CA", "HGL25CA")] == ["HGL25CA"] * 3
    # One is lower and the other narrower.
    assert (stand_in["NH20EM"], stand_in["NH15EM"], stand_in["NH15AN"]) == ("NH20AN", "NH15EM", "NH15AN")
    assert (stand_in["HGW25HC"], stand_in["TWA-01-20"]) == ("HGL25HA", "TWA-01-20")


@pytest.mark.parametrize("load_n", [100, 1e9])
def test_pruning_where_all_designs_need_a_remedy_or_none_does(parts, always_prunes, load_n):
    frame = catalog.designs({"load_n": load_n}, {"load_n": 2 * load_n})
    ranking = best_results.ranking_to_choose_from(frame, parts, 3)
    assert (best_of(ranking, frame, parts, 3) == best_of(ranking_of(frame, parts), frame, parts, 3)).all()
    assert (len(ranking) == 2 * len(carriages_in(parts))) == (load_n > 100)


def test_housings_that_a_check_tells_apart_keep_their_own_bounds(library, always_prunes):
    """Each carriage is its own clamp, so the checks ask for its number."""
    clamps = {"holding_force": Figure(500)}
    parts = {number: part for number, part in library.items() if number.startswith("HG") and part.size < 30}
    parts = {number: replace(part, figures=part.figures | clamps) for number, part in parts.items()}
    frame = random_designs(30, 2).assign(holding_force_n=100.0)
    assert (pruning.best_carriages(frame, parts, 2)[0] == best_of(ranking_of(frame, parts), frame, parts, 2)).all()
