"""Further loads, filters and orders, through the commands and the API."""

import openpyxl
import pandas as pd
import pytest

import railbook
from calc.bulk import batches
from railbook.cli.designs import EXAMPLE_DESIGNS, EXAMPLE_LOADS
from reports.design_template import INPUT_SHEETS
from schemas.attributes import ATTRIBUTES
from schemas.design_columns import DESIGN_COLUMNS
from schemas.designs import INSTALLED
from schemas.numbers import three_digits
from tests.support import SAMPLE_FILES, load, written

TABLE = "--rails 2 --carriages-per-rail 2 --carriage-spacing 200 --rail-spacing 300"
ROLLER = """part,attribute,value,unit,vendor,rail
R30,rolling_element,Rollers,,Acme,RR30
R30,dynamic rating for 100 km,39,kN
R30,static_load_down,82,kN
R30,length,110,mm
R30,width,60,mm
RR30,max_length,4,m
RR30,hole_pitch,40,mm
RR30,end_distance,20,mm
"""


@pytest.fixture
def select(cli, db):
    return lambda flags, *more: cli("select", *flags.split(), *more, "--format", "json").rows


@pytest.fixture
def roller(db, tmp_path):
    load(db, written(tmp_path / "roller.csv", ROLLER))


def test_every_columns_option_gives_the_design_that_a_file_gives(cli, db, tmp_path, monkeypatch):
    words = {"design": "Lift", "mounting": "inclined", "moving": "yes", "drive": "belt", "environment": "dusty"}
    words |= {"duty": "heavy", "preload": "medium", "accuracy": "high", "installed_part": "TW-01-20"}
    numbers = [name for name, column in DESIGN_COLUMNS.items() if column.is_number and name != "mass_kg"]
    # No two columns have the same value, so that an option which reached another column would show.
    values = words | {name: 10 + at for at, name in enumerate(numbers)}
    values |= {"rails": 2, "carriages_per_rail": 3, "reliability_percent": 95}
    pd.DataFrame([values]).to_csv(tmp_path / "d.csv", index=False)
    read, select_batch = [], batches.select_batch
    monkeypatch.setattr(
        batches, "select_batch", lambda batch, **more: read.append(batch) or select_batch(batch, **more)
    )
    options = [word for name, value in values.items() for word in (DESIGN_COLUMNS[name].flag, value)]
    assert cli("select", *options, "--format", "csv").code == cli("select", "d.csv", "--format", "csv").code == 0
    assert [batch.valid.iloc[0].drop(INSTALLED).to_dict() for batch in read] == [values | {"moving": True}] * 2


def test_flags_files_and_frames_give_one_answer(cli, db, select, roller, tmp_path):
    design = {"design": "1", "mounting": "inclined", "incline_deg": 30, "mass_kg": 900, "stroke_mm": 800}
    design |= {"cycles_per_minute": 5, "life_h": 2000, "rails": 2, "carriages_per_rail": 2}
    frame = pd.DataFrame([design | {"carriage_spacing_mm": 200, "rail_spacing_mm": 300}])
    loads = pd.DataFrame([{"design": "1", "force_across_n": 4000, "during": "out"}])
    frame.to_csv(tmp_path / "d.csv", index=False)
    loads.to_csv(tmp_path / "l.csv", index=False)
    flags = f"--mounting inclined --incline 30 --mass 900 --stroke 800 --cycles-per-minute 5 {TABLE}"
    (best,) = select(flags, "--life", "2000 h", "--further-load", "force-across=4 kN, during=out")
    assert [best] == select("d.csv --loads l.csv")
    assert railbook.open_warehouse(db).select(frame, loads=loads)["life_h"].item() == best["life_h"]
    assert best["life_h"] < select("d.csv")[0]["life_h"]
    assert (best["rail_length_mm"], best["end_distance_mm"]) == (1160, 20)
    assert cli("select", *flags.split(), "--loads", "l.csv").code == 2


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ("--part tw-01-20 --part TWA-01-15", {"TW-01-20", "TWA-01-15"}),
        ("--series tw-02", {"TW-02-20", "TW-02-25", "TW-02-30"}),
        ("--series TWA --part TWA-01-20 --part TW-01-20", {"TWA-01-20"}),
        ("--kind roller", {"R30"}),
        ("--kind rolling --vendor acme --vendor igus", {"R30"}),
    ],
)
def test_filters(cli, select, roller, tmp_path, flags, expected):
    written(tmp_path / "d.csv", "mounting,load_n\nhorizontal,100\n")
    assert {row["part_number"] for row in select(f"d.csv --top 30 {flags}")} == expected
    sheets = cli("check", "d.csv", "--explain", *flags.split(), "--format", "json").rows
    assert len(sheets) == (len(expected) if "--part" in flags else 1)
    assert cli("report", "d.csv", "-o", "r.parquet", *flags.split()).code == 0
    assert set(pd.read_parquet(tmp_path / "r.parquet")["part_number"]) == expected


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--vendor THK", "Choose from: Automotion, igus"),
        ("--kind magnetic", "Choose from: ball, plain, roller, rolling"),
        ("--vendor igus --kind ball", "no carriage with the vendor igus and the kind ball"),
        ("--part TS-01-20", "is not a carriage"),
    ],
)
def test_a_filter_that_leaves_nothing_says_why(cli, db, flags, words):
    ran = cli("select", "--mounting", "vertical", "--load", "5", *flags.split())
    assert (ran.code, words in ran.err) == (1, True)


