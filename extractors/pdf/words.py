"""Glyphs to the words that a reader of the page sees."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from statistics import median

from pdfplumber.utils.text import LIGATURES, WordExtractor

from extractors.model import Box
from extractors.pdf.glyphs import Glyph, Style
from extractors.pdf.graphics import Graphics
from extractors.pdf.slanted import slanted_headings
from extractors.pdf.subscripts import attach_scripts
from extractors.pdf.watermarks import look_of, watermark_looks
from extractors.tables.geometry import centre, height, holds_centre, middle, turn_box, x_overlap, y_overlap
from extractors.tables.page import UNMAPPED, Word
from extractors.tables.settings import Settings

EXPANDED = str.maketrans(LIGATURES)
SMALLEST_SIZE_PT = 1.5
#: Fake bold draws a glyph again within this share of the font size.
DOUBLE_EM = 0.1
#: Within a word, letters follow each other more evenly than this share of the font size.
SEAM_EM = 0.05


def build_words(glyphs: dict[int, list[Glyph]], sheet: Box, graphics: Graphics, settings: Settings) -> list[Word]:
    extractor = WordExtractor(x_tolerance_ratio=settings.letter_gap_em, y_tolerance_ratio=0.05)
    words, slanted = [], []
    for turn, run in glyphs.items():
        size = (sheet.bottom, sheet.x1) if turn % 2 else (sheet.x1, sheet.bottom)
        borders = [*graphics.rulings, *(shade.box for shade in graphics.shades)]
        uprights = _uprights(turn_box(box, -turn, sheet.x1, sheet.bottom) for box in borders)
        seen = [glyph for glyph in run if not glyph["style"].hidden and glyph["size"] >= SMALLEST_SIZE_PT]
        slanted += [glyph for glyph in seen if glyph["style"].slant]
        found, apart = [], _placed_apart(seen)
        for touching in extractor.iter_chars_to_words(_drawn_once(seen), "ltr"):
            for letters in _parted_by_rules(touching, uprights):
                style: Style = max(letters[0]["style"], letters[-1]["style"], key=lambda style: style.size)
                box = Box(letters[0]["x0"], style.top, letters[-1]["x1"], style.top + style.size)
                if clip := style.clip:
                    if min(x_overlap(box, clip), y_overlap(box, clip)) <= 0:
                        continue
                    if letters[0]["style"].clip == letters[-1]["style"].clip:
                        box = box._replace(x0=max(box.x0, clip.x0), x1=min(box.x1, clip.x1))
                shown = turn_box(box, turn, *size)
                if holds_centre(sheet, shown) and (not style.white or _has_backdrop(shown, graphics)):
                    found.append((_text(letters), box, style, id(letters[0]) in apart))
        watermarks = watermark_looks([word[:3] for word in found])
        upright = [
            Word(text, box, turn, style.bold, None, is_apart)
            for text, box, style, is_apart in found
            if look_of(style) not in watermarks
        ]
        attached = attach_scripts(upright, settings)
        words += [word._replace(box=turn_box(word.box, turn, *size)) for word in attached] if turn else attached
    return _with_upright_symbols_turned(words) + slanted_headings(slanted)


def without_withdrawn(words: list[Word], areas: list[Box]) -> list[Word]:
    """A figure that an annotation withdraws is made unreadable, so that it is reported and not loaded."""
    return [
        word._replace(text=re.sub(r"\d", UNMAPPED, word.text))
        if any(x_overlap(word.box, area) > 1 and area.top < middle(word.box) < area.bottom for area in areas)
        else word
        for word in words
    ]


def _placed_apart(glyphs: list[Glyph]) -> set[int]:
    """The glyphs that open a text with no space before it. None where the file's spaces are mere gaps."""
    opening, inner_spaces = set(), 0
    for before, glyph in pairwise(glyphs):
        if before["text"] == " ":
            inner_spaces += before["style"] is glyph["style"]
        elif before["style"] is not glyph["style"]:
            opening.add(id(glyph))
    return opening if inner_spaces else set()


