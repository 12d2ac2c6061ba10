"""Move one fact at a time, all else equal, and find each exact point at which the outcome changes."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from heapq import merge
from itertools import count, takewhile, tee
from typing import Literal, NamedTuple

from whynotch.audit.headroom.curve import Curve
from whynotch.audit.headroom.replay import Replay, Verdict, stating
from whynotch.audit.headroom.roots import first_root
from whynotch.cases.entries import COMMITTEE
from whynotch.cases.values import fits
from whynotch.chaining.plan import Slot
from whynotch.chaining.run import Run, goals
from whynotch.exact import ONE, Number, Value, is_number
from whynotch.record.view import View

Kind = Literal["ratio", "judgement", "input"]
Direction = Literal["upgrade", "downgrade"]
_MOST_PIECES = 2_000  # on one side; only a rulebook that rounds a figure with no bounds gets near it
_MOST_STEPS = 50  # tried on one side of a count with no bounds


class Lever(NamedTuple):
    fact: str
    kind: Kind
    position: int = 0  # from 1, for one number of a series


class Trigger(NamedTuple):
    """`outcome` holds just past `threshold` on that `side`, and at the threshold itself if `inclusive`."""

    fact: str
    kind: Kind
    direction: Direction
    threshold: Value
    outcome: str
    side: Literal["above", "below", ""] = ""
    inclusive: bool = True
    exact: bool = True  # false if the threshold is irrational, and given to 18 digits
    position: int = 0


class _Stop(NamedTuple):
    distance: Number
    threshold: Value
    outcome: str | None
    side: Literal["above", "below", ""] = ""
    inclusive: bool = True
    exact: bool = True


class Explorer:
    def __init__(self, run: Run, view: View) -> None:
        self.run, self.view = run, view
        outcome, score = run.plan.prepared(goals)
        self.outcome: str = run.value(outcome)
        self.score: Number | None = run.value(score)
        self.reaching: set[Slot] = run.plan.before([outcome]) if outcome else set()
        scale = outcome.frame.book.tables.get(outcome.rule.scale) if outcome else None
        self.symbols: tuple[str, ...] = getattr(scale, "symbols", outcome.rule.choices if outcome else ())
        self._replays: dict[tuple[str, ...], Replay] = {}
        self._changes: dict[Lever, Iterator[Trigger]] = {}

    def rank(self, outcome: str) -> int:
        """1 is the best."""
        return self.symbols.index(outcome) + 1

    @cached_property
    def _measures(self) -> list[str]:
        """The ratios of the case's own scorecard. A held case's move only through its inputs."""
        lines = [line for card in self.view.top["scorecards"] for line in card["lines"]]
        numeric = [key for line in lines if (key := line["measure"]) and self.view.facts[key]["unit"] != "symbol"]
        return [key for key in dict.fromkeys(numeric) if not self.run.plan.by_id[key].rule.sealed]

    @cached_property
    def set_aside(self) -> list[str]:
        """Ratios that are not what is scored: they are undefined, or an exception looks behind them."""
        same = (self.outcome, self.score)
        return [
            key
            for key in self._measures
            if (value := self.view.value(key)) is None
            or self._is_meaningless(key)
            or self.verdict(Lever(key, "ratio"), value) != same
        ]

    def _is_meaningless(self, key: str) -> bool:
        """Worked out as negative, and scored by an exception. It would not recover by rising through zero."""
        firings, value = self.view.firings, self.view.value(key)
        lines = (line for card in self.view.top["scorecards"] for line in card["lines"] if line["measure"] == key)
        scoring = (firings[each] for line in lines for each in (line["category"], line["score"]) if each in firings)
        return key in firings and is_number(value) and value < 0 and any(each["exception"] for each in scoring)

    @cached_property
    def levers(self) -> list[Lever]:
        if not self.symbols:
            return []
        found = {key: [Lever(key, "ratio")] for key in self._measures if key not in self.set_aside}
        for key, fact in self.view.facts.items():
            slot, value = self.run.plan.by_id[key], self.view.value(key)
            rule, stated = slot.rule, fact["origin"] in ("given", "supplied", "override")
            if key in self._measures or key.partition("@")[0].endswith("/supplied") or rule.name.startswith(COMMITTEE):
                continue
            if (stated or fact["origin"] == "default") and (rule.judgement or rule.scale) and slot in self.reaching:
                found[key] = [Lever(key, "judgement")] if isinstance(value, str | bool) or is_number(value) else []
            elif stated and fact["unit"] != "year" and (slot in self.reaching or not fact["part"]):
                positions = range(1, len(value) + 1) if isinstance(value, tuple) else [0] * is_number(value)
                found[key] = [Lever(key, "input", position) for position in positions]
        kinds = ("ratio", "judgement", "input")
        return sorted((lever for each in found.values() for lever in each), key=lambda lever: kinds.index(lever.kind))

    def current(self, lever: Lever) -> Value:
        value = self.run.value(self.run.plan.by_id[lever.fact])
        return value[lever.position - 1] if lever.position else value

    def outcome_with(self, changes: Mapping[str, Value]) -> Verdict | None:
        """The outcome and the score with these facts changed; None if that case would be refused."""
        facts = tuple(changes)
        if facts not in self._replays:
            self._replays[facts] = Replay(stating(self.run, facts), facts)
        return self._replays[facts](*changes.values())

    def verdict(self, lever: Lever, value: Value) -> Verdict | None:
        slot = self.run.plan.by_id[lever.fact]
        if slot not in self.reaching:
            return self.outcome, self.score
        if lever.position:
            series = self.run.value(slot)
            value = (*series[: lever.position - 1], value, *series[lever.position :])
        return self.outcome_with({lever.fact: value})

    def changes(self, lever: Lever) -> Iterator[Trigger]:
        """Each stretch on which the outcome is not today's, nearest first. What has been found is not sought again."""
        self._changes[lever], found = tee(self._changes.get(lever) or self._search(lever))
        return found

    def _search(self, lever: Lever) -> Iterator[Trigger]:
        if self.run.plan.by_id[lever.fact] not in self.reaching:
            return
        for stop in merge(self._walk(lever, 1), self._walk(lever, -1), key=lambda stop: stop.distance):
            _, threshold, outcome, side, inclusive, exact = stop
            if outcome is not None and outcome != self.outcome:
                way: Direction = "upgrade" if self.rank(outcome) < self.rank(self.outcome) else "downgrade"
                yield Trigger(lever.fact, lever.kind, way, threshold, outcome, side, inclusive, exact, lever.position)

    def first_reaching(self, lever: Lever, target: str) -> Trigger | None:
        """The nearest value that gives the target, or something further still in its direction."""
        way, now = self.rank(target) - self.rank(self.outcome), self.current(lever)
        through_zero = None
        for trigger in self.changes(lever):
            if (self.rank(trigger.outcome) - self.rank(target)) * way >= 0:
                # A ratio such as debt over earnings turns negative through infinity, not zero: look further first.
                if not (lever.kind == "ratio" and trigger.side == "below" and trigger.threshold <= 0 <= now):
                    return trigger
                through_zero = through_zero or trigger
        return through_zero

    def neighbours(self, lever: Lever, side: int) -> list[Value] | None:
        """The other values of a judgement or a count on one side, nearest first; None if the fact is continuous."""
        rule, now = self.run.plan.by_id[lever.fact].rule, self.current(lever)
        if isinstance(now, bool):
            return [not now] if side > 0 else []
        if rule.choices:
            return list(rule.choices[rule.choices.index(now) :: side][1:])
        if step := rule.bounds.step or (ONE if rule.unit.kind == "count" else None):
            values = (now + side * step * at for at in range(1, _MOST_STEPS + 1))
            return list(takewhile(lambda value: fits(rule, value), values))
        return None

    def _walk(self, lever: Lever, side: int) -> Iterator[_Stop]:
        def outcome_at(value: Value) -> str | None:
            return (self.verdict(lever, value) or (None,))[0]

        if (values := self.neighbours(lever, side)) is None:
            return self._sweep(lever, side, outcome_at)
        return (_Stop(distance, value, outcome_at(value)) for distance, value in zip(count(1), values))

    def _sweep(self, lever: Lever, side: int, outcome_at: Callable[[Value], str | None]) -> Iterator[_Stop]:
        rule, start = self.run.plan.by_id[lever.fact].rule, self.current(lever)
        low, high, above, below, _ = rule.bounds
        end = next((each for each in ((high, below) if side > 0 else (low, above)) if each is not None), None)
        word: Literal["above", "below"] = "above" if side > 0 else "below"
        point, exact, at_point = start, True, self.outcome
        for _ in range(_MOST_PIECES):
            if point == end:
                yield _Stop(abs(point - start), point, at_point)
                return
            curve = Curve.beyond(point, side)
            past = outcome_at(curve)
            if exact and at_point != past:
                yield _Stop(abs(point - start), point, at_point)
            yield _Stop(abs(point - start), point, past, word, exact and at_point == past, exact)
            roots = [root for root in map(first_root, curve.watched) if root]
            roots += [] if end is None else [(abs(end - point), True)]
            if not roots:
                return
            distance, exact = min(roots)
            point += side * distance
            # The outcome at a breakpoint itself may be that of neither side: zero debt, say.
            at_point = outcome_at(point) if fits(rule, point) else None  # type: ignore[assignment]
