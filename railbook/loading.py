"""Railbook from Python: the calls that change a warehouse. `api.py` has those that ask it."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from railbook.clashes import require_our_own
from railbook.defaults import usual_warehouse
from schemas.errors import InputError
from schemas.wording import counted

if TYPE_CHECKING:
    import pandas as pd

    from schemas.numbers import DecimalMark

PathLike: TypeAlias = str | os.PathLike[str]


def warehouse_path(db: PathLike | None) -> Path:
    return Path(db or usual_warehouse()).resolve()


def as_given(table: pd.DataFrame | PathLike) -> pd.DataFrame | Path:
    return Path(table) if isinstance(table, str | os.PathLike) else table


def confirm(catalog: str, *, db: PathLike | None = None, withdraw: bool = False) -> None:
    """Vouch for what an inferred catalog's columns were taken for, as `railbook confirm` does."""
    require_our_own("warehouse")
    from warehouse.updates import vouch_for

    vouch_for(warehouse_path(db), catalog, not withdraw)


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
    designs: PathLike | None = None,
    loads: PathLike | None = None,
    moves: PathLike | None = None,
    decimal: DecimalMark | None = None,
    hidden: bool = False,
) -> pd.DataFrame:
    """Load catalogs as `railbook refresh` does, and return the changes to the reconciled figures.

    With no path it loads the bundled samples. `prefer=[]` withdraws a preference. If a file is refused,
    the others are loaded and InputError is raised. With `designs`, the rows are those of `Warehouse.diff`.
    """
    require_our_own("flows", "extractors", "warehouse", "reports")
    import pandas as pd

    from flows.refresh.plan import RefreshRequest
    from flows.refresh.run import refresh as run
    from warehouse.changes import Change

    summary = run(
        RefreshRequest(
            db=str(warehouse_path(db)),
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
            designs=str(designs) if designs else None,
            loads=str(loads) if loads else None,
            moves=str(moves) if moves else None,
            decimal=decimal,
            hidden=hidden,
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
    names, rows = summary.impact_rows or (list(Change._fields), summary.changes)
    return pd.DataFrame(rows, columns=names)


def prices(
    price_list: pd.DataFrame | PathLike,
    *,
    db: PathLike | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """Replace the stored price list as `railbook prices` does, and return it with the part that each row names."""
    require_our_own("extractors", "warehouse")
    import pandas as pd

    from extractors.designs.prices import read_prices
    from extractors.files.encodings import stated_encoding
    from warehouse.prices import store_prices

    with stated_encoding(encoding):
        rows, found = read_prices(as_given(price_list), decimal)
    stored = store_prices(warehouse_path(db), rows)
    for warning in (*found, *stored.warnings):
        warnings.warn(warning, stacklevel=2)
    return pd.DataFrame(stored.rows.rows, columns=stored.rows.columns)
