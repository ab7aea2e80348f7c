"""All the designs: keeping them, their files, their verdicts at a glance, the family and the bill."""

from __future__ import annotations

import shutil
import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Literal

import pandas as pd
from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse
from pydantic import BaseModel, Field

from calc.bulk.batches import first_choices
from calc.selection.installed import lots_under
from extractors.designs import DesignFile
from extractors.designs.reopening import TypedDesign, reopened
from flows.report.steps import ReportRequest, write_report
from flows.sizing import Candidates, Sizing
from railbook.ui.bench import Bench, Workbench, download, piece
from railbook.ui.design_form import FormDesign, as_the_form_judges, distinct_names, free_name, save
from railbook.ui.kept_designs import MOST_DESIGNS, Change, KeptDesign
from railbook.ui.options import Options
from railbook.ui.page_words import in_page_words
from reports import bills
from reports.display_units import Units
from reports.product_family import FamilyView
from reports.results_text import plain_dicts
from reports.sizing_figures import cost_column, percent, sizing_figures
from schemas.designs import DesignBatch, as_one
from schemas.errors import InputError
from schemas.moves import folded

router = APIRouter(prefix="/designs")
#: Where the user has set no limit, the family is shown for up to about this many different carriages.
_USUAL_FAMILY = 3


class Adding(BaseModel):
    designs: list[FormDesign]
    #: What becomes of one that has the name of a kept design, and differs from it. With `ask`, none is added yet.
    if_different: Literal["ask", "both", "mine", "theirs"] = "ask"


class Reporting(Options):
    #: By a design's id: the carriage whose calculation is open, which the report then shows.
    open_parts: dict[str, str] = Field(default_factory=dict)


@router.get("")
def kept(bench: Bench) -> list[KeptDesign]:
    return bench.designs.all()


@router.post("/keep")
def keep(change: Change, bench: Bench) -> KeptDesign:
    return bench.designs.keep(change)


@router.post("/delete")
def delete(id: str, bench: Bench) -> None:
    with bench.designs.changing() as designs:
        designs[:] = [each for each in designs if each.id != id]


@router.post("/open")
async def open_file(request: Request, name: str, bench: Bench) -> dict[str, Any]:
    """Only reads it; `add` keeps what it gives."""
    path = await bench.receive_file(request, name)
    own = bench.designs.all()
    named = zip(own, distinct_names(own), strict=True)
    are_open = [TypedDesign(each.fields | {"design": name}, each.loads, each.moves) for each, name in named]
    designs, warnings = await run_in_threadpool(reopened, path, MOST_DESIGNS, are_open)
    notes = [bench.in_words(f"{path.name}: {warning.rstrip('.')}.") for warning in warnings]
    return {"designs": [FormDesign(**each._asdict()) for each in designs], "notes": notes}


@router.post("/add")
def add(adding: Adding, bench: Bench) -> dict[str, Any]:
    """Returns the ids of the designs, those that they took the place of, and the names to ask about."""
    ids, replaced, differing = [], [], []
    with bench.designs.changing() as designs:
        before, by_name = list(designs), {folded(name): at for at, name in enumerate(distinct_names(designs))}
        for design in adding.designs:
            at = by_name.pop(folded(design.name), None)
            own = designs[at] if at is not None else None
            if own and (adding.if_different == "mine" or own.with_field("design", design.name).rows() == design.rows()):
                ids.append(own.id)
                continue
            differing += [design.name] if own else []
            if own and at is not None and adding.if_different == "theirs":
                replaced.append(own)
                designs[at] = new = KeptDesign(id=own.id, writer=uuid.uuid4().hex, **design.model_dump())
            else:
                named = design.with_field("design", free_name(design.name, (each.name for each in designs)))
                designs.append(new := KeptDesign(id=uuid.uuid4().hex, **named.model_dump()))
            ids.append(new.id)
        if differing and adding.if_different == "ask":
            designs[:] = before
            return {"ask_about": differing}
    return {"ids": ids, "replaced": replaced}


