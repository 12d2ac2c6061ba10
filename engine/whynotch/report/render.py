"""Fill the templates. A firm's folder is searched before the shipped one."""

import json
from functools import cache, lru_cache
from os import PathLike
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from whynotch.audit.headroom.triggers import Headroom
from whynotch.cases.files import EMBEDDED_RECORD
from whynotch.problems import CaseError, Place
from whynotch.record.view import View
from whynotch.report import media, terminal
from whynotch.report.document import compose
from whynotch.report.house import stamps, template_fault
from whynotch.report.markup import anchor, figure, legible, plain
from whynotch.report.seal import sealed
from whynotch.rulebook.library import shipped_folder

_FILTERS = {
    "anchor": anchor,
    "anchors": lambda keys: " ".join(map(anchor, keys)),
    "plain": plain,
    "kind": lambda block: type(block).__name__.lower(),
    "linked": media.as_markdown_link,
    "mermaid": media.as_mermaid,
    "css_string": media.as_css_string,
    "wrapped": terminal.wrapped,
    "columns": terminal.columns,
}
_SAFE = (Markup, int, float)
_REMEMBERED = 4096  # sentences; most recur from one issuer to the next


def render(form: str, view: View, headroom: Headroom, templates: str | PathLike[str] | None = None) -> str:
    """`form` is text, md or html."""
    data = json.dumps(view.record, separators=(",", ":"))
    shown = legible(view, data)
    context = {"doc": compose(shown, headroom, form), "record": shown.record}
    context |= {"figure": lambda name: figure(shown, shown.find(name))}
    record = media.embedded(data) if form == "html" else ""
    folder = None if templates is None else Path(templates)
    environment = _environment(form, folder, stamps(folder) if folder else ())
    try:
        page = environment.get_template(f"{form}/page.j2").render(context, embedded_record=record)
    except Exception as error:  # a firm's template can raise anything
        if folder is None:
            raise
        raise template_fault(error, folder) from None
    if form != "html":
        return page.strip() + "\n"
    if folder and [found[0] for found in EMBEDDED_RECORD.finditer(page)] != [record]:
        raise CaseError("The page must hold its record. Put {{ embedded_record }} in it once.", Place(str(folder)))
    return sealed(page)


@lru_cache(maxsize=12)
def _environment(form: str, folder: Path | None, state: object) -> Environment:
    kind = Environment
    if folder:  # templates may come from someone else
        from jinja2.sandbox import ImmutableSandboxedEnvironment

        kind = ImmutableSandboxedEnvironment
    write = lru_cache(maxsize=_REMEMBERED)(media.WRITERS[form])
    loader = FileSystemLoader([*filter(None, [folder]), shipped_folder("templates")], encoding="utf-8-sig")
    environment = kind(
        loader=loader,
        finalize=lambda value: value if type(value) in _SAFE else write(str(value)),  # this is the escaping
        optimized=False,  # it would take longer than it saves
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    environment.filters |= _FILTERS
    environment.globals["asset"] = cache(lambda name: Markup(loader.get_source(environment, name)[0]))
    return environment
