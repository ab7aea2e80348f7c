"""Reads a web page, or a catalog that a converter has turned into Markdown pipes, tab-separated rows or HTML."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from extractors.files.encodings import decoded_text
from extractors.files.text.grids import table_from_rows
from extractors.files.text.html_tables import hidden_in, html_table
from extractors.files.text.markup import plain_text
from extractors.files.web_page import WebTable, read_web_page, styles_in
from extractors.model import Document, Place, Table, TextLine

_HTML_TABLE = re.compile(r"<table\b.*?(?:</table>|\Z)", re.IGNORECASE | re.DOTALL)
_PIPE_RULE = re.compile(r"[|:\s]*-[-|:\s]*")
_FOOTNOTE = re.compile(r"[*†]|[¹²³⁴⁵⁶⁷⁸⁹]|(?:- )?\(?[1-9]\)|[1-9] [^\W\d_]{3}")


def read_text(path: Path, with_hidden: bool = False) -> Document:
    return parse_text(decoded_text(path), with_hidden, path.suffix.lower() in (".html", ".htm"))


def parse_text(text: str, with_hidden: bool = False, is_web_page: bool = False) -> Document:
    blocks, left_out = list[Table | TextLine](), list[tuple[Place, str]]()
    for block in read_web_page(text, styles_in(text)) if is_web_page else _mixed_blocks(text):
        if isinstance(block, WebTable):
            source = block._replace(hidden_rows=set(), hidden_columns=set()) if with_hidden else block
            blocks += filter(None, [html_table(source)])
            left_out += hidden_in(source)
        else:
            blocks.append(block)
    return Document(tuple(with_captions(blocks)), left_out=tuple(left_out))


def _mixed_blocks(text: str) -> Iterator[Table | WebTable | TextLine]:
    line, done, styles = 1, 0, styles_in(text)
    for match in _HTML_TABLE.finditer(text):
        yield from _blocks(text[done : match.start()], line)
        line += text.count("\n", done, match.start())
        yield from read_web_page(match[0], styles, line)
        line, done = line + match[0].count("\n"), match.end()
    yield from _blocks(text[done:], line)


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
