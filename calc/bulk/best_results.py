"""The results that an answer needs, with as few checks as that takes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from calc.bulk.pruning import best_carriages
from calc.bulk.results import Results, Wording
from calc.model.arrays import Positions
from calc.selection.choice import named_beside
from calc.selection.ranking import Ranker, may_need_remedy, ranked
from schemas.parts import Part, carriages_in
from schemas.results import as_categories

#: Pruning takes several passes for each family. That pays from so many pairs on, and if no more than this share of
#: the carriages is asked for.
_PAIRS_TO_PRUNE, _SHARE_TO_PRUNE = 600_000, 0.05


def _pruning_pays(designs: pd.DataFrame, parts: Mapping[str, Part], top: int) -> bool:
    count = len(carriages_in(parts))
    return len(designs) * count >= _PAIRS_TO_PRUNE and top <= _SHARE_TO_PRUNE * count


def ranking_of(designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.DataFrame:
    """Of all carriages, for designs that are known to be valid. It has no reasons."""
    return ranked(Results(designs, parts, Wording.NONE).frame(), designs, parts)


def pairs_up_to(
    top: int, ranking: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]
) -> tuple[Positions, Positions]:
    return Ranker(designs, parts).positions(ranking[ranking["rank"] <= top])


def best_pairs(designs: pd.DataFrame, parts: Mapping[str, Part], top: int) -> tuple[Positions, Positions]:
    """The positions of each design and of its `top` best carriages, from the best."""
    if _pruning_pays(designs, parts, top):
        best, _ = best_carriages(designs, parts, top)
        return np.arange(len(designs)).repeat(best.shape[1]), best.ravel()
    step = max(_PAIRS_TO_PRUNE // len(carriages_in(parts)), 1)
    rankings = (ranking_of(designs.iloc[at : at + step], parts) for at in range(0, len(designs) or 1, step))
    rows, carriages = zip(*(pairs_up_to(top, each, designs, parts) for each in rankings), strict=True)
    return np.concatenate(rows), np.concatenate(carriages)


def with_pairs(first: tuple[Positions, Positions], more: tuple[Positions, Positions]) -> tuple[Positions, Positions]:
    """Each pair once, design by design."""
    if not len(more[0]):
        return first
    pairs = pd.DataFrame(np.hstack([first, more]).T).drop_duplicates().sort_values(0, kind="stable")  # type: ignore[call-overload]
    return pairs[0].to_numpy(), pairs[1].to_numpy()


def ranking_to_choose_from(designs: pd.DataFrame, parts: Mapping[str, Part], top: int) -> pd.DataFrame:
    """As much of the ranking as `choose` looks at: the best, those that are named beside the first choice, and all
    carriages where a design may need a remedy."""
    if not _pruning_pays(designs, parts, top):
        return ranking_of(designs, parts)
    best, shortfalls = best_carriages(designs, parts, top)
    wanted, in_full = named_beside(carriages_in(parts), best[:, 0]), may_need_remedy(shortfalls)
    np.put_along_axis(wanted, best, True, axis=1)
    rows, carriages = np.nonzero(wanted & ~in_full[:, None])
    some = Results(designs, parts, Wording.NONE, pairs=(rows, carriages)).frame()
    return ranked(in_order([some, Results(designs[in_full], parts, Wording.NONE).frame()]), designs, parts)


def _united(pieces: Sequence[Any]) -> pd.Categorical:
    """As `union_categoricals` gives it, which makes a Python string of every text."""
    known = as_categories(pd.concat([each.categories.to_series() for each in pieces]), pieces[0].categories.dtype)
    starts = np.cumsum([0, *(len(each.categories) for each in pieces)])
    codes = [np.where(each.codes < 0, -1, start + each.codes) for each, start in zip(pieces, starts, strict=False)]
    return known.take(np.concatenate(codes), allow_fill=True)


def in_order(pieces: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """The results of different designs as one frame. Categories that differ would else become plain texts."""
    kinds = pieces[0].dtypes
    texts = [str(name) for name, kind in kinds.items() if isinstance(kind, pd.CategoricalDtype) and not kind.ordered]
    whole = pd.concat([each.drop(columns=texts) for each in pieces], ignore_index=True)
    whole = whole.assign(**{name: _united([each[name].array for each in pieces]) for name in texts})
    return whole[kinds.index].sort_values("design_row", kind="stable", ignore_index=True)
