"""Results of checks on standard output."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, groupby
from operator import itemgetter
from typing import Any

import pandas as pd

from reports.footnotes import with_footnotes
from reports.rows import Format, print_rows
from reports.sizing_figures import figure, percent, sizing_figures
from reports.terminal import MARKS, print_table, say
from schemas.results import VERDICTS


def plain_rows(frame: pd.DataFrame) -> Iterator[tuple[Any, ...]]:
    """Python's own values, with None for every null."""
    columns = (cells.to_numpy(dtype=object, na_value=None).tolist() for _, cells in frame.items())  # type: ignore[call-overload]
    return zip(*columns, strict=True)


def print_frames(frames: Iterable[pd.DataFrame], output: Format) -> None:
    remaining = iter(frames)
    first = next(remaining)
    print_rows(list(first.columns), chain.from_iterable(map(plain_rows, chain([first], remaining))), output)


def plain_dicts(frame: pd.DataFrame) -> list[dict[str, Any]]:
    names = list(frame.columns)
    return [dict(zip(names, row, strict=True)) for row in plain_rows(frame)]


def _by_design(frame: pd.DataFrame) -> Iterator[list[dict[str, Any]]]:
    return (list(group) for _, group in groupby(plain_dicts(frame), itemgetter("design_row")))


def _verdict(row: Mapping[str, Any]) -> str:
    return f"{MARKS[row['verdict']]} {row['verdict']}"


def _title(row: Mapping[str, Any]) -> str:
    """A design with no name has its number for one."""
    return f"Design {row['design']}" if row["design"] == str(row["design_row"]) else str(row["design"])


def print_results(results: pd.DataFrame) -> None:
    for group in _by_design(results):
        rows = sorted(group, key=lambda row: VERDICTS.index(row["verdict"]))
        reasons, notes = with_footnotes(rows)
        say(_title(rows[0]))
        table = [
            (row["part_number"], _verdict(row), percent(row["load_utilisation"]), reason)
            for row, reason in zip(rows, reasons, strict=True)
        ]
        print_table(("part", "verdict", "use", "decided by"), table)
        say("\n".join([*notes, ""]))


def print_selections(selections: pd.DataFrame) -> None:
    for rows in _by_design(selections):
        best, mass = rows[0], next(name for name in selections.columns if name.startswith("system_mass_"))
        if best["rank"] is None:
            outcome = f"nothing fits; the nearest is {best['part_number']}" if best["part_number"] else "not checked"
            say(f"{_title(best)}: {outcome} ({_verdict(best)})")
            say("\n".join(filter(None, [best["reason"], best["mend"]])) + "\n", "  ")
            continue
        say(f"{_title(best)}: {best['vendor']} {best['part_number']} ({_verdict(best)})")
        say(f"{best['reason']}\nOrder:", "  ")
        say(best["order"] + (f"\nor assembled: {best['order_key']}" if best["order_key"] else ""), "    ")
        if best["choices"]:
            say("Still to choose:", "  ")
            say(best["choices"], "    ")
        columns = {
            "part": [row["part_number"] for row in rows],
            "verdict": list(map(_verdict, rows)),
            "use": [percent(row["load_utilisation"]) for row in rows],
            **sizing_figures(rows),
            f"mass ({mass.rpartition('_')[2]})": [figure(row[mass]) for row in rows],
        }
        say()
        # Headings of two lines keep the table within 80 columns.
        headings = [re.sub(r" (?=\(|safety)", "\n", name).replace("drive force\n", "drive\nforce ") for name in columns]
        print_table(headings, list(zip(*columns.values(), strict=True)))
        say()
