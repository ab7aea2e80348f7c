import pytest

from warehouse.figures import read_parts


@pytest.fixture(scope="session")
def parts(demo_db):
    """The samples and the library, whose carriages form families."""
    return read_parts(demo_db)
