"""A rolling guide's ratings and mass against its size. A whole column in the wrong unit shows only here."""

from __future__ import annotations

from collections.abc import Iterator
from math import prod
from typing import NamedTuple

from schemas import guide_physics as physics
from schemas.extraction import PartEntry
from schemas.parts import PLAIN_BEARING_METHODS
from warehouse.reconcile.model import Conflict, Decision
from warehouse.reconcile.wording import label, quantity

#: The usual ranges are widened by this factor, so that a carriage which is merely unusual is not doubted.
_SLACK = 2


class _Rule(NamedTuple):
    name: str
    #: The figure is proportional to `factor` times the product of these, and `bounds` limits the ratio.
    goes_with: tuple[str, ...]
    factor: float
    bounds: tuple[float, float]


_RULES = (
    _Rule("static_load_down", ("width", "length"), 1, physics.BEARING_STRESS),
    *(
        _Rule(
            f"dynamic_load_{km}km",
            ("static_load_down",),
            1,
            (1 / physics.STATIC_OVER_DYNAMIC[1], 1 / physics.STATIC_OVER_DYNAMIC[0]),
        )
        for km in (50, 100)
    ),
    _Rule("static_moment_roll", ("static_load_down", "width"), 0.001, physics.ROLL_ON_WIDTH),
    *(
        _Rule(f"static_moment_{axis}", ("static_load_down", "length"), 0.001, physics.PITCH_ON_LENGTH)
        for axis in ("pitch", "yaw")
    ),
    _Rule("mass", ("height", "width", "length"), physics.STEEL_KG_MM3, physics.CARRIAGE_FILL),
)


def doubt_impossible_figures(part: PartEntry, figures: dict[str, Decision]) -> Iterator[Conflict]:
    """Marks each as doubtful, and lists it. A user's own figures and overrides are taken as they are."""
    if part.kind != "carriage" or part.method in PLAIN_BEARING_METHODS:
        return
    wrong: set[str] = set()
    for name, goes_with, factor, (least, most) in _RULES:
        figure, others = figures.get(name), [figures[each].value if each in figures else None for each in goes_with]
        if not figure or not figure.value or not all(others) or wrong & set(goes_with):
            continue
        usual = factor * prod(filter(None, others))
        is_users = figure.status == "overridden" or any(each.is_users for each in figure.printings)
        if not is_users and not least / _SLACK <= figure.value / usual <= most * _SLACK:
            wrong.add(name)
            figures[name] = figure._replace(is_doubtful=True)
            low, high = (quantity(float(f"{usual * bound:.2g}"), None, figure.unit) for bound in (least, most))
            explanation = (
                f"{part.part_number} has a {label(name)} of "
                f"{quantity(figure.value, None, figure.unit)} ({figure.source}). "
                f"For its {' and '.join(map(label, goes_with))}, any rolling guide has from {low} to {high}. "
                "A unit may be wrong or a row shifted, so no check that needs it can pass until you give an override."
            )
            summary = f"the {label(name)} does not fit the carriage's size"
            yield Conflict(
                part.part_number,
                name,
                "physical_sense",
                "noted",
                "fits_its_size",
                figure.value,
                None,
                figure.unit,
                explanation,
                summary,
                summary,
            )
