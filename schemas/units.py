"""Units as catalogs and people spell them.

A table, not a units library: `lbs` is a force or a mass by its column, and commands must start fast.
The tests hold every factor to pint.
"""

from __future__ import annotations

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from schemas.numbers import plain

GRAVITY = 9.80665
#: ISO 14728-1: a rating for 50 km is this many times the rating for 100 km.
RATING_50_OVER_100 = 1.26
ROLLER_RATING_50_OVER_100 = 1.23
_INCH, _FOOT, _POUND = 25.4, 304.8, 0.45359237
_POUND_FORCE = _POUND * GRAVITY


class Unit(NamedTuple):
    """A unit, and how it converts to the base unit in which Railbook keeps its dimension."""

    name: str
    base: str
    factor: float
    spellings: str = ""
    metric: bool = True
    offset: float = 0.0

    def to_base(self, value: float) -> float:
        # Twelve digits drop the binary noise of the product, so that 7.4 kN is exactly 7400 N.
        return float(f"{value * self.factor + self.offset:.12g}")


UNITS = (
    Unit("mm", "mm", 1, "мм millimeter millimetre millimeters millimetres"),
    Unit("um", "mm", 0.001, "μm μ мкм"),
    Unit("cm", "mm", 10, "см"),
    Unit("m", "mm", 1000, "м meter metre meters metres"),
    Unit("in", "mm", _INCH, 'inch inches zoll " ′′ ”', metric=False),
    Unit("ft", "mm", _FOOT, "foot feet ' ′", metric=False),
    Unit("kg", "kg", 1, "кг kgs"),
    Unit("g", "kg", 0.001, "г"),
    Unit("lb", "kg", _POUND, "lbs lbm pound pounds", metric=False),
    Unit("oz", "kg", _POUND / 16, metric=False),
    Unit("kg/m", "kg/m", 1, "кг/м"),
    Unit("g/m", "kg/m", 0.001, "г/м"),
    Unit("g/dm", "kg/m", 0.01, "g/100mm"),
    Unit("kg/dm", "kg/m", 10, "kg/100mm"),
    Unit("lb/ft", "kg/m", _POUND / _FOOT * 1000, "lbs/ft", metric=False),
    Unit("N", "N", 1, "н newton newtons"),
    Unit("daN", "N", 10),
    Unit("kN", "N", 1000, "кн"),
    Unit("kgf", "N", GRAVITY, "kp кгс", metric=False),
    Unit("lbf", "N", _POUND_FORCE, "lb lbs pound pounds", metric=False),
    Unit("N*m", "N*m", 1, "нм"),
    Unit("N*cm", "N*m", 0.01),
    Unit("N*mm", "N*m", 0.001),
    Unit("kN*m", "N*m", 1000, "кнм"),
    Unit("daN*m", "N*m", 10),
    Unit("kgf*m", "N*m", GRAVITY, "кгсм", metric=False),
    Unit("kgf*cm", "N*m", GRAVITY / 100, "кгссм", metric=False),
    Unit("kgf*mm", "N*m", GRAVITY / 1000, metric=False),
    Unit("ft*lbf", "N*m", _POUND_FORCE * _FOOT / 1000, "ftlb ftlbs lbft lbsft lbfft", metric=False),
    Unit("in*lbf", "N*m", _POUND_FORCE * _INCH / 1000, "inlb inlbs lbin lbsin lbfin", metric=False),
    Unit("N/um", "N/um", 1, "N/μm н/мкм kN/mm"),
    Unit("kgf/um", "N/um", GRAVITY, "kgf/μm", metric=False),
    Unit("mm^2", "mm^2", 1),
    Unit("mm^3", "mm^3", 1),
    Unit("cm^3", "mm^3", 1e3),
    Unit("in^3", "mm^3", _INCH**3, metric=False),
    Unit("mm^4", "mm^4", 1),
    Unit("cm^4", "mm^4", 1e4),
    Unit("in^4", "mm^4", _INCH**4, metric=False),
    Unit("m/s", "m/s", 1, "м/с m/sec"),
    Unit("mm/s", "m/s", 0.001),
    Unit("m/min", "m/s", 1 / 60, "м/мин"),
    Unit("ft/s", "m/s", _FOOT / 1000, "fps ft/sec", metric=False),
    Unit("ft/min", "m/s", _FOOT / 60000, "fpm", metric=False),
    Unit("in/s", "m/s", _INCH / 1000, "ips in/sec", metric=False),
    Unit("m/s^2", "m/s^2", 1, "м/с2"),
    Unit("mm/s^2", "m/s^2", 0.001),
    Unit("ft/s^2", "m/s^2", _FOOT / 1000, metric=False),
    Unit("in/s^2", "m/s^2", _INCH / 1000, metric=False),
    Unit("g0", "m/s^2", GRAVITY, "g", metric=False),
    Unit("degC", "degC", 1, "°c c °с celsius"),
    Unit("degF", "degC", 5 / 9, "°f f fahrenheit", metric=False, offset=-160 / 9),
    Unit("km", "km", 1, "км"),
    Unit("mi", "km", 1.609344, "mile miles", metric=False),
)
#: Only designs have these. In a catalog's header, h is a height and t a thickness.
DESIGN_UNITS = (
    # A `ton` may be short, long or metric, so it is refused.
    Unit("t", "kg", 1000, "tonne tonnes"),
    Unit("h", "h", 1, "hr hrs hour hours"),
    Unit("s", "s", 1, "sec secs second seconds"),
    Unit("ms", "s", 0.001),
    Unit("min", "s", 60, "minute minutes"),
    Unit("d", "d", 1, "day days tage"),
    Unit("week", "d", 7, "wk wks weeks woche wochen"),
    Unit("um", "um", 1, "μm μ мкм micron microns"),
    Unit("mm", "um", 1000, "мм"),
    Unit("thou", "um", _INCH, "mil mils", metric=False),
    Unit("in", "um", 1000 * _INCH, "inch inches", metric=False),
    Unit("deg", "deg", 1, "° degree degrees"),
    Unit("rad", "deg", 180 / math.pi),
    Unit("percent", "percent", 1, "%"),
    Unit("1/min", "1/min", 1, "/min cpm cycles/min"),
    Unit("Hz", "1/min", 60, "1/s /s"),
    Unit("1/h", "1/min", 1 / 60, "/h cycles/h"),
)


