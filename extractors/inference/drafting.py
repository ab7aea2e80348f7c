"""An inferred profile as YAML, to be kept, read and edited."""

from __future__ import annotations

from pathlib import Path

import yaml

from extractors.inference import infer_profile
from extractors.model import Document
from extractors.profiles.model import Profile

_PREAMBLE = """\
# Railbook inferred this profile. Each column has its evidence; one with no attribute is left open.
# Correct what is wrong, then load it with --profile. Its parts pass no design until `railbook confirm`.
"""


def profile_text(profile: Profile) -> str:
    content = profile.model_dump(mode="json", exclude_defaults=True)
    return _PREAMBLE + yaml.safe_dump(content, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120)


def draft_profile(source: Path, document: Document, name: str) -> str:
    return profile_text(infer_profile(source, document, is_draft=True).profile.model_copy(update={"name": name}))
