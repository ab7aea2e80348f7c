from functools import partial

from calc.bulk.pairs import trials_of
from calc.loads.columns import arrays_of
from calc.selection.mends import find_mends
from tests.calc.catalog import PARTS, designs, result

OVERLOADED = {"load_n": 200_000}


def load_mend(**design):
    (mends,) = find_mends(arrays_of(designs(OVERLOADED | design)), ["TEST-BALL"], partial(trials_of, parts=PARTS))
    return next(mend for mend in mends if mend.column == "load_n")


def test_a_mend_tells_of_a_short_life_that_the_design_does_not_ask_about():
    mend = load_mend()
    life = result("TEST-BALL", load_n=mend.value).life_km
    assert life < 1000
    assert mend.sentence.endswith(f"(pass, but with a life of only {life:.3g} km)")


def test_a_life_that_was_asked_for_needs_no_warning():
    assert load_mend(life_km=500).sentence.endswith("(pass)")
