"""Which lines of a table are its header."""

from __future__ import annotations

from itertools import pairwise

from extractors.pdf.geometry import width, x_overlap
from extractors.pdf.region import Region, Strip
from extractors.pdf.wording import is_bracketed, is_quantity, is_value

MOST_HEADER_LINES = 12


def count_header_lines(strips: list[Strip], region: Region) -> int:
    ruled = [index + 1 for index, pair in enumerate(pairwise(strips)) if is_ruled_off(*pair, region)]
    named = next((index for index, strip in enumerate(strips) if len(strip.pieces) > 1), 0)
    data = next((index for index in range(len(strips)) if _is_data(index, strips)), None)
    stops = [stop for stop in ruled if named < stop <= MOST_HEADER_LINES]
    if stops and (data is None or stops[0] <= data):
        stop = stops[0]
        for below in stops[1:]:
            if (data is not None and below > data) or not _still_header(strips[:stop], strips[stop:below], strips[-1]):
                break
            stop = below
        return 0 if _is_key_value_list(strips, stop, ruled) else stop
    # A header of figures, such as sizes or years, shows by the only rule near the top.
    if stops and data is not None and stops[0] <= data + 2 and stops[0] + 1 not in ruled:
        lines_below = (ruled[ruled.index(stops[0]) + 1 :] or [len(strips)])[0] - stops[0]
        if sum(_is_data(index, strips) for index in range(stops[0])) == 1 and lines_below > 2:
            return stops[0]
    bold = next((index for index, strip in enumerate(strips) if not strip.line.bold), 0)
    stop = data if data is not None and data <= MOST_HEADER_LINES and _figures_follow(strips, data) else bold
    if stop > 1 and stop != bold and strips[0].cols == strips[1].cols == strips[stop].cols and not _is_units(strips[1]):
        stop = max(bold, 1) if all(strip.cols == strips[0].cols for strip in strips[:stop]) else stop
    # A section's heading belongs to the rows under it.
    while (
        stop > 1 and strips[stop - 1].cols == {0} and strips[stop - 1].line.box.top > strips[stop - 2].line.box.bottom
    ):
        stop -= 1
    return stop


def is_ruled_off(above: Strip, below: Strip, region: Region) -> bool:
    rules = region.rules.across_between(above.line.y, below.line.y)
    return sum(max(x_overlap(rule, region.box), 0) for rule in rules) > 0.9 * width(region.box)


def _is_data(index: int, strips: list[Strip]) -> bool:
    strip = strips[index]
    cells = [piece.text for piece in strip.pieces if piece.cols.start > 0]
    figures = [text for text in cells if is_quantity(text)]
    if not figures or len(figures) < len(cells) / 2 or any(len(piece.cols) > 1 for piece in strip.pieces[1:]):
        return False
    lower = strips[max(index + 1, len(strips) // 2) :]
    if strip.line.bold and index < 4 and lower and not any(other.line.bold for other in lower[:-1] or lower):
        return index > 0 and 0 in strip.cols and any(0 in other.cols for other in strips[:index])
    # Tolerances and standards in a header leave most columns blank.
    return (
        0 in strip.cols
        or len(strip.pieces) > 0.5 * max(len(other.pieces) for other in strips) < len(figures) + 1
        and index > 0
    )


def _figures_follow(strips: list[Strip], data: int) -> bool:
    rows = [strip for strip in strips[data:] if len(strip.pieces) > 1]
    return sum(any(is_value(piece.text) for piece in strip.pieces[1:]) for strip in rows) > 0.7 * len(rows)


def _is_units(strip: Strip) -> bool:
    cells = [piece.text for piece in strip.pieces if piece.cols.start > 0]
    return bool(cells) and all(is_bracketed(text) or (len(text) <= 6 and not text[0].isdigit()) for text in cells)


def _still_header(above: list[Strip], band: list[Strip], last: Strip) -> bool:
    if all(strip.cols == {0} or len(strip.pieces) == 1 and 0 in strip.cols for strip in band):
        return False
    if not any(0 in strip.cols for strip in band) or not any(0 in strip.cols for strip in above):
        return any(len(piece.cols) > 1 for strip in above for piece in strip.pieces) or all(
            not any(is_quantity(piece.text) for piece in strip.pieces) and 0 not in strip.cols for strip in band
        )
    named = {col for strip in above for piece in strip.pieces if len(piece.cols) == 1 for col in piece.cols}
    over_figures = sum(is_quantity(piece.text) for piece in last.pieces) > len(last.pieces) / 2
    return over_figures and (len(named) < 0.6 * len(last.pieces) or all(map(_is_units, band)))


def _is_key_value_list(strips: list[Strip], stop: int, ruled: list[int]) -> bool:
    """Two columns whose first row is set like all the others."""
    if max(len(strip.pieces) for strip in strips) > 2 or len(ruled) < 2 or strips[0].line.bold != strips[-1].line.bold:
        return False
    values = [strip.pieces[-1].text for strip in strips[stop:]]
    return is_value(strips[0].pieces[-1].text) or not all(map(is_value, values))
