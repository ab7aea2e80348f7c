"""Machines that are built, and what a new edition does to them."""

import shutil
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import railbook
from schemas.errors import InputError
from schemas.spellings import Spellings
from tests.support import arrival, made_once, query, written
from warehouse.updates import Update, apply_update

USUAL = {"dynamic_load_50km": "27 kN", "static_load_down": "38 kN", "height": "40 mm", "width": "48 mm"}
USUAL |= {"length": "85 mm", "hole_spacing_across": "35 mm", "hole_spacing_along": "35 mm", "thread": "M6"}
CHANGES = {
    "WEAK": {"dynamic_load_50km": "20 kN"},
    "MOVED": {"hole_spacing_along": "50 mm"},
    "LONGER": {"length": "91 mm"},
    "SHORTER": {"length": "80 mm"},
    "THREAD": {"thread": "M8"},
    "SAME": {},
}
FLEET = """design,mounting,mass_kg,life_km,environment,installed_part
Loaded,horizontal,280,10000,,weak-25
Light,horizontal,30,10000,,WEAK25
Dusty,horizontal,280,,dusty,WEAK25
<i>Moved</i>,horizontal,280,10000,,MOVED25
Longer,horizontal,280,10000,,LONGER25
Shorter,horizontal,280,10000,,SHORTER25
Thread,horizontal,280,10000,,THREAD25
Gone,horizontal,280,10000,,GONE25
Overloaded,horizontal,900,10000,,SAME25
Foreign,horizontal,30,10000,,ZZ 9
Idea,horizontal,280,10000,,
"""
AFFECTED = ["Loaded", "Dusty", "<i>Moved</i>", "Longer", "Thread", "Gone"]


def edition(path, parts):
    rows = (f"{name}25,{what},{value}" for name, own in parts.items() for what, value in (USUAL | own).items())
    return written(path, "\n".join(["part,attribute,value", *rows]))


def load_edition(db, name, parts):
    file = edition(db.with_name(f"{name}.csv"), parts)
    apply_update(db, Update([arrival(file, label=name, catalog="q")], confirm=True))


@pytest.fixture
def before(tmp_path):
    written(tmp_path / "fleet.csv", FLEET)
    made = made_once("q-old.duckdb", lambda db: load_edition(db, "old", {name: {} for name in (*CHANGES, "GONE")}))
    return Path(shutil.copy(made, tmp_path / "railbook.duckdb"))


@pytest.fixture
def after(before):
    made = made_once("q-new.duckdb", lambda db: load_edition(Path(shutil.copy(before, db)), "new", CHANGES))
    return Path(shutil.copy(made, before))


def test_diff_leads_with_the_machines_that_are_affected_and_no_others(cli, after):
    rows = cli("diff", "old", "new", "--designs", "fleet.csv", "--format", "json").rows
    assert [row["design"] for row in rows if row["change"] == "installed_affected"] == AFFECTED
    loaded, dusty, moved, *_ = rows
    assert (loaded["old_verdict"], loaded["new_verdict"], dusty["cause"]) == (
        "pass",
        "fail",
        "its margins are now thin",
    )
    assert loaded["new_load_utilisation"] / loaded["old_load_utilisation"] == pytest.approx((27 / 20) ** 3)
    assert loaded["changed_figures"] == "dynamic rating for 50 km 27000 N → 20000 N"
    assert set(moved["replacements"].split("; ")) == {
        "SAME25",
        "SHORTER25",
        "LONGER25 (6 mm longer)",
        "THREAD25 (M8 threads)",
    }
    frame = railbook.open_warehouse(after).diff("old", "new", designs="fleet.csv")
    assert frame["design"].head(6).tolist() == AFFECTED


def test_no_machine_is_called_safe_that_was_not_seen_to_pass(cli, after):
    said = cli("diff", "old", "new", "--designs", "fleet.csv").out
    assert said.startswith("6 of 10 installed carriages are affected.")
    assert "Not affected, and passing: 2." in said
    assert "Failing with the old edition too: Overloaded (SAME25)." in said
    assert "Not checked, since the warehouse has no such carriage: Foreign (ZZ 9)." in said
    assert "No installed_part is named for 1 design, so this says nothing" in said


def test_the_comparison_as_a_page_and_a_workbook(cli, after, page, tmp_path):
    for name in ("d.html", "d.xlsx"):
        assert cli("diff", "old", "new", "--designs", "fleet.csv", "-o", name, "--units", "imperial").code == 0
    page.goto((tmp_path / "d.html").as_uri())
    assert [text.partition(",")[0] for text in page.locator(".machine h3").all_inner_texts()] == AFFECTED
    assert "6069.8 lbf → 4496.2 lbf" in page.inner_text("body")
    book = openpyxl.load_workbook(tmp_path / "d.xlsx")
    assert book.sheetnames == ["Machines", "Changes", "New builds"]
    assert [cell.value for cell in book["Machines"]["A"]][-6:] == AFFECTED


def test_a_refresh_says_the_same_before_it_writes_anything(cli, before, tmp_path):
    options = edition(tmp_path / "new.csv", CHANGES), "--catalog", "q", "--confirm", "--designs"
    assert "6 of 10 installed carriages are affected." in cli("refresh", *options, "fleet.csv", "--dry-run").out
    refused = cli("refresh", *options, written(tmp_path / "bad.csv", "a,b\n1,2\n"))
    assert (refused.code, "bad.csv" in refused.err) == (1, True)
    assert query(before, "SELECT edition FROM editions") == [("old",)]
    changes = railbook.refresh(options[0], db=before, catalog="q", confirm=True, designs="fleet.csv")
    assert changes.loc[changes["change"] == "installed_affected", "design"].tolist() == AFFECTED