def _uprights(boxes: Iterable[Box]) -> list[tuple[float, float, float]]:
    return sorted({(x, box.top, box.bottom) for box in boxes if box.bottom > box.top for x in (box.x0, box.x1)})


def _parted_by_rules(letters: list[Glyph], uprights: list[tuple[float, float, float]]) -> Iterator[list[Glyph]]:
    """The texts of two cells may touch at the rule between them. A word that merely runs over a rule stays whole."""
    first = bisect_left(uprights, (letters[0]["x0"] + 1,))
    last = bisect_left(uprights, (letters[-1]["x1"] - 1,), first)
    start, style = 0, letters[0]["style"]
    for x, top, bottom in uprights[first:last]:
        if top < style.top + style.size / 2 < bottom:
            near = [at for at in range(start + 1, len(letters)) if abs(letters[at]["x0"] - x) < 0.5 * style.size]
            if seams := [at for at in near if _is_seam(letters, at)]:
                seam = min(seams, key=lambda at: abs(letters[at]["x0"] - x))
                yield letters[start:seam]
                start = seam
    yield letters[start:]


def _is_seam(letters: list[Glyph], at: int) -> bool:
    """Whether the letter at this place was not set as the next of the one before it."""
    before, after = letters[at - 1 : at + 1]
    gaps = [b["x0"] - a["x1"] for a, b in pairwise(letters)]
    is_text_by_letter = len({letter["style"].address for letter in letters}) == len(letters)
    is_new_text = before["style"] is not after["style"] and not is_text_by_letter
    return is_new_text or abs(gaps[at - 1] - median(gaps)) > SEAM_EM * after["size"]


def _with_upright_symbols_turned(words: list[Word]) -> list[Word]:
    """Vertical writing leaves symbols such as ® upright, though they belong to the turned line."""
    turned = [word for word in words if word.turn % 2]
    for index, word in enumerate(words if turned else ()):
        if not word.turn and len(word.text) == 1 and not word.text.isalnum():
            reach = height(word.box) / 2
            hosts = (
                t for t in turned if t.box.x0 < centre(word.box) < t.box.x1 and y_overlap(t.box, word.box) > -reach
            )
            if host := next(hosts, None):
                words[index] = word._replace(turn=host.turn, box=word.box._replace(x0=host.box.x0, x1=host.box.x1))
    return words


def _text(letters: list[Glyph]) -> str:
    text = "".join([letter["text"] for letter in letters])
    if text.isascii():
        return text
    # PDFium hands over a character beyond the basic plane as its two UTF-16 halves.
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace").translate(EXPANDED)


def _drawn_once(glyphs: list[Glyph]) -> Iterator[Glyph]:
    seen: dict[tuple[str, int], list[Glyph]] = defaultdict(list)
    previous: Glyph | None = None
    for glyph in glyphs:
        style = glyph["style"]
        if style.slant:
            continue
        x0, top, reach = glyph["x0"], style.top, DOUBLE_EM * style.size
        # The letters of a ligature share one box, and are no doubles.
        in_ligature = previous and previous["x0"] == x0 and previous["style"] is style and glyph["text"].isalpha()
        twins = seen[glyph["text"], int(top // 8)]
        for twin in twins:
            if -reach < twin["x0"] - x0 < reach and abs(twin["style"].top - top) < reach and not in_ligature:
                break
        else:
            twins.append(glyph)
            if (top + reach) // 8 != (top - reach) // 8:
                seen[glyph["text"], int((top + reach) // 8 + (top - reach) // 8 - top // 8)].append(glyph)
            previous = glyph
            yield glyph


def _has_backdrop(box: Box, graphics: Graphics) -> bool:
    return any(y_overlap(box, backdrop) > 0 and x_overlap(box, backdrop) > 0 for backdrop in graphics.backdrops)
