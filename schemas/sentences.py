"""Sentences that keep their quantities as quantities, so that they can be shown in any units."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP
from functools import lru_cache
from typing import Any, NamedTuple

from schemas.units import UNITS, unit_label, with_unit

_BY_LABEL = {unit_label(unit.base): unit.base for unit in UNITS}
_NUMBER = r"-?[0-9]+(?:\.[0-9]+)?(?:e[+-][0-9]+)?"
_IN_TEXT = re.compile(rf"(?<![\w.-])(?<![0-9],)(({_NUMBER}) ({'|'.join(map(re.escape, _BY_LABEL))}))(?![\w/·²³⁴])")


class Quantity(NamedTuple):
    """In a base unit."""

    value: float
    unit: str | None
    #: Of a conversion. A value that only just holds is rounded away from the one that fails.
    rounding: str = ROUND_HALF_UP
    #: With its unit, where it is not to be written in the usual way.
    written: str = ""

    def __str__(self) -> str:
        return self.written or with_unit(self.value, self.unit)


class Sentence(str):
    """A template, and a value for each of its `{}`: a text, a quantity or another sentence.

    As a string it is the metric wording. An f-string keeps only that, so sentences are built from sentences.

    >>> cut = Sentence("{}, {} long", "rail", Quantity(700.0, "mm"))
    >>> cut, cut.values[1].value
    ('rail, 700 mm long', 700.0)
    """

    __slots__ = ("template", "values")
    template: str
    values: tuple[Any, ...]

    def __new__(cls, template: str, *values: Any) -> Sentence:
        sentence = str.__new__(cls, template.format(*values))
        sentence.template, sentence.values = template, values
        return sentence

    def __reduce__(self) -> tuple[Any, ...]:
        return Sentence, (self.template, *self.values)


def joined(separator: str, texts: Sequence[Any]) -> Sentence:
    return Sentence(separator.join(["{}"] * len(texts)), *texts)


def paragraph(sentences: Sequence[str]) -> Sentence:
    """The same as `joined(" ", sentences)`, but more quickly."""
    text = str.__new__(Sentence, " ".join(sentences))
    text.template, text.values = ("{} " * len(sentences))[:-1], tuple(sentences)
    return text


@lru_cache(maxsize=1024)
def quoted(text: str) -> Sentence:
    """A text from a profile or from the warehouse, whose quantities can only be found by how they look.

    >>> quoted("It bears 50 °C for 1,000 km.").values
    ('It bears ', Quantity(value=50.0, unit='degC', rounding='ROUND_HALF_UP', written='50 °C'), ' for 1,000 km.')
    """
    first, *rest = _IN_TEXT.split(text)
    pieces: list[Any] = [first]
    for written, number, label, after in zip(*[iter(rest)] * 4, strict=True):
        pieces += [Quantity(float(number), _BY_LABEL[label], written=written), after]
    return joined("", pieces)


def with_values(text: str, change: Callable[[Any], Any]) -> str:
    """With each value changed, however deep it stands. A plain string has none.

    >>> doubled = lambda value: value._replace(value=2 * value.value) if isinstance(value, Quantity) else value
    >>> with_values(joined(" or ", [Sentence("over {}", Quantity(3, "N")), "under 5 N"]), doubled)
    'over 6 N or under 5 N'
    """
    if not isinstance(text, Sentence):
        return text
    values = (with_values(value, change) if isinstance(value, str) else change(value) for value in text.values)
    return Sentence(text.template, *values)
