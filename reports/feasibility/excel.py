"""The report as a workbook."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.bulk.batches import selections_from, shortlists_from, with_invalid, wording_for
from calc.bulk.best_results import pairs_up_to, ranking_of, with_pairs
from calc.bulk.results import Results
from calc.selection.installed import installed_pairs, lots_under
from calc.selection.ordering import order_for
from calc.selection.ranking import FEASIBLE, ranked
from reports.bills import add_bill_sheets
from reports.design_template import INPUT_SHEETS, input_tables
from reports.feasibility.inputs import Setting
from reports.feasibility.tally import Tally
from reports.pages import edition_age
from reports.product_family import add_family_sheet
from reports.sizing_figures import SIZING_COLUMNS
from reports.workbooks import SheetStream, heading_of, workbook
from schemas.designs import DesignBatch
from schemas.numbers import three_digits
from schemas.results import as_plain_text
from schemas.version import __version__
from schemas.wording import counted

_SUMMARY = ["design", "verdict", "part_number", "nearest_miss", "vendor", "governing_check", "use", "static_safety"]
_SUMMARY += [
    "life_km",
    "life_h",
    "drive_force_n",
    "system_mass_kg",
    "order_key",
    "choices",
    "reason",
    "mend",
    "design_row",
    "deflection_um",
    "assumed",
    "next_smaller",
    "second_sources",
    "bundled_edition",
]
_SUMMARY += ["cost", "currency", "lead_time_days", "installed_part", "installed_verdict"]
_SUMMARY += ["installed_load_utilisation", "installed_reason"]
_BILL = ["design", "verdict", "quantity", "item", "vendor", "description", "design_row", "bundled_edition"]
_TITLE_ROWS = 3
#: A sheet with more results is slow to write and to open. Each design still keeps so many of its best.
_RESULTS_TO_READ, _FEWEST_LISTED = 250_000, 130
_SOURCE_COLUMNS = ("edition", "vendor", "source_file", "sha256", "is_sample", "published")


def results_listed(designs: int, carriages: int) -> int | None:
    """For each design, where the user has not said how many. None stands for all."""
    most = max(_RESULTS_TO_READ // max(designs, 1), _FEWEST_LISTED)
    return most if most < carriages else None


def _heading(column: str) -> str:
    column = (
        column.replace("bearing_load_y", "normal_load")
        .replace("bearing_load_z", "side_load")
        .replace("deflection", "estimated_deflection")
    )
    return heading_of(column)


def write_excel(batches: Iterable[dict[str, pd.DataFrame]], setting: Setting, tally: Tally, path: Path) -> None:
    with workbook(path) as book:
        sheets: dict[str, SheetStream] = {}
        for tables in batches:
            for name, frame in tables.items():
                if name not in sheets:
                    header = list(frame.columns if name in INPUT_SHEETS else map(_heading, frame.columns))
                    sheets[name] = SheetStream(book, name, header, _TITLE_ROWS if name == "Summary" else 0)
                sheets[name].add_frame(frame)
        title, remarks = f"{tally.headline}: {tally.breakdown}", " ".join(_remarks(setting, tally, sheets))
        sheets["Summary"].write_above(title, remarks, " · ".join(setting.filed_as))
        book.frame.set_properties({"title": setting.project or "", "author": setting.author or ""})
        sources = sheets["Sources"]
        sources.add([edition[column] for column in _SOURCE_COLUMNS] for edition in setting.editions)
        sources.add([decision] for decision in setting.decisions)
        for sheet in sheets.values():
            sheet.finish()
        if setting.family and setting.bill is not None:
            add_family_sheet(book, setting.family)
            add_bill_sheets(book, setting.bill)


def _remarks(setting: Setting, tally: Tally, sheets: dict[str, SheetStream]) -> Iterator[str]:
    yield from filter(None, [tally.of_installed])
    yield from setting.warnings_in_words
    for name, sheet in sheets.items():
        if len(sheet.sheets) > 1:
            yield f"{name} has more rows than Excel allows, and goes on to the sheet {name} {len(sheet.sheets)}."
    yield from setting.scope_in_words
    if any(edition["is_library"] for edition in setting.editions):
        yield "Compare a part of a bundled edition with the maker's current catalog before you order."
    if setting.top and not setting.scope.installed:
        yield f"Results has each design's best {counted(setting.top, 'carriage')}; --top sets how many."
    yield f"Railbook {__version__} checked {setting.designs_name}; see the sheets Designs, Loads and Moves."
    yield "Confirm every result with the vendor."
    for file, year in {
        each["source_file"]: each["published"] for each in setting.editions if each["published"]
    }.items():
        yield f"{file} was published in {edition_age(year)}."
    if any(edition["is_sample"] for edition in setting.editions):
        yield "Some figures are from the bundled samples, which are not the vendors' documents."


def _in_words(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.assign(governing_check=rows["decided_by"]).drop(columns="decided_by")


def _for_people(rows: pd.DataFrame) -> pd.DataFrame:
    def rounded(column: pd.Series[float]) -> NDArray[Any]:
        codes, distinct = column.factorize(use_na_sentinel=False)
        values: list[Any] = distinct.tolist()
        return np.array(list(map(three_digits, values))).take(codes)

    return as_plain_text(rows).assign(**{name: rounded(rows[name]) for name in SIZING_COLUMNS if name in rows})


def excel_tables(batch: DesignBatch, setting: Setting) -> tuple[dict[str, pd.DataFrame], Tally]:
    """The batch's rows on each sheet."""
    lots = lots_under(setting.scope, batch, setting.parts)
    each = [_answers(lot, replace(setting, parts=parts)) for lot, parts in lots]
    summary, results, bill, shortlist = (
        pd.concat(pieces).sort_values("design_row", kind="stable") if pieces[1:] else pieces[0]
        for pieces in zip(*each, strict=True)
    )
    tables = {"Summary": summary, "Results": results, "Bill of materials": bill, "Invalid rows": batch.invalid}
    tables |= {"Shortlist": shortlist, "Sources": pd.DataFrame(columns=_SOURCE_COLUMNS)} | input_tables(batch.valid)
    return tables, Tally.of(batch, summary[summary["verdict"].isin(FEASIBLE)], summary["installed_verdict"])


