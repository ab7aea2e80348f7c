"""The few options that serve many demands best, where each demand takes its best among them. HiGHS proves the choice.

A demand falls back past its best options only if none of them is chosen. The model therefore has a variable for each
such set of options, which all demands with that set share. Source: Hammer's form of the plant location problem.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.model.arrays import Floats, Positions

#: By demand and option, from 0 for the best. Equal options share a place.
Places = NDArray[np.int16]


_ROUNDING = 1e-9
#: Sums of whole numbers differ by at least 1.
_SURE_LOSS = 0.5


class _Problem(NamedTuple):
    """The last option stands for being served by none."""

    places: Places
    #: By criterion, demand and option.
    criteria: Floats
    weights: Floats

    def among(self, options: Positions) -> _Problem:
        own = np.append(options, -1)
        return _Problem(self.places[:, own], self.criteria[:, :, own], self.weights)

    def totals(self, chosen: Positions) -> Floats:
        places, criteria, weights = self.among(chosen)
        return np.asarray(criteria[:, np.arange(len(places)), places.argmin(axis=1)] @ weights)


def _refined(places: Places, criterion: Floats) -> Places:
    order = np.lexsort((criterion, places))
    steps = [np.diff(np.take_along_axis(each, order, axis=1), axis=1) != 0 for each in (places, criterion)]
    refined = np.zeros_like(places)
    np.put_along_axis(refined, order[:, 1:], (steps[0] | steps[1]).cumsum(axis=1), axis=1)
    return refined


def _undominated(places: Places, options: Positions) -> Positions:
    """Leaves out each option that serves no demand better than some one other. Of equal ones the first stays."""
    by_option, kept = np.ascontiguousarray(places.T), list[int]()
    for option in options[np.argsort(by_option[options].sum(axis=1), kind="stable")].tolist():
        if not (by_option[kept] <= by_option[option]).all(axis=1).any():
            kept.append(option)
    return np.array(kept)


class _Fallback(NamedTuple):
    """Some options of which none is chosen: those of another fallback, if it has one, and some more."""

    before: int | None
    more: list[int]


def _fallbacks(places: Places, criteria: Floats, weights: Floats) -> tuple[list[_Fallback], Floats]:
    """With what each adds to each criterion."""
    numbers: dict[int, int] = {}
    fallbacks, steps = list[_Fallback](), list[tuple[int, int, int, int]]()
    for demand, (order, own) in enumerate(zip(places.argsort(kind="stable").tolist(), places.tolist(), strict=True)):
        passed_over, before, more = 0, None, []
        for option, following in pairwise(order):
            if own[option] == own[-1]:
                break
            passed_over |= 1 << option
            more.append(option)
            if own[following] > own[option]:
                if (number := numbers.setdefault(passed_over, len(numbers))) == len(fallbacks):
                    fallbacks.append(_Fallback(before, more))
                steps.append((number, demand, option, following))
                before, more = number, []
    at, demands, better, worse = np.array(steps, dtype=np.intp).reshape(-1, 4).T
    losses = weights[demands] * (criteria[:, demands, worse] - criteria[:, demands, better])
    return fallbacks, np.array([np.bincount(at, loss, len(fallbacks)) for loss in losses])


def _model(problem: _Problem, most: int, reached: Floats) -> Any:
    """The least of the last criterion, with the earlier ones no greater than has been reached. It is still relaxed."""
    import highspy

    count, (fallbacks, losses) = problem.places.shape[1] - 1, _fallbacks(*problem)
    model = highspy.Highs()  # type: ignore[no-untyped-call]
    size, at_best = count + len(fallbacks), problem.totals(np.arange(count))
    for option, value in {"output_flag": False, "mip_rel_gap": 0.0, "mip_feasibility_tolerance": 1e-9}.items():
        model.setOptionValue(option, value)
    model.addVars(size, np.zeros(size), np.ones(size))
    model.changeColsCost(len(fallbacks), np.arange(count, size), losses[-1])
    model.changeObjectiveOffset(at_best[-1])
    model.addRow(0, most, count, np.arange(count), np.ones(count))
    for number, (before, more) in enumerate(fallbacks):
        # It comes about where the one before does, unless one of its further options is chosen.
        columns = [count + number, *more, *([] if before is None else [count + before])]
        signs = [1] * (1 + len(more)) + [-1] * (before is not None)
        model.addRow(int(before is None), np.inf, len(columns), np.array(columns), np.array(signs))
    for loss, allowed in zip(losses[:-1], reached - at_best, strict=False):
        model.addRow(-np.inf, allowed, len(at := loss.nonzero()[0]), count + at, loss[at])
    return model


def _run(model: Any) -> tuple[float, Any]:
    model.run()
    if (status := model.modelStatusToString(model.getModelStatus())) != "Optimal":
        raise RuntimeError(f"HiGHS proved no optimum: {status}")
    return model.getObjectiveValue(), model.getSolution()


def _solved(problem: _Problem, most: int, reached: Floats) -> tuple[Positions, Positions]:
    """An optimum, and options that are in no optimum, since the relaxed model shows that they would cost too much."""
    model, count = _model(problem, most, reached), problem.places.shape[1] - 1
    least, solution = _run(model)
    least_with = least + np.array(solution.col_dual[:count])
    taken = np.array(solution.col_value[:count])
    if abs(taken - taken.round()).max() > _ROUNDING:
        model.changeColsIntegrality(count, np.arange(count), np.ones(count, np.uint8))
        least, solution = _run(model)
    chosen = np.flatnonzero(np.array(solution.col_value[:count]) > 0.5)
    return chosen, np.flatnonzero(least_with > least + _SURE_LOSS)


def best_few(criteria: Sequence[Floats], weights: Floats, most: int) -> Positions:
    """At most so many options, with the least weighted sum of the first criterion, then of the second, and so on.

    A criterion has a row for each demand and a column for each option, and a last column for being served by none. All
    criteria but the last are whole numbers, as are the weights.

    >>> unserved = np.array([[0, 0, 0, 1], [1, 0, 0, 1], [1, 1, 0, 1]])
    >>> mass = np.array([[1, 2, 5, 0], [0, 2, 5, 0], [0, 0, 5, 0]])
    >>> best_few([unserved, mass], np.array([1, 1, 1]), 2), best_few([unserved, mass], np.array([9, 1, 1]), 2)
    (array([1, 2]), array([0, 2]))
    """
    table = np.array(criteria, dtype=float)
    places, options, chosen = np.zeros(table.shape[1:], np.int16), np.arange(table.shape[2] - 1), np.arange(0)
    for stage, criterion in enumerate(table, start=1):
        places = _refined(places, criterion)
        problem = _Problem(places, table[:stage], weights)
        reached = problem.totals(chosen)
        if criterion.any() and (reached != problem.totals(options)).any():
            kept = _undominated(places, options)
            best, hopeless = _solved(problem.among(kept), most, reached)
            chosen = kept[best]
            for option in kept[hopeless]:
                options = options[(places[:, options] < places[:, [option]]).any(axis=0)]
    return np.sort(chosen)
