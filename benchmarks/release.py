"""A release against which speed is measured, unpacked from this clone's history. It runs on today's libraries."""

from __future__ import annotations

import subprocess
import sys
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import measure

#: Reading catalogs is measured against the first release, the library against the second, and checking designs
#: against the last commit that assumed no duty and no life.
FIRST_RELEASE, SECOND_RELEASE, BEFORE_ADVICE = "4257a43", "cdf4207", "ce89fee"
_WRITE_DESIGNS = """import sys
from tests.calc.random_designs import random_designs
random_designs(int(sys.argv[1])).round(3).to_csv(sys.argv[2], index=False)"""
_CLONE = Path(__file__).parents[1]


@contextmanager
def released(commit: str) -> Iterator[Path]:
    """Give the folder to `measure` as its `code`."""
    archive = subprocess.check_output(["git", "archive", "--format=zip", commit], cwd=_CLONE)
    with TemporaryDirectory() as folder:
        zipfile.ZipFile(BytesIO(archive)).extractall(folder)
        # Neither version is to be timed while it compiles, as it would where Python keeps no bytecode.
        packages = [package.parent for package in _CLONE.glob("*/__init__.py")]
        subprocess.run([sys.executable, "-m", "compileall", "-q", folder, *packages], check=True)
        yield Path(folder)


def write_designs(count: int, path: Path, release: Path) -> None:
    """Random ones. The release writes them, so that both versions can read them."""
    measure(sys.executable, "-c", _WRITE_DESIGNS, count, path, code=release)
