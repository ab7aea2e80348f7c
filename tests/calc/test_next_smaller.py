"""The reason that is given for passing over a smaller size is the one by which it was ranked lower."""

import re

from calc.bulk.batches import selections_from
from calc.bulk.best_results import ranking_of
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
