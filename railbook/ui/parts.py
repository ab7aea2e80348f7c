"""Finding and comparing carriages, and the place where each figure is printed."""

from __future__ import annotations

from typing import Annotated, Any

from fastapi import APIRouter, Query, Request
from fastapi.responses import HTMLResponse

from extractors.interpret.user_figures import typed_value
from extractors.pdf.rendering import render_page
from railbook.ui.bench import Bench, piece, rendered
from reports.review import figure_cards
from reports.review.crops import Cropper
from schemas.attributes import ATTRIBUTES, attribute
from schemas.errors import InputError
from schemas.units import RATING_50_OVER_100, ROLLER_RATING_50_OVER_100
from warehouse import queries
from warehouse.carriage_search import BOUNDS, LISTED, search_carriages
from warehouse.connection import fetch
from warehouse.lookup import find_part
from warehouse.reading import reading

router = APIRouter(prefix="/parts")
MOST_LISTED, MOST_COMPARED = 200, 6


@router.get("/list")
def carriages(request: Request, bench: Bench, words: str = "", vendor: str = "") -> dict[str, Any]:
    bounds, faults = {}, {}
    for name, bound in BOUNDS.items():
        if text := request.query_params.get(name, "").strip():
            try:
                bounds[name] = typed_value(bound.attribute, text).value or 0
            except InputError as error:
                faults[name] = bench.in_words(error.cause)
    if faults:
        return {"faults": faults}
    with reading(bench.db) as connection:
        found = search_carriages(connection, words, vendor, bounds)
    html = rendered("carriages", carriages=found[:MOST_LISTED], total=len(found), listed=LISTED, attribute=attribute)
    return {"faults": {}, "html": html}


@router.get("/compare")
def compare(bench: Bench, part: Annotated[list[str], Query()]) -> HTMLResponse:
    """One part is shown with what else fits its place."""
    if len(part) > MOST_COMPARED:
        raise InputError(None, f"Choose up to {MOST_COMPARED} parts to compare.")
    with reading(bench.db) as connection:
        numbers = [find_part(connection, each) for each in part]
        specs = {
            number: {row["attribute"]: row for row in queries.part_specs(connection, number).dicts()}
            for number in numbers
        }
        about = {
            row["part_number"]: row for row in fetch(connection, "FROM parts").dicts() if row["part_number"] in specs
        }
        can_fit = (
            len(numbers) == 1
            and about[numbers[0]]["kind"] == "carriage"
            and specs[numbers[0]].get("height", {}).get("value")
        )
        fitting = queries.equivalents(connection, numbers[0]).dicts() if can_fit else None
    order = list(ATTRIBUTES)
    names = sorted(
        {name for own in specs.values() for name in own},
        key=lambda name: (order.index(name) if name in order else len(order), name),
    )
    figures = [(attribute(name), [own.get(name) for own in specs.values()]) for name in names]
    factors = {"for_balls": RATING_50_OVER_100, "for_rollers": ROLLER_RATING_50_OVER_100}
    return piece("compare", specs=specs, about=about, figures=figures, fitting=fitting, **factors)


@router.get("/figure")
def figure(bench: Bench, part: str, name: str) -> HTMLResponse:
    with reading(bench.db) as connection:
        found = fetch(connection, "FROM specs WHERE part_number = ? AND attribute = ?", part, name).dicts()
        if not found:
            raise InputError(part, f"no {name} is known for it")
        cropper = Cropper(connection, render_page, "figure-page")
        cards = figure_cards(connection, part, name, cropper)
        conflicts = [row for row in queries.conflicts(connection, part).dicts() if row["attribute"] == name]
    images = cropper.images.values()
    return piece("figure", spec=found[0], known=attribute(name), cards=cards, conflicts=conflicts, images=images)
