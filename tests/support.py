"""Short ways to the product's stages, without Prefect."""

import csv
import os
import pickle
from functools import cache
from pathlib import Path

from filelock import FileLock

from extractors.documents import read_document
from extractors.extract import extract
from extractors.files.kinds import SAMPLES_FOLDER, sha256
from extractors.library import LIBRARY_FILES, read_library
from extractors.versions import fingerprint
from warehouse.connection import fetch
from warehouse.editions import Arrival
from warehouse.reading import reading
from warehouse.updates import Update, apply_update

SAMPLE_FILES = sorted(SAMPLES_FOLDER.glob("*.pdf"))


def made_once(name, make):
    """The path of a file that `make(path)` writes once in a run of the tests, whichever process asks first."""
    path = Path(os.environ["TESTS_COMMON_FOLDER"], name)
    with FileLock(f"{path}.lock"):
        if not path.exists():
            make(draft := path.with_name(f"draft-{name}"))
            draft.rename(path)
    return path


def document(path):
    """Reading a PDF takes seconds, and a picture a minute."""
    if path.suffix not in (".pdf", ".webp"):
        return read_document(path)
    kept = made_once(f"{sha256(path)}.pickle", lambda file: file.write_bytes(pickle.dumps(read_document(path))))
    return pickle.loads(kept.read_bytes())


@cache
def _extracted(path, digest):
    return extract(path, document(path))


def extracted(path):
    return _extracted(path, sha256(path))


def arrival(path, **said):
    extraction = extracted(path)
    return Arrival(extraction, path.name, sha256(path), fingerprint(extraction.profile), path in SAMPLE_FILES, **said)


def load(db, *paths, **options):
    return apply_update(db, Update([arrival(path) for path in paths], **options))


def load_library(db, *names):
    """All of it, or the series with these names."""
    files = [(*read_library(file), sha256(file)) for file in LIBRARY_FILES if not names or file.stem in names]
    return apply_update(
        db, Update([Arrival(read, cited, digest, "", is_library=True) for cited, read, digest in files])
    )


def query(db, sql, *parameters):
    with reading(db) as connection:
        return fetch(connection, sql, *parameters).rows


def spec(db, part, attribute):
    rows = query(db, "SELECT value FROM specs WHERE part_number = ? AND attribute = ?", part, attribute)
    return rows[0][0] if rows else None


def figures(extraction):
    """Each part's and attribute's printed values."""
    found = {}
    for row in extraction.observations.itertuples():
        value = row.text_value if row.value != row.value else float(f"{row.value:.6g}")
        found.setdefault((row.part_number, row.attribute), set()).add(value)
    return found


def answers(shared, name):
    with (shared / "answers" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def written(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def back_to_format_3(connection):
    connection.execute("DROP VIEW price_list; DROP VIEW core.price_list; DROP TABLE raw.price_list")
    connection.execute("DROP TABLE core.priced_parts; UPDATE raw.format SET version = 3")
