"""The carriage that each design is built with."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from calc.model.arrays import Positions
from calc.model.remembering import remembered
from calc.selection.order_numbers import other_classes_installed
from schemas.designs import INSTALLED, DesignBatch
from schemas.errors import InputError
from schemas.parts import Part, carriages_in, lookup_key, with_only
from schemas.results import INSTALLED_CHECK
from schemas.scope import Scope
from schemas.sentences import paragraph
from schemas.spellings import Spellings
from schemas.wording import counted

_NONE_NAMED = "The design names no installed_part."
_spellings = remembered(Spellings.of)


def _carriage_named(spelling: str, parts: Mapping[str, Part], elsewhere: Mapping[str, str]) -> Part | str:
    try:
        part = parts[_spellings(parts).the_one(spelling)]
    except InputError as error:
        if edition := elsewhere.get(lookup_key(spelling)):
            return f"{spelling} is in no edition that is in use. --edition {edition} sizes with one that has it."
        return error.cause
    return part if part.kind == "carriage" else f"{part.part_number} is a {part.kind}, not a carriage."


def with_installed(designs: pd.DataFrame, parts: Mapping[str, Part], elsewhere: Mapping[str, str] = {}) -> pd.DataFrame:
    """With the column INSTALLED, where any of them names a carriage.

    `elsewhere` has an edition for the `lookup_key` of each carriage that only other editions have.
    """
    codes, spellings = designs["installed_part"].factorize()
    if not len(spellings):
        return designs
    found = np.array([*(_carriage_named(spelling, parts, elsewhere) for spelling in spellings), None], dtype=object)
    return designs.assign(**{INSTALLED: pd.Series(found[codes], designs.index, dtype=object)})


def installed_carriages(designs: pd.DataFrame) -> dict[Any, Part]:
    """By design, where it names one that the warehouse has."""
    return {row: each for row, each in designs.get(INSTALLED, {}).items() if isinstance(each, Part)}


def doubts_about_installed(designs: pd.DataFrame) -> Iterator[tuple[str, str]]:
    """Each doubt, and a warning that says which designs it concerns."""
    if INSTALLED not in designs:
        return
    for _, alike in designs.groupby(["installed_part", "preload", "accuracy"], sort=False, dropna=False):
        first = alike.iloc[0].to_dict()
        own, others = first[INSTALLED], f" and {counted(len(alike) - 1, 'other design')}" * (len(alike) > 1)
        if doubt := other_classes_installed(first, own) if isinstance(own, Part) else own:  # type: ignore[arg-type]
            fault = "is of another class" if isinstance(own, Part) else "is not known"
            yield doubt, f"the installed_part of '{first['design']}'{others} {fault}. {doubt.rstrip('.')}"


def installed_pairs(designs: pd.DataFrame, parts: Mapping[str, Part]) -> tuple[Positions, Positions]:
    """The positions of the designs whose carriage is among the parts, and of those carriages."""
    own = installed_carriages(designs)
    numbers = pd.Index([each.part_number for each in carriages_in(parts)] if own else [], dtype=object)
    carriages = numbers.get_indexer(pd.Index([each.part_number for each in own.values()], dtype=object))
    return designs.index.get_indexer(pd.Index(list(own), dtype=int))[carriages >= 0], carriages[carriages >= 0]


def set_aside_unknown(batch: DesignBatch) -> DesignBatch:
    """Designs whose carriage is not named, or not in the warehouse, join those that are not checked."""
    others = batch.valid.drop(list(installed_carriages(batch.valid)))
    causes = others[INSTALLED] if INSTALLED in others else pd.Series(None, others.index, dtype=object)
    unknown = pd.DataFrame(
        {
            "design": others["design"],
            "reason": pd.Series(
                [paragraph([each if isinstance(each, str) else _NONE_NAMED]) for each in causes],
                others.index,
                dtype=object,
            ),
            "part_number": others["installed_part"].astype(object),
            "verdict": "unknown",
            "governing_check": INSTALLED_CHECK,
            "decided_by": "the installed carriage",
            "is_installed": causes.notna(),
        },
        others.index,
    )
    return type(batch)(batch.valid.drop(others.index), pd.concat([batch.invalid, unknown]).sort_index())


def with_own_carriages(designs: pd.DataFrame, parts: Mapping[str, Part]) -> dict[str, Part]:
    """Those that the designs are built with, in place of any others."""
    return with_only(parts, installed_carriages(designs).values())


def by_own_carriage(batch: DesignBatch, parts: Mapping[str, Part]) -> Iterator[tuple[DesignBatch, Mapping[str, Part]]]:
    """The designs that are built with one carriage, with the parts narrowed to it. First come those that have none."""
    valid, unchecked = batch = set_aside_unknown(batch)
    yield type(batch)(valid.iloc[:0], unchecked), with_only(parts, carriages_in(parts)[:1])
    numbers = pd.Series([each.part_number for each in installed_carriages(valid).values()], valid.index, dtype=object)
    for _, own in valid.groupby(numbers):
        yield type(batch)(own, unchecked.iloc[:0]), with_own_carriages(own, parts)


def lots_under(
    scope: Scope, batch: DesignBatch, parts: Mapping[str, Part]
) -> list[tuple[DesignBatch, Mapping[str, Part]]]:
    """The designs in groups, each with the parts that it is reported with. The first has those that are not checked."""
    if scope.installed:
        return list(by_own_carriage(batch, parts))
    is_chosen = batch.valid["installed_part"].notna() & scope.keeps_chosen
    if not is_chosen.any():
        return [(batch, parts)]
    (unchecked, _), *own = by_own_carriage(type(batch)(batch.valid[is_chosen], batch.invalid), parts)
    return [(type(batch)(batch.valid[~is_chosen], unchecked.invalid), parts), *own]
