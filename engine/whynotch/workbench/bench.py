"""What every page has to work with."""

import secrets
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, TypeVar
from urllib.parse import quote, urlencode

from markupsafe import Markup
from pydantic import BaseModel, ValidationError
from starlette.responses import HTMLResponse, JSONResponse, Response

from whynotch.filings.merge import rulebook_folders
from whynotch.problems import CaseError
from whynotch.report.blocks import Block
from whynotch.report.forms.any_blocks import render_blocks
from whynotch.report.forms.house import house_style
from whynotch.report.forms.templating import fill
from whynotch.report.phrases import phrase
from whynotch.rulebook.library import Library, open_library
from whynotch.workbench.folder import Folder

Form = TypeVar("Form", bound=BaseModel)


@dataclass(frozen=True)
class Bench:
    folder: Folder
    rules: tuple[Path, ...] = ()
    templates: Path | None = None
    mappings: tuple[Path, ...] = ()  # the folders of `rules`, and any that hold only a mapping of filings
    secret: bytes = field(default_factory=secrets.token_bytes, repr=False)

    @property
    def library(self) -> Library:
        return open_library(self.rules)

    def fill(self, name: str, /, **context: object) -> Markup:
        with house_style(self.templates) as house:
            return Markup(fill(f"workbench/{name}.j2", "html", house, False, address=address, **context))

    def page(self, name: str, status: int = 200, /, **context: object) -> Response:
        return HTMLResponse(self.fill(name, folder=self.folder.root.name, **context), status)

    def shown(self, blocks: Iterable[Block]) -> Markup:
        return Markup(self.folder.without_root(render_blocks(blocks, "fragment", templates=self.templates)))

    def said(self, error: CaseError) -> list[str]:
        return [self.folder.without_root(str(problem)) for problem in error.problems]


class Call(NamedTuple):
    """A request, read in full."""

    bench: Bench
    query: Mapping[str, str]
    body: bytes

    @property
    def file(self) -> Path:
        return self.bench.folder.path(self.query.get("file", ""))

    def form(self, model: type[Form]) -> Form:
        try:
            return model.model_validate_json(self.body)
        except ValidationError:  # its text would quote what was sent, which may be a passphrase
            raise CaseError(phrase("workbench.refused.unreadable")) from None


Handler = Callable[[Call], Response]


def open_bench(folder: Path, rules: Sequence[Path] = (), templates: Path | None = None) -> Bench:
    """Whatever is wrong with the command is said now, and not on the first page."""
    bench = Bench(Folder(folder), rulebook_folders(rules), templates, tuple(rules))
    with house_style(templates):
        open_library(bench.rules)
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise CaseError(f"Cannot use {folder} as the folder of cases: {error.strerror}.") from None
    return bench


def address(page: str, **query: str) -> str:
    """Relative, so that it keeps the token."""
    return f"{page}?{urlencode(query)}" if query else page


def go_to(page: str, **query: str) -> Response:
    return JSONResponse({"go": address(page, **query)})


def download(name: str, content: str | bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    return Response(content, headers=headers, media_type="application/octet-stream")
