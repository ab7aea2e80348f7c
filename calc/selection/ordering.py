"""What to order for a design and a carriage: carriages, rails cut to length, a clamp and spares."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from calc.model.holder import clamp_for
from calc.selection.order_numbers import order_numbers
from calc.selection.rail_cut import Cut, rail_cut
from schemas.numbers import plain
from schemas.parts import MOST_FIXED_CARRIAGES, NO_OFFER, Part, figure_of, kind_of_guide
from schemas.sentences import Quantity, Sentence, joined, quoted
from schemas.wording import counted, listed

_NO_CODES = (
    "The warehouse lacks this maker's classes of preload, so yours is not known to be offered, and its force may be "
    "left out of the life. Refresh the catalog, or run `railbook refresh --library`."
)


class OrderLine(NamedTuple):
    quantity: int
    item: str
    description: str


class Purchase(NamedTuple):
    """A part of one axis, as a buyer needs it. Spares are left out."""

    part_number: str
    #: None for carriages that come on their rail, whose key orders them too.
    order_number: str | None
    length_mm: float | None
    #: It says nothing of the design, so that equal parts of several designs add up.
    description: str
    quantity: int
    #: That key.
    supplied_with: str | None = None


class Order(NamedTuple):
    lines: tuple[OrderLine, ...]
    purchases: tuple[Purchase, ...]
    #: The vendor's key for each rail with its carriages, assembled: another way to order the same.
    keys: tuple[str, ...]
    cut: Cut | None
    clamp: str | None
    spare_liners: str | None
    #: What the buyer has still to settle.
    choices: tuple[str, ...]


def _text(part: Part, name: str) -> str | None:
    return figure.text if (figure := part.figures.get(name)) else None


def _floating_carriage(carriage: Part) -> tuple[str | None, bool]:
    """Its number, and whether that is a preferred catalog's own, for which the assembled key does not stand."""
    printed, by_suffix = carriage.figures.get("floating_variant_across"), carriage.traits.get("floating_carriage")
    if printed and printed.text and not printed.is_doubtful and (printed.is_preferred or not by_suffix):
        return printed.text, True
    return by_suffix, False


def _carriage_lines(carriage: Part, number: str, rails: int, per_rail: int) -> list[OrderLine]:
    floating, _ = _floating_carriage(carriage)
    fixed = min(per_rail, MOST_FIXED_CARRIAGES)
    if not floating or rails * per_rail == fixed:
        return [OrderLine(rails * per_rail, number, "carriage")]
    lines = [
        OrderLine(fixed, number, "carriage for the fixed rail, on the drive's side" if rails > 1 else "outer carriage"),
        OrderLine(per_rail - fixed, floating, "floating carriage, between the fixed ones"),
        OrderLine(per_rail * (rails - 1), floating, "carriage for the floating rail"),
    ]
    return [line for line in lines if line.quantity]


def _filled(key: str, per_rail: int, rails: int, cut: Cut, is_joined: bool = False) -> str:
    length = plain(cut.length_mm)
    fields = {"<count>": str(per_rail), "<rails>": str(rails), "<length>": length, "<length4>": length.zfill(4)}
    for field, text in fields.items():
        key = key.replace(field, text)
    applies = {"pair": rails == 2, "joined": is_joined}
    return re.sub("<(pair|joined):(.*?)>", lambda mark: mark[2] * applies[mark[1]], key)


def _keys(carriage: Part, key: str, rail: Part | None, rails: int, per_rail: int, cut: Cut | None) -> tuple[str, ...]:
    floating, is_own_number = _floating_carriage(carriage)
    is_mixed = floating and (per_rail > MOST_FIXED_CARRIAGES or (rails > 1 and is_own_number))
    if not key or not cut or is_mixed or (_is_joined(rail, cut) and "<joined:" not in key):
        return ()
    options = ("", carriage.traits.get("floating_option", ""))[:rails]
    filled = _filled(key, per_rail, rails, cut, _is_joined(rail, cut))
    return tuple(filled.replace("<option>", option) for option in options)


def _is_joined(rail: Part | None, cut: Cut) -> bool:
    return rail is not None and "joined_rails" in rail.traits and cut.length_mm > figure_of(rail, "max_length")


def _rail_line(carriage: Part, key: str, rail: Part | None, rails: int, per_rail: int, cut: Cut | None) -> OrderLine:
    item = carriage.rail or f"rail for {carriage.part_number}"
    if cut is None:
        notes = ["to be cut; state a rail length or a stroke"]
    else:
        notes = [Sentence("{} long{}", Quantity(cut.length_mm, "mm"), ", in joined pieces" * _is_joined(rail, cut))]
        notes += filter(None, (cut.note, cut.ends))
        if key and not _is_joined(rail, cut):
            item = _filled(key, per_rail, rails, cut)
    unlisted = "" if rail else " (no loaded catalog lists this rail)"
    return OrderLine(rails, item, Sentence("rail, {}{}", joined("; ", notes), unlisted))


def _choices(carriage: Part, rail: Part | None, parts: Mapping[str, Part], cut: Cut | None) -> Iterator[str]:
    for name in ("special", "choices"):
        yield from map(quoted, carriage.traits.get(name, "").splitlines())
    light = parts.get(rail.traits.get("light_rail", "")) if rail else None
    masses = [figure_of(each, "mass_per_length") for each in (light, rail)]
    if light and masses[0] < masses[1] and not (cut and cut.length_mm > figure_of(light, "max_length")):
        pitch = figure_of(light, "hole_pitch")
        yield Sentence(
            "The light rail {} also fits. It weighs {} against {}{}; the loads were checked for the standard rail.",
            light.part_number,
            *(Quantity(mass, "kg/m") for mass in masses),
            Sentence(", with holes at {}", Quantity(pitch, "mm")) if pitch > 0 else "",
        )


