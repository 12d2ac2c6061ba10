"""Blocks as the paragraphs and tables of a Word document.

They are written as XML and parsed once, since python-docx takes seconds to build an audit trail cell by cell.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate, count, pairwise

from whynotch.report import blocks
from whynotch.report.forms.word.pictures import Canvas
from whynotch.report.forms.word.runs import bookmark, runs, text
from whynotch.report.forms.word.styles import LOOKS, TABLE, WASH
from whynotch.report.forms.word.tables import cell, indents_of, table, tall_cell, widths_of
from whynotch.report.markup import strong
from whynotch.report.phrases import phrase
from whynotch.report.pictures.chart import plotted
from whynotch.report.pictures.strip import banded

_SIDES = {"l": "", "c": '<w:jc w:val="center"/>', "r": '<w:jc w:val="right"/>'}
_KEEP, _MOST_KEPT = "<w:keepNext/>", 22  # a table of no more rows than this stays on one page
_TWIPS, _ABOVE_A_GRAPH = 15, 140  # in a pixel; and the pixels left for headings and a key
_BESIDE, _GUTTER, _MOST_BESIDE = 0.8, 240, 5  # a chart beside a table: its scale, the gap, and the table's most columns


class Body:
    """`room` is the width and height within the margins, in twentieths of a point."""

    def __init__(self, styles: Mapping[str, str], room: tuple[int, int], linked: bool) -> None:
        self._styles, self._width, self._linked, self._bookmarks = styles, room[0], linked, count()
        self._canvas = Canvas((room[0] / _TWIPS, max(room[1] / _TWIPS - _ABOVE_A_GRAPH, 100)))

    def paragraph(self, sentence: str, style: str = "Normal", more: str = "", bold: bool = False) -> str:
        return self.of_runs(runs(sentence, self._linked, bold), style, more)

    def of_runs(self, content: str, style: str = "Normal", more: str = "") -> str:
        return f'<w:p><w:pPr><w:pStyle w:val="{text(self._styles[style])}"/>{more}</w:pPr>{content}</w:p>'

    def written(self, content: Iterable[blocks.Block]) -> str:
        pairs = pairwise([*content, blocks.Items([])])
        return "".join(piece for block, after in pairs for piece in self._block(block, after))

    def _block(self, block: blocks.Block, after: blocks.Block) -> Iterator[str]:
        match block:
            case blocks.Heading(words, level, aside, _):
                style = "Title" if level == 1 else f"Heading {min(level - 1, 3)}"
                yield self.paragraph(f"{words} ({aside})" if aside else words, style)
            case blocks.Paragraph(words, style):
                keep = _KEEP if isinstance(after, blocks.Items) and after.items else ""
                yield self.paragraph(words, style.title() if style.title() in LOOKS else "Normal", keep)
            case blocks.Items(items):
                yield from (self.paragraph(item, "List Bullet") for item in items)
            case blocks.Terms(terms, _):
                yield from (self.paragraph(f"{strong(name + ':')} {words}", "Term") for name, words in terms)
            case blocks.Outline(steps):
                for step in steps:
                    indent = f'<w:ind w:left="{284 * min(step.depth, 12)}"/>'
                    yield self.paragraph(step.text, more=indent)
                    yield from (self.paragraph(note, "Note", indent) for note in step.notes)
            case blocks.Columns([[blocks.Table() as figures], [blocks.Chart() as chart]]) if self._fit(figures, chart):
                yield from self._captioned(figures.title, self._table_with_chart(figures, chart), "")
            case blocks.Columns(columns):
                yield from map(self.written, columns)
            case blocks.Headlines():
                yield self._headlines(block)
            case blocks.Entries():
                yield self._entries(block)
            case blocks.Table():
                yield from self._captioned(block.title, self._table(block), block.note)
            case blocks.Chart():
                yield from self._captioned(block.title, self.of_runs(self._canvas.chart(plotted(block))), block.note)
            case blocks.Strip():
                yield self.of_runs(self._canvas.chart(banded(block)))
            case blocks.Graph(overview, stakes):
                yield self.of_runs(self._canvas.graph(overview))
                for each in stakes:
                    yield from self._captioned(each.title, self.of_runs(self._canvas.graph(each)), each.note)

    def _captioned(self, title: str, content: str, note: str) -> Iterator[str]:
        """Word joins tables that nothing parts, so something always follows."""
        yield from ([self.paragraph(title, "Caption")] if title else [])
        yield content
        yield self.paragraph(note, "Note") if note else self._gap()

    def _gap(self) -> str:
        return self.of_runs("", more='<w:spacing w:before="0" w:after="0" w:line="100" w:lineRule="exact"/>')

    def _table(self, block: blocks.Table) -> str:
        widths = widths_of(block, self._width)
        return table(self._styles[TABLE], widths, *self._rows(block, widths))

    def _fit(self, figures: blocks.Table, chart: blocks.Chart) -> bool:
        return len(figures.heads) <= _MOST_BESIDE and _room_for(chart) <= self._width * 0.45

    def _table_with_chart(self, figures: blocks.Table, chart: blocks.Chart) -> str:
        """The chart is a last column, so that the figures stay a table of their own with its heading rows."""
        room, indent = _room_for(chart), f'<w:ind w:left="{_GUTTER // 2}"/>'
        widths = widths_of(figures, self._width - room)
        widths[0] += self._width - room - sum(widths)
        heads, rows = self._rows(figures, widths)
        rows.append(cell(self.paragraph(figures.note, "Note"), widths))
        titles = [*[""] * len(heads[1:]), chart.title]
        heads = [
            row + tall_cell(self.paragraph(title, "Table Head", indent), room, first=True)
            for row, title in zip(heads, titles, strict=True)
        ]
        drawn = self.of_runs(self._canvas.chart(plotted(chart), _BESIDE), more=indent)
        drawn += self.paragraph(chart.note, "Note", indent) if chart.note else ""
        rows = [row + tall_cell(self._gap() if at else drawn, room, not at) for at, row in enumerate(rows)]
        return table(self._styles[TABLE], [*widths, room], heads, rows)

    def _rows(self, block: blocks.Table, widths: list[int]) -> tuple[list[str], list[str]]:
        """The cells of each heading row, and of each other row."""
        keep = len(block.rows) <= _MOST_KEPT
        sides = [
            f'<w:ind w:left="{indent}"/>' if indent else _SIDES[side]
            for side, indent in zip(block.align, indents_of(block), strict=True)
        ]
        ends = accumulate(span for _, span in block.spans)
        above = "".join(
            cell(self.paragraph(title, "Table Head", _SIDES["c"]), widths[end - span : end], WASH if title else "")
            for (title, span), end in zip(block.spans, ends, strict=True)
        )
        heads = "".join(
            cell(self.paragraph(head, "Table Head", side), [width], low=True)
            for head, side, width in zip(block.heads, sides, widths, strict=True)
        )
        rows = []
        for at, row in enumerate(block.rows, 1):
            held = _KEEP if row.style == "group" or (keep and (at < len(block.rows) or block.note)) else ""
            if row.style == "group":
                rows.append(cell(self.paragraph(row.cells[0], "Table Text", held, bold=True), widths, WASH))
                continue
            cells = zip([*row.cells, *[""] * len(widths)], sides, widths, strict=False)
            bold = row.style == "total"
            rows.append(
                "".join(
                    cell(self.paragraph(each, "Table Text", held + side, bold), [width]) for each, side, width in cells
                )
            )
        return list(filter(None, (above, heads))), rows

    def _headlines(self, block: blocks.Headlines) -> str:
        width = [self._width // max(len(block.headlines), 1)]
        labels = "".join(
            cell(self.paragraph(each.label, "Table Head"), width, WASH, low=True) for each in block.headlines
        )
        values = (
            self.paragraph(each.value, "Headline") + self.paragraph(each.note, "Trail") for each in block.headlines
        )
        row = "".join(cell(each, width, WASH) for each in values)
        return table(self._styles[TABLE], width * len(block.headlines), [labels], [row]) + self._gap() if row else ""

    def _entries(self, block: blocks.Entries) -> str:
        widths = [self._width * share // 100 for share in (27, 15, 58)]
        names = (phrase("page.entries.figure"), phrase("page.entries.value"), phrase("page.entries.basis"))
        heads = "".join(
            cell(self.paragraph(name, "Table Head"), [width]) for name, width in zip(names, widths, strict=True)
        )
        rows = []
        for entry in block.entries:
            number = next(self._bookmarks)
            mark = f'<w:bookmarkStart w:id="{number}" w:name="{bookmark(entry.key)}"/><w:bookmarkEnd w:id="{number}"/>'
            lines = "".join(
                self.paragraph(f"{lead}: {words}" if lead else words, "Trail") for lead, words in entry.lines
            )
            cells = (
                self.of_runs(mark + runs(entry.label), "Trail"),
                self.of_runs(runs(entry.value, bold=True), "Trail"),
            )
            cells_and_lines = zip((*cells, lines or self.paragraph("", "Trail")), widths, strict=True)
            rows.append("".join(cell(each, [width]) for each, width in cells_and_lines))
        return table(self._styles[TABLE], widths, [heads], rows) + self._gap()


def _room_for(chart: blocks.Chart) -> int:
    return round(plotted(chart).width * _BESIDE * _TWIPS) + _GUTTER
