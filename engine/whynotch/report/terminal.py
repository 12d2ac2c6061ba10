"""Lay out paragraphs and tables for a terminal."""

import textwrap
import unicodedata
from itertools import zip_longest

from markupsafe import Markup

from whynotch.report.blocks import Table
from whynotch.report.markup import plain

WIDTH = 100
_GAP = "  "
_MOST_COLUMNS = 8


def wrapped(sentence: str, first: str = "") -> Markup:
    """Later lines are indented as far as `first` reaches."""
    rest = " " * len(first)
    return Markup(
        textwrap.fill(plain(sentence), WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)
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
    return table._replace(heads=heads, align="".join(align), rows=[row for row in rows if set(row.cells[1:]) != {"–"}])


def _laid_out(table: Table) -> str:
    indent = _GAP if any(row.style == "group" for row in table.rows) else ""
    rows = [(row.style, [plain(cell) for cell in row.cells]) for row in table.rows]
    heads = [plain(head) for head in table.heads]
    widths = _widths(heads, [cells for style, cells in rows if style != "group"], WIDTH - len(indent))
    rule = "-" * (len(indent) + sum(widths) + len(_GAP) * (len(widths) - 1))

    def lines_of(cells: list[str]) -> list[str]:
        pieces = (textwrap.wrap(cell, width, break_on_hyphens=False) for cell, width in zip(cells, widths, strict=True))
        lines = (map(_padded, line, widths, table.align) for line in zip_longest(*pieces, fillvalue=""))
        return [(indent + _GAP.join(line)).rstrip() for line in lines]

    out, before = [*lines_of(heads), rule], "total"
    for style, cells in rows:
        out += [rule] if style == "total" != before else []
        out += textwrap.wrap(cells[0], WIDTH) if style == "group" else lines_of(cells)
        before = style
    return "\n".join(out)


def _widths(heads: list[str], rows: list[list[str]], room: int) -> list[int]:
    """Headings wrap first, and then the widest column."""
    room -= len(_GAP) * (len(heads) - 1)
    widths = [max(1, *map(_width, column)) for column in zip(heads, *rows, strict=True)]
    if sum(widths) > room:
        longest = [max(head.split(), key=len, default="") for head in heads]
        widths = [min(max(1, *map(_width, column)), room) for column in zip(longest, *rows, strict=True)]
    while sum(widths) > max(room, len(widths)):
        widths[widths.index(max(widths))] -= 1
    return widths


def _width(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def _padded(text: str, width: int, side: str) -> str:
    space = " " * (width - _width(text))
    return space + text if side == "r" else text + space
