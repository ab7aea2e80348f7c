"""Railbook from Python: what a warehouse can be asked. DataFrames go in and come out."""

from __future__ import annotations

import warnings
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from inspect import currentframe
from pathlib import Path
from traceback import walk_stack
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict, Unpack

from railbook.clashes import require_our_own
from railbook.loading import PathLike, as_given, confirm, prices, refresh, warehouse_path
from schemas.parts import Names
from schemas.scope import Scope

if TYPE_CHECKING:
    import pandas as pd

    from flows.sizing import Sizing
    from schemas.designs import DesignBatch
    from schemas.numbers import DecimalMark

__all__ = ["Warehouse", "confirm", "open_warehouse", "prices", "refresh"]

Table: TypeAlias = "pd.DataFrame | PathLike"


class Reading(TypedDict, total=False):
    """How designs are read: `loads` has further masses and forces, and `moves` the moves of a cycle."""

    decimal: DecimalMark | None
    loads: Table | None
    encoding: str | None
    moves: Table | None


class Choosing(Reading, total=False):
    """Those, and the options of `railbook select` that narrow and rank the carriages."""

    part: Names
    vendor: Names
    series: Names
    kind: Names
    edition: Names
    approved: bool
    rank: str


def _warn(warning: str) -> None:
    """It blames the caller's own line, however many of Railbook's generators lie between."""
    modules = (frame.f_globals.get("__name__", "") for frame, _ in walk_stack(currentframe()))
    depths = (depth for depth, name in enumerate(modules, start=1) if name.startswith("railbook."))
    warnings.warn(warning, stacklevel=max(depths) + 1)


