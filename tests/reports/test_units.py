"""Quantities reach the reader as quantities, and other text as text."""

import re

import pytest

from reports.display_units import Units
from reports.footnotes import with_footnotes
from schemas.sentences import Quantity, Sentence, paragraph
from tests.calc.random_designs import random_designs
from tests.support import written

METRIC = r"(?<![\w.-])[\d,.]*\d (?:mm|km|kg/m|kg|N·m|N|m/s²|m/s|°C)(?![\w/·²])"


def test_no_quantity_in_a_sentence_is_left_unconverted(cli, demo_db, tmp_path):
    random_designs(40, 3).round(1).to_csv(tmp_path / "d.csv", index=False)
    options = ("d.csv", "--db", demo_db, "--units", "imperial", "--format", "json")
    selections = cli("select", *options).rows
    reasons = " ".join(row["reason"] for row in cli("check", *options).rows + selections)
    mends, orders = (" ".join(row[name] or "" for row in selections) for name in ("mend", "order"))
    advice = " ".join(row[name] or "" for row in selections for name in ("assumed", "next_smaller"))
    assert "a life of 6213.7 mi" in advice
    assert " instead of " in mends
    assert "dynamic rating for 100 km" in reasons
    assert re.findall(METRIC, reasons.replace("rating for 100 km", "") + mends + advice) == []
    assert len(re.findall(METRIC + r" \(", orders)) == len(re.findall(METRIC, orders)) > 50


def test_a_quantity_in_a_users_words_stays_as_written(cli, db, tmp_path):
    written(tmp_path / "d.csv", "design,mounting,load_n\nA,horizontal,100\n")
    written(tmp_path / "l.csv", "design,name,mass_kg\nA,10 kg {motor},10\n")
    sheet = cli("check", "d.csv", "--loads", "l.csv", "--explain", "--units", "imperial").out
    assert "98.0665 N (22.046 lbf)\n      weight of the load '10 kg {motor}'" in sheet


@pytest.mark.parametrize("units", Units)
def test_a_sentence_with_a_full_stop_inside_is_one_footnote(units):
    shared = Sentence("See rev. B, which allows {}.", Quantity(25.4, "mm"))
    rows = [
        {"verdict": "fail", "decided_by": "x", "reason": units.sentence(paragraph([f"{n}.", shared]))} for n in "abc"
    ]
    allowed = "25.4 mm" if units is Units.metric else "1 in"
    assert with_footnotes(rows) == (["a. [1]", "b. [1]", "c. [1]"], [f"[1] See rev. B, which allows {allowed}."])
