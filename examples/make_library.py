"""Makes the bundled library again from the makers' PDFs, which are not part of this project.

python -m examples.make_library FOLDER...
"""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from extractors import library
from extractors.documents import read_document
from extractors.extract import extract
from extractors.library.extracted import library_text

#: Each file, and how its figures are to cite it.
DOCUMENTS = {
    "nsk-nh-ns-linear-guides-ru.pdf": "NSK NH/NS catalog NHNS/B/RU/04.15",
    "skf-llm-miniature-rail-guides-en.pdf": "SKF LLM catalog PUB 4753/1 EN",
    "hiwin-mg-en.pdf": "HIWIN MG catalog G99TE17-1306",
    "misumi-sebwm-en.pdf": "MISUMI catalog sheet 1-561 (undated)",
}


def library_files(folders: Sequence[Path]) -> Iterator[tuple[Path, str]]:
    for name, document in DOCUMENTS.items():
        path = next((found for folder in folders for found in folder.rglob(name)), None)
        if path is None:
            raise SystemExit(f"{name} is in none of the folders that were given")
        extraction = extract(path, read_document(path))
        yield Path(library.__file__).with_name(f"{extraction.catalog}.json"), library_text(document, extraction)


if __name__ == "__main__":
    for target, text in library_files([Path(folder) for folder in sys.argv[1:]]):
        target.write_text(text, encoding="utf-8", newline="\n")
        print(target)
