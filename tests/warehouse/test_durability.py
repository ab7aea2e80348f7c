"""A change is all or nothing, and costs nobody their work."""

import os
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import duckdb
import pytest

from schemas.errors import InputError
from tests.support import SAMPLE_FILES, back_to_format_3, load, query, spec, written
from warehouse import connection, structure, writing
from warehouse import reading as reading_module
from warehouse.writing import drafting

ROOT = Path(__file__).parents[2]
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals, limits and renaming")


@pytest.fixture
def new(tmp_path):
    return written(tmp_path / "new.csv", "part,attribute,value,unit\nTW-01-20,static_load_down,5,kN\n")


def rating(db):
    return spec(db, "TW-01-20", "static_load_down")


def loading_script(db, new, prelude):
    script = f"import os, pathlib, tests.support as s\n{prelude}\ns.load(*map(pathlib.Path, {[str(db), str(new)]!r}))"
    return subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)


@contextmanager
def client(db, read_only, *statements):
    """Another program that holds the file open, and runs each line that it is sent."""
    script = "import duckdb, sys\nc = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == 'True')\n"
    script += "for line in sys.stdin: print(c.execute(line).fetchall(), flush=True)"
    arguments = [sys.executable, "-c", script, db, str(read_only)]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:

        def ask(sql):
            print(sql, file=process.stdin, flush=True)
            return process.stdout.readline().strip()

        for statement in ("SELECT 1", *statements):
            ask(statement)
        ask.process = process
        yield ask


@posix_only
@pytest.mark.parametrize(
    "moment", ["shutil.copyfile", "warehouse.editions.mark_current", "warehouse.updates.rebuild", "os.fsync"]
)
def test_killed_at_any_stage_it_leaves_the_old_warehouse(db, new, moment):
    module, _, name = moment.rpartition(".")
    prelude = f"import {module} as m\nreal = m.{name}\nm.{name} = lambda *a: (real(*a), os.kill(os.getpid(), 9))"
    before = db.read_bytes()
    assert loading_script(db, new, prelude).returncode == -9
    assert db.read_bytes() == before
    load(db, new)
    assert rating(db) == 5000
    assert not list(db.parent.glob("*.draft*"))


@posix_only
def test_the_swap_is_one_step(db, new):
    """At no moment is the file removed, or open for writing, so no kill can find it half made."""
    prelude = f"""import sys
def watch(event, given):
    if event == "os.remove" or (event == "open" and given[2] & (os.O_WRONLY | os.O_RDWR)):
        if str(given[0]) == {str(db)!r}:
            os.kill(os.getpid(), 9)
sys.addaudithook(watch)"""
    assert (loading_script(db, new, prelude).returncode, rating(db)) == (0, 5000)


@posix_only
@pytest.mark.parametrize("share", [0.5, 1.0])
def test_out_of_disk_it_leaves_the_old_warehouse(db, new, share):
    """The copy fails, or else the first write that grows it."""
    limit = int(db.stat().st_size * share)
    before = db.read_bytes()
    ran = loading_script(db, new, f"import resource\nresource.setrlimit(resource.RLIMIT_FSIZE, ({limit}, {limit}))")
    assert f"InputError: {db}: could not be written, and is as it was" in ran.stderr
    assert (db.read_bytes(), list(db.parent.glob("*.draft*"))) == (before, [])


def test_failing_validation_it_leaves_the_old_warehouse(db, new, monkeypatch):
    from warehouse.reconcile import decide, engine

    monkeypatch.setattr(engine, "decide", lambda *given: decide.decide(*given)._replace(unit="kg"))
    before = db.read_bytes()
    with pytest.raises(InputError, match="the unit is not the attribute's"):
        load(db, new)
    assert db.read_bytes() == before


@posix_only
@pytest.mark.parametrize("read_only", [True, False])
def test_a_client_that_holds_the_file_keeps_working(db, new, read_only):
    sql = "SELECT static_load_down_n FROM carriages WHERE part_number = 'TW-01-20'"
    with client(db, read_only) as ask:
        assert rating(db) == 7400
        warnings = load(db, new).warnings
        assert (ask(sql), rating(db)) == ("[(7400.0,)]", 5000)
    assert ["must reopen" in warning for warning in warnings] == [True] * (not read_only)
    assert rating(db) == 5000


@posix_only
def test_what_a_client_writes_after_the_change_is_kept_under_the_name_given(db, new):
    with client(db, False) as ask:
        (warning,) = load(db, new).warnings
        ask("CREATE TABLE mine AS SELECT 42")
        ask("CHECKPOINT")
    (old,) = db.parent.glob("*.old-*")
    assert (old.name in warning, query(old, "FROM mine"), rating(db)) == (True, [(42,)], 5000)


