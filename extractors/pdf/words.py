"""Glyphs to the words that a reader of the page sees."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from pdfplumber.utils.text import LIGATURES, WordExtractor

from extractors.model import Box
from extractors.pdf.glyphs import Glyph, Style
from extractors.pdf.graphics import Graphics
from extractors.pdf.subscripts import attach_scripts
from extractors.tables.geometry import centre, height, holds_centre, turn_box, x_overlap, y_overlap
from extractors.tables.page import Word
from extractors.tables.settings import Settings

EXPANDED = str.maketrans(LIGATURES)
SMALLEST_SIZE_PT = 1.5
#: Fake bold draws a glyph again within this share of the font size.
DOUBLE_EM = 0.1


def build_words(glyphs: dict[int, list[Glyph]], sheet: Box, graphics: Graphics, settings: Settings) -> list[Word]:
    extractor = WordExtractor(x_tolerance_ratio=settings.letter_gap_em, y_tolerance_ratio=0.05)
    words = []
    for turn, run in glyphs.items():
        size = (sheet.bottom, sheet.x1) if turn % 2 else (sheet.x1, sheet.bottom)
        upright = []
        for letters in extractor.iter_chars_to_words(_drawn_once(run), "ltr"):
            style: Style = max(letters[0]["style"], letters[-1]["style"], key=lambda style: style.size)
            box = Box(letters[0]["x0"], style.top, letters[-1]["x1"], style.top + style.size)
            if style.clip and min(x_overlap(box, style.clip), y_overlap(box, style.clip)) <= 0:
                continue
            shown = turn_box(box, turn, *size)
            if holds_centre(sheet, shown) and (not style.white or _has_backdrop(shown, graphics)):
                upright.append(Word(_text(letters), box, turn, style.bold))
        attached = attach_scripts(upright, settings)
        words += [word._replace(box=turn_box(word.box, turn, *size)) for word in attached] if turn else attached
    return _with_upright_symbols_turned(words)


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
        if style.hidden or style.slanted or style.size < SMALLEST_SIZE_PT:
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
