"""Run a finished case again with some facts changed, redoing only the steps whose inputs come out differently."""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from typing import NamedTuple

from whynotch.audit.headroom.curve import Curve
from whynotch.audit.headroom.watch import Watch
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
_FLAGS = {bool, type(None), type(ABSENT)}  # only a change to or from such a value can get a case refused
_UNCOMPARED = {Curve, tuple}  # to compare one would be to watch it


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
        self.plan, self.today, self.usual = run.plan, run.memory.values, run.formulas
        self.changed = [run.plan.by_id[fact].index for fact in facts]
        self.network: _Network = run.plan.prepared(_network, lean)
        self.goals = run.plan.prepared(goals)

    def __call__(self, *changes: Value) -> Verdict | None:
        """None if such a case would be refused."""
        return self.trial(changes).verdict()

    def trial(self, changes: Iterable[Value]) -> "Trial":
        """A change that is ABSENT leaves its fact to the case or to its rule."""
        pairs = zip(self.changed, changes, strict=True)
        return Trial(self, {slot: value for slot, value in pairs if value is not ABSENT})


class Trial:
    """The values of one replay. With a `watch`, each comparison of a Curve is put down to the slot that made it."""

    __slots__ = ("_pinned", "_refused", "_usual", "replay", "values", "watch")

    def __init__(self, replay: Replay, pinned: dict[int, Value], watch: Watch | None = None) -> None:
        self.replay, self.values, self.watch, self._pinned = replay, replay.today.copy(), watch, pinned
        self._usual = replay.usual  # until a flag changes, each fact is made by the step that made it today
        self._refused: bool | None = False  # None until it is looked into again
        self.rework(sorted(pinned))

    def verdict(self) -> Verdict | None:
        """None if such a case would be refused."""
        outcome, score = self.outcome(), self.replay.goals[1]
        return None if outcome is None else Verdict(outcome, score and self.values[score.index])

    def outcome(self) -> str | None:
        if self._refused is None:
            self._refused = self.replay.network.owed.refusal(self.values) is not None
        found = (slot := self.replay.goals[0]) and self.values[slot.index]
        return found if isinstance(found, str) and not self._refused else None

    def rework(self, agenda: list[int]) -> None:
        """These slots, in order, and whatever they change. Each is numbered after what it reads."""
        values, readers, pinned, watch = self.values, self.replay.network.readers, self._pinned, self.watch
        usual, last = self._usual, -1
        while agenda:
            if (slot := heappop(agenda)) == last:  # it reads several that have changed
                continue
            last = slot
            if watch:
                watch.begin(slot)
            if slot in pinned:
                value = pinned[slot]
            else:
                try:
                    value = usual[slot](values) if slot in usual else self._worked_out(slot)
                except FAULTS:
                    value = self._worked_out(slot)
            was, kind = values[slot], type(value)
            if kind is type(was) and kind not in _UNCOMPARED and value == was:
                continue
            values[slot] = value
            if kind in _FLAGS or type(was) in _FLAGS:
                self._usual = usual = {}
                self._refused = None
            for reader in readers[slot]:
                heappush(agenda, reader)

    def _worked_out(self, slot: int) -> Value:
        values, plan = self.values, self.replay.plan
        for step, patterns in self.replay.network.steps[slot]:
            for index, truth in patterns:
                value = values[index]
                if value is ABSENT or (truth is not None and (value is True) is not truth):
                    break
            else:
                try:
                    return plan.formulas[step](values)
                except FAULTS as fault:
                    try:
                        return settle(fault, (values[each.index] for each in plan.steps[step].reads))
                    except EvaluationError:
                        continue
        return ABSENT
