import subprocess
import sys

import pytest
import typer.main

from railbook import __version__
from railbook.cli.app import app
from railbook.cli.designs import EXAMPLE_DESIGNS

COMMANDS = [*typer.main.get_command(app).commands, "profile draft"]


@pytest.mark.parametrize("command", COMMANDS)
def test_each_help_has_an_example(cli, command):
    assert f"Example: railbook {command}" in cli(*command.split(), "--help").out


def test_version_and_completion(cli, monkeypatch):
    assert cli("--version").out == f"railbook {__version__}\n"
    for name, value in {"_RAILBOOK_COMPLETE": "complete_bash", "COMP_WORDS": "railbook re", "COMP_CWORD": "1"}.items():
        monkeypatch.setenv(name, value)
    assert set(cli().out.split()) == {"refresh", "remove", "report", "review"}


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", EXAMPLE_DESIGNS],
        ["select", EXAMPLE_DESIGNS],
        ["show", "TS-01-30"],
        ["editions"],
        ["conflicts"],
        ["sql", "FROM rails"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_output_fits_80_columns(cli, db, monkeypatch, arguments):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    lines = cli(*arguments).out.splitlines()
    assert 30 < max(map(len, lines)) <= 80


def test_a_pipe_that_closes_early_is_no_error(db):
    arguments = [sys.executable, "-m", "railbook", "sql", "FROM range(1000000)", "--format", "csv", "--db", db]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().strip() == b"range"
        process.stdout.close()
        assert process.stderr.read() == b""


def test_standard_error_may_claim_to_be_a_terminal_and_have_no_size(cli, db, monkeypatch):
    """As NUL does on Windows."""

    def no_size(*_):
        raise OSError("The handle is invalid")

    monkeypatch.setattr("os.isatty", lambda _: True)
    monkeypatch.setattr("os.get_terminal_size", no_size)
    assert "TS-01-20" in cli("sql", "SELECT part_number FROM rails").out


def test_a_csv_file_is_marked_as_utf8_and_standard_output_is_not(cli, db, tmp_path):
    cli("report", EXAMPLE_DESIGNS, "-o", "r.csv")
    cli("export", "--view", "rails", "-o", "rails.csv")
    assert {(tmp_path / name).read_bytes()[:3] for name in ("r.csv", "rails.csv")} == {b"\xef\xbb\xbf"}
    assert cli("sql", "FROM rails", "--format", "csv").out.startswith("part_number")


@pytest.mark.parametrize("output", ["csv", "json"])
def test_no_control_character_reaches_a_terminal_and_a_pipe_loses_none(cli, db, monkeypatch, output):
    name = "A\x1b[2J\x9b1m\u202e"
    command = "sql", f"SELECT '{name}' AS \"{name}\"", "--format", output
    piped = cli(*command)
    assert piped.rows == [{name: name}] if output == "json" else piped.out == f"{name}\n{name}\n"
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    shown = cli(*command).out
    assert (shown.replace("\n", "").isprintable(), shown.count("[2J")) == (True, 2)
