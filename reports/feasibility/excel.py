"""The report as a workbook."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.bulk.batches import selections_from, shortlists_from, with_invalid, wording_for
from calc.bulk.best_results import pairs_up_to, ranking_of
from calc.bulk.results import Results
from calc.selection.ordering import order_for
from calc.selection.ranking import ranked
from reports.feasibility.inputs import Setting
from reports.feasibility.tally import Tally
from reports.pages import edition_age
from reports.sizing_figures import SIZING_COLUMNS
from reports.workbooks import SheetStream, workbook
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
_BILL = ["design", "verdict", "quantity", "item", "vendor", "description", "design_row", "bundled_edition"]
_UNIT_WORDS = {"n": "N", "lbf": "lbf", "mm": "mm", "in": "in", "kg": "kg", "lb": "lb", "km": "km", "mi": "mi", "h": "h"}
_UNIT_WORDS |= {"um": "µm", "thou": "thou"}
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
    stem, _, last = column.rpartition("_")
    return (f"{stem.capitalize()} ({_UNIT_WORDS[last]})" if last in _UNIT_WORDS else column.capitalize()).replace(
        "_", " "
    )


def write_excel(batches: Iterable[dict[str, pd.DataFrame]], setting: Setting, tally: Tally, path: Path) -> None:
    with workbook(path) as book:
        sheets: dict[str, SheetStream] = {}
        for tables in batches:
            for name, frame in tables.items():
                if name not in sheets:
                    header = [_heading(column) for column in frame.columns]
                    sheets[name] = SheetStream(book, name, header, _TITLE_ROWS if name == "Summary" else 0)
                sheets[name].add_frame(frame)
        first = sheets["Summary"].sheets[0]
        first.write_string(
            0, 0, f"{tally.headline}: {tally.breakdown}", book.frame.add_format({"bold": True, "font_size": 14})
        )
        first.write_string(1, 0, " ".join(_remarks(setting, sheets)))
        sources = sheets["Sources"] = SheetStream(book, "Sources", [_heading(column) for column in _SOURCE_COLUMNS])
        sources.add([edition[column] for column in _SOURCE_COLUMNS] for edition in setting.editions)
        sources.add([decision] for decision in setting.decisions)
        for sheet in sheets.values():
            sheet.finish()


def _remarks(setting: Setting, sheets: dict[str, SheetStream]) -> Iterator[str]:
    yield from (f"In {setting.designs_name}, {warning}." for warning in setting.warnings)
    for name, sheet in sheets.items():
        if len(sheet.sheets) > 1:
            yield f"{name} has more rows than Excel allows, and goes on to the sheet {name} {len(sheet.sheets)}."
    if setting.only:
        yield f"Only carriages with {setting.only} were checked."
    if any(edition["is_library"] for edition in setting.editions):
        yield "Compare a part of a bundled edition with the maker's current catalog before you order."
    if setting.top:
        yield f"Results has each design's best {counted(setting.top, 'carriage')}; --top sets how many."
    yield f"Railbook {__version__} checked {setting.designs_name}. Confirm every result with the vendor."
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
    units = setting.units
    with_reasons = partial(Results, batch.valid, setting.parts, wording_for(batch), show=units.sentence)
    if setting.top:
        ranking = ranking_of(batch.valid, setting.parts)
        results = with_reasons(pairs=pairs_up_to(setting.top, ranking, batch.valid, setting.parts)).frame()
    else:
        results = with_reasons().frame()
        ranking = ranked(results, batch.valid, setting.parts)
    selections, shortlists = (
        selections_from(ranking, batch, setting.parts, 1),
        shortlists_from(ranking, batch.valid, setting.parts),
    )
    selected = selections[selections["rank"].notna()]
    first = results["design_row"].map(selected.set_index("design_row")["part_number"].astype(object))
    results["is_selected"] = results["part_number"].astype(object) == first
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
    return {
        "Summary": _for_people(units.frame(_in_words(summary)[_SUMMARY])),
        "Results": _for_people(units.frame(_in_words(with_invalid(results, batch)))),
        "Bill of materials": pd.DataFrame(lines, columns=_BILL),
        "Invalid rows": batch.invalid,
        "Shortlist": _for_people(units.frame(shortlists.rename(columns={"load_utilisation": "use"}))),
    }, Tally.of(batch, selected)
