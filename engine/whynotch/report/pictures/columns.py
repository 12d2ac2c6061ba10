"""Sort the boxes of a graph without cycles into columns, and order each so that few arrows cross.

A box with one reader may stand directly on top of it. Such a pile takes one column, which keeps a picture to the
width of a page.
"""

from collections.abc import Sequence
from itertools import accumulate, combinations, pairwise
from typing import NamedTuple

_MOST_COLUMNS, _SWEEPS = 5, 4

Pairs = Sequence[tuple[int, int]]
Stop = tuple[int, int]  # a pile's last box, and a column; past the pile's own, a place that its arrows pass through


class Columns(NamedTuple):
    piles: dict[Stop, list[int]]  # boxes, from the top down
    order: list[list[Stop]]
    routes: dict[tuple[int, int], list[Stop]]  # of each arrow that is not within a pile


def in_columns(count: int, links: Pairs, abreast: Sequence[int]) -> Columns:
    """Each link runs from an earlier box to a later one. Those `abreast` are never piled."""
    below = _piled(count, links, set(abreast))
    foot, column = _columns(count, links, below)
    piles: dict[Stop, list[int]] = {}
    for box in range(count):
        piles.setdefault((foot[box], column[box]), []).append(box)
    routes = {
        (a, b): [*((a, at) for at in range(column[a], column[b])), (foot[b], column[b])]
        for a, b in links
        if below.get(a) != b
    }
    order: list[list[Stop]] = [[] for _ in range(max(column) + 1)]
    for stop in sorted({*piles, *(stop for route in routes.values() for stop in route)}):
        order[stop[1]].append(stop)
    return Columns(piles, _untangled(order, steps_of(routes)), routes)


def steps_of(routes: dict[tuple[int, int], list[Stop]]) -> list[tuple[Stop, Stop]]:
    return list(dict.fromkeys(pair for route in routes.values() for pair in pairwise(route)))


def crossings(order: list[list[Stop]], steps: list[tuple[Stop, Stop]]) -> int:
    place = {stop: at for stops in order for at, stop in enumerate(stops)}
    gaps: dict[int, list[tuple[int, int]]] = {}
    for a, b in steps:
        gaps.setdefault(a[1], []).append((place[a], place[b]))
    return sum((a - c) * (b - d) < 0 for gap in gaps.values() for (a, b), (c, d) in combinations(gap, 2))


def _piled(count: int, links: Pairs, abreast: set[int]) -> dict[int, int]:
    """Which box stands on which. Piling goes on, from the result backwards, while it saves a column that is needed."""
    readers: dict[int, list[int]] = {}
    for a, b in links:
        readers.setdefault(a, []).append(b)
    after = set(abreast)
    for a, b in sorted(links):
        after |= {b} if a in after else set()
    able = {a: bs[0] for a, bs in readers.items() if len(bs) == 1 and abreast.isdisjoint((a, bs[0]))}
    below: dict[int, int] = {}
    for a in sorted(able, key=lambda a: (a not in after, -a)):
        column = _columns(count, links, below, packed=False)[1]
        needed = (
            max(column) >= _MOST_COLUMNS and column[able[a]] == column[a] + 1 and _is_critical(a, count, links, below)
        )
        if able[a] not in below.values() and (a in after or needed):
            below[a] = able[a]
    return below


def _is_critical(box: int, count: int, links: Pairs, below: dict[int, int]) -> bool:
    early, late = _columns(count, links, below, packed=False)[1], _columns(count, links, below)[1]
    return max(early) - (late[box] - early[box]) >= _MOST_COLUMNS


def _columns(count: int, links: Pairs, below: dict[int, int], packed: bool = True) -> tuple[list[int], list[int]]:
    """Each box's pile and column: as early as its sources allow, and then, if `packed`, next to its first reader."""
    foot = list(range(count))
    for box in sorted(below, reverse=True):
        foot[box] = foot[below[box]]
    between = sorted({(foot[a], foot[b]) for a, b in links if foot[a] != foot[b]})
    column = [0] * count
    for a, b in between:
        column[b] = max(column[b], column[a] + 1)
    if packed:
        late, settled = list(column), False
        while not settled:  # a part that no arrow joins to the rest ends where it ends
            settled = all(late[a] == late[b] for a, b in between)
            for a, b in between:
                late[a] = late[b] = max(late[a], late[b])
        for a, b in reversed(between):
            late[a] = min(late[a], late[b] - 1)
        column = late
    return foot, [column[each] for each in foot]


def _untangled(order: list[list[Stop]], steps: list[tuple[Stop, Stop]]) -> list[list[Stop]]:
    """Sweep to and fro, sorting by the neighbours' mean place and then sifting. The first of the best orders wins."""
    before, after = dict[Stop, list[Stop]](), dict[Stop, list[Stop]]()
    for a, b in steps:
        before.setdefault(b, []).append(a)
        after.setdefault(a, []).append(b)
    place = {stop: at for stops in order for at, stop in enumerate(stops)}

    def mean(stop: Stop, near: dict[Stop, list[Stop]]) -> float:
        return sum(place[each] for each in near[stop]) / len(near[stop])

    def ends(stop: Stop) -> list[list[int]]:
        return [[place[each] for each in near.get(stop, ())] for near in (before, after)]

    best, fewest = [list(stops) for stops in order], crossings(order, steps)
    for columns, near in [(order[::-1], after), (order, before)] * _SWEEPS:
        if not fewest:
            break
        for stops in columns:
            tied = iter(sorted((stop for stop in stops if stop in near), key=lambda stop: mean(stop, near)))
            stops[:] = [next(tied) if stop in near else stop for stop in stops]
            place |= {stop: at for at, stop in enumerate(stops)}
        for stops in (*columns, *columns[::-1]):
            places = {stop: ends(stop) for stop in stops}
            for stop in list(stops):
                others = [each for each in stops if each != stop]
                costs = list(accumulate((_swapped(places[stop], places[other]) for other in others), initial=0))
                now = stops.index(stop)
                others.insert(min(range(len(costs)), key=lambda at: (costs[at], abs(at - now))), stop)
                stops[:] = others
            place |= {stop: at for at, stop in enumerate(stops)}
        if (found := crossings(order, steps)) < fewest:
            best, fewest = [list(stops) for stops in order], found
    return best


def _swapped(upper: list[list[int]], lower: list[list[int]]) -> int:
    """How many more arrows cross if two stops change places, given where the arrows on each side of them end."""
    more = 0
    for side in (0, 1):
        for a in upper[side]:
            for b in lower[side]:
                more += (b > a) - (a > b)
    return more
