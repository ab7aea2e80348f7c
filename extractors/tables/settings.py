"""The tolerances of the table finder."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Settings:
    """Names that end in `_pt` are in points and those in `_em` in font sizes, so that they scale with the type."""

    #: Rulings this close together are one line.
    snap_pt: float = 1.5
    #: Rulings that stop this short of each other still meet.
    join_pt: float = 2.5
    #: A filled rectangle no thicker than this is a ruling.
    ruling_width_pt: float = 3.0
    #: Glyphs closer than this belong to one word.
    letter_gap_em: float = 0.13
    #: Words closer than this belong to one phrase.
    word_gap_em: float = 0.65
    #: Two figures closer than this may be the groups of one number.
    digit_gap_em: float = 0.42
    #: Text whose middles differ by less stands on one line.
    line_em: float = 0.3
    #: The most white space between two lines of a wrapped cell.
    leading_em: float = 0.55
    #: The most white space between two rows of a table.
    row_gap_em: float = 3.0
    #: How far a caption or a footnote may stand from its table.
    note_gap_em: float = 2.5
    #: The largest sub- or superscript, as a share of its base's size.
    script_ratio: float = 0.9
    #: A phrase with this many words reads as a sentence.
    prose_words: int = 5
    #: The least share of a table's positions that hold text. Charts and drawings have less.
    least_fill: float = 0.3


DEFAULTS = Settings()
