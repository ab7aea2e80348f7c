import asyncio
import sys

import pytest

import railbook
from flows.refresh import run as refresh_module
from tests.support import SAMPLE_FILES, query, spec, written


def test_a_refresh_is_a_completed_run(cli, tmp_path):
    ran = cli("refresh", "--db", "ä 'b'/w.duckdb")
    assert (ran.code, ran.err) == (0, "")
    assert spec(tmp_path / "ä 'b'/w.duckdb", "TW-01-15", "length") == 74
    (run,) = cli("runs", "--last", "1", "--format", "json").rows
    assert (run["warehouse"], run["state"], len(run["tasks"])) == ("ä 'b'/w.duckdb", "Completed", 8)


def test_a_refresh_works_in_an_event_loop_as_a_notebook_has(tmp_path):
    async def cell():
        return railbook.refresh(
            written(tmp_path / "a.csv", "part,attribute,value\nAB20,height,30 mm"), db=tmp_path / "w"
        )

    assert asyncio.run(cell())["part_number"].tolist() == ["AB20"]


def test_the_same_bytes_change_nothing_and_start_no_server(cli, db, tmp_path, monkeypatch):
    monkeypatch.setattr(refresh_module, "run_in_session", pytest.fail)
    renamed = tmp_path / "other name.pdf"
    renamed.write_bytes(SAMPLE_FILES[0].read_bytes())
    before = db.read_bytes()
    ran = cli("refresh", renamed)
    assert (ran.code, db.read_bytes()) == (0, before)
    assert "Unchanged: other name.pdf" in ran.out


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("gone.pdf", None, "no such file"),
        ("empty.pdf", b"", "is empty"),
        ("cut.pdf", SAMPLE_FILES[0].read_bytes()[:900], "is truncated"),
        ("letter.txt", b"Dear all,\nsee you on Monday.", "not a catalog that Railbook can read"),
        ("advert.txt", b"drylin T is quiet.", "no table in it gives figures"),
        ("photo.txt", bytes(range(256)), "neither text"),
        ("book.xlsx", b"PK\x03\x04 and no more", "not a readable Excel workbook"),
    ],
)
def test_a_bad_file_gets_one_message_and_changes_nothing(cli, db, tmp_path, name, content, cause):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    before = db.read_bytes()
    ran = cli("refresh", name)
    assert (ran.code, ran.out, db.read_bytes()) == (1, "", before)
    (message,) = ran.err.splitlines()
    assert message.startswith(f"Error: {name}: ")
    assert cause in message


def test_a_bad_file_does_not_cost_the_good_ones(cli, tmp_path):
    written(tmp_path / "bad.txt", "nothing here")
    (tmp_path / "cut.pdf").write_bytes(SAMPLE_FILES[1].read_bytes()[:900])
    ran = cli("refresh", "bad.txt", "cut.pdf", SAMPLE_FILES[0], "gone.pdf")
    assert ran.code == 1
    assert [line.split(":")[1] for line in ran.err.splitlines()] == [" bad.txt", " cut.pdf", " gone.pdf"]
    assert query(tmp_path / "railbook.duckdb", "SELECT source_file FROM editions") == [(SAMPLE_FILES[0].name,)]


def test_a_row_of_totals_among_overrides_gets_a_warning(cli, db, tmp_path):
    written(tmp_path / "o.csv", "part,attribute,value,reason\nTW-01-20,length,90,measured\nTotal,,90,\n")
    ran = cli("refresh", "--overrides", "o.csv")
    assert (ran.code, ran.err) == (0, "Warning: o.csv: row 3 is a row of totals, and is passed over\n")
    assert spec(db, "TW-01-20", "length") == 90


@pytest.mark.skipif(sys.platform != "linux", reason="other systems allow no such name")
def test_a_name_that_is_not_utf8(cli, tmp_path):
    (tmp_path / "f\udcfchrung.pdf").write_bytes(SAMPLE_FILES[1].read_bytes())
    written(tmp_path / "gr\udcf6sse.csv", "mounting,load_n\nvertical,5\n")
    assert cli("refresh", "f\udcfchrung.pdf").code == cli("report", "gr\udcf6sse.csv", "-o", "r.html").code == 0
    assert query(tmp_path / "railbook.duckdb", "SELECT source_file FROM editions") == [("f�hrung.pdf",)]
    for command in (["refresh", "--db"], ["sql"], ["export", "-o"]):
        ran = cli(*command, "\udcfc")
        assert (ran.code, "not UTF-8" in ran.err) == (1, True)
