"""The bill for many designs: in the terminal, and as a file that a buyer can send."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from reports.display_units import Units
from reports.output_files import replacing
from reports.results_text import longest_wait, plain_dicts
from reports.sizing_figures import money
from reports.table_files import table_file
from reports.terminal import cell_text, marked, print_table, say
from reports.workbooks import Book, add_table, workbook
from schemas.results import as_plain_text
from schemas.wording import counted, listed, some_of

ENDINGS = (".xlsx", ".csv")
_DESIGNS_NAMED = 4
_SHORT_OF_A_PASS = {"conditional": "holds only on a condition", "unknown": "is not known to hold"}
_FOR_A_BUYER = ["vendor", "order_number", "quantity", "length_mm", "description", "cost", "currency", "lead_time_days"]
_FOR_A_BUYER += ["part_number", "is_approved", "verdict", "designs", "reason"]


def shown_in(bill: pd.DataFrame, units: Units) -> pd.DataFrame:
    """What is ordered stays metric."""
    return as_plain_text(bill.assign(**units.frame(bill[["description", "reason"]])))


def with_designs_as_text(bill: pd.DataFrame) -> pd.DataFrame:
    return bill.assign(designs=bill["designs"].map(", ".join).astype("string"))


def ordered(bill: pd.DataFrame) -> pd.DataFrame:
    """The lines to send. Carriages that come on their rail are part of its line."""
    lines = bill[bill["quantity"] > 0].copy()
    for fitted in plain_dicts(lines[lines["supplied_with"].notna()]):
        own = (lines["order_number"] == fitted["supplied_with"]).fillna(False)
        lines.loc[own, "cost"] += np.nan if fitted["cost"] is None else fitted["cost"]
        days = fitted["lead_time_days"]
        lines.loc[own, "lead_time_days"] = np.nan if days is None else np.fmax(lines.loc[own, "lead_time_days"], days)
        lines.loc[own, "is_approved"] &= pd.NA if fitted["is_approved"] is None else fitted["is_approved"]
        lines.loc[own, "part_number"] = fitted["part_number"] + " on " + lines.loc[own, "part_number"]
    return lines[lines["supplied_with"].isna()]


def totals(bill: pd.DataFrame) -> Iterator[str]:
    lines = ordered(bill)
    unpriced, currency = int(lines["cost"].isna().sum()), next(iter(lines["currency"].dropna()), None)
    if unpriced < len(lines):
        lacking = f", not counting {counted(unpriced, 'line')} whose cost is not known" * bool(unpriced)
        yield f"The total is {money(lines['cost'].sum(), currency)}{lacking}."
    if len(waits := lines["lead_time_days"].dropna()):
        untimed = len(lines) - len(waits)
        yield longest_wait(waits.max()) + f" No lead time is known for {counted(untimed, 'line')}." * bool(untimed)
    if refused := lines.loc[lines["is_approved"].eq(False).fillna(False), "part_number"].unique().tolist():
        yield f"Your price list does not approve {listed(refused, 'or')}."
    for verdict, words in _SHORT_OF_A_PASS.items():
        if count := int((lines["verdict"] == verdict).sum()):
            yield f"{counted(count, 'line')} {'serves' if count == 1 else 'serve'} a design that {words}."
    if apart := int((bill["quantity"] == 0).sum()):
        yield f"Nothing is ordered for {counted(apart, 'design')}."


def remarks(bill: pd.DataFrame) -> Iterator[str]:
    """What to settle before ordering."""
    lines = ordered(bill)
    yield from dict.fromkeys(each for reason in lines["reason"].dropna() for each in reason.split("\n"))
    if editions := "; ".join(lines["bundled_edition"].dropna().unique()):
        yield f"The figures are from {editions}: compare them with the current catalogs before you order."


def not_ordered(bill: pd.DataFrame) -> Iterator[str]:
    for line in plain_dicts(bill[bill["quantity"] == 0]):
        yield f"{line['designs'][0]} is {line['description']}. {line['reason']}"


def bill_table(bill: pd.DataFrame) -> dict[str, list[Any]]:
    """The cells of the lines that are ordered, by heading."""
    lines = plain_dicts(ordered(bill))
    columns: dict[str, list[Any]] = {
        "quantity": [line["quantity"] for line in lines],
        "order number": [line["order_number"] for line in lines],
        "what": [f"{line['vendor']} {line['description']}" for line in lines],
        "length (mm)": [cell_text(line["length_mm"]) for line in lines],
        "cost": [money(line["cost"]) for line in lines],
        "verdict": [marked(line["verdict"]) for line in lines],
        "for": [some_of(line["designs"], _DESIGNS_NAMED) for line in lines],
    }
    return {heading: cells for heading, cells in columns.items() if any(cells)}


def print_bill(bill: pd.DataFrame) -> None:
    if table := bill_table(bill):
        headings = [name.replace(" (", "\n(") for name in table]
        print_table(headings, list(zip(*table.values(), strict=True)), narrowest_prose=12)
        say()
    say(" ".join(totals(bill)))
    for line in not_ordered(bill):
        say(line, "  ")
    for line in remarks(bill):
        say(line)


def add_bill_sheets(book: Book, bill: pd.DataFrame) -> None:
    rows = with_designs_as_text(bill)
    editions = list(remarks(bill.assign(reason=None)))
    add_table(book, "Order", ordered(rows)[_FOR_A_BUYER], "Order for all designs", " ".join(totals(bill)), *editions)
    apart = rows[rows["quantity"] == 0].rename(columns={"designs": "design"})
    add_table(book, "Not ordered", apart[["design", "verdict", "description", "reason"]])


def write_bill(bill: pd.DataFrame, path: Path) -> None:
    with replacing(path) as draft:
        if path.suffix.lower() == ".xlsx":
            with workbook(draft) as book:
                add_bill_sheets(book, bill)
        else:
            with table_file(draft) as file:
                file.write(pa.Table.from_pandas(with_designs_as_text(bill), preserve_index=False))
