import pytest

from warehouse.figures import read_parts

#: With the other makers', these have every kind of figure that the library has.
_OF_THE_LARGE_SERIES = ("EGH2", "SSR2", "SRG25", "MES3")


@pytest.fixture(scope="session")
def library(demo_db):
    return read_parts(demo_db)


@pytest.fixture(scope="session")
def parts(library):
    """The samples and some of the library, whose carriages form families."""

    def is_kept(part):
        is_small_maker = part.vendor in ("igus", "Automotion", "NSK", "SKF", "MISUMI")
        return is_small_maker or part.kind != "carriage" or part.part_number.startswith(("MGN1", *_OF_THE_LARGE_SERIES))

    return {number: part for number, part in library.items() if is_kept(part)}
