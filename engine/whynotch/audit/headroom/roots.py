"""Polynomials with rational coefficients, lowest power first, and the first root of one above zero."""

import operator
from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise, repeat, starmap, zip_longest
from math import isqrt

from whynotch.exact import ONE, ZERO, Number, Q, public

Polynomial = tuple[Number, ...]
Root = tuple[Number, bool]  # and whether it is exact. One that is not is given a hair too high
_CLOSE = Q(1, 10**18)  # how nearly, in proportion, an irrational root is found
HAIR = 1000 * _CLOSE  # and surely more than that by which it is given too high


def add(left: Polynomial, right: Polynomial) -> Polynomial:
    if len(left) == len(right) == 2:
        return left[0] + right[0], left[1] + right[1]
    return tuple(starmap(operator.add, zip_longest(left, right, fillvalue=ZERO)))


def add_multiple(left: Polynomial, right: Polynomial, factor: Number) -> Polynomial:
    return tuple([a + b * factor for a, b in zip_longest(left, right, fillvalue=ZERO)])


def scale(polynomial: Polynomial, factor: Number) -> Polynomial:
    if len(polynomial) == 2:
        return polynomial[0] * factor, polynomial[1] * factor
    return tuple(map(operator.mul, polynomial, repeat(factor)))


def multiply(left: Polynomial, right: Polynomial) -> Polynomial:
    if not any(right[1:]):
        return scale(left, right[0])
    if not any(left[1:]):
        return scale(right, left[0])
    product = [ZERO] * (len(left) + len(right) - 1)
    for i, a in enumerate(left):
        for j, b in enumerate(right):
            product[i + j] += a * b
    return tuple(product)


def sign_above_zero(polynomial: Polynomial) -> int:
    for each in polynomial:
        if each:
            return 1 if each > 0 else -1
    return 0


def nearest_root(polynomials: Iterable[Polynomial], limit: Number | None = None) -> Root | None:
    """The first of any of them, or else the limit. A long polynomial is searched only as far as could still matter."""
    nearest: Root | None = None if limit is None else (limit, True)
    for polynomial in sorted(polynomials, key=len):
        if (root := _first_root(polynomial, nearest and nearest[0])) and (nearest is None or root < nearest):
            nearest = root
    return nearest


def _first_root(polynomial: Polynomial, limit: Number | None) -> Root | None:
    if len(polynomial) == 2:
        root = -polynomial[0] / polynomial[1] if polynomial[1] else ZERO
        return (root, True) if root > 0 else None
    if not _sign_changes(polynomial):
        return None
    powers = [power for power, each in enumerate(polynomial) if each]
    trimmed = polynomial[powers[0] : powers[-1] + 1]
    if len(trimmed) <= 3:
        return _first_root(trimmed, limit) if len(trimmed) == 2 else _first_of_quadratic(*trimmed)
    bound = ONE + max(abs(each / trimmed[-1]) for each in trimmed)
    if limit is not None and limit < bound:
        return _first_between(
            trimmed, ZERO, Q(2) ** (limit.numerator.bit_length() - limit.denominator.bit_length() + 1)
        )
    return _first_between(trimmed, ZERO, Q(2 ** int(bound).bit_length()))


def _first_of_quadratic(c: Number, b: Number, a: Number) -> Root | None:
    middle = -b / (2 * a)
    square = middle * middle - c / a
    if square < 0:
        return None
    precision = 10**30
    whole = square.numerator * square.denominator * precision**2
    low, exact = Q(isqrt(whole), square.denominator * precision), isqrt(whole) ** 2 == whole
    high = low if exact else low + Q(1, square.denominator * precision)
    root = middle - low if middle - high > 0 else middle + high
    return None if root <= 0 else (root, True) if exact else (_tidied(root), False)


def _tidied(root: Number) -> Number:
    """A slightly higher number with few digits."""
    grain = Q(10) ** (len(str(root.numerator)) - len(str(root.denominator))) * _CLOSE
    return (root // grain + 1) * grain


def _sign_changes(polynomial: Polynomial) -> int:
    return sum(a != b for a, b in pairwise(each > 0 for each in polynomial if each))


def value_at(polynomial: Polynomial, point: Number) -> Number:
    total = ZERO
    for each in reversed(polynomial):
        total = total * point + each
    return total


def shifted(polynomial: Polynomial, start: Number, width: Number) -> Polynomial:
    """In u, where its own variable is `start + width * u`."""
    terms = list(polynomial)
    for done in range(len(terms) - 1):
        for power in reversed(range(done, len(terms) - 1)):
            terms[power] += start * terms[power + 1]
    return tuple([term * width**power for power, term in enumerate(terms)])


def _first_between(polynomial: Polynomial, low: Number, high: Number) -> Root | None:
    """Descartes' rule of signs bounds the roots inside an interval; halve it until it holds one or none."""
    pending = [(low, high)]
    while pending:
        low, high = pending.pop()
        if low and not value_at(polynomial, low):
            return low, True
        count = _sign_changes(shifted(shifted(polynomial, low, high - low)[::-1], ONE, ONE))
        if count == 1 or (count and high - low < high * _CLOSE):
            return _narrowed(polynomial, low, high)
        if count:
            pending += [((low + high) / 2, high), (low, (low + high) / 2)]
    return None


def _narrowed(polynomial: Polynomial, low: Number, high: Number) -> Root:
    starts_positive = value_at(polynomial, low) > 0
    while high - low > high * _CLOSE**2:
        middle = (low + high) / 2
        if not (value := value_at(polynomial, middle)):
            return middle, True
        low, high = (middle, high) if (value > 0) == starts_positive else (low, middle)
    simple = Q(Fraction.limit_denominator(public(high), 10**15))
    return (simple, True) if simple > 0 and not value_at(polynomial, simple) else (_tidied(high), False)
