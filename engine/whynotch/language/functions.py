"""The functions of the language.

They use nothing of a number but its operators, so headroom can run them on a symbolic one.
"""

import operator
from collections import Counter
from collections.abc import Callable, Hashable
from math import floor, isqrt
from typing import NamedTuple

from whynotch import limits
from whynotch.exact import ZERO, Number, Q, Value, decimals_of, is_number, round_half_up
from whynotch.language.tables import Grid, Line, Lookup, Scale

Series = tuple[Value, ...]


class Function(NamedTuple):
    """`takes` has a letter for each argument: number, truth, symbol, list, any (`*`), or a table (upper case).

    A final `+` repeats the last. `phrase` puts a call into words.
    """

    run: Callable[..., Value]
    takes: str
    gives: str
    phrase: str


def _whole(number: Number, most: int = limits.SERIES_LENGTH) -> int:
    count = floor(number)
    if count != number or abs(count) > most:
        raise ValueError(f"it needs a whole number of at most {most}")
    return operator.index(count)


def _bounded(items: Series) -> Series:
    if len(items) > 2 * limits.SERIES_LENGTH:
        raise ValueError(f"it makes a list of more than {2 * limits.SERIES_LENGTH} values")
    return items


def _sum(items: Series) -> Number:
    return sum(items, ZERO)


def _item_by_item(combine: Callable[[Number, Number], Number]) -> Callable[[Value, Value], Series]:
    def run(left: Value, right: Value) -> Series:
        size = len(left if isinstance(left, tuple) else right)
        sides = [side if isinstance(side, tuple) else (side,) * size for side in (left, right)]
        if len(sides[0]) != len(sides[1]):
            raise ValueError(f"one list has {len(sides[0])} values and the other {len(sides[1])}")
        return tuple(combine(ZERO + a, ZERO + b) for a, b in zip(*sides, strict=True))

    return run


_times = _item_by_item(operator.mul)


def _where_positive(items: Series, tests: Series) -> Series:
    if len(items) != len(tests):
        raise ValueError(f"one list has {len(items)} values and the other {len(tests)}")
    return tuple(item for item, test in zip(items, tests, strict=True) if test > 0)


def _at(items: Series, position: Number) -> Value:
    if not 1 <= position <= len(items):
        raise ValueError(f"the list has {len(items)} values")
    return items[_whole(position, len(items)) - 1]


def _npv(rate: Number, flows: Series) -> Number:
    total, growth = ZERO, rate + 1
    for flow in reversed(flows):
        total = (total + flow) / growth
    return total


def _trend_error(items: Series) -> Number:
    mean = _sum(items) / len(items)
    times = [Q(2 * at - len(items) + 1, 2) for at in range(len(items))]
    slope = _sum(_times(tuple(times), items)) / _sum(tuple(t * t for t in times))
    gaps = tuple(item - mean - slope * t for item, t in zip(items, times, strict=True))
    variance = _sum(_times(gaps, gaps)) / (len(items) - 2)
    return round_half_up(Q(isqrt(floor(variance * 10**26)), 10**13), 12)


def _lookup(table: Lookup, *keys: Value) -> Value:
    found: Value = table.values
    for key in keys:
        # A symbolic number has no hash, so it is compared with each key in turn.
        found = found[key] if isinstance(key, Hashable) else next((v for k, v in found.items() if key == k), {})
    if isinstance(found, dict):
        raise KeyError(keys[-1])
    return found


def _symbol(rank: Number, scale: Scale) -> str:
    return scale.symbols[min(max(_whole(rank), 1), len(scale.symbols)) - 1]


def _most_frequent(items: Series, scale: Scale) -> Value:
    return max(items, key=lambda item: (items.count(item), scale.ranks[item]))


