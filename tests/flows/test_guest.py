"""Railbook inside other people's programs, folders and settings."""

import json
import os
import sys

import duckdb
import pytest

import railbook as api
from tests.flows.processes import eventually, railbook, run
from tests.support import SAMPLE_FILES, load, written

#: A program with flows of its own. It prints the runs' names, and whether a refresh left everything as it was.
HOST = """
import json, logging, os, sys
import psutil, railbook
from prefect import flow, task
from prefect.runtime import flow_run
from prefect.settings import PREFECT_API_URL, get_current_settings, temporary_settings

@flow(name="theirs")
def theirs(db):
    if db:
        railbook.refresh(sys.argv[1], db=db)
    task(lambda: None, name="their task")()
    return flow_run.id

def settings():
    handlers = [(each.level, list(each.filters)) for each in logging.getLogger().handlers]
    return dict(os.environ), os.getcwd(), get_current_settings().model_dump(), handlers

before = settings()
railbook.refresh(sys.argv[1], db="outside.duckdb")
is_tidy = settings() == before and not psutil.Process().children()
with temporary_settings({PREFECT_API_URL: sys.argv[2]}):
    print(json.dumps([is_tidy, theirs("inside.duckdb"), theirs(None)]))
"""
HOSTILE = {"ALL_PROXY": "socks5://127.0.0.1:9", "NO_PROXY": "localhost,[::1]", "SSL_CERT_FILE": "gone.pem"}


@pytest.mark.parametrize("is_configured", [True, False], ids=["their server is configured", "ours is used first"])
def test_a_refresh_is_a_subflow_and_leaves_the_settings(
    tmp_path, set_up_state, users_server, configured, is_configured
):
    environment = configured if is_configured else os.environ | {"PREFECT_HOME": str(tmp_path), "DO_NOT_TRACK": "1"}
    script = written(tmp_path / "host.py", HOST)
    ran = run([sys.executable, script, SAMPLE_FILES[0], str(users_server.base_url)], tmp_path, environment)
    assert ran.returncode == 0, ran.stderr
    is_tidy, around, later = json.loads(ran.stdout)

    def found(what, **wanted):
        return users_server.post(f"/{what}/filter", json={"flow_runs": wanted}).json()

    (subflow,) = found("flow_runs", parent_flow_run_id={"any_": [around]})
    assert (is_tidy, subflow["state_type"], subflow["parameters"]["request"]["db"]) == (
        *(True, "COMPLETED", str(tmp_path / "inside.duckdb")),
    )
    assert eventually(lambda: found("task_runs", id={"any_": [later]}), script)[0]["name"].startswith("their task")
    outside = [each for each in found("flow_runs") if str(tmp_path / "outside.duckdb") in str(each["parameters"])]
    assert (len(outside), (tmp_path / "state/runs").exists()) == (is_configured, False)


@pytest.mark.parametrize("server", ["ours", "theirs"])
def test_unreadable_settings_and_wrong_proxies_do_no_harm(tmp_path, set_up_state, request, server):
    environment = request.getfixturevalue("configured") if server == "theirs" else dict(os.environ)
    (tmp_path / ".env").write_text("COLOUR=blue\n", encoding="utf-16")
    written(tmp_path / "pyproject.toml", "[tool.prefect\n" if server == "theirs" else "[project\n")
    written(tmp_path / "calc.py", "raise SystemExit('theirs')")
    ran = run(railbook("refresh", SAMPLE_FILES[0]), tmp_path, environment | HOSTILE)
    warning = "Warning: .env is not UTF-8, so Prefect's settings in this folder are not used.\n"
    assert (ran.returncode, ran.stderr) == (0, warning * (server == "theirs"))
    assert (tmp_path / "railbook.duckdb").exists()


@pytest.mark.parametrize(
    ("url", "settings", "words"),
    [("https://127.0.0.1:9/api", HOSTILE, "SSL_CERT_FILE"), ("http://127.0.0.1:9/api", {}, "does not answer")],
)
def test_a_server_that_cannot_be_reached_is_named(tmp_path, url, settings, words):
    written(tmp_path / "prefect.toml", f'[api]\nurl = "{url}"\n[client]\nmax_retries = 0\n')
    ran = run(railbook("refresh"), tmp_path, os.environ | settings | {"PREFECT_HOME": str(tmp_path)})
    (message,) = ran.stderr.splitlines()
    assert (ran.returncode, url in message, words in message) == (1, True, True)


def test_an_open_connection_in_this_process_is_named_and_a_read_only_one_is_no_bar(db):
    warehouse = api.open_warehouse(db)
    with duckdb.connect(db):
        for call in (lambda: warehouse.query("FROM rails"), lambda: api.refresh(db=db, prefer="US")):
            with pytest.raises(api.InputError, match=r"close\(\), or open it with .*read_only=True"):
                call()
    with duckdb.connect(db, read_only=True):
        load(db, prefer=["US"])
        assert len(warehouse.query("FROM preferences")) == 1


@pytest.mark.parametrize(
    ("theirs", "call"),
    [("calc.py", "open_warehouse().check('d.csv')"), ("flows/__init__.py", "refresh()"), ("schemas.py", "__version__")],
)
def test_a_module_that_hides_one_of_ours_is_named_and_not_run(db, tmp_path, theirs, call):
    (tmp_path / theirs).parent.mkdir(exist_ok=True)
    written(tmp_path / theirs, "raise SystemExit('it was run')")
    ran = run([sys.executable, written(tmp_path / "script.py", f"import railbook\nrailbook.{call}")], tmp_path)
    assert f"ImportError: {tmp_path / theirs.removesuffix('__init__.py')}" in ran.stderr
    assert "hides Railbook's own package" in ran.stderr


@pytest.mark.parametrize(
    "query",
    [
        "FROM read_text('.tmp/notes')",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO '.tmp/notes'",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO 'railbook.duckdb' (USE_TMP_FILE false)",
        "COPY (PIVOT (SELECT 1 AS a) ON a) TO 'railbook.duckdb.wal'",
    ],
)
def test_sql_reaches_no_file_beside_it(cli, db, tmp_path, query):
    (tmp_path / ".tmp").mkdir()
    written(tmp_path / ".tmp/notes", "private")
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    ran = cli("sql", query)
    assert (ran.code, "touches no other file" in ran.err, ran.out) == (1, True, "")
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before