def _answers(batch: DesignBatch, setting: Setting) -> tuple[pd.DataFrame, ...]:
    """The summary, the results, the bill of materials and the shortlist."""
    units = setting.units
    with_reasons = partial(Results, batch.valid, setting.parts, wording_for(batch), show=units.sentence)
    if setting.top:
        ranking = ranking_of(batch.valid, setting.parts)
        best = pairs_up_to(setting.top, ranking, batch.valid, setting.parts)
        results = with_reasons(pairs=with_pairs(best, installed_pairs(batch.valid, setting.parts))).frame()
    else:
        results = with_reasons().frame()
        ranking = ranked(results, batch.valid, setting.parts)
    selections, shortlists = (
        selections_from(ranking, batch, setting.parts, 1),
        shortlists_from(ranking, batch.valid, setting.parts),
    )
    selected = selections[selections["rank"].notna()]
    first = results["design_row"].map(selected.set_index("design_row")["part_number"].astype(object))
    results.insert(list(results).index("is_installed"), "is_selected", results["part_number"].astype(object) == first)
    designs = batch.valid.loc[selected["design_row"]].to_dict("records")
    lines = []
    for design, (row, name, verdict, part) in zip(
        designs, selected[["design_row", "design", "verdict", "part_number"]].to_numpy(), strict=True
    ):
        carriage = setting.parts[part]
        for quantity, item, description in order_for(design, carriage, setting.parts).lines:  # type: ignore[arg-type]
            described = units.sentence(description, True)
            lines.append((name, verdict, quantity, item, carriage.vendor, described, row, carriage.bundled_edition))
    # A nearest miss must not be read as a recommendation.
    numbers, is_chosen = selections["part_number"], selections["rank"].notna()
    summary = selections.assign(
        part_number=numbers.where(is_chosen), nearest_miss=numbers.where(~is_chosen), use=selections["load_utilisation"]
    )
    return (
        _for_people(units.frame(_in_words(summary)[_SUMMARY])),
        as_plain_text(units.frame(_in_words(with_invalid(results, batch)))),
        pd.DataFrame(lines, columns=_BILL),
        _for_people(units.frame(shortlists.rename(columns={"load_utilisation": "use"}))),
    )
