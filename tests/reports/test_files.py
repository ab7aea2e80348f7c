import errno
import json
import tempfile
from itertools import islice

import duckdb
import openpyxl
import pandas as pd
import pyarrow.parquet
import pytest
from pandera.errors import SchemaError

import extractors.designs
from calc.bulk import batches, blocks
from calc.bulk.results import check_designs
from calc.model.findings import PASS
from calc.selection.ranking import FEASIBLE, is_selected, ranked
from flows.report import checking, steps
from reports import workbooks
from reports.display_units import Units
from reports.results_text import plain_rows
from reports.table_files import TableFile
from schemas.designs import DESIGNS, DesignBatch
from tests.calc.catalog import altered
from tests.calc.random_designs import random_designs
from tests.support import query, written
from warehouse.figures import read_parts

NAMES = ["=1+1", "<script>alert(1)</script>", "[bold red]lift[/]", "-2+3"]


@pytest.fixture
def designs(tmp_path, db):
    rows = [f"{name},horizontal,{load},1000" for name, load in zip(NAMES, (100, 90000, 5000, -1), strict=True)]
    return written(tmp_path / "d.csv", "\n".join(["design,mounting,load_n,rail_length_mm", *rows]))


def cells(sheet, first=1):
    header, *rows = sheet.iter_rows(min_row=first, values_only=True)
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_the_workbook(cli, designs, tmp_path):
    assert cli("report", designs, "-o", "r.xlsx").code == 1
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert book.sheetnames == [
        "Summary",
        "Results",
        "Bill of materials",
        "Invalid rows",
        "Shortlist",
        "Sources",
        "Designs",
        "Loads",
        "Moves",
    ]
    assert all(sheet.freeze_panes and sheet.auto_filter.ref for sheet in book)
    assert not [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    assert book["Summary"]["A1"].value.startswith("2 of 4 designs are feasible")
    summary = [(row["Design"], row["Part number"], row["System mass (kg)"]) for row in cells(book["Summary"], 4)]
    assert summary == [
        (NAMES[0], "TW-01-15", 0.71),
        (NAMES[1], None, 2.4),
        (NAMES[2], "TW-01-20", 1.19),
        (NAMES[3], None, None),
    ]
    (selected, _) = (row for row in cells(book["Results"]) if row["Is selected"])
    assert (selected["Part number"], selected["Drive force (N)"]) == ("TW-01-15", 20)
    assert [row["Item"] for row in cells(book["Bill of materials"])][:3] == ["TW-01-15", "TS-01-15", "TEK-01-15"]
    assert [row["Design"] for row in cells(book["Invalid rows"])] == [NAMES[3]]
    assert len(cells(book["Sources"])[0]["Sha256"]) == 64


def test_rows_past_excels_limit_go_on_to_further_sheets(cli, designs, tmp_path, monkeypatch):
    monkeypatch.setattr(workbooks, "EXCEL_ROWS", 31)
    cli("report", designs, "-o", "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert [len(cells(book[name])) for name in ("Results", "Results 2", "Results 3")] == [30, 30, 3 * 22 + 1 - 60]
    assert "goes on to the sheet Results 3" in book["Summary"]["A2"].value


@pytest.mark.parametrize("units", ["metric", "imperial"])
def test_csv_and_parquet_hold_the_same_rows_batch_by_batch(cli, designs, tmp_path, monkeypatch, units):
    monkeypatch.setattr(extractors.designs, "BATCH_ROWS", 3)
    for ending in ("csv", "parquet"):
        cli("report", designs, "-o", f"r.{ending}", "--units", units)
    as_csv, as_parquet = pd.read_csv(tmp_path / "r.csv"), pd.read_parquet(tmp_path / "r.parquet")
    assert list(as_parquet["design"].unique()) == NAMES
    assert list(as_csv["design"].unique()) == ["'=1+1", *NAMES[1:3], "'-2+3"]
    assert as_csv["verdict"].tolist() == as_parquet["verdict"].tolist()
    assert as_csv["demand"].tolist() == pytest.approx(as_parquet["demand"].tolist(), nan_ok=True)
    about = json.loads(pyarrow.parquet.read_schema(tmp_path / "r.parquet").metadata[b"railbook"])
    assert len(about["editions"]) == 3
    required = [field.name for field in pyarrow.parquet.read_schema(tmp_path / "r.parquet") if not field.nullable]
    assert required == ["design_row", "design", "verdict", "hangs_on_conflict", "reason", "is_selected", "is_installed"]


def test_a_file_that_is_written_in_many_pieces_has_the_rows_of_one_pass(cli, samples_db, tmp_path, monkeypatch):
    frame = random_designs(2_400, 2).round(2)
    frame.loc[frame.index[[0, 700, 701, -1]], "load_n"] = -1
    frame.to_csv(tmp_path / "many.csv", index=False)
    monkeypatch.setattr(steps, "_RESULTS_ON_DISK", 20_000)
    monkeypatch.setattr(checking, "_RESULTS_IN_A_FRAME", 6_000)
    monkeypatch.setattr(blocks, "_FEW_VALUES", 1)
    assert cli("report", "many.csv", "-o", "r.parquet", "--db", samples_db).code == 1
    (batch,) = extractors.designs.DesignFile(tmp_path / "many.csv")
    whole, pieces = batches.check_batch(batch, read_parts(samples_db)), pd.read_parquet(tmp_path / "r.parquet")
    assert pyarrow.parquet.read_metadata(tmp_path / "r.parquet").num_row_groups == 9
    assert list(plain_rows(pieces.drop(columns="is_selected"))) == list(plain_rows(whole))


@pytest.mark.parametrize("broken", [0, 2])
@pytest.mark.parametrize(("column", "blank"), [("load_utilisation", float("nan")), ("reason", -1)])
def test_each_frame_of_a_batch_is_held_to_the_rules_of_results(samples_db, monkeypatch, broken, column, blank):
    parts, designs, columns = read_parts(samples_db), DESIGNS.validate(random_designs(30, 2)), blocks.Blocks.columns
    batch = DesignBatch(designs, pd.DataFrame(columns=["design", "reason"]))
    checked = checking.check_for_report(batch, parts, Units.metric, None)
    monkeypatch.setattr(checking, "_RESULTS_IN_A_FRAME", len(checked.results.frame()) // 3)

    def with_a_blank_in_a_pass(stored, start, *rest):
        found = dict(columns(stored, start, *rest))
        if start == 10 * broken:
            found["verdict"][0], found["load_utilisation"][0] = PASS, 0.5
            found[column][0] = blank
        return found.items()

    monkeypatch.setattr(blocks.Blocks, "columns", with_a_blank_in_a_pass)
    frames = checked.frames(parts)
    assert len(list(islice(frames, broken))) == broken
    with pytest.raises(SchemaError):
        next(frames)


@pytest.mark.parametrize("tables_that_fit", [0, 1, 2])
def test_a_data_file_is_whole_or_absent_and_no_temporary_file_stays(
    cli, designs, tmp_path, monkeypatch, tables_that_fit
):
    (temporary := tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    monkeypatch.setattr(extractors.designs, "BATCH_ROWS", 2)
    monkeypatch.setattr(blocks, "_FEW_VALUES", 1)
    room, write = [None] * tables_that_fit, TableFile.write

    def write_while_there_is_room(file, table):
        if not room:
            raise OSError(errno.ENOSPC, "No space left on device")
        room.pop()
        write(file, table)

    monkeypatch.setattr(TableFile, "write", write_while_there_is_room)
    said = cli("report", designs, "-o", "r.parquet").err
    is_whole = tables_that_fit == 2
    assert ("r.parquet: could not be written: No space" in said, (tmp_path / "r.parquet").exists()) == (
        not is_whole,
        is_whole,
    )
    assert [*temporary.iterdir(), *tmp_path.glob(".*")] == []


def test_names_stay_text_on_standard_output(cli, designs, tmp_path):
    assert all(name in cli("select", designs).out for name in NAMES)
    assert ",'=1+1," in cli("check", designs, "--format", "csv").out
    written(designs, "design,mounting,load_n\n\x1b[2Jwiped,vertical,5")
    assert cli("check", designs).out.startswith(r"\x1b[2Jwiped")


def test_imperial_units(cli, designs):
    def row(*options):
        return cli("check", designs, "--design", "=1+1", "--part", "TW-01-15", "--format", "json", *options).rows[0]

    metric, imperial = row(), row("--units", "imperial")
    assert imperial["drive_force_lbf"] == pytest.approx(metric["drive_force_n"] / 4.4482216)
    assert (imperial["limit"], imperial["unit"]) == (pytest.approx(metric["limit"] / 4.4482216), "lbf")
    assert "449.62 lbf" in imperial["reason"]
    assert "1000 mm (39.37 in) long" in cli("select", designs, "--units", "imperial").out
    assert "194 °F" in cli("show", "TW-01-15", "--units", "imperial").out.split("temperature_max")[1][:20]


@pytest.mark.parametrize(
    ("name", "words"),
    [("d.csv", "would be overwritten"), ("r.pdf", "must end in"), ("d.csv/r.html", "could not be written")],
)
def test_a_report_is_refused_a_bad_name(cli, designs, name, words):
    before = designs.read_bytes()
    ran = cli("report", designs, "-o", name)
    assert (ran.code, words in ran.err, designs.read_bytes()) == (1, True, before)


def test_export(cli, db, tmp_path):
    assert "must end in" in cli("export", "-o", "all.json").err
    for options in ([], ["--format", "csv"], ["-o", "all.xlsx"], ["-o", "one.csv", "--view", "rails"]):
        assert cli("export", *options).code == 0
    for view in ("specs", "conflicts", "overrides"):
        ((count,),) = query(db, f"SELECT count(*) FROM {view}")
        assert len(duckdb.read_parquet(str(tmp_path / f"railbook-export/{view}.parquet"))) == count
        assert len(pd.read_csv(tmp_path / f"railbook-export/{view}.csv")) == count
        assert len(cells(openpyxl.load_workbook(tmp_path / "all.xlsx")[view])) == count
    assert pd.read_csv(tmp_path / "one.csv")["max_length_mm"].max() == 4000


@pytest.mark.parametrize("unknown", [(), ("mass",), ("mass", "length")])
def test_the_bulk_selection_is_the_rankings_first(samples_db, unknown):
    designs, parts = random_designs(400, seed=3), read_parts(samples_db)
    for number in list(parts)[::2]:
        parts = altered(number, parts, **dict.fromkeys(unknown))
    results = check_designs(designs, parts)
    first = ranked(results, designs, parts).query("rank == 1")
    wanted = first.loc[first["verdict"].isin(FEASIBLE), ["design_row", "part_number"]].to_numpy().tolist()
    assert len(wanted) > 50
    assert (
        results.loc[is_selected(results, designs, parts), ["design_row", "part_number"]].to_numpy().tolist() == wanted
    )


def test_a_report_says_which_columns_it_ignored(cli, db, tmp_path):
    written(tmp_path / "d.csv", "mounting,load_n,Betriebstemperatur\nhorizontal,100,300")
    for ending in ("html", "xlsx", "parquet"):
        cli("report", "d.csv", "-o", f"r.{ending}")
    assert "Betriebstemperatur&#39; is not a known column" in (tmp_path / "r.html").read_text("utf-8")
    assert "Betriebstemperatur" in openpyxl.load_workbook(tmp_path / "r.xlsx")["Summary"]["A2"].value
    assert b"Betriebstemperatur" in pyarrow.parquet.read_schema(tmp_path / "r.parquet").metadata[b"railbook"]


def test_an_imperial_mend_holds_as_it_is_printed(cli, db):
    flags = ("select", "--mounting", "horizontal", "--load", "100", "--carriages-per-rail", "2", "--units", "imperial")
    # The TWA-01-15 is 68 mm long, which is 2.67717 in.
    flags += ("--part", "TWA-01-15")
    assert "carriage spacing 2.6772 in instead of 0.5 in" in cli(*flags, "--carriage-spacing", "0.5 in").out
    assert cli(*flags, "--carriage-spacing", "2.6772 in", "--format", "json").rows[0]["rank"] == 1


def test_a_folder_named_like_the_home_folder_gets_the_file(cli, designs, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    cli("report", designs, "-o", "~/r.parquet")
    assert len(pd.read_parquet(tmp_path / "~" / "r.parquet")) > 0
