"""A web page under a workbook's name, as shops and databases export it. Excel shows it as one sheet."""

from __future__ import annotations

import re
from html.parser import HTMLParser
from pathlib import Path
from typing import NamedTuple

from extractors.files.encodings import text_encoding, undecodable
from extractors.files.workbooks.worksheet import Merge, Worksheet
from extractors.marks import Font, marked
from schemas.errors import InputError

_MAX_SPAN = 100
_WITHOUT_END = ("br", "col", "hr", "img", "input", "link", "meta")
_LINES = ("br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6")
#: A selector of a class, or of the cells of a row of that class.
_CLASS = re.compile(r"(?:.*[\s>])?\w*\.([\w-]+)(?:[\s>]+td)?\s*", re.DOTALL)
#: Rules for paper or for a narrow screen, which Excel passes over.
_FOR_A_MEDIUM = re.compile(r"@media[^{}]*\{(?:[^{}]*\{[^{}]*\})*[^{}]*\}")
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(hidden|collapse)")


class _Open(NamedTuple):
    tag: str
    font: Font
    is_hidden: bool


def _span(attributes: dict[str, str | None], name: str) -> int:
    given = (attributes.get(name) or "").strip()
    return min(max(int(given), 1), _MAX_SPAN) if given.isdecimal() else 1


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheet = Worksheet(None)
        self._open = [_Open("", Font(), False)]
        self._classes: dict[str, str] = {}
        self._runs: list[tuple[str, Font]] = []
        self._row, self._columns = -1, 0
        #: The column of the cell that is being read. Text outside the cells gets a row of its own.
        self._col: int | None = None
        self._taken: set[tuple[int, int]] = set()

    def _end_text(self) -> None:
        text, self._runs = marked(self._runs).strip(), []
        self._row += bool(text) and self._col is None
        self.sheet.put(self._row, self._col or 0, text)
        self._col = None

    def _close(self, *tags: str) -> None:
        """Cells and rows often lack their end tags."""
        for at, each in reversed(list(enumerate(self._open))):
            if each.tag in tags:
                del self._open[at:]
            if each.tag in (*tags, "table"):
                return

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("table", "tr", "td", "th") or (tag in _LINES and self._col is None):
            self._end_text()
            self._close(*{"tr": ("tr",), "td": ("td", "th"), "th": ("td", "th")}.get(tag, ()))
        elif tag in _LINES:
            self._runs.append(("\n", Font()))
        attributes, around = dict(attrs), self._open[-1]
        classes = (self._classes.get(name, "") for name in (attributes.get("class") or "").split())
        style = f"{';'.join(classes)};{attributes.get('style')}".lower()
        font = Font(
            around.font.is_struck or tag in ("s", "del", "strike") or "line-through" in style,
            around.font.is_raised or tag == "sup" or bool(re.search(r"vertical-align\s*:\s*super", style)),
            around.font.is_lowered or tag == "sub",
        )
        is_hidden = "hidden" in attributes or bool(_HIDDEN.search(style))
        if tag not in _WITHOUT_END:
            self._open.append(_Open(tag, font, is_hidden))
        if tag == "tr":
            self._row += 1
            self.sheet.hidden_rows.update([self._row] if any(each.is_hidden for each in self._open) else [])
        elif tag == "col":
            first, self._columns = self._columns, self._columns + _span(attributes, "span")
            self.sheet.hidden_columns.update(range(first, self._columns) if is_hidden else [])
        elif tag in ("td", "th"):
            self._start_cell(_span(attributes, "rowspan"), _span(attributes, "colspan"), is_hidden)

    def _start_cell(self, down: int, across: int, is_hidden: bool) -> None:
        row = self._row = max(self._row, 0)
        col = self._col = next(at for at in range(len(self._taken) + 1) if (row, at) not in self._taken)
        self._taken |= {(row + lower, col + further) for lower in range(down) for further in range(across)}
        if down * across > 1:
            self.sheet.merges.append(Merge(row, col, row + down - 1, col + across - 1))
        if is_hidden and row not in self.sheet.hidden_rows:
            self.sheet.hide_columns(col, col + across - 1)

    def handle_endtag(self, tag: str) -> None:
        if tag in ("table", "tr", "td", "th") or (tag in _LINES and self._col is None):
            self._end_text()
        if tag == "table":
            self._row, self._columns, self._taken = self._row + 1, 0, set()
        self._close(tag)

    def handle_data(self, data: str) -> None:
        inner = self._open[-1]
        if inner.tag == "style":
            for selectors, style in re.findall(r"([^{}]*)\{([^{}]*)\}", _FOR_A_MEDIUM.sub("", data)):
                for name in filter(None, map(_CLASS.fullmatch, selectors.replace("<!--", "").split(","))):
                    self._classes[name[1]] = f"{self._classes.get(name[1], '')};{style}"
        elif inner.tag not in ("script", "title") and not (inner.is_hidden and inner.tag not in ("td", "th")):
            self._runs.append((re.sub(r"[ \t\r\n]+", " ", data), inner.font))


def read_html(path: Path) -> list[Worksheet]:
    encoding, page = text_encoding(path), _Page()
    try:
        text = path.read_text(encoding=encoding)
    except UnicodeError:
        raise undecodable(path, encoding) from None
    if "<frameset" in text.lower():
        raise InputError(path, "is a web page whose sheets are in other files; open it in Excel and save it as xlsx")
    page.feed(f"{text}</table>")
    return [page.sheet]
