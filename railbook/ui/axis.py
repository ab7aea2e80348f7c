"""Sizing one axis: the ranking as one types, then the advice, and a carriage's calculation."""

from __future__ import annotations

import gc
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from fastapi import APIRouter
from fastapi.responses import HTMLResponse

from calc.bulk.batches import select_batch, selections_from, shortlists_from
from calc.bulk.best_results import ranking_of
from calc.selection.installed import doubts_about_installed, installed_carriages
from calc.sheets.tracing import explain
from railbook.ui.bench import Bench, Workbench, piece, rendered
from railbook.ui.design_form import FormDesign, what_is_lacking
from railbook.ui.options import Options
from railbook.ui.page_words import in_page_words, with_page_words
from reports import results_text
from reports.feasibility.details import design_sections
from reports.feasibility.inputs import Setting
from reports.feasibility.sketch import sketch
from reports.results_text import plain_dicts
from reports.shortlist_table import shortlist_table
from reports.sizing_figures import percent, sizing_figures
from schemas.designs import DesignBatch
from schemas.errors import InputError
from schemas.parts import Part, with_only
from schemas.scope import Scope

router = APIRouter(prefix="/axis")
SHOWN_AT_FIRST = 10


class Question(Options):
    design: FormDesign
    show_all: bool = False
    #: The carriage whose calculation is open.
    part: str = ""


def _prepared(batch: DesignBatch, question: Question, bench: Workbench) -> tuple[DesignBatch, Mapping[str, Part]]:
    sizing = bench.sizing(replace(question.scope, max_parts=None))
    return next(sizing.prepared([batch])), sizing.parts


@router.post("/ranking")
def ranking(question: Question, bench: Bench) -> dict[str, Any]:
    """What each field was read as, and the ranking if all can be used."""
    reading = question.design.read()
    faults = {key: in_page_words(fault) for key, fault in reading.faults.items()}
    answer = {"faults": faults, "understood": reading.understood, "offers": reading.offers}
    if reading.batch is None:
        return answer | {"status": in_page_words(what_is_lacking(reading))}
    try:
        (designs, _), parts = _prepared(reading.batch, question, bench)
    except InputError as error:
        return answer | {"status": bench.in_words(error.cause if error.source == str(bench.db) else error)}
    results, units = ranking_of(designs, parts), question.units
    rows = plain_dicts(units.frame(results if question.show_all else results.head(SHOWN_AT_FIRST)))
    chosen = next(iter(installed_carriages(designs).values()), None)
    own = results[results["is_installed"]]
    if chosen and own.empty:
        own = ranking_of(designs, with_only(parts, [chosen]))
    shown = {"parts": {**parts, chosen.part_number: chosen} if chosen else parts, "percent": percent}
    leading = [*plain_dicts(units.frame(own)), *(row for row in rows[:1] if not row["is_installed"])]
    return answer | {
        "choice": rendered(
            "choice",
            rows=leading,
            figures=sizing_figures(leading),
            doubts=dict(doubts_about_installed(designs)),
            **shown,
        ),
        "html": rendered(
            "ranking",
            rows=rows,
            counts=results["verdict"].value_counts().to_dict(),
            figures=sizing_figures(rows),
            rank=question.rank,
            **shown,
        ),
    }


@router.post("/advice")
def advice(question: Question, bench: Bench) -> HTMLResponse:
    """The shortlist and the sketch; or the nearest miss, with what would mend it."""
    batch, parts = _prepared(question.design.valid(), question, bench)
    results, units, design = ranking_of(batch.valid, parts), question.units, batch.valid.iloc[0].to_dict()
    (best,) = plain_dicts(units.frame(selections_from(results, batch, parts, 1)))
    lines = plain_dicts(units.frame(shortlists_from(results, batch.valid, parts))) if best["rank"] else []
    drawn = next(iter(installed_carriages(batch.valid).values()), parts[best["part_number"]])
    sheet = explain(batch.valid, drawn.part_number, with_only(parts, [drawn]), is_valid=True)
    return piece(
        "advice",
        best=best,
        lines=lines,
        shortlist=shortlist_table(lines, design) if lines else None,
        parts=parts,
        words=results_text,
        sketch=sketch(design, sheet, drawn, parts.get(drawn.rail or ""), units),
    )


@router.post("/sheet")
def calculation(question: Question, bench: Bench) -> HTMLResponse:
    sizing = bench.sizing(Scope.of(part=question.part))
    designs = question.design.with_field("installed_part", "").valid()
    choices = plain_dicts(question.units.frame(select_batch(designs, sizing.parts, 1)))
    ((_, section),) = design_sections(
        choices, designs.valid, Setting(sizing.parts, [], [], "", question.units, scope=Scope(installed=True)), {}
    )
    return HTMLResponse(with_page_words(section))


def warm_up(bench: Workbench) -> None:
    """Reads the parts and compiles the templates, so that the first ranking is as quick as the others."""
    with suppress(InputError):
        ranking(Question(design=FormDesign(fields={"mounting": "horizontal", "load": "100"})), bench)
    # A full garbage collection over all that is now imported would hold up a ranking by a fifth of a second.
    gc.freeze()
