"""Lay out paragraphs and tables for a terminal.

No library lays them out, since a paper in text is verified by writing it again, under whatever versions are installed.
"""

import textwrap
from collections.abc import Iterator
from itertools import accumulate, groupby, zip_longest

from markupsafe import Markup

from whynotch.report.blocks import Table
from whynotch.report.markup import plain
from whynotch.report.pictures.cells import cells_of

WIDTH = 100
_LEAST_ROOM = 60
_MOST_COLUMNS = 8


def wrapped(sentence: str, first: str = "", rest: str = "") -> Markup:
    """Later lines are indented by `rest`, or else as far as `first` reaches. A long path stays whole."""
    rest = rest or " " * len(first)
    width = max(WIDTH, len(first) + _LEAST_ROOM)
    return Markup(
        textwrap.fill(
            plain(sentence),
            width,
            initial_indent=first,
            subsequent_indent=rest,
            break_on_hyphens=False,
            break_long_words=False,
        )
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
    indent = 2 if any(row.style == "group" for row in table.rows) else 0
    widths = _widths(table, indent)
    rule = "-" * (sum(widths) + 2 * (len(widths) - 1))
    heads = [_folded(head, width) for head, width in zip(table.heads, widths, strict=True)]
    lowered = [[""] * (max(map(len, heads)) - len(head)) + head for head in heads]
    lines, before = [*_spans(table, widths), *_side_by_side(lowered, widths, table.align), rule], "total"
    for row in table.rows:
        if row.style == "total" != before:
            lines.append(rule)
        if row.style == "group":
            lines.append(wrapped(row.cells[0]))
        else:
            first = [" " * indent + line for line in _folded(row.cells[0], widths[0] - indent)]
            lines += _side_by_side([first, *map(_folded, row.cells[1:], widths[1:])], widths, table.align)
        before = row.style
    return "\n".join(lines)


def _side_by_side(cells: list[list[str]], widths: list[int], align: str) -> Iterator[str]:
    for line in zip_longest(*cells, fillvalue=""):
        gaps = (" " * (width - _length(text)) for text, width in zip(line, widths, strict=False))
        yield "  ".join(
            gap + text if side == "r" else text + gap for text, gap, side in zip(line, gaps, align, strict=False)
        ).rstrip()


def _folded(sentence: str, width: int) -> list[str]:
    """A word that is longer than a line is broken."""
    lines = list[str]()
    for word in plain(sentence).split():
        if lines and _length(lines[-1]) + 1 + _length(word) <= width:
            lines[-1] += f" {word}"
            continue
        while _length(word) > width and len(word) > 1:
            end = max(sum(used <= width for used in accumulate(map(cells_of, word[: 2 * WIDTH]))), 1)
            lines.append(word[:end])
            word = word[end:]
        lines += [word] if word else []
    return lines or [""]


def _length(text: str) -> int:
    return len(text) if text.isascii() else sum(map(cells_of, text))


def _spans(table: Table, widths: list[int]) -> Iterator[str]:
    """Each heading is centred over its columns."""
    ends = accumulate(count for _, count in table.spans)
    rooms = [sum(widths[end - count : end]) + 2 * count - 2 for (_, count), end in zip(table.spans, ends, strict=True)]
    titles = (textwrap.wrap(plain(title), room) for (title, _), room in zip(table.spans, rooms, strict=True))
    for line in zip_longest(*titles, fillvalue=""):
        yield "  ".join(map(str.center, line, rooms)).rstrip()


def _widths(table: Table, indent: int) -> list[int]:
    """Headings wrap first, and then the widest column, so that figures stay whole."""
    heads = [plain(head) for head in table.heads]
    cells = [1] * len(heads)
    for row in (row for row in table.rows if row.style != "group"):
        for at, cell in enumerate(row.cells):
            cells[at] = max(cells[at], min(_length(plain(cell)), WIDTH) + (0 if at else indent))
    room = WIDTH - 2 * (len(heads) - 1)
    widths = [max(width, min(_length(head), WIDTH)) for head, width in zip(heads, cells, strict=True)]
    if sum(widths) > room:
        widths = [max([width, *map(_length, head.split())]) for head, width in zip(heads, cells, strict=True)]
    for (title, count), end in zip(table.spans, accumulate(count for _, count in table.spans), strict=True):
        if count == 1:  # over one narrow column, a word would be broken
            widths[end - 1] = max([widths[end - 1], *map(_length, plain(title).split())])
    while sum(widths) > max(room, (indent + 2) * len(widths)):
        widths[widths.index(max(widths))] -= 1
    return widths
