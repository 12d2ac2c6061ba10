"""How close the next notch is: in points, for each fact on its own, and which assumptions matter most."""

from collections.abc import Sequence
from typing import NamedTuple

from whynotch.audit.headroom.explorer import Explorer, Kind, Lever, Trigger
from whynotch.cases.values import fits
from whynotch.chaining.run import Run
from whynotch.exact import ONE, ZERO, Number, Q, Value, is_number, round_half_up
from whynotch.language.display import show
from whynotch.language.tables import Grid
from whynotch.record.view import View

SHOCK = Q(1, 5)  # how far a figure is moved to weigh it against a judgement moved by one category
_ASSUMPTIONS = 5


class Gap(NamedTuple):
    outcome: str
    points: Number


class Assumption(NamedTuple):
    """With the fact at `example`, the outcome is `notches` lower and the score `points` higher."""

    fact: str
    example: Value
    outcome: str
    notches: int
    points: Number | None
    position: int = 0


class Headroom(NamedTuple):
    triggers: list[Trigger]
    unmoved: list[tuple[str, Kind, str]]  # no value of the fact moves the outcome in this direction
    assumptions: list[Assumption]
    up: Gap | None
    down: Gap | None
    set_aside: list[str]  # ratios that an exception scores, or that are undefined: see their inputs
    bound: Sequence[str] = ()  # judgements with a value that the rest of the case would not allow


def find_headroom(run: Run, view: View) -> Headroom:
    explorer = Explorer(run, view)
    nearest = {lever: _nearest(explorer, lever) for lever in explorer.levers}
    triggers = [trigger for found in nearest.values() for trigger in found]
    moved = {(trigger.fact, trigger.direction) for trigger in triggers}
    ways = [(lever.fact, lever.kind, direction) for lever in nearest for direction in ("upgrade", "downgrade")]
    unmoved = [way for way in dict.fromkeys(ways) if (way[0], way[2]) not in moved]
    set_aside = explorer.set_aside if view.top["outcome"] else []
    bound = [lever.fact for lever in nearest if lever.kind == "judgement" and _is_bound(explorer, lever)]
    return Headroom(triggers, unmoved, _assumptions(explorer, nearest), *_gaps(view), set_aside, bound)


def _is_bound(explorer: Explorer, lever: Lever) -> bool:
    others = (value for side in (1, -1) for value in explorer.neighbours(lever, side) or [])
    return any(explorer.verdict(lever, value) is None for value in others)


def _nearest(explorer: Explorer, lever: Lever) -> list[Trigger]:
    at = explorer.rank(explorer.outcome) - 1
    beside = (*explorer.symbols[max(at - 1, 0) : at], *explorer.symbols[at + 1 : at + 2])
    return [trigger for target in beside if (trigger := explorer.first_reaching(lever, target))]


def outcome_grid(view: View) -> Grid | None:
    """The table that turns the score into the outcome, if that is how the outcome is reached."""
    placed = view.grid(view.top["outcome"] or "")
    return placed[1] if placed and placed[0] == view.top["score"] else None


def _gaps(view: View) -> tuple[Gap | None, Gap | None]:
    if (grid := outcome_grid(view)) is None:
        return None, None
    score = view.value(view.top["score"] or "")
    at = grid.position(score)
    up = Gap(grid.names[at - 1], score - grid.edges[at - 1]) if at else None
    return up, Gap(grid.names[at + 1], grid.edges[at] - score) if at < len(grid.edges) else None


def _assumptions(explorer: Explorer, nearest: dict[Lever, list[Trigger]]) -> list[Assumption]:
    """Ranked by the notches, then the points, that one category or one `SHOCK` either way would move.

    Those that such a move leaves alone follow, nearest trigger first. A fact counts once, in its weightiest year.
    """
    ranked: list[tuple[tuple[Number, ...], Assumption]] = []
    for lever, triggers in nearest.items():
        now = explorer.current(lever)
        trials = [(ZERO, value) for side in (1, -1) for value in _shocked(explorer, lever, side)]
        for trigger in triggers:
            if trigger.side:
                distance = abs(trigger.threshold - now) / (abs(now) or ONE)
                trials.append((ONE + distance, _just_past(explorer, lever, trigger)))
            else:
                trials.append((Q(2), trigger.threshold))
        for stretch, value in trials:
            if verdict := explorer.verdict(lever, value):
                notches = explorer.rank(verdict[0]) - explorer.rank(explorer.outcome)
                points = None if explorer.score is None else verdict[1] - explorer.score
                if notches or points:
                    order = (stretch, -abs(notches), -abs(points or 0), -notches, -(points or 0))
                    ranked.append((order, Assumption(lever.fact, value, verdict[0], notches, points, lever.position)))
    chosen: dict[str, Assumption] = {}
    for _, assumption in sorted(ranked, key=lambda each: each[0]):
        chosen.setdefault(assumption.fact.partition("@")[0], assumption)
    found = list(chosen.values())
    return [each for each in found if not _restates(explorer.view, each, found)][:_ASSUMPTIONS]