def _key(spelling: str) -> str:
    folded = unicodedata.normalize("NFKC", spelling.replace("º", "°")).casefold()
    return re.sub(r"[\s*·•⋅∙・^.\-]", "", folded)


def _by_spelling(units: tuple[Unit, ...]) -> dict[tuple[str, str], Unit]:
    return {(_key(word), unit.base): unit for unit in units for word in (unit.name, *unit.spellings.split())}


_MULTIPLE = re.compile(r"10\^(-?[0-9]) (.+)")
_IN_CATALOGS = _by_spelling(UNITS)
_IN_DESIGNS = _IN_CATALOGS | _by_spelling(DESIGN_UNITS)


@lru_cache(maxsize=1024)
def find_unit(spelling: str, base: str) -> Unit | None:
    """The unit of catalogs that a spelling names, given the dimension that is wanted.

    >>> find_unit("lbs", "N").name, find_unit("lbs", "kg").name, find_unit("kN", "mm")
    ('lbf', 'lb', None)
    >>> find_unit("10^3 N", "N").name, find_unit("10^2 N", "N").factor
    ('kN', 100.0)
    """
    if not (multiple := _MULTIPLE.fullmatch(spelling)):
        return _IN_CATALOGS.get((_key(spelling), base))
    if not (unit := find_unit(multiple[2], base)) or unit.offset:
        return None
    factor = unit.factor * 10.0 ** int(multiple[1])
    named = (each for each in UNITS if each.base == base and math.isclose(each.factor, factor))
    return next(named, unit._replace(name=f"10^{multiple[1]} {unit.name}", factor=factor))


@lru_cache(maxsize=1024)
def find_design_unit(spelling: str, base: str) -> Unit | None:
    """As `find_unit`, but also among the units that only designs have."""
    return _IN_DESIGNS.get((_key(spelling), base))


@lru_cache(maxsize=1024)
def units_spelled(spelling: str) -> tuple[Unit, ...]:
    """Every unit of catalogs, of any dimension, that a spelling can name."""
    key = _key(spelling)
    return tuple(unit for (word, _), unit in _IN_CATALOGS.items() if word == key)


def was_a_mass(weight: float) -> bool:
    """A load that is a rounder number as a mass was probably given as one.

    >>> was_a_mass(40 * GRAVITY), was_a_mass(400)
    (True, False)
    """
    return len(f"{weight / GRAVITY:.10g}") < len(f"{weight:.10g}")


def is_a_unit(spelling: str) -> bool:
    """Of catalogs or of designs."""
    key = _key(spelling)
    return any(word == key for word, _ in _IN_DESIGNS)


def are_two_units(first: str, second: str) -> bool:
    """Whether two spellings name different units of one dimension, as over a figure that is printed twice.

    >>> are_two_units("lbs", "kN"), are_two_units("mm", "mm"), are_two_units("kN", "Nm")
    (True, False, False)
    """
    ones, others = units_spelled(first), units_spelled(second)
    return ones != others and any(one.base == other.base for one in ones for other in others)


def mend_unit(spelling: str, base: str) -> Unit | None:
    """The unit meant by one that lost or changed its exponent or its denominator.

    >>> mend_unit("mm²", "mm^4").name, mend_unit("kg", "kg/m").name, mend_unit("kg", "N")
    ('mm^4', 'kg/m', None)
    """
    if base in ("mm^3", "mm^4"):
        return find_unit(_key(spelling).rstrip("234") + base[-1], base)
    return find_unit(f"{spelling}/m", base) if base == "kg/m" else None


@lru_cache(maxsize=256)
def unit_label(base: str | None) -> str:
    """A unit's name as people write it."""
    label = (base or "").replace("*", "·").replace("^2", "²").replace("^3", "³").replace("^4", "⁴")
    return label.replace("deg", "°").replace("percent", "%").replace("um", "µm")


def with_unit(value: float, unit: str | None) -> str:
    """A quantity as people write it.

    >>> with_unit(12.5, "N*m"), with_unit(2.0, None)
    ('12.5 N·m', '2')
    """
    return f"{plain(value)}{'' if unit == 'deg' else ' '}{unit_label(unit)}".strip()
