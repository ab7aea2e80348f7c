"""Whom the workbench lets in, what it takes, and how it starts and stops."""

import signal
import socket
import subprocess
import sys
from pathlib import Path

import httpx
import psutil
import pytest

from schemas import limits
from tests.support import query, spec, written

OVERRIDE = {"part": "TW-01-20", "name": "length", "value": "3.5 in", "reason": "measured"}


@pytest.mark.parametrize(
    ("headers", "words"),
    [
        ({"Host": "railbook.example"}, "own address"),
        ({"Host": "127.0.0.1:1"}, "own address"),
        ({"Origin": "https://railbook.example"}, "other pages"),
        ({"Origin": "http://127.0.0.1:1"}, "other pages"),
        ({"Origin": "null"}, "other pages"),
    ],
)
def test_a_foreign_host_or_origin_is_refused(db, client, headers, words):
    for answer in (client.get("", headers=headers), client.post("catalogs/settle", json=OVERRIDE, headers=headers)):
        assert (answer.status_code, words in answer.text) == (403, True)
    assert query(db, "FROM overrides") == []


def test_nothing_is_answered_without_the_token(db, client):
    token = client.base_url.path.strip("/")
    for start in ("", "/wrong", f"/{token[:-1]}", f"/{token}x", "/%ff"):
        for path in ("/", "/workbench.js", "/catalogs/state", "/catalogs/settle"):
            answer = client.post(client.base_url.copy_with(raw_path=(start + path).encode()), json=OVERRIDE)
            assert (answer.status_code, token in answer.text) == (403, False)
    assert query(db, "FROM overrides") == []


def test_an_upload_is_held_to_the_limit(workbench, client, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 2_000_000)
    for content in (b"x" * 2_000_001, iter([b"x" * 1_500_000] * 2)):
        answer = client.post("catalogs/upload?name=big.pdf", content=content)
        assert (answer.status_code, answer.text) == (400, "big.pdf: the file is over the limit of 2 MB")
    assert list(workbench.bench.new_file("x").parents[1].rglob("*.pdf")) == []


@pytest.mark.parametrize(
    "name", ["../../up.csv", "..\\..\\up.csv", "{}/up.csv", "..", "", "NUL.csv", "a\0b", "é" * 400]
)
def test_an_upload_never_chooses_its_path(workbench, client, tmp_path, name):
    answer = client.post("designs/open", params={"name": name.format(tmp_path)}, content=b"nothing,here\n")
    scratch = workbench.bench.new_file("x").parents[1]
    assert (answer.status_code, str(scratch) in answer.text) == (400, False)
    assert [path.parents[1] for path in scratch.rglob("*") if path.is_file()] == [scratch]
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"reason": " "}, "Give a reason"),
        ({"value": "3 kg"}, "kg"),
        ({"value": ""}, "Length"),
        ({"part": "TW-99"}, "TW-99"),
        ({"name": "colour"}, "colour"),
        ({"part": 5}, "not understood"),
    ],
)
def test_a_bad_override_is_refused_in_words(db, client, change, words):
    answer = client.post("catalogs/settle", json=OVERRIDE | change)
    assert (answer.status_code, words in answer.text, query(db, "FROM overrides")) == (400, True, []), answer.text


def test_the_command_line_works_beside_it_and_each_sees_the_others_changes(cli, db, client, tmp_path):
    design = {"design": {"fields": {"mounting": "horizontal", "load": "100"}}, "show_all": True}
    assert "MGN12H" not in client.post("axis/ranking", json=design).text
    assert cli("refresh", "--library").code == 0
    assert "MGN12H" in client.post("axis/ranking", json=design).text
    assert client.post("catalogs/settle", json=OVERRIDE).status_code == 200
    assert (spec(db, "TW-01-20", "length"), "measured" in cli("show", "TW-01-20").out) == (pytest.approx(88.9), True)


def test_a_file_of_overrides_keeps_those_of_the_workbench_that_it_does_not_name(cli, db, client, tmp_path):
    for name in ("length", "width"):
        client.post("catalogs/settle", json=OVERRIDE | {"name": name})
    written(tmp_path / "o.csv", "part,attribute,value,reason\ntw 01 20,width,64,drawing\n")
    assert cli("refresh", "--overrides", "o.csv").code == 0
    assert query(db, "SELECT attribute, reason FROM overrides ORDER BY 1") == [
        ("length", "measured"),
        ("width", "drawing"),
    ]
    assert (cli("refresh", "--no-overrides").code, query(db, "FROM overrides")) == (0, [])


def test_a_port_that_is_taken_is_named(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ran = cli("ui", "--no-browser", "--port", taken.getsockname()[1])
    assert (ran.code, "cannot be used" in ran.err) == (1, True)


@pytest.mark.skipif(sys.platform == "win32", reason="sends a signal")
def test_the_command_listens_on_loopback_only_and_leaves_nothing(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    command = [Path(sys.executable).with_name("railbook"), "ui", "--no-browser"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            page = httpx.get(process.stdout.readline().strip(), trust_env=False, timeout=60)
            addresses = {each.laddr.ip for each in psutil.Process(process.pid).net_connections()}
        finally:
            process.send_signal(signal.SIGTERM)
        assert (process.wait(30), "Traceback" in process.stderr.read()) == (0, False)
    assert ("Size an axis" in page.text, addresses, list(tmp_path.iterdir())) == (True, {"127.0.0.1"}, [])
