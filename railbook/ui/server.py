"""Puts the workbench together, and serves it on loopback."""

from __future__ import annotations

import html
import logging
import secrets
import socket
import webbrowser
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse, PlainTextResponse, Response

from railbook.ui import axis, catalogs, design_form, designs, parts
from railbook.ui.bench import Bench, Workbench
from railbook.ui.guard import Guard
from railbook.ui.page_words import in_page_words
from reports.pages import template
from schemas.errors import InputError
from warehouse.carriage_search import BOUNDS

_CLOSING_SECONDS = 2


class Listening(NamedTuple):
    address: str
    server: uvicorn.Server
    listener: socket.socket
    bench: Workbench

    def serve(self) -> None:
        self.server.run([self.listener])

    def open_browser(self) -> None:
        """By way of a private file, since other users can see the arguments of a program."""
        door = self.bench.new_file("open-railbook.html")
        door.write_text(f'<meta http-equiv="refresh" content="0;url={html.escape(self.address)}">', encoding="utf-8")
        webbrowser.open(door.as_uri())


@contextmanager
def listening(db: Path, port: int = 0) -> Iterator[Listening]:
    """Port 0 is any that is free."""
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        raise InputError(
            f"port {port}", f"cannot be used: {error.strerror}. Leave out --port to take a free one"
        ) from None
    with listener, closing(Workbench(db)) as bench:
        port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
        # Without this, an answer's body waits 40 ms for its header to be acknowledged.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        settings = uvicorn.Config(
            Guard(_application(bench), port, token),
            log_config=None,
            log_level="critical",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            timeout_graceful_shutdown=_CLOSING_SECONDS,
        )
        yield Listening(f"http://127.0.0.1:{port}/{token}/", uvicorn.Server(settings), listener, bench)


def _application(bench: Workbench) -> FastAPI:
    app = FastAPI(openapi_url=None)
    app.state.bench = bench
    app.add_api_route("/", _page)
    app.add_api_route("/workbench.js", _script)
    for each in (axis, designs, parts, catalogs):
        app.include_router(each.router)
    for kind in (InputError, OSError, RequestValidationError, Exception):
        app.add_exception_handler(kind, _in_words)
    return app


def _page(bench: Bench) -> HTMLResponse:
    values = {"db": bench.db, "kept_in": bench.designs.path.name, "form": design_form, "bounds": BOUNDS}
    return HTMLResponse(template("workbench/page.html").render(**values, words=in_page_words))


def _script() -> Response:
    return Response(template("workbench/workbench.js").render(), media_type="text/javascript")


def _in_words(request: Request, error: Exception) -> PlainTextResponse:
    if isinstance(error, RequestValidationError):
        faults = (f"{' '.join(map(str, fault['loc'][1:]))}: {fault['msg']}" for fault in error.errors())
        return PlainTextResponse(f"The request was not understood. {'; '.join(faults)}", 400)
    if isinstance(error, InputError | OSError):
        return PlainTextResponse(request.app.state.bench.in_words(error), 400)
    logging.getLogger("railbook").error("Error: %s failed: %r", request.scope["path"].split("/", 2)[-1], error)
    return PlainTextResponse(f"Railbook failed at this, and changed nothing: {error!r}", 500)
