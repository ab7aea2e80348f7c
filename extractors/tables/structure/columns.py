"""Where a region's columns part, and which of them each phrase takes."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median

import numpy as np
from pdfplumber.utils.clustering import cluster_list

from extractors.model import Box
from extractors.tables.geometry import anchors, centre, middle, union, x_overlap, y_overlap
from extractors.tables.page import Word
from extractors.tables.phrases import Line, Phrase, is_more_than_a_space, join_phrases, phrase_of
from extractors.tables.region import Piece, Region, Strip, meet
from extractors.tables.settings import Settings
from extractors.tables.text_roles import is_figure, is_list_marker, is_quantity, is_value

#: The least gap between a cell that two rows share and the text of their own.
CLEAR_EM = 0.3


@dataclass(frozen=True, slots=True)
class Columns:
    #: From the region's left edge to its right.
    edges: list[float]
    #: The indices of the edges that are drawn, at least in part.
    ruled: frozenset[int]
    #: Where several phrases begin, are centred, and end.
    starts: list[float]
    centres: list[float]
    ends: list[float]

    def __len__(self) -> int:
        return len(self.edges) - 1

    def at(self, x: float) -> int:
        return bisect_right(self.edges, x, 1, len(self.edges) - 1) - 1

    def centre(self, col: int) -> float:
        return (self.edges[col] + self.edges[col + 1]) / 2


def find_columns(region: Region, settings: Settings) -> Columns:
    ruled = _ruled_edges(region, settings)
    edges = [region.box.x0]
    for left, right in pairwise([region.box.x0, *ruled, region.box.x1]):
        rows = [[p for p in line.phrases if left <= centre(p.box) < right] for line in region.lines]
        rows = _with_shared_cells([row for row in rows if row])
        gutters = _gutters(rows)
        if region.is_grid:
            stops = [left, *sorted(gutters), right]
            gutters = [
                x
                for x, *around in zip(stops[1:], stops, stops[2:], strict=False)
                if _parts_ruled_column(x, around, rows)
            ]
        else:
            gutters += _empty_gutters(rows, gutters)
        edges += [*sorted(gutters), right]
    boxes = [phrase.box for phrase in region.phrases]
    starts, centres, ends = map(_common, zip(*map(anchors, boxes), strict=True))
    return Columns(edges, frozenset(index for index, x in enumerate(edges) if x in ruled), starts, centres, ends)


def _common(positions: Sequence[float]) -> list[float]:
    return [x for x, count in Counter([round(x * 2) / 2 for x in positions]).items() if count > 2]


def _is_among(positions: list[float], *xs: float) -> bool:
    return all(any(abs(x - position) < 0.5 for position in positions) for x in xs)


def _ruled_edges(region: Region, settings: Settings) -> list[float]:
    """The vertical rules that have text on both sides, one for each gap in the text."""
    centres = sorted(centre(phrase.box) for phrase in region.phrases)
    length: dict[float, int] = {}
    for rule in region.rules.down:
        beside = [line for line in region.lines if rule.top < line.y < rule.bottom]
        cut = sum(p.box.x0 + p.size < rule.x0 < p.box.x1 - p.size for line in beside for p in line.phrases)
        if cut < len(beside) / 2 and centres[0] < rule.x0 < centres[-1]:
            length[rule.x0] = length.get(rule.x0, 0) + len(beside)
    by_gap: dict[int, list[float]] = {}
    for cluster in cluster_list(list(length), settings.join_pt):
        x = max(cluster, key=length.__getitem__)
        by_gap.setdefault(bisect_right(centres, x), []).append(x)
    return [max(rivals, key=length.__getitem__) for rivals in by_gap.values()]


def _with_shared_cells(lines: list[list[Phrase]]) -> list[list[Phrase]]:
    """A line that stands between two rows, where both are blank, is made part of each, to show the gaps beside it."""
    steps = [below[0].y - above[0].y for above, below in pairwise(lines) if _share_a_column(above, below)]
    pitch = median(steps) if steps else 0
    rows, at = list(lines), 1
    while at < len(rows) - 1:
        above, line, below = rows[at - 1 : at + 2]
        up, down, size = line[0].y - above[0].y, below[0].y - line[0].y, line[0].size
        if (
            abs(up - down) < 0.7 * size
            and up + down < (max(1.5 * pitch, 2 * size) if pitch else 3 * size)
            and _share_a_column(above, below)
            and not _share_a_column(line, above + below, CLEAR_EM * size)
        ):
            rows[at - 1 : at + 2] = (sorted(row + line, key=lambda phrase: phrase.box.x0) for row in (above, below))
        at += 1
    return rows


def _share_a_column(these: list[Phrase], those: list[Phrase], slack: float = 0) -> bool:
    return any(x_overlap(this.box, that.box) > -slack for this in these for that in those)


def _gutters(rows: list[list[Phrase]]) -> list[float]:
    """The fewest positions that part the phrases of each line, where more lines have a gap than run across."""
    gaps = np.array([(a.box.x1, b.box.x0) for row in rows for a, b in pairwise(row) if a.box.x1 < b.box.x0])
    if not len(gaps):
        return []
    spans = np.array([(phrase.box.x0, phrase.box.x1) for row in rows for phrase in row])
    stops = np.unique(spans)
    xs, widths = (stops[:-1] + stops[1:]) / 2, np.diff(stops)
    crossings = ((spans[:, :1] < xs) & (xs < spans[:, 1:])).sum(axis=0)
    open_at = (gaps[:, :1] < xs) & (xs < gaps[:, 1:])
    gutters: list[float] = []
    while True:
        support = open_at.sum(axis=0)
        score = np.where(support > crossings, support - 2.0 * crossings + widths / (widths.max() + 1), -np.inf)
        best = int(score.argmax())
        if score[best] == -np.inf:
            return gutters
        gutters.append(float(xs[best]))
        open_at = open_at[~open_at[:, best]]


def _empty_gutters(rows: list[list[Phrase]], known: list[float]) -> list[float]:
    """Clear channels between two columns of values that happen never to be filled in the same row."""
    found = []
    for left, right in pairwise([-np.inf, *sorted(known), np.inf]):
        phrases = sorted((p for row in rows for p in row if left < centre(p.box) < right), key=lambda p: p.box.x0)
        reach = -np.inf
        for index, phrase in enumerate(phrases):
            sides = phrases[:index], phrases[index:]
            if phrase.box.x0 - reach > 2 * phrase.size and all(sum(is_figure(p.text) for p in s) > 1 for s in sides):
                found.append((reach + phrase.box.x0) / 2)
            reach = max(reach, phrase.box.x1)
    return found


def _parts_ruled_column(x: float, around: Sequence[float], rows: list[list[Phrase]]) -> bool:
    """Between two rules, a gutter counts only where row after row has a value beside it, or two columns stand.

    `around` holds the edges before and after it.
    """
    pairs = [(a, b) for row in rows for a, b in pairwise(row) if a.box.x1 < x < b.box.x0]
    values = [(a, b) for a, b in pairs if is_value(b.text) and not is_list_marker(a.text) and a.text not in "<>"]
    if len(values) < 2 or len(values) >= 0.5 * len(rows):
        return len(values) >= 2
    # One column may have few cells, since each serves several rows. Lists of values in centred cells do not line up.
    sides = [
        [phrase for row in rows for phrase in row if start < centre(phrase.box) < stop and is_value(phrase.text)]
        for start, stop in ((around[0], x), (x, around[1]))
    ]
    return all(len(side) > 1 and _are_aligned(side) for side in sides) and any(
        sum(is_figure(phrase.text) for phrase in side) > len(side) / 2 for side in sides
    )


def _are_aligned(phrases: list[Phrase]) -> bool:
    return any(
        max(xs) - min(xs) < 0.35 * phrases[0].size for xs in zip(*(anchors(p.box) for p in phrases), strict=True)
    )


def sort_into_columns(line: Line, columns: Columns, region: Region) -> Strip:
    pieces: list[Piece] = []
    for phrase in (part for whole in line.phrases for part in _split_at_edges(whole, columns)):
        # Text may poke a little over an edge.
        slack = min(0.3 * phrase.size, (phrase.box.x1 - phrase.box.x0) / 2)
        cols = range(columns.at(phrase.box.x0 + slack), columns.at(phrase.box.x1 - slack) + 1)
        if pieces and meet(pieces[-1].cols, cols):
            cols = _yield_column(pieces[-1], phrase, cols, columns)
        piece = Piece([phrase], cols)
        if pieces and meet(pieces[-1].cols, cols):
            pieces[-1].absorb(piece)
            pieces[-1].phrases = [join_phrases(pieces[-1].phrases)]
        else:
            pieces.append(piece)
    if region.is_grid:
        _widen_to_rules(pieces, columns, region)
    return Strip(line, pieces)


def boxes_by_column(strips: Sequence[Strip], columns: Columns) -> list[list[Box]]:
    """For each column, the boxes of the pieces that lie in it alone."""
    boxes: list[list[Box]] = [[] for _ in range(len(columns))]
    for strip in strips:
        for piece in strip.pieces:
            if len(piece.cols) == 1:
                boxes[piece.cols.start].append(piece.box)
    return boxes


def _yield_column(before: Piece, phrase: Phrase, cols: range, columns: Columns) -> range:
    """Of two neighbours that reach into one column, the one with less in it gives it up, if it has another."""
    shared = cols.start
    mine, theirs = min(phrase.box.x1, columns.edges[shared + 1]) - phrase.box.x0, before.box.x1 - columns.edges[shared]
    if len(before.cols) > 1 and (theirs < mine or len(cols) == 1):
        before.cols = before.cols[:-1]
        return cols
    return cols[1:] or cols


def _split_at_edges(phrase: Phrase, columns: Columns) -> Sequence[Phrase]:
    """Cut a phrase where the cells of tight columns have run together."""
    if len(phrase.words) == 1 or phrase.turn or columns.at(phrase.box.x0) == columns.at(phrase.box.x1):
        return [phrase]
    by_column = [list(run) for _, run in groupby(phrase.words, key=lambda word: columns.at(centre(word.box)))]
    are_values = len(by_column) == len(phrase.words) > 2 and all(is_value(word.text) for word in phrase.words)
    if are_values or (len(by_column) > 1 and _line_up(by_column, columns)):
        return list(map(phrase_of, by_column))
    parts = [[phrase.words[0]]]
    gaps = [b.box.x0 - a.box.x1 for a, b in pairwise(phrase.words)]
    for gap, (before, word) in zip(gaps, pairwise(phrase.words), strict=True):
        edge = columns.edges[columns.at(centre(word.box))]
        at_edge = (
            before.box.x1 - 0.6 * phrase.size < edge < word.box.x0 + 0.6 * phrase.size and centre(before.box) < edge
        )
        wide = gap > 0.4 * phrase.size and (gap > 1.3 * min(gaps) or len(gaps) == 1)
        aligned = _is_among(columns.ends, before.box.x1, phrase.box.x1) or (
            _is_among(columns.starts, phrase.box.x0, word.box.x0) and (len(gaps) == 1 or gap > 1.1 * min(gaps))
        )
        if at_edge and (wide or aligned or all(is_quantity(w.text) for w in phrase.words)):
            parts.append([])
        parts[-1].append(word)
    return [phrase] if len(parts) == 1 else list(map(phrase_of, parts))


def _line_up(parts: list[list[Word]], columns: Columns) -> bool:
    """Whether each part stands as the text of its column does. Words with mere spaces between may do so by chance."""
    usual = columns.starts, columns.centres, columns.ends
    fits = [list(map(_is_among, usual, anchors(union(word.box for word in part)))) for part in parts]
    if all(is_more_than_a_space(left[-1], right[0]) for left, right in pairwise(parts)):
        return all(map(any, fits))
    return len(parts) > 2 and any(map(all, zip(*fits, strict=True)))


def _widen_to_rules(pieces: list[Piece], columns: Columns, region: Region) -> None:
    """A cell reaches across every ruled edge that is not drawn at its height."""

    def is_open(edge: int, y: float) -> bool:
        x = columns.edges[edge]
        return edge in columns.ruled and not region.rules.parts_columns(x - 4, x + 4, y)

    for index, piece in enumerate(pieces):
        y, start, stop = middle(piece.box), piece.cols.start, piece.cols.stop
        while is_open(start, y):
            start -= 1
        while is_open(stop, y):
            stop += 1
        others = pieces[max(index - 1, 0) : index] + pieces[index + 1 : index + 2]
        if range(start, stop) == piece.cols or any(meet(range(start, stop), other.cols) for other in others):
            continue
        # A heading of one line may stand between the two lines of its neighbour.
        beside = [p.box for p in region.phrases if y_overlap(p.box, piece.box) > 0 >= x_overlap(p.box, piece.box)]
        if not any(columns.at(centre(box)) in set(range(start, stop)) - set(piece.cols) for box in beside):
            piece.cols = range(start, stop)
