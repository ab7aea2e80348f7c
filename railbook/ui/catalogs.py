"""Loading catalogs, correcting and confirming their columns, and settling their figures."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import Any

from fastapi import APIRouter, BackgroundTasks, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse
from pydantic import BaseModel

from extractors.files.kinds import SAMPLES_FOLDER, sha256
from extractors.interpret.user_figures import typed_value
from extractors.pdf.rendering import render_page
from flows.refresh.plan import RefreshRequest
from railbook.ui.axis import warm_up
from railbook.ui.bench import Bench, Workbench, piece, rendered
from railbook.ui.jobs import Job
from reports import refresh_summary
from reports.review.columns import read_tables
from reports.review.crops import Cropper
from schemas.attributes import ATTRIBUTES, find_attribute
from schemas.errors import InputError
from schemas.extraction import IN_WORKBENCH, INFERRED, Override
from warehouse import queries
from warehouse.connection import fetch
from warehouse.lookup import find_part
from warehouse.reading import NoWarehouseError, reading
from warehouse.updates import Update, apply_update, vouch_for

router = APIRouter(prefix="/catalogs")
MOST_LISTED = 200
#: A column's meaning can be corrected to any attribute whose name starts with one of these.
_OF_TABLES = (
    "height",
    "width",
    "length",
    "mass",
    "hole_",
    "thread",
    "static_",
    "dynamic_",
    "rail_",
    "max_length",
    "end_distance",
    "max_speed",
    "max_acceleration",
    "temperature_",
)


class Correction(BaseModel):
    edition: str
    column: str
    attribute: str
    unit: str = ""


class Vouching(BaseModel):
    catalog: str
    is_confirmed: bool


class Settling(BaseModel):
    part: str
    name: str
    value: str = ""
    reason: str = ""


@router.get("/state")
def state(bench: Bench, afterwards: BackgroundTasks) -> dict[str, Any]:
    afterwards.add_task(warm_up, bench)
    try:
        with reading(bench.db) as connection:
            editions = fetch(
                connection, "FROM editions ORDER BY NOT is_current, is_sample OR is_library, edition"
            ).dicts()
            conflicts = queries.conflicts(connection).dicts()
            doubtful = fetch(connection, "FROM specs WHERE is_doubtful AND inherited_from IS NULL ORDER BY ALL").dicts()
            overrides = fetch(connection, "FROM overrides ORDER BY ALL").dicts()
            vendors = [name for (name,) in fetch(connection, "SELECT DISTINCT vendor FROM carriages ORDER BY 1").rows]
    except NoWarehouseError:
        editions, conflicts, doubtful, overrides, vendors = [], [], [], [], []
    settled = defaultdict(list)
    for conflict in (each for each in conflicts if each["status"] in ("resolved", "noted")):
        settled[conflict["status"], conflict["summary"]].append(conflict)
    html = rendered(
        "catalogs",
        editions=editions,
        waiting=[each for each in conflicts if each["status"] == "open"][:MOST_LISTED],
        groups=[group[:MOST_LISTED] for group in settled.values()][:MOST_LISTED],
        doubtful=doubtful[:MOST_LISTED],
        doubtful_count=len(doubtful),
        overrides=overrides,
    )
    return {"html": html, "vendors": vendors, "is_empty": not editions}


@router.post("/bundled")
def load_bundled(bench: Bench) -> int:
    return bench.jobs.start(Job(RefreshRequest(str(bench.db), (str(SAMPLES_FOLDER),), library=True)))


@router.post("/upload")
async def upload(request: Request, name: str, bench: Bench) -> int:
    path = await bench.receive_file(request, name)
    bench.dropped[await run_in_threadpool(sha256, path)] = path
    return bench.jobs.start(Job(RefreshRequest(str(bench.db), (str(path),)), asks_first=True))


def _job(bench: Workbench, number: int) -> Job:
    if not 0 <= number < len(bench.jobs.all):
        raise InputError(None, "That refresh is not known. Drop the file again.")
    return bench.jobs.all[number]


@router.get("/jobs/{number}")
def job_state(number: int, bench: Bench) -> dict[str, Any]:
    job = _job(bench, number)
    is_done, summary = job.is_done, job.summary
    errors = [job.error] if job.error else summary.refused if summary else []
    html = rendered(
        "job",
        number=number,
        progress=job.progress,
        is_done=is_done,
        summary=summary,
        errors=list(map(bench.in_words, errors)),
        words=refresh_summary,
        attribute=find_attribute,
    )
    inferred = [each.edition for each in summary.loaded if each.meanings] if summary and not summary.is_dry_run else []
    return {"html": html, "is_done": is_done, "inferred": inferred}


@router.post("/jobs/{number}/accept")
def accept(number: int, bench: Bench, add: bool = False) -> int:
    """The user has seen what the edition changes and loses."""
    return bench.jobs.start(Job(replace(_job(bench, number).request, confirm=True, add=add)))


def _edition(bench: Workbench, name: str) -> dict[str, Any]:
    with reading(bench.db) as connection:
        for edition in fetch(connection, "FROM editions WHERE edition = ?", name).dicts():
            return edition
    raise InputError(name, "no such edition is loaded")


@router.get("/edition")
def edition_details(bench: Bench, name: str) -> HTMLResponse:
    edition = _edition(bench, name)
    with reading(bench.db) as connection:
        cropper = Cropper(connection, render_page, f"page-{edition['sha256'][:12]}-")
        tables = read_tables(connection, name, cropper)
        notices = fetch(connection, "FROM notices WHERE edition = ? ORDER BY page, line", name).dicts()
    return piece(
        "edition",
        edition=edition,
        tables=tables,
        notices=notices[:MOST_LISTED],
        images=cropper.images.values(),
        can_correct=edition["sha256"] in bench.dropped,
        choices=[each for each in ATTRIBUTES if each.startswith(_OF_TABLES)],
    )


@router.post("/correct")
def correct(correction: Correction, bench: Bench) -> int:
    edition = _edition(bench, correction.edition)
    if not (path := bench.dropped.get(edition["sha256"])):
        raise InputError(edition["source_file"], "drop this file again, so that it can be read with your correction")
    column = f"{correction.column}={correction.attribute} {correction.unit}".strip()
    return bench.jobs.start(Job(RefreshRequest(str(bench.db), (str(path),), INFERRED, columns=(column,))))


@router.post("/confirm")
def confirm(vouching: Vouching, bench: Bench) -> None:
    vouch_for(bench.db, vouching.catalog, vouching.is_confirmed)


@router.post("/settle")
def settle(settling: Settling, bench: Bench) -> None:
    if not (reason := " ".join(settling.reason.split())):
        raise InputError(None, "Give a reason, so that others can see why this figure was chosen.")
    seen = typed_value(settling.name, settling.value)
    with reading(bench.db) as connection:
        part = find_part(connection, settling.part)
    override = Override(part, seen.attribute, seen.value, seen.text_value, reason, IN_WORKBENCH)
    apply_update(bench.db, Update(settle={(part, seen.attribute): override}))


@router.post("/withdraw")
def withdraw(settling: Settling, bench: Bench) -> None:
    apply_update(bench.db, Update(settle={(settling.part, settling.name): None}))
