"""The columns that a heading stands over, where no vertical rules tell.

`extents` holds the bounds of each column's text.
"""

from __future__ import annotations

from itertools import pairwise, product

from extractors.model import Box
from extractors.tables.geometry import anchors, centre, middle, union, width
from extractors.tables.region import Piece, Region, Strip, hull, meet
from extractors.tables.text_roles import is_qualifier

#: The most headings in a group that repeats, as the two of `min. max.` do.
MOST_IN_A_ROUND = 4


def ruled_span(piece: Piece, header: list[Piece], extents: list[Box], region: Region) -> range | None:
    """The columns over a short rule that underlines this heading and no other."""
    room = _room(piece, header)
    for rule in _rules_under(piece, header, region):
        covered = [col for col, extent in enumerate(extents) if rule.x0 < centre(extent) < rule.x1]
        if covered and covered[0] in room and covered[-1] in room and len(covered) < len(extents):
            return hull(range(covered[0], covered[-1] + 1), piece.cols)
    return None


def centred_span(piece: Piece, header: list[Piece], extents: list[Box], region: Region) -> range:
    """The widest run of columns that is centred under the heading and that no neighbour has a better claim to."""
    own, x, lower = extents[piece.cols.start], centre(piece.box), _lower(piece, header)
    under = next((other for other in lower if meet(other.cols, piece.cols)), None)
    if under is None:
        return piece.cols
    if (
        len(under.cols) > 1
        and abs(centre(under.box) - x) < 0.3 * piece.size
        and set(under.cols) <= set(_room(piece, header))
    ):
        piece.cols = hull(under.cols, piece.cols)
    offset = min(abs(a - b) for box in (own, under.box) for a, b in zip(anchors(piece.box), anchors(box), strict=True))
    is_aligned = len(piece.cols) == 1 and offset < 0.3 * piece.size
    if is_aligned and not _rules_under(piece, header, region) and not _heads_a_repeat(piece, lower):
        return piece.cols
    rivals = [centre(other.box) for other in _level(piece, header) if _is_between_columns(other, extents)]
    room, options = _room(piece, header), []
    for start in range(room.start, piece.cols.start + 1):
        for stop in range(piece.cols.stop, room.stop + 1):
            ends = centre(extents[start]), centre(extents[stop - 1])
            if not any(abs(rival - end) < 0.6 * abs(x - end) for rival in rivals for end in ends):
                options.append((_off_centre(piece, range(start, stop), extents), range(start, stop)))
    least = min((error for error, _ in options), default=0)
    return max((cols for error, cols in options if error <= least + 0.6 * piece.size), key=len, default=piece.cols)


def tiled_spans(upper: Strip, lower: Strip, extents: list[Box]) -> dict[Piece, range]:
    """Spans for a whole line of headings, where they share out the columns below and each is centred over its own."""
    headings = [piece for piece in upper.pieces if piece.cols.start]
    cols = sorted(lower.cols - {0})
    if len(headings) < 2 or not cols or len(cols) != cols[-1] - cols[0] + 1:
        return {}
    spans, start = {}, cols[0]
    for piece in headings:
        errors = {stop: _off_centre(piece, range(start, stop), extents) for stop in range(start + 2, cols[-1] + 2)}
        stop = min(errors, key=errors.__getitem__, default=0)
        if not errors or errors[stop] > piece.size or not start <= piece.cols.start < piece.cols.stop <= stop:
            return {}
        spans[piece], start = range(start, stop), stop
    return spans if start == cols[-1] + 1 else {}


def repeated_spans(upper: Strip, lower: Strip) -> dict[Piece, range]:
    """Where the headings below repeat, as `min. max. min. max.` does, each round has one heading above it."""
    below = [piece for piece in lower.pieces if piece.cols.start]
    options = []
    for start, period in product(range(len(below)), range(2, MOST_IN_A_ROUND + 1)):
        rounds = _rounds(below[start:], period)
        spans = [range(each[0].cols.start, each[-1].cols.stop) for each in rounds]
        above = [piece for piece in upper.pieces if any(meet(piece.cols, span) for span in spans)]
        are_distinct = len({piece.text for piece in above}) == len(above)
        if len(above) == len(rounds) > 1 and are_distinct and all(map(meet, (piece.cols for piece in above), spans)):
            boxes = [(piece.box, union(each.box for each in one)) for piece, one in zip(above, rounds, strict=True)]
            misfit = min(max(abs(anchors(a)[side] - anchors(b)[side]) for a, b in boxes) for side in (0, 1))
            options.append((-len(rounds), misfit, dict(zip(above, spans, strict=True))))
    found: dict[Piece, range] = {}
    for _, _, option in sorted(options, key=lambda option: option[:2]):
        if not any(meet(span, taken) for span in option.values() for taken in found.values()):
            found |= option
    return found


