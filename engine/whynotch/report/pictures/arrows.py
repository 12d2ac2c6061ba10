"""The course of each arrow, once the boxes have their places."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from whynotch.report.blocks import Arrow

_THIN, _ALL_WEIGHT = 1.0, 48  # the thickness of an arrow that has no weight, and of one that has it all
_HEAD = 6


class Link(NamedTuple):
    start: int
    end: int
    weight: float | None  # a share of one

    @property
    def thickness(self) -> float:
        return round(max((self.weight or 0) * _ALL_WEIGHT, _THIN), 1)

    @property
    def berth(self) -> int:
        """The room that it takes on the side of the box where it ends."""
        return round(self.thickness) + (1 if self.weight else 5)


class Frame(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    @property
    def middle(self) -> int:
        return self.y + self.height // 2


def arrows_into(end: Frame, ways: Mapping[Link, Sequence[Frame]]) -> Iterator[Arrow]:
    """A way is the box that the link leaves, and then the gaps that it passes through. They arrive side by side."""
    links = sorted(ways, key=lambda link: ways[link][-1].middle)
    total = sum(link.berth for link in links)
    squeeze = min(1, (end.height - 6) / (total or 1))
    for link, reach in zip(links, accumulate(link.berth for link in links), strict=True):
        start, *gaps = ways[link]
        points = [(start.x + start.width, start.middle)]
        for gap in gaps:
            points += _curve(points[-1], gap.x, gap.y, gap.x + gap.width)
        port = end.middle + round((reach - link.berth / 2 - total / 2) * squeeze)
        points += _curve(points[-1], end.x if link.weight else end.x - _HEAD, port, end.x)
        yield Arrow(link.start, link.end, points, link.thickness, link.weight)


def arrow_down(link: Link, start: Frame, end: Frame) -> Arrow:
    x = start.x + start.width // 2
    top, bottom = (x, start.y + start.height), (x, end.y - _HEAD)
    return Arrow(link.start, link.end, [top, top, bottom, bottom, (x, end.y)], _THIN)


def _curve(start: tuple[int, int], x: int, y: int, beyond: int) -> list[tuple[int, int]]:
    bend = (start[0] + x) // 2
    return [(bend, start[1]), (bend, y), (x, y), (beyond, y)]
