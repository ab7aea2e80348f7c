"""What a verdict assumes of a design that states no duty, static safety, life, preload or accuracy."""

from __future__ import annotations

from functools import lru_cache
from itertools import compress

import numpy as np

from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.loads.duty import (
    MANUAL_KM,
    STATIC_SAFETIES,
    USUAL_HOURS,
    USUAL_KM,
    duty_of,
    hangs,
    life_needed,
    usual_static_safety,
)
from calc.model.arrays import Mask
from calc.model.guide import Guide
from schemas.classes import USUAL_ACCURACY, preload_in_words
from schemas.design_columns import DUTIES
from schemas.sentences import Quantity, Sentence, joined


def that_hold(designs: Designs, sentences: dict[str, Mask | bool]) -> list[tuple[str, ...]]:
    """For each design."""
    holds = np.empty((len(sentences), designs.count), dtype=bool)
    for row, where in zip(holds, sentences.values(), strict=True):
        row[:] = where
    return [tuple(compress(sentences, flags)) for flags in holds.T.tolist()]


def _life_of(amount: int, unit: str) -> Sentence:
    return Sentence("a life of {}", Quantity(amount, unit, written=f"{amount:,} {unit}"))


@lru_cache(maxsize=1024)
def _listed(phrases: tuple[str, ...]) -> Sentence | None:
    return joined("; ", phrases) if phrases else None


def assumed_demands(designs: Designs, guide: Guide | None = None) -> list[Sentence | None]:
    """For each design, as in "normal duty; a life of 10,000 km". With no guide, what holds for every rolling one."""
    life, duties = designs.once(life_needed), designs.once(duty_of)
    phrases: dict[str, Mask | bool] = {
        f"{name} duty": ~designs.states("duty") & (duties == at) for at, name in enumerate(DUTIES)
    }
    if guide and guide.method == "iso14728":
        usual = usual_static_safety(designs, guide.kind)
        for safety in STATIC_SAFETIES[guide.kind]:
            counts = (usual == safety) & (usual > designs["safety_factor"])
            phrases[f"a static safety of {safety}"] = counts & ~hangs(designs)
            phrases[f"a static safety of {safety}, as the load hangs"] = counts & hangs(designs)
    if not guide or guide.kind != "plain":
        phrases |= {_life_of(km, "km"): life.assumed_km == km for km in (USUAL_KM, MANUAL_KM)}
        phrases[_life_of(USUAL_HOURS, "h")] = stated(life.assumed_h)
    if guide and guide.kind != "plain":
        phrases[preload_in_words(guide.usual_preload)] = ~designs.states("preload")
        phrases[f"{USUAL_ACCURACY} accuracy"] = ~designs.states("accuracy")
    return list(map(_listed, that_hold(designs, phrases)))
