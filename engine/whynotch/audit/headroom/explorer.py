"""Move one lever at a time, all else equal, and find each exact point at which the outcome changes."""

from collections.abc import Iterator
from functools import cached_property, partial
from heapq import merge
from itertools import takewhile, tee
from typing import Literal, NamedTuple

from whynotch.audit.headroom.levers import Kind, Lever, measures_of, stated_levers, sustained_levers
from whynotch.audit.headroom.replay import Replay, Verdict
from whynotch.audit.headroom.restate import is_acceptable, stating
from whynotch.audit.headroom.sweep import Range, Side, Stop
from whynotch.cases.values import fits
from whynotch.chaining.plan import Slot
from whynotch.chaining.run import Run, goals
from whynotch.exact import ONE, ZERO, Number, Value, is_number
from whynotch.record.view import View

Direction = Literal["upgrade", "downgrade"]
DIRECTIONS: tuple[Direction, Direction] = ("upgrade", "downgrade")
_NEIGHBOURS = 50  # listed on one side of a count with no bounds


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


class Explorer:
    def __init__(self, run: Run, view: View) -> None:
        self.run, self.view = run, view
        outcome, score = run.plan.prepared(goals)
        self.outcome: str = run.value(outcome)
        self.score: Number | None = run.value(score)
        self.reaching: set[Slot] = run.plan.before([outcome]) if outcome else set()
        self.scale = view.scale
        self._replays: dict[tuple[str, ...], Replay] = {}
        self._stops: dict[tuple[Lever, int], Iterator[Stop]] = {}

    def direction(self, outcome: str) -> Direction:
        return "upgrade" if self.scale.is_better(outcome, self.outcome) else "downgrade"

    def is_as_far(self, outcome: str, target: str) -> bool:
        """Whether an outcome is the target, or further still from today's in the target's direction."""
        return self.scale.gap(outcome, target) * self.scale.gap(target, self.outcome) >= 0

    @cached_property
    def beside(self) -> dict[Direction, str]:
        """The outcomes one notch up and one notch down, where the scale goes on."""
        near = (self.scale.moved(self.outcome, notches) for notches in (1, -1) if self.scale.symbols)
        return {self.direction(outcome): outcome for outcome in near if outcome is not None}

    @cached_property
    def sustained(self) -> list[Lever]:
        return sustained_levers(self.run) if self.scale.symbols else []

    @cached_property
    def ratios(self) -> list[Lever]:
        return [Lever(key, "ratio") for key in self._measures if key not in self.set_aside]

    @cached_property
    def stated_ratios(self) -> list[Lever]:
        """Only these can move by themselves. Any other moves with its figures, which move others too."""
        return [Lever(key, "ratio") for key in self._measures if key in self.run.case.entries]

    @cached_property
    def judgements(self) -> list[Lever]:
        return [lever for lever in self._stated if lever.kind == "judgement"]

    @cached_property
    def inputs(self) -> list[Lever]:
        return [lever for lever in self._stated if lever.kind == "input"]

    @cached_property
    def lasting_inputs(self) -> list[Lever]:
        """Without what a sustained lever covers, and without the past, which nobody can change."""
        covered = {key for lever in self.sustained for key in lever.scaled}
        current = (None, self.view.top["year"])
        return [
            lever
            for lever in self.inputs
            if lever.fact not in covered and not lever.position and self.view.fact(lever.fact).get("year") in current
        ]

    @cached_property
    def set_aside(self) -> list[str]:
        """Ratios that are not what is scored: they are undefined, or an exception looks behind them."""
        today = (self.outcome, self.score)
        return [
            key
            for key in self._measures
            if not self._is_scored(key) or self.verdict(Lever(key, "ratio"), self.view.value(key)) != today
        ]

    def reaches(self, lever: Lever) -> bool:
        return any(self.run.plan.by_id[key] in self.reaching for key in lever.scaled or [lever.fact])

    def current(self, lever: Lever) -> Value:
        value = ONE if lever.scaled else self._value(lever.fact)
        return value[lever.position - 1] if lever.position else value

    def allows(self, lever: Lever, value: Number) -> bool:
        rule = self.run.plan.by_id[lever.fact].rule
        if not lever.scaled:
            return fits(rule, value)
        return all(fits(rule, value * amount) for amount in self.amounts(lever))

    def amounts(self, lever: Lever) -> tuple[Number, ...]:
        """Today's figures, in every year that a sustained lever scales."""
        given = map(self._value, lever.scaled)
        return tuple(amount for each in given for amount in (each if isinstance(each, tuple) else [each]))

    def verdict(self, lever: Lever, value: Value) -> Verdict | None:
        """The outcome and the score with the lever at that value; None if such a case would be refused."""
        if not self.reaches(lever):
            return Verdict(self.outcome, self.score)
        return self._replay(lever)(*self._changes(lever, value))

    def outcome_at(self, lever: Lever, value: Value) -> str | None:
        verdict = self.verdict(lever, value)
        return verdict.outcome if verdict else None

    def values_at(self, lever: Lever, value: Value) -> list[Value]:
        """By slot. Only for a sustained lever, whose replay has the run's own plan."""
        return self._replay(lever).values(*self._changes(lever, value))

    def changes(self, lever: Lever) -> Iterator[Trigger]:
        """Each stretch on which the outcome is not today's, nearest first."""
        stops = merge(self.stops(lever, 1), self.stops(lever, -1), key=lambda stop: stop.distance)
        for _, threshold, outcome, side, inclusive, exact in stops:
            if outcome is not None and outcome != self.outcome:
                way = self.direction(outcome)
                yield Trigger(lever.fact, lever.kind, way, threshold, outcome, side, inclusive, exact, lever.position)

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
        return [trigger for target in self.beside.values() if (trigger := self.first_reaching(lever, target))]

    def offered(self, lever: Lever) -> list[Trigger]:
        return list(filter(self.is_advice, self.nearest(lever)))

    def is_advice(self, trigger: Trigger) -> bool:
        """Not so an upgrade that needs an amount or a ratio to fall to nothing, or below."""
        measured = trigger.kind == "ratio" or self.view.fact(trigger.fact)["unit"] == "money"
        falls_to_nothing = measured and trigger.side == "below" and trigger.threshold <= 0
        return not (falls_to_nothing and trigger.direction == "upgrade")

    def neighbours(self, lever: Lever, side: int) -> list[Value] | None:
        """The next values of a judgement or a count on one side, nearest first; None if the lever is continuous."""
        rule, now = self.run.plan.by_id[lever.fact].rule, self.current(lever)
        if isinstance(now, bool):
            return [not now] if side > 0 else []
        if rule.choices:
            return list(rule.choices[rule.choices.index(now) :: side][1:])
        if step := self._step(lever):
            values = (now + side * step * at for at in range(1, _NEIGHBOURS + 1))
            return list(takewhile(partial(fits, rule), values))
        return None

    def stops(self, lever: Lever, side: int) -> Iterator[Stop]:
        """What has been found is not sought again."""
        self._stops[lever, side], found = tee(self._stops.get((lever, side)) or self._walk(lever, side))
        return found

    def _walk(self, lever: Lever, side: int) -> Iterator[Stop]:
        rule, now = self.run.plan.by_id[lever.fact].rule, self.current(lever)
        values = Range(now, side, partial(self.allows, lever), partial(self.outcome_at, lever))
        if not self.reaches(lever):
            return
        if isinstance(now, bool) or rule.choices:
            others = enumerate(self.neighbours(lever, side) or (), 1)
            yield from (Stop(distance, value, self.outcome_at(lever, value)) for distance, value in others)
        elif step := self._step(lever):
            yield from values.by_steps(step)
        elif lever.scaled:  # never to zero: to remove a figure altogether is no advice
            stops = values.smoothly(None if side > 0 else ZERO, self.outcome)
            yield from takewhile(lambda stop: stop.threshold > 0 and self.allows(lever, stop.threshold), stops)
        else:
            low, high, above, below, _ = rule.bounds
            ends = (each for each in ((high, below) if side > 0 else (low, above)) if each is not None)
            yield from values.smoothly(next(ends, None), self.outcome)

    def _step(self, lever: Lever) -> Number | None:
        rule = self.run.plan.by_id[lever.fact].rule
        return None if lever.scaled else rule.bounds.step or (ONE if rule.unit.kind == "count" else None)

    def _value(self, key: str) -> Value:
        return self.run.value(self.run.plan.by_id[key])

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
            self._replays[facts] = Replay(self.run if given else self._stating(lever.fact), facts)
        return self._replays[facts]

    def _stating(self, key: str) -> Run:
        shared = self._all_stated
        return shared if shared and key in shared.case.entries else stating(self.run, [key])

    @cached_property
    def _all_stated(self) -> Run | None:
        """One run that states every ratio and default, if that changes nothing. It saves a new plan for each."""
        keys = [*filter(self._is_scored, self._measures), *(lever.fact for lever in self.judgements)]
        slots = {slot for key in keys if (slot := self.run.plan.by_id[key]) in self.reaching and not slot.entry}
        behind = self.run.plan.before(each for slot in slots for step in slot.steps for each in step.awaits)
        run = stating(self.run, [slot.id for slot in slots if not behind & slots])
        today = tuple(map(run.value, run.plan.prepared(goals))) == (self.outcome, self.score)
        return run if today and is_acceptable(run) else None

    @cached_property
    def _measures(self) -> list[str]:
        return measures_of(self.run, self.view) if self.scale.symbols else []

    @cached_property
    def _stated(self) -> list[Lever]:
        return list(stated_levers(self.run, self.view, self.reaching)) if self.scale.symbols else []

    def _is_scored(self, key: str) -> bool:
        """Not if it is undefined; nor if it is negative and scored by an exception: it cannot rise through zero."""
        firings, value = self.view.firings, self.view.value(key)
        lines = (line for card in self.view.top["scorecards"] for line in card["lines"] if line["measure"] == key)
        scoring = (firings[each] for line in lines for each in (line["category"], line["score"]) if each in firings)
        return is_number(value) and not (key in firings and value < 0 and any(each["exception"] for each in scoring))
