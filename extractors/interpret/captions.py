"""The unit that the text around a table declares for it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import takewhile
from typing import NamedTuple

from extractors.model import Table, TextLine
from schemas.units import find_unit

_CAPTION_LINES = 3
_DECLARATION = re.compile(
    r"[(\[]\s*(?:in\s+)?(?P<bracketed>[^\W\d]{1,11}(?:/[^\W\d]{1,3})?)\s*[)\]]"
    r"|(?:units?|einheit|изм(?:\.|ерения)?|[單单単]位|(?:dimensions|measurements|values|maße|abmessungen|angaben|werte)"
    r"(?:(?: are)? in\b|(?=:)))\s*:?\s*(?P<worded>[^\W\d]{1,11}(?:/[^\W\d]{1,3})?)\b"
    r"|^(?P<alone>[mµμc]m|inch(?:es)?)$",
    re.IGNORECASE,
)
#: A unit of length that follows no number and describes no noun.
_MENTION = re.compile(
    r"(?<![0-9] )(?<![\w.,-])(?=(?<=\bin )|\w+(?! ?\w))([mµμc]m|inch(?:es)?|zoll)(?![\w/-])", re.IGNORECASE
)
_FOR_ALL = re.compile(r"\W*alle? (dim|meas|val|maße|abmess|angaben|werte)", re.IGNORECASE)


class Declared(NamedTuple):
    unit: str | None
    #: Units named further off, or in other words. They may not be the table's, but rule out assuming another.
    mentioned: Sequence[str]


def caption_unit(lines: Iterable[str], base: str = "mm") -> str | None:
    """The unit that the first of these lines declares."""
    for line in lines:
        for match in _DECLARATION.finditer(line):
            if find_unit(spelling := match[match.lastgroup or 0], base):
                return spelling
    return None


class Captions:
    def __init__(self, blocks: Sequence[Table | TextLine]) -> None:
        self._blocks = blocks
        self._for_all = [block.text for block in blocks if isinstance(block, TextLine) and _FOR_ALL.match(block.text)]

    def lengths(self, index: int, own_lines: Sequence[str]) -> Declared:
        """For the table at `index`. The line below it counts unless it may be the next table's caption."""
        above, below = self._lines(range(index - 1, -1, -1)), self._lines(range(index + 1, len(self._blocks)))
        stands_apart = len(below) > _CAPTION_LINES or index + 1 + len(below) == len(self._blocks)
        under = [line for line in below[:1] if stands_apart or " " not in line or _FOR_ALL.match(line)]
        notes = [line for line in under if " " not in line or _FOR_ALL.match(line) or _DECLARATION.fullmatch(line)]
        near = [*own_lines, *above[:_CAPTION_LINES]]
        # The line under the table before is that table's.
        further = above if len(above) == index else above[:-1]
        mentioned = [unit for line in (*near, *under, *further, *self._for_all) for unit in _MENTION.findall(line)]
        return Declared(caption_unit([*near, *notes]), mentioned)

    def _lines(self, indices: Iterable[int]) -> list[str]:
        run = takewhile(lambda block: isinstance(block, TextLine), (self._blocks[at] for at in indices))
        return [block.text for block in run if isinstance(block, TextLine)]
