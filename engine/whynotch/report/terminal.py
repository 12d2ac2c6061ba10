"""Lay out paragraphs and tables for a terminal."""

import textwrap
from collections.abc import Iterator
from io import StringIO
from itertools import accumulate, groupby, zip_longest

from markupsafe import Markup

from whynotch.report.blocks import Table
from whynotch.report.markup import plain

WIDTH = 100
_LEAST_ROOM = 60
_MOST_COLUMNS = 8
_GROUP = "\x7f"  # holds the place of a heading across the table, which rich has none of
_RULES = "    \n    \n -- \n    \n -- \n -- \n    \n    \n"  # as rich spells a table's lines


def wrapped(sentence: str, first: str = "", rest: str = "") -> Markup:
    """Later lines are indented by `rest`, or else as far as `first` reaches."""
    rest = rest or " " * len(first)
    width = max(WIDTH, len(first) + _LEAST_ROOM)
    return Markup(
        textwrap.fill(plain(sentence), width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)
    )


def columns(table: Table) -> Markup:
    """A table with many columns of figures is split in two."""
    count = len(table.heads)
    if count <= _MOST_COLUMNS or any(row.style == "group" for row in table.rows):
        return Markup(_laid_out(table))
    return Markup(
        "\n\n".join(_laid_out(_only(table, kept)) for kept in (range(1, count // 2 + 1), range(count // 2 + 1, count)))
    )


def _only(table: Table, kept: range) -> Table:
    rows = [row._replace(cells=[row.cells[at] for at in (0, *kept)]) for row in table.rows]
    heads, align = ([each[at] for at in (0, *kept)] for each in (table.heads, table.align))
    above = [title for title, count in table.spans for _ in range(count)]
    spans = [(title, len(list(run))) for title, run in groupby(above[at] for at in (0, *kept) if above)]
    rows = [row for row in rows if set(row.cells[1:]) != {"–"}]
    return table._replace(heads=heads, align="".join(align), rows=rows, spans=spans)


def _laid_out(table: Table) -> str:
    from rich import box, console, padding, text
    from rich import table as rich_table

    indent = 2 if any(row.style == "group" for row in table.rows) else 0
    laid = rich_table.Table(box=box.Box(_RULES, ascii=True), show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    widths = _widths(table, indent)
    for head, side, width in zip(table.heads, table.align, widths, strict=True):
        laid.add_column(
            text.Text(plain(head)), justify="right" if side == "r" else "left", width=width, overflow="fold"
        )
    before = "total"
    for row in table.rows:
        if row.style == "total" != before:
            laid.add_section()
        first, *rest = (text.Text(plain(cell)) for cell in row.cells)
        laid.add_row(*([_GROUP] if row.style == "group" else [padding.Padding.indent(first, indent), *rest]))
        before = row.style
    out = StringIO()
    options = console.Console(file=out, width=10 * WIDTH, color_system=None, force_jupyter=False, legacy_windows=False)
    options.print(laid)
    groups = (wrapped(row.cells[0]) for row in table.rows if row.style == "group")
    lines = [next(groups) if line.strip() == _GROUP else line.rstrip() for line in out.getvalue().splitlines()]
    return "\n".join([*_spans(table, widths), *lines])


def _spans(table: Table, widths: list[int]) -> Iterator[str]:
    """Each heading is centred over its columns."""
    ends = accumulate(count for _, count in table.spans)
    rooms = [sum(widths[end - count : end]) + 2 * count - 2 for (_, count), end in zip(table.spans, ends, strict=True)]
    titles = (textwrap.wrap(plain(title), room) for (title, _), room in zip(table.spans, rooms, strict=True))
    for line in zip_longest(*titles, fillvalue=""):
        yield "  ".join(map(str.center, line, rooms)).rstrip()


def _widths(table: Table, indent: int) -> list[int]:
    """Headings wrap first, and then the widest column, so that figures stay whole."""
    from rich.cells import cell_len

    heads = [plain(head) for head in table.heads]
    cells = [1] * len(heads)
    for row in (row for row in table.rows if row.style != "group"):
        for at, cell in enumerate(row.cells):
            cells[at] = max(cells[at], min(cell_len(plain(cell)), WIDTH) + (0 if at else indent))
    room = WIDTH - 2 * (len(heads) - 1)
    widths = [max(width, min(cell_len(head), WIDTH)) for head, width in zip(heads, cells, strict=True)]
    if sum(widths) > room:
        widths = [max([width, *map(cell_len, head.split())]) for head, width in zip(heads, cells, strict=True)]
    for (title, count), end in zip(table.spans, accumulate(count for _, count in table.spans), strict=True):
        if count == 1:  # over one narrow column, a word would be broken
            widths[end - 1] = max([widths[end - 1], *map(cell_len, plain(title).split())])
    while sum(widths) > max(room, (indent + 2) * len(widths)):
        widths[widths.index(max(widths))] -= 1
    return widths
