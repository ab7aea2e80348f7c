import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from extractors.model import Box
from extractors.pdf import read_pdf
from extractors.tables.finder import find_blocks
from extractors.tables.page import Page, Word
from schemas.errors import InputError
from tests.extractors.sheet import PARTS, Sheet, texts, written


@pytest.fixture
def book(sheet):
    for number in range(1, 61):
        sheet.text(50, 50, f"Page {number}")
        sheet.next_page()
    return sheet.save()


def test_every_page_of_a_long_file(book):
    assert texts(read_pdf(book)) == [f"Page {number}" for number in range(1, 61)]


def test_chosen_pages_come_in_order_and_once(book):
    document = read_pdf(book, [7, 2, 7])
    assert (texts(document), document.page_count) == (["Page 2", "Page 7"], 60)


@pytest.mark.parametrize("number", [0, -1, 61])
def test_a_page_out_of_range(book, number):
    with pytest.raises(InputError, match=f"no page {number}: the PDF has 60 pages"):
        read_pdf(book, [1, number])


def test_threads_read_the_same(book):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(read_pdf, [book] * 4)) == [read_pdf(book)] * 4


def test_a_picture_is_unread_and_a_blank_page_is_not(sheet, without_ocr):
    sheet.next_page()
    sheet.canvas.circle(200, 200, 50)
    sheet.next_page()
    sheet.text(50, 50, "Text")
    assert sheet.read().unread_pages == (2,)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"Part\tHeight\n", "no PDF header"),
        (b"<!DOCTYPE html><html>Not found</html>", "web page"),
        (b"%PDF-1.4\nnothing of use\n%%EOF\n", "damaged"),
    ],
)
def test_a_file_that_is_no_pdf(tmp_path, content, cause):
    path = tmp_path / "catalog.pdf"
    path.write_bytes(content)
    with pytest.raises(InputError, match=f"catalog.pdf: .*{cause}"):
        read_pdf(path)


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_pdf(tmp_path / "gone.pdf")
    with pytest.raises(InputError, match="cannot be read"):
        read_pdf(tmp_path)


def test_a_truncated_file(book):
    book.write_bytes(book.read_bytes()[:-900])
    with pytest.raises(InputError, match=": the PDF is truncated"):
        read_pdf(book)


def test_padding_after_the_end_is_harmless(book):
    book.write_bytes(book.read_bytes() + bytes(5000))
    assert read_pdf(book, [1]).page_count == 60


def test_an_encrypted_file(tmp_path):
    sheet = Sheet(tmp_path / "locked.pdf", encrypt="secret")
    sheet.text(50, 50, "Text")
    with pytest.raises(InputError, match=": the PDF is encrypted"):
        sheet.read()


def test_importing_loads_no_pdf_library():
    code = "import sys, extractors.pdf; print(*{'numpy', 'pdfplumber', 'pypdfium2'} & set(sys.modules))"
    assert not subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.strip()


def test_the_finder_needs_only_words_and_passes_their_confidence_on():
    words = [
        Word(text, Box(60 * col, 15 * row, 60 * col + 5 * len(text), 15 * row + 9), confidence=1 - col / 10)
        for row, cells in enumerate(PARTS)
        for col, text in enumerate(cells)
    ]
    (table,) = find_blocks(Page(4, 595, 842, tuple(words)))
    assert written(table) == PARTS
    assert (table.grid[1][2].confidence, table.place.page) == (0.8, 4)
