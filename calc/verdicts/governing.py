"""Which check governs each verdict, and the numbers that it gives."""

from __future__ import annotations

from functools import partial, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.findings import CONDITIONAL, FAIL, PASS, Check
from calc.trace import Floats, Mask, only
from calc.verdicts.judge import Cells, Judged, Levels


def _load_ratios(checks: list[Judged]) -> dict[int, Floats]:
    loads = {at: judged for at, judged in enumerate(checks) if judged.check.is_load}
    return {
        at: only(judged.check.applies, partial(np.divide, judged.demand, judged.limit)) for at, judged in loads.items()
    }


def _greatest(ratios: dict[int, Floats]) -> Floats:
    return reduce(np.maximum, ratios.values(), np.array(0.0 if ratios else np.nan))


def load_utilisation(checks: list[Judged]) -> Floats:
    return _greatest(_load_ratios(checks))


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


def _strongest(checks: list[Judged], verdicts: Levels, may_govern: list[Mask]) -> list[NDArray[Any]]:
    """By cell: the position of the first check with the strongest claim, its demand and its limit."""
    strongest, leader = np.full(verdicts.size, -np.inf), np.zeros(verdicts.size, dtype=np.intp)
    # `leader` points into these, laid end to end. The first stands for no check.
    claimants, count = [(np.zeros(1, dtype=np.int16), np.full(1, np.nan), np.full(1, np.nan))], 1
    for position, (judged, where) in enumerate(zip(checks, may_govern, strict=True)):
        cells = Cells(np.flatnonzero((judged.levels == verdicts) & where), verdicts.shape)
        if len(cells.numbers):
            demand, limit = cells.of(judged.demand), cells.of(judged.limit)
            claims = _claims(judged.check, demand, limit, cells.of(verdicts))
            wins = np.flatnonzero(claims > strongest.take(cells.numbers))
            at = cells.numbers.take(wins)
            leader[at], strongest[at] = wins + count, claims.take(wins)
            claimants.append((np.full(len(claims), position, dtype=np.int16), demand, limit))
            count += len(claims)
    return [np.concatenate(each).take(leader).reshape(verdicts.shape) for each in zip(*claimants, strict=True)]


def governing_checks(checks: list[Judged], verdicts: Levels) -> tuple[NDArray[np.int16], dict[str, Floats]]:
    """Each cell's position in the checks, and the numbers that come from them."""
    ratios, is_no_pass = _load_ratios(checks), verdicts != PASS
    greatest = _greatest(ratios)
    # A pass is governed by its most used load check.
    may_govern = [is_no_pass | ~(ratios[at] < greatest) if at in ratios else is_no_pass for at in range(len(checks))]
    position, demand, limit = _strongest(checks, verdicts, may_govern)
    return position, {"load_utilisation": greatest, "demand": demand, "limit": limit}
