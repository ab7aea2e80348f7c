"""The series that Railbook itself read from makers' PDFs.

Each JSON file holds figures, part numbers and headings, and no page or sentence. `python -m examples.make_library`
makes them again.
"""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from extractors.interpret.values import Observation
from schemas.extraction import Extraction, Meaning, PartEntry, Share
from schemas.frames import OBSERVATIONS, frame_of, validated

_ABOUT = ("catalog", "vendor", "profile", "language", "market", "page_count", "published", "inferred_profile")
_BOX = ("x0", "top", "x1", "bottom")


def library_text(document: str, extraction: Extraction) -> str:
    """`document` names the catalog and its edition, and is cited for each figure. There is one record to a line."""
    seen = extraction.observations.drop(columns=[*_BOX, "context", "note"]).dropna(axis="columns", how="all")
    records = {
        "parts": [asdict(part) for part in extraction.parts if part.role != "named"],
        "meanings": [meaning[: -len(_BOX)] for meaning in extraction.meanings],
        "figures": json.loads(seen.to_json(orient="values", double_precision=12)),
    }
    about = {
        "document": document,
        **{name: getattr(extraction, name) for name in _ABOUT},
        "is_confirmed": True,
        "columns": list(seen.columns),
    }
    entries = [f"{json.dumps(name)}: {json.dumps(value, ensure_ascii=False)}" for name, value in about.items()]
    for name, rows in records.items():
        lines = ",\n".join(json.dumps(row, ensure_ascii=False, separators=(",", ":")) for row in rows)
        entries.append(f'"{name}": [\n{lines}\n]')
    return "{\n" + ",\n".join(entries) + "\n}\n"


def _contents(stored: Mapping[str, Any]) -> tuple[list[PartEntry], list[Observation]]:
    parts = [
        PartEntry(
            **part
            | {name: tuple(part[name]) for name in ("spellings", "groups")}
            | {"shares": tuple(Share(source, tuple(names)) for source, names in part["shares"])}
        )
        for part in stored["parts"]
    ]
    return parts, [Observation(**dict(zip(stored["columns"], row, strict=True))) for row in stored["figures"]]


def extracted_lengths(path: Path, names: Collection[str]) -> tuple[list[PartEntry], dict[tuple[str, str], float]]:
    """The parts, and these lengths by subject and attribute."""
    parts, seen = _contents(json.loads(path.read_bytes()))
    return parts, {
        (each.part_number, each.attribute): each.value for each in seen if each.attribute in names and each.value
    }


def read_extracted(path: Path) -> tuple[str, Extraction]:
    parts, seen = _contents(stored := json.loads(path.read_bytes()))
    return stored["document"], Extraction(
        observations=validated(OBSERVATIONS, frame_of(OBSERVATIONS, seen), str(path)),
        parts=tuple(parts),
        meanings=tuple(Meaning(*row) for row in stored["meanings"]),
        **{name: stored[name] for name in (*_ABOUT, "is_confirmed")},
    )
