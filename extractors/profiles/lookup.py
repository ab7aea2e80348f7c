"""Finds and loads profiles."""

from __future__ import annotations

import os
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from extractors.files.kinds import head
from schemas.errors import InputError

if TYPE_CHECKING:
    from extractors.profiles.model import Profile

BUNDLED = Path(__file__).parent
FOLDERS_VARIABLE = "RAILBOOK_PROFILES"


def profile_paths() -> dict[str, Path]:
    """Every profile by its file's stem. One in a user's folder replaces a bundled one of the same name."""
    folders = [BUNDLED, *(Path(folder) for folder in os.environ.get(FOLDERS_VARIABLE, "").split(os.pathsep) if folder)]
    for folder in folders:
        if not folder.is_dir():
            raise InputError(folder, f"is named in {FOLDERS_VARIABLE}, but there is no such folder")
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
    head(path)
    return parse_profile(path, path.read_bytes())


@lru_cache(maxsize=64)
def parse_profile(path: Path, content: bytes) -> Profile:
    import yaml
    from pydantic import ValidationError

    from extractors.profiles.model import Profile

    try:
        _refuse_repeated_keys(path, yaml.compose(content, yaml.SafeLoader), set())
        return Profile.model_validate(yaml.safe_load(content))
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
                raise InputError(path, f"the key {key.value} is given twice", f"line {key.start_mark.line + 1}")
            keys.append(key.value)
        _refuse_repeated_keys(path, item, visited)


def _step(step: int | str) -> str:
    return f"entry {step + 1}" if isinstance(step, int) else step
