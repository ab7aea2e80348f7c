from itertools import permutations

import pytest

from tests.support import SAMPLE_FILES, answers, load, query


@pytest.mark.parametrize("form", ["text", "typeset", "samples"])
def test_the_known_cases_in_any_order(shared, tmp_path, form):
    files = SAMPLE_FILES if form == "samples" else sorted((shared / "catalogs" / form).iterdir())
    states = []
    for number, order in enumerate(permutations(files)):
        db = tmp_path / f"{number}.duckdb"
        load(db, *order)
        states.append([query(db, f"FROM {view} ORDER BY ALL") for view in ("specs", "core.conflicts")])
    assert all(state == states[0] for state in states)
    specs, conflicts = ({row[:2]: row[2] for row in rows} for rows in states[0])
    for wanted in answers(shared, "resolved.csv"):
        slot = wanted["part_number"], wanted["attribute"]
        assert specs.get(slot) == (float(wanted["value"]) if wanted["value"] else None), wanted
        assert (slot in conflicts) == (wanted["in_conflicts"] == "yes"), wanted


@pytest.mark.parametrize(
    ("part", "kind", "words"),
    [
        ("TS-01-15", "disagreement", ["3650 mm", "12 ft", "4000 mm"]),
        ("TWA-01-15", "unit_slip", ["1.11 Nm", "ft·lbf", "1.5 N·m"]),
        ("TW-04-09", "unit_slip", ["25 Nm", "N·cm"]),
        ("TS-01-20", "wrong_dimension", ["mm²", "22570 mm⁴"]),
        ("TW-02-20", "missing_part", ["igus-drylin-t-us leaves it out"]),
        ("TS-11-20", "physical_sense", ["half its hole pitch of 120 mm"]),
    ],
)
def test_what_the_rules_find_in_the_samples(samples_db, part, kind, words):
    found = query(samples_db, "SELECT explanation FROM conflicts WHERE part_number = ? AND kind = ?", part, kind)
    assert any(all(word in sentence for word in words) for (sentence,) in found)
