"""Try one lever at one value, and see what the outcome would be."""

from functools import cached_property, partial
from itertools import takewhile

from whynotch.audit.headroom.curve import Curve
from whynotch.audit.headroom.levers import Lever, is_scored, measures_of, reaching, stated_levers, within_limit
from whynotch.audit.headroom.replay import Replay, Trial, Verdict
from whynotch.audit.headroom.restate import is_acceptable, stating
from whynotch.cases.values import fits
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.run import Run, goals
from whynotch.exact import ONE, Number, Value, is_number
from whynotch.record.common import Memo
from whynotch.record.view import View

NEIGHBOURS = 50  # listed on one side of a count with no bounds


class Probe:
    def __init__(self, run: Run, view: View) -> None:
        self.run, self.view = run, view
        outcome, score = run.plan.prepared(goals)
        self.outcome: str = run.value(outcome)
        self.score: Number | None = run.value(score)
        self.reaching: set[Slot] = run.plan.prepared(reaching)
        self._reaching_ids: set[str] = run.plan.prepared(_reaching_ids)
        self.scale = view.scale
        self._value = Memo[str, Value](lambda key: run.value(run.plan.by_id[key])).__getitem__
        self._replays: dict[tuple[str, ...], Replay] = {}
        self._verdicts: dict[tuple[Lever, Value], Verdict | None] = {}
        self._last: tuple[tuple[Lever, Value], Trial] | None = None

    @cached_property
    def measures(self) -> list[str]:
        return measures_of(self.view, self.run.plan) if self.scale.symbols else []

    @cached_property
    def stated(self) -> list[Lever]:
        return within_limit(self.view, list(stated_levers(self.view, self.run.plan))) if self.scale.symbols else []

    def reaches(self, lever: Lever) -> bool:
        return not self._reaching_ids.isdisjoint(lever.scaled or [lever.fact])

    def current(self, lever: Lever) -> Value:
        value = ONE if lever.scaled else self._value(lever.fact)
        return value[lever.position - 1] if lever.position else value

    def amounts(self, lever: Lever) -> tuple[Number, ...]:
        """Today's figures, in every year that a sustained lever scales."""
        given = map(self._value, lever.scaled)
        return tuple([amount for each in given for amount in (each if isinstance(each, tuple) else [each])])

    def allows(self, lever: Lever, value: Number) -> bool:
        rule = self.run.plan.by_id[lever.fact].rule
        if not lever.scaled:
            return fits(rule, value)
        keeps_within = value > 0 and not (rule.choices or any(rule.bounds))  # it can only be bounded by zero
        return keeps_within or all(fits(rule, value * amount) for amount in self.amounts(lever))

    def step(self, lever: Lever) -> Number | None:
        rule = self.run.plan.by_id[lever.fact].rule
        return None if lever.scaled else rule.bounds.step or (ONE if rule.unit.kind == "count" else None)

    def neighbours(self, lever: Lever, side: int) -> list[Value] | None:
        """The next values of a judgement or a count on one side, nearest first; None if the lever is continuous."""
        rule, now = self.run.plan.by_id[lever.fact].rule, self.current(lever)
        if isinstance(now, bool):
            return [not now] if side > 0 else []
        if rule.choices:
            return list(rule.choices[rule.choices.index(now) :: side][1:])
        if step := self.step(lever):
            values = (now + side * step * at for at in range(1, NEIGHBOURS + 1))
            return list(takewhile(partial(fits, rule), values))
        return None

    def verdict(self, lever: Lever, value: Value) -> Verdict | None:
        """The outcome and the score with the lever at that value; None if such a case would be refused."""
        if not self.reaches(lever):
            return Verdict(self.outcome, self.score)
        if (tried := (lever, value)) not in self._verdicts:
            self._verdicts[tried] = self.trial(lever, value).verdict()
        return self._verdicts[tried]

    def outcome_at(self, lever: Lever, value: Value) -> str | None:
        verdict = self.verdict(lever, value)
        return verdict.outcome if verdict else None

    def values_at(self, lever: Lever, value: Value) -> list[Value]:
        """By slot. Only for a sustained lever, whose replay has the run's own plan."""
        return self.trial(lever, value).values

    def trial(self, lever: Lever, value: Value) -> Trial:
        """A value that has just been tried for its outcome is often wanted next for its ratios."""
        if type(value) is Curve:
            return Trial(self._replay(lever), self._changes(lever, value), value.watch)
        if self._last is None or self._last[0] != (lever, value):
            self._last = (lever, value), Trial(self._replay(lever), self._changes(lever, value))
        return self._last[1]

    def _changes(self, lever: Lever, value: Value) -> list[Value]:
        if lever.scaled:
            amounts = map(self._value, lever.scaled)
            return [tuple(value * a for a in each) if isinstance(each, tuple) else value * each for each in amounts]
        if lever.position:
            series = self._value(lever.fact)
            return [(*series[: lever.position - 1], value, *series[lever.position :])]
        return [value]

    def _replay(self, lever: Lever) -> Replay:
        facts = lever.scaled or (lever.fact,)
        if facts not in self._replays:
            given = lever.scaled or lever.fact in self.run.case.entries
            run = self.run if given else self._stating(lever.fact)
            self._replays[facts] = Replay(run, facts, lean=is_number(self.current(lever)) and not self.step(lever))
        return self._replays[facts]

    def _stating(self, key: str) -> Run:
        shared = self._all_stated
        return shared if shared and key in shared.case.entries else stating(self.run, [key])

    @cached_property
    def _all_stated(self) -> Run | None:
        """One run that states every ratio and default, if that changes nothing. It saves a new plan for each."""
        keys = [key for key in self.measures if is_scored(self.view, key)]
        keys += [lever.fact for lever in self.stated if lever.kind == "judgement"]
        run = stating(self.run, self.run.plan.prepared(_independent, *keys))
        today = tuple(map(run.value, run.plan.prepared(goals))) == (self.outcome, self.score)
        return run if today and is_acceptable(run) else None


def _reaching_ids(plan: Plan) -> set[str]:
    return {slot.id for slot in plan.prepared(reaching)}


def _independent(plan: Plan, *keys: str) -> list[str]:
    """Those that lead to the outcome and that the case does not state; but none if one rests on another."""
    slots = {slot for key in keys if (slot := plan.by_id[key]) in plan.prepared(reaching) and not slot.entry}
    behind = plan.before(each for slot in slots for step in slot.steps for each in step.awaits)
    return [] if behind & slots else [slot.id for slot in slots]
