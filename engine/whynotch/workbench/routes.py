"""Each address, and what answers it."""

from collections.abc import Awaitable, Callable
from threading import Lock

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from whynotch import limits
from whynotch.problems import CaseError
from whynotch.report.forms.house import house_style
from whynotch.report.phrases import phrase
from whynotch.workbench import asking, home, keys, reviewing, starting
from whynotch.workbench.bench import Bench, Call, Handler
from whynotch.workbench.editor import pasting, saving, showing
from whynotch.workbench.guard import FRAMED

_SCRIPTS = ("page", "requests", "editor", "draft", "session", "fields", "grid")


def _style(call: Call) -> Response:
    return Response(call.bench.fill("style"), media_type="text/css")


def _script(name: str) -> Handler:
    return lambda call: Response(call.bench.fill("script", name=name), media_type="text/javascript")


_PAGES: dict[str, Handler] = {
    "": home.home,
    "case": showing.editor,
    "paper": reviewing.paper,
    FRAMED: reviewing.framed,
    "paper-file": reviewing.paper_file,
    "checks": reviewing.checks,
    "verify": reviewing.verify_page,
    "ask": asking.ask,
    "compare": asking.compare,
    "history": asking.history,
    "keys": keys.keys_page,
    "style.css": _style,
    **{f"{name}.js": _script(name) for name in _SCRIPTS},
}
_ACTIONS: dict[str, Handler] = {
    "new": starting.new,
    "example": starting.example,
    "edit": showing.edit,
    "paste": pasting.paste,
    "save": saving.save,
    "save-copy": saving.save_copy,
    "download": saving.download_paper,
    "save-paper": saving.save_paper,
    "sign": reviewing.sign_paper,
    "new-key": keys.new_key,
    "list-key": keys.list_key,
}
_UPLOADS: dict[str, Handler] = {"drop": starting.drop, "verify-dropped": reviewing.verify_dropped}


def application(bench: Bench) -> Starlette:
    one_at_a_time = Lock()  # so that nothing comes between a save's look at a file and its writing

    def answer(handler: Handler, call: Call, as_page: bool) -> Response:
        with one_at_a_time:
            try:
                with house_style(bench.templates):
                    return handler(call)
            except CaseError as error:
                return _refusal(bench, error, as_page)
            except OSError as error:  # a name too long for the disk, or a shared drive that has gone
                return _refusal(bench, CaseError(phrase("workbench.refused.disk", why=error.strerror)), as_page)

    def endpoint(handler: Handler, most_bytes: int) -> Callable[[Request], Awaitable[Response]]:
        async def respond(request: Request) -> Response:
            if (body := await _body(request, most_bytes)) is None:
                return JSONResponse({"problems": [phrase("workbench.refused.too-large", limit=f"{most_bytes:,}")]}, 413)
            call = Call(bench, request.query_params, body)
            return await run_in_threadpool(answer, handler, call, request.method != "POST")

        return respond

    kinds = ((_PAGES, "GET", 0), (_ACTIONS, "POST", limits.DRAFT_BYTES), (_UPLOADS, "POST", limits.UPLOAD_BYTES))
    app = Starlette(
        routes=[
            Route(f"/{name}", endpoint(handler, most_bytes), methods=[method])
            for handlers, method, most_bytes in kinds
            for name, handler in handlers.items()
        ]
    )
    app.router.redirect_slashes = False
    return app


async def _body(request: Request, most_bytes: int) -> bytes | None:
    """None if it is too large, or is cut short."""
    if int(request.headers.get("content-length", 0)) > most_bytes:
        return None
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > most_bytes:
                return None
    except ClientDisconnect:
        return None
    return bytes(body)


def _refusal(bench: Bench, error: CaseError, as_page: bool) -> Response:
    if not as_page:
        return JSONResponse({"problems": bench.said(error)}, 400)
    plain = Bench(bench.folder)  # the house style may be what is at fault
    return plain.page("refusal", 400, problems=bench.said(error), recovery=None)
