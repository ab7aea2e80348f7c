"""Whether the guide can be built: rail length, stroke, overlap and the room that it takes."""

from __future__ import annotations

import numpy as np

from calc.clamps import separate_clamp
from calc.designs import Designs, stated
from calc.findings import CONDITIONAL, FAIL, UNKNOWN, Check, Findings, ruling
from calc.guide import Guide, Need
from calc.trace import Floats, named


def shortest_rail(carriage_length: Floats, spacing: Floats, stroke: Floats) -> Floats:
    """The rail that keeps the carriages on it over the whole stroke. Source: geometry.

        L_min = length + spacing + stroke, all in mm; the length includes a clamp's, and one carriage has no spacing

    >>> shortest_rail(87, 150, 500)
    737
    """
    return named(carriage_length + spacing + stroke, "L_min", "mm", "shortest rail for the carriages and the stroke")


def _with_clamp(designs: Designs, guide: Guide, name: str) -> tuple[Floats, tuple[Need, ...]]:
    """A size of the clamp where a design has one, and else 0."""
    has_clamp = designs.holding_force > 0
    clamp = separate_clamp(guide) if has_clamp.any() else None
    if clamp is None:
        return np.array(0.0), ()
    return np.where(has_clamp, guide.value(name, f"clamp_{name}", of=clamp), 0.0), guide.needs(
        name, where=has_clamp, of=clamp
    )


def _shortest_rail(designs: Designs, guide: Guide) -> Floats:
    return shortest_rail(
        guide.value("length") + _with_clamp(designs, guide, "length")[0],
        np.where(designs.has_two_carriages, designs.carriage_spacing, 0.0),
        np.where(stated(designs.stroke), designs.stroke, 0.0),
    )


def _envelope(designs: Designs, guide: Guide, name: str) -> tuple[Floats, tuple[Need, ...]]:
    size, needs = _with_clamp(designs, guide, name)
    return np.maximum(guide.value(name), size) if needs else guide.value(name), guide.needs(name) + needs


def rail_length(designs: Designs, guide: Guide) -> Findings:
    """Whether the rail is made that long. Without a stated length, the stroke sets it."""
    has_length = stated(designs.rail_length)
    is_asked = has_length | stated(designs.stroke)
    name, title, rail = "rail_length", "the rail's length", guide.carriage.rail
    if rail is None or rail not in guide.parts:
        cause = f"the rail {rail} is not in the warehouse" if rail else "no rail is known for this carriage"
        return Findings([ruling(name, title, is_asked, UNKNOWN, f"The rail's length cannot be checked: {cause}.")])

    length = np.where(has_length, designs.rail_length, _shortest_rail(designs, guide))
    needs = guide.needs("length", where=~has_length)
    needs += tuple(
        Need(slot, ~has_length & (designs.holding_force > 0)) for slot, _ in _with_clamp(designs, guide, "length")[1]
    )
    standard = guide.value("max_length", of=rail)
    applies = is_asked | (length > standard)
    on_request = applies & ~(length <= standard) & guide.lists("max_length_on_request", rail)
    too_long = f"The rail is longer than {rail} is made."
    return Findings(
        [
            Check(
                name,
                title,
                applies & ~on_request,
                length,
                standard,
                "mm",
                needs + guide.needs("max_length", of=rail),
                rating="max_length",
                says={FAIL: too_long},
            ),
            Check(
                name,
                title,
                on_request,
                length,
                guide.value("max_length_on_request", of=rail),
                "mm",
                needs + guide.needs("max_length_on_request", of=rail),
                if_met=CONDITIONAL,
                says={FAIL: too_long, CONDITIONAL: f"{rail} is made this long only on request."},
            ),
        ]
    )


def lengthwise_fit(designs: Designs, guide: Guide) -> Findings:
    needs = guide.needs("length")
    return Findings(
        [
            Check(
                "stroke",
                "the rail that the carriages and their stroke take",
                stated(designs.rail_length),
                _shortest_rail(designs, guide),
                designs.rail_length,
                "mm",
                needs + _with_clamp(designs, guide, "length")[1],
                says={FAIL: "The carriages and their stroke take more rail than there is."},
            ),
            Check(
                "overlap_along",
                "the carriage's length against its spacing",
                designs.has_two_carriages,
                guide.value("length"),
                designs.carriage_spacing,
                "mm",
                needs,
                says={FAIL: "The carriages are longer than their spacing, and would overlap."},
            ),
        ]
    )


def crosswise_fit(designs: Designs, guide: Guide) -> Findings:
    width = guide.value("width")
    (height, height_needs), (widest, width_needs) = (_envelope(designs, guide, name) for name in ("height", "width"))
    overall = widest + np.where(designs.has_two_rails, designs.rail_spacing, 0.0)
    checks = [
        Check(
            "overlap_across",
            "the carriage's width against the rail spacing",
            designs.has_two_rails,
            width,
            designs.rail_spacing,
            "mm",
            guide.needs("width"),
            says={FAIL: "The carriages are wider than the rail spacing, and would overlap."},
        ),
        Check(
            "height",
            "the guide's height",
            stated(designs.max_height),
            height,
            designs.max_height,
            "mm",
            height_needs,
        ),
        Check(
            "width",
            "the guide's width",
            stated(designs.max_width),
            overall,
            designs.max_width,
            "mm",
            width_needs,
        ),
    ]
    if "hand_clamp" in guide.carriage.traits:
        is_confined = stated(designs.max_height) | stated(designs.max_width)
        condition = "Holds only if there is also room for the hand clamp, which stands out from the carriage."
        checks.append(ruling("clamp_room", "the room for the hand clamp", is_confined, CONDITIONAL, condition))
    return Findings(checks)
