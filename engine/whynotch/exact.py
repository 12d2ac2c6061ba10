"""Exact numbers. Inside the engine they are GMP rationals; the public API hands out `Fraction`."""

from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, TypeAlias

from gmpy2 import mpq

Q: Any = mpq
Number: TypeAlias = Any
# A number, a truth value, a symbol, a tuple of these, or None for a ratio with a zero denominator.
Value: TypeAlias = Any

ZERO: Number = Q(0)
ONE: Number = Q(1)
HALF: Number = Q(1, 2)
_PAST_FLOATS: Number = Q(10**300)


def is_number(value: Value) -> bool:
    return type(value) is Q


def public(value: Value) -> Value:
    """The value in standard-library types."""
    if is_number(value):
        return Fraction(int(value.numerator), int(value.denominator))
    return [public(each) for each in value] if isinstance(value, tuple) else value


def json_value(value: Value) -> Value:
    """The nearest JSON value, for reading only."""
    if type(value) is Q:
        denominator = int(value.denominator)
        return int(value) if denominator == 1 or abs(value) > _PAST_FLOATS else int(value.numerator) / denominator
    return [json_value(each) for each in value] if isinstance(value, tuple) else value


def round_half_up(value: Number, decimals: int = 0) -> Number:
    """Round as accountants do: a half goes away from zero."""
    scale = _ten_to(decimals)
    size = (abs(value) * scale + HALF).__floor__() / scale
    return size if value >= ZERO else -size


@cache
def _ten_to(power: int) -> Number:
    return Q(10**power)


def decimals_of(value: Number, most: int = 40) -> int | None:
    """How many decimals write the number in full, or None if `most` do not."""
    return _decimals_for(value.denominator, most)


@lru_cache(maxsize=1024)
def _decimals_for(denominator: int, most: int) -> int | None:
    if 10**most % denominator:
        return None
    count = 0
    while 10**count % denominator:
        count += 1
    return count


def fixed(value: Number, decimals: int, grouped: bool = False) -> str:
    """The number rounded half up and written with that many decimals."""
    scaled = int((abs(value) * _ten_to(decimals) + HALF).__floor__())
    whole, part = divmod(scaled, 10**decimals)
    sign, digits = "-" if scaled and value < ZERO else "", f"{whole:,}" if grouped and whole > 999 else whole
    return f"{sign}{digits}.{str(part).zfill(decimals)}" if decimals else f"{sign}{digits}"


def exact_text(value: Number) -> str:
    """A decimal where one is exact, else `numerator/denominator`."""
    if not (decimals := decimals_of(value)):
        return str(value)
    digits = str(abs(value) * _ten_to(decimals)).zfill(decimals + 1)
    return f"{'-' if value < ZERO else ''}{digits[:-decimals]}.{digits[-decimals:]}"
