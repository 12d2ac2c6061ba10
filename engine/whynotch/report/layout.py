"""Draw a graph without cycles from left to right, in columns.

The libraries for this either take longer to import than a rationale may take to write, or do not give the same
drawing twice.
"""

import textwrap
from collections.abc import Sequence
from itertools import pairwise

from whynotch.report.blocks import Arrow, Box, Drawing

_WIDTH, _GAP, _LINE, _PADDING, _SPACE, _MARGIN = 150, 34, 14, 12, 10, 4
_LETTERS, _MOST_LINES = 23, 4
_SWEEPS = 2

Stop = tuple[int, int]  # a box and a column; past the box's own column, a point that its arrows pass through


def box(target: str, label: str, value: str, style: str) -> Box:
    lines = textwrap.wrap(label, _LETTERS, max_lines=_MOST_LINES, placeholder="…") if label[_LETTERS:] else [label]
    return Box(target, label, lines, value if len(value) <= _LETTERS else value[: _LETTERS - 1] + "…", style)


def draw(anchor: str, title: str, boxes: Sequence[Box], links: Sequence[tuple[int, int]]) -> Drawing:
    """Each link runs from an earlier box to a later one."""
    column = _columns(len(boxes), links)
    routes = [[*((a, at) for at in range(column[a], column[b])), (b, column[b])] for a, b in links]
    heights = {(n, column[n]): _PADDING + _LINE * (len(b.lines) + bool(b.value)) for n, b in enumerate(boxes)}
    middle = _middles({stop: 0 for route in routes for stop in route} | heights, routes)
    placed = [
        each._replace(x=_left(column[n]), y=middle[stop] - heights[stop] // 2, width=_WIDTH, height=heights[stop])
        for (n, each), stop in zip(enumerate(boxes), heights, strict=True)
    ]
    arrows = [Arrow(a, b, _path(route, middle)) for (a, b), route in zip(links, routes, strict=True)]
    bottom = max(y + heights.get(stop, 0) // 2 for stop, y in middle.items())
    return Drawing(anchor, title, placed, arrows, _left(max(column)) + _WIDTH + _MARGIN, bottom + _MARGIN + 1)


def _columns(count: int, links: Sequence[tuple[int, int]]) -> list[int]:
    """As far left as its inputs allow, and then as near as can be to what reads it."""
    column, readers = [0] * count, dict[int, list[int]]()
    for a, b in sorted(links):
        column[b] = max(column[b], column[a] + 1)
        readers.setdefault(a, []).append(b)
    for a in sorted(readers, reverse=True):
        column[a] = min(column[b] for b in readers[a]) - 1
    return column


def _middles(heights: dict[Stop, int], routes: list[list[Stop]]) -> dict[Stop, int]:
    """Sweep to and fro, moving each stop level with its neighbours in the column just settled."""
    columns: list[list[Stop]] = [[] for _ in range(max(at for _, at in heights) + 1)]
    for stop in sorted(heights):
        columns[stop[1]].append(stop)
    before, after = dict[Stop, list[Stop]](), dict[Stop, list[Stop]]()
    for a, b in dict.fromkeys(pair for route in routes for pair in pairwise(route)):
        before.setdefault(b, []).append(a)
        after.setdefault(a, []).append(b)
    middle: dict[Stop, float] = {}
    for stops in columns:
        middle |= _stacked(dict.fromkeys(stops, 0.0), heights)
    for order, near in [(columns[::-1], after), (columns, before)] * _SWEEPS:
        for stops in order:
            wanted = {s: sum(middle[n] for n in near[s]) / len(near[s]) if s in near else middle[s] for s in stops}
            middle |= _stacked(wanted, heights)
    top = min(y - heights[stop] / 2 for stop, y in middle.items())
    return {stop: round(y - top) + _MARGIN for stop, y in middle.items()}


def _stacked(wanted: dict[Stop, float], heights: dict[Stop, int]) -> dict[Stop, float]:
    """Stops that would overlap are pooled, and each pool is centred where its members want to be."""
    offsets, reach = dict[Stop, float](), 0.0
    pools: list[tuple[float, list[Stop]]] = []
    for stop in sorted(wanted, key=wanted.__getitem__):
        offsets[stop], reach = reach + heights[stop] / 2, reach + heights[stop] + _SPACE
        total, members = wanted[stop] - offsets[stop], [stop]
        while pools and pools[-1][0] / len(pools[-1][1]) >= total / len(members):
            more, others = pools.pop()
            total, members = total + more, others + members
        pools.append((total, members))
    return {stop: total / len(members) + offsets[stop] for total, members in pools for stop in members}


def _left(column: int) -> int:
    return _MARGIN + column * (_WIDTH + _GAP)


def _path(route: list[Stop], middle: dict[Stop, int]) -> str:
    path = f"M{_left(route[0][1]) + _WIDTH} {middle[route[0]]}"
    for a, b in pairwise(route):
        end = _left(b[1])
        path += f"C{end - _GAP // 2} {middle[a]} {end - _GAP // 2} {middle[b]} {end - 6} {middle[b]}"
        path += f"H{end + (_WIDTH if b != route[-1] else -1)}"
    return path
