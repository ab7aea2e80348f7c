"""A page's description to its tables and other text."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from statistics import median

from extractors.model import Box, Place, Table, TextLine
from extractors.tables.captions import find_caption, find_footnotes
from extractors.tables.finding.search import Search
from extractors.tables.geometry import moved_block, turn_box
from extractors.tables.page import Page
from extractors.tables.prose import reading_order, text_lines
from extractors.tables.settings import DEFAULTS, Settings


def find_blocks(page: Page, settings: Settings = DEFAULTS) -> list[Table | TextLine]:
    """A page's tables and lines in reading order. Text that runs another way than most follows at the end."""
    blocks: list[Table | TextLine] = []
    while page.words:
        turn = Counter(word.turn for word in page.words).most_common(1)[0][0]
        upright = page.turned(-turn)
        search = Search(upright, settings)
        search.run()
        found = _in_reading_order(search, settings)
        blocks += [_turned_back(block, turn, upright) for block in found] if turn else found
        rest = tuple(word for phrase in search.free if phrase.turn for word in phrase.words)
        if not rest:
            break
        page = replace(upright, words=rest).turned(turn)
    return blocks


def _in_reading_order(search: Search, settings: Settings) -> list[Table | TextLine]:
    lines = text_lines([phrase for phrase in search.free if not phrase.turn], settings)
    boxes = [region.box for region, _ in search.found]
    items: list[tuple[Box, Table | TextLine]] = [
        (line.box, TextLine(line.text, Place(search.page.number, line.box), line.confidence)) for line in lines
    ]
    for region, table in search.found:
        size = median(line.size for line in region.lines)
        caption = find_caption(region.box, lines, boxes, settings)
        footnotes = find_footnotes(region.box, size, lines, boxes, settings)
        items.append((region.box, replace(table, caption=caption, footnotes=footnotes)))
    return [block for _, block in reading_order(items)]


def _turned_back(block: Table | TextLine, turn: int, upright: Page) -> Table | TextLine:
    return moved_block(block, lambda box: turn_box(box, turn, upright.width, upright.height))
