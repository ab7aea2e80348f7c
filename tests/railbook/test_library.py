"""The library as people meet it: in a recommendation, beside their own files, and in SQL."""

import shutil

import openpyxl
import pandas as pd
import pytest

from calc.selection.second_sources import in_its_place
from reports.feasibility import excel
from schemas.extraction import Override
from schemas.parts import carriages_in
from tests.extractors.inference.test_inference import HEADER
from tests.support import load, load_library, query, spec, written
from warehouse.figures import read_parts

TABLE = "--mounting horizontal --load 2000 --rails 2 --carriages-per-rail 2 --rail-spacing 300 --carriage-spacing 200"
TABLE = [*TABLE.split(), "--stroke", "500", "--drive", "ball_screw"]
DESIGNS = "design,mounting,mass_kg,load_above_mm,stroke_mm,max_height_mm\nlift,vertical,30,60,400,\nbad,up,1,,,\n"
DESIGNS += "flat,horizontal,5,10,300,\nhopeless,vertical,900,300,400,5\n"
TYPED = "part,attribute,value,unit,vendor\n"


@pytest.fixture
def db(demo_db, tmp_path):
    return shutil.copy(demo_db, tmp_path / "railbook.duckdb")


def first(cli, *options):
    return cli("select", *TABLE, *options, "--format", "json").rows[0]


@pytest.mark.parametrize(
    ("part", "options", "key", "item"),
    [
        ("HGH20CA", "", "HGH20CA2R880Z0CII", "4 × HGH20CAZ0C"),
        ("HGH20CA", "--preload heavy --accuracy high", "HGH20CA2R880ZBHII", "2 × HGH20CA2R880ZBHII"),
        ("RGW25CC", "", "RGW25CC2R850Z0HII", "2 × RGR25R850H"),
        ("MGW15H", "--life none", "MGW15H2R830Z1CII", "2 × MGWR15R830C"),
        ("SHS25V", "--preload medium", "SHS25V2SSC0+880L-II", "2 × SHS25V2SSC0+880L-II"),
        ("SSR25XW", "--accuracy precision", "SSR25XW2UUC1+880LYP-II", "fitted by the maker"),
        ("SSR25XW", "--stroke 5000", "SSR25XW2UUC1+5380LYT-II", "in joined pieces"),
        ("SRG25C", "--preload none", "SRG25C2SS+850LP-II", "fitted by the maker"),
        ("SRS25M", "", "2SRS25MUUC1+880LM-II", "fitted by the maker"),
        ("MES20", "", "MES20C2R820T1H", "fitted by the maker"),
        ("RSHP FNS 35", "", None, "4 × R1851 323 2X"),
    ],
)
def test_order_keys_are_complete(cli, db, part, options, key, item):
    row = first(cli, "--part", part, *options.split())
    assert row["order_key"] == (key and f"2 × {key}")
    assert item in row["order"]
    assert not set(row["order"]) & set("[]<>")


def test_one_rail_is_no_pair_and_a_class_that_is_not_made_fails(cli, db):
    single = ["select", "--mounting", "horizontal", "--load", "500", "--stroke", "300", "--format", "json", "--part"]
    assert cli(*single, "SHS15V").rows[0]["order_key"] == "SHS15V1SSC1+460L"
    assert cli(*single, "SHS15V", "--preload", "medium").rows[0]["decided_by"] == "preload not offered"


def test_a_recommendation_names_its_edition_and_its_second_sources(cli, db, tmp_path):
    shown = " ".join(
        cli("select", *TABLE, "--vendor", "NSK", "--vendor", "HIWIN", "--series", "NH", "--series", "HGH").out.split()
    )
    assert shown.count("compare them with the current catalog") == 1
    assert "HIWIN catalog G99TE20-1808 (2018)" in shown
    assert "NHNS/B/RU/04.15 (2014)" in shown
    row = first(cli, "--part", "NH20AN", "--part", "HGH20CA", "--part", "SHS20V", "--part", "HGW20CC")
    assert (row["part_number"], row["second_sources"]) == ("HGH20CA", "THK SHS20V; NSK NH20AN")


def test_a_second_source_must_hold_as_well_and_says_where_its_screws_differ(cli, db):
    three = ["--part", "NH20EM", "--part", "HGW20CB", "--part", "TW-01-20"]
    assert first(cli, *three)["second_sources"] == "NSK NH20EM (M6 threads)"
    # HIWIN prints no limit of speed.
    assert [first(cli, *three, "--speed", "1.5")[name] for name in ("part_number", "second_sources")] == [
        "NH20EM",
        None,
    ]


