"""Carriages that are checked together get what each gets alone."""

import pandas as pd
import pytest

from calc import check
from calc.check import check_designs
from calc.families import families_of
from extractors.library import LIBRARY_FILES, read_library
from tests.calc.random_designs import random_designs, with_further_loads
from tests.support import SAMPLE_FILES, arrival
from warehouse.editions import Arrival
from warehouse.figures import read_parts
from warehouse.updates import Update, apply_update


@pytest.fixture(scope="module")
def parts(tmp_path_factory):
    library = [
        Arrival(figures, cited, cited, "", is_library=True) for cited, figures in map(read_library, LIBRARY_FILES)
    ]
    db = tmp_path_factory.mktemp("library") / "library.duckdb"
    apply_update(db, Update([*map(arrival, SAMPLE_FILES), *library]))
    return read_parts(db)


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
