"""Round figures for a reader to try, each checked to do what the exact one does."""

from collections.abc import Iterator

from whynotch.exact import Number, Q, round_half_up


def significant(value: Number, digits: int) -> Number:
    return round_half_up(value / _grain(value, digits)) * _grain(value, digits)


def just_past(threshold: Number, side: int) -> Iterator[Number]:
    """Figures beyond the threshold on that side, the roundest first."""
    for digits in range(3, 20):
        value = significant(threshold, digits)
        yield value if (value - threshold) * side > 0 else value + side * _grain(threshold, digits)


def factors_from(threshold: Number, side: int) -> Iterator[Number]:
    """Factors at or beyond the threshold on that side: to a tenth of a percent, then ever finer."""
    for decimals in range(3, 20):
        value = round_half_up(threshold, decimals)
        yield value if (value - threshold) * side >= 0 else value + Q(side, 10**decimals)


def _grain(value: Number, digits: int) -> Number:
    power = len(str(abs(value.numerator))) - len(str(value.denominator))
    return Q(10) ** (power + (abs(value) >= Q(10) ** power) - digits)
