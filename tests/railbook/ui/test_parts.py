"""Finding and comparing carriages."""

import re

import pytest

from tests.support import load, query, written

FIGURES = """part,attribute,value,unit
RR30,rolling_element,roller,
RR30,dynamic_load_100km,10000,N
RR30,height,30,mm
RR30,width,63,mm
RR30,thread,M8,
RR30,min_load_ratio,0.001,
BB30,dynamic_load_100km,10000,N
BB30,thread,M6,
"""


@pytest.fixture(autouse=True)
def a_roller_and_a_ball_guide(db, tmp_path):
    load(db, written(tmp_path / "own.csv", FIGURES))


def test_a_comparison_explains_its_numbers_and_marks_texts_that_differ(client):
    page = client.get("parts/compare", params={"part": ["RR30", "BB30"]}).text
    assert "by 1.26 (1.23 for rollers)" in page
    assert "Least load in motion as a share of the dynamic rating" in page
    assert re.findall(r'class="differs"><th scope="row">([^<]*)', page) == ["Thread of the mounting holes"]


@pytest.mark.parametrize(("least", "found"), [(12_200, {"RR30", "BB30"}), (12_500, {"BB30"}), (12_700, set())])
def test_a_rating_for_100_km_is_converted_by_its_rolling_element(client, least, found):
    page = client.get("parts/list", params={"dynamic": least, "vendor": "user"}).json()["html"]
    assert set(re.findall(r'data-compare="(\w+)"', page)) == found


def test_the_view_of_comparable_parts_converts_a_rating_in_the_same_way(db, tmp_path):
    figures = "part,attribute,value,unit\nRR50,dynamic_load_50km,12300,N\nRR50,height,30,mm\nRR50,width,63,mm\n"
    load(db, written(tmp_path / "other.csv", figures))
    ratios = query(
        db, "SELECT dynamic_ratio FROM comparable_parts WHERE part_number = 'RR30' AND other_part_number = 'RR50'"
    )
    assert ratios == [(pytest.approx(1),)]


def test_a_roller_guide_is_not_called_a_ball_guide(client):
    assert "rolling guide → plain bearing" in client.get("parts/compare", params={"part": "RR30"}).text
