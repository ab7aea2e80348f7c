"""Part numbers: every spelling that a profile allows, to the one number and what follows from it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractors.interpret.glyphs import latin
from extractors.profiles.model import Family, Profile, template_pattern
from schemas.extraction import PartEntry, Share
from schemas.numbers import readings


def _filled(match: re.Match[str]) -> dict[str, str]:
    return {name: value.upper() for name, value in match.groupdict(default="").items()}


class Grammar:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self._spellings = [
            (re.compile(rf"(?<![\w.-]){template_pattern(template, profile.fields)}(?![0-9])", re.IGNORECASE), family)
            for family in profile.parts
            for template in (family.number, *family.also)
        ]
        self._short_forms = [
            (re.compile(template_pattern(short.form, profile.fields), re.IGNORECASE), short)
            for short in profile.short_forms
        ]

    def part(self, text: str) -> PartEntry | None:
        """The part that the whole text names."""
        code = latin(text)
        for pattern, family in self._spellings:
            if match := pattern.fullmatch(code):
                return self._entry(family, _filled(match))
        return None

    def parts(self, text: str, header: str = "") -> list[PartEntry]:
        """The parts that a cell names: one, or several as in `01-/02-20` and `LLMHR 9 / LLMWR 9`."""
        found = [self.part(code) or self._short(code, header) for code in _alternatives(latin(text))]
        return [entry for entry in found if entry] if all(found) else []

    def mentions(self, text: str) -> Iterator[PartEntry]:
        """The parts that running text names, each by its longest spelling."""
        code = latin(text)
        found = [(match, family) for pattern, family in self._spellings for match in pattern.finditer(code)]
        end = 0
        for match, family in sorted(found, key=lambda item: (item[0].start(), -item[0].end())):
            if match.start() >= end:
                end = match.end()
                yield self._entry(family, _filled(match))

    def fills(self, template: str, name: str) -> bool:
        return re.fullmatch(template_pattern(template, self._profile.fields), name) is not None

    def _short(self, code: str, header: str) -> PartEntry | None:
        for pattern, short in self._short_forms:
            if (match := pattern.fullmatch(code)) and re.search(short.header, header, re.IGNORECASE):
                return self.part(short.part.format(**_filled(match)))
        return None

    def _entry(self, family: Family, fields: dict[str, str]) -> PartEntry:
        size = readings(fields.get("size", "")).get(".")
        series = family.series.format(**fields)
        return PartEntry(
            part_number=family.number.format(**fields),
            kind=family.kind,
            vendor=family.vendor or self._profile.vendor,
            series=series,
            size=size.value if size else None,
            method=family.method,
            rail=family.rail and family.rail.format(**fields),
            spellings=tuple(other.format(**fields) for other in family.also),
            groups=(series, *(group.format(**fields) for group in family.groups)),
            shares=tuple(Share(share.source.format(**fields), share.attributes) for share in family.shares),
            traits={name: text.format(**fields) for name, text in family.traits.items()},
        )


def _alternatives(code: str) -> list[str]:
    """Each piece that breaks off at a hyphen takes its end from the last, and all take their start from the first."""
    *leading, last = (piece.strip() for piece in re.split("[/,]", code))
    if not leading or not all(piece.endswith("-") for piece in leading):
        return [*leading, last]
    start, hyphen, first = leading[0][:-1].rpartition("-")
    final, _, end = last.partition("-")
    return [f"{start}{hyphen}{middle}-{end}" for middle in (first, *(piece[:-1] for piece in leading[1:]), final)]
