"""What a word says, given several readings of it and the shapes of its ink. A figure in doubt is made unreadable."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from extractors.model import Box
from extractors.ocr.recogniser import CASELESS, Letter
from extractors.ocr.tokens import CAP_HEIGHT, X_HEIGHT, Token, Type
from extractors.pdf.geometry import height, width
from extractors.pdf.glyphs import UNMAPPED
from extractors.pdf.scripts import RAISED

#: The confidence of a word on which the readings differ, at most.
DISPUTED = 0.5
#: A figure is not loaded where its weakest character is less sure than this in most readings.
LEAST_FIGURE_CONFIDENCE = 0.8
LONGEST_SYMBOL = 3

_FIGURE = re.compile(r"[(\[±+-]?[.,]?[0-9][0-9.,]*[)\]*]*")
_ONE_SHAPE = str.maketrans("I|×", "llx")


class Verdict(NamedTuple):
    text: str
    confidence: float


def is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def unreadable(text: str) -> Verdict:
    """No digit is left that could be taken for a smaller number."""
    return Verdict(re.sub("[0-9]", UNMAPPED, text) if re.search("[0-9]", text) else UNMAPPED, 0.0)


def judge(token: Token, readings: Sequence[Sequence[Letter]], face: Type) -> Verdict:
    texts = [_spelled(token, reading, face) for reading in readings]
    keys = [_key(text) for text in texts]
    key, votes = Counter(keys).most_common(1)[0]
    agreeing = [index for index, each in enumerate(keys) if each == key]
    weakest = [min((letter.probability for letter in readings[index]), default=0.0) for index in agreeing]
    best = agreeing[weakest.index(max(weakest))]
    text, confidence = texts[best], sorted(weakest)[(len(weakest) - 1) // 2]
    if not text:
        return unreadable(text)
    if is_figure(text) and (confidence < LEAST_FIGURE_CONFIDENCE or not _fits_ink(token, readings[best], face)):
        return unreadable(text)
    if votes == len(readings):
        return Verdict(text, confidence)
    numbers = {tuple(re.findall(r"[.,]?[0-9]+", each)) for each in keys}
    if is_figure(text) or len(numbers) > 1 or (votes == 1 and len(text) <= LONGEST_SYMBOL):
        return unreadable(text)
    return Verdict(text, min(confidence, DISPUTED))


def _key(text: str) -> str:
    """Readings that differ only in what the ink cannot show have one key."""
    key = text.translate(_ONE_SHAPE)
    # Within a symbol or a code, O and 0 are one, and so are a leading l and 1. In a bare figure they are not.
    return key[:1] + key[1:].lower().replace("o", "0") if key[:1].isalpha() else key


def _spelled(token: Token, reading: Sequence[Letter], face: Type) -> str:
    """The reading, with scripts raised and the case of a symbol taken from its height."""
    text = ""
    for index, (letter, shape) in enumerate(zip(reading, token.shapes_of(reading), strict=True)):
        character = letter.text
        if (character.isalnum() or character in "()") and _is_raised(shape, face):
            character = character.translate(RAISED)
        elif (
            not index
            and character.lower() in CASELESS
            and len(reading) <= LONGEST_SYMBOL
            and _is_one_letter(shape, face)
        ):
            is_capital = face.baseline - shape.top > (CAP_HEIGHT + X_HEIGHT) / 2 * face.size
            character = character.upper() if is_capital else character.lower()
        text += character
    return text


def _is_one_letter(shape: Box, face: Type) -> bool:
    return width(shape) < face.size and abs(shape.bottom - face.baseline) < 0.1 * face.size


def _is_raised(shape: Box, face: Type) -> bool:
    return face.baseline - shape.bottom > 0.17 * face.size and face.baseline - shape.top > 0.65 * face.size


def _fits_ink(token: Token, reading: Sequence[Letter], face: Type) -> bool:
    """Whether the ink has the digits and points that were read, and no others."""
    text = "".join(letter.text for letter in reading)
    points = [
        box for box in token.shapes if height(box) < 0.45 * face.size and box.top > face.baseline - 0.25 * face.size
    ]
    tall = [box for box in token.shapes if height(box) >= 0.45 * face.size]
    marks = re.findall("[.,]", text)
    if len(points) > len(marks) or len(tall) > len(re.sub("[.,-]", "", text)):
        return False
    if len(points) == len(marks) and re.search("[.,][0-9]{3}", text):
        # Only its tail tells a thousand from one.
        floor = min(box.bottom for box in tall or token.shapes)
        if [box.bottom - floor > 0.075 * face.size for box in points] != [mark == "," for mark in marks]:
            return False
    digits = [
        box for letter, box in zip(text, token.shapes_of(reading), strict=True) if letter.isdigit() and box in tall
    ]
    has_script = any(_is_raised(box, face) for box in token.shapes if height(box) > 0.25 * face.size)
    is_even = not digits or min(map(height, digits)) > 0.72 * max(map(height, digits))
    has_room = width(token.box) < (0.72 * len(text) - 0.3 * len(marks) + 0.1) * face.size
    return is_even and has_room and (not has_script or "*" in text)
