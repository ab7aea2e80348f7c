import pytest
from hypothesis import given
from hypothesis import strategies as st

from schemas.attributes import attribute
from schemas.extraction import PartEntry, Share
from schemas.numbers import read_number
from schemas.units import find_unit
from warehouse.reconcile.decide import decide
from warehouse.reconcile.engine import reconcile
from warehouse.reconcile.model import Printing
from warehouse.reconcile.rules import restates
from warehouse.reconcile.sense import Listing


def printing(text, name="static_load_down", part="P", table=1, catalog="a", **more):
    number, _, spelling = text.partition(" ")
    base, reading = attribute(name).unit, read_number(number, ".")
    unit = find_unit(spelling or base, base)
    figure = (unit.to_base(reading.value), reading.step * unit.factor, None, base, unit.name, number, spelling or base)
    where = {
        "catalog": catalog,
        "edition": catalog,
        "source_file": f"{catalog}.pdf",
        "page": table,
        "table_number": table,
        "column_number": 1,
    }
    return Printing(part, name, *figure, **where, **more)


def each(name, *texts):
    return [printing(text, name, table=number) for number, text in enumerate(texts, start=1)]


def listing(part, size=None, role="row", catalog="a", **more):
    return Listing(PartEntry(part, "carriage", "v", "S", size, role=role, **more), catalog, f"{catalog}.pdf")


def reconciled(printings, **options):
    return reconcile(printings, [listing(part) for part in sorted({one.part_number for one in printings})], **options)


@pytest.mark.parametrize(
    ("first", "second", "agree"),
    [
        ("1665 lbs", "7.4 kN", True),
        ("3140 lbs", "14 kN", True),
        ("830 lbs", "3700 N", True),
        ("800 lbs", "3700 N", False),
        ("63.6", "63.63", True),
        ("49", "49.4", True),
        ("49", "49.5", False),
        ("50", "49.5", True),
        ("0.19", "0.20", False),
        ("1.01", "1.005", True),
    ],
)
def test_restatement(first, second, agree):
    assert restates(printing(first), printing(second)) is agree
    assert restates(printing(second), printing(first)) is agree


@pytest.mark.parametrize(
    ("name", "texts", "value", "rule"),
    [
        ("static_load_down", ["1665 lbs", "7.4 kN"], 7400, "restatement"),
        ("length", ["63.6", "63.63"], 63.63, "restatement"),
        ("static_moment_yaw", ["32 ftlb", "45"], 45, "loose_conversion"),
        ("static_load_down", ["900 lbs", "40 kN"], pytest.approx(4003.4), "safe_side"),
        ("static_load_down", ["4000", "3500"], 3500, "safe_side"),
        ("length", ["68", "74"], 74, "safe_side"),
        ("start_distance_max", ["49", "59", "59", "59"], 59, "outlier"),
        ("start_distance_max", ["49", "59", "59"], 49, "safe_side"),
        ("start_distance_max", ["49", "49", "59", "59", "59"], 49, "safe_side"),
        ("start_distance_max", ["49", "59", "59", "62"], 49, "safe_side"),
        ("static_load_down", ["3000", "4000", "4000", "4000"], 3000, "safe_side"),
        ("static_load_down", ["5000", "4000", "4000", "4000"], 4000, "outlier"),
        ("dim_A2", ["15", "23"], None, "open"),
    ],
)
def test_each_rule(name, texts, value, rule):
    decision = decide("P", each(name, *texts))
    assert (decision.value, decision.rule) == (value, rule)
    assert bool(decision.conflicts) == (rule != "restatement")


@pytest.mark.parametrize(
    ("theirs", "value"),
    [(["7 kN", "1575 lbs"], 7000), (["1530 lbs"], pytest.approx(6805.779)), (["7.42 kN"], 7420), (["1665 lbs"], 7400)],
)
def test_a_rating_that_another_catalog_lowers_is_no_restatement(theirs, value):
    printings = [printing("7.4 kN"), printing("1665 lbs"), *(printing(text, catalog="b") for text in theirs)]
    assert decide("P", printings).value == value


def test_repeating_a_statement_wins_no_vote():
    printings = [printing("90", "temperature_max", table=page, scope="series") for page in range(1, 6)]
    assert decide("P", [*printings, printing("70", "temperature_max", catalog="b", scope="series")]).value == 70


def test_a_parts_row_outranks_its_series():
    decision = decide("P", [printing("3000", "max_length"), printing("2000", "max_length", scope="series")])
    assert (decision.value, decision.rule) == (3000, "specific_over_general")


def test_a_conflict_reads_as_a_sentence_with_every_place():
    (conflict,) = decide("P", [printing("68", "length", table=4), printing("74", "length", catalog="b")]).conflicts
    assert conflict.explanation == (
        "P length is printed as 68 mm (a.pdf page 4) and as 74 mm (b.pdf page 1). "
        "74 mm is kept, because more is the safe side."
    )


