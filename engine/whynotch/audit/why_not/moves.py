"""The fewest category moves that together reach an outcome."""

from collections.abc import Iterable, Iterator
from itertools import combinations, islice, pairwise
from math import comb
from typing import NamedTuple

from whynotch.audit.headroom.explorer import Explorer, Lever
from whynotch.audit.headroom.replay import Replay, Verdict
from whynotch.cases.model import ABSENT
from whynotch.chaining.plan import Slot
from whynotch.exact import Value, is_number
from whynotch.language.display import show
from whynotch.language.tables import Line

_MOST_SETS = 20_000  # tried, before settling for a set from which no move can be dropped
_SETS_COMPARED = 60


class Mover(NamedTuple):
    slot: Slot
    label: str
    now: str
    options: list[tuple[Value, str]]  # each with its description; nearest first
    is_category: bool = True


class Move(NamedTuple):
    mover: Mover
    value: Value
    shown: str


class Search:
    """Each mover is taken to help most at its far end, which holds for weighted sums, over-weighted or not."""

    def __init__(self, explorer: Explorer, target: str) -> None:
        self.explorer, self.view, self.target = explorer, explorer.view, target
        self.side = 1 if explorer.rank(target) > explorer.rank(explorer.outcome) else -1
        self.exhaustive = True  # until a move is refused, or there are too many sets to try
        judged = [lever for lever in explorer.levers if lever.kind == "judgement"]
        own = [lever for lever in judged if explorer.run.plan.by_id[lever.fact].frame.role == "case"]
        movers = {mover.slot: mover for mover in (*self._ratios(), *map(self._judgement, own))}
        self.all_movers = list(movers.values())
        self.movers = [mover for mover in self.all_movers if mover.options]
        self.replay = Replay(explorer.run, [mover.slot.id for mover in self.movers])

    def furthest(self) -> tuple[Verdict | None, list[Value]]:
        """With everything at its far end: the verdict, and every fact's value."""
        changes = self._changes(self._at_ends(range(len(self.movers))))
        return self.replay(*changes), self.replay.values(*changes)

    def is_final(self) -> bool:
        """Nothing else could help: no move was refused, and every figure acts only through a category."""
        explorer, moved = self.explorer, {mover.slot for mover in self.all_movers}
        free = set(filter(None, self.replay.goals))
        for step in reversed(explorer.run.plan.steps):
            if step.slot in free and step.slot not in moved:
                free.update(step.awaits)
        inputs = (lever for lever in explorer.levers if lever.kind == "input")
        return self.exhaustive and all(explorer.run.plan.by_id[lever.fact] not in free - moved for lever in inputs)

    def smallest(self) -> tuple[list[Move], Verdict] | None:
        """Notching and other judgements are used only if the categories are not enough."""
        for pool in ([at for at, mover in enumerate(self.movers) if mover.is_category], range(len(self.movers))):
            if self._reaches(self._at_ends(pool)):
                shortened = map(self._shortened, islice(self._fewest(list(pool)), _SETS_COMPARED))
                steps = min(shortened, key=lambda each: (self._overshoot(each), sum(each.values()), max(each.values())))
                moves = [Move(self.movers[at], *self.movers[at].options[step - 1]) for at, step in steps.items()]
                verdict = self.replay(*self._changes(steps))
                assert verdict is not None
                return moves, verdict
        return None

    def _at_ends(self, chosen: Iterable[int]) -> dict[int, int]:
        return {at: len(self.movers[at].options) for at in chosen}

    def _changes(self, steps: dict[int, int]) -> list[Value]:
        return [mover.options[steps[at] - 1][0] if at in steps else ABSENT for at, mover in enumerate(self.movers)]

    def _overshoot(self, steps: dict[int, int]) -> int:
        """Notches past the target; negative if it falls short or is refused."""
        verdict = self.replay(*self._changes(steps))
        self.exhaustive &= verdict is not None
        return (self.explorer.rank(verdict[0]) - self.explorer.rank(self.target)) * self.side if verdict else -1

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

    def _judgement(self, lever: Lever) -> Mover:
        explorer, slot = self.explorer, self.explorer.run.plan.by_id[lever.fact]

        def options(side: int) -> list[Value]:
            values = explorer.neighbours(lever, side) or []
            accepted = [value for value in values if explorer.verdict(lever, value)]
            self.exhaustive &= accepted == values
            return accepted

        def helps(value: Value) -> bool:
            outcome, score = explorer.verdict(lever, value) or (explorer.outcome, explorer.score)
            change = explorer.rank(outcome) - explorer.rank(explorer.outcome) or (score or 0) - (explorer.score or 0)
            return bool(change * self.side > 0)

        if slot.rule.scale:
            values = options(self.side)
        else:  # a number of notches, or choices in no known order
            values = next(filter(None, (list(filter(helps, options(side))) for side in (1, -1))), [])
        shown = [(value, show(value, self.view.unit(lever.fact))) for value in values]
        return Mover(slot, self.view.label(lever.fact), self.view.show(lever.fact), shown, bool(slot.rule.scale))

    def _ratios(self) -> Iterator[Mover]:
        """A held case's own scorecard is left alone: it describes another company."""
        view, by_id = self.view, self.explorer.run.plan.by_id
        for line in (line for part in view.parts.values() for card in part["scorecards"] for line in card["lines"]):
            measure, score = line["measure"], by_id[line["score"]]
            if (measure and view.fact(measure)["unit"] == "symbol") or score.frame.role == "held":
                continue
            label, category = view.label(measure or score.id), line["category"] and by_id[line["category"]]
            interpolated = [step.formula.args for step in score.steps if step.formula.is_call("interpolate")]
            if interpolated and score in self.explorer.reaching:
                now = view.show((category or score).id)
                yield self._interpolated(score, label, now, *(arg.value for arg in interpolated[0]))
            elif category and category in self.explorer.reaching and category.rule.choices:
                choices, placed = category.rule.choices, view.grid(category.id)
                bands = placed[1].data["bands"] if placed else {}
                values = choices[choices.index(view.value(category.id)) :: self.side][1:]
                options = [(each, f"{each} ({bands[each]})" if each in bands else each) for each in values]
                yield Mover(category, label, view.show(category.id), options)

    def _interpolated(self, slot: Slot, label: str, category: str, of: str, table: str) -> Mover:
        """To the middle of each category, and last to the end of the scale."""
        line, now = self.explorer.run.plan.tables[table], self.view.value(slot.id)
        assert isinstance(line, Line)
        unit = self.view.unit(of) if of in self.view.facts else slot.rule.unit
        places = [(low + high) / 2 for low, high in pairwise(line.knots)]
        options = [
            (line.score(at), f"{line.names[line.position(at)]} (at {show(at, unit)})")
            for at in (*places, line.knots[0], line.knots[-1])
            if is_number(now) and (line.score(at) - now) * self.side > 0
        ]
        options.sort(key=lambda option: option[0] * self.side)
        return Mover(slot, label, f"{category} (a score of {self.view.show(slot.id)})", options)
