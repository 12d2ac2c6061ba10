"""Draw a graph without cycles in layers: from left to right, or from the top down if that is much narrower.

It has to take a millisecond or two, with nothing slow to import, and to give the same drawing every time.
"""

import textwrap
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise

from whynotch.report.blocks import Arrow, Box, Drawing

_PAGE, _NARROWEST, _WIDEST = 920, 126, 250
_GAP, _SPACE, _MARGIN, _HEAD = 34, 10, 4, 6
_LINE, _LETTER, _PADDING, _MOST_LINES = 14, 5.9, 12, 4
_SWEEPS = 2

Stop = tuple[int, int]  # a box and a layer; past the box's own layer, a point that its arrows pass through
Links = Sequence[tuple[int, int]]


def draw(anchor: str, title: str, boxes: Sequence[Box], links: Links) -> Drawing:
    """Each link runs from an earlier box to a later one."""
    drawing = _arranged(tuple(box.label for box in boxes), tuple(links))
    filled = [
        place._replace(
            target=box.target, value=box.value, style=box.style, lines=[*place.lines, _cut(box.value, place.width)]
        )
        for box, place in zip(boxes, drawing.boxes, strict=True)
    ]
    return drawing._replace(anchor=anchor, title=title, boxes=filled)


@lru_cache(maxsize=256)
def _arranged(labels: tuple[str, ...], links: Links) -> Drawing:
    """Values play no part, so the issuers of a portfolio share the work."""
    layer = _layers(len(labels), links)
    depth, breadth = max(layer) + 1, max(Counter(layer).values())
    down = depth * (_NARROWEST + _GAP) > _PAGE * 1.15 and breadth < depth
    width = min(max(_PAGE // (breadth if down else depth) - _GAP, _NARROWEST), _WIDEST)
    boxes = {home: _fitted(label, width) for home, label in zip(enumerate(layer), labels, strict=True)}
    routes = [[*((a, at) for at in range(layer[a], layer[b])), (b, layer[b])] for a, b in links]
    across = {home: width if down else box.height for home, box in boxes.items()}
    middle = _middles({stop: 0 for route in routes for stop in route} | across, routes)
    tallest = [max(box.height for home, box in boxes.items() if home[1] == at) for at in range(depth)]
    starts = list(accumulate(((height if down else width) + _GAP for height in tallest), initial=_MARGIN))

    def placed(home: Stop) -> Box:
        box, side, start = boxes[home], middle[home] - across[home] // 2, starts[home[1]]
        return box._replace(x=side, y=start, height=tallest[home[1]]) if down else box._replace(x=start, y=side)

    arrows = [Arrow(a, b, _path(route, middle, starts, down)) for (a, b), route in zip(links, routes, strict=True)]
    size = (starts[-1] - _GAP + _MARGIN, max(at + across.get(stop, 0) // 2 for stop, at in middle.items()) + _MARGIN)
    return Drawing("", "", list(map(placed, boxes)), arrows, size[down], size[not down], down)


def _fitted(label: str, width: int) -> Box:
    lines = textwrap.wrap(label, int((width - _PADDING) / _LETTER), max_lines=_MOST_LINES, placeholder="…")
    return Box("", label, "", "", lines, width=width, height=_PADDING + _LINE * (len(lines) + 1))


def _cut(value: str, width: int) -> str:
    letters = int((width - _PADDING) / _LETTER) - 1
    return value[: letters - 1] + "…" if value[letters:] else value


def _layers(count: int, links: Links) -> list[int]:
    """As early as its inputs allow, and then as near as can be to what reads it."""
    layer, readers = [0] * count, dict[int, list[int]]()
    for a, b in sorted(links):
        layer[b] = max(layer[b], layer[a] + 1)
        readers.setdefault(a, []).append(b)
    for a in sorted(readers, reverse=True):
        layer[a] = min(layer[b] for b in readers[a]) - 1
    return layer


def _middles(sizes: dict[Stop, int], routes: list[list[Stop]]) -> dict[Stop, int]:
    """Sweep to and fro, moving each stop level with its neighbours in the layer just settled."""
    layers: list[list[Stop]] = [[] for _ in range(max(at for _, at in sizes) + 1)]
    for stop in sorted(sizes):
        layers[stop[1]].append(stop)
    before, after = dict[Stop, list[Stop]](), dict[Stop, list[Stop]]()
    for a, b in dict.fromkeys(pair for route in routes for pair in pairwise(route)):
        before.setdefault(b, []).append(a)
        after.setdefault(a, []).append(b)
    room = max(sum(sizes[stop] + _SPACE for stop in stops) for stops in layers)
    middle: dict[Stop, float] = {}
    for stops in layers:
        middle |= _stacked(dict.fromkeys(stops, room / 2), sizes, room)
    for order, near in [(layers[::-1], after), (layers, before)] * _SWEEPS:
        for stops in order:
            wanted = {s: sum(middle[n] for n in near[s]) / len(near[s]) if s in near else middle[s] for s in stops}
            middle |= _stacked(wanted, sizes, room)
    edge = min(at - sizes[stop] / 2 for stop, at in middle.items())
    return {stop: round(at - edge) + _MARGIN for stop, at in middle.items()}


def _stacked(wanted: dict[Stop, float], sizes: dict[Stop, int], room: int) -> dict[Stop, float]:
    """Stops that would overlap are pooled, and each pool is centred as near as `room` allows to where it is wanted.

    Places are whole numbers, whose sums are exact: Python's `sum` of other floats differs between versions.
    """
    offsets, reach = dict[Stop, float](), 0.0
    pools: list[tuple[float, list[Stop]]] = []
    for stop in sorted(wanted, key=wanted.__getitem__):
        offsets[stop], reach = reach + sizes[stop] / 2, reach + sizes[stop] + _SPACE
        total, members = wanted[stop] - offsets[stop], [stop]
        while pools and pools[-1][0] / len(pools[-1][1]) >= total / len(members):
            more, others = pools.pop()
            total, members = total + more, others + members
        pools.append((total, members))
    shifts = [(min(max(total / len(members), 0), room - reach), members) for total, members in pools]
    return {stop: round(shift + offsets[stop]) for shift, members in shifts for stop in members}


def _path(route: list[Stop], middle: dict[Stop, int], starts: list[int], down: bool) -> str:
    def point(along: int, stop: Stop) -> str:
        return f"{middle[stop]} {along}" if down else f"{along} {middle[stop]}"

    path = f"M{point(starts[route[1][1]] - _GAP, route[0])}"
    for a, b in pairwise(route):
        start, bend = starts[b[1]], starts[b[1]] - (_GAP + _HEAD) // 2
        end = start - 1 if b == route[-1] else starts[b[1] + 1] - _GAP
        path += f"C{point(bend, a)} {point(bend, b)} {point(start - _HEAD, b)}L{point(end, b)}"
    return path
