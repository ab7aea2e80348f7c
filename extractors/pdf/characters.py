"""From the code that PDFium gives for a glyph to the character that a reader sees."""

from __future__ import annotations

from extractors.tables.page import UNMAPPED

#: PDFium's marks for a hyphen at the end of a line, and the soft hyphen, which is only in a PDF where it is drawn.
_HYPHENS = {0x02, 0xFFFE, 0xAD}
#: Windows puts a symbol font's codes here, in the private-use area.
_SYMBOL_PAGE = 0xF000
#: The Symbol font's codes, but for the pieces of large brackets.
_SYMBOL = {
    code: sign
    for start, signs in (
        (0x20, " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼"),
        (0xA0, "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…"),
        (0xC4, "⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑"),
    )
    for code, sign in enumerate(signs, start)
}
#: Characters that the font has, or that stand for one that it has. Any other is a code passed off as a letter.
_IN_SYMBOL = {*_SYMBOL.values(), *"-*~µ·Øø\xa0\xad"}


def character(code: int, is_symbol_font: bool) -> str:
    """In the Symbol font, `m` is drawn as μ: `6 μm` must not be read as `6 mm`."""
    if is_symbol_font and (code - _SYMBOL_PAGE in _SYMBOL or (code in _SYMBOL and chr(code) not in _IN_SYMBOL)):
        return _SYMBOL[code & 0xFF]
    if 0x20 <= code < 0x7F:
        return chr(code)
    if code in _HYPHENS:
        return "-"
    if code in (0x09, 0x0A, 0x0D, 0x200B, 0xFEFF):
        return " "
    # Controls and private-use codes say nothing of what was drawn.
    if code < 0xA0 or 0xE000 <= code <= 0xF8FF or code > 0x10FFFF:
        return UNMAPPED
    return chr(code)
