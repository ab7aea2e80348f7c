"""The tables and lines of HTML as a browser shows them, be it a page, a table in Markdown, or a supposed workbook."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from extractors.marks import Font, marked
from extractors.model import Cell, Place, TextLine

_MAX_SPAN = 100
_WITHOUT_END = ("br", "col", "hr", "img", "input", "link", "meta")
_LINES = ("br", "p", "div", "li", "ul", "caption", "h1", "h2", "h3", "h4", "h5", "h6")
_OF_A_TABLE = ("table", "thead", "tbody", "tfoot", "tr", "td", "th")
#: What a start tag ends, where that is still open.
_ENDED_BY = {"p": ("p",), "tr": ("tr",), "td": ("td", "th"), "th": ("td", "th"), "tbody": ("thead", "tbody", "tr")}
_STYLE_SHEET = re.compile(r"<style\b[^<>]*>(.*?)(?:</style>|\Z)", re.IGNORECASE | re.DOTALL)
#: A selector of a class or an id, or of the cells of such a row.
_SELECTOR = re.compile(r"(?:.*[\s>])?\w*([.#][\w-]+)(?:[\s>]+td)?\s*", re.DOTALL)
#: Comments, and rules for paper or for a narrow screen.
_NOT_IN_FORCE = re.compile(r"<!--|/\*.*?\*/|@media[^{}]*\{(?:[^{}]*\{[^{}]*\})*[^{}]*\}", re.DOTALL)
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(hidden|collapse)")


class WebTable(NamedTuple):
    """Rows and columns count from 0, and blank cells are among the cells."""

    place: Place
    cells: list[Cell]
    height: int
    hidden_rows: set[int]
    hidden_columns: set[int]


@dataclass
class _Entry:
    """A cell that has no position yet."""

    down: int
    across: int
    is_hidden: bool
    text: str = ""


class _Row(NamedTuple):
    place: Place
    is_hidden: bool
    entries: list[_Entry]


@dataclass
class _Markup:
    """A table as it is written."""

    place: Place
    rows: list[_Row] = field(default_factory=list)
    #: For each `col`, whether it is hidden.
    columns: list[bool] = field(default_factory=list)


class _Open(NamedTuple):
    tag: str
    font: Font
    is_hidden: bool
    #: Whether its text is dropped. That of a hidden row or cell is kept, since the user may ask for it.
    is_dropped: bool


def styles_in(source: str) -> dict[str, str]:
    """What the style sheets say of each `.class` and `#id`."""
    styles: dict[str, str] = defaultdict(str)
    for rule in _NOT_IN_FORCE.sub("", "\n".join(_STYLE_SHEET.findall(source))).split("}"):
        selectors, _, style = rule.rpartition("{")
        for name in filter(None, map(_SELECTOR.fullmatch, selectors.split(","))):
            styles[name[1]] += f"{style};"
    return dict(styles)


def read_web_page(source: str, styles: Mapping[str, str], first_line: int = 1) -> list[WebTable | TextLine]:
    parser = _Parser(styles, first_line)
    # Python's parser fails on a marked section that it does not know. As a comment it is passed over.
    parser.feed(f"{source.replace('<![', '<! [')}</table>")
    return [_laid_out(block) if isinstance(block, _Markup) else block for block in parser.blocks]


def _laid_out(table: _Markup) -> WebTable:
    """A hidden cell hides its column, unless it is only a stand-in under a merged cell, which takes no room."""
    placed, is_even = _placed(table.rows, with_hidden=True)
    if not is_even and (shown := _placed(table.rows, with_hidden=False))[1]:
        placed = shown[0]
    rows = {at for at, row in enumerate(table.rows) if _is_hidden(row)}
    columns = {at for at, is_hidden in enumerate(table.columns) if is_hidden}
    for cell, is_hidden in placed.items():
        columns.update(range(cell.col, cell.col + cell.col_span) if is_hidden and cell.row not in rows else ())
    return WebTable(table.place, list(placed), len(table.rows), rows, columns)


def _is_hidden(row: _Row) -> bool:
    return row.is_hidden or (bool(row.entries) and all(entry.is_hidden for entry in row.entries))


def _placed(rows: Sequence[_Row], with_hidden: bool) -> tuple[dict[Cell, bool], bool]:
    """Each cell with whether it is hidden, and whether all rows are equally wide."""
    cells, taken = {}, [set[int]() for _ in rows]
    for at, row in enumerate(rows):
        col = 0
        for entry in (each for each in row.entries if with_hidden or not each.is_hidden or _is_hidden(row)):
            while not taken[at].isdisjoint(range(col, col + entry.across)):
                col += 1
            for lower in (covered := taken[at : at + entry.down]):
                lower.update(range(col, col + entry.across))
            cells[Cell(at, col, entry.text, row.place, len(covered), entry.across)] = entry.is_hidden
            col += entry.across
    return cells, len({len(each) for each in taken if each}) <= 1


def _span(attributes: Mapping[str, str | None], name: str) -> int:
    given = re.match(r"\s*([0-9]{1,4})", attributes.get(name) or "")
    return min(max(int(given[1]), 1), _MAX_SPAN) if given else 1


class _Parser(HTMLParser):
    def __init__(self, styles: Mapping[str, str], first_line: int) -> None:
        super().__init__()
        self.blocks: list[_Markup | TextLine] = []
        self._styles, self._first_line = styles, first_line
        self._open = [_Open("", Font(), False, False)]
        #: The innermost comes last.
        self._tables: list[_Markup] = []
        #: The cell that is being read. Other text makes a line.
        self._entry: _Entry | None = None
        self._runs: list[tuple[str, Font]] = []

    def _place(self) -> Place:
        return Place(line=self._first_line + self.getpos()[0] - 1)

    def _end_text(self) -> None:
        text, self._runs = marked(self._runs).strip(), []
        if self._entry:
            self._entry.text = text
        elif text:
            self.blocks += (
                TextLine(" ".join(line.split()), self._place()) for line in text.split("\n") if line.strip()
            )
        self._entry = None

    def _break_at(self, tag: str) -> None:
        if tag in _OF_A_TABLE or (tag in _LINES and not self._entry):
            self._end_text()
        elif tag in _LINES:
            self._runs.append(("\n", Font()))

    def _close(self, *tags: str) -> None:
        """Cells and rows often lack their end tags."""
        for at in reversed(range(len(self._open))) if tags else ():
            if (tag := self._open[at].tag) in tags:
                del self._open[at:]
            if tag in (*tags, "table"):
                return

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            # A cell with a table in it only lays out the page, and its text is that table's title.
            self._entry = None
        self._break_at(tag)
        self._close(*_ENDED_BY.get(tag, ()))
        if tag in ("sub", "sup") and self._runs:
            self._runs[-1] = self._runs[-1][0].rstrip(" "), self._runs[-1][1]
        attributes, around = dict(attrs), self._open[-1]
        names = [f".{name}" for name in (attributes.get("class") or "").split()] + [f"#{attributes.get('id')}"]
        style = f"{''.join(self._styles.get(name, '') for name in names)}{attributes.get('style')}".lower()
        font = Font(
            around.font.is_struck or tag in ("s", "del", "strike") or "line-through" in style,
            around.font.is_raised or tag == "sup" or bool(re.search(r"vertical-align\s*:\s*super", style)),
            around.font.is_lowered or tag == "sub",
        )
        is_hidden = "hidden" in attributes or bool(_HIDDEN.search(style))
        is_dropped = tag not in _OF_A_TABLE and (around.is_dropped or is_hidden or tag in ("script", "style", "title"))
        if tag not in _WITHOUT_END:
            self._open.append(_Open(tag, font, around.is_hidden or is_hidden, is_dropped))
        if tag == "table":
            self._tables.append(_Markup(self._place()))
            self.blocks.append(self._tables[-1])
        elif self._tables:
            self._add_to(self._tables[-1], tag, attributes, is_hidden or around.is_hidden)

    def _add_to(self, table: _Markup, tag: str, attributes: Mapping[str, str | None], is_hidden: bool) -> None:
        if tag == "col":
            table.columns += [is_hidden] * _span(attributes, "span")
        if tag == "tr" or (tag in ("td", "th") and not table.rows):
            table.rows.append(_Row(self._place(), is_hidden and tag == "tr", []))
        if tag in ("td", "th"):
            self._entry = _Entry(_span(attributes, "rowspan"), _span(attributes, "colspan"), is_hidden)
            table.rows[-1].entries.append(self._entry)

    def handle_endtag(self, tag: str) -> None:
        self._break_at(tag)
        if tag == "table":
            del self._tables[-1:]
        self._close(tag)

    def handle_data(self, data: str) -> None:
        if not (inner := self._open[-1]).is_dropped:
            self._runs.append((re.sub(r"[ \t\r\n]+", " ", data), inner.font))
