import re

import pytest
import typer.main

from railbook.cli.app import app
from tests.support import SAMPLE_FILES, answers


def test_demo_from_an_empty_folder(cli, tmp_path):
    ran = cli("demo")
    assert ran.code == 0
    assert "Guard door" in (tmp_path / "railbook-report.html").read_text("utf-8")


def test_the_worked_designs(cli, db, shared):
    rows = cli("check", shared / "designs/worked.csv", "--format", "json").rows
    results = {(row["design"], row["part_number"]): row for row in rows}
    for wanted in answers(shared, "worked.csv"):
        result = results[wanted["design"], wanted["part_number"]]
        assert result["verdict"] == wanted["verdict"], wanted
        for force in ("drive_force_n", "bearing_load_y_n", "bearing_load_z_n"):
            assert result[force] == (pytest.approx(float(wanted[force]), abs=0.011) if wanted[force] else None)


def test_sql_in_each_format(cli, db):
    sql = "select part_number, length_mm, null as nothing from carriages where part_number = 'TW-01-15'"
    assert cli("sql", sql, "--format", "json").rows == [{"part_number": "TW-01-15", "length_mm": 74, "nothing": None}]
    assert cli("sql", sql, "--format", "csv").out == "part_number,length_mm,nothing\nTW-01-15,74.0,\n"
    assert cli("sql", sql).out.splitlines()[2].split() == ["TW-01-15", "74"]


@pytest.mark.parametrize("command", ["", *typer.main.get_command(app).commands, "profile draft", "profile export"])
def test_help_is_not_cut_off_and_its_options_name_no_python_type(cli, command):
    ran = cli(*command.split(), "--help")
    assert ran.code == 0
    assert not [line for line in ran.out.partition("Commands:")[2].splitlines() if line.endswith("...")]
    assert not re.findall(r"<(?:str|int|list|path).*", ran.out.partition("Options:")[2])
    assert not re.findall(r".*(?:[<>{}]|env var|--[a-z-]+ N\b).*", ran.out)


def test_help_keeps_the_choices_and_defaults_and_tells_counts_from_forces(cli):
    text = " ".join(cli("select", "--help").out.split())
    for words in ("--top COUNT", "each design. [default: 3]", "--load NEWTONS", "--format table|csv|json How"):
        assert words in text


def test_notices_says_when_there_are_none(cli, db):
    assert cli("notices").out == "The current editions have no notices.\n"
    assert cli("notices", "--format", "json").rows == []


def test_tables_needs_no_warehouse(cli):
    table = cli("tables", SAMPLE_FILES[0], "--pages", "1", "--format", "json").rows["tables"][0]
    assert table["page"] == 1
    assert [cell["text"] for cell in table["cells"] if cell["col"] == 0][-1] == "L1018.CL25-36"


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["sql", "select nonsense"], 1, "nonsense"),
        (["sql", "select 1", "--db", "absent.duckdb"], 1, "absent.duckdb: no warehouse here"),
        (["check", "absent.csv"], 1, "absent.csv: no such file"),
        (["tables", SAMPLE_FILES[0], "--pages", "3-1"], 2, "not a page or a range"),
        (["sql"], 2, "Missing argument"),
    ],
)
def test_exit_codes(cli, db, arguments, code, words):
    ran = cli(*arguments)
    assert (ran.code, ran.out) == (code, "")
    assert words in ran.err
