"""Walk a number away from where it stands, and stop wherever the outcome could change."""

from collections.abc import Iterator
from itertools import takewhile
from typing import Literal, NamedTuple

from whynotch.audit.headroom.curve import Curve
from whynotch.audit.headroom.dial import NEIGHBOURS, Dial
from whynotch.audit.headroom.replay import Trial
from whynotch.audit.headroom.watch import Watch
from whynotch.exact import ZERO, Number, Value

Side = Literal["above", "below", ""]
_MOST_PIECES = 2_000  # on one side; only a rulebook that rounds a figure with no bounds gets near it


class Stop(NamedTuple):
    """`outcome` holds just past `threshold` on that `side`, and at the threshold itself if `inclusive`."""

    distance: Number
    threshold: Value
    outcome: str | None  # None if such a case would be refused
    side: Side = ""
    inclusive: bool = True
    exact: bool = True  # false if the threshold is irrational, and given to 18 digits


def walk(dial: Dial, side: int) -> Iterator[Stop]:
    """From today's value, as far as the lever goes on that side."""
    if not dial.reaches:
        return
    others = dial.neighbours(side)
    if others is not None and (dial.rule.choices or len(others) < NEIGHBOURS):
        for at, value in enumerate(others, 1):
            yield Stop(at, value, dial.outcome_at(value))
    elif dial.step:
        yield from _by_steps(dial, side, dial.step)
    elif dial.lever.scaled:  # never to zero: to remove a figure altogether is no advice
        stops = smoothly(dial, dial.now, side, None if side > 0 else ZERO)
        yield from takewhile(lambda stop: stop.threshold > 0 and dial.allows(stop.threshold), stops)
    else:
        low, high, above, below, _ = dial.rule.bounds
        end, open_end = (high, below) if side > 0 else (low, above)
        yield from smoothly(dial, dial.now, side, open_end if end is None else end)


def smoothly(dial: Dial, start: Number, side: int, end: Number | None) -> Iterator[Stop]:
    """At each stop, only the steps whose comparisons have turned are worked out again."""
    word: Side = "above" if side > 0 else "below"
    today = dial.today.outcome
    if start == end:
        yield Stop(ZERO, end, today)
        return
    trial, watch = _beyond(dial, start, side)
    past, limit = trial.outcome(), None if end is None else abs(end - start)
    if today != past:
        yield Stop(ZERO, start, today)
    yield Stop(ZERO, start, past, word, today == past)
    for _ in range(_MOST_PIECES):
        if (turn := watch.next_turn(limit)) is None:
            return
        distance, exact = turn
        point, before = start + distance if side > 0 else start - distance, past
        allowed = dial.allows(point)
        if distance == limit:
            yield Stop(distance, point, dial.outcome_at(point) if allowed else None)
            return
        turned, as_before = watch.move_to(distance)
        trial.rework(turned)
        past = trial.outcome()
        at_point = None
        if allowed:  # the outcome at a breakpoint itself may be that of neither side: zero debt, say
            at_point = before if as_before else dial.outcome_at(point) if watch.tied else past
        if exact and at_point != past:
            yield Stop(distance, point, at_point)
        yield Stop(distance, point, past, word, exact and at_point == past, exact)


def _by_steps(dial: Dial, side: int, step: Number) -> Iterator[Stop]:
    """Steps on which the rules would take the same path are passed over, however many they are."""
    point = dial.now
    for _ in range(_MOST_PIECES):
        point += side * step
        if not dial.allows(point):
            return
        yield Stop(abs(point - dial.now), point, outcome := dial.outcome_at(point))
        trial, watch = _beyond(dial, point, side)
        if trial.outcome() == outcome:
            if (turn := watch.next_turn(None)) is None:
                return
            steps_to_turn = -(-turn[0] // step)
            point += side * step * (steps_to_turn - 1)


def _beyond(dial: Dial, point: Number, side: int) -> tuple[Trial, Watch]:
    curve = Curve.beyond(point, side)
    return dial.trial(curve), curve.watch
