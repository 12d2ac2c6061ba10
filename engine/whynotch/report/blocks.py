"""What every document is made of. Every string in a block is a sentence as `markup` describes it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, cycle, zip_longest
from typing import NamedTuple


class Heading(NamedTuple):
    text: str
    level: int = 3
    aside: str = ""
    anchor: str = ""  # in HTML, for a link to lead to


class Paragraph(NamedTuple):
    text: str
    style: str = ""  # lead (of a topic), opinion, recommendation, criteria (quoted), note (small print) or notice


class Items(NamedTuple):
    items: Sequence[str]


class Headline(NamedTuple):
    label: str
    value: str
    note: str = ""


class Headlines(NamedTuple):
    """Large figures side by side, of which the first is stressed."""

    headlines: Sequence[Headline]


class Terms(NamedTuple):
    """Names, each with its text. `review` sets them on a panel, where a name that repeats is given once."""

    terms: Sequence[tuple[str, str]]
    style: str = ""


class Step(NamedTuple):
    depth: int  # from 0, and at most one more than that of the step before
    text: str
    notes: Sequence[str] = ()


class Outline(NamedTuple):
    """A tree, from the top down."""

    steps: Sequence[Step]


class Point(NamedTuple):
    label: str
    value: float | None  # where to draw it, with more being higher; None leaves a gap
    text: str  # the value as it is printed
    forecast: bool = False


class Level(NamedTuple):
    """A line across a chart, such as a trigger. `text` says what it is and where."""

    value: float
    text: str


class Chart(NamedTuple):
    """One series, as a line or as `bars`. Text and Markdown get a table, unless it is only `pictorial`."""

    title: str
    points: Sequence[Point]
    levels: Sequence[Level] = ()
    note: str = ""
    bars: bool = False
    across: str = ""  # what the labels are, if not periods
    pictorial: bool = False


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
    spans: Sequence[tuple[str, int]] = ()  # headings above the heads, each with how many columns it covers

    def full_heads(self) -> list[str]:
        """Each with its span's heading, for a form that has one row of heads."""
        above = [title for title, count in self.spans for _ in range(count)]
        return [": ".join(filter(None, pair)) for pair in zip_longest(above, self.heads, fillvalue="")]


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
    lines: tuple[tuple[str, str], ...]  # each with its lead-in, which may be empty
    needs: tuple[str, ...]


class Entries(NamedTuple):
    entries: Sequence[Entry]


class Box(NamedTuple):
    target: str  # the anchor that it leads to
    label: str
    value: str
    style: str  # input, step, stake, borrowed or outcome
    notes: Sequence[str] = ()
    marks: Sequence[str] = ()  # each override, cap, exception or interpretation in it
    facts: Sequence[str] = ()  # all that are folded into it
    opens: Sequence[str] = ()  # the anchors of its stakes' own drawings
    lines: Sequence[str] = ()  # all its text, as it fits
    looks: Sequence[str] = ()  # of each line: label, value, note or mark
    x: int = 0
    y: int = 0
    width: int = 0
    height: int = 0


class Arrow(NamedTuple):
    start: int  # positions in `boxes`
    end: int
    points: Sequence[tuple[int, int]]  # the start, and then in fours: a cubic curve, and the end of a line after it
    thickness: float
    weight: float | None = None  # a share of one

    @property
    def path(self) -> str:
        """As SVG writes it."""
        return _path(tuple(self.points))


@lru_cache(maxsize=2048)
def _path(points: tuple[tuple[int, int], ...]) -> str:
    return "".join(f"{step}{x} {y}" for step, (x, y) in zip(chain("M", cycle("C  L")), points, strict=False))


class Drawing(NamedTuple):
    anchor: str
    title: str
    boxes: Sequence[Box]
    arrows: Sequence[Arrow]
    width: int
    height: int
    note: str = ""
    down: bool = False  # never; this and `factors` keep the names that firms' templates read


class Graph(NamedTuple):
    """One picture of the whole case, and one that each stake opens into."""

    overview: Drawing
    factors: Sequence[Drawing]


class Columns(NamedTuple):
    """Side by side where the form allows, and otherwise one after the other."""

    columns: "Sequence[Sequence[Block]]"


Block = Heading | Paragraph | Items | Headlines | Terms | Outline | Chart | Table | Strip | Entries | Graph | Columns


class Section(NamedTuple):
    name: str
    title: str
    blocks: Sequence[Block]
    annex: bool = False


def stacked(blocks: Iterable[Block]) -> Iterator[Block]:
    """With columns one after the other."""
    for block in blocks:
        yield from (
            stacked(each for column in block.columns for each in column) if isinstance(block, Columns) else [block]
        )
