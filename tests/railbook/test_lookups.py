def test_show_finds_any_spelling_and_gives_the_sources(cli, db):
    (length,) = (row for row in cli("show", "tw-hka-01-15", "--format", "json").rows if row["attribute"] == "length")
    assert (length["part_number"], length["value"]) == ("TW-01-15-HKA", 74)
    assert [source["printed"] for source in length["sources"]] == ["74 mm"]
    assert length["sources"][0]["place"].startswith("sample-igus-us.pdf, page")


def test_an_unknown_part_gets_suggestions(cli, db):
    ran = cli("show", "TWA-1-20")
    assert ran.code == 1
    assert "Did you mean TWA-01-20" in ran.err


def test_conflicts_group_repeats_for_people_and_not_for_programs(cli, db):
    text = cli("conflicts").out
    assert text.startswith("OPEN: dimension A2 differs")
    assert "in ft·lbf under 'Nm' (4 times)" in text
    rows = cli("conflicts", "--format", "json").rows
    assert [candidate["value"] for candidate in rows[0]["candidates"]] == [15, 23]
    assert sum("ft·lbf under" in row["summary"] for row in rows) == 4


def test_equivalents_say_what_differs(cli, db):
    rows = {row["other_part_number"]: row for row in cli("equivalents", "TW-01-20", "--format", "json").rows}
    assert {part: row["fit"] for part, row in rows.items()} == dict.fromkeys(
        ["TW-01-20-HKA", "TW-02-20", "TWA-01-20"], "exact"
    )
    assert rows["TW-02-20"]["differs"] == "length 87 mm → 70 mm"


def test_editions(cli, db):
    rows = cli("editions", "--format", "json").rows
    assert [(row["vendor"], row["market"], row["is_current"], row["is_sample"]) for row in rows] == [
        ("Automotion", "UK", True, True),
        ("igus", "DE", True, True),
        ("igus", "US", True, True),
    ]


def test_the_quick_way_prints_what_typers_does(cli, db, monkeypatch):
    monkeypatch.setenv("RAILBOOK_DB", str(db.rename("other.duckdb")))
    for command, value in (("show", "TW-01-15"), ("sql", "FROM clamps ORDER BY ALL")):
        quick = cli(command, "--format", "csv", value)
        assert quick == cli(command, "--format=csv", value)
        assert quick.code == 0
        assert [cli(command, value, *rest).code for rest in (["--format", "xml"], ["--db"], ["more"])] == [2, 2, 2]
