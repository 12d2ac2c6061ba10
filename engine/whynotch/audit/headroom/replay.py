"""Run a finished case again with some facts changed, redoing only the steps whose inputs come out differently."""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from typing import NamedTuple

from whynotch.cases.entries import COMMITTEE
from whynotch.cases.model import ABSENT
from whynotch.chaining.frame import YearAndItem
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.refusal import Requirements, requirements_of
from whynotch.chaining.run import Run, goals
from whynotch.exact import Number, Value
from whynotch.fact_id import AGREES
from whynotch.language.evaluate import FAULTS, EvaluationError, settle

_Step = tuple[int, list[tuple[int, bool | None]]]  # its number and its patterns
_FLAGS = (bool, type(None), type(ABSENT))  # only a change to or from such a value can get a case refused


class Verdict(NamedTuple):
    outcome: str
    score: Number | None


class _Network(NamedTuple):
    """By slot; and only those that a check, a required fact or a category rests on."""

    readers: list[list[int]]
    steps: list[list[_Step]]
    owed: Requirements


def _network(plan: Plan, lean: bool) -> _Network:
    """A what-if has no committee, and no supplied figure to agree with, so those checks are left out."""
    committee = plan.after(slot for slot in plan.inputs if slot.rule.name.startswith(COMMITTEE))
    owed = requirements_of(plan).only(lambda slot: slot not in committee and slot.fact.variant != AGREES)
    if lean:
        checks = (ban.slot for ban in owed.bans if ban.value is False)
        owed = owed.only(plan.before([*filter(None, plan.prepared(goals)), *checks]).__contains__)
    network, needed = _Network([[] for _ in plan.slots], [[] for _ in plan.slots], owed), plan.before(owed.slots)
    needed |= plan.before(_categories(plan, needed))
    for at, step in enumerate(plan.steps):
        if step.slot in needed:
            network.steps[step.slot.index].append((at, step.patterns()))
            for readers in (network.readers[each.index] for each in step.awaits):
                readers += [] if step.slot.index in readers[-1:] else [step.slot.index]
    return network


def _categories(plan: Plan, needed: set[Slot]) -> Iterator[Slot]:
    """An interpolated score does not read its category, but a trigger is worded through it."""
    for frame in plan.frames:
        for line in (line for card in frame.book.scorecards.values() for line in card if line.category):
            score, category = (
                plan.find(frame, frame.book.rules[name], YearAndItem()) for name in (line.score, line.category)
            )
            if category and score in needed:
                yield category


class Replay:
    def __init__(self, run: Run, facts: Iterable[str], lean: bool = False) -> None:
        """A `lean` one leaves out results that neither the outcome nor a check reads. A choice can leave such a result
        without an input that it needs, but the size of a figure is taken not to.
        """
        self.plan, self.today = run.plan, run.memory.values
        self.changed = [run.plan.by_id[fact].index for fact in facts]
        self.network: _Network = run.plan.prepared(_network, lean)
        self.goals = run.plan.prepared(goals)

    def __call__(self, *changes: Value) -> Verdict | None:
        """None if such a case would be refused."""
        values, flagged = self._run(changes)
        if flagged and self.network.owed.refusal(values):
            return None
        outcome, score = self.goals
        found = outcome and values[outcome.index]
        return Verdict(found, score and values[score.index]) if isinstance(found, str) else None

    def values(self, *changes: Value) -> list[Value]:
        """By slot. A change that is ABSENT leaves its fact to the case or to its rule."""
        return self._run(changes)[0]

    def _run(self, changes: tuple[Value, ...]) -> tuple[list[Value], bool]:
        """Slots are numbered after what they read, so the lowest on the agenda is always ready."""
        values, readers, flagged = self.today.copy(), self.network.readers, False
        pinned = {slot: value for slot, value in zip(self.changed, changes, strict=True) if value is not ABSENT}
        agenda, seen = sorted(pinned), set(pinned)
        while agenda:
            slot = heappop(agenda)
            was, value = values[slot], pinned[slot] if slot in pinned else self._worked_out(slot, values)
            kind = type(value)
            if kind is type(was) and kind is not tuple and value == was:
                continue
            values[slot] = value
            flagged = flagged or kind in _FLAGS or type(was) in _FLAGS
            for reader in readers[slot]:
                if reader not in seen:
                    seen.add(reader)
                    heappush(agenda, reader)
        return values, flagged

    def _worked_out(self, slot: int, values: list[Value]) -> Value:
        for step, patterns in self.network.steps[slot]:
            for index, truth in patterns:
                value = values[index]
                if value is ABSENT or (truth is not None and (value is True) is not truth):
                    break
            else:
                try:
                    return self.plan.formulas[step](values)
                except FAULTS as fault:
                    try:
                        return settle(fault, (values[each.index] for each in self.plan.steps[step].reads))
                    except EvaluationError:
                        continue
        return ABSENT
