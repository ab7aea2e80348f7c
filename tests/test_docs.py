import re
import shlex
import shutil
import sys
from pathlib import Path
from textwrap import dedent

import pytest
import typer.main

from docs.make_reference import references
from examples.typeset.pages import Catalog, sheet, typeset
from railbook.cli.app import app
from railbook.cli.designs import EXAMPLE_DESIGNS, EXAMPLE_LOADS
from tests.support import query, written

ROOT = Path(__file__).parents[1]
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])
}
BLOCK = re.compile(r'^ *```(\w+)(?: title="(.+)")?\n((?s:.*?))^ *```', re.MULTILINE)


@pytest.fixture
def demo_folder(demo_db, tmp_path):
    """As the demo leaves it, and with the catalog `acme.pdf` that some pages speak of."""
    shutil.copy(demo_db, tmp_path / "railbook.duckdb")
    shutil.copy(EXAMPLE_DESIGNS, tmp_path / "railbook-designs.csv")
    shutil.copy(EXAMPLE_LOADS, tmp_path / "railbook-loads.csv")
    table = sheet(
        "Blocks [mm]", "Model | Height;H | W | Weight;(kg) | C0;(kN)", "AG15S|24|34|0.2|17.5", "AG20S|30|44|0.3|27"
    )
    typeset(Catalog("Acme", [table]), tmp_path / "acme.pdf")
    return tmp_path


def shows(shown, printed):
    """Whether `shown` is all that was printed, however it is wrapped. A line of `...` stands for any lines."""
    pieces = (re.escape(" ".join(piece.split())) for piece in re.split(r"(?m)^ *\.\.\.$", shown))
    return re.fullmatch(".*".join(pieces), " ".join(printed.split())) is not None


def test_shown_output_must_be_whole_unless_it_says_otherwise():
    assert shows("a b\n...\nd", "a\nb\nc\nd")
    assert not shows("a b", "a\nb\nc")
    assert not shows("a\n...\nb\nd", "a\nb\nc\nd")


def test_the_references_are_current():
    for page, text in references().items():
        assert page.read_text("utf-8") == text, "run python -m docs.make_reference"


@pytest.mark.parametrize(
    "name", [name for name, text in PAGES.items() if re.search(r"```(sh\n[^`]*railbook|python|sql)", text)]
)
def test_the_examples_run_and_print_what_is_shown(cli, demo_folder, capsys, monkeypatch, name):
    """CONTRIBUTING.md says what each kind of block means."""
    monkeypatch.setenv("COLUMNS", "100")
    # A reader sees both streams in one terminal.
    monkeypatch.setattr(sys, "stderr", sys.stdout)
    printed = ""
    for language, title, body in BLOCK.findall(PAGES[name]):
        if title:
            written(demo_folder / title, dedent(body))
        elif language == "text":
            assert shows(body, printed), f"it prints:\n{printed}"
        elif language == "python":
            exec(body, {})
            printed = capsys.readouterr().out
        elif language == "sql":
            assert query(demo_folder / "railbook.duckdb", body), body
            printed = cli("sql", body).out
        elif language == "sh":
            printed = ""
            for line in body.replace("\\\n", " ").splitlines():
                program, *arguments = shlex.split(line, comments=True)
                if program == "railbook":
                    ran = cli(*arguments)
                    assert ran.code == int(line.endswith("# exits with 1")), (line, ran.out)
                    assert ran.out
                    printed += ran.out


def test_every_command_is_documented():
    everything = "".join(PAGES.values())
    assert [name for name in typer.main.get_command(app).commands if f"railbook {name}" not in everything] == []


def test_the_readme_lists_every_page_of_the_manual():
    assert [name for name in PAGES if Path(name).parent.name == "docs" and name not in PAGES["README.md"]] == []


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    page = ROOT / name
    for target, anchor in re.findall(r"\]\(([^)#]*)(?:#([^)]+))?\)", PAGES[name]):
        text = (page.parent / target if target else page).read_bytes().decode(errors="replace")
        headings = [
            re.sub(r"[^\w -]", "", line.lower()).strip().replace(" ", "-") for line in re.findall("^#+ .*", text, re.M)
        ]
        assert not anchor or anchor in headings, (target, anchor)
