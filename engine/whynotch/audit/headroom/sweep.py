"""Walk a number away from where it stands, and stop wherever the outcome could change."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from whynotch.audit.headroom.curve import Curve
from whynotch.audit.headroom.levers import Lever
from whynotch.audit.headroom.probe import Probe
from whynotch.audit.headroom.replay import Trial
from whynotch.audit.headroom.watch import Watch
from whynotch.exact import ZERO, Number, Value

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
    """The values of a lever on one side of `start`."""

    probe: Probe
    lever: Lever
    start: Number
    side: int

    def smoothly(self, end: Number | None, today: str) -> Iterator[Stop]:
        """At each stop, only the steps whose comparisons have turned are worked out again."""
        word: Side = "above" if self.side > 0 else "below"
        if self.start == end:
            yield Stop(ZERO, end, today)
            return
        trial, watch = self._beyond(self.start)
        past, limit = trial.outcome(), None if end is None else abs(end - self.start)
        if today != past:
            yield Stop(ZERO, self.start, today)
        yield Stop(ZERO, self.start, past, word, today == past)
        for _ in range(_MOST_PIECES):
            if (turn := watch.next_turn(limit)) is None:
                return
            distance, exact = turn
            point, before = self.start + self.side * distance, past
            if distance == limit:
                yield Stop(distance, point, self._at(point))
                return
            turned, as_before = watch.move_to(distance)
            trial.rework(turned)
            past = trial.outcome()
            if not self.probe.allows(self.lever, point):
                at_point = None
            else:  # the outcome at a breakpoint itself may be that of neither side: zero debt, say
                at_point = before if as_before else self._at(point) if watch.tied else past
            if exact and at_point != past:
                yield Stop(distance, point, at_point)
            yield Stop(distance, point, past, word, exact and at_point == past, exact)

    def by_steps(self, step: Number) -> Iterator[Stop]:
        """Steps on which the rules would take the same path are passed over, however many they are."""
        point = self.start
        for _ in range(_MOST_PIECES):
            point += self.side * step
            if not self.probe.allows(self.lever, point):
                return
            yield Stop(abs(point - self.start), point, outcome := self.probe.outcome_at(self.lever, point))
            trial, watch = self._beyond(point)
            if trial.outcome() == outcome:
                if (turn := watch.next_turn(None)) is None:
                    return
                steps_to_turn = -(-turn[0] // step)
                point += self.side * step * (steps_to_turn - 1)

    def _at(self, point: Number) -> str | None:
        return self.probe.outcome_at(self.lever, point) if self.probe.allows(self.lever, point) else None

    def _beyond(self, point: Number) -> tuple[Trial, Watch]:
        curve = Curve.beyond(point, self.side)
        return self.probe.trial(self.lever, curve), curve.watch
