"""From a file that has been read to its validated extraction."""

from __future__ import annotations

import re
from pathlib import Path

from extractors.files.kinds import file_kind
from extractors.interpret.catalog import interpret, market_of, recognise
from extractors.interpret.grammar import Grammar
from extractors.interpret.harvest import Harvest
from extractors.interpret.user_figures import find_figure_sheets, read_figures
from extractors.model import Document, Place
from extractors.ocr import missing_extra_message
from extractors.pdf.excerpts import cut_excerpt
from extractors.profiles.lookup import find_profile, load_profile, profile_paths, profile_reference
from extractors.tables.joining import join_tables
from schemas.errors import InputError
from schemas.extraction import USER_CATALOG, Excerpt, Extraction, place_in
from schemas.frames import CELLS, OBSERVATIONS, frame_of, validated


def extract(path: Path, document: Document, profile_name: str | None = None) -> Extraction:
    candidates = [find_profile(profile_name)] if profile_name else profile_paths().values()
    profiles = {candidate: load_profile(candidate) for candidate in candidates}
    if sheets := _is_sheet(path, document) and find_figure_sheets(path):
        harvest = read_figures(sheets, [Grammar(profile) for profile in profiles.values()])
        return _extraction(path, harvest, "it has a header but no figures", USER_CATALOG, USER_CATALOG)

    _check_cells(path, document)
    if document.unread_pages and not document.blocks:
        raise InputError(path, missing_extra_message(document.unread_pages))
    if document.page_count:
        document = join_tables(document)
    chosen = next(iter(profiles)) if profile_name else recognise(path, document, profiles)
    profile = profiles[chosen]
    harvest = interpret(document, profile)
    if document.unread_pages:
        harvest.notice("page", Place(document.unread_pages[0]), missing_extra_message(document.unread_pages))
    market = market_of(document, profile)
    catalog = re.sub(r"\W+", "-", f"{profile.name} {market.market if market else ''}".strip().lower())
    if_empty = f"no table in it gives figures for a part of {profile.vendor} {profile.series}"
    return _extraction(
        path,
        harvest,
        if_empty,
        catalog,
        profile.vendor,
        profile=profile_reference(chosen),
        language=market.language if market else None,
        market=market.market if market else None,
        page_count=document.page_count,
    )


def _is_sheet(path: Path, document: Document) -> bool:
    kind = file_kind(path)
    return kind in ("workbook", "delimited") or (kind == "text" and len(document.tables) <= 1)


def _check_cells(path: Path, document: Document) -> None:
    positions = (
        (number, row, col, cell.text, cell.place.page, cell.place.line)
        for number, table in enumerate(document.tables, start=1)
        for cell in table.cells
        for row in range(cell.row, cell.row + cell.row_span)
        for col in range(cell.col, cell.col + cell.col_span)
    )
    validated(CELLS, frame_of(CELLS, positions), str(path))


def _extraction(
    path: Path,
    harvest: Harvest,
    if_empty: str,
    catalog: str,
    vendor: str,
    *,
    profile: str | None = None,
    language: str | None = None,
    market: str | None = None,
    page_count: int | None = None,
) -> Extraction:
    if not any(observation.scope == "part" for observation in harvest.observations):
        reasons = [f"{place_in(path.name, note.page, note.line)}: {note.message}" for note in harvest.notices]
        raise InputError(path, "\n  ".join([if_empty, *reasons[:10]]))
    observations = validated(OBSERVATIONS, frame_of(OBSERVATIONS, harvest.observations), str(path))
    parts, notices = tuple(harvest.parts.values()), tuple(harvest.notices)
    pages = sorted({observation.page for observation in harvest.observations if observation.page})
    excerpt = Excerpt(pages, cut_excerpt(path, pages)) if pages else None
    return Extraction(catalog, vendor, observations, parts, notices, profile, language, market, page_count, excerpt)
