import pytest

from extractors.interpret.values import Observation
from schemas.errors import InputError
from schemas.frames import OBSERVATIONS, frame_of, validated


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


def test_an_observation_has_the_schemas_columns():
    assert list(Observation._fields) == list(OBSERVATIONS.columns)
