"""Writes a starter profile from a catalog's tables.

It maps only what cannot be mistaken. What a symbol means differs by vendor, so those lines are left as comments.
"""

from __future__ import annotations

import json
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from extractors.interpret.captions import caption_unit
from extractors.interpret.glyphs import latin
from extractors.interpret.headers import parse_header
from extractors.interpret.layout import is_data_row
from extractors.interpret.values import split_quantity
from extractors.model import Document, Table
from schemas.attributes import ATTRIBUTES, find_attribute
from schemas.errors import InputError
from schemas.units import find_unit, units_spelled

_CODE = re.compile(r"(?=.{3})[A-Z]{1,8}[ .-]?[A-Z]{0,6}[ .-]?[0-9][A-Z0-9 .-]{0,20}")
_THREAD = re.compile(r"M ?[0-9]")
_PLAIN_WORDS = {
    "mass": "weight|mass|gewicht",
    "height": "height|höhe",
    "width": "width|breite",
    "length": "length|länge",
}
_MOST_SUGGESTIONS = 5


class _Column(NamedTuple):
    label: str
    unit: str | None
    example: str


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _body(table: Table, col: int) -> list[str]:
    return [cell.text for row in table.grid[table.header_rows :] if (cell := row[col]) and is_data_row(row)]


def _codes(table: Table, col: int) -> set[str]:
    return {code for text in _body(table, col) if _CODE.fullmatch(code := latin(text)) and not _THREAD.match(code)}


def _families(codes: set[str]) -> tuple[dict[str, str], list[tuple[str, str]]]:
    """The fields, and a template with an example for each shape of number. What varies within a shape is a field."""
    shapes: dict[tuple[str, ...], list[list[str]]] = defaultdict(list)
    for code in sorted(codes):
        first, *rest = re.findall(r"[A-Z]+|[0-9]+|.", code)
        shapes[first, *("0" if run.isdigit() else "A" if run.isalpha() else run for run in rest)].append([first, *rest])
    fields, families = {}, []
    for members in shapes.values():
        template, used = "", Counter[str]()
        for runs in zip(*members, strict=True):
            if len(set(runs)) == 1 and (len(members) > 1 or not runs[0].isdigit()):
                template += runs[0]
                continue
            stem = "style" if runs[0].isalpha() else "number" if used["size"] else "size"
            used[stem] += 1
            name = stem if used[stem] == 1 else f"{stem}{used[stem]}"
            fields[name] = "[A-Z]+" if stem == "style" else r"\d+"
            template += f"{{{name}}}"
        families.append((template, "".join(members[0])))
    return fields, families


def _columns(table: Table, key_col: int) -> Iterator[_Column]:
    for col in range(table.width):
        header = parse_header(" ".join(cell.text for cell in table.header_path(col)))
        label, unit = header
        words = label.split()
        if unit is None and len(words) > 1 and len(words[-1]) > 1 and units_spelled(words[-1]):
            label, unit = " ".join(words[:-1]), words[-1]
        if col != key_col and label and (values := _body(table, col)):
            yield _Column(label, unit or caption_unit([table.caption]), values[0])


def _rule(column: _Column, labels: Collection[str], is_twice: bool) -> str:
    is_symbol = find_attribute(f"dim_{column.label}") is not None and len(column.label) < 5
    pattern = re.sub(r"([.()\[\]*+?|^$\\{}])", r"\\\1", column.label.rstrip(".: "))
    if sum(label.lower() == column.label.lower() for label in labels) > 1:
        pattern = f"(?-i:{pattern})"
    header = f"symbol: {_quoted(column.label)}" if is_symbol else f"words: {_quoted(pattern)}"
    example = f"e.g. {column.example} {column.unit or ''}".strip()
    fitting = [
        name for name, each in ATTRIBUTES.items() if each.unit and column.unit and find_unit(column.unit, each.unit)
    ]
    if is_twice:
        return f"      # - {{attribute: ?, {header}, beside: ?}}  # {example}; it heads two tables of the same parts"
    for name, words in _PLAIN_WORDS.items():
        if name in fitting and re.fullmatch(rf"(?:{words})(?: \w{{1,2}})?", column.label, re.IGNORECASE):
            return f"      - {{attribute: {name}, {header}}}  # {example}"
    if is_symbol and "height" in fitting and split_quantity(column.example):
        return f"      - {{attribute: dim_{column.label}, {header}}}  # {example}"
    fitting.sort(key=lambda name: not ATTRIBUTES[name].is_rating)
    choices = ["thread", "screw"] if _THREAD.match(latin(column.example)) else fitting[:_MOST_SUGGESTIONS]
    return f"      # - {{attribute: ?, {header}}}  # {example}" + (f"; perhaps {', '.join(choices)}" if choices else "")


def draft_profile(source: Path, document: Document, name: str) -> str:
    codes: set[str] = set()
    columns: dict[str, _Column] = {}
    uses = Counter[tuple[str, str]]()
    for table in document.tables:
        by_col = [_codes(table, col) for col in range(table.width)]
        key_col = max(range(table.width), key=lambda col: len(by_col[col]))
        if table.header_rows and by_col[key_col] and len(by_col[key_col]) * 2 >= len(_body(table, key_col)):
            codes |= by_col[key_col]
            for column in _columns(table, key_col):
                columns.setdefault(column.label, column)
                uses.update((column.label, code) for code in by_col[key_col])
    if not codes:
        raise InputError(
            source, f"none of its {len(document.tables)} tables has a column of part numbers to start from"
        )
    fields, families = _families(codes)
    start = Counter(re.split(r"[^A-Z]", code)[0] for code in sorted(codes)).most_common(1)[0][0]
    lines = [
        "# A starter profile. Check every line: a wrong one loads wrong figures.",
        f"name: {_quoted(name)}",
        f"vendor: {_quoted(name)}  # the maker's name",
        f"series: {_quoted(start)}",
        rf"recognise: '\b{start}(?![a-z])'  # words that only this vendor's catalogs have",
        *(
            []
            if any(column.unit == "mm" for column in columns.values())
            else ["# lengths_in: mm  # where no unit is printed"]
        ),
        "",
        "fields: {" + ", ".join(f"{field}: '{pattern}'" for field, pattern in fields.items()) + "}",
        "parts:  # kind is carriage, rail or clamp; only a carriage has a method",
    ]
    for template, example in families:
        series = re.sub(r"[ .-]?\{(?:size|number\d*)\}", "", template).strip(" .-")
        lines += [f"  - number: {_quoted(template)}  # e.g. {example}", "    kind: carriage", "    method: iso14728"]
        lines.append(f"    series: {_quoted(series)}")
    twice = {label for (label, _), count in uses.items() if count > 1}
    rules = [_rule(column, columns, label in twice) for label, column in columns.items()]
    rules.sort(key=lambda rule: rule.lstrip().startswith("#"))
    lines += ["", "columns:", "  carriage:"]
    lines += ["    # Rename each dim_ that is a height, a width, a length or a hole spacing, and fill in each ?."]
    return "\n".join([*lines, "    figures:", *rules, ""])
