import pytest

from extractors import ocr
from tests.extractors.sheet import Sheet


@pytest.fixture
def sheet(tmp_path):
    return Sheet(tmp_path / "sheet.pdf")


@pytest.fixture
def without_ocr(monkeypatch):
    monkeypatch.setattr(ocr, "is_available", lambda: False)
