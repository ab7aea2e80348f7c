"""Results of checks on standard output."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, groupby
from operator import itemgetter
from typing import Any

import pandas as pd

from reports.display_units import Units
from reports.footnotes import with_footnotes
from reports.rows import Format, print_rows
from reports.shortlist_table import shortlist_table
from reports.sizing_figures import money, percent
from reports.terminal import marked, print_table, say
from schemas.results import VERDICTS
from schemas.wording import counted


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


def by_design(frame: pd.DataFrame) -> dict[int, list[dict[str, Any]]]:
    return {row: list(group) for row, group in groupby(plain_dicts(frame), itemgetter("design_row"))}


def _title(row: Mapping[str, Any]) -> str:
    """A design with no name has its number for one."""
    return f"Design {row['design']}" if row["design"] == str(row["design_row"]) else str(row["design"])


def print_results(results: pd.DataFrame, assumed: Mapping[int, str | None], units: Units) -> None:
    for design_row, group in by_design(results).items():
        rows = sorted(group, key=lambda row: VERDICTS.index(row["verdict"]))
        reasons, notes = with_footnotes(rows)
        say(_title(rows[0]))
        if words := assumed.get(design_row):
            say(f"Assumed for rolling guides: {units.sentence(words)}.")
        table = [
            (
                f"{row['part_number'] or ''}{' (installed)' * row['is_installed']}",
                marked(row["verdict"]),
                percent(row["load_utilisation"]),
                reason,
            )
            for row, reason in zip(rows, reasons, strict=True)
        ]
        print_table(("part", "verdict", "use", "decided by"), table)
        say("\n".join([*notes, ""]))


def print_installed(results: pd.DataFrame) -> None:
    """One row for each design."""
    reasons, notes = with_footnotes(rows := plain_dicts(results))
    table = [
        (_title(row), row["part_number"], marked(row["verdict"]), percent(row["load_utilisation"]), reason)
        for row, reason in zip(rows, reasons, strict=True)
    ]
    print_table(("design", "installed", "verdict", "use", "decided by"), table)
    say("\n".join(notes))


def print_capacities(capacities: pd.DataFrame) -> None:
    for row in plain_dicts(capacities):
        say(_title(row) + f", with {row['part_number']}" * bool(row["part_number"]))
        say(row["reason"], "  ")


def how_installed_does(choice: Mapping[str, Any]) -> str | None:
    """Of a row of the selections."""
    if not choice["installed_part"]:
        return None
    if choice["is_installed"]:
        return "this carriage."
    use = percent(choice["installed_load_utilisation"])
    verdict = marked(choice["installed_verdict"]) + f", use {use}" * bool(use)
    reason = f" {choice['installed_reason']}" * (choice["installed_verdict"] != "pass")
    return f"{choice['installed_part']} ({verdict}).{reason}"


def cost_and_wait(choice: Mapping[str, Any]) -> str | None:
    cost, days = money(choice["cost"], choice["currency"]), choice["lead_time_days"]
    said = [f"One axis costs {cost}."] * bool(cost) + ([] if days is None else [longest_wait(days)])
    return " ".join(said) or None


def longest_wait(days: float) -> str:
    return f"The longest wait is {counted(math.ceil(days), 'day')}."


def other_way_to_order(choice: Mapping[str, Any]) -> str | None:
    """The assembled key, unless the order is for that already."""
    key: str | None = choice["order_key"]
    return key if key and key.rpartition("× ")[2] not in choice["order"] else None


def _print_choice(best: Mapping[str, Any]) -> None:
    assumed = best["assumed"] and f"Assumed: {best['assumed']}."
    installed = (how := how_installed_does(best)) and f"Installed: {how}"
    if best["rank"] is None:
        outcome = f"nothing fits; the nearest is {best['part_number']}" if best["part_number"] else "not checked"
        say(f"{_title(best)}: {outcome} ({marked(best['verdict'])})")
        say("\n".join(filter(None, [best["reason"], best["mend"], installed, assumed])), "  ")
        return
    say(f"{_title(best)}: {best['vendor']} {best['part_number']} ({marked(best['verdict'])})")
    others = (
        best["second_sources"]
        and f"Second sources, with the same holes and on their own rails: {best['second_sources']}."
    )
    say(
        "\n".join(
            filter(None, [best["reason"], best["mend"], installed, assumed, best["next_smaller"], others, "Order:"])
        ),
        "  ",
    )
    assembled = (key := other_way_to_order(best)) and f"or assembled: {key}"
    say("\n".join(filter(None, [best["order"], assembled, cost_and_wait(best), best["choices"]])), "    ")


def print_advice(choices: pd.DataFrame, shortlists: pd.DataFrame, designs: pd.DataFrame) -> None:
    """`choices` has a row of the selections for each design."""
    lines, records = by_design(shortlists), designs.to_dict("index")
    for best in plain_dicts(choices):
        _print_choice(best)
        if best["rank"] is not None:
            table = shortlist_table(lines[best["design_row"]], records[best["design_row"]])
            say()
            # Headings of several lines keep the table within 80 columns.
            headings = [re.sub(r" (?=\(|safety|force|deflection)", "\n", name) for name in table.columns]
            print_table(headings, table.rows, narrowest_prose=1)
            for note in table.notes:
                say(note)
        say()