def test_each_design_is_checked_with_its_own_carriage_under_either_edition(cli, after):
    def verdicts(*options):
        rows = cli("check", "fleet.csv", "--installed", *options, "--format", "json").rows
        assert [row["is_installed"] for row in rows] == [True] * 10 + [False]
        return "".join(row["verdict"][0] for row in rows)

    assert (verdicts(), verdicts("--edition", "old")) == ("fpcppppufuu", "ppcpppppfuu")
    assert query(after, "SELECT edition FROM editions WHERE is_current") == [("new",)]
    assert "Foreign" in cli("check", "fleet.csv", "--installed").out
    assert cli("check", "fleet.csv", "--installed", "--explain", "--design", "Loaded").out.count("WEAK25") > 1


def test_select_shows_the_installed_carriage_beside_the_best_whatever_narrows_those(cli, after):
    rows = cli("select", "fleet.csv", "--part", "SAME25", "--format", "json").rows
    assert [rows[0][name] for name in ("verdict", "installed_part", "installed_verdict")] == ["pass", "WEAK25", "fail"]
    assert [row["is_installed"] for row in rows].count(True) == 1
    assert "Installed: WEAK25 (✗ fail, use 175 %). The life is shorter" in cli("select", "fleet.csv").out


@pytest.mark.parametrize("ending", ["html", "xlsx", "csv"])
def test_a_report_says_how_the_installed_carriages_do(cli, after, ending):
    installed = "The carriages that are installed: 5 pass, 1 conditional, 2 unknown, 2 fail."
    whole = cli("report", "fleet.csv", "-o", f"r.{ending}", "--top", 1).out
    assert installed in whole
    own = cli("report", "fleet.csv", "-o", f"r.{ending}", "--installed").out
    assert own.startswith("6 of 11 designs are feasible as built")
    assert installed in own


def test_the_page_for_installed_carriages_names_its_project_and_edition(cli, after, page, tmp_path):
    cli(
        "report",
        "fleet.csv",
        "--installed",
        "--edition",
        "old",
        "--project",
        "<Line 7>",
        "--author",
        "QA",
        "-o",
        "r.html",
    )
    page.goto((tmp_path / "r.html").as_uri())
    text = page.inner_text("body")
    assert all(words in text for words in ("Project: <Line 7>", "Author: QA", railbook.__version__, "old.csv"))
    assert "new.csv" not in text
    assert page.locator("#answers tbody tr").nth(8).inner_text().split()[:4] == ["Overloaded", "SAME25", "✗", "fail"]


def test_the_bill_keeps_installed_carriages_and_lists_what_it_does_not_order(after):
    with pytest.warns(UserWarning, match="is not known"):
        bill = railbook.open_warehouse(after).bom(after.with_name("fleet.csv"))
    apart = bill[bill["quantity"] == 0]
    assert [name for (name,) in apart["designs"]] == ["Loaded", "Gone", "Overloaded", "Foreign"]
    weak = bill[bill["part_number"] == "WEAK25"].iloc[0]
    assert (weak["quantity"], weak["verdict"], weak["designs"]) == (2, "conditional", ["Light", "Dusty"])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--edition", "newest"], "No edition is called 'newest'. Choose from: old, new"),
        (["--edition", "old", "--edition", "new"], "new replaces old"),
        (["--installed", "--part", "SAME25"], "no other option can narrow them"),
    ],
)
def test_options_that_cannot_be_met_say_why(cli, after, options, words):
    ran = cli("check", "fleet.csv", *options)
    assert (ran.code, words in ran.err) == (1, True)


def test_a_spelling_that_fits_two_parts_is_refused():
    known = Spellings([("A1", ["X-1"], {}), ("B1", ["x 1", "A-1"], {})])
    assert (known.the_one("a 1"), "X1" in known.by_key()) == ("A1", False)
    with pytest.raises(InputError, match="'X1' could be A1 or B1"):
        known.the_one("X1")


def test_a_frame_with_blanks_among_its_installed_parts(after):
    frame = pd.DataFrame({"mounting": "horizontal", "mass_kg": 30, "installed_part": ["same25", None, "-"]})
    results = railbook.open_warehouse(after).check(frame)
    assert results.loc[results["is_installed"], ["design_row", "part_number"]].to_numpy().tolist() == [[1, "SAME25"]]


def test_designs_that_share_a_name_are_told_apart(cli, after, tmp_path):
    rows = "X,horizontal,280,10000,WEAK25\nX,horizontal,30,10000,WEAK25\nX,horizontal,280,10000,\n"
    written(tmp_path / "d.csv", f"design,mounting,mass_kg,life_km,installed_part\n{rows}")
    said = cli("diff", "old", "new", "--designs", "d.csv").out
    assert all(words in said for words in ("X (design 1), with WEAK25", "X (design 3): the first choice"))
    assert cli("diff", "old", "new", "--designs", "d.csv", "--format", "json").rows[0]["design_row"] == 1
    assert cli("bom", "d.csv", "--format", "json").rows[-1]["designs"] == ["X (design 1)"]


def test_a_carriage_of_one_edition_only_is_called_so(cli, after, tmp_path):
    written(tmp_path / "d.csv", "design,mounting,mass_kg,installed_part\nA,horizontal,9000,gone 25\nB,horizontal,9,\n")
    assert "only the new edition has: A (GONE25)." in cli("diff", "new", "old", "--designs", "d.csv").out
    said = " ".join(cli("check", "d.csv", "--installed", "--explain").err.split())
    assert "no calculation for 'A'. gone 25 is in no edition that is in use. --edition old" in said
    assert "no calculation for 'B'. The design names no installed_part." in said
