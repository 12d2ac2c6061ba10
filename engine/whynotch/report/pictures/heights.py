"""How far down its column each pile of boxes stands, and each arrow that passes through."""

from itertools import pairwise

from whynotch.report.pictures.columns import Columns, Stop

_SPACE, _SWEEPS = 10, 3


def tops_of(columns: Columns, sizes: dict[Stop, int], middles: dict[int, int]) -> dict[Stop, int]:
    """Sweep to and fro, moving each stop level with its neighbours in the column just settled."""
    before, after = dict[Stop, list[tuple[Stop, int]]](), dict[Stop, list[tuple[Stop, int]]]()
    for (_, end), route in columns.routes.items():
        for a, b in pairwise(route):
            rise = (middles[a[0]] if a in columns.piles else 0) - (middles[end] if b == route[-1] else 0)
            before.setdefault(b, []).append((a, rise))
            after.setdefault(a, []).append((b, -rise))
    room = max(sum(sizes[stop] + _SPACE for stop in stops) for stops in columns.order)
    tops: dict[Stop, int] = {}
    for stops in columns.order:
        tops |= _spaced(dict.fromkeys(stops, room / 2), sizes, room)
    for order, near in [(columns.order[::-1], after), (columns.order, before)] * _SWEEPS:
        for stops in order:
            pulls = {stop: [tops[each] + rise for each, rise in near.get(stop, [(stop, 0)])] for stop in stops}
            tops |= _spaced({stop: sum(each) / len(each) for stop, each in pulls.items()}, sizes, room)
    edge = min(tops.values())
    return {stop: top - edge for stop, top in tops.items()}


def _spaced(wanted: dict[Stop, float], sizes: dict[Stop, int], room: int) -> dict[Stop, int]:
    """Stops that would overlap are pooled, and each pool is put as near as `room` allows to where it is wanted."""
    offsets, reach = dict[Stop, int](), 0
    pools: list[tuple[float, list[Stop]]] = []
    for stop in wanted:
        offsets[stop], reach = reach, reach + sizes[stop] + _SPACE
        total, members = wanted[stop] - offsets[stop], [stop]
        while pools and pools[-1][0] / len(pools[-1][1]) >= total / len(members):
            more, others = pools.pop()
            total, members = total + more, others + members
        pools.append((total, members))
    shifts = [(min(max(total / len(members), 0), room - reach), members) for total, members in pools]
    return {stop: round(shift) + offsets[stop] for shift, members in shifts for stop in members}
