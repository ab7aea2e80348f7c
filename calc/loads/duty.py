"""What a careful engineer would ask of a guide where its design is silent: a duty, a static safety and a life."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.loads.columns import Columns, either, stated
from calc.loads.designs import Designs
from calc.model.arrays import Floats, Mask
from schemas.design_columns import DUTIES
from schemas.units import GRAVITY

LIGHT, NORMAL, HEAVY = range(len(DUTIES))
#: A duty is light up to these, in kg and in N, of all masses and of all process forces.
LIGHT_MASS, LIGHT_FORCE = 20, 200
#: A greater load factor is one for shock.
CALM_LOAD_FACTOR = 2
#: By rolling element and duty. Without and with shock, THK asks for up to 3.5 and 5, HIWIN for 3 and 5, and IKO of
#: rollers for 3 and 6.
STATIC_SAFETIES = {"ball": (2, 3, 5), "roller": (3, 4, 6)}
#: Where the hours are known, where they are not, and for an axis that is moved by hand.
USUAL_HOURS, USUAL_KM, MANUAL_KM = 20_000, 10_000, 1_000
_ROUNDING = 1 + 1e-9


def duty_of(designs: Columns) -> NDArray[Any]:
    """As stated, or else by the loads."""
    loads = [[np.asarray(number) for number in load[:4]] for load in designs.further]
    weight = np.asarray(designs["load_n"]) + sum(weight for weight, *_ in loads)
    force = sum(np.linalg.norm(force, axis=0) for _, *force in loads)
    is_light = (weight <= LIGHT_MASS * GRAVITY * _ROUNDING) & (force <= LIGHT_FORCE * _ROUNDING)
    by_loads = np.where(is_light, LIGHT, np.where(designs["load_factor"] > CALM_LOAD_FACTOR, HEAVY, NORMAL))
    return np.where(designs.states("duty"), designs.arrays["duty"], by_loads)


def hangs(designs: Designs) -> Mask:
    """The bank is beyond 90°, so the weight lifts the carriages off their rail."""
    return designs.gravity.pressing < 0


def usual_static_safety(designs: Designs, kind: str) -> Floats:
    """What a pass needs of a guide with balls or rollers. NaN where the design states its own."""
    figures = np.array(STATIC_SAFETIES[kind], dtype=float).take(np.where(hangs(designs), HEAVY, designs.once(duty_of)))
    return np.where(stated(designs["min_static_safety"]), np.nan, figures)


class Life(NamedTuple):
    """What a rolling guide must last. Each is NaN where it need not."""

    assumed_km: Floats
    assumed_h: Floats
    #: The longest of what is stated or assumed, as travel.
    km: Floats


def life_needed(designs: Designs) -> Life:
    per_hour, is_manual = designs.cycle.km_per_hour, designs.says("drive", "manual")
    is_silent, in_hours = designs.is_moving & ~designs.asks_life & ~designs.waives_life, (per_hour > 0) & ~is_manual
    assumed_km = np.where(is_silent & ~in_hours, np.where(is_manual, MANUAL_KM, USUAL_KM), np.nan)
    assumed_h = np.where(is_silent & in_hours, USUAL_HOURS, np.nan)
    km, from_hours = either(designs["life_km"], assumed_km), either(designs["life_h"], assumed_h) * per_hour
    return Life(assumed_km, assumed_h, np.where(stated(km) & ~(from_hours > km), km, from_hours))
