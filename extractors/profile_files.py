"""Finds profiles, and tells when one, or the code that applies it, has changed."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from extractors import ocr
from extractors.files import head
from schemas.errors import InputError

if TYPE_CHECKING:
    from extractors.profile_model import Profile

_PACKAGE = Path(__file__).parent
BUNDLED = _PACKAGE / "profiles"
FOLDERS_VARIABLE = "RAILBOOK_PROFILES"


def profile_paths() -> dict[str, Path]:
    """Every profile by its file's stem. One in a user's folder replaces a bundled one of the same name."""
    folders = [BUNDLED, *(Path(folder) for folder in os.environ.get(FOLDERS_VARIABLE, "").split(os.pathsep) if folder)]
    for folder in folders:
        if not folder.is_dir():
            raise InputError(folder, f"no such folder; {FOLDERS_VARIABLE} names it")
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.y*ml"))}


def find_profile(name_or_path: str) -> Path:
    known = profile_paths()
    if name_or_path in known:
        return known[name_or_path]
    if Path(name_or_path).is_file():
        return Path(name_or_path).resolve()
    raise InputError(name_or_path, f"no such profile or file; the profiles are {', '.join(known)}")


def profile_reference(path: Path) -> str:
    """What finds this profile again: its name, or else its path."""
    return path.stem if profile_paths().get(path.stem) == path else str(path)


def load_profile(path: Path) -> Profile:
    import yaml
    from pydantic import ValidationError

    from extractors.profile_model import Profile

    head(path)
    try:
        _refuse_repeated_keys(path, yaml.compose(path.read_bytes(), yaml.SafeLoader), set())
        return Profile.model_validate(yaml.safe_load(path.read_bytes()))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", error)
        raise InputError(path, f"is not valid YAML: {cause}", f"line {mark.line + 1}" if mark else None) from None
    except ValidationError as error:
        faults = [
            f"{' > '.join(_step(step) for step in fault['loc']) or 'top level'}: "
            f"{fault['msg'].removeprefix('Value error, ').replace('Extra inputs are not permitted', 'unknown key')}"
            for fault in error.errors()
        ]
        raise InputError(path, "\n  ".join(["is not a valid profile:", *faults])) from None


def _refuse_repeated_keys(path: Path, node: Any, visited: set[int]) -> None:
    """PyYAML lets the later one win."""
    if node is None or node.id == "scalar" or id(node) in visited:
        return
    visited.add(id(node))
    keys: list[object] = []
    for item in node.value:
        if node.id == "mapping":
            key, item = item
            if key.value in keys:
                raise InputError(path, f"the key {key.value} stands twice", f"line {key.start_mark.line + 1}")
            keys.append(key.value)
        _refuse_repeated_keys(path, item, visited)


def _step(step: int | str) -> str:
    return f"entry {step + 1}" if isinstance(step, int) else step


@cache
def extractor_digest() -> bytes:
    # The code itself, so that no change to it can go out under an old version number.
    vocabulary = [_PACKAGE.parent / "schemas" / f"{name}.py" for name in ("attributes", "numbers", "units")]
    return source_digest([*sorted(_PACKAGE.rglob("*.py")), *vocabulary])


def source_digest(sources: Iterable[Path]) -> bytes:
    return hashlib.sha256(b"".join(path.read_bytes().replace(b"\r\n", b"\n") for path in sources)).digest()


def fingerprint(profile: str | None) -> str:
    """Changes whenever the same bytes could be read differently. Users' figures depend on every profile."""
    paths = [find_profile(profile)] if profile else profile_paths().values()
    reader = extractor_digest() + bytes([ocr.is_available()])
    return hashlib.sha256(reader + b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]
