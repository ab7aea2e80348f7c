"""A design's shortlist as the table that the terminal and the HTML report both show."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

import pandas as pd

from reports.sizing_figures import cost_column, figure, percent, sizing_figures
from reports.terminal import cell_text, marked

#: A design that states none of these is not shown a deflection in its shortlist.
_ABOUT_STIFFNESS = ("max_deflection_um", "preload", "point_along_mm", "point_across_mm", "point_above_mm")


class ShortlistTable(NamedTuple):
    #: The cells by heading. The first two are the guide and its verdict.
    columns: dict[str, list[str]]
    notes: list[str]

    @property
    def rows(self) -> list[tuple[str, ...]]:
        return list(zip(*self.columns.values(), strict=True))


def _notes(lines: list[dict[str, Any]]) -> list[str]:
    """Guides of which the same is to be said share a note. That of a plain bearing's life names it already."""
    about: dict[str, list[str]] = defaultdict(list)
    for line in (line for line in lines if line["note"]):
        about[line["note"]] += [line["part_number"]] * (line["verdict"] != "unknown")
    notes = [f"{', '.join(numbers)}: {note}" if numbers else note for note, numbers in about.items()]
    if any(line["cost"] and line["housings"] != line["part_number"] for line in lines):
        notes.append("The cost is for one axis, with the first carriage of each line.")
    # The order names the first choice's edition.
    first, *others = dict.fromkeys(line["bundled_edition"] for line in lines)
    if editions := "; ".join(filter(None, others)):
        notes.append(
            f"Other guides' figures are from {editions}{'' if first else ': compare them with the current catalogs'}."
        )
    return notes


def shortlist_table(lines: list[dict[str, Any]], design: Mapping[Any, Any]) -> ShortlistTable:
    minds_stiffness = not all(pd.isna(design[name]) for name in _ABOUT_STIFFNESS)
    mass = next(name for name in lines[0] if name.startswith("system_mass_"))
    columns = {
        "guide": [f"{line['vendor']} {line['housings']}" for line in lines],
        "verdict": [marked(line["verdict"]) for line in lines],
        "use": [percent(line["load_utilisation"]) for line in lines],
        **{name: texts for name, texts in sizing_figures(lines).items() if minds_stiffness or "deflection" not in name},
        f"mass ({mass.rpartition('_')[2]})": [figure(line[mass]) for line in lines],
    }
    waits = [cell_text(line["lead_time_days"]) for line in lines]
    columns |= cost_column(lines) | ({"wait (days)": waits} if any(waits) else {})
    # A life in hours says more than the same life as travel.
    if "life (h)" in columns:
        columns = {name: texts for name, texts in columns.items() if name not in ("life (km)", "life (mi)")}
    return ShortlistTable(columns, _notes(lines))
