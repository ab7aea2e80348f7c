"""The documented schedule, against a real Prefect server on loopback."""

import shutil

import pytest

from railbook.cli.designs import EXAMPLE_DESIGNS, EXAMPLE_LOADS
from tests.flows.processes import eventually, railbook, running
from tests.support import SAMPLE_FILES, spec


def test_a_scheduled_run_loads_the_drop_folder_and_leaves_an_artifact(tmp_path, users_server, configured):
    (tmp_path / "drop").mkdir()
    shutil.copy(SAMPLE_FILES[0], tmp_path / "drop")
    serve = railbook(
        "serve", "drop", "--every", 10, "--designs", EXAMPLE_DESIGNS, "--loads", EXAMPLE_LOADS, "-o", "r.csv"
    )
    log = tmp_path / "log"

    def first(what, **wanted):
        return next(iter(users_server.post(f"/{what}/filter", json=wanted).json()), None)

    with running(serve, log, cwd=tmp_path, env=configured | {"PREFECT_RUNNER_POLL_FREQUENCY": "2"}):
        eventually((tmp_path / "r.csv").exists, log)
        scheduled = first("flow_runs", flows={"name": {"any_": ["railbook-refresh-and-report"]}}, sort="START_TIME_ASC")
        refresh = first(
            "flow_runs", flow_runs={"parent_flow_run_id": {"any_": [scheduled["id"]]}}, sort="START_TIME_ASC"
        )
        artifact = first("artifacts", artifacts={"flow_run_id": {"any_": [refresh["id"]]}})
    assert scheduled["auto_scheduled"]
    assert "Guard door" in (tmp_path / "r.csv").read_text("utf-8")
    assert all(words in artifact["data"] for words in ("holds 6 parts and 0 conflicts", "6 changes", "Your machines"))
    assert spec(tmp_path / "railbook.duckdb", "L1018.CL20-30", "holding_force") == 250


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ([], "prefect server start"),
        (["--name", "R&D"], "any of / % & > <"),
        (["--designs", "d.csv", "-o", "r.pdf"], "the name must end in"),
    ],
)
def test_what_cannot_be_served_says_why(cli, flags, words):
    ran = cli("serve", ".", *flags)
    assert (ran.code, words in ran.err) == (1, True)
