"""Try one lever at one value, and see what the outcome would be."""

from collections.abc import Callable
from functools import partial
from itertools import takewhile

from whynotch.audit.headroom.curve import Curve
from whynotch.audit.headroom.levers import Lever, reaching
from whynotch.audit.headroom.replay import Replay, Trial, Verdict
from whynotch.cases.values import fits
from whynotch.chaining.run import Run
from whynotch.exact import ONE, Number, Value, is_number

NEIGHBOURS = 50  # listed on one side of a count with no bounds


class Dial:
    def __init__(self, run: Run, today: Verdict, stating: Callable[[str], Run], lever: Lever) -> None:
        """`stating` gives the same run with a fact stated, for one that the case leaves to its rule."""
        self.lever, self.today, self._run, self._stating = lever, today, run, stating
        self._facts = lever.scaled or (lever.fact,)
        slots = list(map(run.plan.by_id.__getitem__, self._facts))
        self._given = list(map(run.value, slots))
        self.rule = rule = slots[-1].rule
        self.reaches = not run.plan.prepared(reaching).isdisjoint(slots)
        self.now: Value = ONE if lever.scaled else self._given[0]
        if lever.position:
            self.now = self.now[lever.position - 1]
        self.step = None if lever.scaled else rule.bounds.step or (ONE if rule.unit.kind == "count" else None)
        self._replay: Replay | None = None
        self._verdicts: dict[Value, Verdict | None] = {}
        self._last: tuple[Value, Trial] | None = None

    @property
    def amounts(self) -> tuple[Number, ...]:
        """Today's figures, in every year that a sustained lever scales."""
        return tuple([amount for each in self._given for amount in (each if isinstance(each, tuple) else [each])])

    def allows(self, value: Number) -> bool:
        rule = self.rule
        if not self.lever.scaled:
            return fits(rule, value)
        keeps_within = value > 0 and not (rule.choices or any(rule.bounds))  # it can only be bounded by zero
        return keeps_within or all(fits(rule, value * amount) for amount in self.amounts)

    def neighbours(self, side: int) -> list[Value] | None:
        """The next values of a judgement or a count on one side, nearest first; None if the lever is continuous."""
        if isinstance(self.now, bool):
            return [not self.now] if side > 0 else []
        if choices := self.rule.choices:
            return list(choices[choices.index(self.now) :: side][1:])
        if self.step:
            values = (self.now + side * self.step * at for at in range(1, NEIGHBOURS + 1))
            return list(takewhile(partial(fits, self.rule), values))
        return None

    def verdict(self, value: Value) -> Verdict | None:
        """The outcome and the score with the lever at that value; None if such a case would be refused."""
        if not self.reaches:
            return self.today
        if (found := self._verdicts.get(value)) is None:
            found = self._verdicts[value] = self.trial(value).verdict()
        return found

    def outcome_at(self, value: Value) -> str | None:
        verdict = self.verdict(value)
        return verdict.outcome if verdict else None

    def values_at(self, value: Value) -> list[Value]:
        """By slot. Only for a sustained lever, whose replay has the run's own plan."""
        return self.trial(value).values

    def trial(self, value: Value) -> Trial:
        """A factor that has just been tried for its outcome is often wanted next for its ratios."""
        replay = self._replay or self._first_replay()
        watch = value.watch if type(value) is Curve else None
        if watch or not self.lever.scaled:
            return Trial(replay, self._pinned(replay.changed, value), watch)
        if self._last is None or self._last[0] != value:
            self._last = value, Trial(replay, self._pinned(replay.changed, value))
        return self._last[1]

    def _pinned(self, slots: list[int], value: Value) -> dict[int, Value]:
        if self.lever.scaled:
            return {
                slot: tuple([value * amount for amount in each]) if type(each) is tuple else value * each
                for slot, each in zip(slots, self._given, strict=True)
            }
        if position := self.lever.position:
            value = (*self._given[0][: position - 1], value, *self._given[0][position:])
        return {slots[0]: value}

    def _first_replay(self) -> Replay:
        given = self.lever.scaled or self.lever.fact in self._run.case.entries
        run = self._run if given else self._stating(self.lever.fact)
        self._replay = Replay(run, self._facts, lean=is_number(self.now) and not self.step)
        return self._replay
