"""What `select` and the reports recommend, and how they explain it."""

import pickle
import re
import shutil
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import railbook
from calc.bulk import batches
from flows.workers import cores
from tests.support import load, written

LIFT = "--design Lift --mounting vertical --mass 40 --load-above 75 --drive belt --stroke 500"
TABLE = "--mounting horizontal --rails 2 --carriages-per-rail 2 --carriage-spacing 300 --rail-spacing 250 --stroke 500"
INDEXER = (
    "design,mounting,mass_kg,load_above_mm,speed_m_s,acceleration_m_s2,preload\nIndexer,horizontal,30,40,0.8,6,medium\n"
)
MOVES = "design,name,distance_mm,repeat,dwell_s\nIndexer,<b>step,100,5,0.8\nIndexer,home,-500,,\n"


@pytest.fixture
def select(cli, small_db):
    return lambda flags, *more: cli("select", *flags.split(), *more, "--db", small_db)


@pytest.fixture
def first(select):
    return lambda flags: select(flags, "--format", "json").rows[0]


@pytest.mark.parametrize(
    ("flags", "number", "why"),
    [
        (
            "--mounting horizontal --mass 0.5 --vendor HIWIN",
            "MGN7C",
            "sizes under 7 are not the usual choice for light",
        ),
        (f"{TABLE} --mass 30 --drive belt", "NS15AL", "miniatures are not the usual choice for normal duty"),
        (f"{TABLE} --mass 30 --drive belt --duty heavy", "NS20AL", "sizes under 20 are not the usual choice for heavy"),
        (f"{TABLE} --mass 30 --drive belt --min-size 25", "NS25AL", "would fail. The guide is of a smaller size"),
        (f"{TABLE} --mass 30 --environment very_dirty", "TW-02-20", "as it is not made for very dirty places"),
        (LIFT, "NH25BL", "NH20BN, would hold only on a condition. Holds only if a shorter life"),
    ],
)
def test_the_usual_choice_comes_first_and_the_next_smaller_size_is_explained(first, flags, number, why):
    best = first(flags)
    assert best["part_number"] == number
    assert why in best["next_smaller"]


@pytest.mark.parametrize(
    ("more", "vendor"), [("", "NSK"), ("--drive manual", "igus"), ("--environment very_dirty", "igus")]
)
def test_a_plain_bearing_is_usual_only_by_hand_or_in_dirt(first, more, vendor):
    assert first(f"--mounting horizontal --mass 30 {more}")["vendor"] == vendor


def test_balls_come_before_lighter_rollers(cli, db, tmp_path):
    figures = {"static_load_down,50,kN", "dynamic_load_100km,30,kN", "height,40,mm", "length,90,mm"}
    rows = [f"{part},{each},R" for part in ("QB25", "QR25") for each in figures]
    rows += ["QB25,mass,2,kg", "QR25,mass,1,kg", "QR25,rolling_element,roller,", "R,mass_per_length,1,kg/m"]
    load(db, written(tmp_path / "f.csv", "\n".join(["part,attribute,value,unit,rail", *rows])))
    flags = ("select", "--mounting", "horizontal", "--kind", "rolling", "--format", "json")
    assert [cli(*flags, "--mass", mass).rows[0]["part_number"] for mass in (30, 10)] == ["QB25", "QR25"]


