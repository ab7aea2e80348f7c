import pytest

from tests.extractors.inference.plain_catalog import HEADER, ROWS, extraction_of, single
from tests.support import written


@pytest.fixture
def markdown(tmp_path):
    def markdown(header=HEADER, rows=ROWS, note="", title="Linear guides", columns=()):
        lines = (f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))
        return extraction_of(written(tmp_path / "guides.md", "\n".join([title, "", *lines, "", note])), *columns)

    return markdown


@pytest.fixture
def plain(markdown):
    found = single(markdown())
    assert len(found) == 24
    return found
