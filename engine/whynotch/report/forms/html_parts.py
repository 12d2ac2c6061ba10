"""The markup that a page has hundreds of times. A template's loop takes several times as long over it.

`write` escapes a sentence, and every text goes through it.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from itertools import zip_longest

from whynotch.report.blocks import Bar, Box, Drawing, Entries, Entry, Strip, Table
from whynotch.report.markup import anchor
from whynotch.report.phrases import phrase
from whynotch.report.pictures.shapes import Dot, Label, Picture, Rectangle, Stroke

Write = Callable[[str], str]


def entries(write: Write, block: Entries) -> Iterator[str]:
    return map(partial(_entry, write, phrase("trail.leads.not-applied"), phrase("trail.leads.cited")), block.entries)


@lru_cache(maxsize=2048)
def _entry(write: Write, passed_over: str, cited: str, entry: Entry) -> str:
    key, label, value, lines, needs = entry
    said = "".join([f"{_lead(write, passed_over, cited, lead)}{write(text)}</p>\n" for lead, text in lines])
    return f"{_name(write, key, label, needs)} <b>{write(value)}</b></p><div>\n{said}</div></div>\n"


@lru_cache(maxsize=1024)
def _name(write: Write, key: str, label: str, needs: tuple[str, ...]) -> str:
    opening = f'<div class="entry" id="{write(anchor(key))}" data-needs="{write(anchors(needs))}">'
    return f'{opening}<p class="name"><span>{write(label)}</span>'


@lru_cache(maxsize=128)
def _lead(write: Write, passed_over: str, cited: str, lead: str) -> str:
    style = {passed_over: ' class="not-applied"', cited: ' class="cited"'}.get(lead, "")
    return f"<p{style}><i>{write(lead)}</i> " if lead else "<p>"


def heads(write: Write, table: Table) -> Iterator[str]:
    for side, head in zip(table.align, table.heads, strict=False):
        yield f'<th scope="col" class="{side}">{write(head)}</th>' if head else "<td></td>"


def rows(write: Write, table: Table) -> Iterator[str]:
    align, columns, steps = table.align, len(table.heads), len(table.axis)
    for cells, style, bar in table.rows:
        plot = _plot(write, steps, bar) if steps else ""
        yield f"{_cells(write, style, align, columns, *cells)}{plot}</tr>\n"


def _plot(write: Write, steps: int, bar: Bar | None) -> str:
    drawn = f'<span class="{write(bar.style)}" style="left: {bar.start}%; width: {bar.width}%"></span>' if bar else ""
    return f'<td class="plot" style="--steps: {steps}" aria-hidden="true">{drawn}</td>'


@lru_cache(maxsize=2048)
def _cells(write: Write, style: str, align: str, columns: int, first: str, *rest: str) -> str:
    span = f' colspan="{columns}"' if style == "group" else ""
    others = [f'<td class="{side}">{write(cell)}</td>' for side, cell in zip(align[1:], rest, strict=False)]
    return f'<tr class="{write(style)}"><th scope="row"{span}>{write(first)}</th>{"".join(others)}'


def bands(write: Write, strip: Strip) -> Iterator[str]:
    for at, (name, edge) in enumerate(zip_longest(strip.names, strip.edges[: len(strip.names) - 1])):
        opening = '<span class="chosen">' if at == strip.chosen else "<span>"
        yield f"{opening}{write(name)}{'' if edge is None else f'<small>{write(edge)}</small>'}</span>\n"


def shapes(write: Write, picture: Picture) -> Iterator[str]:
    for shape in picture.shapes:
        match shape:
            case Rectangle(x, y, width, height, style):
                yield f'<rect class="{style}" x="{x}" y="{y}" width="{width}" height="{height}"/>\n'
            case Dot(x, y, radius, style):
                yield f'<circle class="{style}" cx="{x}" cy="{y}" r="{radius}"/>\n'
            case Stroke(x1, y1, x2, y2, style):
                yield f'<line class="{style}" x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"/>\n'
            case Label(x, y, text, side, style):
                yield f'<text class="{style}" x="{x}" y="{y}" text-anchor="{side}">{write(text)}</text>\n'


def arrows(write: Write, drawing: Drawing) -> Iterator[str]:
    head = f'marker-end="url(#{write(drawing.anchor)}-head)"'
    for arrow in drawing.arrows:
        look = f'class="weighted" stroke-width="{arrow.thickness}"' if arrow.weight else head
        yield f'<path d="{arrow.path}" data-ends="{arrow.start} {arrow.end}" {look}/>\n'


def boxes(write: Write, drawing: Drawing, tag: str) -> Iterator[str]:
    for box in drawing.boxes:
        size, style = f'width="{box.width}" height="{box.height}"', box.style
        behind = f'<rect x="3" y="-3" {size}/>' if box.opens else ""
        frame = f'<rect {size} rx="9"/>' if style == "input" else f"<rect {size}/>"
        lines = zip(box.lines, box.looks, strict=True)
        text = "".join([f'<tspan x="7" dy="13" class="{look}">{write(line)} </tspan>' for line, look in lines])
        yield (
            f"<{tag}{_leads(write, box) if tag == 'a' else ''}"
            f' class="{write(style)}{" marked" if box.marks else ""}" transform="translate({box.x} {box.y})">'
            f"<title>{write(box.label)}: {write(box.value)}</title>{behind}{frame}"
            f'<text y="{(box.height - 13 * len(box.lines)) // 2 - 3}">{text}</text></{tag}>\n'
        )


def anchors(keys: Iterable[str]) -> str:
    return " ".join(map(anchor, keys))


def _leads(write: Write, box: Box) -> str:
    return (
        f' href="#{write(box.opens[0] if box.opens else box.target)}" data-head="{write(box.target)}"'
        f' data-holds="{write(anchors(box.facts))}" data-opens="{write(" ".join(box.opens))}"'
    )


# In a template, each is the filter html_NAME.
PARTS: tuple[Callable[..., Iterator[str]], ...] = (entries, heads, rows, bands, shapes, arrows, boxes)
