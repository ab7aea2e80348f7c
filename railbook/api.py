"""Railbook from Python. DataFrames go in and come out."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from railbook.clashes import require_our_own
from railbook.defaults import usual_warehouse
from schemas.errors import InputError
from schemas.wording import counted

if TYPE_CHECKING:
    import pandas as pd

    from schemas.designs import DesignBatch
    from schemas.numbers import DecimalMark
    from schemas.parts import Part

PathLike: TypeAlias = str | os.PathLike[str]
Names: TypeAlias = str | Iterable[str] | None


def _warehouse_path(db: PathLike | None) -> Path:
    return Path(db or usual_warehouse()).resolve()


def confirm(catalog: str, *, db: PathLike | None = None, withdraw: bool = False) -> None:
    """Vouch for what an inferred catalog's columns were taken for, as `railbook confirm` does."""
    require_our_own("warehouse")
    from warehouse.updates import vouch_for

    vouch_for(_warehouse_path(db), catalog, not withdraw)


def refresh(
    *paths: PathLike,
    db: PathLike | None = None,
    profile: PathLike | None = None,
    edition: str | None = None,
    catalog: str | None = None,
    date: str | None = None,
    add: bool = False,
    confirm: bool = False,
    dry_run: bool = False,
    overrides: PathLike | None = None,
    clear_overrides: bool = False,
    prefer: Sequence[str] | None = None,
    dask: str | None = None,
    encoding: str | None = None,
    columns: Mapping[str, str] | None = None,
    vendor: str | None = None,
    library: bool = False,
) -> pd.DataFrame:
    """Load catalogs as `railbook refresh` does, and return the changes to the reconciled figures.

    With no path it loads the bundled samples. `prefer=[]` withdraws a preference. If a file is refused,
    the others are loaded and InputError is raised.
    """
    require_our_own("flows", "extractors", "warehouse", "reports")
    import pandas as pd

    from flows.refresh.plan import RefreshRequest
    from flows.refresh.run import refresh as run
    from warehouse.changes import Change

    summary = run(
        RefreshRequest(
            db=str(_warehouse_path(db)),
            paths=tuple(map(str, paths)),
            profile=str(profile) if profile else None,
            edition=edition,
            catalog=catalog,
            date=date,
            add=add,
            confirm=confirm,
            dry_run=dry_run,
            overrides=str(overrides) if overrides else None,
            clear_overrides=clear_overrides,
            prefer=None if prefer is None else (prefer,) if isinstance(prefer, str) else tuple(prefer),
            dask=dask,
            encoding=encoding,
            columns=tuple(f"{column}={meaning}" for column, meaning in (columns or {}).items()),
            vendor=vendor,
            library=library,
        )
    )
    unread = [
        f"{each.source_file}: {counted(len(each.notices), 'notice')}; see the view notices"
        for each in summary.loaded
        if each.notices
    ]
    unread += [
        f"{each.source_file}: its columns were inferred; see the view meanings, then call confirm({each.catalog!r})"
        for each in summary.loaded
        if each.meanings and not each.is_confirmed
    ]
    for warning in summary.warnings + unread:
        warnings.warn(warning, stacklevel=2)
    if summary.refused:
        raise InputError(None, "\n".join(map(str, summary.refused)))
    return pd.DataFrame(summary.changes, columns=list(Change._fields))


