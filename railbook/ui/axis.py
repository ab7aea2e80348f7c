"""Sizing an axis: the ranking as one types, a part's calculation, and design files and reports."""

from __future__ import annotations

import gc
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse
from pydantic import BaseModel, Field

from calc.bulk.batches import select_batch
from calc.bulk.best_results import ranking_of
from calc.selection.ranking import FEASIBLE
from calc.sheets.tracing import explain
from extractors.designs import DesignFile
from flows.report.steps import ReportRequest, write_report
from railbook.ui.bench import Bench, Workbench, rendered
from railbook.ui.design_form import FormDesign, form_design, rows_to_save
from reports.design_template import write_designs
from reports.display_units import Units
from reports.feasibility.details import design_sections
from reports.feasibility.inputs import Setting
from reports.feasibility.sketch import sketch
from reports.results_text import plain_dicts
from reports.sizing_figures import percent, sizing_figures
from schemas.errors import InputError
from schemas.parts import Part, carriages_in, kind_of_guide, with_only

router = APIRouter(prefix="/axis")
#: The most that the page holds. A larger file is for `railbook report`.
MOST_DESIGNS = 500
SHOWN_AT_FIRST = 10


class Sizing(BaseModel):
    design: FormDesign
    units: Units = Units.metric
    vendor: str = ""
    kind: str = ""
    show_all: bool = False
    part: str = ""


class Saving(BaseModel):
    designs: Annotated[list[FormDesign], Field(min_length=1, max_length=MOST_DESIGNS)]
    units: Units = Units.metric


def _narrowed(parts: Mapping[str, Part], sizing: Sizing) -> dict[str, Part]:
    def is_wanted(part: Part) -> bool:
        if sizing.part:
            return part.part_number == sizing.part
        return sizing.vendor in ("", part.vendor) and sizing.kind in ("", kind_of_guide(part))

    kept = list(filter(is_wanted, carriages_in(parts)))
    return with_only(parts, kept) if kept else {}


@router.post("/ranking")
def ranking(sizing: Sizing, bench: Bench) -> dict[str, Any]:
    batch, faults = sizing.design.read()
    if batch is None:
        return {"faults": faults}
    parts, designs = _narrowed(bench.parts(), sizing), batch.valid
    if not parts:
        return {"faults": {}, "html": "<p>No carriage is of that maker and kind.</p>", "has_sheet": False}
    results = ranking_of(designs, parts)
    rows = plain_dicts(sizing.units.frame(results if sizing.show_all else results.head(SHOWN_AT_FIRST)))
    design, best = designs.iloc[0].to_dict(), parts[rows[0]["part_number"]]
    sheet = explain(designs, best.part_number, parts, is_valid=True)
    html = rendered(
        "ranking",
        rows=rows,
        counts=results["verdict"].value_counts().to_dict(),
        figures=sizing_figures(rows),
        percent=percent,
        assumed=sheet.assumed_demands and sizing.units.sentence(sheet.assumed_demands),
        editions=list(filter(None, dict.fromkeys(parts[row["part_number"]].bundled_edition for row in rows))),
        moves=len(sizing.design.moves),
        sketch=sketch(design, sheet, best, parts.get(best.rail or ""), sizing.units),
    )
    return {"faults": {}, "html": html, "has_sheet": rows[0]["verdict"] not in FEASIBLE}


def warm_up(bench: Workbench) -> None:
    """Reads the parts and compiles the templates, so that the first ranking is as quick as the others."""
    with suppress(InputError):
        ranking(Sizing(design=FormDesign(fields={"mounting": "horizontal", "load": "100"})), bench)
    # A full garbage collection over all that is now imported would hold up a ranking by a fifth of a second.
    gc.freeze()


@router.post("/sheet")
def calculation(sizing: Sizing, bench: Bench) -> HTMLResponse:
    """Of the part that is named. With none, of the best one, or of the nearest miss with what would mend it."""
    batch, parts = sizing.design.valid(), _narrowed(bench.parts(), sizing)
    if not parts:
        raise InputError(sizing.part or None, "no such carriage is in the warehouse")
    choices = plain_dicts(sizing.units.frame(select_batch(batch, parts, 1)))
    ((_, section),) = design_sections(choices, batch.valid, Setting(parts, [], [], "", sizing.units), {})
    return HTMLResponse(section)


@router.post("/open")
async def open_designs(request: Request, name: str, bench: Bench) -> dict[str, Any]:
    """Its further loads and moves come with it where it is a workbook."""
    path = await bench.receive_file(request, name)
    return await run_in_threadpool(_designs_in, path)


def _designs_in(path: Path) -> dict[str, Any]:
    file = DesignFile(path)
    batch = next(iter(file))
    if sum(map(len, batch)) > MOST_DESIGNS:
        raise InputError(
            path,
            f"it has more than the {MOST_DESIGNS} designs that this page holds; `railbook report` takes any number",
        )
    faults = [f"{path.name}, {reason}. That design was not opened." for reason in batch.invalid["reason"]]
    notes = [*faults, *(f"{path.name}: {warning}." for warning in file.warnings)]
    return {"designs": [form_design(design) for design in batch.valid.to_dict("records")], "notes": notes}


def _saved(saving: Saving, bench: Workbench) -> Path:
    rows = rows_to_save(saving.designs)
    write_designs(path := bench.new_file("designs.xlsx"), *rows)
    return path


def _download(path: Path) -> Response:
    content = path.read_bytes()
    shutil.rmtree(path.parent, ignore_errors=True)
    return Response(content, media_type="application/octet-stream")


@router.post("/designs.xlsx")
def save_designs(saving: Saving, bench: Bench) -> Response:
    return _download(_saved(saving, bench))


@router.post("/railbook-report.{ending}")
def report(ending: Literal["html", "xlsx"], saving: Saving, bench: Bench) -> Response:
    designs = _saved(saving, bench)
    out = designs.with_name(f"report.{ending}")
    write_report(ReportRequest(str(bench.db), str(designs), str(out), saving.units))
    return _download(out)