@contextmanager
def _as_a_file(bench: Workbench, designs: Sequence[FormDesign]) -> Iterator[Path]:
    if not designs:
        raise InputError(None, "There is no design yet. Enter one under Size an axis.")
    path = save(designs, bench.new_file("designs.xlsx"))
    try:
        yield path
    finally:
        shutil.rmtree(path.parent, ignore_errors=True)


def _candidates(bench: Workbench, designs: list[KeptDesign], sizing: Sizing) -> tuple[DesignBatch, Candidates]:
    with _as_a_file(bench, designs) as path:
        whole = as_the_form_judges(designs, as_one(DesignFile(path, needs=("quantity",))))
    batches, parts, family = sizing.candidates([whole])
    return whole, Candidates(list(batches), parts, family)


def _bill(sizing: Sizing, candidates: Candidates, units: Units) -> pd.DataFrame:
    bill = bills.shown_in(sizing.bill(candidates), units)
    words = {name: bill[name].map(in_page_words, na_action="ignore") for name in ("description", "reason")}
    return bill.assign(**{name: texts.astype(bill[name].dtype) for name, texts in words.items()})


@router.post("/overview")
def overview(options: Options, bench: Bench) -> HTMLResponse:
    """With a limit on the different carriages, a design gets one of the family's. Otherwise it keeps its chosen one."""
    designs, units = bench.designs.all(), options.units
    try:
        sizing = bench.sizing(options.scope)
        whole, candidates = _candidates(bench, designs, sizing)
    except InputError as error:
        return piece("overview", designs=designs, rows=[], status=bench.in_words(error.cause))
    (batch,), scope = candidates.batches, replace(options.scope, keeps_chosen=not options.max_parts)
    firsts = pd.concat(first_choices(*lot) for lot in lots_under(scope, batch, candidates.parts))
    rows = plain_dicts(units.frame(firsts.sort_values("design_row")))
    family = candidates.family or (sizing.product_family([whole])[1] if len(whole.valid) > 1 else None)
    has_family = family is not None and len(family.choices(None))
    currency = next(filter(None, (part.offer.currency for part in sizing.parts.values())), None)
    return piece(
        "overview",
        designs=designs,
        rows=rows,
        status=None,
        currency=currency,
        lacking=whole.invalid["reason"].to_dict(),
        figures={name: texts for name, texts in sizing_figures(rows).items() if name.startswith(("life", "static"))}
        | cost_column([row | {"currency": currency} for row in rows]),
        parts=sizing.all_parts,
        keeps_chosen=scope.keeps_chosen,
        percent=percent,
        family=FamilyView.of(family, options.max_parts or _USUAL_FAMILY, units)._replace(most=options.max_parts)
        if family and has_family
        else None,
        bill=_bill(sizing, candidates, units),
        bills=bills,
    )


@router.post("/designs.xlsx")
def save_designs(bench: Bench) -> Response:
    with _as_a_file(bench, bench.designs.all()) as path:
        return download(path)


@router.post("/order.{ending}")
def order(ending: Literal["csv", "xlsx"], options: Options, bench: Bench) -> Response:
    sizing = bench.sizing(options.scope)
    _, candidates = _candidates(bench, bench.designs.all(), sizing)
    bills.write_bill(_bill(sizing, candidates, options.units), out := bench.new_file(f"order.{ending}"))
    return download(out)


@router.post("/railbook-report.{ending}")
def report(ending: Literal["html", "xlsx"], reporting: Reporting, bench: Bench) -> Response:
    opened = reporting.open_parts
    designs = [
        each.with_field("installed_part", opened[each.id]) if each.id in opened else each
        for each in bench.designs.all()
    ]
    is_any_chosen = any(each.fields.get("installed_part", "").strip() for each in designs)
    scope = replace(reporting.scope, keeps_chosen=is_any_chosen and not reporting.max_parts)
    with _as_a_file(bench, designs) as path:
        out = path.with_name(f"report.{ending}")
        request = ReportRequest(str(bench.db), str(path), str(out), reporting.units, scope=scope)
        write_report(request, vetted=partial(as_the_form_judges, designs))
        return download(out)
