"""Lay out paragraphs and tables for a terminal."""

import textwrap
from io import StringIO

from markupsafe import Markup

from whynotch.report.blocks import Table
from whynotch.report.markup import plain

WIDTH = 100
_LEAST_ROOM = 60
_MOST_COLUMNS = 8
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
    table, count = table._replace(heads=table.full_heads()), len(table.heads)
    if count <= _MOST_COLUMNS or any(row.style == "group" for row in table.rows):
        return Markup(_laid_out(table))
    return Markup(
        "\n\n".join(_laid_out(_only(table, kept)) for kept in (range(1, count // 2 + 1), range(count // 2 + 1, count)))
    )


def _only(table: Table, kept: range) -> Table:
    rows = [row._replace(cells=[row.cells[at] for at in (0, *kept)]) for row in table.rows]
    heads, align = ([each[at] for at in (0, *kept)] for each in (table.heads, table.align))
    return table._replace(heads=heads, align="".join(align), rows=[row for row in rows if set(row.cells[1:]) != {"–"}])


def _laid_out(table: Table) -> str:
    from rich import box, console, padding, text
    from rich import table as rich_table

    indent = 2 if any(row.style == "group" for row in table.rows) else 0
    laid = rich_table.Table(box=box.Box(_RULES, ascii=True), show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for head, side, width in zip(table.heads, table.align, _widths(table, indent), strict=True):
        laid.add_column(
            text.Text(plain(head)), justify="right" if side == "r" else "left", width=width, overflow="fold"
        )
    before = "total"
    for row in table.rows:
        if row.style == "total" != before:
            laid.add_section()
        first, *rest = (text.Text(plain(cell)) for cell in row.cells)
        laid.add_row(first if row.style == "group" else padding.Padding.indent(first, indent), *rest)
        before = row.style
    out = StringIO()
    options = console.Console(file=out, width=10 * WIDTH, color_system=None, force_jupyter=False, legacy_windows=False)
    options.print(laid)
    return "\n".join(line.rstrip() for line in out.getvalue().splitlines())


def _widths(table: Table, indent: int) -> list[int]:
    """Headings wrap first, and then the widest column, so that figures stay whole."""
    from rich.cells import cell_len

    heads = [plain(head) for head in table.heads]
    cells = [1] * len(heads)
    for row in table.rows:
        for at, cell in enumerate(row.cells):
            cells[at] = max(cells[at], min(cell_len(plain(cell)), WIDTH) + (0 if at else indent))
    room = WIDTH - 2 * (len(heads) - 1)
    widths = [max(width, min(cell_len(head), WIDTH)) for head, width in zip(heads, cells, strict=True)]
    if sum(widths) > room:
        widths = [max([width, *map(cell_len, head.split())]) for head, width in zip(heads, cells, strict=True)]
    while sum(widths) > max(room, (indent + 2) * len(widths)):
        widths[widths.index(max(widths))] -= 1
    return widths
