"""Give boxes and arrows their places, from left to right. The same graph always gets the same drawing."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from whynotch.report.blocks import Arrow, Box, Drawing
from whynotch.report.pictures.arrows import Frame, Link, arrow_down, arrows_into
from whynotch.report.pictures.columns import Columns, Stop, in_columns
from whynotch.report.pictures.heights import tops_of
from whynotch.report.pictures.lettering import BOLD, JOINT, broken

_PAGE, _NARROWEST, _WIDEST, _WIDER = 860, 120, 190, 46  # the scorecard's lines are wider than the other boxes
_GAP, _WIDE_GAP, _DROP, _MARGIN = 38, 60, 20, 5
LINE, PADDING = 13, 7
SIZES = {"label": 11.0, "value": 11.0, "note": 10.0, "mark": 10.0}

_Shape = tuple[int, tuple[tuple[int, int], ...], tuple[int, ...]]  # how many boxes, their links, and those abreast


class _Text(NamedTuple):
    lines: list[str]
    looks: list[str]
    height: int


def draw(boxes: Sequence[Box], links: Sequence[Link], abreast: Sequence[int]) -> Drawing:
    """Each link runs from an earlier box to a later one. The boxes `abreast` are a scorecard's lines."""
    shape = (len(boxes), tuple(link[:2] for link in links), tuple(abreast))
    columns, widths = _in_columns(shape)
    column = {box: stop[1] for stop, pile in columns.piles.items() for box in pile}
    inflow = [0] * len(boxes)
    for link in links:
        inflow[link.end] += link.berth
    lettered = [
        _lettered(box.label, box.value, tuple(box.notes), tuple(box.marks), widths[column[at]], inflow[at])
        for at, box in enumerate(boxes)
    ]
    frames, arrows, width, height = _placed(shape, tuple([each.height for each in lettered]), tuple(links))
    placed = [
        box._replace(lines=each.lines, looks=each.looks, x=frame.x, y=frame.y, width=frame.width, height=each.height)
        for box, each, frame in zip(boxes, lettered, frames, strict=True)
    ]
    return Drawing("", "", placed, arrows, width, height)


@lru_cache(maxsize=256)
def _in_columns(shape: _Shape) -> tuple[Columns, list[int]]:
    """Values play no part, so the issuers of a portfolio share the work."""
    columns, abreast = in_columns(*shape), shape[2]
    wide = {stop[1] for stop in columns.piles if stop[0] in abreast}
    depth = len(columns.order)
    width = min(max((_PAGE - _WIDER * len(wide)) // depth - _GAP, _NARROWEST), _WIDEST)
    return columns, [width + _WIDER if at in wide else width for at in range(depth)]


@lru_cache(maxsize=1024)
def _lettered(label: str, value: str, notes: tuple[str, ...], marks: tuple[str, ...], width: int, least: int) -> _Text:
    room = width - 2 * PADDING
    texts = [("label", label, 4), *(("value", each, 3) for each in value.split(JOINT)[:5])]
    texts += [*(("note", note, 3) for note in notes), *(("mark", mark, 3) for mark in marks)]
    lines = [
        (line, look)
        for look, text, most in texts
        for line in broken(text, room, SIZES[look] * (BOLD if look in ("value", "mark") else 1), most)
    ]
    height = max(LINE * len(lines) + 9, min(least + 6, 90))
    return _Text([line for line, _ in lines], [look for _, look in lines], height)


@lru_cache(maxsize=256)
def _placed(
    shape: _Shape, heights: tuple[int, ...], links: tuple[Link, ...]
) -> tuple[list[Frame], list[Arrow], int, int]:
    columns, widths = _in_columns(shape)
    weighted = {columns.routes[link[:2]][-1][1] for link in links if link.weight and link[:2] in columns.routes}
    gap = min(max((_PAGE - sum(widths)) // len(widths), _GAP), _WIDE_GAP)
    gaps = [gap + _WIDE_GAP - _GAP if at + 1 in weighted else gap for at in range(len(widths))]
    lefts = list(accumulate(map(sum, zip(widths, gaps, strict=True)), initial=_MARGIN))
    offsets, sizes = dict[int, int](), {stop: 0 for stops in columns.order for stop in stops}
    for stop, pile in columns.piles.items():
        for box in pile:
            offsets[box], sizes[stop] = sizes[stop], sizes[stop] + heights[box] + _DROP
        sizes[stop] -= _DROP
    tops = tops_of(columns, sizes, {box: offsets[box] + heights[box] // 2 for box in offsets})

    def frame(stop: Stop, offset: int = 0, height: int = 0) -> Frame:
        return Frame(lefts[stop[1]], _MARGIN + tops[stop] + offset, widths[stop[1]], height)

    homes = {box: stop for stop, pile in columns.piles.items() for box in pile}
    frames = [frame(homes[box], offsets[box], height) for box, height in enumerate(heights)]
    arrows: list[Arrow] = []
    ways: dict[int, dict[Link, list[Frame]]] = {}
    for link in links:
        if route := columns.routes.get(link[:2]):
            ways.setdefault(link.end, {})[link] = [frames[link.start], *map(frame, route[1:-1])]
        else:
            arrows.append(arrow_down(link, frames[link.start], frames[link.end]))
    arrows += [arrow for end, each in ways.items() for arrow in arrows_into(frames[end], each)]
    bottom = max(tops[stop] + size for stop, size in sizes.items())
    return frames, arrows, lefts[-1] - gaps[-1] + _MARGIN, bottom + 2 * _MARGIN