@posix_only
def test_an_old_clients_log_is_never_applied_to_the_new_file(db, new, caplog):
    with client(db, False) as ask:
        load(db, new)
        ask("UPDATE core.specs SET value = 1234")
        ask("CREATE TABLE mine AS FROM range(200000)")
        assert (rating(db), "railbook.duckdb.wal holds unsaved changes" in caplog.text) == (5000, True)
        ask.process.kill()
    before = db.read_bytes()
    with pytest.raises(InputError, match="rename the log to the old file's name"):
        load(db, SAMPLE_FILES[0])
    assert db.read_bytes() == before
    (old,) = db.parent.glob("*.old-*")
    Path(f"{db}.wal").rename(f"{old}.wal")
    load(db, SAMPLE_FILES[0])
    assert (query(old, "SELECT sum(range) FROM mine"), rating(db)) == ([(sum(range(200000)),)], 5000)


@posix_only
def test_what_a_client_has_committed_is_seen(db):
    with client(db, False, "CREATE TABLE stock AS SELECT 1 AS n", "CHECKPOINT", "UPDATE stock SET n = 99"):
        assert query(db, "FROM stock") == [(99,)]


def test_readers_see_the_old_warehouse_during_a_change(db):
    with drafting(db) as draft:
        draft.connection.execute("DELETE FROM core.specs")
        assert rating(db) == 7400


@posix_only
def test_a_clients_unsaved_changes_are_not_lost(db, new):
    with client(db, False, "CREATE TABLE mine AS SELECT 42") as ask:
        with pytest.raises(InputError, match="unsaved changes"):
            load(db, new)
        ask.process.kill()
    load(db, new)
    assert (query(db, "FROM mine"), rating(db)) == ([(42,)], 5000)


def test_a_change_made_meanwhile_is_not_overwritten(db):
    with pytest.raises(InputError, match="changed it during the refresh"), drafting(db) as draft:
        draft.keep = True
        with duckdb.connect(db) as other:
            other.execute("CREATE TABLE mine AS SELECT 42")
    assert query(db, "FROM mine") == [(42,)]


def test_a_second_refresh_waits_and_is_then_refused(db, new, monkeypatch):
    with drafting(db) as draft:
        draft.connection.execute("CREATE TABLE first AS SELECT 1")
        draft.keep = True
        second = threading.Thread(target=load, args=(db, new))
        second.start()
        second.join(1.5)
        assert second.is_alive()
        monkeypatch.setattr(writing, "LOCK_WAIT_SECONDS", 0)
        with pytest.raises(InputError, match="another refresh"):
            load(db, new)
    second.join()
    assert (query(db, "FROM first"), rating(db)) == ([(1,)], 5000)


def test_what_a_user_added_survives(db, new):
    with duckdb.connect(db) as mine:
        mine.execute("CREATE TABLE stock AS SELECT 'TW-01-20' AS part_number, 4 AS count")
        mine.execute(
            "CREATE VIEW held AS SELECT count, static_load_down_n FROM stock JOIN carriages USING (part_number)"
        )
    load(db, new)
    assert query(db, "FROM held") == [(4, 5000)]


def test_a_users_own_database_can_take_a_warehouse(tmp_path, new):
    with duckdb.connect(tmp_path / "mine.duckdb") as mine:
        mine.execute("CREATE TABLE stock AS SELECT 4")
    load(tmp_path / "mine.duckdb", new)
    assert (query(tmp_path / "mine.duckdb", "FROM stock"), rating(tmp_path / "mine.duckdb")) == ([(4,)], 5000)


@pytest.mark.parametrize("name", ["mine.duckdb", "railbook.duckdb"])
def test_a_users_view_under_one_of_our_names_is_not_replaced(db, new, name):
    path = db.with_name(name)
    with duckdb.connect(path) as mine:
        mine.execute("CREATE OR REPLACE VIEW Notices AS SELECT 42")
    before = path.read_bytes()
    with pytest.raises(InputError, match="your own view Notices"):
        load(path, new)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    "command", [["conflicts"], ["sql", "FROM observations"], ["remove", "igus-drylin-t-us.sample"]]
)
def test_a_damaged_warehouse_is_named(cli, db, command):
    content, block = bytearray(db.read_bytes()), 1 << 18
    for at in range(3 * block, len(content), block):
        content[at] ^= 0xFF
    db.write_bytes(content)
    ran = cli(*command)
    assert (ran.code, ran.err.startswith("Error: railbook.duckdb: is damaged")) == (1, True)


def test_a_file_that_is_no_database_is_left_alone(cli, tmp_path, new):
    written(tmp_path / "notes.txt", "my notes")
    ran = cli("refresh", new, "--db", "notes.txt")
    assert (ran.code, (tmp_path / "notes.txt").read_text()) == (1, "my notes")
    assert "notes.txt: cannot be opened as a warehouse" in ran.err


