"""The changes that the workbench makes to the warehouse. One that loses figures is previewed first."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from extractors.designs import DesignFile
from extractors.designs.prices import read_prices
from extractors.inference import NoGuidesError
from flows.refresh.machines import add_impacts
from flows.refresh.plan import RefreshRequest
from flows.refresh.run import refresh
from railbook.ui.bench import Workbench
from railbook.ui.jobs import Job, Outcome
from schemas.parts import Part
from schemas.progress import Progress
from schemas.wording import listed
from warehouse.connection import Connection, fetch
from warehouse.figures import load_parts
from warehouse.lookup import catalog_with_these_carriages
from warehouse.prices import store_prices
from warehouse.reading import reading
from warehouse.rebuild import current_editions
from warehouse.summary import Loaded, Summary
from warehouse.updates import Update, apply_update, vouch_for

_CHANGED_MEANWHILE = "The warehouse has changed since you saw the preview, so here is a new one."


class Meaning(BaseModel):
    column: str
    attribute: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.column}={self.attribute} {self.unit}".strip()


class Answer(BaseModel):
    """To a preview, or to a file that was refused."""

    #: Keep the edition before it current too.
    add: bool = False
    vendor: str = ""
    catalog: str = ""
    meanings: list[Meaning] = []


def loading(bench: Workbench, request: RefreshRequest, said: Sequence[str] = ()) -> Job:
    return Job(Path(request.paths[0]).name, partial(_load_or_ask, bench, request, said))


def _with_meanings(bench: Workbench, request: RefreshRequest, columns: list[dict[str, Any]], answer: Answer) -> Job:
    """Where the file is refused again, the question comes back with what the user chose."""
    chosen = {each.column: each for each in answer.meanings}
    columns = [
        column | {"attribute": own.attribute, "unit": own.unit} if (own := chosen.get(column["number"])) else column
        for column in columns
    ]
    meanings = (
        Meaning(column=each["number"], attribute=each["attribute"], unit=each["unit"])
        for each in columns
        if each["attribute"]
    )
    stated = replace(
        request,
        columns=tuple(map(str, meanings)),
        vendor=answer.vendor.strip() or None,
        catalog=answer.catalog.strip() or None,
    )

    def work(show: Progress) -> Outcome:
        outcome = _load_or_ask(bench, stated, (), show)
        return _asking_for_meanings(bench, stated, outcome.summary, columns) if outcome.summary.refused else outcome

    return Job(Path(request.paths[0]).name, work)


def _asking_for_meanings(
    bench: Workbench, request: RefreshRequest, refusal: Summary, columns: list[dict[str, Any]]
) -> Outcome:
    stated = {"vendor": request.vendor or "", "catalog": request.catalog or ""}
    return Outcome(refusal, [], partial(_with_meanings, bench, request, columns), "meanings", stated, columns)


def _load_or_ask(bench: Workbench, request: RefreshRequest, said: Sequence[str], show: Progress) -> Outcome:
    stamp, designs = bench.stamp(), bench.saved_designs()
    trial = refresh(replace(request, dry_run=True, confirm=True, designs=str(designs) if designs else None), show)
    if found := [column for error in trial.refused if isinstance(error, NoGuidesError) for column in error.columns]:
        return _asking_for_meanings(bench, request, trial, [column._asdict() | {"unit": ""} for column in found])
    if trial.refused or not trial.loaded:
        return Outcome(trial)
    (loaded,) = trial.loaded
    if not (request.vendor or request.catalog) and (known := _recognised(bench, loaded)):
        words = f"By its parts, it is an edition of {known[0]}. If it is another maker's, state that below."
        return _load_or_ask(bench, replace(request, catalog=known[0], vendor=known[1]), [*said, words], show)
    if not (loaded.replaces or said):
        return Outcome(refresh(request, show))
    stated = {"vendor": loaded.vendor, "catalog": loaded.catalog} if loaded.meanings else {}
    return Outcome(trial, list(said), partial(_answered, bench, request, stamp, stated), "edition", stated)


def _recognised(bench: Workbench, loaded: Loaded) -> tuple[str, str] | None:
    """The catalog and the maker of a file that has another's carriages, where either of the two names no maker."""
    numbers = [number.removesuffix(f" ({loaded.vendor})") for number in loaded.renamed]
    if not numbers:
        return None
    with reading(bench.db) as connection:
        found = catalog_with_these_carriages(connection, numbers)
    return found if found and any(maker.startswith("unknown (") for maker in (found[1], loaded.vendor)) else None


