"""The workbench's designs, kept in a file beside the warehouse as they are typed."""

from __future__ import annotations

import os
import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

from filelock import FileLock
from pydantic import BaseModel, Field, ValidationError

from railbook.ui.design_form import FormDesign, free_name
from reports.output_files import replacing
from schemas.errors import InputError

#: A larger number is for `railbook report`.
MOST_DESIGNS = 500
_LOCK_SECONDS = 10


class KeptDesign(FormDesign):
    id: Annotated[str, Field(max_length=200)]
    #: The page that last changed it, and how many changes that page had made by then.
    writer: Annotated[str, Field(max_length=50)] = ""
    change: int = 0


class Change(KeptDesign):
    #: The `writer` and `change` of the design as that page was given it.
    base: tuple[str, int] = ("", 0)


class _File(BaseModel):
    designs: list[KeptDesign] = []


class KeptDesigns:
    def __init__(self, db: Path) -> None:
        self.path, self._turn = db.with_suffix(".designs.json"), threading.Lock()

    def all(self) -> list[KeptDesign]:
        try:
            return _File.model_validate_json(self.path.read_bytes()).designs
        except FileNotFoundError:
            return []
        except ValidationError:
            cause = "is damaged, so your designs can be neither shown nor kept. Restore it from a backup, or rename it"
            raise InputError(self.path, cause) from None

    @contextmanager
    def changing(self) -> Iterator[list[KeptDesign]]:
        """Another workbench may be using the same file."""
        with self._turn, FileLock(self.path.with_name(f".{self.path.name}.lock"), timeout=_LOCK_SECONDS):
            yield (designs := self.all())
            if len(designs) > MOST_DESIGNS:
                raise InputError(None, f"The workbench holds {MOST_DESIGNS} designs at most. Delete some first.")
            with replacing(self.path) as draft, draft.open("w", encoding="utf-8") as file:
                file.write(_File(designs=designs).model_dump_json(indent=1))
                file.flush()
                os.fsync(file.fileno())

    def keep(self, change: Change) -> KeptDesign:
        """Returns the design as it is now kept. If another page has changed it meanwhile, this one's becomes a copy."""
        design = KeptDesign(**change.model_dump(exclude={"base"}))
        with self.changing() as designs:
            at = {each.id: at for at, each in enumerate(designs)}
            stored = designs[at[design.id]] if design.id in at else None
            if stored and stored.writer != design.writer and (stored.writer, stored.change) != change.base:
                # A request that is sent twice makes one copy, and a later clash makes another.
                design.id = uuid.uuid5(uuid.NAMESPACE_OID, repr((design.id, design.writer, change.base))).hex
                others = (each.name for each in designs if each.id != design.id)
                design.fields["design"] = free_name(design.name, others)
                stored = designs[at[design.id]] if design.id in at else None
            # Requests may overtake each other.
            if stored and stored.writer == design.writer and stored.change > design.change:
                return stored
            if stored:
                designs[at[design.id]] = design
            else:
                designs.append(design)
        return design
