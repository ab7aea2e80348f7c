"""Which class of preload a design gets, and whether the maker offers that and the accuracy asked for."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from calc.loads.designs import Designs
from calc.model.arrays import Floats, Mask, any_of
from calc.model.findings import FAIL, UNKNOWN, Findings, ruling
from calc.model.guide import Guide, Need
from schemas.classes import ACCURACIES, PRELOADS, accuracy_for, class_codes, preload_in_words


def preload_classes(designs: Designs, guide: Guide) -> dict[str, Mask]:
    """Those that any design has, each with its designs."""
    usual, is_blank = guide.usual_preload, ~designs.states("preload")
    found = {name: designs.says("preload", name) | (is_blank & (name == usual)) for name in PRELOADS}
    return {name: where for name, where in found.items() if where.any()}


def by_preload(designs: Designs, guide: Guide, value_for: Callable[[str], Floats]) -> Floats:
    """For each design, the value of its class."""
    *others, last = (classes := preload_classes(designs, guide))
    found = value_for(last)
    for name in others:
        found = np.where(classes[name], value_for(name), found)
    return found


def needs_by_preload(designs: Designs, guide: Guide, stem: str, where: Mask) -> tuple[Need, ...]:
    classes = preload_classes(designs, guide).items()
    return tuple(need for name, own in classes for need in guide.needs(f"{stem}_{name}", where=own & where))


def offered_classes(designs: Designs, guide: Guide) -> Findings:
    """Of a rolling guide whose classes are not known, any may be ordered."""
    if not any_of(designs.states("preload"), designs.states("accuracy")).any():
        return Findings([])
    if guide.kind == "plain":
        is_preloaded = designs.states("preload") & ~designs.says("preload", "none")
        is_accurate = designs.states("accuracy") & ~designs.says("accuracy", "normal")
        sentence = "The {} cannot be checked: a plain bearing runs with clearance, and comes in no such classes."
        asked = {"preload": is_preloaded, "accuracy": is_accurate}
        return Findings(
            [ruling(name, f"the {name}", where, UNKNOWN, sentence.format(name)) for name, where in asked.items()]
        )
    preloads, accuracies, checks = guide.trait("preloads"), guide.trait("accuracies"), []
    for name, where in preload_classes(designs, guide).items():
        if preloads and name not in class_codes(preloads):
            sentence = f"The vendor does not offer this carriage with {preload_in_words(name)}."
            checks.append(ruling("preload", "the preload", where, FAIL, sentence, misfit="preload not offered"))
        for least in ACCURACIES if accuracies else ():
            if not accuracy_for(least, name, accuracies, guide.trait("not_combined")):
                sentence, asks = (
                    f"The vendor does not offer {least} accuracy with this preload.",
                    designs.says("accuracy", least),
                )
                checks.append(
                    ruling("accuracy", "the accuracy", where & asks, FAIL, sentence, misfit="accuracy not offered")
                )
    return Findings(checks)
