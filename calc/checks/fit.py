"""Whether the guide can be built: rail length, stroke, overlap and the room that it takes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from calc.loads.columns import stated
from calc.loads.designs import Designs
from calc.model.arrays import Floats, Mask
from calc.model.findings import CONDITIONAL, FAIL, PASS, THIN_MARGIN, UNKNOWN, Check, Findings, Remark, ruling
from calc.model.guide import CLAMP, RAIL, Guide, Need
from calc.model.trace import ZERO, named
from schemas.design_columns import USUAL_OVERTRAVEL_MM
from schemas.sentences import Quantity, Sentence

#: The rail that an end stop or a buffer takes, at each end.
END_STOP_MM = 15.0


def outer_span(per_rail: Floats, spacing: Floats) -> Floats:
    """From the middle of a rail's first carriage to that of its last."""
    return np.where(per_rail > 1, np.where(per_rail > 2, per_rail - 1, 1.0) * spacing, 0.0)


def shortest_rail(carriage_length: Floats, per_rail: Floats, spacing: Floats, travel: Floats) -> Floats:
    """The rail that keeps the carriages on it over their travel. Source: geometry.

        L_min = length + (Zw - 1) spacing + travel, all in mm; the length includes a clamp's

    >>> float(shortest_rail(87, 2, 150, 500))
    737.0
    """
    return carriage_length + outer_span(per_rail, spacing) + travel


def with_ends(stroke: Floats, overtravel: Floats) -> Floats:
    """The stroke with the overtravel, as stated or as usual, and an end stop at each end.

    >>> float(with_ends(np.array(500.0), np.array(np.nan)))
    550.0
    """
    return stroke + 2 * (np.where(stated(overtravel), overtravel, USUAL_OVERTRAVEL_MM) + END_STOP_MM)


def _with_clamp(designs: Designs, guide: Guide, name: str) -> tuple[Floats, tuple[Need, ...]]:
    """A size of the clamp where a design has one, and else 0."""
    has_clamp = designs["holding_force_n"] > 0
    if not has_clamp.any() or guide.holder is not CLAMP:
        return np.array(0.0), ()
    size = guide.value(name, f"clamp_{name}", of=CLAMP)
    return np.where(has_clamp, size, 0.0), guide.needs(name, where=has_clamp, of=CLAMP)


class _Rails(NamedTuple):
    """The shortest for what a design states, and the same with room at the ends."""

    shortest: Floats
    with_ends: Floats
    #: The length of a clamp that takes rail of its own.
    needs: tuple[Need, ...]
    #: Whatever the lengths of a carriage and a clamp are.
    at_least: Floats


def _span_and_travels(designs: Designs) -> tuple[Floats, Floats, Floats]:
    stroke, overtravel = (
        np.where(stated(each), each, 0.0) for each in (designs["stroke_mm"], designs["overtravel_mm"])
    )
    span = outer_span(designs["carriages_per_rail"], designs["carriage_spacing_mm"])
    return span, stroke + 2 * overtravel, with_ends(designs["stroke_mm"], designs["overtravel_mm"])


def _rails_for(designs: Designs, guide: Guide) -> _Rails:
    """`shortest_rail`, with what no carriage changes worked out once."""
    (span, travel, ended), (clamp, needs) = designs.once(_span_and_travels), _with_clamp(designs, guide, "length")
    carriages = guide.value("length") + clamp + span
    return _Rails(
        named(carriages + travel, "L_min", "mm", "shortest rail for the carriages and their travel"),
        named(carriages + ended, "L_ends", "mm", "rail with overtravel and end stops"),
        needs,
        span + travel,
    )


def _room_at_the_ends(designs: Designs, rails: _Rails, applies: Mask, available: Floats) -> Check:
    """The design does not ask for this room, so the lack of it is only a condition."""
    title, applies = "the rail with overtravel and end stops", applies & (designs["stroke_mm"] > 0)
    condition = "Holds only with end stops off the rail and little overtravel: the rail has no room."
    check = Check("end_room", title, applies, rails.with_ends, available, "mm", if_undecided=PASS)
    return check.else_conditional(condition, THIN_MARGIN)


def _envelope(designs: Designs, guide: Guide, name: str) -> tuple[Floats, tuple[Need, ...]]:
    size, needs = _with_clamp(designs, guide, name)
    own = guide.value(name)
    return np.where(designs["holding_force_n"] > 0, np.maximum(own, size), own) if needs else own, guide.needs(
        name
    ) + needs


