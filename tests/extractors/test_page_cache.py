import os

import pytest

from extractors import page_cache
from extractors.files.kinds import sha256
from extractors.model import Place, TextLine
from extractors.page_cache import CachedReader, trim_cache
from extractors.pdf.reader import read_with
from schemas import limits
from schemas.errors import InputError
from tests.support import written


class Reader:
    """Page 2 is blank, and page 3 would need OCR."""

    def __init__(self):
        self.asked = []

    def count_pages(self, path):
        return 4

    def read_pages(self, path, numbers):
        self.asked += numbers
        return iter({2: [], 3: None}.get(number, [TextLine(path.read_text(), Place(number))]) for number in numbers)


@pytest.fixture
def read(tmp_path):
    def read(text, as_hashed=None):
        path, reader = tmp_path / "a.pdf", Reader()
        cached = CachedReader(reader, tmp_path / "cache", sha256(written(path, as_hashed or text)))
        return read_with(cached, written(path, text)), reader.asked

    return read


def test_only_what_is_missing_damaged_or_unread_is_read_again(read, tmp_path, monkeypatch):
    first, _ = read("one")
    assert read("one") == (first, [3])
    (page,) = tmp_path.glob("cache/*/4.gz")
    page.write_bytes(page.read_bytes()[:-6] + b"\0" * 6)
    assert read("one") == (first, [3, 4])
    assert read("two")[1] == [1, 2, 3, 4]
    monkeypatch.setattr(page_cache, "reader_version", lambda: "next")
    assert read("one") == (first, [1, 2, 3, 4])


def test_a_cache_that_cannot_be_written_costs_only_time(read, tmp_path):
    written(tmp_path / "cache", "a file")
    assert read("one") == read("one")
    trim_cache(tmp_path / "cache")


def test_a_file_that_changes_while_it_is_read_is_not_kept_under_its_old_hash(read):
    with pytest.raises(InputError, match="changed while"):
        read("half", as_hashed="whole")
    assert read("whole")[0].blocks[0].text == "whole"


def test_the_files_used_longest_ago_leave_first(read, tmp_path, monkeypatch):
    for text in ("one", "two", "six"):
        read(text)
    for folder in tmp_path.glob("cache/*"):
        os.utime(folder, (0, 0))
    read("two")
    size = sum(page.stat().st_size for page in tmp_path.glob("cache/*/*"))
    monkeypatch.setattr(limits, "MAX_PAGE_CACHE_BYTES", size / 2)
    trim_cache(tmp_path / "cache")
    assert (read("two")[1], read("one")[1]) == ([3], [1, 2, 3, 4])
