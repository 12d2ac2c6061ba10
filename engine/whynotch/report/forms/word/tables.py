"""Word's tables, whose heading rows repeat on every page."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from whynotch.report.blocks import Table
from whynotch.report.forms.word.runs import text
from whynotch.report.forms.word.styles import shade
from whynotch.report.markup import plain
from whynotch.report.pictures.lettering import BOLD, width_of

_SIZE, _MARGINS, _LONG = 8.5 * 20, 150, 400  # a letter's size and a cell's margins, in twentieths of a point
_INDENT = 120
_NARROW = 0.62  # of the page: what a table of few short columns takes


def table(style: str, widths: Sequence[int], heads: Iterable[str], rows: Iterable[str]) -> str:
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    head = "".join(f"<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{cells}</w:tr>" for cells in heads)
    body = "".join(f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{cells}</w:tr>" for cells in rows)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{text(style)}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        '<w:tblLayout w:type="fixed"/><w:tblLook w:val="0620" w:firstRow="1" w:noHBand="1" w:noVBand="1"/></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{head}{body}</w:tbl>"
    )


def cell(paragraphs: str, widths: Sequence[int], fill: str = "", low: bool = False) -> str:
    """`widths` are those of the columns that it covers. A `low` one has its text at the bottom."""
    span = f'<w:gridSpan w:val="{len(widths)}"/>' if len(widths) > 1 else ""
    looks = (shade(fill) if fill else "") + ('<w:vAlign w:val="bottom"/>' if low else "")
    return f'<w:tc><w:tcPr><w:tcW w:w="{sum(widths)}" w:type="dxa"/>{span}{looks}</w:tcPr>{paragraphs}</w:tc>'


def tall_cell(paragraphs: str, width: int, first: bool) -> str:
    """One row's share of a cell that runs down several. Only the first one's content is shown."""
    merge = '<w:vMerge w:val="restart"/>' if first else "<w:vMerge/>"
    bare = '<w:tcBorders><w:top w:val="nil"/><w:bottom w:val="nil"/></w:tcBorders>'
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{merge}{bare}</w:tcPr>{paragraphs}</w:tc>'


def indents_of(block: Table) -> list[int]:
    """Words that follow a column of figures would otherwise run on from them."""
    return [_INDENT if pair == ("r", "l") else 0 for pair in pairwise("l" + block.align)]


def widths_of(block: Table, room: int) -> list[int]:
    """Each column has room for its longest word, and what is left goes to those with most to say."""
    least, wanted = [], []
    above = [title if count == 1 else "" for title, count in block.spans for _ in range(count)]
    for at, (head, indent) in enumerate(zip(block.heads, indents_of(block), strict=True)):
        cells = [plain(row.cells[at])[:_LONG] for row in block.rows if row.style != "group" and at < len(row.cells)]
        words = [word for each in (plain(head), *above[at : at + 1], *cells) for word in each.split()]
        least.append(min(max(map(_width, words), default=_MARGINS) + indent, room // 3))
        filled = max((_width(each) + indent for each in cells if each), default=room // len(block.heads))
        wanted.append(max(least[-1], min(filled, room), min(_width(plain(head)), room // len(block.heads))))
    if sum(wanted) <= room:
        total = room if len(wanted) > 3 or sum(wanted) > room * _NARROW else round(room * _NARROW)
        return [width + (total - sum(wanted)) // len(wanted) for width in wanted]
    if sum(least) >= room:
        return [width * room // sum(least) for width in least]
    widths = list(wanted)
    while sum(widths) > room:
        widest = max((at for at, width in enumerate(widths) if width > least[at]), key=widths.__getitem__)
        widths[widest] -= 20
    return widths


def _width(words: str) -> int:
    return round(width_of(words, _SIZE * BOLD)) + _MARGINS
