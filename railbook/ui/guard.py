"""Lets in only the user's own browser: not another site's page, and not another user of this machine."""

from __future__ import annotations

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    # Calculation sheets set the widths of their bars in style attributes.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Guard:
    """The token is the first step of every path. A cookie would also go to other ports of this machine."""

    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        self._app, self._token = app, token
        self._hosts = {f"127.0.0.1:{port}", f"localhost:{port}"}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] != "http":
            return
        if refusal := self._refusal(Headers(scope=scope), scope["path"]):
            await PlainTextResponse(refusal, 403)(scope, receive, send_with_headers)
        else:
            await self._app({**scope, "root_path": f"/{self._token}"}, receive, send_with_headers)

    def _refusal(self, headers: Headers, path: str) -> str | None:
        host = headers.get("host", "")
        if host not in self._hosts:
            return "Railbook answers only at its own address on this computer."
        if headers.get("origin", f"http://{host}") != f"http://{host}":
            return "Railbook takes no requests from other pages."
        if not secrets.compare_digest(
            path.lstrip("/").partition("/")[0].encode(errors="replace"), self._token.encode()
        ):
            return "Open the whole address that `railbook ui` printed."
        return None