def longest_wait(parts: Mapping[str, Part], carriage: Part, has_clamp: bool) -> float | None:
    """In days, among the lead times that are stated for the parts of an order. A rail's alone says too little."""
    if carriage.offer.lead_time_days is None:
        return None
    ordered = carriage, parts.get(carriage.rail or ""), clamp_for(carriage, parts) if has_clamp else None
    return max((days for part in ordered if part and (days := part.offer.lead_time_days) is not None), default=None)


def _price_list_notes(purchases: Sequence[Purchase], parts: Mapping[str, Part], cut: Cut | None) -> Iterator[str]:
    offers = {number: parts[number].offer if number in parts else NO_OFFER for number, *_ in purchases}
    if refused := [number for number, offer in offers.items() if offer.is_approved is False]:
        yield f"Your price list does not approve {listed(refused, 'or')}."
    unpriced = [number for number, offer in offers.items() if offer.price is None]
    if unpriced and len(unpriced) < len(offers):
        yield f"The cost is not known: your price list has no price for {listed(unpriced, 'or')}."
    elif not (unpriced or cut):
        yield "The cost needs a rail length or a stroke."
    untimed = [number for number, offer in offers.items() if offer.lead_time_days is None]
    if untimed and purchases[0].part_number not in untimed:
        yield f"The wait may be longer: your price list has no lead time for {listed(untimed, 'or')}."


def _purchases(
    carriage: Part, singles: Sequence[OrderLine], rail: OrderLine, cut: Cut | None, fitted: int, notes: tuple[str, str]
) -> Iterator[Purchase]:
    """`fitted` is how many carriages the maker fits on each rail. `notes` are for the carriage and for the rail."""
    for at, line in enumerate(singles):
        if fitted:
            yield Purchase(
                carriage.part_number, None, None, "carriage, not ordered by itself", line.quantity, rail.item
            )
        else:
            yield Purchase(
                carriage.part_number, line.item, None, f"{'floating ' * bool(at)}carriage{notes[0]}", line.quantity
            )
    what = f"rail with {counted(fitted, 'carriage')} fitted" if fitted else "rail"
    holes = cut.note if cut else "its length is not known; state a rail length or a stroke"
    number, length = carriage.rail or rail.item, cut.length_mm if cut else None
    yield Purchase(number, rail.item, length, Sentence("{}{}; {}", what, notes[1], holes), rail.quantity)


def order_for(design: Mapping[str, Any], carriage: Part, parts: Mapping[str, Part]) -> Order:
    rails, per_rail, rail = int(design["rails"]), int(design["carriages_per_rail"]), parts.get(carriage.rail or "")
    clamp = clamp_for(carriage, parts) if design["holding_force_n"] > 0 else None
    cut, liners = rail_cut(design, carriage, rail, clamp), _text(carriage, "spare_liner_set")
    numbers = order_numbers(design, carriage, rail)
    keys = _keys(carriage, numbers.assembled, rail, rails, per_rail, cut)
    singles = _carriage_lines(carriage, numbers.carriage, rails, per_rail)
    rail_line = _rail_line(carriage, numbers.rail, rail, rails, per_rail, cut)
    if is_set := bool(keys) and not numbers.are_single:
        fitted = Sentence("{}; with {}, fitted by the maker", rail_line.description, counted(per_rail, "carriage"))
        rail_line = OrderLine(rails, keys[0], fitted)
    lines = [rail_line] if is_set else [*singles, rail_line]
    is_coded, is_joined = numbers.are_single and "preloads" in carriage.traits, bool(cut and _is_joined(rail, cut))
    are_coded = is_coded and not is_joined
    classes = "" if is_set or kind_of_guide(carriage) == "plain" else f", with {numbers.classes}"
    notes = classes * (not is_coded), ", in joined pieces" * is_joined + classes * (not are_coded)
    purchases = list(_purchases(carriage, singles, rail_line, cut, per_rail * is_set, notes))
    if clamp and clamp is not carriage:
        lines.append(OrderLine(1, clamp.part_number, "clamp"))
        purchases.append(Purchase(clamp.part_number, clamp.part_number, None, "clamp", 1))
    if liners:
        lines.append(OrderLine(rails * per_rail, liners, "set of spare liners, optional"))
    choices = [*_choices(carriage, rail, parts, cut), *_price_list_notes(purchases, parts, cut)]
    if "[preload]" in numbers.assembled + numbers.carriage:
        choices.insert(0, _NO_CODES)
    elif numbers.assembled and not (cut or numbers.are_single):
        choices.insert(0, f"The vendor's key, for {numbers.classes}, needs a rail length or a stroke.")
    elif kind_of_guide(carriage) != "plain" and not (keys or are_coded):
        choices.insert(0, f"Ask the vendor for {numbers.classes}, which these numbers do not yet say.")
    if edition := carriage.bundled_edition:
        choices.append(f"The figures are from {edition}: compare them with the current catalog before you order.")
    return Order(
        tuple(lines), tuple(purchases), keys, cut, clamp.part_number if clamp else None, liners, tuple(choices)
    )
