"""The fewest category moves that together reach an outcome."""

from collections.abc import Iterable, Iterator
from itertools import combinations, islice
from math import comb
from typing import NamedTuple

from whynotch.audit.headroom.choice import Levers
from whynotch.audit.headroom.replay import Replay, Verdict
from whynotch.audit.why_not.movers import Mover, Movers, Option
from whynotch.cases.model import ABSENT
from whynotch.exact import Value

_MOST_SETS = 20_000  # tried, before settling for a set from which no move can be dropped
_SETS_COMPARED = 60


class Move(NamedTuple):
    mover: Mover
    option: Option


class Search:
    """Each mover is taken to help most at its far end, which holds for weighted sums, over-weighted or not."""

    def __init__(self, levers: Levers, target: str) -> None:
        self.levers, self.explorer, self.target = levers, levers.explorer, target
        found = Movers(levers, self.explorer.direction(target))
        self.all_movers = found.all()
        self.exhaustive = found.complete  # until a move is refused, or there are too many sets to try
        self.movers = [mover for mover in self.all_movers if mover.options]
        self.replay = Replay(self.explorer.run, [mover.slot.id for mover in self.movers])

    def furthest(self) -> tuple[Verdict | None, list[Value]]:
        """With everything at its far end: the verdict, and every fact's value."""
        trial = self.replay.trial(self._changes(self._at_ends(range(len(self.movers)))))
        return trial.verdict(), trial.values

    def is_final(self) -> bool:
        """Nothing else could help: no move was refused, and every figure acts only through a category."""
        explorer, moved = self.explorer, {mover.slot for mover in self.all_movers}
        free = set(filter(None, self.replay.goals))
        for step in reversed(explorer.run.plan.steps):
            if step.slot in free and step.slot not in moved:
                free.update(step.awaits)
        inputs = {explorer.run.plan.by_id[lever.fact] for lever in self.levers.inputs}
        return self.exhaustive and not inputs & (free - moved)

    def smallest(self) -> tuple[list[Move], Verdict] | None:
        """Notching and other judgements are used only if the categories are not enough."""
        for pool in ([at for at, mover in enumerate(self.movers) if mover.is_category], range(len(self.movers))):
            if self._reaches(self._at_ends(pool)):
                shortened = map(self._shortened, islice(self._fewest(list(pool)), _SETS_COMPARED))
                steps = min(shortened, key=lambda each: (self._overshoot(each), sum(each.values()), max(each.values())))
                moves = [Move(self.movers[at], self.movers[at].options[step - 1]) for at, step in steps.items()]
                verdict = self.replay(*self._changes(steps))
                assert verdict is not None
                return moves, verdict
        return None

    def _at_ends(self, chosen: Iterable[int]) -> dict[int, int]:
        return {at: len(self.movers[at].options) for at in chosen}

    def _changes(self, steps: dict[int, int]) -> list[Value]:
        return [mover.options[steps[at] - 1].value if at in steps else ABSENT for at, mover in enumerate(self.movers)]

    def _overshoot(self, steps: dict[int, int]) -> int:
        """Notches past the target; negative if it falls short or is refused."""
        verdict = self.replay(*self._changes(steps))
        self.exhaustive &= verdict is not None
        if verdict is None or not self.explorer.is_as_far(verdict.outcome, self.target):
            return -1
        return abs(self.explorer.scale.gap(verdict.outcome, self.target))

    def _reaches(self, steps: dict[int, int]) -> bool:
        return self._overshoot(steps) >= 0

    def _fewest(self, pool: list[int]) -> Iterator[dict[int, int]]:
        left = _MOST_SETS
        for size in range(1, len(pool) + 1):
            if (left := left - comb(len(pool), size)) < 0:
                break
            found = filter(self._reaches, map(self._at_ends, combinations(pool, size)))
            if first := next(found, None):
                yield first
                yield from found
                return
        self.exhaustive = False
        for at in list(pool):
            if self._reaches(self._at_ends(fewer := [each for each in pool if each != at])):
                pool = fewer
        yield self._at_ends(pool)

    def _shortened(self, steps: dict[int, int]) -> dict[int, int]:
        """Take back one step of the longest move that can spare it, until none can."""
        while True:
            shorter = (steps | {at: steps[at] - 1} for at in sorted(steps, key=lambda at: -steps[at]) if steps[at] > 1)
            if (found := next(filter(self._reaches, shorter), None)) is None:
                return steps
            steps = found
