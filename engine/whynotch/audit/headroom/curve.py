"""A number that stands for a value just beyond a point, and remembers what it was compared with.

The varied input is `point + t` or `point - t`, for a t above zero and as small as need be. Whatever the rules
compute from it is a ratio of polynomials in t. Each comparison takes the sign of one polynomial, so the rules take
the same path, and give the same outcome, until t reaches the first root of any of them.
"""

from typing import Any

from whynotch.audit.headroom.roots import Polynomial, add, multiply, scale, sign_above_zero
from whynotch.exact import ONE, Number, is_number

_UNIT: Polynomial = (ONE,)


class Curve:
    __slots__ = ("bottom", "top", "watched")
    __hash__ = None  # type: ignore[assignment]

    def __init__(self, top: Polynomial, bottom: Polynomial, watched: list[Polynomial]) -> None:
        self.top, self.bottom, self.watched = top, bottom, watched

    @classmethod
    def beyond(cls, point: Number, side: int) -> "Curve":
        return cls((point, ONE * side), _UNIT, [])

    def __add__(self, other: Any) -> "Curve":
        if type(other) is not Curve:
            return Curve(self._top_plus(other), self.bottom, self.watched)
        if other.bottom == self.bottom:
            return Curve(add(self.top, other.top), self.bottom, self.watched)
        top = add(multiply(self.top, other.bottom), multiply(other.top, self.bottom))
        return Curve(top, multiply(self.bottom, other.bottom), self.watched)

    def __mul__(self, other: Any) -> "Curve":
        if type(other) is not Curve:
            return Curve(scale(self.top, other), self.bottom, self.watched)
        return Curve(multiply(self.top, other.top), multiply(self.bottom, other.bottom), self.watched)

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
        if not any(self.top):
            raise ZeroDivisionError
        self.watched.append(self.top)
        return Curve(scale(self.bottom, other), self.top, self.watched)

    def __abs__(self) -> "Curve":
        return -self if self < 0 else self

    def __floor__(self) -> int:
        power = next(at for at, each in enumerate(self.bottom) if each)
        if any(self.top[:power]):
            raise ZeroDivisionError
        whole = int(self.top[power] // self.bottom[power]) if power < len(self.top) else 0
        whole -= self < whole
        self._sign(whole + 1)
        self._sign(whole)
        return whole

    def _sign(self, other: Any) -> int:
        """Of `self - other`. A denominator needs no watching here: it was watched when it became one."""
        if type(other) is Curve:
            return (self - other)._sign(0)
        self.watched.append(top := self._top_plus(-other))
        return sign_above_zero(top) * sign_above_zero(self.bottom)

    def _top_plus(self, number: Number) -> Polynomial:
        if self.bottom is _UNIT:
            return (self.top[0] + number, *self.top[1:])
        return add(self.top, scale(self.bottom, number))

    def __eq__(self, other: object) -> bool:
        return (type(other) in (Curve, int) or is_number(other)) and self._sign(other) == 0

    def __lt__(self, other: Any) -> bool:
        return self._sign(other) < 0

    def __le__(self, other: Any) -> bool:
        return self._sign(other) <= 0

    def __gt__(self, other: Any) -> bool:
        return self._sign(other) > 0

    def __ge__(self, other: Any) -> bool:
        return self._sign(other) >= 0
