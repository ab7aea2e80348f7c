import duckdb
import pandas as pd
import pandera.pandas as pa
import pytest

from calc.bulk.batches import bill_of, product_family, select_batch, shortlists_from
from calc.bulk.best_results import ranking_of
from calc.bulk.results import check_designs
from calc.selection.bill import summed_bill
from extractors.interpret.values import Observation
from schemas import designs, frames, results
from schemas.designs import DesignBatch
from schemas.errors import InputError
from schemas.frames import OBSERVATIONS, frame_of, validated
from tests.calc import catalog


def test_every_failure_is_listed_in_the_catalogs_terms():
    good = Observation("TW-01-15", "height", "part", "24", value=24.0, unit="mm", page=3)
    rows = [good, good._replace(raw_text="-24", value=-24.0), good._replace(attribute="mass", page=5)]
    with pytest.raises(InputError) as caught:
        validated(OBSERVATIONS, frame_of(OBSERVATIONS, rows), "igus.pdf")
    assert str(caught.value).splitlines() == [
        "igus.pdf: 2 of its observations cannot be right:",
        "  page 3, TW-01-15 height '-24': the value must be greater than zero",
        "  page 5, TW-01-15 mass '24': the unit is not the attribute's",
    ]


SCHEMAS = {
    name: each
    for module in (designs, frames, results)
    for name, each in vars(module).items()
    if isinstance(each, pa.DataFrameSchema)
}
#: For each schema, a good row and a change that spoils it.
ROWS = {
    "CELLS": ((1, 0, 0, "24", 3, None), {"row": -1}),
    "OBSERVATIONS": (Observation("A", "height", "part", "24", value=24.0, unit="mm", page=3), {"doubt": "some"}),
    "SPECS": (("A", "height", 24.0, None, "mm", "agreed", "single", None, False, "page 3"), {"rule": "open"}),
    "CONFLICTS": (
        ("A", "height", "unit_slip", "noted", "rule", 24.0, None, "mm", "why", "key", "what"),
        {"kind": "odd"},
    ),
    "PARTS": (("A", "carriage", "Acme", "AG", 20.0, "iso14728", None), {"method": "guess"}),
    "FIGURES": (("A", "height", 24.0, None, "mm", False), {"unit": "kg"}),
    "DESIGNS": (lambda: catalog.designs({}), {"load_n": -1.0}),
    "RESULTS": (lambda: check_designs(catalog.designs({}), catalog.PARTS), {"load_utilisation": 1.5}),
    "SHORTLISTS": (
        lambda: shortlists_from(ranking_of(catalog.designs({}), catalog.PARTS), catalog.designs({}), catalog.PARTS),
        {"role": None},
    ),
    "BILLS": (
        lambda: summed_bill(bill_of(DesignBatch(catalog.designs({}), pd.DataFrame()), catalog.PARTS, True)),
        {"quantity": 0},
    ),
    "COVERS": (lambda: product_family(catalog.designs({}), catalog.PARTS).covers(1), {"max_parts": 0}),
    "CAPACITIES": (
        lambda: pd.DataFrame(
            [{"design_row": 1, "design": "A", "greatest": 5, "outcome": "limited"}],
            columns=list(results.CAPACITIES.columns),
            dtype=object,
        ),
        {"outcome": "never"},
    ),
    "SELECTIONS": (
        lambda: select_batch(DesignBatch(catalog.designs({}), pd.DataFrame()), catalog.PARTS),
        {"verdict": "fail"},
    ),
}


@pytest.mark.parametrize("name", SCHEMAS)
def test_every_schema_rejects_something(name):
    schema, (row, change) = SCHEMAS[name], ROWS[name]
    good = schema.validate(row() if callable(row) else frame_of(schema, [row]))
    with pytest.raises(pa.errors.SchemaError):
        schema.validate(good.assign(**change).astype(good.dtypes))


def test_a_figure_that_a_client_spoilt_reaches_no_check(cli, db):
    with duckdb.connect(db) as client:
        client.execute(
            "UPDATE core.specs SET unit = 'kg' WHERE part_number = 'TW-01-20' AND attribute = 'static_load_down'"
        )
    ran = cli("select", "--mounting", "vertical", "--load", "5")
    assert (ran.code, "TW-01-20 static_load_down: the unit is not the attribute's" in ran.err) == (1, True)


def test_an_observation_has_the_schemas_columns():
    assert list(Observation._fields) == list(OBSERVATIONS.columns)
