"""What a section is made of. Every string in a block is a sentence as `markup` describes it."""

from collections.abc import Sequence
from typing import NamedTuple


class Heading(NamedTuple):
    text: str
    level: int = 3
    aside: str = ""


class Paragraph(NamedTuple):
    text: str
    style: str = ""  # `lead` opens a topic; `criteria` quotes the rulebook; `note` is small print


class Items(NamedTuple):
    items: Sequence[str]


class Bar(NamedTuple):
    """Places are percentages of the picture's width."""

    start: float
    width: float
    style: str  # stronger, weaker, point or final


class Row(NamedTuple):
    cells: Sequence[str]
    style: str = ""  # `group` is a heading across the table; `total` is stressed
    bar: Bar | None = None


class Table(NamedTuple):
    """`align` has an l, c or r for each column. With an `axis`, the rows' bars are drawn in a further column."""

    title: str
    heads: Sequence[str]
    align: str
    rows: Sequence[Row]
    note: str = ""
    axis: Sequence[str] = ()
    linked: bool = False  # its figures lead to their derivations even in Markdown
    pictorial: bool = False  # it is there for its bars, so the terminal leaves it out


class Strip(NamedTuple):
    """Bands side by side, the weakest on the left, with a marker on one of them."""

    names: Sequence[str]
    edges: Sequence[str]
    chosen: int
    marker: float | None
    marker_text: str
    description: str


class Entry(NamedTuple):
    """One fact of the audit trail. `needs` are the entries that it rests on."""

    key: str
    label: str
    value: str
    lines: Sequence[tuple[str, str]]  # each with its lead-in, which may be empty
    needs: Sequence[str]


class Entries(NamedTuple):
    entries: Sequence[Entry]


class Box(NamedTuple):
    target: str  # the anchor that it leads to
    label: str
    value: str
    style: str
    lines: Sequence[str] = ()  # the label and then the value, as they fit
    x: int = 0
    y: int = 0
    width: int = 0
    height: int = 0


class Arrow(NamedTuple):
    start: int  # positions in `boxes`
    end: int
    path: str


class Drawing(NamedTuple):
    anchor: str
    title: str
    boxes: Sequence[Box]
    arrows: Sequence[Arrow]
    width: int
    height: int
    down: bool


class Graph(NamedTuple):
    """The overview has a box for each factor, and each factor has a drawing of its own."""

    overview: Drawing
    factors: Sequence[Drawing]


Block = Heading | Paragraph | Items | Table | Strip | Entries | Graph


class Section(NamedTuple):
    name: str
    title: str
    blocks: Sequence[Block]
