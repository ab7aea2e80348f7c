"""A part with its reconciled figures: what the warehouse hands to the checks."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

#: One name, several or none.
Names = str | Iterable[str] | None
Kind = Literal["carriage", "rail", "clamp"]
#: Each names a module of calc.methods.
MethodName = Literal["drylin_t", "automotion", "iso14728"]
#: The others are rolling guides, whose ratings mean something else.
PLAIN_BEARING_METHODS = ("drylin_t",)
#: In one system of plain bearings. The others must float. Source: the igus drylin T catalog.
MOST_FIXED_CARRIAGES = 2
#: What each word that a user may filter by stands for.
GUIDE_KINDS = {"plain": ("plain",), "rolling": ("ball", "roller"), "ball": ("ball",), "roller": ("roller",)}

#: Facts about a part that its profile states. None is a figure.
TRAITS = {
    "no_vertical": "the vendor rules out vertical use",
    "no_dust": "the vendor rules out dusty use",
    "hand_clamp": "the carriage has a clamp of its own; the value is the warning to show",
    "unconfirmed": "its catalog's columns were inferred and not confirmed; the value names the catalog",
    "placeholder": "the catalog gives a size but no order number",
    "order_number": "what to order, where the catalog lists the carriage under another number",
    "system_key": "order key of a rail with its carriages",
    "sets_only": "the vendor's keys are only for a rail with its carriages",
    "special": "how it differs from the standard version, which is preferred to it; the order shows the value",
    "miniature": "it is of a miniature series, whatever its height",
    "rail_key": "order key of the rail alone",
    "preloads": "the code for [preload] in the part's keys, for each class that is offered, as in none=0 light=1",
    "carriage_preloads": "the same for order_number, where a single carriage has other codes",
    "accuracies": "the code for [accuracy] in the part's keys, for each class that is offered, as in normal=C high=H",
    "not_combined": "the classes of preload and accuracy that do not go together, as in medium+normal",
    "choices": "the options that the order leaves at their standard, one to a line",
    "for_dirt": "the vendor makes this carriage for very dirty places",
    "light_rail": "a lighter rail that can take this rail's place",
    "joined_rails": "the vendor joins rails end to end for a longer travel",
    "floating_option": "what marks the floating rail in system_key",
    "floating_carriage": "order number of the carriage for the floating rail",
}


class Rival(NamedTuple):
    """A printed value that lost a conflict, and where it is printed."""

    value: float
    place: str


@dataclass(frozen=True, slots=True)
class Figure:
    """One reconciled value, in its attribute's unit. An open conflict has rivals and no value."""

    value: float | None = None
    text: str | None = None
    #: Where it is printed, such as "igus-de.pdf, page 4", or the override's reason.
    place: str = ""
    #: The part for which it is printed, where that is another one.
    inherited_from: str | None = None
    #: Read with doubt: it may not decide a pass.
    is_doubtful: bool = False
    rivals: tuple[Rival, ...] = ()
    #: The conflict in a sentence, where there is one.
    conflict: str | None = None
    #: Printed in the vendor's catalog that the user prefers, or in its only one.
    is_preferred: bool = False


class Offer(NamedTuple):
    """What the user's price list says of a part. Any of it may be blank."""

    #: A rail's is for a metre.
    price: float | None = None
    currency: str | None = None
    lead_time_days: float | None = None
    is_approved: bool | None = None


NO_OFFER = Offer()


@dataclass(frozen=True, slots=True)
class Part:
    part_number: str
    kind: Kind
    vendor: str
    series: str
    size: float | None = None
    #: For a carriage: how it is checked.
    method: MethodName | None = None
    #: For a carriage or a clamp: its standard rail, which the warehouse may not hold.
    rail: str | None = None
    traits: Mapping[str, str] = field(default_factory=dict)
    figures: Mapping[str, Figure] = field(default_factory=dict)
    #: Where its figures are the library's: the document that they are from, with any printed year.
    bundled_edition: str | None = None
    spellings: tuple[str, ...] = ()
    offer: Offer = NO_OFFER


def names_in(names: Names) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names or ())


@dataclass(frozen=True)
class CarriageFilter:
    """A carriage must meet every field that is not empty, by any of its names."""

    parts: tuple[str, ...] = ()
    vendors: tuple[str, ...] = ()
    series: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    #: Only those that the price list approves, on a rail that it does not refuse.
    approved: bool = False

    @property
    def words(self) -> str:
        fields = {"part": self.parts, "vendor": self.vendors, "series": self.series, "kind": self.kinds}
        named = [f"the {what} {' or '.join(names)}" for what, names in fields.items() if names]
        return " and ".join(named + ["an approval in your price list"] * self.approved)


EVERY_CARRIAGE = CarriageFilter()


def figure_of(part: Part | None, name: str) -> float:
    """NaN where the part or its figure is missing."""
    figure = part.figures.get(name) if part else None
    return math.nan if figure is None or figure.value is None else figure.value


def price_of(part: Part | None) -> float:
    """NaN where the part or its price is missing."""
    return math.nan if part is None or part.offer.price is None else part.offer.price


def carriages_in(parts: Mapping[str, Part]) -> list[Part]:
    """In the order in which results have them."""
    return [part for part in parts.values() if part.kind == "carriage"]


def with_only(parts: Mapping[str, Part], carriages: Iterable[Part]) -> dict[str, Part]:
    """These carriages, in their order, with all rails and clamps."""
    others = {number: part for number, part in parts.items() if part.kind != "carriage"}
    return others | {part.part_number: part for part in carriages}


def kind_of_guide(carriage: Part) -> str:
    """`plain`, `ball` or `roller`."""
    element = carriage.figures.get("rolling_element")
    return "plain" if carriage.method in PLAIN_BEARING_METHODS else (element and element.text) or "ball"


def of_vendor(part_number: str, vendor: str) -> str:
    """The name of a part whose number another maker's part has already."""
    return f"{part_number} ({vendor})"


def lookup_key(spelling: str) -> str:
    """What all spellings of a part number share, whatever their case, spaces and punctuation.

    >>> lookup_key("llmhs 12 ta") == lookup_key("LLMHS12TA")
    True
    """
    return re.sub(r"[\W_]", "", spelling).upper()
