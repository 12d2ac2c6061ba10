"""Let in only whoever has the token, and only from the workbench's own pages.

The token leads every path. A cookie would not do: a browser sends it to every other port of this computer too.
"""

import secrets
from urllib.parse import urlencode

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from whynotch.report.phrases import phrase

LOOPBACK = "127.0.0.1"
FRAMED = "framed"  # the one path that has no token in it, since a paper's own script can read its address
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; img-src data:; "
    "connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Referrer-Policy": "strict-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}


class Guard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app, self._port = app, port
        self._token, self._ticket = secrets.token_urlsafe(24), ""
        self._hosts = [name if port == 80 else f"{name}:{port}" for name in (LOOPBACK, "localhost")]

    def address(self, token: str = "") -> str:
        return f"http://{LOOPBACK}:{self._port}/?{urlencode({'token': token or self._token})}"

    def address_for_one_use(self) -> str:
        """For the browser's command line, which other users of this computer can read."""
        self._ticket = secrets.token_urlsafe(24)
        return self.address(self._ticket)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        request = Request(scope)
        host, (first, _, rest) = request.headers.get("host", ""), scope["path"][1:].partition("/")
        answer: ASGIApp = self._app
        if host not in self._hosts or request.headers.get("origin", f"http://{host}") != f"http://{host}":
            answer = PlainTextResponse(phrase("workbench.refused.elsewhere"), 403)
        elif _same(first, self._token):
            scope = {**scope, "path": f"/{rest}"}
        elif scope["path"] != f"/{FRAMED}":
            answer = self._at_the_door(request.query_params.get("token", ""))
        await answer(scope, receive, with_headers)

    def _at_the_door(self, offered: str) -> Response:
        if self._ticket and _same(offered, self._ticket):
            self._ticket = ""
        elif not _same(offered, self._token):
            return PlainTextResponse(phrase("workbench.refused.no-token"), 403)
        return RedirectResponse(f"/{self._token}/", 303)


def _same(offered: str, secret: str) -> bool:
    return secrets.compare_digest(offered.encode(errors="replace"), secret.encode())
