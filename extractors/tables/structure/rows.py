"""A table's body lines to its rows: which lines are rows, which are wrapped text, and which values rows share."""

from __future__ import annotations

from itertools import pairwise
from statistics import median

from extractors.tables.geometry import union, x_overlap
from extractors.tables.region import Piece, Region, Strip, meet
from extractors.tables.settings import Settings
from extractors.tables.structure.columns import Columns
from extractors.tables.structure.shared_values import share_centred_values, span_ruled_cells
from extractors.tables.text_roles import is_bracketed, is_figure, is_value, runs_on

Row = list[Strip]
#: The lines of one cell stand at most this far apart, as a share of the distance between rows.
TIGHTER = 0.87


def body_cells(
    strips: list[Strip], first_row: int, columns: Columns, region: Region, settings: Settings
) -> list[Piece]:
    floating = _floating(strips, columns, region)
    bands = _bands([strip for strip in strips if strip not in floating], columns, region)
    # With a rule under nearly every row, lines between two rules are wrapped text unless their values say otherwise.
    row_ruled = (len(bands) > 2 or (region.is_grid and len(bands) > 1)) and sum(map(_stacks_values, bands)) <= len(
        bands
    ) / 2
    pitches = sorted(b.line.y - a.line.y for band in bands for a, b in pairwise(band))
    rows: list[Row] = []
    for band in bands:
        if (
            (row_ruled or (len(band) < 4 and len(bands) > 1))
            and not _stacks_values(band)
            and not _is_list(band, columns)
        ):
            rows += _paragraph_rows(band)
        else:
            rows += _split_band(band, floating, pitches, columns, settings)
    cells = [cell for index, row in enumerate(rows) for cell in _row_cells(row, first_row + index)]
    boxes = {first_row + index: union([strip.line.box for strip in row]) for index, row in enumerate(rows)}
    cells = share_centred_values(cells, [piece for strip in floating for piece in strip.pieces], boxes, columns, region)
    return span_ruled_cells(cells, boxes, columns, region)


def _is_ruled_between(above: Strip, below: Strip, columns: Columns, region: Region) -> bool:
    """Whether a rule parts two lines in at least one whole column. An underline does not."""
    for rule in region.rules.across_between(above.line.y, below.line.y):
        underlines = any(abs(rule.x0 - p.box.x0) < 2 and abs(rule.x1 - p.box.x1) < 2 for p in above.pieces)
        covers = any(
            rule.x0 < x0 + (x1 - x0) / 8 and x1 - (x1 - x0) / 8 < rule.x1 for x0, x1 in pairwise(columns.edges)
        )
        # A shade behind one column's label may end while the other columns' sentences go on.
        beside = [(a, b) for a in above.pieces for b in below.pieces if a.cols == b.cols and x_overlap(rule, b.box) < 0]
        passes_by = len(beside) == len(below.pieces) and all(runs_on(a.text, b.text) for a, b in beside)
        if covers and not underlines and not (passes_by and not any(is_value(b.text) for _, b in beside)):
            return True
    return False


def _bands(strips: list[Strip], columns: Columns, region: Region) -> list[list[Strip]]:
    bands = [strips[:1]]
    for above, below in pairwise(strips):
        if _is_ruled_between(above, below, columns, region):
            bands.append([])
        bands[-1].append(below)
    return bands


