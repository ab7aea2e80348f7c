"""Carriages that do about equally well: which ranks lower, and the reason that is given for it."""

import re

import numpy as np

from calc.bulk.batches import selections_from
from calc.bulk.best_results import ranking_of
from calc.model.findings import CONDITIONAL, THIN_MARGIN
from calc.selection.ranking import shortfall
from calc.selection.remedies import needs_remedy
from schemas.designs import DesignBatch
from tests.calc.random_designs import random_designs


def test_no_lighter_carriage_is_said_to_rank_lower_by_mass(library):
    designs = random_designs(300, seed=3)
    ranking = ranking_of(designs, library)
    first = ranking[ranking["rank"] == 1]
    ranking = ranking[ranking["design_row"].isin(first.loc[~needs_remedy(first), "design_row"])]
    masses = ranking.set_index(["design_row", "part_number"])["system_mass_kg"]
    chosen = selections_from(ranking, DesignBatch(designs, designs.iloc[:0]), library, 1).dropna(subset="next_smaller")

    by_mass = [
        masses[row.design_row, named[1]] - row.system_mass_kg
        for row in chosen.itertuples()
        if (named := re.search("holds too, with (.*), but ranks lower, mainly by mass", row.next_smaller))
    ]
    assert min(by_mass) >= 0


def test_a_carriage_that_misses_the_assumed_life_by_a_hair_ranks_behind_one_that_meets_it():
    uses, thin = np.array([0.5, 1, 1.001, 1.02]), np.full(4, THIN_MARGIN)
    ample, exact, by_a_hair, by_more = shortfall(np.full(4, CONDITIONAL), thin, uses, uses, uses < 0, uses > 0)
    assert ample == exact < by_a_hair < by_more
