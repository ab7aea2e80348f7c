"""Carriages that are checked together get what each gets alone."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from calc import check
from calc.check import check_designs
from calc.explain import explain
from calc.families import families_of
from calc.findings import Findings
from calc.guide import Guide
from calc.loads.columns import arrays_of, rows_of
from calc.loads.designs import Designs
from calc.selection.mends import find_mends
from calc.twins import once_for_twins
from calc.verdicts.tracing import sheets_of
from schemas.attributes import attribute
from tests.calc.catalog import PARTS
from tests.calc.random_designs import random_designs, with_further_loads


def as_texts(results):
    results = results.astype({name: object for name in results if results[name].dtype == "category"})
    return results.sort_values(["design_row", "part_number"], ignore_index=True)


def test_a_family_in_pieces_and_cohorts_equals_its_members_alone(parts, monkeypatch):
    carriages = [part for part in parts.values() if part.kind == "carriage"]
    assert len(list(families_of(carriages, parts))) < len(carriages) / 3
    designs = with_further_loads(random_designs(400, 3))
    monkeypatch.setattr(check, "_CELLS_FOR_COHORTS", 2_000)
    monkeypatch.setattr(check, "_CELLS_AT_ONCE", 2_000)
    together = check_designs(designs, parts)
    monkeypatch.setattr("calc.families._family_key", lambda *_: None)
    pd.testing.assert_frame_equal(as_texts(together), as_texts(check_designs(designs, parts)), check_exact=True)


@pytest.mark.parametrize("figure, rows_worked_out", [("static_load_down", [2]), ("width", [2, 3])])
def test_twins_are_worked_out_once_unless_the_checks_read_what_differs(figure, rows_worked_out):
    ball = PARTS["TEST-BALL"]

    def variant(width, rating):
        changed = {"width": width, "static_load_down": rating}
        figures = {name: replace(ball.figures[name], value=value) for name, value in changed.items()}
        return replace(ball, part_number=f"B{width}", figures=ball.figures | figures)

    carriages, counts = [variant(30, 9000), variant(40, 7000), variant(50, 9000)], []
    (family,) = families_of(carriages, {})

    @once_for_twins
    def report_it(designs, guide):
        counts.append(guide.count)
        return Findings([], {figure: guide.value(figure) * designs.every})

    found = report_it(Designs(arrays_of(random_designs(5, 1))), family.guide)
    assert counts == rows_worked_out
    assert found.outputs[figure].tolist() == [[member.figures[figure].value] * 5 for member in family.members]


def test_a_cycle_that_brakes_as_it_speeds_up_has_fewer_cases_and_the_same_results(parts):
    designs = random_designs(300, 9).assign(deceleration_m_s2=np.nan)
    designs.loc[designs.index[-1], ["moving", "acceleration_m_s2", "deceleration_m_s2"]] = True, 1, 2
    assert [len(Designs(arrays_of(each)).applied) for each in (designs.iloc[:-1], designs)] == [3, 5]
    alone, together = (as_texts(check_designs(each, parts)) for each in (designs.iloc[:-1], designs))
    pd.testing.assert_frame_equal(alone, together.iloc[: len(alone)], check_exact=True)


def test_no_check_reads_a_figure_in_which_a_family_may_differ(parts, monkeypatch):
    asked, figure = set(), Guide.figure
    monkeypatch.setattr(Guide, "figure", lambda guide, slot: asked.add(slot.attribute) or figure(guide, slot))
    designs = with_further_loads(random_designs(300, 4))
    for catalog in (parts, PARTS):
        check_designs(designs, catalog)
        list(sheets_of(arrays_of(designs.iloc[:40]), some_carriages(catalog, 40), catalog))
    assert len(asked) > 30
    assert [name for name in asked if not attribute(name).is_checked] == []


def some_carriages(parts, count):
    carriages = [part for part in parts.values() if part.kind == "carriage"]
    return [carriages[at] for at in np.random.default_rng(count).integers(len(carriages), size=count)]


@pytest.mark.parametrize("is_library", [True, False])
def test_sheets_that_are_traced_together_equal_those_traced_alone(parts, is_library):
    catalog = parts if is_library else PARTS
    designs = pd.concat([random_designs(500, 5), with_further_loads(random_designs(30, 6))] * 2, ignore_index=True)
    designs.loc[530:, "load_n"] *= 3
    carriages = some_carriages(catalog, 530) * 2
    together = dict(sheets_of(arrays_of(designs), carriages, catalog))
    assert sorted(together) == list(designs.index)
    for at in designs.index[::5]:
        assert together[at] == explain(designs.loc[[at]], carriages[at].part_number, catalog, is_valid=True)


def test_mends_that_are_searched_together_equal_those_searched_alone(parts):
    designs, carriages = arrays_of(random_designs(40, 7)), some_carriages(parts, 40)
    alone = [find_mends(rows_of(designs, [at]), [carriage], parts)[0] for at, carriage in enumerate(carriages)]
    assert sum(map(bool, alone)) > 10
    assert repr(find_mends(designs, carriages, parts)) == repr(alone)
