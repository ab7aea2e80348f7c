"""Loading catalogs, correcting and confirming their columns, and settling their figures."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Any

from fastapi import APIRouter, BackgroundTasks, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse
from pydantic import BaseModel

from extractors.files.kinds import SAMPLES_FOLDER, sha256
from extractors.interpret.user_figures import typed_value
from extractors.pdf.rendering import render_page
from flows.refresh.plan import RefreshRequest
from flows.refresh.run import refresh
from railbook.ui.axis import warm_up
from railbook.ui.bench import Bench, Workbench, piece, rendered
from railbook.ui.changes import Answer, Meaning, correcting, loading, pricing, removing
from railbook.ui.jobs import Job, Outcome
from reports import refresh_summary
from reports.review.columns import read_tables
from reports.review.crops import Cropper
from schemas.attributes import ATTRIBUTES, attribute
from schemas.errors import InputError
from schemas.extraction import IN_WORKBENCH, INFERRED, Override
from schemas.progress import Progress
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
_CHOICES = {name: each.label for name, each in ATTRIBUTES.items() if name.startswith(_OF_TABLES)}
_STATE = {
    "editions": "FROM editions ORDER BY NOT is_current, is_sample OR is_library, edition",
    "doubtful": "FROM specs WHERE is_doubtful AND inherited_from IS NULL ORDER BY ALL",
    "overrides": "FROM overrides ORDER BY ALL",
    "vendors": "SELECT DISTINCT vendor FROM carriages ORDER BY 1",
    "prices": """SELECT count(*) AS count, count(part_number) AS matched, max(loaded_at) AS loaded_at
        FROM core.price_list HAVING count(*) > 0""",
}


class Checking(BaseModel):
    """What the user says of an edition's columns."""

    edition: str
    meanings: list[Meaning] = []
    #: None leaves the confirmation as it is.
    is_confirmed: bool | None = None


class Settling(BaseModel):
    part: str
    name: str
    value: str = ""
    reason: str = ""


@router.get("/state")
def state(bench: Bench, afterwards: BackgroundTasks) -> dict[str, Any]:
    afterwards.add_task(warm_up, bench)
    found: dict[str, list[dict[str, Any]]] = {name: [] for name in (*_STATE, "conflicts")}
    with suppress(NoWarehouseError), reading(bench.db) as connection:
        found = {name: fetch(connection, query).dicts() for name, query in _STATE.items()}
        found["conflicts"] = queries.conflicts(connection).dicts()
    settled = defaultdict(list)
    for conflict in (each for each in found["conflicts"] if each["status"] in ("resolved", "noted")):
        settled[conflict["status"], conflict["summary"]].append(conflict)
    complaints = (each for each in found["conflicts"] if each["kind"].endswith("_override"))
    html = rendered(
        "catalogs",
        **found,
        waiting=[each for each in found["conflicts"] if each["status"] == "open"][:MOST_LISTED],
        groups=[group[:MOST_LISTED] for group in settled.values()][:MOST_LISTED],
        stale={(each["part_number"], each["attribute"]): each for each in complaints},
        most=MOST_LISTED,
        attribute=attribute,
    )
    return {
        "html": html,
        "stamp": f"{bench.stamp()} {len(bench.dropped)}",
        "vendors": [each["vendor"] for each in found["vendors"]],
        "is_empty": not found["editions"],
        "has_bundled": any(each["is_library"] for each in found["editions"]),
        "has_prices": bool(found["prices"]),
    }


@router.post("/bundled")
def load_bundled(bench: Bench) -> None:
    request = RefreshRequest(str(bench.db), (str(SAMPLES_FOLDER),), library=True)

    def work(show: Progress) -> Outcome:
        summary = refresh(request, show)
        return Outcome(
            replace(summary, loaded=[], unchanged=[]), [f"The warehouse now holds {summary.part_count:,} parts."]
        )

    bench.jobs.start(Job("The bundled catalogs", work))


@router.post("/upload")
async def upload(
    request: Request, name: str, bench: Bench, vendor: str = "", catalog: str = "", hidden: bool = False
) -> None:
    path = await bench.receive_file(request, name)
    with suppress(InputError):
        bench.dropped[await run_in_threadpool(sha256, path)] = path, hidden
    asked = RefreshRequest(str(bench.db), (str(path),), catalog=catalog.strip() or None, hidden=hidden)
    bench.jobs.start(loading(bench, replace(asked, vendor=" ".join(vendor.split()) or None)))


@router.post("/prices")
async def upload_prices(request: Request, name: str, bench: Bench) -> None:
    bench.jobs.start(pricing(bench, await bench.receive_file(request, name)))


@router.post("/remove")
def remove(edition: str, bench: Bench) -> None:
    bench.jobs.start(removing(bench, edition))


@router.get("/jobs")
def jobs(bench: Bench) -> list[dict[str, Any]]:
    return [_job_state(number, job, bench) for number, job in list(bench.jobs.shown.items())]


def _job_state(number: int, job: Job, bench: Workbench) -> dict[str, Any]:
    is_done, outcome = job.is_done, job.outcome or Outcome()
    summary = outcome.summary
    errors = [job.error] if job.error else summary.refused
    html = rendered(
        "job",
        job=job,
        is_done=is_done,
        outcome=outcome,
        summary=summary,
        # A refusal's columns are shown as a table.
        errors=[bench.in_words(error).partition("\n  These columns")[0] for error in errors],
        in_words=bench.in_words,
        words=refresh_summary,
        attribute=attribute,
        choices=_CHOICES,
    )
    inferred = [each.edition for each in summary.loaded if each.meanings and not summary.is_dry_run]
    return {"number": number, "html": html, "is_done": is_done, "asks": bool(outcome.then), "inferred": inferred}


@router.post("/jobs/{number}/close")
def close(number: int, bench: Bench) -> None:
    bench.jobs.shown.pop(number, None)


@router.post("/jobs/{number}/answer")
def answer(number: int, answer: Answer, bench: Bench) -> None:
    if not ((job := bench.jobs.shown.pop(number, None)) and job.outcome and job.outcome.then):
        raise InputError(None, "That question is no longer open.")
    bench.jobs.start(job.outcome.then(answer))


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
        choices=_CHOICES,
    )


@router.post("/columns")
def check_columns(checking: Checking, bench: Bench) -> None:
    """Corrections count before a confirmation does."""
    edition = _edition(bench, checking.edition)
    if not edition["is_current"]:
        raise InputError(checking.edition, "another edition has taken its place meanwhile. Reload the page to see it")
    if not checking.meanings:
        if checking.is_confirmed is not None:
            vouch_for(bench.db, edition["catalog"], checking.is_confirmed)
        return
    if edition["sha256"] not in bench.dropped:
        raise InputError(edition["source_file"], "drop this file again, so that it can be read with your correction")
    path, hidden = bench.dropped[edition["sha256"]]
    request = RefreshRequest(str(bench.db), (str(path),), INFERRED, hidden=hidden)
    bench.jobs.start(correcting(bench, request, checking.edition, checking.meanings, bool(checking.is_confirmed)))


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


@router.post("/keep-override")
def keep_override(settling: Settling, bench: Bench) -> None:
    """A new reason makes it an override of what is printed now."""
    with reading(bench.db) as connection:
        query = "SELECT * EXCLUDE printed_when_made FROM overrides WHERE part_number = ? AND attribute = ?"
        found = [Override(*row) for row in fetch(connection, query, settling.part, settling.name).rows]
    for each in found:
        checked = each._replace(reason=f"{each.reason} (checked again on {date.today()})")
        apply_update(bench.db, Update(settle={(settling.part, settling.name): checked}))
