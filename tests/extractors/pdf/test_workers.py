"""Reading in worker processes, and the limits that hold there."""

import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from extractors.pdf import read_pdf, workers
from extractors.pdf.excerpts import PageRange, read_range
from extractors.pdf.reader import LocalReader, read_with
from schemas import limits
from schemas.errors import InputError
from tests.extractors.sheet import PARTS, Sheet, texts

#: A worker that meets a fault on the second page of a file named bad.pdf.
FAULTY = """
import os, sys, time
sys.path[:] = sys.argv[1:]
from extractors.pdf import worker_process
read_page = worker_process.read_page
def faulty(source, number, settings, before_ocr):
    if source.path.name == "bad.pdf" and number == 2:
        {}
    return read_page(source, number, settings)
worker_process.read_page = faulty
worker_process.serve()
"""


def read_pdfs(paths, progress=lambda *_: None):
    """Side by side, as a refresh does."""
    with ThreadPoolExecutor() as files, closing(LocalReader(jobs=2)) as reader:
        futures = [files.submit(read_with, reader, path, None, progress) for path in paths]
        return [future.exception() or future.result() for future in futures]


def book(path, pages):
    sheet = Sheet(path)
    for number in range(1, pages + 1):
        sheet.text(50, 50, f"{path.stem} page {number}")
        sheet.table(PARTS)
        sheet.next_page()
    return sheet.save()


def test_workers_read_what_this_process_reads_and_then_end(tmp_path, monkeypatch):
    path, shown, started, start = book(tmp_path / "größe 1.pdf", 20), [], [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *a, **k: started.append(start(*a, **k)) or started[-1])
    (document,) = read_pdfs([path], progress=lambda *state: shown.append(state))
    assert document.blocks == tuple(block for number in range(1, 21) for block in read_pdf(path, [number]).blocks)
    assert shown == [("Reading größe 1.pdf", done, 20) for done in range(21)]
    assert [process.returncode is not None for process in started] == [True, True]


def test_many_files_keep_their_order_and_a_bad_one_costs_no_other(tmp_path):
    (tmp_path / "empty.pdf").touch()
    paths = [book(tmp_path / "a.pdf", 1), tmp_path / "empty.pdf", book(tmp_path / "b.pdf", 1)]
    a, empty, b = read_pdfs(paths)
    assert [texts(a), texts(b)] == [["a page 1"], ["b page 1"]]
    assert "empty" in empty.cause


def test_pages_from_bytes(tmp_path):
    path = book(tmp_path / "a.pdf", 3)
    read = pickle.loads(pickle.dumps(read_range))
    pages = pickle.loads(pickle.dumps(read(PageRange(path.read_bytes(), "a.pdf", [2, 3]))))
    assert tuple(block for blocks in pages for block in blocks) == read_pdf(path, [2, 3]).blocks
    with pytest.raises(InputError, match=r"^a.pdf, page 4: "):
        read(PageRange(path.read_bytes(), "a.pdf", [4]))


def test_a_script_needs_no_main_guard(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import pathlib, sys\nfrom extractors.pdf import read_pdf\nprint('once')\n"
        "print(len(read_pdf(pathlib.Path(sys.argv[1])).tables))\n"
    )
    result = subprocess.run([sys.executable, script, book(tmp_path / "a.pdf", 20)], capture_output=True, text=True)
    assert (result.stdout.split(), result.stderr) == (["once", "20"], "")


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("os.kill(os.getpid(), 9)", "crashed"),
        ("1 / 0", "ZeroDivisionError"),
        ("before_ocr(); time.sleep(600)", "longer than the limit of 0.2 s"),
    ],
)
def test_a_fault_on_one_page_refuses_that_file_alone(tmp_path, monkeypatch, fault, cause):
    monkeypatch.setattr(workers, "PROGRAM", FAULTY.format(fault))
    monkeypatch.setattr(limits, "MAX_OCR_PAGE_SECONDS", 0.2)
    bad, good = read_pdfs([book(tmp_path / "bad.pdf", 3), book(tmp_path / "good.pdf", 1)])
    assert str(bad).startswith(f"{tmp_path / 'bad.pdf'}, page 2: ")
    assert cause in bad.cause
    assert texts(good) == ["good page 1"]


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [
        ("MAX_PAGE_SECONDS", 0.5, "longer than the limit of 0.5 s"),
        pytest.param(
            "MAX_WORKER_BYTES", 2e6, "limit of 2 MB", marks=pytest.mark.skipif(sys.platform != "linux", reason="/proc")
        ),
    ],
)
def test_a_page_of_forms_nested_without_end(sheet, monkeypatch, limit, value, cause):
    canvas = sheet.canvas
    for depth in range(12):
        canvas.beginForm(f"form{depth}")
        for _ in range(10):
            canvas.doForm(f"form{depth - 1}") if depth else canvas.line(0, 0, 9, 9)
        canvas.endForm()
    canvas.doForm("form11")
    # The limit is lowered once the worker has started and counted the pages.
    (error,) = read_pdfs([sheet.save()], progress=lambda *_: monkeypatch.setattr(limits, limit, value))
    assert error.place == "page 1"
    assert cause in error.cause


@pytest.mark.parametrize(
    ("limit", "message"),
    [
        ("MAX_PDF_PAGES", "a.pdf: the PDF has 3 pages; the limit is 2"),
        ("MAX_PAGE_OBJECTS", "a.pdf, page 1: the page has more than the limit of 2 objects"),
        ("MAX_PAGE_CHARACTERS", "a.pdf, page 1: the page has more than the limit of 2 characters"),
    ],
)
def test_limits_on_size(tmp_path, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(InputError, match=message):
        read_pdf(book(tmp_path / "a.pdf", 3))


def test_a_hung_worker_ends_with_its_killed_parent(tmp_path):
    program = FAULTY.format("print(os.getpid(), file=sys.stderr, flush=True); time.sleep(600)")
    code = (
        "import pathlib, sys; from extractors.pdf import reader, workers; workers.PROGRAM = sys.argv[1];"
        "reader.read_with(reader.LocalReader(), pathlib.Path(sys.argv[2]))"
    )
    command = [sys.executable, "-c", code, program, book(tmp_path / "bad.pdf", 2)]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as parent:
        assert int(parent.stderr.readline()) != parent.pid
        parent.kill()
        # The worker shares the pipe, which closes only when it too has ended.
        assert parent.communicate(timeout=60)[1] == b""
