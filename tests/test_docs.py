import re
import shlex
import shutil
from pathlib import Path
from textwrap import dedent

import pytest
import typer.main

from docs.make_reference import PAGE, reference
from examples.typeset.pages import Catalog, sheet, typeset
from railbook.cli.app import app
from railbook.cli.designs import EXAMPLE_DESIGNS, EXAMPLE_LOADS
from tests.support import query, written

ROOT = Path(__file__).parents[1]
PAGES = {path.name: path.read_text("utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
BLOCK = re.compile(r'^ *```(\w+)(?: title="(.+)")?\n((?s:.*?))^ *```', re.MULTILINE)
RECIPES = re.findall(r"^## (.+)\n(?s:.*?)```sql\n((?s:.*?))```", (ROOT / "docs/sql.md").read_text("utf-8"), re.M)


@pytest.mark.parametrize("sql", [sql for _, sql in RECIPES], ids=[title for title, _ in RECIPES])
def test_each_recipe_finds_something_in_the_samples(samples_db, sql):
    assert query(samples_db, sql)


def test_the_schema_reference_is_current():
    assert PAGE.read_text("utf-8") == reference(), "run python -m docs.make_reference"


@pytest.mark.parametrize(
    "name", [name for name, text in PAGES.items() if re.search(r"```(sh\n.*railbook|python)", text)]
)
def test_the_documented_commands_run(cli, db, tmp_path, name):
    """Each page starts where the demo ends. A block with a title is a file, one of text is what a command printed,
    and the others run in order."""
    shutil.copy(EXAMPLE_DESIGNS, tmp_path / "railbook-designs.csv")
    shutil.copy(EXAMPLE_LOADS, tmp_path / "railbook-loads.csv")
    table = sheet(
        "Blocks [mm]", "Model | Height;H | W | Weight;(kg) | C0;(kN)", "AG15S|24|34|0.2|17.5", "AG20S|30|44|0.3|27"
    )
    typeset(Catalog("Acme", [table]), tmp_path / "acme.pdf")
    printed = ""
    for language, title, body in BLOCK.findall(PAGES[name]):
        if title:
            written(tmp_path / title, dedent(body))
        elif language == "text":
            assert " ".join(body.split()) in " ".join(printed.split())
        elif language == "python":
            exec(body, {})
        elif language == "sh":
            for program, *arguments in (shlex.split(line, comments=True) for line in body.splitlines()):
                if program == "railbook":
                    ran = cli(*arguments)
                    assert ran.code == 0, (arguments, ran.err)
                    assert ran.out
                    printed += ran.out


def test_every_command_is_documented():
    everything = "".join(PAGES.values())
    assert [name for name in typer.main.get_command(app).commands if f"railbook {name}" not in everything] == []


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    folder = ROOT if name == "README.md" else ROOT / "docs"
    assert name == "README.md" or f"docs/{name}" in PAGES["README.md"]
    for target, anchor in re.findall(r"\]\(([^)#]*)(?:#([^)]+))?\)", PAGES[name]):
        text = (folder / (target or name)).read_bytes().decode(errors="replace")
        headings = [
            re.sub(r"[^\w -]", "", line.lower()).strip().replace(" ", "-") for line in re.findall("^#+ .*", text, re.M)
        ]
        assert not anchor or anchor in headings, (target, anchor)
