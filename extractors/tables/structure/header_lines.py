"""Which lines of a table are its header."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from extractors.tables.geometry import height, holds_centre, width, x_overlap
from extractors.tables.page import Shade
from extractors.tables.region import Region, Strip
from extractors.tables.text_roles import counts_upward, is_bracketed, is_quantity, is_value

MOST_HEADER_LINES = 12
#: The most lines that the heading over a column of codes may have.
MOST_NAME_LINES = 3
LONGEST_UNIT = 6


def count_header_lines(strips: list[Strip], region: Region, shades: Sequence[Shade]) -> int:
    """The rule under the header tells best, then the first row of figures, then the header's type and colour."""
    ruled = [index + 1 for index, (a, b) in enumerate(pairwise(strips)) if _is_ruled_off(a, b, region)]
    styled = _styled_lines(strips, region, shades)
    data = next((index for index in range(len(strips)) if _is_data(index, strips, styled)), None)
    # A title in the table's frame names no columns.
    titles = next((i for i in range(len(strips)) if len({p.cols for s in strips[: i + 1] for p in s.pieces}) > 1), 0)
    stops = [stop for stop in ruled if titles < stop <= MOST_HEADER_LINES]
    if stops and (data is None or stops[0] <= data):
        stop = stops[0]
        # The last line may be no more than the end of a wrapped cell.
        last = max(reversed(strips[-3:]), key=lambda strip: len(strip.pieces))
        for below in stops[1:]:
            if (data is not None and below > data) or not _still_header(strips[:stop], strips[stop:below], last):
                break
            stop = below
        return titles if not styled and len(ruled) > 1 and _is_key_value_list(strips[titles:]) else stop
    # A header of figures, such as sizes or years, shows by the only rule near the top.
    if stops and data is not None and stops[0] <= data + 2:
        lines_below = next((stop for stop in ruled if stop > stops[0]), len(strips)) - stops[0]
        if sum(_is_data(index, strips, styled) for index in range(stops[0])) == 1 and lines_below > 2:
            return stops[0]
    return _unruled_header(strips, data, styled)


def _unruled_header(strips: list[Strip], data: int | None, styled: int) -> int:
    if data is None or data > MOST_HEADER_LINES or not _figures_follow(strips[data:]):
        are_codes = [is_value(strip.pieces[0].text) for strip in strips]
        above_codes = are_codes.count(False)
        names_codes = above_codes <= MOST_NAME_LINES and len(strips) > 2 * above_codes and all(are_codes[above_codes:])
        lacks_stub = 0 not in strips[0].cols and all(0 in strip.cols for strip in strips[1:3])
        return styled or above_codes * names_codes or int(lacks_stub)
    if not styled and _is_key_value_list(strips):
        return 0
    # Rows of words may come before the first row of figures.
    for index in range(max(styled, 1), data):
        if strips[index - 1].cols == strips[index].cols == strips[data].cols and not _is_units(strips[index]):
            gap, pitch = (strips[i].line.y - strips[i - 1].line.y for i in (index, data))
            if index == styled or gap > 0.9 * pitch:
                return index
    # A section's heading belongs to the rows under it.
    while (
        data > 1 and strips[data - 1].cols == {0} and strips[data - 1].line.box.top > strips[data - 2].line.box.bottom
    ):
        data -= 1
    return data


def _is_ruled_off(above: Strip, below: Strip, region: Region) -> bool:
    rules = region.rules.across_between(above.line.y, below.line.y)
    # The rule may break off between the columns, however far apart they stand.
    underlined = [p for p in above.pieces if any(x_overlap(rule, p.box) > 0.9 * width(p.box) for rule in rules)]
    if not region.is_grid and len(underlined) == len(above.cols) > 1 and above.cols >= below.cols | {0}:
        return True
    covered = sum(max(x_overlap(rule, region.box), 0) for rule in rules) / width(region.box)
    from_the_left = any(rule.x0 <= below.line.box.x0 and rule.x1 >= above.line.box.x1 for rule in rules)
    return covered > 0.9 or (covered > 0.6 and from_the_left and 0 in below.cols and not region.is_grid)


