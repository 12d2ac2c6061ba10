"""Walk a number away from where it stands, and stop wherever the outcome could change."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from whynotch.audit.headroom.curve import Curve
from whynotch.audit.headroom.roots import Root, nearest_root
from whynotch.exact import Number, Value

Side = Literal["above", "below", ""]
_MOST_PIECES = 2_000  # on one side; only a rulebook that rounds a figure with no bounds gets near it


class Stop(NamedTuple):
    """`outcome` holds just past `threshold` on that `side`, and at the threshold itself if `inclusive`."""

    distance: Number
    threshold: Value
    outcome: str | None  # None if such a case would be refused
    side: Side = ""
    inclusive: bool = True
    exact: bool = True  # false if the threshold is irrational, and given to 18 digits


class Range(NamedTuple):
    """The values on one side of `start`."""

    start: Number
    side: int
    allows: Callable[[Number], bool]
    outcome_at: Callable[[Value], str | None]

    def smoothly(self, end: Number | None, today: str) -> Iterator[Stop]:
        word: Side = "above" if self.side > 0 else "below"
        point, exact = self.start, True
        at_point: str | None = today
        for _ in range(_MOST_PIECES):
            distance = abs(point - self.start)
            if point == end:
                yield Stop(distance, point, at_point)
                return
            past, root = self._beyond(point, None if end is None else abs(end - point))
            if exact and at_point != past:
                yield Stop(distance, point, at_point)
            yield Stop(distance, point, past, word, exact and at_point == past, exact)
            if root is None:
                return
            length, exact = root
            point += self.side * length
            # The outcome at a breakpoint itself may be that of neither side: zero debt, say.
            at_point = self.outcome_at(point) if self.allows(point) else None

    def by_steps(self, step: Number) -> Iterator[Stop]:
        """Steps on which the rules would take the same path are passed over, however many they are."""
        point = self.start
        for _ in range(_MOST_PIECES):
            point += self.side * step
            if not self.allows(point):
                return
            yield Stop(abs(point - self.start), point, outcome := self.outcome_at(point))
            past, root = self._beyond(point)
            if past == outcome:
                if root is None:
                    return
                steps_to_root = -(-root[0] // step)
                point += self.side * step * (steps_to_root - 1)

    def _beyond(self, point: Number, limit: Number | None = None) -> tuple[str | None, Root | None]:
        """The outcome just past the point, and how far on the first comparison that led to it would turn."""
        curve = Curve.beyond(point, self.side)
        outcome = self.outcome_at(curve)
        return outcome, nearest_root(curve.watched, limit)
