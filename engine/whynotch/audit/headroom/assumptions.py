"""Which assumptions matter most: what a move of one category, or of a fifth, does to the outcome and the score."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.audit.headroom.choice import Levers
from whynotch.audit.headroom.dial import Dial
from whynotch.audit.headroom.explorer import Explorer
from whynotch.audit.headroom.levers import Lever
from whynotch.audit.headroom.rounding import just_past, significant
from whynotch.exact import ONE, ZERO, Number, Q, Value

SHOCK = Q(1, 5)  # how far a figure is moved to weigh it against a judgement moved by one category
Trials = Iterator[tuple[Number, Value]]  # values to try, each with how far beyond that move it lies


class Assumption(NamedTuple):
    """With the lever at `example`, the outcome is `notches` lower and the score `points` higher."""

    lever: Lever
    example: Value
    outcome: str
    notches: int
    points: Number | None


def ranked_assumptions(levers: Levers) -> list[Assumption]:
    """By the notches, then the points, that such a move makes. Those that it leaves alone follow, nearest first."""
    explorer, ranked = levers.explorer, []
    for lever in (*levers.sustained, *levers.stated_ratios, *levers.judgements, *levers.lasting_inputs):
        tried = list(_tried(explorer, lever, _shocks(explorer.dial(lever))))
        if tried := tried or list(_tried(explorer, lever, _triggers(explorer, lever))):
            ranked.append(min(tried, key=lambda each: each[0]))
    return [assumption for _, assumption in sorted(ranked, key=lambda each: each[0])]


def _tried(explorer: Explorer, lever: Lever, trials: Trials) -> Iterator[tuple[tuple[Number, ...], Assumption]]:
    for stretch, value in trials:
        if verdict := explorer.dial(lever).verdict(value):
            notches = explorer.scale.gap(explorer.outcome, verdict.outcome)
            points = None if explorer.score is None else verdict.score - explorer.score
            if notches or points:
                gain = explorer.scale.gain(points or ZERO, ZERO)
                order = (stretch, -abs(notches), -abs(gain), -notches, gain)
                yield order, Assumption(lever, value, verdict.outcome, notches, points)


def _shocks(dial: Dial) -> Trials:
    for side in (1, -1):
        if (neighbours := dial.neighbours(side)) is not None:
            if neighbours:
                yield ZERO, neighbours[0]
        elif dial.allows(value := significant(dial.now * (1 + side * SHOCK), 3)):
            yield ZERO, value


def _triggers(explorer: Explorer, lever: Lever) -> Trials:
    dial = explorer.dial(lever)
    for trigger in explorer.offered(lever):
        if not trigger.side:
            yield Q(2), trigger.threshold
            continue
        figures = just_past(trigger.threshold, trigger.sign)
        allowed = (each for each in figures if dial.allows(each) and (each > 0 or not lever.scaled))
        good = (each for each in allowed if dial.outcome_at(each) == trigger.outcome)
        yield ONE + abs(trigger.threshold - dial.now) / (abs(dial.now) or ONE), next(good, trigger.threshold)
