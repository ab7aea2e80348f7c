"""What xlsx and xlsb have in common: parts that refer to each other, and calamine as a fast reader of values."""

from __future__ import annotations

import posixpath
import zipfile
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree.ElementTree import fromstring

from python_calamine import CalamineWorkbook

from extractors.files.workbooks.number_formats import stored_number


class Part(NamedTuple):
    #: Such as `worksheet` or `styles`.
    kind: str
    member: str


def related_parts(archive: zipfile.ZipFile, member: str = "") -> dict[str, Part]:
    """By their id. With no member, those of the whole package."""
    folder, name = posixpath.split(member)
    members = {each.lower().replace("\\", "/"): each for each in archive.namelist()}
    if not (listing := members.get(posixpath.join(folder, "_rels", f"{name}.rels").lower())):
        return {}
    return {
        each.attrib["Id"]: Part(each.get("Type", "").rpartition("/")[2], members[target])
        for each in fromstring(archive.read(listing))
        if (target := posixpath.normpath(posixpath.join(folder, each.attrib["Target"])).lstrip("/").lower()) in members
    }


def member_of_kind(archive: zipfile.ZipFile, parts: dict[str, Part], kind: str, usual: str) -> str | None:
    named = [part.member for part in parts.values() if part.kind == kind]
    return next((member for member in (*named, usual) if member in archive.namelist()), None)


def calamine_sheet(path: Path, name: str) -> Any:
    with path.open("rb") as file:
        return CalamineWorkbook.from_filelike(file).get_sheet_by_name(name)


def value_as_text(value: object) -> str:
    return stored_number(value) if isinstance(value, int | float) and not isinstance(value, bool) else str(value)
