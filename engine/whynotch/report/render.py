"""Fill the templates. A firm's folder is searched before the shipped one."""

import traceback
from functools import lru_cache
from os import PathLike
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from markupsafe import Markup

from whynotch.audit.headroom import Headroom
from whynotch.cases.files import EMBEDDED_RECORD
from whynotch.problems import CaseError, Place
from whynotch.record.view import View
from whynotch.report import media, terminal
from whynotch.report.document import compose
from whynotch.report.markup import anchor, figure, legible, plain
from whynotch.report.seal import sealed
from whynotch.rulebook.library import shipped_folder

_FILTERS = {
    "anchor": anchor,
    "plain": plain,
    "kind": lambda block: type(block).__name__.lower(),
    "linked": media.as_markdown_link,
    "mermaid": media.as_mermaid,
    "css_string": media.as_css_string,
    "wrapped": terminal.wrapped,
    "columns": terminal.columns,
}
_ENDINGS = (".j2", ".css", ".js")


def render(form: str, view: View, headroom: Headroom, templates: str | PathLike[str] | None = None) -> str:
    """`form` is text, md or html."""
    shown = legible(view)
    context = {"doc": compose(shown, headroom, form), "record": shown.record}
    context |= {"figure": lambda name: figure(shown, shown.find(name))}
    record = media.embedded(view.record) if form == "html" else ""
    folder = None if templates is None else Path(templates)
    environment = _environment(form, folder, _stamps(folder) if folder else ())
    try:
        page = environment.get_template(f"{form}/page.j2").render(context, embedded_record=record)
    except Exception as error:  # a firm's template can raise anything
        if folder is None:
            raise
        raise _fault(error, folder) from None
    if form != "html":
        return page.strip() + "\n"
    if folder and [found[0] for found in EMBEDDED_RECORD.finditer(page)] != [record]:
        raise CaseError("The page must hold its record. Put {{ embedded_record }} in it once.", Place(str(folder)))
    return sealed(page)


def _stamps(folder: Path) -> tuple[tuple[Path, int, int], ...]:
    """What tells one state of a firm's folder from another."""
    shipped = {path.name for path in shipped_folder("templates").iterdir() if path.is_dir()}
    files = [path for name in sorted(shipped) for path in sorted((folder / name).glob("*")) if path.suffix in _ENDINGS]
    if not files:
        raise CaseError(f"There are no templates in {folder}. Name a folder that holds, say, html/house.css.")
    return tuple((path.resolve(), path.stat().st_mtime_ns, path.stat().st_size) for path in files)


@lru_cache(maxsize=12)
def _environment(form: str, folder: Path | None, stamps: object) -> Environment:
    kind = Environment
    if folder:  # templates may come from someone else
        from jinja2.sandbox import ImmutableSandboxedEnvironment

        kind = ImmutableSandboxedEnvironment
    write = media.WRITERS[form]
    loader = FileSystemLoader([*filter(None, [folder]), shipped_folder("templates")], encoding="utf-8-sig")
    environment = kind(
        loader=loader,
        autoescape=True,
        finalize=lambda value: value if isinstance(value, Markup) else Markup(write(str(value))),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=bool(folder),
    )
    environment.filters |= _FILTERS
    environment.globals["asset"] = lambda name: Markup(loader.get_source(environment, name)[0])
    return environment


def _fault(error: Exception, folder: Path) -> CaseError:
    if isinstance(error, TemplateSyntaxError):
        return CaseError(f"This template cannot be read: {error.message}", Place(error.filename or "", error.lineno))
    frames = [f for f in traceback.extract_tb(error.__traceback__) if Path(f.filename).is_relative_to(folder)]
    own = [Place(frame.filename, frame.lineno) for frame in frames if frame.filename.endswith(_ENDINGS)]
    what = f"there is no template called {error.name}" if isinstance(error, TemplateNotFound) else str(error)
    place = own[-1] if own else Place(str(folder))
    return CaseError(f"A template failed: {what.rstrip('.')}. Correct it, or leave out --templates.", place)