def _answered(bench: Workbench, request: RefreshRequest, stamp: str, stated: dict[str, str], answer: Answer) -> Job:
    vendor, catalog = " ".join(answer.vendor.split()), answer.catalog.strip()
    if stated and (vendor, catalog) != (stated["vendor"], stated["catalog"]):
        # Another maker's file is no edition of the catalog that was shown.
        catalog = "" if catalog == stated["catalog"] else catalog
        return loading(
            bench,
            replace(request, vendor=vendor or None, catalog=catalog or None),
            ["This is the preview with what you stated."],
        )

    def load_as_previewed(show: Progress) -> Outcome:
        if bench.stamp() != stamp:
            return _load_or_ask(bench, request, [_CHANGED_MEANWHILE], show)
        return Outcome(refresh(replace(request, confirm=True, add=answer.add), show))

    return Job(Path(request.paths[0]).name, load_as_previewed)


def _meanings(bench: Workbench, edition: str) -> dict[str, tuple[str, list[str], str | None]]:
    """Each column's heading, attributes and unit, by the number that a correction gives."""
    query = "SELECT table_number || '.' || column_number, heading, attributes, unit FROM raw.meanings WHERE edition = ?"
    with reading(bench.db) as connection:
        return {row[0]: (row[1], row[2], row[3]) for row in fetch(connection, query, edition).rows}


def correcting(
    bench: Workbench, request: RefreshRequest, edition: str, meanings: Sequence[Meaning], confirms: bool
) -> Job:
    def work(show: Progress) -> Outcome:
        before = _meanings(bench, edition)
        summary = refresh(replace(request, columns=tuple(map(str, meanings))), show)
        if not confirms or summary.refused:
            return Outcome(summary)
        # A meaning that a correction frees may go to another column, which the user has not seen so.
        (loaded,), corrected = summary.loaded, {before[each.column][0] for each in meanings if each.column in before}
        changed = (now for at, now in _meanings(bench, loaded.edition).items() if now != before.get(at))
        if unseen := sorted({f"'{heading}'" for heading, taken, _ in changed if taken and heading not in corrected}):
            vouch_for(bench.db, loaded.catalog, False)
            words = f"Nothing is confirmed yet: your correction has changed how Railbook reads {listed(unseen)}."
            return Outcome(summary, [f"{words} Check that, and confirm again."])
        return Outcome(summary, [f"{vouch_for(bench.db, loaded.catalog)} is confirmed, with your corrections."])

    return Job(Path(request.paths[0]).name, work)


def removing(bench: Workbench, edition: str) -> Job:
    def preview(said: Sequence[str], show: Progress) -> Outcome:
        stamp, states, returning = bench.stamp(), list[dict[str, Part]](), list[set[str]]()

        def watch(connection: Connection) -> None:
            states.append(load_parts(connection))
            returning.append(set(current_editions(connection)))

        summary = apply_update(bench.db, Update(remove=[edition], dry_run=True), watch)
        if designs := bench.saved_designs():
            add_impacts(summary, list(DesignFile(designs)), *states)
        said = [*said, *(f"{each} would be in use again." for each in sorted(returning[1] - returning[0]))]
        return Outcome(summary, said, lambda _: Job(edition, partial(remove, stamp), needs_prefect=False), "removal")

    def remove(stamp: str, show: Progress) -> Outcome:
        if bench.stamp() != stamp:
            return preview([_CHANGED_MEANWHILE], show)
        return Outcome(apply_update(bench.db, Update(remove=[edition])))

    return Job(edition, partial(preview, []), needs_prefect=False)


def pricing(bench: Workbench, path: Path) -> Job:
    def work(_: Progress) -> Outcome:
        rows, warnings = read_prices(path, None)
        stored = store_prices(bench.db, [row._replace(source=bench.in_words(row.source)) for row in rows])
        return Outcome(Summary(warnings=[*warnings, *stored.warnings]), [stored.summary])

    return Job(path.name, work, needs_prefect=False)
