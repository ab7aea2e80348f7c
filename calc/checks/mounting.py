"""What the mounting faces must keep to, as far as the catalog says. It is shown, and bears on no verdict."""

from __future__ import annotations

from calc.loads.designs import Designs
from calc.model.findings import Findings
from calc.model.guide import Guide
from calc.model.trace import named


def tolerances(designs: Designs, guide: Guide) -> Findings:
    if not designs.is_traced:
        return Findings([])
    value, across, along = guide.value, designs["rail_spacing_mm"], designs["carriage_spacing_mm"]
    in_row = ("h_l", "greatest height offset between two carriages", designs.has_row)
    of_rails = ("h_w", "greatest height offset between the rails", designs.has_two_rails)
    parallel = ("P_max", "greatest error in the rails' parallelism", designs.has_two_rails)
    preloaded = ("P_pre", "greatest error in that parallelism with preloaded carriages", designs.has_two_rails)
    rules = {
        "height_offset_along_factor": (along * value("height_offset_along_factor"), *in_row),
        "height_offset_across_factor": (across * value("height_offset_across_factor"), *of_rails),
        "height_offset_across": (across * value("height_offset_across") / value("height_offset_spacing"), *of_rails),
        "parallelism_max": (value("parallelism_max"), *parallel),
        "parallelism_max_preloaded": (value("parallelism_max_preloaded"), *preloaded),
    }
    printed = (rule for name, rule in rules.items() if guide.lists(name))
    return Findings(
        [], tolerances=[(named(mm, symbol, "mm", meaning), where) for mm, symbol, meaning, where in printed]
    )