def _floating(strips: list[Strip], columns: Columns, region: Region) -> list[Strip]:
    """Lines that stand between two rows, in columns that those leave blank."""
    pitch = median([b.line.y - a.line.y for a, b in pairwise(strips) if a.cols & b.cols] or [0])
    found: list[Strip] = []
    for index in range(1, len(strips) - 1):
        strip = strips[index]
        above = next(other for other in reversed(strips[:index]) if other not in found)
        below = next((s for s in strips[index + 1 : index + 3] if s.cols & above.cols), strips[index + 1])
        if strip.cols & (above.cols | below.cols) or not above.cols & below.cols:
            continue
        up, down = strip.line.y - above.line.y, below.line.y - strip.line.y
        is_between = up + down < max(1.5 * pitch, 2 * strip.line.size) or (
            not pitch and up + down < 3 * strip.line.size
        )
        on_rule = any(
            abs(rule.top - strip.line.y) < 0.5 * strip.line.size
            for rule in region.rules.across_between(above.line.y, below.line.y)
        )
        if on_rule or (is_between and not _is_ruled_between(above, below, columns, region)):
            found.append(strip)
    # Two lines of values with only a label's line between them are rows themselves, beside a label of more lines.
    stacked = [
        strip
        for upper, label, lower in zip(strips, strips[1:], strips[2:], strict=False)
        if upper in found and lower in found and label.cols == {0} and _stacks_values([upper, lower])
        if not _is_ruled_between(upper, lower, columns, region)
        for strip in (upper, lower)
    ]
    return [strip for strip in found if strip not in stacked]


def _value_pairs(row: Row, strip: Strip) -> list[tuple[Piece, Piece]]:
    """Values of a line that stand under values of the row so far: one cell does not hold two."""
    values = {piece.cols.start: piece for above in row for piece in above.pieces if is_value(piece.text)}
    return [
        (above, piece)
        for piece in strip.pieces
        if (above := values.get(piece.cols.start))
        and is_value(piece.text)
        and (not is_bracketed(piece.text) or is_bracketed(above.text))
        and (len(above.text) < 3 or above.text[-1] not in ",-–/×x~")
    ]


def _stacks_values(band: list[Strip]) -> bool:
    for index, strip in enumerate(band[1:], 1):
        pairs = _value_pairs(band[:index], strip)
        labelled = 0 in strip.cols and any(0 in above.cols for above in band[:index])
        if len(pairs) > 1 and (labelled or len(pairs) >= len(strip.pieces) / 2):
            return True
        if any(is_figure(a.text) and is_figure(b.text) for a, b in pairs) and (labelled or len(strip.pieces) > 1):
            return True
    return False


def _paragraph_rows(band: list[Strip]) -> list[Row]:
    """Wrapped text is one row, but for where a blank line runs right across it and a new label follows."""
    rows = [band[:1]]
    for above, strip in pairwise(band):
        is_set_apart = strip.line.box.top - above.line.box.bottom > 0.8 * strip.line.size
        has_label = 0 in strip.cols and len(strip.pieces) > 1 and any(0 in earlier.cols for earlier in rows[-1])
        if is_set_apart and has_label and not runs_on(above.pieces[0].text, strip.pieces[0].text):
            rows.append([])
        rows[-1].append(strip)
    return rows


def _is_list(band: list[Strip], columns: Columns) -> bool:
    """Three or more full lines that each begin afresh."""
    if len(band) < 3 or any(len(strip.pieces) < max(2, len(columns) - 1) for strip in band):
        return False
    return not any(
        runs_on(a.text, b.text)
        for above, below in pairwise(band)
        for a, b in zip(above.pieces, below.pieces, strict=False)
    )


def _split_band(
    band: list[Strip], floating: list[Strip], pitches: list[float], columns: Columns, settings: Settings
) -> list[Row]:
    rows, opens = [band[:1]], False
    for at, (above, strip) in enumerate(pairwise(band), 2):
        straddled = any(above.line.y < other.line.y < strip.line.y for other in floating)
        follows, opens = opens, 0 not in strip.cols and _opens_next_row(above, strip, band[at : at + 1] + floating)
        if opens:
            rows.append([strip])
        elif (follows and not _value_pairs(rows[-1], strip)) or _wraps(
            rows[-1], strip, straddled, pitches, columns, settings
        ):
            rows[-1].append(strip)
        elif _label_opens_next_row(rows[-1], strip):
            rows.append([rows[-1].pop(), strip])
        else:
            rows.append([strip])
    return rows