def _batches(
    designs: Table,
    needs: Collection[str] = (),
    decimal: DecimalMark | None = None,
    loads: Table | None = None,
    encoding: str | None = None,
    moves: Table | None = None,
) -> Iterator[DesignBatch]:
    from extractors.designs import DesignFile, designs_from_frame

    batches: Iterable[DesignBatch]
    further, listed = (None if each is None else as_given(each) for each in (loads, moves))
    if isinstance(given := as_given(designs), Path):
        batches = file = DesignFile(given, decimal, further, encoding, listed, needs)
        found = file.warnings
    else:
        batch, found = designs_from_frame(given, "the designs", decimal, further, listed, needs)
        batches = [batch]
    yield from batches
    for warning in found:
        _warn(warning)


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
        designs: Table,
        *,
        decimal: DecimalMark | None = None,
        loads: Table | None = None,
        part: Names = None,
        vendor: Names = None,
        series: Names = None,
        kind: Names = None,
        encoding: str | None = None,
        moves: Table | None = None,
        edition: Names = None,
        approved: bool = False,
        installed: bool = False,
    ) -> pd.DataFrame:
        """One row per design and carriage. A design that cannot be read gets one row, with the verdict `invalid`.

        `loads` has further masses and forces, and `moves` the moves of a cycle. `part`, `vendor`, `series`, `kind` and
        `approved` narrow the carriages, and `installed` leaves each design only its own.
        """
        sizing = self._sizing(Scope.of(part, vendor, series, kind, edition, approved, installed=installed))
        return _joined(sizing.check(_batches(designs, (), decimal, loads, encoding, moves)))

    def select(
        self,
        designs: Table,
        *,
        top: int = 3,
        decimal: DecimalMark | None = None,
        loads: Table | None = None,
        part: Names = None,
        vendor: Names = None,
        series: Names = None,
        kind: Names = None,
        encoding: str | None = None,
        moves: Table | None = None,
        edition: Names = None,
        approved: bool = False,
        rank: str = "mass",
        max_parts: int | None = None,
    ) -> pd.DataFrame:
        """The best carriages for each design, with what to order; or the nearest miss, with a mend."""
        sizing = self._sizing(Scope.of(part, vendor, series, kind, edition, approved, rank, max_parts), top)
        from calc.bulk.batches import select_batch

        slices = sizing.slices_to_rank(_batches(designs, sizing.needs, decimal, loads, encoding, moves))
        return _joined((select_batch(batch, parts, top), batch) for batch, parts in slices)

    def shortlist(
        self, designs: Table, *, top: int = 3, max_parts: int | None = None, **options: Unpack[Choosing]
    ) -> pd.DataFrame:
        """The different guides to weigh for each design, one to a row, as `railbook select` shows them.

        A design for which nothing holds has no row, and one that cannot be read gets a warning.
        """
        sizing, reading = self._with(options, top, max_parts=max_parts)
        import pandas as pd

        from calc.bulk.batches import shortlists_from
        from calc.bulk.best_results import ranking_of
        from schemas.results import as_plain_text

        frames = []
        for (valid, _), parts in sizing.slices_to_rank(_warning_of_invalid(_batches(designs, sizing.needs, **reading))):
            frames.append(as_plain_text(shortlists_from(ranking_of(valid, parts), valid, parts, top)))
        return pd.concat(frames, ignore_index=True)

    def bom(self, designs: Table, *, max_parts: int | None = None, **options: Unpack[Choosing]) -> pd.DataFrame:
        """The order for all designs, summed. A design that is not ordered has a row with the quantity 0."""
        sizing, reading = self._with(options, max_parts=max_parts)
        from schemas.results import as_plain_text

        return as_plain_text(sizing.bill(sizing.candidates(_batches(designs, ("quantity",), **reading))))

    def family(self, designs: Table, *, max_parts: int = 3, **options: Unpack[Choosing]) -> pd.DataFrame:
        """What 1, 2, 3, ... different carriages would cover and cost, up to two more than `max_parts`."""
        sizing, reading = self._with(options, max_parts=max_parts)
        return sizing.product_family(_warning_of_invalid(_batches(designs, sizing.needs, **reading)))[1].covers(
            max_parts
        )

    def capacity(
        self,
        designs: Table,
        *,
        of: str = "mass_kg",
        part: Names = None,
        edition: Names = None,
        **reading: Unpack[Reading],
    ) -> pd.DataFrame:
        """The greatest value of a column at which each design passes with `part`, or else with its own carriage."""
        sizing = self._sizing(Scope.of(part, edition=edition))
        from calc.selection.capacity import column_named
        from schemas.results import as_plain_text

        return as_plain_text(sizing.capacity(_batches(designs, **reading), column_named(of)))

    def diff(self, old: str, new: str, *, designs: Table | None = None, **reading: Unpack[Reading]) -> pd.DataFrame:
        """The rows of `railbook diff`. With designs, those of the machines that are affected come first."""
        require_our_own("calc", "extractors", "flows", "reports")
        import pandas as pd

        from flows.comparing import impacts_between
        from reports.diff_text import diff_rows
        from warehouse.changes import between_editions

        both, changes = between_editions(self.path, old, new)
        impacts = None
        if designs is not None:
            impacts = impacts_between(_warning_of_invalid(_batches(designs, **reading)), self.path, both)
        columns, rows = diff_rows(changes, impacts)
        return pd.DataFrame(rows, columns=columns)

    def report(
        self,
        designs: PathLike,
        out: PathLike,
        *,
        top: int | None = None,
        units: str = "metric",
        installed: bool = False,
        max_parts: int | None = None,
        project: str | None = None,
        author: str | None = None,
        **options: Unpack[Choosing],
    ) -> str:
        """Write the feasibility report for files of designs, loads and moves, and return its headline."""
        require_our_own("calc", "extractors", "flows", "reports")
        from flows.report.steps import ReportRequest, write_report
        from reports.display_units import Units

        reading, choosing = _apart(options)
        reading |= {name: str(Path(path)) for name in ("loads", "moves") if (path := reading.get(name)) is not None}
        scope = Scope.of(**choosing, max_parts=max_parts, installed=installed)
        request = ReportRequest(str(self.path), str(designs), str(out), Units(units), scope=scope, top=top, **reading)
        tally = write_report(replace(request, project=project, author=author))
        for warning in (*tally.warnings, *tally.faults):
            _warn(warning)
        return f"{tally.headline}: {tally.breakdown}."

    def _sizing(self, scope: Scope, top: int = 1) -> Sizing:
        if top < 1:
            raise ValueError("top must be at least 1")
        require_our_own("calc", "extractors", "flows")
        from flows.sizing import Sizing

        return Sizing(self.path, scope, _warn)

    def _with(self, options: Choosing, top: int = 1, *, max_parts: int | None) -> tuple[Sizing, dict[str, Any]]:
        reading, choosing = _apart(options)
        return self._sizing(Scope.of(**choosing, max_parts=max_parts), top), reading


def open_warehouse(db: PathLike | None = None) -> Warehouse:
    """Open `db`, or else RAILBOOK_DB, or else railbook.duckdb. Raises InputError if it is no warehouse."""
    require_our_own("warehouse")
    from warehouse.reading import reading

    with reading(path := warehouse_path(db)):
        return Warehouse(path)


def _apart(options: Choosing) -> tuple[dict[str, Any], dict[str, Any]]:
    """Those for reading the designs, and those for the scope."""
    reading = {name: value for name, value in options.items() if name in Reading.__annotations__}
    return reading, {name: value for name, value in options.items() if name not in reading}


def _warning_of_invalid(batches: Iterable[DesignBatch]) -> Iterator[DesignBatch]:
    for batch in batches:
        for reason in batch.invalid["reason"]:
            _warn(reason)
        yield batch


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
