"""The units in which results are shown. The warehouse and every calculation stay metric."""

from __future__ import annotations

import math
from decimal import ROUND_HALF_UP, Context
from enum import StrEnum
from functools import partial
from typing import TYPE_CHECKING, Any

from schemas.numbers import plain
from schemas.sentences import Quantity, quoted, with_values
from schemas.units import DESIGN_UNITS, UNITS, with_unit

if TYPE_CHECKING:
    import pandas as pd

    from warehouse.connection import Rows

_NAMES = ("in", "lb", "lb/ft", "lbf", "ft*lbf", "in^3", "in^4", "ft/s", "ft/s^2", "degF", "mi")
_IMPERIAL = {unit.base: unit for unit in UNITS if unit.name in _NAMES}
_IMPERIAL |= {unit.base: unit for unit in DESIGN_UNITS if unit.name == "thou"}
_SUFFIXES = {"_n": "N", "_mm": "mm", "_kg": "kg", "_km": "km", "_um": "um"}
#: Columns whose unit stands in the column `unit` of their row.
_IN_ROWS_UNIT = {"demand", "limit", "required_rating", "value", "old_value", "new_value"}
_IN_ROWS_UNIT |= {"greatest", "least", "stated", "greatest_on_condition"}


class Units(StrEnum):
    metric = "metric"
    imperial = "imperial"

    def name_of(self, base: str | None) -> str | None:
        return _IMPERIAL[base].name if self is Units.imperial and base in _IMPERIAL else base

    def number(self, value: Any, base: str | None) -> Any:
        """A value in a base unit, or an array of them."""
        if self is Units.metric or base not in _IMPERIAL or value is None:
            return value
        return (value - _IMPERIAL[base].offset) / _IMPERIAL[base].factor

    def quantity(self, value: float, base: str | None, rounding: str = ROUND_HALF_UP) -> str:
        if self.name_of(base) != base:
            value = float(Context(5, rounding).create_decimal(f"{self.number(value, base):.10g}"))
        return with_unit(value, self.name_of(base))

    def beside(self, value: float, base: str | None) -> str:
        """For what is ordered, printed or calculated in metric units: the conversion follows in brackets."""
        return with_unit(value, base) if self is Units.metric else str(self._shown(Quantity(value, base), True))

    def _shown(self, value: Any, keep_metric: bool) -> Any:
        if not isinstance(value, Quantity) or self.name_of(value.unit) == value.unit or not math.isfinite(value.value):
            return value
        converted = self.quantity(float(plain(value.value)), value.unit, value.rounding)
        return f"{value} ({converted})" if keep_metric else converted

    def sentence(self, text: str, keep_metric: bool = False) -> str:
        """With its quantities converted. `keep_metric` shows them as `beside` does."""
        return text if self is Units.metric else with_values(text, partial(self._shown, keep_metric=keep_metric))

    def frame(self, frame: pd.DataFrame) -> pd.DataFrame:
        """Results or selections, with each converted column renamed for its new unit."""
        if self is Units.metric:
            return frame
        from schemas.results import SENTENCE_COLUMNS, as_categories, holds_objects

        shown = frame.copy()
        for name in frame.columns:
            suffix = f"_{name.rpartition('_')[2]}"
            if base := _SUFFIXES.get(suffix):
                shown[name] = self.number(frame[name], base)
                shown = shown.rename(columns={name: f"{name.removesuffix(suffix)}_{self.name_of(base)}"})
            elif name in _IN_ROWS_UNIT:
                for base in frame["unit"].dropna().unique():
                    shown[name] = shown[name].mask(frame["unit"] == base, self.number(frame[name], base))
            elif name == "unit":
                shown[name] = frame[name].map(self.name_of, na_action="ignore")
            elif name in ("reason", *SENTENCE_COLUMNS) and holds_objects(frame[name]):
                codes, texts = frame[name].factorize()
                converted = [
                    self.sentence(text, keep_metric=name in ("order", "choices", "description")) for text in texts
                ]
                shown[name] = as_categories(converted, object).take(codes, allow_fill=True)
        return shown

    def rows(self, rows: Rows) -> Rows:
        """Rows about figures. Their sentences cite the catalogs, and so keep the metric values too."""

        def shown(name: str, row: dict[str, Any]) -> Any:
            if name in _IN_ROWS_UNIT:
                return self.number(row[name], row["unit"])
            if name == "explanation":
                return self.sentence(quoted(row[name]), keep_metric=True)
            if name == "differs":
                return self.sentence(row[name])
            return self.name_of(row[name]) if name == "unit" else row[name]

        return rows._replace(rows=[[shown(name, row) for name in rows.columns] for row in rows.dicts()])