def _middle(items: Series, scale: Scale) -> Value:
    """The weaker of the two, if the number of items is even."""
    return sorted(items, key=scale.ranks.__getitem__)[len(items) // 2]


def _tied(items: Series) -> bool:
    counts = [count for _, count in Counter(items).most_common(2)]
    return len(counts) == 2 and counts[0] == counts[1]


def _agrees(stated: Value, computed: Value) -> bool:
    """A published ratio is rounded. It agrees if the other rounds to it and is within 1% of it."""
    if isinstance(stated, tuple) and isinstance(computed, tuple):
        return len(stated) == len(computed) and all(map(_agrees, stated, computed))
    if stated == computed or not (is_number(stated) and is_number(computed)):
        return bool(stated == computed)
    return bool(
        round_half_up(computed, decimals_of(stated) or 0) == stated and abs(computed - stated) * 100 < abs(stated)
    )


def _band(value: Number, grid: Grid) -> Value:
    return grid.names[grid.position(value)]


FUNCTIONS: dict[str, Function] = {
    "sum": Function(_sum, "l", "n", "the sum of {0}"),
    "mean": Function(lambda items: _sum(items) / len(items), "l", "n", "average of {0}"),
    "min": Function(min, "l", "n", "lowest of {0}"),
    "max": Function(max, "l", "n", "highest of {0}"),
    "any": Function(any, "l", "t", "any of {0}"),
    "all": Function(all, "l", "t", "all of {0}"),
    "len": Function(lambda items: Q(len(items)), "l", "n", "number of values in {0}"),
    "first": Function(lambda items: _at(items, 1), "l", "*", "first of {0}"),
    "last": Function(lambda items: _at(items, len(items)), "l", "*", "last of {0}"),
    "at": Function(_at, "ln", "*", "value {1} of {0}"),
    "take": Function(lambda items, n: items[: max(_whole(n), 0)], "ln", "l", "first {1} of {0}"),
    "drop": Function(lambda items, n: items[max(_whole(n), 0) :], "ln", "l", "{0} after the first {1}"),
    "repeat": Function(lambda item, n: (ZERO + item,) * _whole(n), "nn", "l", "{0} a year for {1} years"),
    "join": Function(lambda *lists: _bounded(sum(lists, ())), "l+", "l", "{joined}"),
    "weighted_mean": Function(
        lambda items, weights: _sum(_times(items, weights)) / _sum(weights), "ll", "n", "average of {0} weighted by {1}"
    ),
    "plus": Function(_item_by_item(operator.add), "**", "l", "{0} plus {1}, value by value"),
    "minus": Function(_item_by_item(operator.sub), "**", "l", "{0} less {1}, value by value"),
    "times": Function(_times, "**", "l", "{0} times {1}, value by value"),
    "divided": Function(_item_by_item(operator.truediv), "**", "l", "{0} divided by {1}, value by value"),
    "larger": Function(_item_by_item(max), "**", "l", "the larger of {0} and {1}, value by value"),
    "where_positive": Function(_where_positive, "ll", "l", "{0} wherever {1} is above zero"),
    "abs": Function(abs, "n", "n", "{0} without its sign"),
    "floor": Function(lambda number: Q(floor(number)), "n", "n", "{0} rounded down"),
    "ceil": Function(lambda number: -Q(floor(-number)), "n", "n", "{0} rounded up"),
    "round": Function(round_half_up, "n", "n", "{0} rounded to a whole number"),
    "defined": Function(lambda value: value is not None, "*", "t", "{0} is defined"),
    "agrees": Function(_agrees, "**", "t", "{0} agrees with {1}"),
    "npv": Function(_npv, "nl", "n", "present value at {0} of {1}"),
    "trend_error": Function(_trend_error, "l", "n", "standard error of the trend line through {0}"),
    "lookup": Function(_lookup, "L*+", "*", "{0} for {rest}"),
    "band": Function(_band, "nG", "*", "the band that holds {0}"),
    "on_edge": Function(lambda value, grid: value in grid.edges[1:-1], "nG", "t", "{0} is exactly on an inner edge"),
    "interpolate": Function(lambda value, line: line.score(value), "nI", "n", "{0} placed on the linear scale"),
    "rank": Function(lambda item, scale: Q(scale.ranks[item]), "sS", "n", "position of {0} on the scale"),
    "symbol": Function(_symbol, "nS", "s", "the symbol at position {0}"),
    "weaker": Function(lambda a, b, s: max(a, b, key=s.ranks.__getitem__), "ssS", "s", "the weaker of {0} and {1}"),
    "stronger": Function(lambda a, b, s: min(a, b, key=s.ranks.__getitem__), "ssS", "s", "the stronger of {0} and {1}"),
    "notch_down": Function(lambda item, n, s: _symbol(s.ranks[item] + n, s), "snS", "s", "{0} lowered by {1}"),
    "notch_up": Function(lambda item, n, s: _symbol(s.ranks[item] - n, s), "snS", "s", "{0} raised by {1}"),
    "most_frequent": Function(_most_frequent, "lS", "s", "the most frequent of {0}"),
    "middle": Function(_middle, "lS", "s", "the middle one of {0}"),
    "all_differ": Function(lambda items: len(set(items)) == len(items), "l", "t", "no two are alike among {0}"),
    "tied": Function(_tied, "l", "t", "there is a tie for most frequent among {0}"),
}
TABLE_KINDS: dict[str, type] = {"L": Lookup, "G": Grid, "I": Line, "S": Scale}
