"""The figures that a reviewer looks for first, written as an engineer would: to three digits."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from reports.display_units import Units
from schemas.numbers import three_digits
from schemas.units import with_unit

#: In km or hours. Grease and seals give out long before, so a greater life says only that fatigue is no concern.
_ENDLESS_LIFE = 1_000_000
_ENDLESS_SAFETY = 1000
#: A share of 100 %, with room for rounding error.
_LIMIT = 1 + 1e-9
#: By the column of a result, in either system of units: its heading, and the figure beyond which it is not given.
SIZING_COLUMNS = {
    "static_safety": ("static safety", _ENDLESS_SAFETY),
    "life_km": ("life (km)", _ENDLESS_LIFE),
    "life_mi": ("life (mi)", _ENDLESS_LIFE),
    "life_h": ("life (h)", _ENDLESS_LIFE),
    "deflection_um": ("est. deflection (µm)", np.inf),
    "deflection_thou": ("est. deflection (thou)", np.inf),
    "drive_force_n": ("drive force (N)", np.inf),
    "drive_force_lbf": ("drive force (lbf)", np.inf),
}


def whole_percents(shares: NDArray[np.float64]) -> NDArray[np.float64]:
    """Rounded up past the limit, so that a failure never shows as 100 %."""
    return np.where(shares > _LIMIT, np.maximum(shares * 100, 101), shares * 100).round()


def percent(share: float | None) -> str:
    return "" if share is None or share != share else f"{max(share * 100, 101 * (share > _LIMIT)):,.0f} %"


def figure(value: float | None, most: float = np.inf) -> str:
    if value is None or value != value:
        return ""
    if value > most:
        return f">{most:,.0f}"
    rounded = three_digits(value) + 0.0
    return f"{rounded:,.0f}" if 100 <= abs(rounded) < 1e15 or not rounded else f"{rounded:#.3g}"


def money(amount: float | None, currency: str | None = None) -> str:
    return "" if amount is None or amount != amount else f"{amount:,.2f} {currency or ''}".strip()


def short_quantity(value: float, base: str, units: Units) -> str:
    """Four digits, so that a length such as 112.5 mm stays whole."""
    return with_unit(float(f"{units.number(value, base):.4g}"), units.name_of(base))


def sizing_figures(rows: list[dict[str, Any]]) -> dict[str, list[str]]:
    """Each row's figures, by heading. A column that is blank in every row is left out."""
    columns = {
        heading: [figure(row.get(name), most) for row in rows] for name, (heading, most) in SIZING_COLUMNS.items()
    }
    return {heading: texts for heading, texts in columns.items() if any(texts)}


def cost_column(rows: list[dict[str, Any]]) -> dict[str, list[str]]:
    """The same for the cost of one axis."""
    costs, currency = [money(row["cost"]) for row in rows], next(filter(None, (row["currency"] for row in rows)), None)
    return {f"cost ({currency})" if currency else "cost": costs} if any(costs) else {}
