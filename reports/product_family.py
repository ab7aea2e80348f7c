"""What 1, 2, 3, ... different carriages would cover and cost, and which designs force the large ones."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import pandas as pd
from markupsafe import Markup

from calc.selection.product_family import ProductFamily, Served
from reports.display_units import Units
from reports.results_text import plain_dicts
from reports.sizing_figures import figure, money, percent
from reports.terminal import print_table, say
from reports.workbooks import Book, add_table
from schemas.wording import counted, some_of

_FORCING_NAMED = 5
_SHARES = {"passing": "#5fb27e", "conditional": "#edc35a", "uncovered": "#d98880"}
_WIDTH, _TOP, _FLOOR, _WIDEST_BAR = 420, 22, 170, 46


class FamilyView(NamedTuple):
    """In the units in which it is shown."""

    most: int
    covers: pd.DataFrame
    forced: list[str]

    @classmethod
    def of(cls, family: ProductFamily, most: int, units: Units) -> FamilyView:
        return cls(most, units.frame(family.covers(most)), list(map(_in_words, family.served(most))))

    @property
    def amount(self) -> tuple[str, str]:
        """The column to compare by, and its heading: the cost where every cover has one."""
        if self.covers["cost"].notna().all():
            return "cost", "cost" + "".join(f" ({each})" for each in self.covers["currency"].dropna().unique())
        mass = next(name for name in self.covers if str(name).startswith("mass_"))
        return str(mass), f"mass ({str(mass).removeprefix('mass_')})"

    @property
    def table(self) -> dict[str, list[str]]:
        rows, (amount, heading) = plain_dicts(self.covers), self.amount
        chosen = next((row for row in rows if row["max_parts"] == self.most), rows[-1])
        return {
            "at most": [f"{'→ ' * (row is chosen)}{row['max_parts'] or 'any'}" for row in rows],
            "axes that pass": [f"{row['passing']:,}" for row in rows],
            "on a condition": [f"{row['conditional']:,}" for row in rows],
            "not held": [f"{row['uncovered']:,}" for row in rows],
            heading: [(money if amount == "cost" else figure)(row[amount]) for row in rows],
            "carriages": [
                row["part_numbers"] if row["max_parts"] or row is chosen else f"{row['parts']} different ones"
                for row in rows
            ],
        }

    @property
    def charts(self) -> dict[str, Markup]:
        """By title. Only numbers and fixed words go into the drawings."""
        rows, (amount, heading) = plain_dicts(self.covers), self.amount
        labels = [str(row["max_parts"] or f"any ({row['parts']})") for row in rows]
        axes = [[(row[name], colour) for name, colour in _SHARES.items()] for row in rows]
        amounts = [[(row[amount] or 0, "#b9cde3")] for row in rows]
        return {
            "Axes that pass (yellow: conditional; red: not held)": _bars(labels, axes),
            f"The {heading} of all guides for the axes that are held": _bars(labels, amounts),
        }


def _in_words(served: Served) -> str:
    carriage, axes = served.carriage, "1 axis" if served.axes == 1 else f"{served.axes:,} axes"
    names = [f"{name} (use {percent(use)})" if percent(use) else name for name, use in served.designs]
    serves = f"{carriage.vendor} {carriage.part_number} serves {axes}."
    if served.forcing:
        return f"{serves} No smaller one of them would do for {some_of(names[: served.forcing], _FORCING_NAMED)}."
    return f"{serves} The most loaded is {names[0]}."


def _bar_shapes(labels: list[str], stacks: list[list[tuple[float, str]]]) -> Iterator[str]:
    step, tallest = _WIDTH / len(labels), max(sum(value for value, _ in stack) for stack in stacks) or 1
    width = min(0.7 * step, _WIDEST_BAR)
    for at, (label, stack) in enumerate(zip(labels, stacks, strict=True)):
        middle, top = (at + 0.5) * step, float(_FLOOR)
        for value, colour in stack:
            top -= (height := value / tallest * (_FLOOR - _TOP))
            box = f'x="{middle - width / 2:.1f}" y="{top:.1f}" width="{width:.1f}" height="{height:.1f}"'
            yield f'<rect {box} fill="{colour}"/>'
        shown = f"{stack[0][0]:,}" if isinstance(stack[0][0], int) else figure(stack[0][0])
        for y, words in ((top - 6, shown), (_FLOOR + 16, label)):
            yield f'<text x="{middle:.0f}" y="{y:.0f}" text-anchor="middle">{words}</text>'
    yield f'<text x="{_WIDTH / 2:.0f}" y="{_FLOOR + 34}" text-anchor="middle">different carriages</text>'


def _bars(labels: list[str], stacks: list[list[tuple[float, str]]]) -> Markup:
    """Each bar has the figure of its lowest piece above it."""
    return Markup(f'<svg viewBox="0 0 {_WIDTH} {_FLOOR + 42}" role="img">{"".join(_bar_shapes(labels, stacks))}</svg>')


def print_family(view: FamilyView) -> None:
    say(f"The family, with at most {counted(view.most, 'different carriage')}:")
    headings = [
        name.replace(" (", "\n(").replace("that ", "that\n").replace("a cond", "a\ncond") for name in view.table
    ]
    print_table(headings, list(zip(*view.table.values(), strict=True)))
    say("\n".join(view.forced))


def add_family_sheet(book: Book, view: FamilyView) -> None:
    covers = view.covers.astype({"max_parts": object}).fillna({"max_parts": "any"})
    above = [f"The family, with at most {counted(view.most, 'different carriage')}", *view.forced]
    sheet, header = add_table(book, "Family", covers, *above).sheets[0], len(above) + 1

    def series(column: str) -> dict[str, Any]:
        at, last = list(covers).index(column), header + len(covers)
        return {"categories": ["Family", header + 1, 0, last, 0], "values": ["Family", header + 1, at, last, at]}

    amount, heading = view.amount
    for left, title, colours in ((0, "Axes", _SHARES), (3, heading[0].upper() + heading[1:], {amount: "#b9cde3"})):
        chart = book.frame.add_chart({"type": "column", "subtype": "stacked"})
        for column, colour in colours.items():
            chart.add_series(series(column) | {"name": column, "fill": {"color": colour}})
        chart.set_title({"name": title})
        chart.set_x_axis({"name": "different carriages"})
        chart.set_y_axis({"min": 0})
        chart.set_legend({"none": len(colours) == 1})
        sheet.insert_chart(header + len(covers) + 2, left, chart)