def test_preference_beats_the_safe_side_the_majority_and_no_side():
    for name in ("max_length", "dim_A2"):
        printings = [*each(name, "10", "10", "10"), printing("20", name, catalog="b")]
        assert [decide("P", printings, preferred).value for preferred in ([], ["b"], ["c", "a", "b"])] == [10, 20, 10]


def column(name, catalog, *texts):
    return [printing(text, name, f"P{row}", catalog=catalog) for row, text in enumerate(texts)]


@pytest.mark.parametrize(
    ("slipped", "right", "kinds"),
    [
        (["1.11", "1.84"], ["1.5", "2.5"], {"unit_slip"}),
        (["25", "50"], ["0.25", "0.50"], {"unit_slip"}),
        (["25"], ["0.25"], {"disagreement"}),
        (["30", "60"], ["0.25", "0.50"], {"disagreement"}),
    ],
)
def test_a_unit_slip_needs_a_column_and_a_known_factor(slipped, right, kinds):
    name = "screw_torque_max"
    result = reconciled(column(name, "a", *slipped) + column(name, "b", *right))
    assert [figures[name].value for figures in result.specs.values()] == list(map(float, right))
    assert {conflict.kind for conflict in result.conflicts} == kinds
    assert len({conflict.repeat_key for conflict in result.conflicts}) == 1


def test_a_slip_never_lifts_a_rating_that_has_no_witness():
    name = "static_load_down"
    result = reconciled(column(name, "a", "4", "7.4", "10") + column(name, "b", "4000", "7400"))
    assert [figures[name].value for figures in result.specs.values()] == [4000, 7400, 10]


def test_a_unit_of_the_wrong_dimension_is_listed():
    decision = decide("P", [printing("6440", "area_moment_y")._replace(raw_unit="mm²")])
    assert (decision.value, [conflict.kind for conflict in decision.conflicts]) == (6440, ["wrong_dimension"])


@pytest.mark.parametrize(
    ("figures", "broken"),
    [
        ({"width": "47", "hole_spacing_across": "38"}, []),
        ({"width": "47", "hole_spacing_across": "47"}, ["holes_inside_body"]),
        ({"end_distance_min": "20", "end_distance_max": "49", "hole_pitch": "60"}, []),
        ({"end_distance_min": "20", "end_distance_max": "48", "hole_pitch": "60"}, ["end_distances_span_half_pitch"]),
        ({"dynamic_load_50km": "14200", "dynamic_load_100km": "11300"}, []),
        ({"dynamic_load_50km": "11300", "dynamic_load_100km": "14200"}, ["rating_bases_agree"]),
    ],
)
def test_physical_sense(figures, broken):
    result = reconciled([printing(text, name) for name, text in figures.items()])
    assert [conflict.rule for conflict in result.conflicts] == broken


def test_ratings_grow_with_size():
    listings = [listing(f"P{row}", size) for row, size in enumerate((15, 20, 25))]
    result = reconcile(column("static_load_down", "a", "4000", "74000", "10000"), listings)
    assert [conflict.part_number for conflict in result.conflicts] == ["P1", "P2"]


def test_a_part_that_one_catalog_leaves_out():
    result = reconcile([], [listing("P", role="rated"), listing("P", catalog="b"), listing("Q", role="named")])
    assert list(result.parts) == ["P"]
    assert [conflict.explanation.split(". ")[-1] for conflict in result.conflicts] == [
        "b has it.",
        "No other catalog has it either.",
    ]


def test_a_part_shares_only_what_it_lacks():
    shares = (Share("P", ("static_load_down", "length")),)
    printings = [printing("4000"), printing("74", "length"), printing("68", "length", "Q"), printing("1", "mass")]
    figures = reconcile(printings, [listing("P"), listing("Q", shares=shares)]).specs["Q"]
    assert {name: (one.value, one.inherited_from) for name, one in figures.items()} == {
        "length": (68, None),
        "static_load_down": (4000, "P"),
    }


TEXTS = st.sampled_from(["4 kN", "4.0 kN", "4.4 kN", "4000", "4020", "3990", "900 lbs", "850 lbs", "900", "4", "400"])
PRINTINGS = st.lists(
    st.builds(
        printing,
        TEXTS,
        part=st.sampled_from("PQR"),
        table=st.integers(1, 3),
        catalog=st.sampled_from("ab"),
        scope=st.sampled_from(["part", "part", "part", "series"]),
    ),
    min_size=1,
    max_size=16,
)


def outcome(result):
    return {part: figures["static_load_down"][:8] for part, figures in result.specs.items()}, result.conflicts


@given(PRINTINGS, st.randoms(use_true_random=False), st.sampled_from([(), ("b",)]))
def test_order_does_not_matter(printings, random, preferred):
    shuffled = random.sample(printings, len(printings))
    assert outcome(reconciled(shuffled, preferred=preferred)) == outcome(reconciled(printings, preferred=preferred))


@given(PRINTINGS)
def test_a_rating_is_never_above_every_printed_value(printings):
    for part, figures in reconciled(printings).specs.items():
        assert figures["static_load_down"].value <= max(one.value for one in printings if one.part_number == part)
