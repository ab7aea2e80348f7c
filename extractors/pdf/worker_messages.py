"""What passes through the pipes between a reader and its workers."""

from __future__ import annotations

import pickle
from collections.abc import Iterator
from dataclasses import fields
from enum import Enum
from operator import attrgetter
from pathlib import Path
from typing import IO, Any, NamedTuple

from extractors.model import Cell, Place, TextLine
from extractors.tables.settings import Settings


class Request(NamedTuple):
    path: Path
    #: None asks how many pages there are.
    page: int | None
    settings: Settings


class Signal(Enum):
    OCR_BEGINS = "OCR begins"
    PIPE_CLOSED = "pipe closed"


def _by_constructor(kind: Any) -> Any:
    values = attrgetter(*(field.name for field in fields(kind)))
    return lambda item: (kind, values(item))


#: Frozen dataclasses with slots pickle several times slower by their own methods.
_REDUCERS: dict[type, Any] = {kind: _by_constructor(kind) for kind in (Cell, Place, TextLine)}


def send(pipe: IO[bytes], message: object) -> None:
    pickler = pickle.Pickler(pipe, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = _REDUCERS
    pickler.dump(message)
    pipe.flush()


def receive(pipe: IO[bytes]) -> Iterator[Any]:
    """Every message, until the other process ends."""
    while True:
        try:
            yield pickle.load(pipe)
        except (EOFError, OSError, pickle.UnpicklingError):
            return