@pytest.mark.parametrize(
    ("more", "key", "singles"),
    [
        ("--part NH25BL", "NH250700BLC1-**PN1", ["NAH25BLZ", "N1H250700LCN-**PCZ"]),
        ("--part NH25BL --preload none", "NH250700BLC1-**PN0", ["NAH25BL", "N1H250700LCN-**PCT"]),
        # NSK assembles a medium preload only from P6 up, and has single parts only up to PH.
        ("--part NH25BL --preload medium", "NH250700BLC1-**P63", ["NAH25BLH", "N1H250700LCN-**PCZ"]),
        ("--part NH25BL --accuracy high", "NH250700BLC1-**P61", ["NAH25BLZ", "N1H250700LCN-**PHZ"]),
        ("--part NH25BL --accuracy precision", "NH250700BLC1-**P51", ["NH250700BLC1-**P51"]),
        ("--part LLMWS15LA --load-above 5", "LLMWS 15 LA R 1 T1-640 P5 W1", ["LLMWC 15 LA R T1", "LLMWR 15-640 P5"]),
    ],
)
def test_an_order_is_complete(first, more, key, singles):
    best = first(f"{LIFT} {more}")
    assert (best["order_key"], re.findall(r"× (.*?):", best["order"])) == (key, singles)


def test_the_answer_names_its_assumptions_and_says_nothing_twice(select):
    text = select(LIFT).out
    assert "Assumed: normal duty; a static safety of 3; a life of 10,000 km; light preload; normal accuracy." in text
    sentences = re.findall(r"[A-Z][^.\n]{20,}\.", text)
    assert len(sentences) == len(set(sentences)) > 4
    assert "[" not in text
    stated = "--duty normal --min-static-safety 3 --life 9000 --preload light --accuracy normal"
    assert "Assumed" not in select(f"{LIFT} {stated}").out


def test_the_shortlist_has_different_guides_and_the_rows_have_single_carriages(small_db):
    warehouse = railbook.open_warehouse(small_db)
    design = pd.DataFrame(
        [{"mounting": "horizontal", "mass_kg": 20, "drive": "belt", "min_size": 9, "life_km": 20_000}]
    )
    lines = warehouse.shortlist(design, top=2, vendor=["SKF", "NSK", "igus"])
    assert list(lines["role"]) == ["first choice", "runner-up", "next size up", "another maker", "plain bearing"]
    assert list(lines["housings"][3:]) == ["NS15CL, NS15JM", "TW-01-15"]
    assert (lines["verdict"][4], lines["size"][2] > lines["size"][0]) == ("unknown", True)
    assert "Ask igus how far it wears in 20000 km, at your speed and under a bearing load of" in lines["note"][4]
    assert list(warehouse.select(design, vendor="NSK", top=2)["part_number"]) == ["NS15CL", "NS15JM"]


def test_the_usual_guide_stays_in_view_with_its_condition(select):
    text = " ".join(select(f"{TABLE} --mass 150 --drive ball_screw --duty heavy --stroke 90").out.split())
    assert "NSK NS20AL, NS20EM △ conditional" in text
    assert "NS20AL: Holds only with lubrication for short strokes" in text
    assert "Sizes under 20 are not the usual choice for heavy duty." in text


def test_a_warehouse_without_the_makers_classes_says_so(shared, cli, tmp_path):
    old = shutil.copyfile(shared / "released/format-2.duckdb", tmp_path / "old.duckdb")
    assert "run `railbook refresh --library`" in cli("select", *LIFT.split(), "--db", old).out


def test_among_plain_bearings_alone_the_nearest_is_the_best_that_holds_otherwise(first):
    nearest = first("--mounting horizontal --mass 10 --life 20000 --vendor igus")
    assert (nearest["verdict"], nearest["part_number"]) == ("unknown", "TW-01-15")
    assert "Ask igus" in nearest["mend"]


def test_moves_reach_the_sheet_and_both_reports(cli, small_db, tmp_path):
    files = (written(tmp_path / "d.csv", INDEXER), "--moves", written(tmp_path / "m.csv", MOVES), "--db", small_db)
    assert "1. move '<b>step', speeding up, 50 mm, 5 times" in " ".join(cli("check", *files, "--explain").out.split())
    for ending in ("html", "xlsx"):
        assert cli("report", *files, "-o", f"r.{ending}").code == 0
    page = (tmp_path / "r.html").read_text("utf-8")
    for words in ("Move 1, &lt;b&gt;step: distance 100 mm", "a life of 20,000 h", "<h4>Shortlist", "est. deflection"):
        assert words in page
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    summary = dict(zip(*list(book["Summary"].values)[3:5], strict=True))
    assert (summary["Estimated deflection (µm)"] > 0, "20,000 h" in summary["Assumed"]) == (True, True)
    assert "first choice" in list(book["Shortlist"].values)[1]


