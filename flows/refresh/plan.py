"""What a refresh has to do, worked out without Prefect, pandas or reading any table."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from extractors.files.kinds import CATALOG_SUFFIXES, SAMPLES_FOLDER, sha256
from extractors.library import LIBRARY_FILES
from extractors.profiles.lookup import find_profile, profile_reference
from extractors.versions import fingerprint
from schemas.errors import InputError
from schemas.extraction import INFERRED
from schemas.file_names import storable, unescaped
from schemas.numbers import DecimalMark
from warehouse.connection import fetch
from warehouse.reading import NoWarehouseError, reading
from warehouse.summary import Summary, count_contents


@dataclass(frozen=True)
class RefreshRequest:
    """The parameters of the refresh flow. All are plain values, so that a Prefect server can store them."""

    db: str
    #: Passed through schemas.file_names.escaped, since a file's name need not be valid UTF-8.
    paths: tuple[str, ...] = ()
    profile: str | None = None
    edition: str | None = None
    catalog: str | None = None
    date: str | None = None
    add: bool = False
    confirm: bool = False
    dry_run: bool = False
    overrides: str | None = None
    clear_overrides: bool = False
    #: None leaves the remembered preference, and () withdraws it.
    prefer: tuple[str, ...] | None = None
    #: The address of a Dask scheduler.
    dask: str | None = None
    #: A scheduled run, for which an empty folder is not an error.
    is_drop_folder: bool = False
    #: Of text files that are not Unicode. They are read again when it is given.
    encoding: str | None = None
    #: For a catalog whose profile is inferred: corrections as `COLUMN=ATTRIBUTE`, and who makes it.
    columns: tuple[str, ...] = ()
    vendor: str | None = None
    #: Also load the bundled figures of makers' catalogs.
    library: bool = False
    #: Designs of which to say how the refresh bears on them, with their further loads and moves.
    designs: str | None = None
    loads: str | None = None
    moves: str | None = None
    decimal: DecimalMark | None = None
    #: Also load the rows, columns and sheets that a workbook hides.
    hidden: bool = False

    @property
    def changes_decisions(self) -> bool:
        return self.overrides is not None or self.clear_overrides or self.prefer is not None


class Job(NamedTuple):
    path: Path
    sha256: str
    profile: str | None
    is_sample: bool
    #: Why it could not even be hashed.
    fault: InputError | None = None
    is_library: bool = False
    #: The inferred profiles that are stored, with whether each is confirmed and whether it is this file's.
    profiles: Sequence[tuple[str, bool, bool]] = ()
    vendor: str | None = None
    with_hidden: bool = False

    @property
    def name(self) -> str:
        return storable(self.path.name)


@dataclass
class Plan:
    edition_date: date | None
    jobs: list[Job] = field(default_factory=list)
    #: The summary to report if there turns out to be nothing to load.
    summary: Summary = field(default_factory=Summary)


def make_plan(request: RefreshRequest) -> Plan:
    plan = Plan(_edition_date(request), summary=Summary(is_dry_run=request.dry_run))
    is_written = request.profile not in (None, "", INFERRED)
    profile = profile_reference(find_profile(request.profile or "")) if is_written else request.profile or None
    stored = _stored_editions(Path(request.db), plan.summary)
    samples = sorted(SAMPLES_FOLDER.glob("*.pdf"))
    sample_hashes = set(map(sha256, samples))
    needs_no_file = request.library or (request.changes_decisions and stored)
    files = list(_files(request)) if request.paths else [] if needs_no_file else samples
    if (request.columns or request.vendor) and (len(files) != 1 or not request.paths):
        raise InputError(None, "--column and --vendor apply to one catalog, so name exactly one file with them")
    for path in LIBRARY_FILES * request.library:
        if (digest := sha256(path)) in stored:
            plan.summary.unchanged.append(stored[digest]["edition"])
        else:
            plan.jobs.append(Job(path, digest, None, False, is_library=True))
    seen: set[str] = set()
    for path in files:
        try:
            if path.is_dir():
                raise InputError(path, f"the folder holds no {', '.join(CATALOG_SUFFIXES)} file")
            digest = sha256(path)
        except InputError as error:
            plan.jobs.append(Job(path, "", None, False, error))
            continue
        known = stored.get(digest)
        if digest in seen or (known and _is_as_asked(known, request, profile, plan.edition_date)):
            plan.summary.unchanged.append(storable(path.name))
        else:
            job = Job(path, digest, profile or _own_profile(known), digest in sample_hashes, with_hidden=request.hidden)
            plan.jobs.append(_with_stored_profiles(job, request, stored.values()))
        seen.add(digest)
    return plan


def _with_stored_profiles(job: Job, request: RefreshRequest, editions: Iterable[dict[str, Any]]) -> Job:
    """Offers the stored inferred profiles: the file's own first, then the newest.

    A file that joins a catalog gets that catalog's vendor.
    """
    inferred = [each for each in editions if each["inferred_profile"]]
    inferred.sort(key=lambda each: (each["sha256"] != job.sha256, each["is_library"], -each["load_order"]))
    own = next((each for each in inferred if each["sha256"] == job.sha256 or each["catalog"] == request.catalog), None)
    # That the library is confirmed says nothing of how a user's file is read.
    profiles = [
        (each["inferred_profile"], each["is_confirmed"] and not each["is_library"], each is own) for each in inferred
    ]
    return job._replace(profiles=profiles, vendor=own["vendor"] if own else None)


def _edition_date(request: RefreshRequest) -> date | None:
    """--date, or an --edition that is a full date."""
    is_dated_label = re.fullmatch(r"\d{4}-\d\d-\d\d", request.edition or "")
    text = request.date or (request.edition if is_dated_label else None)
    try:
        return date.fromisoformat("-".join([*text.split("-"), "01", "01"][:3])) if text else None
    except ValueError:
        raise InputError(None, f"'{text}' is not a date such as 2026-03-31, 2026-03 or 2026") from None


def _stored_editions(db: Path, summary: Summary) -> dict[str, dict[str, Any]]:
    try:
        with reading(db) as connection:
            count_contents(connection, summary)
            return {row["sha256"]: row for row in fetch(connection, "FROM raw.editions").dicts()}
    except NoWarehouseError:
        return {}


def _files(request: RefreshRequest) -> Iterator[Path]:
    """The files to load. A folder without any is yielded itself, so that it is reported as an error."""
    overrides = Path(request.overrides).resolve() if request.overrides else None
    for path in map(Path, map(unescaped, request.paths)):
        if not path.is_dir():
            yield path
            continue
        found = [
            file
            for file in sorted(path.rglob("*"))
            if file.suffix.lower() in CATALOG_SUFFIXES
            and not any(name.startswith((".", "~$")) for name in file.relative_to(path).parts)
            and file.resolve() != overrides
            and not file.is_dir()
        ]
        yield from found if found or request.is_drop_folder else [path]


def _own_profile(known: dict[str, Any] | None) -> str | None:
    """A profile that was given by its path is used again for the same bytes, while it is there."""
    profile: str | None = known["profile"] if known else None
    return profile if profile and Path(profile).is_absolute() and Path(profile).is_file() else None


def _is_as_asked(known: dict[str, Any], request: RefreshRequest, profile: str | None, dated: date | None) -> bool:
    try:
        is_read_alike = known["fingerprint"] == fingerprint(known["profile"], request.hidden)
    except InputError:
        # Its profile is gone, so what is stored is the best reading that there is.
        is_read_alike = True
    return (
        is_read_alike
        and not (request.columns or request.vendor)
        and not (request.encoding and known["page_count"] is None)
        and profile in (None, known["profile"])
        and request.catalog in (None, known["catalog"])
        and dated in (None, known["edition_date"])
        and (known["is_addition"] or not request.add)
        and (not request.edition or known["edition"] in (request.edition, f"{known['catalog']}.{request.edition}"))
    )