def test_exact_fits_are_the_same_in_sql_and_in_a_recommendation(demo_db):
    carriages = carriages_in(read_parts(demo_db))
    pairs = """
        SELECT part_number, other_part_number FROM comparable_parts JOIN carriages own USING (part_number)
        JOIN carriages other ON other.part_number = other_part_number
        WHERE fit = 'exact' AND other_vendor <> own.vendor AND own.vendor = 'NSK' AND other.method <> 'drylin_t'"""
    found = {
        (each.part_number, other)
        for each in carriages
        if each.vendor == "NSK"
        for other in in_its_place(each, carriages)
    }
    assert found == set(query(demo_db, pairs))
    # Two holes fit two holes, but not four.
    assert ("NS15CL", "EGH15SA") in found
    assert ("NS15CL", "EGH15CA") not in found


def test_a_dash_for_the_spacing_along_is_two_holes_and_a_blank_is_not_known(tmp_path):
    rows = ["QZ15S,24,34,40,26,-,M4,5.3,9.4,80,40,40,0.09", "QZ15N,24,34,57,26,26,M4,7.8,16.2,130,100,100,0.15"]
    rows += ["QZ20S,28,42,50,32,,M5,7.2,12.7,130,60,60,0.15", "QZ20N,28,42,69,32,32,M5,10.3,21.1,220,160,160,0.24"]
    rows += ["QZ25N,33,48,83,35,35,M6,16.3,32.4,380,320,320,0.41"]
    load(
        db := tmp_path / "own.duckdb",
        written(tmp_path / "acme.csv", "\n".join(["Acme linear guides", "", HEADER, *rows])),
    )
    assert query(db, "SELECT part_number FROM carriages WHERE hole_count = 2") == [("QZ15S",)]


@pytest.mark.parametrize(
    ("spelling", "part"), [("NAH25BL", "NH25BL"), ("nah25blz", "NH25BL"), ("HGH20CA-ZA-H", "HGH20CA")]
)
def test_an_order_number_finds_the_carriage(cli, db, tmp_path, spelling, part):
    assert cli("show", spelling).out.startswith(part)
    assert cli("equivalents", spelling, "--format", "json").rows[0]["part_number"] == part
    assert first(cli, "--part", spelling)["part_number"] == part
    load(db, written(tmp_path / "own.csv", f"{TYPED}{spelling},seal_drag,9,N,\n"))
    assert spec(db, part, "seal_drag") == 9


def test_loading_the_library_keeps_what_a_user_has_typed_or_loaded(tmp_path):
    whole = "hgh 20 ca,static_load_down,30,kN,\nhgh 20 ca,height,30,mm,\n"
    copy = "SHS25V,static_load_down,41,kN,Acme\nSHS25V,height,36,mm,Acme\n"
    ratings = "RGH20CA,static_load_down,44,kN,HIWIN\nRGH20CA,dynamic_load_50km,25,kN,HIWIN\n"
    load(db := tmp_path / "own.duckdb", written(tmp_path / "own.csv", TYPED + whole + copy + ratings))
    own = "FROM carriages WHERE part_number IN ('hgh 20 ca', 'SHS25V') ORDER BY part_number"
    before = query(db, own)
    load_library(db, "hiwin-hg", "hiwin-rg", "thk-shs")
    assert query(db, own) == before
    assert query(db, "SELECT part_number FROM parts WHERE part_number LIKE 'HGH20%'") == [("HGH20HA",)]
    assert spec(db, "SHS25V (THK)", "static_load_down") == 52_400
    # With ratings alone, the library fills in the rest.
    names = ("static_load_down", "dynamic_load_50km", "dynamic_load_100km", "height")
    assert [spec(db, "RGH20CA", name) for name in names] == [44_000, 25_000, None, 34]
    assert query(db, "FROM conflicts WHERE kind = 'disagreement'") == []