def _restates(view: View, measure: Assumption, others: list[Assumption]) -> bool:
    """A measure that is one amount in other units, where that amount is ranked too and does the same."""
    amounts = [key for key in view.needs(measure.fact) if view.fact(key)["unit"] == "money"]
    if len(amounts) != 1 or " / " in view.firings[measure.fact]["formula"]:
        return False
    return any(
        (each.fact, each.notches, each.points) == (amounts[0], measure.notches, measure.points) for each in others
    )


def _shocked(explorer: Explorer, lever: Lever, side: int) -> list[Value]:
    if (neighbours := explorer.neighbours(lever, side)) is not None:
        return neighbours[:1]
    value = _rounded(explorer.current(lever) * (1 + side * SHOCK), 3)
    return [value] if fits(explorer.run.plan.by_id[lever.fact].rule, value) else []


def _just_past(explorer: Explorer, lever: Lever, trigger: Trigger) -> Number:
    """A round figure that gives the trigger's outcome."""
    side, rule = (1 if trigger.side == "above" else -1), explorer.run.plan.by_id[lever.fact].rule
    for digits in range(3, 20):
        value = _rounded(trigger.threshold, digits)
        value += 0 if (value - trigger.threshold) * side > 0 else side * _grain(trigger.threshold, digits)
        if fits(rule, value) and (explorer.verdict(lever, value) or (None,))[0] == trigger.outcome:
            return value
    return trigger.threshold


def _grain(value: Number, digits: int) -> Number:
    power = len(str(abs(value.numerator))) - len(str(value.denominator))
    return Q(10) ** (power + (abs(value) >= Q(10) ** power) - digits)


def _rounded(value: Number, digits: int) -> Number:
    """To that many significant digits."""
    return round_half_up(value / _grain(value, digits)) * _grain(value, digits)


def subject_of(view: View, moved: Trigger | Assumption) -> str:
    return view.label(moved.fact) + (f", value {moved.position}" if moved.position else "")


def current_text(view: View, moved: Trigger | Assumption) -> str:
    """Today's value, with enough decimals to tell it from the other."""
    value, other = view.value(moved.fact), moved.threshold if isinstance(moved, Trigger) else moved.example
    value = value[moved.position - 1] if moved.position else value
    return show(value, view.unit(moved.fact), [*view.edges(moved.fact), *filter(is_number, [other])])


def threshold_text(view: View, trigger: Trigger) -> str:
    """Such as `below 13%` or `2,784.1 or more`. A rounded threshold is marked as one."""
    unit, now = view.unit(trigger.fact), view.value(trigger.fact)
    now = now[trigger.position - 1] if trigger.position else now
    figure = show(trigger.threshold, unit, [now] if is_number(now) else [])
    if is_number(trigger.threshold) and figure != show(trigger.threshold, unit, [trigger.threshold]):
        figure = f"about {figure}"
    if not trigger.side:
        return figure
    return (
        f"{figure} or {'more' if trigger.side == 'above' else 'less'}"
        if trigger.inclusive
        else f"{trigger.side} {figure}"
    )


def trigger_in_words(view: View, trigger: Trigger) -> str:
    where = ("at " if trigger.inclusive else "") + threshold_text(view, trigger)
    return f"{subject_of(view, trigger)} {where} (now {current_text(view, trigger)}) would give {trigger.outcome}."


def assumption_in_words(view: View, assumption: Assumption) -> str:
    example, points = show(assumption.example, view.unit(assumption.fact)), assumption.points
    opening = f"{subject_of(view, assumption)} at {example} instead of {current_text(view, assumption)}"
    result = (
        f"would give {assumption.outcome}" if assumption.notches else f"would leave the outcome at {assumption.outcome}"
    )
    if not points:
        return f"{opening} {result}."
    size = show(abs(points), view.unit(view.top["score"] or ""))
    return f"{opening} {result}, with a score {size} {'weaker' if points > 0 else 'stronger'}."
