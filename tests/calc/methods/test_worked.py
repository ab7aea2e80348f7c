import pandas as pd
import pytest

from calc.bulk.results import check_designs
from schemas.designs import with_defaults
from tests.calc.catalog import PARTS

FORCES = ["drive_force_n", "bearing_load_y_n", "bearing_load_z_n"]


def test_the_worked_designs_give_their_forces_and_verdicts(shared):
    answers = pd.read_csv(shared / "answers/worked.csv")
    results = check_designs(with_defaults(pd.read_csv(shared / "designs/worked.csv")), PARTS)
    found = results[results["part_number"] == "TW-01-20"]
    assert list(found["design"]) == list(answers["design"])
    assert list(found["verdict"]) == list(answers["verdict"])
    assert found[FORCES].to_numpy() == pytest.approx(answers[FORCES].to_numpy(), abs=0.011, nan_ok=True)
