"""Carriages that are checked together get what each gets alone."""

from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
import pytest

from calc.bulk import cohorts, families, results
from calc.bulk.explanations import explanations_of, sheets_of
from calc.bulk.families import Family, families_of, for_each_family
from calc.bulk.results import Wording, check_designs
from calc.bulk.trials import trier
from calc.loads import cycle
from calc.loads.columns import arrays_of, rows_of
from calc.loads.designs import Designs
from calc.model.guide import RAIL, Guide, Slot
from calc.model.trace import Label
from calc.selection.mends import find_mends
from calc.sheets.tracing import explain
from calc.verdicts.assess import assess
from schemas.parts import Figure, Rival
from tests.calc import catalog
from tests.calc.catalog import PARTS, altered
from tests.calc.random_designs import random_designs, with_everything, with_further_loads


def as_texts(results):
    results = results.astype({name: object for name in results if results[name].dtype == "category"})
    return results.sort_values(["design_row", "part_number"], ignore_index=True)


def carriages_in(parts):
    return [part for part in parts.values() if part.kind == "carriage"]


def each_alone(carriages, parts, _):
    return [Family({at: Guide(carriage, parts)}) for at, carriage in enumerate(carriages)]


def test_a_family_in_pieces_and_cohorts_equals_its_members_alone(parts, monkeypatch):
    designs = with_everything(400, 3)
    settled = list(
        for_each_family(families_of(carriages_in(parts), parts), partial(assess, Designs(arrays_of(designs))))
    )
    assert len(settled) < len(carriages_in(parts)) / 3
    parts = {
        number: part for number, part in parts.items() if not number.startswith(("NH4", "NH5", "NS", "LLMW", "SEB"))
    }
    monkeypatch.setattr(cohorts, "_PAIRS_FOR_COHORTS", 2_000)
    monkeypatch.setattr(cohorts, "_PAIRS_AT_ONCE", 2_000)
    together = check_designs(designs, parts)
    monkeypatch.setattr(results, "families_of", each_alone)
    pd.testing.assert_frame_equal(as_texts(together), as_texts(check_designs(designs, parts)), check_exact=True)


def test_carriages_that_are_taken_for_one_family_part_where_they_differ(monkeypatch):
    """All kinds of guide start as one family, with missing, doubtful and contested figures among them."""
    odd = {
        "doubtful": {"static_load_down": Figure(20_000, place="scan page 2", is_doubtful=True)},
        "contested": {"length": Figure(80, rivals=(Rival(300, "page 1"),))},
        "inherited": {"static_moment_roll": Figure(200, inherited_from="TEST-BALL")},
        "impossible": {"static_moment_roll": 0},
        "unrated": {"dynamic_load_100km": None},
        "stronger": {"static_load_down": 40_000},
    }
    parts = PARTS | {
        name: replace(altered("TEST-BALL", **each)["TEST-BALL"], part_number=name) for name, each in odd.items()
    }
    designs = with_further_loads(random_designs(150, 4))
    monkeypatch.setattr(results, "families_of", lambda carriages, *_: [Family(dict(enumerate(map(guide, carriages))))])
    guide = partial(Guide, parts=parts)
    together = check_designs(designs, parts)
    monkeypatch.setattr(results, "families_of", each_alone)
    pd.testing.assert_frame_equal(as_texts(together), as_texts(check_designs(designs, parts)), check_exact=True)


@pytest.mark.parametrize(
    "question",
    [
        lambda guide: guide.number("length"),
        lambda guide: guide.value("static_load_up"),
        lambda guide: guide.figure(Slot(RAIL, "max_length")),
        lambda guide: guide.kind,
        lambda guide: guide.part_number(),
    ],
)
def test_a_family_answers_nothing_in_which_its_members_differ(question):
    parts = altered("TEST-ROLLER", length=90, static_load_up=15_000)
    family = Family({at: Guide(parts[number], parts) for at, number in enumerate(["TEST-BALL", "TEST-ROLLER"])})
    assert family.value("length").tolist() == [[80], [90]]
    with pytest.raises(families._Disagreement):
        question(family)


def test_rewording_a_load_case_changes_no_result(monkeypatch):
    designs = with_further_loads(random_designs(100, 5))
    before = check_designs(designs, PARTS)
    monkeypatch.setattr(cycle, "Label", lambda *_: Label("_x", ", in some phase"))
    pd.testing.assert_frame_equal(check_designs(designs, PARTS), before, check_exact=True)


def some_carriages(parts, count):
    numbers = [part.part_number for part in carriages_in(parts)]
    return [numbers[at] for at in np.random.default_rng(count).integers(len(numbers), size=count)]


@pytest.mark.parametrize("is_library", [True, False])
def test_sheets_that_are_traced_together_equal_those_traced_alone(parts, is_library):
    lot = parts if is_library else PARTS
    designs = pd.concat([random_designs(200, 5), with_everything(30, 6)] * 2, ignore_index=True)
    designs.loc[230:, "load_n"] *= 3
    arrays, numbers = arrays_of(designs), some_carriages(lot, 230) * 2
    together = dict(sheets_of(arrays, numbers, lot, explanations_of(arrays, numbers, lot, Wording.FULL)[0]))
    assert sorted(together) == list(designs.index)
    for at in designs.index[::3]:
        assert together[at] == explain(designs.loc[[at]], numbers[at], lot, is_valid=True)


def test_one_design_s_limit_on_the_deflection_stays_off_another_s_sheet():
    designs = catalog.designs({"max_deflection_um": 50}, {})
    sheets = dict(sheets_of(arrays_of(designs), ["TEST-BALL"] * 2, PARTS, ["", ""]))
    assert ["d" in [step.symbol for step in sheets[at].steps] for at in (0, 1)] == [True, False]


def test_mends_that_are_searched_together_equal_those_searched_alone(parts):
    def mends(arrays):
        every = find_mends(arrays, trier(parts))
        return [[[change.in_words(step) for change, step in found.steps] for found in each.found] for each in every]

    designs = random_designs(60, 7)
    best = check_designs(designs, parts, Wording.NONE).groupby("design_row")["verdict"].min()
    designs = arrays_of(designs[best >= "unknown"].head(8))
    alone = [mends(rows_of(designs, [at]))[0] for at in range(8)]
    assert all(alone)
    assert mends(designs) == alone