def test_a_file_of_some_of_a_series_takes_their_place_with_a_diff(cli, db, tmp_path):
    rows = [
        "SHS15V,24,34,64.4,26,26,M4,14.2,23.0,160,175,175,0.19",
        "SHS20V,30,44,79,32,36,M5,22.3,38.4,361,334,334,0.35",
    ]
    rows += ["SHS25V,36,48,92,35,35,M6,31.7,52.4,563,566,566,0.54"]
    sheet = written(tmp_path / "v.csv", "\n".join(["THK linear guides", "", HEADER, *rows]))
    said = " ".join(cli("refresh", sheet, "--catalog", "v-blocks").out.split())
    assert "the place of those in thk-shs.library for 3 carriages" in said
    assert "railbook diff thk-shs.library v-blocks.1" in said
    assert [spec(db, part, "static_load_down") for part in ("SHS15V", "SHS15C")] == [23_000, 24_200]
    changes = cli("diff", "thk-shs.library", "v-blocks.1", "--format", "json").rows
    assert {row["part_number"] for row in changes} == {"SHS15V", "SHS20V", "SHS25V"}
    assert ("SHS15V", 24_200, 23_000) in [(row["part_number"], row["old_value"], row["new_value"]) for row in changes]
    assert read_parts(db)["SHS15V"].bundled_edition is None


def test_dynamic_ratings_compare_in_one_column(demo_db):
    found = dict(query(demo_db, "SELECT part_number, dynamic_load_iso_n FROM carriages"))
    assert [found[part] for part in ("HGH20CA", "RGH15CA", "TW-01-20")] == [pytest.approx(27_100 / 1.26), 11_300, None]


def test_a_file_is_lent_to_one_query(cli, db, tmp_path):
    written(tmp_path / "stock.csv", "Stock\n\nPart No.;Held;Price;Bin\nnah25bl;7;1.234,50;007\nx') --;2;;012\n")
    join = "SELECT find_part(part_no) AS part, held, price, bin FROM stock ORDER BY held"
    assert cli("sql", join, "--with", "stock=stock.csv", "--format", "json").rows == [
        {"part": None, "held": 2, "price": None, "bin": "012"},
        {"part": "NH25BL", "held": 7, "price": 1234.5, "bin": "007"},
    ]
    assert cli("sql", "FROM stock").code == 1
    written(tmp_path / "odd.csv", "part,held\nA,7\nB,n/a\nC,12\n")
    assert "'held' is read as text, since 'n/a' in row 3" in " ".join(
        cli("sql", "FROM t", "--with", "t=odd.csv").err.split()
    )
    assert "only reads" in cli("sql", "FROM 'stock.csv'", "--with", "stock=stock.csv").err


@pytest.mark.parametrize(
    ("option", "text", "said"),
    [
        ("stock", "", "as in stock=stock.csv"),
        ("stock=none.csv", "", "none.csv"),
        ("carriages=s.csv", "a\n1\n", "carriages is one of Railbook's views"),
        ("stock=s.csv", "1;2\n3;4\n", "has no row of headings"),
        ("stock=s.csv", "part;price\nA;1.500\n", "row 2, column 'price': '1.500' could be 1.5 or 1500"),
        ("stock=s.xlsx", "", "has several sheets. Name Old or New after the file"),
        ("stock=s.xlsx#Gone", "", "has no sheet 'Gone'"),
    ],
)
def test_a_file_that_cannot_be_lent(cli, db, tmp_path, option, text, said):
    written(tmp_path / "s.csv", text)
    with pd.ExcelWriter(tmp_path / "s.xlsx") as book:
        for name in ("Old", "New"):
            pd.DataFrame({"held": [len(name)]}).to_excel(book, sheet_name=name, index=False)
    ran = cli("sql", "FROM stock", "--with", option)
    assert (ran.code > 0, said in " ".join(ran.err.split())) == (True, True), ran.err
    assert cli("sql", "FROM t", "--with", "t=s.xlsx#new", "--format", "json").rows == [{"held": 3}]


@pytest.mark.parametrize("prunes", [False, True])
def test_a_report_of_the_best_has_the_same_rows(cli, db, tmp_path, monkeypatch, prunes):
    designs = written(tmp_path / "d.csv", DESIGNS)
    cli("report", designs, "-o", "all.csv")
    monkeypatch.setattr("calc.bulk.best_results._PAIRS_TO_PRUNE", 1 if prunes else 1000)
    monkeypatch.setattr("calc.bulk.best_results._SHARE_TO_PRUNE", float(prunes))
    said = cli("report", designs, "-o", "best.csv", "--top", "3").out
    assert ("2 of 4 designs are feasible" in said, "compare them with the current catalogs" in said) == (True, True)
    every, best = ((tmp_path / name).read_text("utf-8-sig").splitlines() for name in ("all.csv", "best.csv"))
    assert (len(best), set(best) - set(every)) == (1 + 3 * 3 + 1, set())
    chosen = [row["part_number"] for row in cli("select", designs, "--format", "json").rows if row["rank"]]
    assert pd.read_csv(tmp_path / "best.csv").query("verdict == 'pass'")["part_number"].tolist() == chosen


