import pytest

from tests.extractors.pdf.sheet import Sheet


@pytest.fixture
def sheet(tmp_path):
    return Sheet(tmp_path / "sheet.pdf")
