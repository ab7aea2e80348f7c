import gc
import json
import os
import shutil
import sqlite3
import sys
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

from flows.state_folder import is_sound, mark_sound

# Both cores are busy with tests, so threads that spin while they wait for work would only slow them.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# The libraries' many objects last for the whole run, and are not worth searching for cycles.
gc.set_threshold(100_000)
settings.register_profile("quick", derandomize=True, max_examples=100, deadline=None, database=None)
# For a longer hunt: pytest tests/test_fuzz.py --hypothesis-profile=fuzz
settings.register_profile("fuzz", max_examples=5000, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def shared():
    """Catalogs and answer keys that cannot be redistributed, kept beside the checkout."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not (folder / "catalogs").is_dir():
        pytest.skip("needs the reference catalogs in ../shared")
    return folder


@pytest.fixture(scope="session", autouse=True)
def common_folder(tmp_path_factory, worker_id):
    """For `made_once`."""
    own = tmp_path_factory.getbasetemp()
    os.environ["TESTS_COMMON_FOLDER"] = str(own if worker_id == "master" else own.parent)
    gc.freeze()


@pytest.fixture(scope="session")
def prefect_database(tmp_path_factory):
    """Puts a database that is set up into a folder. Prefect's migrations take longer than all else in its start."""
    from flows.prefect_server.own_server import OwnServer
    from tests.support import made_once

    def set_up(path):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("RAILBOOK_STATE", str(tmp_path_factory.mktemp("new-state")))
            with closing(OwnServer()) as server, closing(sqlite3.connect(path)) as copy:
                server.wait()
                with closing(sqlite3.connect(server.home / "prefect.db")) as source:
                    source.backup(copy)

    def copy_into(folder):
        folder.mkdir(parents=True, exist_ok=True)
        shutil.copy(made_once("prefect.db", set_up), folder)
        mark_sound(folder)

    return copy_into


@pytest.fixture(scope="session")
def own_server(tmp_path_factory, prefect_database):
    """Gives one server for all commands that run in this process, since each would take seconds to start one."""
    from flows.prefect_server.own_server import OwnServer

    class Lasting(OwnServer):
        def close(self):
            pass

    @cache
    def start():
        state = tmp_path_factory.getbasetemp() / "state"
        if not is_sound(state / "runs"):
            prefect_database(state / "runs")
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("RAILBOOK_STATE", str(state))
            server = Lasting()
        server.wait()
        return server

    yield lambda *_: start()
    if start.cache_info().currsize:
        OwnServer.close(start())


@pytest.fixture(autouse=True)
def own_settings(monkeypatch, tmp_path_factory, own_server):
    monkeypatch.setattr("flows.prefect_server.session.OwnServer", own_server)
    monkeypatch.setenv("RAILBOOK_STATE", str(tmp_path_factory.getbasetemp() / "state"))
    monkeypatch.setenv("PREFECT_HOME", str(tmp_path_factory.getbasetemp() / "prefect"))
    for name in ("RAILBOOK_DB", "RAILBOOK_PROFILES", "PREFECT_API_URL"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("COLUMNS", "80")


@pytest.fixture
def set_up_state(tmp_path_factory, prefect_database):
    """For a test that starts Railbook as a process, with a server of its own."""
    if not is_sound(runs := tmp_path_factory.getbasetemp() / "state/runs"):
        prefect_database(runs)


@pytest.fixture(scope="session")
def samples_db():
    """The bundled samples, loaded once. Tests that write take `db`."""
    from tests.support import SAMPLE_FILES, load, made_once

    return made_once("samples.duckdb", lambda path: load(path, *SAMPLE_FILES))


@pytest.fixture(scope="session")
def demo_db(samples_db):
    """What `railbook demo` loads: the samples and the library."""
    from tests.support import load_library, made_once

    return made_once("demo.duckdb", lambda path: load_library(Path(shutil.copy(samples_db, path))))


@pytest.fixture(scope="session")
def small_db(samples_db):
    """The samples and the series that were read from PDFs. Few makers keep an expected choice plain to see."""
    from tests.support import load_library, made_once

    series = ("nsk-nh-ns-ru", "skf-llm-int", "hiwin-mg", "misumi-sebwm")
    return made_once("small.duckdb", lambda path: load_library(Path(shutil.copy(samples_db, path)), *series))


@pytest.fixture
def db(samples_db, tmp_path):
    return Path(shutil.copy(samples_db, tmp_path / "railbook.duckdb"))


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api", reason="needs the test extra's playwright")
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        pytest.skip("needs Chromium on PATH")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    """In Chromium. It fails on any console error, dialog, or request to a place that the test did not open."""
    trouble, own = [], ["data:", "blob:"]

    def watch(sent):
        if sent.is_navigation_request():
            own.append(sent.url.partition("#")[0])
        elif not sent.url.startswith(tuple(own)):
            trouble.append(sent.url)

    with browser.new_page() as page:
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", trouble.append)
        page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
        page.on("request", watch)
        page.trouble = trouble
        yield page
    assert trouble == []


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def rows(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys, monkeypatch, tmp_path):
    """Runs the command line in the test's folder, where `db` is the default warehouse."""
    from railbook.cli import main

    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["railbook", *map(str, arguments)])
        try:
            main()
            code = 0
        except SystemExit as stop:
            code = int(stop.code or 0)
        return Ran(code, *capsys.readouterr())

    return run