def test_a_long_workbook_lists_the_best_and_says_so(cli, db, tmp_path, monkeypatch):
    monkeypatch.setattr(excel, "_RESULTS_TO_READ", 600)
    cli("report", written(tmp_path / "d.csv", DESIGNS.rpartition("hopeless")[0]), "-o", "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert book["Results"].max_row == 1 + 2 * 200 + 1
    assert "each design's best 200 carriages" in book["Summary"]["A2"].value


def test_a_page_of_the_best_leaves_other_cells_empty(cli, db, tmp_path, page):
    cli("report", written(tmp_path / "d.csv", DESIGNS.rpartition("hopeless")[0]), "-o", "r.html", "--top", "2")
    page.goto((tmp_path / "r.html").as_uri())
    page.wait_for_selector("#matrix td")
    assert [page.locator(each).count() for each in ("#matrix td", "#matrix td.pass")] == [8, 4]
    assert "compare them with the current catalog" in page.content()


def test_a_miniature_of_size_25_is_no_usual_choice_and_a_roller_does_not_explain_the_smaller_size(cli, db):
    row = first(cli, "--min-size", "25")
    assert not row["part_number"].startswith(("ML", "SRS"))
    lift = "--mounting vertical --mass 40 --load-above 75 --drive belt --life 20000 --vendor THK --format json"
    best = cli("select", *lift.split()).rows[0]
    assert (best["part_number"], "its best usual carriage, SHS20LV, would fail" in best["next_smaller"]) == (
        "SHS25V",
        True,
    )
    assert "needs a rail length or a stroke" in best["choices"]


@pytest.mark.parametrize(
    ("key", "part"), [("SHS25C2SS+1000L", "SHS25C"), ("2SRS12MUUC1+220LPM-II", "SRS12M"), ("MEC20C1R1000T1P", "MEC20")]
)
def test_an_assembled_key_finds_its_carriage(cli, db, key, part):
    assert cli("show", key).out.startswith(f"{part}\n")
    assert cli("show", f"{key}X").code == 1


def test_what_a_user_types_later_never_lends_the_library_a_pass(tmp_path):
    load_library(db := tmp_path / "own.duckdb", "hiwin-eg", "thk-ssr")
    rows = ["EGH20CA,static_load_down,90,kN,Acme,", "EGR20R,max_length,6000,mm,Acme,"]
    rows += ["SSR25XW,static_load_down,5,kN,THK Co.,", "EGH15CA,dynamic_load_50km,3,kN,,MINE"]
    rows += ["EGH25CA,dynamic_load_50km,3,kN,,"]
    load(db, written(tmp_path / "own.csv", "\n".join([TYPED.replace("\n", ",rail"), *rows])))
    assert [spec(db, part, "static_load_down") for part in ("EGH20CA", "EGH20CA (Acme)")] == [21_130, 90_000]
    assert spec(db, "EGR20R", "max_length") == 4000
    assert query(db, "SELECT rail FROM carriages WHERE part_number = 'EGH15CA'") == [("MINE",)]
    assert (spec(db, "SSR25XW", "static_load_up"), spec(db, "EGH25CA", "preload_light")) == (2500, 60)
    load(db, overrides=[Override("SSR20XW", "static_load_down", 1000, None, "measured", "here")])
    assert spec(db, "SSR20XW", "static_load_side") == 430


def test_a_column_with_no_heading_costs_no_row(cli, db, tmp_path):
    written(tmp_path / "s.csv", "part,qty\nA,3\nB,2,reserved\nC,1\n")
    ran = cli("sql", "FROM s", "--with", "s=s.csv", "--format", "json")
    assert [tuple(row.values()) for row in ran.rows] == [("A", 3, None), ("B", 2, "reserved"), ("C", 1, None)]
    assert "row 3 has more cells than the header" in ran.err