def test_a_hardly_checked_carriage_comes_last_though_it_is_lightest(select):
    rows = select("--mounting vertical --mass 3 --load-above 20 --speed 0.1 --stroke 150 --drive ball_screw --top 30")
    assert {row["verdict"] for row in rows} == {"conditional"}
    assert (rows[0]["part_number"], rows[-1]["reservation"]) == ("TWA-01-15", "hardly checked")


def test_dirt_gets_the_carriage_made_for_it_and_its_light_rail_is_offered(select):
    best = select("--mounting horizontal --load 100 --stroke 500 --environment very_dirty")[0]
    assert (best["part_number"], "TS-11-20 also fits" in best["choices"]) == ("TW-02-20", True)


def test_the_rail_has_overtravel_and_room_for_end_stops(select):
    def order(flags):
        return select(f"--mounting horizontal --load 100 --part TW-01-20 {flags}")[0]

    assert order("--stroke 500")["rail_length_mm"] == 87 + 500 + 2 * (10 + 15)
    assert "10 mm of overtravel" in order("--stroke 500")["order"]
    assert order("--stroke 500 --overtravel 40")["rail_length_mm"] == 87 + 500 + 2 * (40 + 15)
    assert order("--stroke 500 --overtravel 40 --rail-length 660")["decided_by"] == "rail too short"
    assert (order("--stroke 3550")["verdict"], order("--stroke 3550")["rail_length_mm"]) == ("conditional", 3650)


def test_only_two_carriages_are_ordered_fixed(select):
    best = select(f"--mounting horizontal --load 100 --rail-length 900 {TABLE} --carriages-per-rail 3")[0]
    assert [line.split(":")[0] for line in best["order"].splitlines()[:3]] == [
        *("2 × TW-01-15", "1 × TW-01-15-LLZ", "3 × TW-01-15-LLZ")
    ]
    assert best["order_key"] is None


def test_the_preferred_catalog_numbers_the_floating_carriage(db, select):
    def floating():
        return select(f"--mounting horizontal --load 100 {TABLE}")[0]["order"].splitlines()[1].split(":")[0]

    assert floating() == "2 × TW-01-15-LLZ"
    load(db, prefer=["US"])
    assert floating() == "2 × TW-01-15HF"
    db.unlink()
    load(db, SAMPLE_FILES[2])
    assert floating() == "2 × TW-01-15HF"


def test_people_read_no_raw_name_and_no_remark_twice(cli, db, roller, tmp_path):
    files = (EXAMPLE_DESIGNS, "--loads", EXAMPLE_LOADS)
    for ending in ("html", "xlsx"):
        assert cli("report", *files, "-o", f"r.{ending}").code == 0
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    cells = [str(cell) for sheet in book if sheet.title not in INPUT_SHEETS for row in sheet.values for cell in row]
    printed = [cli(*command, *files).out for command in (["select"], ["check"], ["check", "--explain"])]
    text = "\n".join([*cells, *printed, (tmp_path / "r.html").read_text("utf-8")])
    assert [name for name in (*ATTRIBUTES, "bearing_load_y", "bearing load y") if "_" in name and name in text] == []
    one = " ".join(cli("check", *files, "--design", "Welding table").out.split())
    assert one.count("that curve is not loaded") == 1 < one.count("[1]")

    header, *rows = list(book["Summary"].values)[3:]
    figures = [row[header.index(name)] for row in rows for name in ("Static safety", "Life (km)", "Drive force (N)")]
    assert len(list(filter(None, figures))) > 10
    assert all(figure == three_digits(figure) for figure in filter(None, figures))
