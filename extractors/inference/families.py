"""The families of an inferred profile: which numbers are carriages, and on which rail each runs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import takewhile

from extractors.inference.columns import Reading
from extractors.inference.dimension_headings import OF_RAIL
from extractors.interpret.keying import KeyedDocument
from extractors.interpret.part_numbers import Number, parse_numbers
from extractors.profiles.model import Family
from schemas.parts import lookup_key

RAIL_FIGURES = (*OF_RAIL, "mass_per_length", "rail_screw")


def find_rails(carriages: Iterable[str], others: Iterable[str], found: KeyedDocument) -> dict[str, str]:
    """Each carriage's rail, where one is named in its row, or has its size and its stem with an R in it."""
    own, theirs = parse_numbers(carriages), parse_numbers(others)
    by_size: dict[str, list[Number]] = {}
    for number in theirs.values():
        by_size.setdefault(number.size, []).append(number)
    rails: dict[str, str] = {}
    for code, number in own.items():
        stem = lookup_key(number.stem)
        for wanted in (f"{stem}R", f"{stem[:-1]}R"):
            fitting = [each for each in by_size.get(number.size, ()) if lookup_key(each.stem) == wanted != stem]
            if len(fitting) == 1:
                rails.setdefault(code, str(fitting[0]))
    return rails | {code: rail for keyed in found.tables.values() for code, rail in keyed.rails.items() if code in own}


def series_name(carriages: Iterable[str]) -> str:
    stems = sorted(
        {lookup_key(number.stem) for number in parse_numbers(carriages).values()}, key=lambda stem: (len(stem), stem)
    )
    shared = "".join(signs[0] for signs in takewhile(lambda signs: len(set(signs)) == 1, zip(*stems, strict=False)))
    return shared if len(shared) > 1 else stems[0]


def make_families(
    carriages: Iterable[str], rails: Mapping[str, str], readings: Sequence[Reading], found: KeyedDocument, group: str
) -> Iterator[Family]:
    makers = {code: maker for keyed in found.tables.values() for code, maker in keyed.makers.items()}
    options = {
        code: keyed.options
        for keyed in found.tables.values()
        for codes in keyed.numbers.values()
        for code in codes
        if keyed.options
    }
    numbers = parse_numbers(carriages)
    rail_figures = [
        each.figures.texts for each in readings if each.attribute in ("rail_width", "rail_height", "hole_pitch")
    ]
    sections: dict[tuple[str, str], set[tuple[int, str]]] = {}
    for code, number in numbers.items():
        sections.setdefault(number[:2], set()).update(
            (at, texts[code]) for at, texts in enumerate(rail_figures) if code in texts
        )
    # A wide carriage may differ from the standard one only in its ending, and runs on a wider rail.
    mixed = {stem for (stem, _), figures in sections.items() if len(figures) > len(dict(figures))}
    members: dict[tuple[str, str], list[str]] = {}
    for code, number in numbers.items():
        members.setdefault((number.stem, number.ending), []).append(code)
    rail_families: dict[str, str | None] = {}
    for (stem, ending), codes in members.items():
        size, maker = "{size}" * bool(numbers[codes[0]].size), makers.get(codes[0])
        printed = {
            _template(parse_numbers([rails[code]])[rails[code]], numbers[code].size) for code in codes if code in rails
        }
        own_ending = ending if stem in mixed else "".join(re.findall(r" \(.+\)$", ending))
        has_rail = bool(printed) or any(each.attribute in RAIL_FIGURES for each in readings)
        rail = printed.pop() if len(printed) == 1 else f"{_literal(stem)}{size}{_literal(own_ending)} rail"
        rail_families |= {rail: maker} if has_rail else {}
        also = [each for each in options.get(codes[0], ()) if re.sub(r"\d", "", each).startswith(stem)]
        yield Family(
            number=f"{_literal(stem)}{size}{_literal(ending)}",
            kind="carriage",
            method="iso14728",
            series=_series(stem, ending),
            vendor=maker,
            rail=rail if has_rail else None,
            groups=(_literal(group),),
            traits={"choices": f"Type: {', '.join(also)} have the same figures; the catalog says how they differ."}
            if also
            else {},
        )
    for rail, maker in rail_families.items():
        yield Family(number=rail, kind="rail", series=" ".join(rail.replace("{size}", " ").split()), vendor=maker)


def _template(rail: Number, size: str) -> str:
    return f"{_literal(rail.stem)}{'{size}' if size and rail.size == size else rail.size}{_literal(rail.ending)}"


def _series(stem: str, ending: str) -> str:
    return _literal("-".join(filter(None, (stem.strip(" .-"), ending.strip(" .-")))))


def _literal(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")
