"""The Jinja environment. A firm's folder is searched before the shipped one."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache, partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template, select_autoescape
from markupsafe import Markup

from whynotch.exact import Q
from whynotch.language.display import Unit, show
from whynotch.report.blocks import Block, Chart, Paragraph, Strip, stacked
from whynotch.report.forms import html_parts, media, terminal
from whynotch.report.forms.house import House, template_fault
from whynotch.report.markup import anchor, plain, unlinked
from whynotch.report.phrases import phrase
from whynotch.report.pictures import chart
from whynotch.rulebook.library import shipped_folder


def _in_words(blocks: Iterable[Block]) -> Iterator[Block]:
    """For a form that has no pictures and no columns."""
    for block in stacked(blocks):
        if isinstance(block, Chart):
            yield from [] if block.pictorial else [chart.tabulated(block)]
        else:
            yield Paragraph(block.description) if isinstance(block, Strip) else block


def _points(value: float | None, gap: float | None = None) -> str:
    """A score, never rounded onto zero, or onto an edge that is `gap` away."""
    if value is None:
        return ""
    edges = [] if gap is None else [Q(f"{value + way * gap:.12f}") for way in (1, -1)]
    return show(Q(f"{value:.12f}"), Unit("points"), edges)


_FILTERS = {
    "anchor": anchor,
    "anchors": html_parts.anchors,
    "beside": zip,
    "plain": plain,
    "points": _points,
    "kind": lambda block: type(block).__name__.lower(),
    "linked": media.as_markdown_link,
    "mermaid": media.as_mermaid,
    "mermaid_lines": media.as_mermaid_lines,
    "css_string": media.as_css_string,
    "wrapped": terminal.wrapped,
    "columns": terminal.columns,
    "plotted": chart.plotted,
    "in_words": _in_words,
}
# A firm's page.j2 may name only these, so each brings the files that it has since been split into.
_ASSETS = {
    "html/pictures.css": ["html/pictures.css", "html/drawing.css"],
    "html/explorer.js": ["html/paths.js", "html/explorer.js"],
}
_SAFE = {Markup, int, float}
_REMEMBERED = 8192  # sentences; most recur from one issuer to the next


def fill(name: str, form: str, house: House, /, linked: bool = True, **context: object) -> str:
    """Whatever the template prints is escaped for `form`: text, md or html. A `linked` figure leads to its entry."""
    return "".join(in_pieces(name, form, house, linked, context))


def in_pieces(name: str, form: str, house: House, linked: bool, context: dict[str, object]) -> list[str]:
    """As `fill`, before they are joined. A firm's are joined here, since that too can fail."""
    try:
        template = _environment(form, house, linked).get_template(name)
        return [template.render(context)] if house.folder else list(template.generate(context))
    except Exception as error:  # a firm's template can raise anything
        if house.folder is None:
            raise
        raise template_fault(error, house.folder) from None


@lru_cache(maxsize=24)
def _environment(form: str, house: House, linked: bool) -> Environment:
    kind = Environment
    if house.folder:  # templates may come from someone else
        from jinja2.sandbox import ImmutableSandboxedEnvironment

        kind = ImmutableSandboxedEnvironment
    write = media.WRITERS[form] if linked else partial(_unlinked, form)
    escaped = lru_cache(_REMEMBERED)(write)
    loader = FileSystemLoader([*filter(None, [house.folder]), shipped_folder("templates")], encoding="utf-8-sig")
    environment = kind(
        loader=loader,
        finalize=lambda value: value if type(value) in _SAFE else escaped(str(value)),  # this is the escaping
        autoescape=cache(select_autoescape([".html.j2"])),  # for a page of macros, whose values are filled in as text
        optimized=False,  # it would take longer than it saves
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        cache_size=-1,  # a plain dict
    )
    # Jinja's own chain of dicts would be walked for each `include`. No template here has globals of its own.
    environment.make_globals = lambda _: environment.globals  # type: ignore[method-assign,assignment]
    environment.filters |= _FILTERS
    environment.filters |= {f"html_{part.__name__}": partial(_as_markup, part, escaped) for part in html_parts.PARTS}
    environment.filters["template"] = cache(partial(_template, environment, form))
    if not linked:
        environment.filters["linked"] = str
    environment.globals["phrase"] = phrase
    environment.globals["asset"] = cache(partial(_asset, environment, loader))
    return environment


def _as_markup(part: Callable[..., Iterator[str]], write: html_parts.Write, *given: object) -> Markup:
    return Markup("".join(part(write, *given)))


def _template(environment: Environment, form: str, section: str) -> Template:
    """A firm's own for that section, or else the one for any."""
    return environment.select_template([f"{form}/{section}.j2", f"{form}/section.j2"])


def _asset(environment: Environment, loader: FileSystemLoader, name: str) -> Markup:
    return Markup("\n".join(loader.get_source(environment, each)[0] for each in _ASSETS.get(name, [name])))


def _unlinked(form: str, sentence: str) -> str:
    return media.WRITERS[form](unlinked(sentence))
