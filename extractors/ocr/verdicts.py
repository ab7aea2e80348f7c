"""What a word says, given several readings of it and the shapes of its ink. A figure in doubt is made unreadable."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from math import inf
from statistics import median, median_low
from typing import NamedTuple
from unicodedata import normalize

import numpy as np

from extractors.marks import RAISED
from extractors.model import Box
from extractors.ocr.ink import window
from extractors.ocr.recogniser import CASELESS, Letter
from extractors.ocr.tokens import CAP_HEIGHT, X_HEIGHT, Token, Type
from extractors.tables.geometry import height, width
from extractors.tables.page import UNMAPPED

#: The confidence of a word on which the readings differ, at most.
DISPUTED = 0.5
#: Digits are unreadable where the weakest is less sure than this in most readings: in a figure, and in a code.
LEAST_FIGURE_CONFIDENCE, LEAST_CODE_CONFIDENCE = 0.8, 0.7
#: In font sizes: a comma reaches at least the first below the line, and a point at most the second.
LEAST_COMMA_DROP, MOST_POINT_DROP = 0.045, 0.065
#: In font sizes. A speck between two digits that stand closer than the second is no point.
LEAST_DIGIT_HEIGHT, LEAST_POINT_ROOM = 0.45, 0.2
#: In font sizes. A gap this wide between blurred digits may have held a point. A 1 leaves more room of its own.
BLURRED_POINT_ROOM, ROOM_BESIDE_ONE = 0.15, 0.13
#: The model has given 0.96 to a blurred 4 as a 6. Under the first a blurred figure is unreadable, and under the
#: second it gets the third, which is doubtful.
LEAST_BLURRED_CONFIDENCE, SURE_BLURRED_CONFIDENCE, BLURRED = 0.9, 0.98, 0.85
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
    text, confidence = texts[best], median_low(weakest)
    if not text or not _has_sure_digits(text, [readings[index] for index in agreeing]):
        return unreadable(text)
    if is_figure(text) and not _fits_ink(token, readings[best], face):
        return unreadable(text)
    if votes == len(readings):
        return Verdict(text, confidence)
    numbers = {tuple(re.findall(r"[.,]?[0-9]+", each)) for each in keys}
    if is_figure(text) or len(numbers) > 1 or (votes == 1 and len(text) <= LONGEST_SYMBOL):
        return unreadable(text)
    return Verdict(text, min(confidence, DISPUTED))


def reads_as_figure(text: str) -> bool:
    """With its raised digits lowered."""
    return is_figure(normalize("NFKC", text))


def judge_blurred(token: Token, verdict: Verdict, face: Type) -> Verdict:
    """In blurred type, a speck shifts the baseline, and a point fades into a digit."""
    text = verdict.text
    if not is_figure(text) or verdict.confidence < LEAST_BLURRED_CONFIDENCE:
        return unreadable(normalize("NFKC", text))
    is_whole = not re.search("[.,]", text)
    room = BLURRED_POINT_ROOM + ROOM_BESIDE_ONE * (("1" in text) + ("11" in text))
    if is_whole and _widest_gap(token, face) >= room * face.size:
        return unreadable(text)
    return verdict if verdict.confidence >= SURE_BLURRED_CONFIDENCE else Verdict(text, BLURRED)


def without_index(token: Token, verdict: Verdict, face: Type) -> Verdict:
    """A symbol whose index is too small to be read, whatever the model makes of it: `MR` would pass for `Ma`."""
    text, index = verdict.text, token.shapes[-1]
    is_lowered = index.bottom > face.baseline + 0.05 * face.size and index.top > face.baseline - 0.5 * face.size
    is_symbol = len(text) == len(token.shapes) == 2 and text[0].isupper() and text[1].isalnum()
    return Verdict(text[0] + UNMAPPED, verdict.confidence) if is_symbol and is_lowered else verdict


def _widest_gap(token: Token, face: Type) -> int:
    """Between the digits, above the height of a point."""
    digit = CAP_HEIGHT * face.size
    upper = token.box._replace(top=face.baseline - digit, bottom=face.baseline - 0.3 * digit)
    inked = np.flatnonzero(token.run.ink[window(upper)].max(axis=0, initial=0) >= 128)
    return int(np.diff(inked).max(initial=1)) - 1


def _has_sure_digits(text: str, readings: Sequence[Sequence[Letter]]) -> bool:
    if not re.search("[0-9]", text):
        return True
    weakest = (
        min((letter.probability for letter in reading if letter.text in "0123456789.,Oo"), default=0.0)
        for reading in readings
    )
    return median_low(weakest) >= (LEAST_CODE_CONFIDENCE if text[0].isalpha() else LEAST_FIGURE_CONFIDENCE)


def _key(text: str) -> str:
    """Readings that differ only in what the ink cannot show have one key."""
    key = re.sub("(?<=m)[²³⁴]", lambda power: normalize("NFKC", power[0]), text).translate(_ONE_SHAPE)
    # Within a symbol or a code, O and 0 are one. In a bare figure they are not.
    return re.sub(r"^([(\[]?[^\W\d])(.*)", lambda word: word[1] + word[2].lower().replace("o", "0"), key)


def _spelled(token: Token, reading: Sequence[Letter], face: Type) -> str:
    """The reading, with scripts raised and the case of a symbol taken from its height."""
    text = ""
    is_symbol = len(reading) <= LONGEST_SYMBOL or any(letter.text in "0123456789(" for letter in reading)
    for index, (letter, shape) in enumerate(zip(reading, token.shapes_of(reading), strict=True)):
        character = letter.text
        if character in "Il|" and _is_bracket(shape, face):
            character = ")" if re.search(r"[(\[][^)\]]*$", text) else "("
        elif (character.isalnum() or character in "()") and _is_raised(shape, face):
            character = character.translate(RAISED)
        elif not index and character.lower() in CASELESS and is_symbol and _is_one_letter(shape, face):
            is_capital = face.baseline - shape.top > (CAP_HEIGHT + X_HEIGHT) / 2 * face.size
            character = character.upper() if is_capital else character.lower()
        text += character
    # The model takes the l of pounds for a capital I.
    return re.sub(r"(?<![A-Z])I(?=b[sf]?\b)", "l", text)


def _is_one_letter(shape: Box, face: Type) -> bool:
    return width(shape) < face.size and abs(shape.bottom - face.baseline) < 0.1 * face.size


def _is_bracket(shape: Box, face: Type) -> bool:
    """A blurred bracket is a bar, but one that hangs below the line."""
    is_bar = width(shape) < 0.3 * face.size and height(shape) > 1.1 * CAP_HEIGHT * face.size
    return is_bar and shape.bottom - face.baseline > 0.08 * face.size


def _is_raised(shape: Box, face: Type) -> bool:
    return face.baseline - shape.bottom > 0.17 * face.size and face.baseline - shape.top > 0.65 * face.size


def _fits_ink(token: Token, reading: Sequence[Letter], face: Type) -> bool:
    """Whether the ink has the digits that were read, all of one size, and no others."""
    text = "".join(letter.text for letter in reading)
    tall = [box for box in token.shapes if height(box) >= LEAST_DIGIT_HEIGHT * face.size]
    if not tall or len(tall) > len(re.sub("[.,-]", "", text)):
        return False
    digits = [box for each, box in zip(text, token.shapes_of(reading), strict=True) if each.isdigit() and box in tall]
    is_even = not digits or min(map(height, digits)) > 0.72 * max(map(height, digits))
    has_script = any(_is_raised(box, face) for box in token.shapes if height(box) > 0.25 * face.size)
    has_room = width(token.box) < (0.72 * len(text) - 0.3 * len(re.findall("[.,]", text)) + 0.1) * face.size
    return is_even and has_room and (not has_script or "*" in text) and _fits_points(token, text, tall, face)


def _fits_points(token: Token, text: str, tall: Sequence[Box], face: Type) -> bool:
    """Whether the ink has the points and commas that were read, and no others."""
    if token.run.is_dusty and text[0] in ".,-":
        return False
    floor = median(box.bottom for box in tall)
    points = [box for box in token.shapes if box not in tall and box.top > floor - 0.25 * face.size]
    marks = re.findall("[.,]", text)
    if len(points) != len(marks):
        # A point may have run into a digit, but then nothing shows whether `1,000` is not `1.000`.
        return len(points) < len(marks) and not re.search("[.,][0-9]{3}", text)
    # Condensed type leaves less room for a point.
    room = min(LEAST_POINT_ROOM * face.size, max(0.45 * median(map(width, tall)), 0.15 * face.size))
    for mark, point in zip(marks, points, strict=True):
        drop = (point.bottom - floor) / face.size
        before = max((box.x1 for box in tall if box.x0 < point.x0), default=-inf)
        after = min((box.x0 for box in tall if box.x0 >= point.x0), default=inf)
        has_tail = drop >= LEAST_COMMA_DROP
        if after - before < room or not (has_tail if mark == "," else abs(drop) <= MOST_POINT_DROP):
            return False
    return True