def _opens_next_row(above: Strip, strip: Strip, others: list[Strip]) -> bool:
    """Whether a line holds the first lines of a few tall cells, being closer to the full row below than to the last."""
    # A heading over several columns is as close to the headings under it.
    if len(strip.cols) > len(strip.pieces):
        return False
    y = strip.line.y
    below = min((other for other in others if other.line.y > y), key=lambda other: other.line.y, default=None)
    if not below or 0 not in below.cols or len(below.pieces) <= 2 * len(strip.pieces):
        return False
    up = y - max([above.line.y, *(other.line.y for other in others if other.line.y < y)])
    return below.line.y - y < min(TIGHTER * up, 1.4 * strip.line.size)


def _label_opens_next_row(row: Row, strip: Strip) -> bool:
    """Whether a row's last line begins a new label, half a line above the values that have none."""
    *earlier, last = row
    labels = [line.pieces[0] for line in earlier if 0 in line.cols]
    if not labels or last.cols != {0} or 0 in strip.cols or strip.line.y - last.line.y > 0.75 * strip.line.size:
        return False
    return not runs_on(labels[-1].text, last.pieces[0].text)


def _wraps(row: Row, strip: Strip, straddled: bool, pitches: list[float], columns: Columns, settings: Settings) -> bool:
    """Whether a line with no rule above it goes on with the row so far."""
    above = row[-1]
    pitch, size = strip.line.y - above.line.y, strip.line.size
    if _value_pairs(row, strip):
        return False
    if pitch < 0.75 * size or (straddled and len(strip.pieces) <= len(columns) / 2):
        return True
    if pitch > (1 + settings.leading_em) * size:
        return False
    filled = {col for earlier in row for col in earlier.cols}
    tighter = pitch < TIGHTER * pitches[len(pitches) * 3 // 4]
    pairs = [(a, b) for b in strip.pieces for a in above.pieces if meet(a.cols, b.cols)]
    if _finishes_a_label(row, strip):
        return True
    if 0 not in strip.cols:
        if filled == {0}:
            return True
        return not any(is_figure(b.text) and not is_bracketed(b.text) for _, b in pairs) and strip.cols <= filled
    if not pairs or (above.line.bold != strip.line.bold and len(above.pieces) == len(strip.pieces)):
        return False
    label, rest = pairs[0]
    reads_on = runs_on(label.text, rest.text)
    if filled == {0}:
        # A label's first line is too full for the next word; a section's heading is not.
        room = columns.edges[label.cols.stop] - label.box.x1
        is_full = room < rest.phrases[0].words[0].box.x1 - rest.box.x0 + 2 * size
        same_style = label.phrases[0].bold == rest.phrases[0].bold
        return same_style and not label.text.endswith(":") and (reads_on or (tighter and is_full))
    if strip.cols == {0}:
        return reads_on or (tighter and label.phrases[0].bold == rest.phrases[0].bold)
    if any(is_value(piece.text) for piece in strip.pieces):
        return False
    return (tighter and strip.cols <= filled) or (
        len(strip.cols) < len(filled) and all(runs_on(a.text, b.text) for a, b in pairs)
    )


def _finishes_a_label(row: Row, strip: Strip) -> bool:
    """Whether a line shares one column with the row, and there goes on in lower case with its sentence."""
    pairs = [(a, b) for b in strip.pieces for above in row for a in above.pieces if meet(a.cols, b.cols)]
    if len({b for _, b in pairs}) != 1 or not (pairs[0][0].text[0].isupper() and pairs[0][1].text[0].islower()):
        return False
    has_values = [any(is_value(p.text) for line in lines for p in line.pieces) for lines in (row, [strip])]
    return not all(has_values) and not pairs[-1][0].text.endswith(":") and row[-1].line.bold == strip.line.bold


def _row_cells(row: Row, index: int) -> list[Piece]:
    cells: list[Piece] = []
    for strip in row:
        for piece in strip.pieces:
            piece.rows = range(index, index + 1)
            met = [cell for cell in cells if meet(cell.cols, piece.cols)]
            for other in [*met[1:], piece] if met else ():
                met[0].absorb(other)
            cells = [cell for cell in cells if cell not in met[1:]] if met else [*cells, piece]
    return cells