def _styled_lines(strips: list[Strip], region: Region, shades: Sequence[Shade]) -> int:
    """How many leading lines are bold, or stand on a colour, unlike the rest."""
    bold = next((index for index, strip in enumerate(strips) if not strip.line.bold), 0)
    behind = sorted((s for s in shades if x_overlap(s.box, region.box) > 0), key=lambda shade: height(shade.box))
    colours = [
        next((shade.colour for shade in behind if holds_centre(shade.box, strip.pieces[-1].box)), None)
        for strip in strips[: 2 * MOST_HEADER_LINES]
    ]
    tinted = next((index for index, colour in enumerate(colours) if colour != colours[0]), 0)
    is_own_colour = colours[0] is not None and colours[0] not in colours[tinted:] and len(strips) - tinted > 1
    return min(bold or tinted * is_own_colour, MOST_HEADER_LINES)


def _is_data(index: int, strips: list[Strip], styled: int) -> bool:
    strip = strips[index]
    cells = [piece for piece in strip.pieces if piece.cols.start > 0]
    # Tolerances are a header's remarks, unless the table is one of tolerances.
    sign = "±" if "±" in strips[-1].line.text and index else ""
    figures = [piece for piece in cells if is_quantity(piece.text.lstrip(sign))]
    if not sign and any(piece.text.startswith("±") for piece in cells):
        figures = [piece for piece in figures if piece.text[0] not in "+-−–"]
    if not figures or len(figures) < len(cells) / 2 or any(len(piece.cols) > 1 for piece in cells[:-1]):
        return False
    if index == 0 and not is_value(strip.pieces[0].text) and _is_scale(strip) and not _is_scale(strips[1]):
        return False
    has_stub_above = any(0 in other.cols for other in strips[:index])
    if index < styled:
        return 0 in strip.cols and has_stub_above
    if 0 in strip.cols:
        return True
    # With no label of its own, a line of figures may be sizes under a wide heading, or a header's remarks.
    under_heading = index > 0 and any(len(piece.cols) > 1 for piece in strips[index - 1].pieces)
    return index > 0 and not under_heading and len(figures) >= max(len(other.pieces) for other in strips) / 2


def _is_scale(strip: Strip) -> bool:
    return counts_upward([piece.text for piece in strip.pieces[1:]])


def _figures_follow(strips: list[Strip]) -> bool:
    rows = [strip for strip in strips if len(strip.pieces) > 1]
    return sum(any(is_value(piece.text) for piece in strip.pieces[1:]) for strip in rows) > 0.7 * len(rows)


def _is_units(strip: Strip) -> bool:
    cells = [piece.text for piece in strip.pieces if piece.cols.start > 0]
    return bool(cells) and all(
        is_bracketed(text) or (len(text) <= LONGEST_UNIT and not any(map(str.isdecimal, text))) for text in cells
    )


def _still_header(above: list[Strip], band: list[Strip], last: Strip) -> bool:
    """Whether the lines between the next two rules go on naming the columns."""
    if all(len(strip.pieces) == 1 and 0 in strip.cols for strip in band):
        return False
    named = {piece.cols.start for strip in above for piece in strip.pieces if len(piece.cols) == 1}
    unnamed = {piece.cols.start for piece in last.pieces[1:] if is_value(piece.text) or piece.cols.start > 1} - named
    if not any(0 in strip.cols for strip in band):
        return bool(unnamed) or not any(is_quantity(p.text) for strip in band for p in strip.pieces)
    if sum(is_quantity(piece.text) for piece in last.pieces) < len(last.pieces) / 2:
        return len(unnamed) > len(last.cols) / 2
    return bool(unnamed) or all(map(_is_units, band))


def _is_key_value_list(strips: list[Strip]) -> bool:
    """Two columns whose first row is of a kind with the others."""
    if max(len(strip.pieces) for strip in strips) > 2 or len(strips[0].pieces) < 2 or _is_units(strips[0]):
        return False
    first, *values = (strip.pieces[-1].text for strip in strips)
    is_symbol = (len(first) <= LONGEST_UNIT or is_bracketed(first.split()[-1])) and not is_quantity(first)
    return (is_value(first) and not is_symbol) or sum(map(is_value, values)) < 0.75 * len(values)
