"""Write a value for a reader: with its unit, and with enough decimals not to mislead."""

from collections.abc import Iterable
from typing import NamedTuple

from whynotch.exact import Number, Value, decimals_of, fixed, is_number, round_half_up
from whynotch.language.printing import constant_text

# The fewest decimals shown, and the most that are shown just because they write the number in full.
_DECIMALS = {"percent": (1, 2), "times": (2, 2), "points": (2, 3), "money": (1, 3), "number": (2, 6)}
_BARE_IF_SHORT = ("money", "number", "points", "percent", "count", "notches", "year")
_MOST_DECIMALS = 30
_UNIT_WORDS = {"units": "", "thousands": " thousand", "millions": " million", "billions": " billion"}


class Unit(NamedTuple):
    kind: str = "number"
    prefix: str = ""
    suffix: str = ""


def money_unit(currency: str, units: str) -> Unit:
    return Unit("money", "$" if currency == "USD" else f"{currency} ", _UNIT_WORDS[units].strip())


def show(value: Value, unit: Unit, edges: Iterable[Number] = (), bare: bool = False) -> str:
    """The figure is never rounded onto or across one of `edges`, or onto zero. `bare` drops prefix and suffix."""
    if isinstance(value, tuple):
        return "; ".join(show(each, unit, edges, bare=True) for each in value) or "none"
    if not is_number(value):
        return constant_text(value)
    scale = 100 if unit.kind == "percent" else 1
    number = value * scale
    decimals = _decimals(number, unit.kind, [0, *(edge * scale for edge in edges)])
    digits = fixed(abs(number), decimals, grouped=unit.kind != "year") + {"percent": "%", "times": "x"}.get(
        unit.kind, ""
    )
    sign = "−" if number < 0 else ""
    if bare:
        return sign + digits
    suffix = unit.suffix or (("notch" if 0 < abs(value) <= 1 else "notches") if unit.kind == "notches" else "")
    return f"{sign}{unit.prefix}{digits}{'' if suffix[:1] in ('', '/') else ' '}{suffix}"


def _decimals(number: Number, kind: str, edges: list[Number]) -> int:
    least, most = _DECIMALS.get(kind, (2, 2))
    in_full = decimals_of(number, most)
    if in_full is not None:
        return in_full if kind in _BARE_IF_SHORT else max(in_full, 1)
    for decimals in range(least, _MOST_DECIMALS):
        rounded = round_half_up(number, decimals)
        if all((rounded > edge, rounded < edge) == (number > edge, number < edge) for edge in edges):
            return decimals
    return _MOST_DECIMALS
