import pytest

from extractors.library import LIBRARY_FILES, read_library
from tests.support import SAMPLE_FILES, arrival
from warehouse.editions import Arrival
from warehouse.figures import read_parts
from warehouse.updates import Update, apply_update


@pytest.fixture(scope="session")
def parts(tmp_path_factory):
    """The samples and the library, whose carriages form families."""
    library = [
        Arrival(figures, cited, cited, "", is_library=True) for cited, figures in map(read_library, LIBRARY_FILES)
    ]
    db = tmp_path_factory.mktemp("library") / "library.duckdb"
    apply_update(db, Update([*map(arrival, SAMPLE_FILES), *library]))
    return read_parts(db)
