"""A number that stands for a value on the move, and has each of its comparisons watched.

The varied input is `point + t` or `point - t`. Whatever the rules compute from it is a ratio of polynomials in t. Each
comparison takes the sign of one polynomial, so the rules take the same path, and give the same outcome, until t reaches
the next root of any of them.
"""

from typing import Any

from whynotch.audit.headroom.roots import Polynomial, add, add_multiple, multiply, scale
from whynotch.audit.headroom.watch import Watch
from whynotch.exact import ONE, ZERO, Number, is_number

_UNIT: Polynomial = (ONE, ZERO)


class Curve:
    """`bottom` is above zero. It needs no watching here: it was watched when it became a denominator."""

    __slots__ = ("bottom", "top", "watch")
    __hash__ = None  # type: ignore[assignment]

    def __init__(self, top: Polynomial, bottom: Polynomial, watch: Watch) -> None:
        self.top, self.bottom, self.watch = top, bottom, watch

    @classmethod
    def beyond(cls, point: Number, side: int) -> "Curve":
        return cls((point, ONE * side), _UNIT, Watch())

    def __add__(self, other: Any) -> "Curve":
        if type(other) is not Curve:
            return Curve(self._top_plus(other), self.bottom, self.watch)
        if other.bottom == self.bottom:
            return Curve(add(self.top, other.top), self.bottom, self.watch)
        top = add(multiply(self.top, other.bottom), multiply(other.top, self.bottom))
        return Curve(top, multiply(self.bottom, other.bottom), self.watch)

    def __mul__(self, other: Any) -> "Curve":
        if type(other) is not Curve:
            return Curve(scale(self.top, other), self.bottom, self.watch)
        return Curve(multiply(self.top, other.top), multiply(self.bottom, other.bottom), self.watch)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Curve":
        return self.__mul__(-ONE)

    def __sub__(self, other: Any) -> "Curve":
        return self.__add__(-other)

    def __rsub__(self, other: Any) -> "Curve":
        return (-self).__add__(other)

    def __truediv__(self, other: Any) -> "Curve":
        return self.__mul__(ONE / other)

    def __rtruediv__(self, other: Any) -> "Curve":
        if not (sign := self.watch.sign(self.top)):
            raise ZeroDivisionError
        return Curve(scale(self.bottom, other * sign), self.top if sign > 0 else scale(self.top, -ONE), self.watch)

    def __abs__(self) -> "Curve":
        return -self if self < 0 else self

    def __floor__(self) -> int:
        top, bottom = self.watch.from_here(self.top), self.watch.from_here(self.bottom)
        power = next(at for at, each in enumerate(bottom) if each)
        if any(top[:power]):
            raise ZeroDivisionError
        whole = int(top[power] // bottom[power]) if power < len(top) else 0
        whole -= self < whole
        self._sign(whole + 1, -1)
        self._sign(whole, 1)
        return whole

    def _sign(self, other: Any, zero_as: int = 0) -> int:
        """Of `self - other`."""
        top, bottom = self.top, self.bottom
        if type(other) is Curve:
            return self.watch.sign((self - other).top, zero_as)
        if not len(top) == len(bottom) == 2:
            return self.watch.sign(self._top_plus(-other), zero_as)
        if bottom is _UNIT:
            return self.watch.sign_of_line(top[1], other - top[0], zero_as)
        return self.watch.sign_of_line(top[1] - bottom[1] * other, bottom[0] * other - top[0], zero_as)

    def _top_plus(self, number: Number) -> Polynomial:
        if self.bottom is _UNIT:
            return (self.top[0] + number, *self.top[1:])
        return add_multiple(self.top, self.bottom, number)

    def __eq__(self, other: object) -> bool:
        return (type(other) in (Curve, int) or is_number(other)) and self._sign(other) == 0

    def __lt__(self, other: Any) -> bool:
        return self._sign(other, 1) < 0

    def __le__(self, other: Any) -> bool:
        return self._sign(other, -1) <= 0

    def __gt__(self, other: Any) -> bool:
        return self._sign(other, -1) > 0

    def __ge__(self, other: Any) -> bool:
        return self._sign(other, 1) >= 0