def _rounds(pieces: list[Piece], period: int) -> list[list[Piece]]:
    texts, rounds = [piece.text for piece in pieces[:period]], list[list[Piece]]()
    while len(set(texts)) == period and [piece.text for piece in pieces[:period]] == texts:
        joined = [*(rounds[-1][-1:] if rounds else ()), *pieces[:period]]
        if any(a.cols.stop != b.cols.start for a, b in pairwise(joined)):
            break
        rounds.append(pieces[:period])
        pieces = pieces[period:]
    return rounds


def _off_centre(piece: Piece, cols: range, extents: list[Box]) -> float:
    first, last, x = extents[cols[0]], extents[cols[-1]], centre(piece.box)
    return min(abs((first.x0 + last.x1) / 2 - x), abs((centre(first) + centre(last)) / 2 - x))


def flush_left_span(cell: Piece, cells: list[Piece], count: int, region: Region) -> range:
    """In a table set flush left, a heading runs on to the next one where weight or a rule sets it above the rest,
    or where the columns between have only a unit or the like."""
    under = [other for other in _lower(cell, cells) if meet(other.cols, cell.cols)]
    if not under or cell.cols.start == 0:
        return cell.cols
    stands_out = cell.phrases[0].bold and not under[0].phrases[0].bold
    is_ruled_off = any(width(rule) > 0.9 * width(region.box) for rule in _rules_under(cell, cells, region))
    # Closely set lines overlap a little.
    floor = cell.box.bottom - 0.2 * cell.size
    taken = {col for other in cells if other is not cell and other.box.top < floor for col in other.cols}
    cols = range(cell.cols.start, min((col for col in taken if col >= cell.cols.stop), default=count))
    beside = [other for other in _lower(cell, cells) if other.cols.start in cols and other not in under]
    lack_a_name = bool(beside) and all(is_qualifier(other.text) for other in beside)
    return cols if stands_out or is_ruled_off or lack_a_name else cell.cols


def _level(piece: Piece, header: list[Piece]) -> list[Piece]:
    return [p for p in header if p is not piece and abs(middle(p.box) - middle(piece.box)) < 0.8 * piece.size]


def _lower(piece: Piece, header: list[Piece]) -> list[Piece]:
    return [other for other in header if other.box.top >= piece.box.bottom - 0.2 * piece.size]


def _room(piece: Piece, header: list[Piece]) -> range:
    """The columns around a heading that have one of their own further down, and none beside it."""
    beside = {col for other in _level(piece, header) for col in other.cols}
    free = {col for other in _lower(piece, header) for col in other.cols} - beside - {0}
    start, stop = piece.cols.start, piece.cols.stop
    while start - 1 in free:
        start -= 1
    while stop in free:
        stop += 1
    return range(start, stop)


def _rules_under(piece: Piece, header: list[Piece], region: Region) -> list[Box]:
    floor = min((middle(p.box) for p in _lower(piece, header) if meet(p.cols, piece.cols)), default=piece.box.top)
    rules = region.rules.across_between(piece.box.bottom - piece.size / 2, floor)
    return [rule for rule in rules if rule.x0 < centre(piece.box) < rule.x1]


def _heads_a_repeat(piece: Piece, lower: list[Piece]) -> bool:
    """Whether the three headings around this one's column stand again beside them, as those of groups do."""
    names = {other.cols.start: other.text for other in reversed(lower)}
    left, own, right = ([names.get(piece.cols.start + shift + step) for step in (-1, 0, 1)] for shift in (-3, 0, 3))
    return len(set(own) - {None}) == len(own) and own in (left, right)


def _is_between_columns(piece: Piece, extents: list[Box]) -> bool:
    return len(piece.cols) > 1 or abs(centre(piece.box) - centre(extents[piece.cols.start])) > 0.3 * piece.size
