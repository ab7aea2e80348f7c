"""What the workbench keeps between requests. It has the warehouse open only while it answers one."""

from __future__ import annotations

import shutil
import tempfile
import threading
import unicodedata
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated, Any

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse

from flows.sizing import Sizing
from railbook.ui.design_form import save
from railbook.ui.jobs import Jobs
from railbook.ui.kept_designs import KeptDesigns
from railbook.ui.page_words import in_page_words, with_page_words
from reports.pages import template
from schemas import limits
from schemas.errors import InputError
from schemas.scope import WHOLE_WAREHOUSE, Scope
from schemas.work_folders import work_folder
from warehouse.client_files import write_ahead_log

_LONGEST_NAME_BYTES = 200
#: Windows takes these for devices, whatever their ending.
_DEVICES = {"con", "prn", "aux", "nul", *(f"{port}{number}" for port in ("com", "lpt") for number in range(10))}


class Workbench:
    def __init__(self, db: Path) -> None:
        self.db, self.jobs = db.resolve(), Jobs()
        #: The catalogs that were dropped, by their hash, so that a corrected column can be read again. With each,
        #: whether what it hides was loaded.
        self.dropped: dict[str, tuple[Path, bool]] = {}
        self._closing = ExitStack()
        self._scratch = self._closing.enter_context(work_folder())
        self.designs = KeptDesigns(self.db)
        self._stamp, self._sizings, self._reading = "", dict[Scope, Sizing](), threading.Lock()

    def close(self) -> None:
        with self._closing:
            self.jobs.close()

    def stamp(self) -> str:
        """Changes whenever the warehouse does, as after a refresh on the command line."""
        stats = [path.stat() for path in (self.db, write_ahead_log(self.db)) if path.exists()]
        return str([(stat.st_ino, stat.st_mtime_ns, stat.st_size) for stat in stats])

    def sizing(self, scope: Scope = WHOLE_WAREHOUSE) -> Sizing:
        """The warehouse is read again only when it has changed."""
        with self._reading:
            if (stamp := self.stamp()) != self._stamp:
                self._sizings = {WHOLE_WAREHOUSE: Sizing(self.db, WHOLE_WAREHOUSE, lambda _: None)}
                self._stamp = stamp
            if scope not in self._sizings:
                self._sizings[scope] = self._sizings[WHOLE_WAREHOUSE].under(scope)
            return self._sizings[scope]

    def saved_designs(self) -> Path | None:
        """All the designs as a workbook, which is how the flows take them."""
        return save(designs, self.new_file("designs.xlsx")) if (designs := self.designs.all()) else None

    def new_file(self, name: str) -> Path:
        """In a folder of its own. The name is only a label: nothing in it leads elsewhere."""
        last = name.replace("\\", "/").rpartition("/")[2]
        plain = "".join("_" if sign in '<>:"|?*' or unicodedata.category(sign)[0] == "C" else sign for sign in last)
        plain = plain.encode()[-_LONGEST_NAME_BYTES:].decode(errors="ignore").strip(" .")
        is_usable = plain and plain.partition(".")[0].strip().lower() not in _DEVICES
        return Path(tempfile.mkdtemp(dir=self._scratch), plain if is_usable else f"file-{plain}")

    async def receive_file(self, request: Request, name: str) -> Path:
        path, size = self.new_file(name), 0
        stated = request.headers.get("content-length", "")
        try:
            with path.open("wb") as file:
                async for chunk in request.stream():
                    size += len(chunk)
                    if max(size, int(stated) if stated.isdecimal() else 0) > limits.MAX_FILE_BYTES:
                        raise InputError(
                            path.name, f"the file is over the limit of {limits.MAX_FILE_BYTES / 1e6:,.0f} MB"
                        )
                    file.write(chunk)
        except BaseException:
            shutil.rmtree(path.parent, ignore_errors=True)
            raise
        return path

    def in_words(self, error: BaseException | str) -> str:
        """Without the folders in which uploads are kept, which mean nothing to the user."""
        text = str(error)
        for folder in self._scratch.iterdir() if self._scratch.exists() else ():
            text = text.replace(str(folder / "_")[:-1], "")
        return in_page_words(text)


def _bench_of(request: Request) -> Workbench:
    bench: Workbench = request.app.state.bench
    return bench


Bench = Annotated[Workbench, Depends(_bench_of)]


def rendered(name: str, **values: Any) -> str:
    return with_page_words(template(f"workbench/{name}.html").render(**values))


def piece(name: str, **values: Any) -> HTMLResponse:
    return HTMLResponse(rendered(name, **values))


def download(path: Path) -> Response:
    """Of a file from `new_file`, which is then removed."""
    content = path.read_bytes()
    shutil.rmtree(path.parent, ignore_errors=True)
    return Response(content, media_type="application/octet-stream")
