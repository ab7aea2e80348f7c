"""Results of checks on standard output."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from reports.rows import Format, print_rows
from reports.terminal import MARKS, print_table, say


def plain_rows(frame: pd.DataFrame) -> Iterator[tuple[Any, ...]]:
    """Python's own values, with None for every null."""
    columns = (frame[name].astype(object).where(frame[name].notna(), None).tolist() for name in frame.columns)
    return zip(*columns, strict=True)


def print_frames(frames: Iterable[pd.DataFrame], output: Format) -> None:
    remaining = iter(frames)
    first = next(remaining)
    print_rows(list(first.columns), chain.from_iterable(map(plain_rows, chain([first], remaining))), output)


def whole_percents(shares: NDArray[np.float64]) -> NDArray[np.float64]:
    """Rounded up past the limit, so that a failure never shows as 100 %."""
    return np.where(shares > 1 + 1e-9, np.maximum(shares * 100, 101), shares * 100).round()


def percent(share: float | None) -> str:
    return "" if share is None or share != share else f"{whole_percents(np.array(share)):,.0f} %"


def print_results(results: pd.DataFrame) -> None:
    for _, rows in results.groupby("design_row", sort=False):
        say(f"{rows['design'].iloc[0]}")
        ordered = rows.sort_values("verdict", kind="stable")[["part_number", "verdict", "utilisation", "reason"]]
        table = [(part, f"{MARKS[word]} {word}", percent(share), why) for part, word, share, why in plain_rows(ordered)]
        print_table(("part", "verdict", "use", "reason"), table)
        say()


def print_selections(selections: pd.DataFrame) -> None:
    for _, rows in selections.groupby("design_row", sort=False):
        choices = [dict(zip(rows.columns, row, strict=True)) for row in plain_rows(rows)]
        best, mass = choices[0], next(name for name in rows.columns if name.startswith("system_mass_"))
        if best["rank"] is None:
            outcome = f"nothing fits; the nearest is {best['part_number']}" if best["part_number"] else "not checked"
            say(f"{best['design']}: {outcome} ({MARKS[best['verdict']]} {best['verdict']})")
            say("\n".join(filter(None, [best["reason"], best["mend"]])) + "\n", "  ")
            continue
        say(f"{best['design']}: {best['part_number']} ({MARKS[best['verdict']]} {best['verdict']})")
        say(f"{best['reason']}\nOrder:", "  ")
        say(best["order"] + (f"\nor assembled: {best['order_key']}" if best["order_key"] else "") + "\n", "    ")
        table = [
            (
                *(each["rank"], each["part_number"], each["vendor"], f"{MARKS[each['verdict']]} {each['verdict']}"),
                *(percent(each["utilisation"]), each[mass] and round(each[mass], 3)),
            )
            for each in choices
        ]
        print_table(("rank", "part", "vendor", "verdict", "use", f"mass ({mass.rpartition('_')[2]})"), table)
        say()
