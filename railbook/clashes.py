"""Railbook's inner packages have plain names, which a module beside the user's script may take first."""

from __future__ import annotations

import sys
from importlib.util import find_spec
from pathlib import Path

_ROOT = Path(__file__).resolve().parents[1]


def require_our_own(*packages: str) -> None:
    """It finds them without importing, so that the user's module is not run."""
    for name in packages:
        spec = getattr(sys.modules[name], "__spec__", None) if name in sys.modules else find_spec(name)
        places = [spec.origin] if spec and spec.origin else list(spec.submodule_search_locations or ()) if spec else []
        if places and Path(places[0]).resolve().parent != _ROOT / name:
            theirs = places[0].removesuffix("__init__.py")
            raise ImportError(
                f"{theirs} hides Railbook's own package '{name}'. Rename it, or move your script to another folder",
                name=name,
            )
