"""The units in which results are shown. The warehouse and every calculation stay metric."""

from __future__ import annotations

import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context
from enum import StrEnum
from functools import partial
from typing import TYPE_CHECKING, Any

from schemas.units import UNITS, unit_label, with_unit

if TYPE_CHECKING:
    import pandas as pd

    from warehouse.connection import Rows

_NAMES = ("in", "lb", "lb/ft", "lbf", "ft*lbf", "in^3", "in^4", "ft/s", "ft/s^2", "degF", "mi")
_IMPERIAL = {unit.base: unit for unit in UNITS if unit.name in _NAMES}
_BY_LABEL = {unit_label(base): base for base in _IMPERIAL}
_QUANTITY = re.compile(
    rf"(?<![\w.-])(-?[0-9]+(?:\.[0-9]+)?(?:e[+-][0-9]+)?) ({'|'.join(map(re.escape, _BY_LABEL))})(?![\w/·²³⁴])"
)
_MEND = re.compile(r" instead of (-?[0-9.]+)| from the first")
_SUFFIXES = {"_n": "N", "_mm": "mm", "_kg": "kg", "_km": "km"}
#: Columns whose unit stands in the column `unit` of their row.
_IN_ROWS_UNIT = ("demand", "limit", "required_rating", "value", "old_value", "new_value")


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

    def sentence(self, text: str, keep_metric: bool = False) -> str:
        """Converts the quantities in one of Railbook's own sentences.

        `keep_metric` puts the conversion in brackets, for what is ordered, printed or calculated in metric units.
        """

        def converted(match: re.Match[str]) -> str:
            value, mend = float(match[1]), _MEND.match(text, match.end())
            # A suggested change (a mend) only just holds, so it is rounded away from the value that fails.
            rounding = ROUND_HALF_UP if not mend else ROUND_FLOOR if value < float(mend[1] or 0) else ROUND_CEILING
            shown = self.quantity(value, _BY_LABEL[match[2]], rounding)
            return f"{match[0]} ({shown})" if keep_metric else shown

        return text if self is Units.metric else _QUANTITY.sub(converted, text)

    def frame(self, frame: pd.DataFrame) -> pd.DataFrame:
        """Results or selections, with each converted column renamed for its new unit."""
        if self is Units.metric:
            return frame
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
            elif name in ("reason", "mend", "order", "choices"):
                texts = frame[name].cat.remove_unused_categories() if frame[name].dtype == "category" else frame[name]
                converted = texts.map(
                    partial(self.sentence, keep_metric=name in ("order", "choices")), na_action="ignore"
                )
                # An invalid row's reason quotes the user's file.
                is_quoted = frame["verdict"] == "invalid"
                shown[name] = converted.astype(object).mask(is_quoted, frame[name]) if is_quoted.any() else converted
        return shown

    def rows(self, rows: Rows) -> Rows:
        """Rows about figures. Their sentences cite the catalogs, and so keep the metric values too."""

        def shown(name: str, row: dict[str, Any]) -> Any:
            if name in _IN_ROWS_UNIT:
                return self.number(row[name], row["unit"])
            if name in ("explanation", "differs"):
                return self.sentence(row[name], keep_metric=name == "explanation")
            return self.name_of(row[name]) if name == "unit" else row[name]

        return rows._replace(rows=[[shown(name, row) for name in rows.columns] for row in rows.dicts()])
