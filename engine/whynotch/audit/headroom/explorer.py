"""Move one lever at a time, all else equal, and find each exact point at which the outcome changes."""

from collections.abc import Iterator
from functools import cached_property
from heapq import merge
from itertools import takewhile, tee
from operator import attrgetter
from typing import Literal, NamedTuple
from weakref import proxy

from whynotch.audit.headroom.levers import Kind, Lever
from whynotch.audit.headroom.probe import NEIGHBOURS, Probe
from whynotch.audit.headroom.sweep import Range, Side, Stop
from whynotch.chaining.run import Run
from whynotch.exact import ZERO, Value
from whynotch.record.view import View

Direction = Literal["upgrade", "downgrade"]
DIRECTIONS: tuple[Direction, Direction] = ("upgrade", "downgrade")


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


class Explorer(Probe):
    def __init__(self, run: Run, view: View) -> None:
        super().__init__(run, view)
        # These are given a proxy, or they would keep a whole case in memory until the cycle collector came.
        self._stops: dict[tuple[Lever, int], Iterator[Stop]] = {}
        self._changed: dict[Lever, Iterator[Trigger]] = {}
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

    def changes(self, lever: Lever) -> Iterator[Trigger]:
        """Each stretch on which the outcome is not today's, nearest first."""
        self._changed[lever], found = tee(self._changed.get(lever) or _changes(proxy(self), lever))
        return found

    def first_reaching(self, lever: Lever, target: str) -> Trigger | None:
        """The nearest value that gives the target, or something further still in its direction."""
        now, through_zero = self.current(lever), None
        for trigger in self.changes(lever):
            if self.is_as_far(trigger.outcome, target):
                # A ratio such as debt over earnings turns negative through infinity, not zero: look further first.
                if not (lever.kind == "ratio" and trigger.side == "below" and trigger.threshold <= 0 <= now):
                    return trigger
                through_zero = through_zero or trigger
        return through_zero

    def nearest(self, lever: Lever) -> list[Trigger]:
        """The first change upward and the first downward, where there is one."""
        if lever not in self._nearest:
            found = (self.first_reaching(lever, target) for target in self.beside.values())
            self._nearest[lever] = [trigger for trigger in found if trigger]
        return self._nearest[lever]

    def offered(self, lever: Lever) -> list[Trigger]:
        return list(filter(self.is_advice, self.nearest(lever)))

    def is_advice(self, trigger: Trigger) -> bool:
        """Not so an upgrade that needs an amount or a ratio to fall to nothing, or below."""
        measured = trigger.kind == "ratio" or self.view.fact(trigger.fact)["unit"] == "money"
        falls_to_nothing = measured and trigger.side == "below" and trigger.threshold <= 0
        return not (falls_to_nothing and trigger.direction == "upgrade")

    def stops(self, lever: Lever, side: int) -> Iterator[Stop]:
        """What has been found is not sought again."""
        walk = self._stops.get((lever, side)) or _walk(proxy(self), lever, side)
        self._stops[lever, side], found = tee(walk)
        return found


def _changes(explorer: Explorer, lever: Lever) -> Iterator[Trigger]:
    stops = merge(explorer.stops(lever, 1), explorer.stops(lever, -1), key=attrgetter("distance"))
    for _, threshold, outcome, side, inclusive, exact in stops:
        if outcome is not None and outcome != explorer.outcome:
            way = explorer.direction(outcome)
            yield Trigger(lever.fact, lever.kind, way, threshold, outcome, side, inclusive, exact, lever.position)


def _walk(probe: Probe, lever: Lever, side: int) -> Iterator[Stop]:
    rule, now = probe.run.plan.by_id[lever.fact].rule, probe.current(lever)
    values = Range(probe, lever, now, side)
    if not probe.reaches(lever):
        return
    others = probe.neighbours(lever, side)
    if others is not None and (rule.choices or len(others) < NEIGHBOURS):
        yield from (Stop(at, value, probe.outcome_at(lever, value)) for at, value in enumerate(others, 1))
    elif step := probe.step(lever):
        yield from values.by_steps(step)
    elif lever.scaled:  # never to zero: to remove a figure altogether is no advice
        stops = values.smoothly(None if side > 0 else ZERO, probe.outcome)
        yield from takewhile(lambda stop: stop.threshold > 0 and probe.allows(lever, stop.threshold), stops)
    else:
        low, high, above, below, _ = rule.bounds
        ends = (each for each in ((high, below) if side > 0 else (low, above)) if each is not None)
        yield from values.smoothly(next(ends, None), probe.outcome)