@dataclass(frozen=True)
class Warehouse:
    """A warehouse file. It is opened for each call, so it needs no closing and always shows the latest refresh."""

    path: Path

    def query(self, sql: str, *parameters: object) -> pd.DataFrame:
        """Run read-only SQL, with `?` for each parameter."""
        from warehouse.queries import user_query
        from warehouse.reading import reading

        with reading(self.path) as connection, user_query(connection, sql, *parameters) as result:
            return result.df()

    def check(
        self,
        designs: pd.DataFrame | PathLike,
        *,
        decimal: DecimalMark | None = None,
        loads: pd.DataFrame | PathLike | None = None,
        part: Names = None,
        vendor: Names = None,
        series: Names = None,
        kind: Names = None,
        encoding: str | None = None,
        moves: pd.DataFrame | PathLike | None = None,
    ) -> pd.DataFrame:
        """One row per design and carriage. A design that cannot be read gets one row, with the verdict `invalid`.

        `loads` has further masses and forces, and `moves` the moves of a cycle.
        `part`, `vendor`, `series` and `kind` narrow the carriages.
        """
        require_our_own("calc", "extractors")
        from calc.bulk.batches import check_batch

        parts = self._parts(part, vendor, series, kind)
        return _joined(
            (check_batch(batch, parts), batch) for batch in _batches(designs, decimal, loads, encoding, moves)
        )

    def select(
        self,
        designs: pd.DataFrame | PathLike,
        *,
        top: int = 3,
        decimal: DecimalMark | None = None,
        loads: pd.DataFrame | PathLike | None = None,
        part: Names = None,
        vendor: Names = None,
        series: Names = None,
        kind: Names = None,
        encoding: str | None = None,
        moves: pd.DataFrame | PathLike | None = None,
    ) -> pd.DataFrame:
        """The best carriages for each design, with what to order; or the nearest miss, with a mend."""
        require_our_own("calc", "extractors")
        from calc.bulk.batches import RANKING_ROWS, in_slices, select_batch

        if top < 1:
            raise ValueError("top must be at least 1")
        parts = self._parts(part, vendor, series, kind)
        slices = in_slices(_batches(designs, decimal, loads, encoding, moves), parts, RANKING_ROWS)
        return _joined((select_batch(batch, parts, top), batch) for batch in slices)

    def shortlist(
        self,
        designs: pd.DataFrame | PathLike,
        *,
        top: int = 3,
        decimal: DecimalMark | None = None,
        loads: pd.DataFrame | PathLike | None = None,
        part: Names = None,
        vendor: Names = None,
        series: Names = None,
        kind: Names = None,
        encoding: str | None = None,
        moves: pd.DataFrame | PathLike | None = None,
    ) -> pd.DataFrame:
        """The different guides to weigh for each design, one to a row, as `railbook select` shows them.

        A design for which nothing holds has no row, and one that cannot be read gets a warning.
        """
        require_our_own("calc", "extractors")
        import pandas as pd

        from calc.bulk.batches import RANKING_ROWS, in_slices, shortlists_from
        from calc.bulk.best_results import ranking_of
        from schemas.results import as_plain_text

        if top < 1:
            raise ValueError("top must be at least 1")
        parts, frames = self._parts(part, vendor, series, kind), []
        for valid, invalid in in_slices(_batches(designs, decimal, loads, encoding, moves), parts, RANKING_ROWS):
            for reason in invalid["reason"]:
                warnings.warn(reason, stacklevel=2)
            frames.append(as_plain_text(shortlists_from(ranking_of(valid, parts), valid, parts, top)))
        return pd.concat(frames, ignore_index=True)

    def _parts(self, *filters: Names) -> dict[str, Part]:
        from schemas.parts import CarriageFilter
        from warehouse.figures import read_parts

        return read_parts(self.path, CarriageFilter.of(*filters))


def open_warehouse(db: PathLike | None = None) -> Warehouse:
    """Open `db`, or else RAILBOOK_DB, or else railbook.duckdb. Raises InputError if it is no warehouse."""
    require_our_own("warehouse")
    from warehouse.reading import reading

    with reading(path := _warehouse_path(db)):
        return Warehouse(path)


def _batches(
    designs: pd.DataFrame | PathLike,
    decimal: DecimalMark | None,
    loads: pd.DataFrame | PathLike | None,
    encoding: str | None,
    moves: pd.DataFrame | PathLike | None,
) -> Iterable[DesignBatch]:
    from extractors.designs import DesignFile, designs_from_frame

    batches: Iterable[DesignBatch]
    further, listed = (Path(each) if isinstance(each, str | os.PathLike) else each for each in (loads, moves))
    if isinstance(designs, str | os.PathLike):
        batches = file = DesignFile(Path(designs), decimal, further, encoding, listed)
        found = file.warnings
    else:
        batch, found = designs_from_frame(designs, "the designs", decimal, further, listed)
        batches = [batch]
    yield from batches
    for warning in found:
        warnings.warn(warning, stacklevel=6)


def _joined(frames: Iterable[tuple[pd.DataFrame, DesignBatch]]) -> pd.DataFrame:
    import pandas as pd

    from calc.bulk.batches import wording_for
    from calc.bulk.results import Wording
    from schemas.results import as_plain_text

    # Short reasons stay categories, since many rows share each.
    plain = (
        as_plain_text(rows).astype({"reason": "str"} if wording_for(batch) is Wording.FULL else {})
        for rows, batch in frames
    )
    return pd.concat(plain, ignore_index=True)