def test_the_template_has_a_sheet_for_moves_that_is_read_back(cli, small_db, tmp_path):
    cli("template", "t.xlsx")
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    for distance in (100, -50):
        book["Moves"].append([book["Designs"]["A2"].value, None, distance])
    book.save(tmp_path / "t.xlsx")
    assert "its moves end 50 mm out" in cli("select", "t.xlsx", "--db", small_db).err


def test_a_sheet_can_say_all_that_the_manual_says_is_not_checked(cli, db, tmp_path):
    manual = (Path(__file__).parents[2] / "docs/methods.md").read_text("utf-8")
    listed = re.findall(r"(?m)^- (.*)", manual.partition("## What is not checked")[2].partition("\n## ")[0])
    design = "mounting,incline_deg,bank_deg,mass_kg,temperature_c,holding_force_n\ninclined,30,30,5,20,10\n"
    options = ("--part", "TW-01-20", "--part", "L1018 size 20", "--explain", "--format", "json")
    sheets = cli("check", written(tmp_path / "d.csv", design), *options).rows
    assert {line for sheet in sheets for line in sheet["not_checked"][1:]} == set(listed)


def test_the_library_has_nsks_preloads_and_stiffnesses(small_db):
    query = "SELECT value FROM specs WHERE part_number = ? AND attribute ~ '(preload|stiffness)_.*' ORDER BY attribute"
    warehouse = railbook.open_warehouse(small_db)
    assert list(warehouse.query(query, "NH20AN")["value"]) == [147, 835, 186, 335, 137, 245]
    # The EM of this size has a row of its own.
    assert list(warehouse.query(query, "NH30EM")["value"]) == [294, 1770, 265, 480, 186, 355]


def test_the_shared_duties_give_their_figures_and_verdicts(shared, small_db, tmp_path):
    folder, db = shared / "designs", Path(shutil.copy(small_db, tmp_path / "w.duckdb"))
    load(db, folder / "duty-ratings.csv")
    tables = {name: folder / f"duty-{name}.csv" for name in ("loads", "moves")}
    results = railbook.open_warehouse(db).check(folder / "duty.csv", **tables)
    for want in pd.read_csv(shared / "answers/duty.csv").to_dict("records"):
        own = results[results["design"] == want["design"]]
        (got,) = own[(own["part_number"] == want["part_number"]) | own["part_number"].isna()].to_dict("records")
        figures = {
            name: want[name] for name in ("static_safety", "life_km", "life_h", "deflection_um") if want[name] > 0
        }
        assert {name: got[name] for name in figures} == pytest.approx(figures, rel=0.01), want
        assert pd.isna(want["verdict"]) or got["verdict"] in want["verdict"].split("|"), want


@pytest.mark.parametrize("output", ["table", "csv"])
def test_designs_that_are_shared_among_the_cores_get_the_same_answers(cli, small_db, monkeypatch, output):
    Path("d.csv").write_text("mounting,load_n\nhorizontal,100\nvertical,heavy\nlateral,9000000\noverhead,300\n")
    command = ("select", "d.csv", "--db", small_db, "--format", output, "--units", "imperial")
    alone, slices = cli(*command), []

    def as_from_a_helper(function, items):
        slices.extend(items)
        return (pickle.loads(pickle.dumps(function(each))) for each in slices)

    monkeypatch.setattr(batches, "_DESIGNS_FOR_A_CORE", 1)
    monkeypatch.setattr(cores, "helper_count", lambda: 2)
    monkeypatch.setattr(cores, "on_all_cores", as_from_a_helper)
    assert cli(*command) == alone
    assert (alone.code, len(slices)) == (1, 3)
