"""Which check governs each verdict, and the numbers that it gives."""

from __future__ import annotations

from functools import partial, reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.model.arrays import Floats, Picker
from calc.model.findings import CONDITIONAL, FAIL, PASS, Check
from calc.model.trace import only
from calc.verdicts.judge import Judged, Levels


class Governing(NamedTuple):
    #: Among the checks.
    position: NDArray[np.int16]
    demand: Floats
    limit: Floats


def load_ratios(checks: list[Judged]) -> dict[int, Floats]:
    """The utilisation of each load check, by its position."""
    loads = {at: judged for at, judged in enumerate(checks) if judged.check.is_load}
    return {at: only(each.check.applies, partial(np.divide, each.demand, each.limit)) for at, each in loads.items()}


def greatest_ratio(ratios: dict[int, Floats]) -> Floats:
    return reduce(np.maximum, ratios.values(), np.array(0.0 if ratios else np.nan))


def _claims(check: Check, demand: Floats, limit: Floats, verdicts: Levels) -> Floats:
    """How strongly a check claims to govern where it decides: mostly by its utilisation."""
    claims = demand / limit if check.has_ratio else np.full(len(demand), np.nan)
    if np.isnan(claims).any():
        # No change of size mends a failure without a ratio. Of the unknowns, one that names a rating says most.
        fallback = np.where(verdicts == FAIL, np.inf, (demand > 0) * 2.0 if check.rating else 0.0)
        claims = np.where(np.isnan(claims), fallback, claims)
    if not (is_conditional := verdicts == CONDITIONAL).any():
        return claims
    # Of the conditions, the one that reaches furthest into the loads comes first.
    return np.where(is_conditional, check.reservation + 1 - 1 / (1 + claims), claims)


def governing_checks(checks: list[Judged], verdicts: Levels, ratios: dict[int, Floats], greatest: Floats) -> Governing:
    """Of the checks that decide a verdict, the first with the strongest claim. Of a pass, the most used load check."""
    shape, is_no_pass = verdicts.shape, verdicts != PASS
    strongest, positions = np.full(verdicts.size, -np.inf), np.zeros(verdicts.size, dtype=np.int16)
    demands, limits = np.full((2, verdicts.size), np.nan)
    for position, judged in enumerate(checks):
        may_govern = is_no_pass | ~(ratios[position] < greatest) if position in ratios else is_no_pass
        at = np.flatnonzero((judged.levels == verdicts) & may_govern)
        if len(at):
            demand, limit = map(Picker(shape, at), (judged.demand, judged.limit))
            claims = _claims(judged.check, demand, limit, verdicts.take(at))
            wins = np.flatnonzero(claims > strongest.take(at))
            at = at.take(wins)
            strongest[at], positions[at] = claims.take(wins), position
            demands[at], limits[at] = demand.take(wins), limit.take(wins)
    return Governing(positions.reshape(shape), demands.reshape(shape), limits.reshape(shape))
