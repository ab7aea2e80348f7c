"""Reads a catalog that a converter has turned into text: Markdown pipes, tab-separated rows, HTML tables."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from extractors.files.encodings import text_encoding, undecodable
from extractors.files.text.grids import table_from_rows
from extractors.files.text.html_tables import html_table
from extractors.files.text.markup import plain_text
from extractors.model import Document, Place, Table, TextLine

_HTML_TABLE = re.compile(r"<table\b.*?(?:</table>|\Z)", re.IGNORECASE | re.DOTALL)
_PIPE_RULE = re.compile(r"[|:\s]*-[-|:\s]*")
_FOOTNOTE = re.compile(r"[*†]|[¹²³⁴⁵⁶⁷⁸⁹]|(?:- )?\(?[1-9]\)|[1-9] [^\W\d_]{3}")


def read_text(path: Path) -> Document:
    encoding = text_encoding(path)
    try:
        return parse_text(path.read_text(encoding=encoding))
    except UnicodeError:
        raise undecodable(path, encoding) from None


def parse_text(text: str) -> Document:
    blocks: list[Table | TextLine] = []
    line, done = 1, 0
    for match in _HTML_TABLE.finditer(text):
        blocks += _blocks(text[done : match.start()], line)
        line += text.count("\n", done, match.start())
        blocks += filter(None, [html_table(match[0], line)])
        line, done = line + match[0].count("\n"), match.end()
    blocks += _blocks(text[done:], line)
    return Document(tuple(with_captions(blocks)))


def _style(line: str) -> str:
    if line.lstrip().startswith("|") and line.count("|") > 1:
        return "pipes"
    return "tabs" if "\t" in line else "prose"


def _blocks(text: str, first_line: int) -> Iterator[Table | TextLine]:
    for style, group in groupby(enumerate(text.split("\n"), first_line), key=lambda item: _style(item[1])):
        lines = list(group)
        rows = [] if style == "prose" else _rows(lines, style)
        if len(rows) > 1 and any(sum(map(bool, cells)) > 1 for _, cells in rows):
            yield table_from_rows(rows)
        else:
            yield from (TextLine(plain, Place(line=number)) for number, line in lines if (plain := plain_text(line)))


def _rows(lines: list[tuple[int, str]], style: str) -> list[tuple[int, list[str]]]:
    if style == "tabs":
        split = [(number, line.split("\t")) for number, line in lines]
    else:
        split = [
            (number, re.split(r"(?<!\\)\|", line.strip().removesuffix("|"))[1:])
            for index, (number, line) in enumerate(lines)
            if not (_PIPE_RULE.fullmatch(line) and (index == 1 or "--" in line))
        ]
    rows = [(number, [plain_text(cell) for cell in cells]) for number, cells in split]
    return [(number, cells) for number, cells in rows if any(cells)]


def with_captions(blocks: list[Table | TextLine]) -> Iterator[Table | TextLine]:
    for index, block in enumerate(blocks):
        if isinstance(block, TextLine):
            yield block
            continue
        before = blocks[index - 1] if index else None
        footnotes = []
        for after in blocks[index + 1 : index + 5]:
            if isinstance(after, Table):
                break
            if _FOOTNOTE.match(after.text):
                footnotes.append(after.text)
        yield replace(block, caption=before.text if isinstance(before, TextLine) else "", footnotes=tuple(footnotes))
