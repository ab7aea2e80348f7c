"""A design file for a command: its warnings and bad rows go to standard error, and bad rows make the exit code 1."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from railbook.cli.options import Mark
from reports.terminal import tell

if TYPE_CHECKING:
    from schemas.designs import DesignBatch

_BYTES_FOR_HELPERS = 20_000


def helpers_for(designs: Path | None, module: str) -> AbstractContextManager[None]:
    """Helper processes import the module meanwhile, if the file holds a few hundred designs."""
    if not (designs and os.path.isfile(designs) and designs.stat().st_size > _BYTES_FOR_HELPERS):  # noqa: PTH113
        return nullcontext()
    from flows.workers.cores import helpers_started

    return helpers_started(module)


def warn(warning: str) -> None:
    tell(f"Warning: {warning}")


@contextmanager
def opened_designs(
    path: Path,
    decimal: Mark | None,
    loads: Path | None = None,
    encoding: str | None = None,
    moves: Path | None = None,
    needs: Collection[str] = (),
) -> Iterator[Iterator[DesignBatch]]:
    from extractors.designs import DesignFile

    file = DesignFile(path, decimal.character if decimal else None, loads, encoding, moves, needs)
    bad_rows = warned = 0

    def passing() -> Iterator[DesignBatch]:
        nonlocal bad_rows, warned
        for batch in file:
            for warning in file.warnings[warned:]:
                warn(f"{path}: {warning}")
            warned = len(file.warnings)
            for reason in batch.invalid["reason"]:
                tell(f"Error: {path}, {reason}")
            bad_rows += len(batch.invalid)
            yield batch

    yield passing()
    if bad_rows:
        tell(f"{bad_rows:,} of the designs could not be checked.")
        raise typer.Exit(1)


@contextmanager
def opened_flags(
    flags: dict[str, str], decimal: Mark | None, loads: Sequence[str], moves: Sequence[str]
) -> Iterator[Iterator[DesignBatch]]:
    from extractors.designs import design_from_flags

    yield iter([design_from_flags(flags, decimal.character if decimal else None, loads, moves, warn)])
