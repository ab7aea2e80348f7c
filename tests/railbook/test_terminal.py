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
