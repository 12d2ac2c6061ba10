"""Run a finished case again with some facts changed, redoing only the steps between them and the outcome."""

from collections.abc import Iterable
from typing import NamedTuple

from whynotch.cases.entries import COMMITTEE
from whynotch.cases.model import ABSENT
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.refusal import Requirements, requirements_of
from whynotch.chaining.run import Run, goals
from whynotch.exact import Number, Value
from whynotch.fact_id import AGREES
from whynotch.language.evaluate import FAULTS, EvaluationError, settle

_Step = tuple[int, int, list[tuple[int, bool | None]]]  # its number, its slot and its patterns


class Verdict(NamedTuple):
    outcome: str
    score: Number | None


class _Route(NamedTuple):
    slots: list[int]  # to forget
    steps: list[_Step]
    owed: Requirements


class _Network(NamedTuple):
    """What every route of a plan shares, so that each costs only as much as the steps on it."""

    readers: dict[Slot, list[Slot]]  # only those that a check, a required fact or a category rests on
    steps: dict[Slot, list[_Step]]
    owed: Requirements


def _network(plan: Plan) -> _Network:
    """A what-if has no committee, and no supplied figure to agree with, so those checks are left out."""
    committee = plan.after(slot for slot in plan.inputs if slot.rule.name.startswith(COMMITTEE))
    owed = requirements_of(plan).only(lambda slot: slot not in committee and slot.fact.variant != AGREES)
    network, needed = _Network({}, {}, owed), plan.before([*owed.slots, *_categories(plan)])
    for at, step in enumerate(plan.steps):
        if step.slot in needed:
            network.steps.setdefault(step.slot, []).append((at, step.slot.index, step.patterns()))
            for each in step.awaits:
                network.readers.setdefault(each, []).append(step.slot)
    return network


def _categories(plan: Plan) -> list[Slot]:
    """An interpolated score does not read its category, but a trigger is worded through it."""
    lines = (line for frame in plan.frames for card in frame.book.scorecards.values() for line in card)
    names = {line.category for line in lines}
    return [slot for slot in plan.slots if slot.rule.name in names]


def _route(plan: Plan, changed: tuple[Slot, ...]) -> _Route:
    network: _Network = plan.prepared(_network)
    moved, agenda = set(changed), list(changed)
    for slot in agenda:
        new = set(network.readers.get(slot, ())) - moved
        moved |= new
        agenda += new
    steps = sorted(step for slot in moved for step in network.steps.get(slot, ()))
    return _Route([slot.index for slot in moved if slot.steps], steps, network.owed.only(moved.__contains__))


class Replay:
    def __init__(self, run: Run, facts: Iterable[str]) -> None:
        self.run = run
        self.changed = tuple(run.plan.by_id[fact] for fact in facts)
        self.route: _Route = run.plan.prepared(_route, self.changed)
        self.goals = run.plan.prepared(goals)
        self.start = run.memory.values.copy()
        for index in self.route.slots:
            self.start[index] = ABSENT

    def __call__(self, *changes: Value) -> Verdict | None:
        """None if such a case would be refused."""
        values = self.values(*changes)
        if self.route.owed.refusal(values):
            return None
        outcome, score = self.goals
        found = outcome and values[outcome.index]
        return Verdict(found, score and values[score.index]) if isinstance(found, str) else None

    def values(self, *changes: Value) -> list[Value]:
        """By slot. A change that is ABSENT leaves its fact to the case or to its rule."""
        plan, values = self.run.plan, self.start.copy()
        for slot, value in zip(self.changed, changes, strict=True):
            if value is not ABSENT:
                values[slot.index] = value
        formulas = plan.formulas
        for step, target, patterns in self.route.steps:
            if values[target] is not ABSENT:
                continue
            for index, truth in patterns:
                value = values[index]
                if value is ABSENT or (truth is not None and (value is True) is not truth):
                    break
            else:
                try:
                    values[target] = formulas[step](values)
                except FAULTS as fault:
                    try:
                        values[target] = settle(fault, (values[slot.index] for slot in plan.steps[step].reads))
                    except EvaluationError:
                        continue
        return values
