"""From a file that has been read to its validated extraction."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from extractors.documents import as_read, catalog_sheets
from extractors.files.kinds import file_kind
from extractors.files.records import RecordSheet
from extractors.inference import Earlier, NoGuidesError, infer_profile
from extractors.inference.drafting import profile_text
from extractors.interpret.catalog import interpret, market_of, published_in, recognise
from extractors.interpret.grammar import Grammar
from extractors.interpret.harvest import Harvest
from extractors.interpret.user_figures import find_figure_sheets, read_figures
from extractors.model import Document, Place
from extractors.ocr import missing_extra_message
from extractors.pdf.excerpts import cut_excerpt
from extractors.profiles.lookup import find_profile, load_profile, parse_profile, profile_paths, profile_reference
from extractors.profiles.model import Profile
from schemas.errors import InputError
from schemas.extraction import INFERRED, USER_CATALOG, Excerpt, Extraction, place_in
from schemas.frames import CELLS, OBSERVATIONS, frame_of, validated


class Hints(NamedTuple):
    """For a file whose profile has to be inferred."""

    #: Those of the catalogs that are loaded, as YAML, with whether each is confirmed, and whether it is this file's.
    profiles: Sequence[tuple[str, bool, bool]] = ()
    #: As `COLUMN=ATTRIBUTE`.
    columns: Sequence[str] = ()
    #: As the user states it, and as the warehouse has it for this file or its catalog.
    vendor: str | None = None
    stored_vendor: str | None = None
    #: Whether what a workbook hides is to be loaded too.
    with_hidden: bool = False


def extract(path: Path, document: Document, profile_name: str | None = None, hints: Hints = Hints()) -> Extraction:  # noqa: B008
    """The profile name `inferred` sets all written profiles aside."""
    candidates = [find_profile(profile_name)] if profile_name not in (None, INFERRED) else profile_paths().values()
    profiles = {candidate: load_profile(candidate) for candidate in candidates}
    if sheets := _figure_sheets(path, document, hints.with_hidden):
        harvest = read_figures(sheets, [Grammar(profile) for profile in profiles.values()])
        _note_left_out(document, harvest)
        return _extraction(path, harvest, "it has a header but no figures", USER_CATALOG, USER_CATALOG)

    _check_cells(path, document)
    if document.unread_pages and not document.blocks:
        raise InputError(path, missing_extra_message(document.unread_pages))
    document = as_read(document)
    chosen = (
        None if profile_name == INFERRED else next(iter(profiles)) if profile_name else recognise(document, profiles)
    )
    if chosen is None:
        return _by_inference(path, document, hints)
    try:
        extraction = _by_profile(path, document, profiles[chosen], profile_reference(chosen))
    except NoFiguresError as error:
        # The maker is known, but it may be another of their series.
        if not profile_name:
            with suppress(NoGuidesError):
                return _by_inference(path, document, hints)
        raise error from None
    if hints.columns or hints.vendor:
        cause = (
            f"it is read by the profile {extraction.profile}; --column and --vendor need --profile {INFERRED} as well"
        )
        raise InputError(path, cause)
    return extraction


class NoFiguresError(InputError):
    pass


def _by_inference(path: Path, document: Document, hints: Hints) -> Extraction:
    earlier = [Earlier(parse_profile(path, text.encode()), *said) for text, *said in hints.profiles]
    profile, is_confirmed = infer_profile(path, document, earlier, hints.columns, hints.vendor or hints.stored_vendor)
    return replace(_by_profile(path, document, profile, INFERRED), is_confirmed=is_confirmed)


def _by_profile(path: Path, document: Document, profile: Profile, reference: str) -> Extraction:
    harvest = interpret(document, profile)
    _note_left_out(document, harvest)
    if document.unread_pages:
        harvest.notice("page", Place(document.unread_pages[0]), missing_extra_message(document.unread_pages))
    market = market_of(document, profile)
    catalog = re.sub(r"\W+", "-", f"{profile.name} {market.market if market else ''}".strip().lower())
    if_empty = f"no table in it gives figures for a part of {profile.vendor} {profile.series}"
    return replace(
        _extraction(path, harvest, if_empty, catalog, profile.vendor),
        profile=reference,
        language=market.language if market else None,
        market=market.market if market else None,
        page_count=document.page_count,
        published=published_in(document),
        inferred_profile=profile_text(profile) if profile.inferred else None,
        meanings=tuple(harvest.meanings),
    )


def _note_left_out(document: Document, harvest: Harvest) -> None:
    for place, what in document.left_out:
        harvest.notice("left_out", place, what)


def _figure_sheets(path: Path, document: Document, with_hidden: bool) -> list[RecordSheet]:
    """Those that list a user's own figures. A text file that is no well-formed sheet may still be a catalog."""
    kind = file_kind(path)
    if kind != "pdf" and (kind != "text" or len(document.tables) <= 1):
        with suppress(InputError):
            return find_figure_sheets(path, catalog_sheets(path, with_hidden)[0])
    return []


def _check_cells(path: Path, document: Document) -> None:
    positions = (
        (number, row, col, cell.text, cell.place.page, cell.place.line)
        for number, table in enumerate(document.tables, start=1)
        for cell in table.cells
        for row in range(cell.row, cell.row + cell.row_span)
        for col in range(cell.col, cell.col + cell.col_span)
    )
    validated(CELLS, frame_of(CELLS, positions), str(path))


def _extraction(path: Path, harvest: Harvest, if_empty: str, catalog: str, vendor: str) -> Extraction:
    if not any(observation.scope == "part" for observation in harvest.observations):
        reasons = [f"{place_in(path.name, note.page, note.line)}: {note.message}" for note in harvest.notices]
        raise NoFiguresError(path, "\n  ".join([if_empty, *reasons[:10]]))
    observations = validated(OBSERVATIONS, frame_of(OBSERVATIONS, harvest.observations), str(path))
    parts, notices = tuple(harvest.parts.values()), tuple(harvest.notices)
    pages = sorted({observation.page for observation in harvest.observations if observation.page})
    excerpt = Excerpt(pages, cut_excerpt(path, pages)) if pages else None
    return Extraction(catalog, vendor, observations, parts, notices, excerpt=excerpt)
