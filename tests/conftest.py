import json
import shutil
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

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


@pytest.fixture(scope="session")
def own_server(tmp_path_factory):
    """Gives one server for all commands that run in this process, since each would take seconds to start one."""
    from flows.prefect_server.own_server import OwnServer

    class Lasting(OwnServer):
        def close(self):
            pass

    @cache
    def start():
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("RAILBOOK_STATE", str(tmp_path_factory.getbasetemp() / "state"))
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


@pytest.fixture(scope="session")
def samples_db(tmp_path_factory):
    """The bundled samples, loaded once. Tests that write take `db`."""
    from tests.support import SAMPLE_FILES, load

    path = tmp_path_factory.mktemp("samples") / "samples.duckdb"
    load(path, *SAMPLE_FILES)
    return path


@pytest.fixture
def db(samples_db, tmp_path):
    return Path(shutil.copy(samples_db, tmp_path / "railbook.duckdb"))


@pytest.fixture
def page():
    """In Chromium. It fails on any console error, dialog, or request to a place that the test did not open."""
    playwright = pytest.importorskip("playwright.sync_api", reason="needs the test extra's playwright")
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        pytest.skip("needs Chromium on PATH")
    trouble, own = [], ["data:", "blob:"]

    def watch(sent):
        if sent.is_navigation_request():
            own.append(sent.url.partition("#")[0])
        elif not sent.url.startswith(tuple(own)):
            trouble.append(sent.url)

    with playwright.sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=path).new_page()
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
