"""Move one lever at a time, all else equal, and find each exact point at which the outcome changes."""

from collections.abc import Iterator
from functools import cached_property
from heapq import merge
from itertools import tee
from operator import attrgetter
from typing import Literal, NamedTuple

from whynotch.audit.headroom.levers import Kind, Lever
from whynotch.audit.headroom.probe import Probe
from whynotch.audit.headroom.sweep import Side, Stop, walk
from whynotch.chaining.run import Run
from whynotch.exact import Value
from whynotch.record.view import View

Direction = Literal["upgrade", "downgrade"]
DIRECTIONS: tuple[Direction, Direction] = ("upgrade", "downgrade")
_DISTANCE = attrgetter("distance")


class Trigger(NamedTuple):
    """`outcome` holds just past `threshold` on that `side`, and at the threshold itself if `inclusive`."""

    fact: str
    kind: Kind
    direction: Direction
    threshold: Value
    outcome: str
    side: Side = ""
    inclusive: bool = True
    exact: bool = True  # false if the threshold is irrational, and given to 18 digits
    position: int = 0

    @property
    def sign(self) -> int:
        """Of a step past the threshold, on its `side`."""
        return 1 if self.side == "above" else -1


class Explorer(Probe):
    def __init__(self, run: Run, view: View) -> None:
        super().__init__(run, view)
        self._stops: dict[tuple[Lever, int], Iterator[Stop]] = {}  # by side; 0 is both
        self._nearest: dict[Lever, list[Trigger]] = {}

    def direction(self, outcome: str) -> Direction:
        return "upgrade" if self.scale.is_better(outcome, self.outcome) else "downgrade"

    def is_as_far(self, outcome: str, target: str) -> bool:
        """Whether an outcome is the target, or further still from today's in the target's direction."""
        return outcome == target or self.scale.gap(outcome, target) * self.scale.gap(target, self.outcome) >= 0

    @cached_property
    def beside(self) -> dict[Direction, str]:
        """The outcomes one notch up and one notch down, where the scale goes on."""
        near = (self.scale.moved(self.outcome, notches) for notches in (1, -1) if self.scale.symbols)
        return {self.direction(outcome): outcome for outcome in near if outcome is not None}

    def first_reaching(self, lever: Lever, target: str) -> Trigger | None:
        """The nearest value that gives the target, or something further still in its direction."""
        through_zero = None
        for _, threshold, outcome, side, inclusive, exact in self._either_way(lever):
            if outcome is None or outcome == self.outcome or not self.is_as_far(outcome, target):
                continue
            way = self.direction(outcome)
            found = Trigger(lever.fact, lever.kind, way, threshold, outcome, side, inclusive, exact, lever.position)
            # A ratio such as debt over earnings turns negative through infinity, not zero: look further first.
            if not (lever.kind == "ratio" and side == "below" and threshold <= 0 <= self.dial(lever).now):
                return found
            through_zero = through_zero or found
        return through_zero

    def nearest(self, lever: Lever) -> list[Trigger]:
        """The first change upward and the first downward, where there is one."""
        if (found := self._nearest.get(lever)) is None:
            each_way = [self.first_reaching(lever, target) for target in self.beside.values()]
            found = self._nearest[lever] = list(filter(None, each_way))
        return found

    def offered(self, lever: Lever) -> list[Trigger]:
        return list(filter(self.is_advice, self.nearest(lever)))

    def is_advice(self, trigger: Trigger) -> bool:
        """Not so an upgrade that needs an amount or a ratio to fall to nothing, or below."""
        measured = trigger.kind == "ratio" or self.view.fact(trigger.fact)["unit"] == "money"
        falls_to_nothing = measured and trigger.side == "below" and trigger.threshold <= 0
        return not (falls_to_nothing and trigger.direction == "upgrade")

    def stops(self, lever: Lever, side: int) -> Iterator[Stop]:
        """What has been found is not sought again."""
        self._stops[lever, side], found = tee(self._stops.get((lever, side)) or walk(self.dial(lever), side))
        return found

    def _either_way(self, lever: Lever) -> Iterator[Stop]:
        """Nearest first."""
        known = self._stops.get((lever, 0)) or merge(self.stops(lever, 1), self.stops(lever, -1), key=_DISTANCE)
        self._stops[lever, 0], found = tee(known)
        return found
