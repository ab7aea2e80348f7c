"""Every design against every carriage."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from enum import Enum, auto
from functools import cache, partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from calc.bulk.blocks import Blocks
from calc.bulk.cohorts import passes_for
from calc.bulk.families import Family, families_of, for_each_family, unbuffered
from calc.bulk.pairs import each_pair
from calc.bulk.short_reasons import short_reasons
from calc.loads.columns import arrays_of, rows_of
from calc.loads.designs import Designs
from calc.model.arrays import Positions, any_of
from calc.model.findings import CONDITIONAL, FAIL, PASS
from calc.selection.installed import installed_pairs
from calc.verdicts.assess import Assessment, assess
from calc.verdicts.reasons import full_reasons
from schemas.designs import DESIGNS
from schemas.parts import Part, carriages_in
from schemas.results import RESERVATION_TYPE, RESULT_NUMBERS, RESULTS, VERDICT_TYPE, as_categories
from schemas.sentences import paragraph


class Wording(Enum):
    """How much of each reason is written."""

    #: No `reason` and no `hangs_on_conflict`, which a ranking can do without.
    NONE = auto()
    SHORT = auto()
    #: With the design's numbers, which is slow.
    FULL = auto()


def check_designs(
    designs: pd.DataFrame, parts: Mapping[str, Part], wording: Wording = Wording.SHORT, *, is_valid: bool = False
) -> pd.DataFrame:
    """One row per design and carriage, in the order of the designs and then of `parts`. Texts are categorical.

    `is_valid` spares the validation of designs that have just been read by the same rules.
    """
    return Results(designs if is_valid else DESIGNS.validate(designs), parts, wording).frame()


class Results:
    """Of designs that are known to be valid. With a `file` they wait there, and can be sent to another process.

    With `show`, each sentence is shown at once, and the reasons are plain text. That is much quicker for many.
    With `pairs`, the positions of designs in their order and of carriages, only those are checked, and are the rows.
    """

    def __init__(
        self,
        designs: pd.DataFrame,
        parts: Mapping[str, Part],
        wording: Wording,
        file: Path | None = None,
        show: Callable[[str], str] | None = None,
        pairs: tuple[Positions, Positions] | None = None,
    ) -> None:
        carriages = carriages_in(parts)
        kinds = dict.fromkeys(RESULT_NUMBERS, "f8") | {"verdict": "i1", "reservation": "i1", "check": "i2"}
        kinds |= {} if wording is Wording.NONE else {"reason": "i4", "hangs_on_conflict": "?"}
        self._designs, self._wording, self._blocks = designs["design"].astype(str), wording, Blocks(kinds, file)
        self._pairs, self._installed = pairs, np.full(len(designs), -1)
        np.put(self._installed, *installed_pairs(designs, parts))
        self._of_carriages = {
            name: as_categories([getattr(part, name) for part in carriages]) for name in ("part_number", "vendor")
        }
        # The words of each check, and the sentences of each reason, are kept once, with their position.
        self._checks: dict[tuple[str, ...], int] = {}
        arrays, reasons = arrays_of(designs), dict[tuple[str, ...], int]()
        every = families_of(carriages, parts, wording is not Wording.NONE) if len(designs) else []
        with unbuffered():
            for rows, columns in each_pair(arrays, pairs, every, partial(self._columns, reasons)) if pairs else ():
                self._blocks.add(rows, np.zeros(1, np.intp), columns)
            for rows, families in () if pairs else passes_for(arrays, every):
                check = partial(self._of_family, reasons, rows, Designs(rows_of(arrays, rows)))
                for family, columns in for_each_family(families, check):
                    self._blocks.add(rows, family.positions, columns)
        self._reasons = _shown(reasons, cache(show)) if show else as_categories(list(map(paragraph, reasons)), object)

    def _of_family(
        self, reasons: dict[Any, int], rows: Positions, designs: Designs, family: Family
    ) -> dict[str, NDArray[Any]]:
        return self._columns(reasons, assess(designs, family), rows, family.guides)

    def _columns(
        self, reasons: dict[Any, int], found: Assessment, rows: Positions, guides: NDArray[Any]
    ) -> dict[str, NDArray[Any]]:
        checks = [(check.name, check.unit, check.words(PASS), check.words(FAIL)) for check, *_ in found.checks]
        columns: dict[str, NDArray[Any]] = {
            **found.numbers,
            "verdict": found.verdicts,
            "reservation": found.reservations,
            "check": _positions(checks, self._checks).astype(np.int16).take(found.governing.position),
        }
        if self._wording is Wording.SHORT:
            at, sentences = short_reasons(found, guides)
            columns["reason"] = _positions(sentences, reasons).take(at)
        elif self._wording is Wording.FULL:
            columns["reason"] = _positions(full_reasons(found, guides), reasons).reshape(-1, len(rows))
        if self._wording is not Wording.NONE:
            columns["hangs_on_conflict"] = any_of(*(each.verdicts != found.verdicts for each in found.rival_verdicts))
        return columns

    def frame(self, start: int = 0, stop: int | None = None) -> pd.DataFrame:
        """As `check_designs` gives it, for the designs between two positions. Pairs come all at once."""
        designs, width = self._designs.iloc[start:stop], len(self._of_carriages["vendor"])
        if self._pairs:
            rows, turns = self._pairs
            columns: dict[str, Any] = dict(self._blocks.columns(0, len(rows), 1))
        else:
            rows, turns = np.arange(len(designs)).repeat(width), np.tile(np.arange(width), len(designs))
            columns = dict(self._blocks.columns(start, start + len(designs), width))
        verdicts, checks = columns["verdict"], columns["check"].astype(np.intp)
        reservations = np.where(verdicts <= CONDITIONAL, columns["reservation"], -1)
        words = as_categories([words for check in self._checks for words in check[2:]], object)
        columns |= {
            "design_row": designs.index.to_numpy().take(rows),
            "design": as_categories(designs).take(rows),
            **{name: texts.take(turns) for name, texts in self._of_carriages.items()},
            "verdict": pd.Categorical.from_codes(verdicts - PASS, dtype=VERDICT_TYPE),
            "reservation": pd.Categorical.from_codes(reservations, dtype=RESERVATION_TYPE),
            "governing_check": as_categories([check[0] for check in self._checks]).take(checks),
            "unit": as_categories([check[1] or None for check in self._checks]).take(checks),
            "is_installed": self._installed[start:].take(rows) == turns,
            "decided_by": words.take(2 * checks + (verdicts == FAIL)),
        }
        if self._wording is not Wording.NONE:
            columns["reason"] = self._reasons.take(columns["reason"], allow_fill=True)
        results = pd.DataFrame({name: columns[name] for name in RESULTS.columns if name in columns}, copy=False)
        return results if self._wording is Wording.NONE else RESULTS.validate(results, inplace=True)


def _shown(reasons: Iterable[tuple[str, ...]], show: Callable[[str], str]) -> pd.Categorical:
    """With few copies in memory at once, since the texts of a large batch take 50 MB."""
    pa.system_memory_pool().release_unused()
    each = (" ".join(map(show, sentences)) for sentences in reasons)
    lots = (pa.array(lot, pa.large_string()) for lot in iter(lambda: list(islice(each, 5_000)), []))
    texts = pd.Index(pa.chunked_array(lots, pa.large_string()).combine_chunks(), dtype="str")
    pa.system_memory_pool().release_unused()
    return pd.Categorical.from_codes(np.arange(len(texts)), texts) if texts.is_unique else as_categories(texts)


def _positions(words: Iterable[Any], known: dict[Any, int]) -> NDArray[np.int32]:
    return np.array([known.setdefault(each, len(known)) for each in words], dtype=np.int32)
