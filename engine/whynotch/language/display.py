"""Write a value for a reader: with its unit, and with enough decimals not to mislead."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from whynotch.exact import ZERO, Number, Q, Value, decimals_of, fixed, is_number, round_half_up
from whynotch.language.printing import constant_text

# The fewest decimals shown, and the most that are shown just because they write the number in full.
_DECIMALS = {"percent": (1, 2), "times": (2, 2), "points": (2, 3), "money": (1, 3), "number": (2, 4)}
_BARE_IF_SHORT = ("money", "number", "points", "percent", "count", "notches", "year")
_MOST_DECIMALS = 30
_MOST_STATED = 6  # more than these came out of a spreadsheet's formula, not off a page
_HUNDRED = Q(100)
_SIGNS = {"percent": "%", "times": "x"}
_UNIT_WORDS = {"units": "", "thousands": " thousand", "millions": " million", "billions": " billion"}


class Unit(NamedTuple):
    kind: str = "number"
    prefix: str = ""
    suffix: str = ""
    names: tuple[tuple[str, str], ...] = ()  # choices, each with the words that a reader sees


def money_unit(currency: str, units: str) -> Unit:
    return Unit("money", "$" if currency == "USD" else f"{currency} ", _UNIT_WORDS[units].strip())


def show(value: Value, unit: Unit, edges: Iterable[Number] = (), bare: bool = False, decimals: int = 0) -> str:
    """The figure is never rounded onto or across one of `edges`, or onto zero.

    `bare` drops prefix and suffix. `decimals` is the fewest to show.
    """
    if type(value) is Q:
        return written(value, unit, bare, decimals_for(value, unit, edges, decimals))
    if isinstance(value, str) and unit.kind == "symbol":
        return (unit.names and dict(unit.names).get(value)) or value.replace("_", " ")
    if isinstance(value, tuple):
        return "; ".join(show(each, unit, edges, True, decimals) for each in value) or "none"
    return constant_text(value)


@lru_cache(maxsize=4096)
def written(value: Number, unit: Unit, bare: bool, decimals: int) -> str:
    kind, prefix, suffix, _ = unit
    digits = fixed(abs(_as_written(value, kind)), decimals, kind != "year") + _SIGNS.get(kind, "")
    sign = "−" if value < ZERO else ""
    if bare:
        return sign + digits
    if kind == "notches" and not suffix:
        suffix = "notch" if 0 < abs(value) <= 1 else "notches"
    return f"{sign}{prefix}{digits}{'' if suffix[:1] in ('', '/') else ' '}{suffix}"


def decimals_for(value: Number, unit: Unit, edges: Iterable[Number] = (), fewest: int = 0) -> int:
    """How many decimals `show` gives the number."""
    kind = unit.kind
    least, most = _DECIMALS.get(kind, (2, 2))
    short = decimals_of(_as_written(value, kind), most if most > fewest else fewest)
    if short is not None:
        return (short if short > fewest else fewest) or (0 if kind in _BARE_IF_SHORT else 1)
    marks, shift = sorted(edges), 2 if kind == "percent" else 0
    for decimals in range(max(least, fewest), _MOST_DECIMALS):
        rounded = round_half_up(value, decimals + shift)
        enough_digits = abs(rounded) * 10**decimals >= 10 if kind == "number" else rounded
        place = bisect_right if rounded > value else bisect_left  # an equal edge rounds alike, so it does not count
        if rounded == value or (enough_digits and place(marks, rounded) == place(marks, value)):
            return decimals
    return _MOST_DECIMALS


def usual_decimals(unit: Unit) -> int:
    """For a number that cannot be written in full, and is near no edge."""
    return _DECIMALS.get(unit.kind, (2, 2))[0]


def in_full(value: Value, unit: Unit) -> int:
    """The decimals that write a stated number, or each of a series, as it was stated."""
    if isinstance(value, tuple):
        return max((in_full(each, unit) for each in value), default=0)
    return (is_number(value) and decimals_of(_as_written(value, unit.kind), _MOST_STATED)) or 0


def _as_written(value: Number, kind: str) -> Number:
    return value * _HUNDRED if kind == "percent" else value
