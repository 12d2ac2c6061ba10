"""Find what one money input, scaled in every year, does to the outcome and to each line of the scorecard."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from whynotch.audit.headroom.curve import Curve
from whynotch.audit.headroom.dial import Dial
from whynotch.audit.headroom.explorer import Direction, Explorer, Trigger
from whynotch.audit.headroom.levers import Lever, reaching
from whynotch.audit.headroom.restate import without_overrides
from whynotch.audit.headroom.rounding import factors_from
from whynotch.audit.headroom.sustained import Reason, Shift, Sustained, Unmoved
from whynotch.audit.headroom.sweep import Side, smoothly
from whynotch.cases.model import ABSENT
from whynotch.chaining.plan import Plan
from whynotch.exact import ONE, ZERO, Number, Value, is_number
from whynotch.language.nodes import Node
from whynotch.language.tables import Grid
from whynotch.record.common import by_outline
from whynotch.record.schema import Line
from whynotch.record.view import View


class _Line(NamedTuple):
    score: int  # its slot
    measure: str
    category: str | None
    grid: Grid | None  # that scores the measure when no exception does


class Scaling:
    """One sustained lever, and the scorecard lines that it can move."""

    def __init__(self, explorer: Explorer, lever: Lever) -> None:
        self.explorer, self.lever, self.view, self.by_id = explorer, lever, explorer.view, explorer.run.plan.by_id
        self.dial = explorer.dial(lever)
        self._lines, self._ratios = _lines_of(self.view, explorer.run.plan)
        self._held = _held_by(self.view, explorer.run.plan, lever.scaled)

    def trigger(self, found: Trigger) -> Sustained:
        dial, lever, factor = self.dial, self.lever, found.threshold
        at = dial.values_at(factor)
        past = at if found.inclusive else dial.values_at(Curve.beyond(factor, found.sign))
        today = self.explorer.run.memory.values
        measures = {key: value for key, slot in self._ratios if (value := _value(at, slot)) != _value(today, slot)}
        rounded, shifts = _rounded(dial, found), list(self._shifts(at, past))
        if between := [shift for shift in shifts if not shift.side and shift.value is not None]:
            printed = dial.values_at(rounded)
            shifts = [s._replace(value=self._read(printed, s.measure)) if s in between else s for s in shifts]
        return Sustained(
            fact=dial.rule.name,
            key=lever.fact,
            yearly=dial.rule.yearly,
            direction=found.direction,
            factor=factor,
            outcome=found.outcome,
            side=found.side,
            inclusive=found.inclusive,
            exact=found.exact,
            rounded=rounded,
            amounts=dial.amounts,
            measures=measures,
            shifts=sorted(shifts, key=lambda shift: not shift.side),
            held=self._held,
            freed=self._freed(found.outcome),
        )

    def unmoved(self, target: str) -> Unmoved:
        direction = self.explorer.direction(target)
        freed, shifts = self._freed(target), self._at_the_far_end(direction)
        reason: Reason = "light" if shifts else "spent"
        if freed is not None or (self._held and not self.dial.reaches):
            reason = "held"
        elif not self.dial.reaches:
            scores = [card["fact"] for card in self.view.top["scorecards"]]
            reason = "aside" if self.lever.fact in self.view.behind(scores) else "unread"
        past_zero = self._moves_it_past_zero(target)
        about, negative = (self.dial.rule.name, self.lever.fact, direction), max(self.dial.amounts) <= 0
        return Unmoved(*about, reason, shifts, self._held, freed, past_zero, negative)

    def _moves_it_past_zero(self, target: str) -> bool:
        dial = self.dial
        outcomes = [dial.outcome_at(ZERO)] if dial.allows(ZERO) else []
        if dial.allows(-ONE) and dial.reaches:
            outcomes += [stop.outcome for stop in smoothly(dial, ZERO, -1, None)]
        return any(outcome is not None and self.explorer.is_as_far(outcome, target) for outcome in outcomes)

    @cached_property
    def _without_overrides(self) -> Explorer | None:
        run = without_overrides(self.explorer.run, self._held)
        return Explorer(run, self.view) if run else None

    def _freed(self, target: str) -> Number | None:
        if not self._held or (free := self._without_overrides) is None:
            return None
        if self.explorer.is_as_far(free.outcome, target):
            return ONE
        found = free.first_reaching(self.lever, target)
        return found and _rounded(free.dial(self.lever), found)

    def _at_the_far_end(self, direction: Direction) -> list[Shift]:
        """The categories that it can move in that direction, each as far as it goes."""
        for side in (1, -1):
            if accepted := [stop for stop in self.explorer.stops(self.lever, side) if stop.side and stop.outcome]:
                end = self.dial.values_at(Curve.beyond(accepted[-1].threshold, side))
                shifts = [shift for shift in self._shifts(end, end) if self._direction(shift) == direction]
                if shifts:
                    return [shift._replace(value=None, side="") for shift in shifts]
        return []

    def _direction(self, shift: Shift) -> Direction | None:
        choices = self.by_id[shift.category].rule.choices if shift.category else ()
        if not (shift.category and shift.becomes in choices):
            return None
        steps = choices.index(shift.becomes) - choices.index(self.view.value(shift.category))
        return "downgrade" if steps > 0 else "upgrade" if steps else None

    def _shifts(self, at: list[Value], past: list[Value]) -> Iterator[Shift]:
        today = self.explorer.run.memory.values
        for score, measure, category, grid in self._lines:
            if past[score] is today[score] or _value(past, score) == _value(today, score):
                continue
            value, beyond = self._read(at, measure), self._read(past, measure)
            becomes = self._read(past, category) if category else None
            side: Side = ""
            recategorised = category is not None and becomes != self.view.value(category)
            off_grid = grid and beyond is not None and grid.names[grid.position(beyond)] != becomes
            if not is_number(value) or beyond is None or (off_grid and recategorised):  # an exception scores it
                value = None
            elif grid and recategorised and value in grid.edges:
                side = "above" if grid.names[grid.edges.index(value) + 1] == becomes else "below"
            inclusive = category is not None and self._read(at, category) == becomes
            yield Shift(measure, value, side, inclusive, category, becomes)

    def _read(self, values: list[Value], key: str) -> Value:
        return _value(values, self.by_id[key].index)


def _value(values: list[Value], index: int) -> Value:
    return None if values[index] is ABSENT else values[index]


@by_outline
def _lines_of(view: View, plan: Plan) -> tuple[list[_Line], list[tuple[str, int]]]:
    """Those of the scorecards that enter the outcome; and their ratios, each with its slot."""
    cards = (card for part in view.parts.values() if part["role"] != "held" for card in part["scorecards"])
    lines = [line for card in cards for line in card["lines"] if plan.by_id[line["score"]] in plan.prepared(reaching)]
    ratios = [key for line in lines if (key := line["measure"]) and view.fact(key)["unit"] != "symbol"]
    return [_line(plan, line) for line in lines], [(key, plan.by_id[key].index) for key in ratios]


def _line(plan: Plan, line: Line) -> _Line:
    measure, category = line["measure"] or line["score"], line["category"]
    formulas = (step.formula for step in plan.by_id[category].steps) if category else ()
    tables = (each.args[1].value for each in formulas if each.is_call("band") and each.args[0] == Node("fact", measure))
    grid = plan.tables.get(next(tables, ""))
    return _Line(plan.by_id[line["score"]].index, measure, category, grid if isinstance(grid, Grid) else None)


@by_outline
def _held_by(view: View, plan: Plan, scaled: tuple[str, ...]) -> list[str]:
    """The case's own overrides that enter the outcome, and whose rules read these facts."""
    stated = {key: fact["computed"] for key, fact in view.facts.items() if "computed" in fact and not fact["part"]}
    moved = plan.after(plan.by_id[key] for key in scaled) if stated else ()
    entering = plan.prepared(reaching)
    return [key for key, own in stated.items() if plan.by_id[own] in moved and plan.by_id[key] in entering]


def _rounded(dial: Dial, found: Trigger) -> Number:
    """Rounded away from today, so that a reader who tries the printed figure gets the printed outcome."""
    for factor in factors_from(found.threshold, found.sign) if found.side else ():
        if factor == found.threshold:
            break
        if factor > 0 and dial.allows(factor) and dial.outcome_at(factor) == found.outcome:
            return factor
    return found.threshold