@pytest.mark.parametrize("command", [["refresh"], ["sql", "select 1"], ["remove", "igus-drylin-t-us.sample"]])
def test_a_file_from_a_newer_railbook_is_refused_untouched(cli, db, command):
    with duckdb.connect(db) as newer:
        newer.execute("UPDATE raw.format SET version = version + 1")
    before = db.read_bytes()
    ran = cli(*command)
    assert (ran.code, "a newer Railbook wrote it" in ran.err, db.read_bytes()) == (1, True, before)


def test_an_older_format_is_migrated(db, new, tmp_path, monkeypatch):
    """With a made-up next format. Reading migrates a private copy, and the next change the file itself."""
    script = written(tmp_path / "next.sql", "ALTER TABLE raw.format ADD COLUMN migrated BOOLEAN DEFAULT true")
    monkeypatch.setattr(structure, "MIGRATIONS", [*structure.MIGRATIONS, script])
    for module in (reading_module, connection):
        monkeypatch.setattr(module, "FORMAT_VERSION", connection.FORMAT_VERSION + 1)
    before = db.read_bytes()
    assert (query(db, "SELECT migrated FROM raw.format"), db.read_bytes()) == ([(True,)], before)
    load(db, new)
    with duckdb.connect(db, read_only=True) as plain:
        assert plain.sql("FROM raw.format").fetchall() == [(connection.FORMAT_VERSION, True)]
    assert (rating(db), spec(db, "TW-01-15", "length")) == (5000, 74)


def test_format_1_keeps_its_doubts(db):
    """It marked them by a confidence of 0 and of 0.5, which OCR could also give on a page."""
    with duckdb.connect(db) as old:
        back_to_format_3(old)
        old.execute("ALTER TABLE raw.observations DROP COLUMN doubt; UPDATE raw.format SET version = 1")
        for column in ("published", "inferred_profile", "is_confirmed", "is_library"):
            old.execute(f"ALTER TABLE raw.editions DROP COLUMN {column}")
        old.execute("DROP TABLE raw.meanings")
        old.execute("UPDATE raw.observations SET confidence = 0 WHERE part_number = 'TW-01-20' AND attribute = 'mass'")
        old.execute("UPDATE raw.observations SET confidence = 0.5 WHERE part_number IN ('TW-04-09', 'TW-04-12')")
        old.execute("UPDATE raw.observations SET page = NULL, line = 7 WHERE part_number = 'TW-04-09'")
    load(db, prefer=[])
    assert query(
        db,
        "SELECT DISTINCT part_number, confidence, doubt FROM observations WHERE confidence > 0 OR doubt > '' "
        "ORDER BY 1",
    ) == [("TW-01-20", None, "qualified"), ("TW-04-09", None, "unsure_column"), ("TW-04-12", 0.5, None)]
    assert query(
        db, "SELECT count(*) FROM specs WHERE is_doubtful AND attribute = 'mass' AND inherited_from IS NULL"
    ) == [(3,)]


def test_a_duckdb_1_client_reads_every_view(db, new):
    old_client = Path(sys.prefix) / "duckdb1"
    if not old_client.is_dir():
        pytest.skip("needs DuckDB 1.x in the environment's folder duckdb1, where `make test` puts it")
    load(db, new)
    script = "import duckdb, sys\nc = duckdb.connect(sys.argv[1], read_only=True)\nprint(duckdb.__version__[0])\n"
    script += "for view in sys.argv[2:]: print(len(c.sql('FROM ' + view).fetchall()))"
    views = structure.view_names()
    printed = subprocess.check_output(
        [sys.executable, "-c", script, db, *views], env=os.environ | {"PYTHONPATH": str(old_client)}
    )
    assert list(map(int, printed.split())) == [1, *(len(query(db, f"FROM {view}")) for view in views)]


@pytest.mark.parametrize(
    "sql",
    [
        "DELETE FROM core.specs",
        "CREATE TABLE mine AS SELECT 1",
        "SELECT 1; DROP VIEW specs",
        "COPY (SELECT 1) TO 'railbook.duckdb'",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO 'other.csv'",
        "EXPLAIN ANALYZE DELETE FROM core.specs",
        "ATTACH 'other.duckdb'",
        "SET enable_external_access = true",
        "INSTALL httpfs",
        "PRAGMA import_database('.')",
        "CREATE TABLE mine AS PIVOT specs ON status USING count(*)",
    ],
)
def test_sql_cannot_change_anything(cli, db, sql):
    before = db.read_bytes()
    ran = cli("sql", sql)
    assert (ran.code, "only reads" in ran.err, db.read_bytes()) == (1, True, before)
    assert list(db.parent.iterdir()) == [db]


@pytest.mark.parametrize("sql", ["PIVOT specs ON status USING count(*) GROUP BY unit", "PRAGMA table_info('specs')"])
def test_sql_takes_other_ways_to_read(cli, db, sql):
    assert "unit" in cli("sql", sql).out