def _rail_is_made(designs: Designs, guide: Guide, rails: _Rails) -> list[Check]:
    """Whether the rail is made that long. Without a stated length, the stroke sets it."""
    has_length = stated(designs["rail_length_mm"])
    is_asked = has_length | stated(designs["stroke_mm"])
    name, title = "rail_length", "the rail's length"
    if not guide.has_rail:
        cause = "the rail {} is not in the warehouse" if guide.names_a_rail else "no rail is known for this carriage"
        sentence = Sentence(f"The rail's length cannot be checked: {cause}.", *[RAIL] * guide.names_a_rail)
        return [ruling(name, title, is_asked, UNKNOWN, sentence)]

    length = np.where(has_length, designs["rail_length_mm"], rails.shortest)
    needs = guide.needs("length", where=~has_length)
    needs += tuple(Need(slot, ~has_length & (designs["holding_force_n"] > 0)) for slot, _ in rails.needs)
    standard = guide.value("max_length", of=RAIL)
    applies = is_asked | (length > standard)
    on_request = applies & ~(length <= standard) & guide.lists("max_length_on_request", RAIL)
    longest = guide.value("max_length_on_request", of=RAIL)
    made = Check(
        name, title, applies & ~on_request, length, standard, "mm", rating="max_length", misfit="rail too long"
    )
    if not guide.lists("max_length_on_request", RAIL):
        made = made.demanding_at_least(rails.at_least)
    # Whether rails can be joined matters only where one is too long.
    if (applies & ~(length <= standard)).any() and guide.has_trait("joined_rails", RAIL):
        condition = Sentence("Holds only with {} joined end to end, which the vendor has to prepare.", RAIL)
        made = made.else_conditional(condition)
    else:
        too_long = Sentence("The rail is longer than {} is made.", RAIL)
        made = made._replace(
            says={FAIL: too_long, CONDITIONAL: Sentence("{} is made this long only on request.", RAIL)}
        )
    to_order = made._replace(applies=on_request, limit=longest, rating=None, if_met=CONDITIONAL)
    to_order = to_order.demanding_at_least(rails.at_least)
    return [
        made._replace(needs=needs + guide.needs("max_length", of=RAIL)),
        to_order._replace(needs=needs + guide.needs("max_length_on_request", of=RAIL)),
        _room_at_the_ends(designs, rails, ~has_length & (length <= standard), standard),
    ]


def _assumed_at_the_ends(designs: Designs) -> list[Remark]:
    has_stroke, has_overtravel = designs["stroke_mm"] > 0, stated(designs["overtravel_mm"])
    overtravel = Sentence("The overtravel is {} at each end.", Quantity(USUAL_OVERTRAVEL_MM, "mm"))
    end_stop = Sentence("An end stop takes {} of rail at each end.", Quantity(END_STOP_MM, "mm"))
    return [
        Remark(overtravel, has_stroke & ~has_overtravel),
        Remark(end_stop, has_stroke & ~(has_overtravel & stated(designs["rail_length_mm"]))),
    ]


def lengthwise_fit(designs: Designs, guide: Guide) -> Findings:
    needs, rails, rail = guide.needs("length"), _rails_for(designs, guide), designs["rail_length_mm"]
    title = "the rail that the carriages and their stroke take"
    stroke = Check("stroke", title, stated(rail), rails.shortest, rail, "mm", needs + rails.needs)
    stroke = stroke.demanding_at_least(rails.at_least)
    title, spacing = "the carriage's length against its spacing", designs["carriage_spacing_mm"]
    overlap = Check("overlap_along", title, designs.has_row, guide.value("length"), spacing, "mm", needs)
    checks = [
        *_rail_is_made(designs, guide, rails),
        stroke.else_fail("The carriages and their stroke take more rail than there is.", "rail too short"),
        _room_at_the_ends(designs, rails, stated(rail) & ~stated(designs["overtravel_mm"]), rail),
        overlap.else_fail("The carriages are longer than their spacing, and would overlap.", "overlap"),
    ]
    return Findings(checks, assumed=designs.once(_assumed_at_the_ends))


def crosswise_fit(designs: Designs, guide: Guide) -> Findings:
    title, spacing = "the carriage's width against the rail spacing", designs["rail_spacing_mm"]
    width, needs = guide.value("width"), guide.needs("width")
    overlap = Check("overlap_across", title, designs.has_two_rails, width, spacing, "mm", needs)
    checks = [overlap.else_fail("The carriages are wider than the rail spacing, and would overlap.", "overlap")]
    between_rails = np.where(designs.has_two_rails, spacing, 0.0)
    for name, beside, misfit in (("height", 0, "too high"), ("width", between_rails, "too wide")):
        (size, needs), room = _envelope(designs, guide, name), designs[f"max_{name}_mm"]
        check = Check(name, f"the guide's {name}", stated(room), size + beside, room, "mm", needs, misfit=misfit)
        checks.append(check.demanding_at_least((guide.value(name) if guide.has(name) else ZERO) + beside))
    if guide.has_trait("hand_clamp"):
        is_confined = stated(designs["max_height_mm"]) | stated(designs["max_width_mm"])
        condition = "Holds only if there is also room for the hand clamp, which stands out from the carriage."
        checks.append(ruling("clamp_room", "the room for the hand clamp", is_confined, CONDITIONAL, condition))
    return Findings(checks)
