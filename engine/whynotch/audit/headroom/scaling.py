"""Find what one money input, scaled in every year, does to the outcome and to each line of the scorecard."""

from collections.abc import Iterator
from functools import cached_property

from whynotch.audit.headroom.curve import Curve
from whynotch.audit.headroom.explorer import Direction, Explorer, Trigger
from whynotch.audit.headroom.levers import Lever
from whynotch.audit.headroom.restate import without_overrides
from whynotch.audit.headroom.rounding import factors_from
from whynotch.audit.headroom.sustained import Reason, Shift, Sustained, Unmoved
from whynotch.audit.headroom.sweep import Range, Side
from whynotch.cases.model import ABSENT
from whynotch.exact import ONE, ZERO, Number, Value, is_number
from whynotch.language.nodes import Node
from whynotch.language.tables import Grid
from whynotch.record.common import by_outline
from whynotch.record.schema import Line
from whynotch.record.view import View


class Scaling:
    """One sustained lever, and the scorecard lines that it can move."""

    def __init__(self, explorer: Explorer, lever: Lever) -> None:
        self.explorer, self.lever, self.view, self.by_id = explorer, lever, explorer.view, explorer.run.plan.by_id
        self.rule = self.by_id[lever.fact].rule

    def trigger(self, found: Trigger) -> Sustained:
        explorer, lever, factor = self.explorer, self.lever, found.threshold
        at = explorer.values_at(lever, factor)
        past = at if found.inclusive else explorer.values_at(lever, Curve.beyond(factor, _sign(found.side)))
        ratios = [key for line in self._lines if (key := line["measure"]) and self.view.fact(key)["unit"] != "symbol"]
        measures = {key: value for key in ratios if (value := self._read(at, key)) != self.view.value(key)}
        rounded, shifts = _rounded(explorer, lever, found), list(self._shifts(at, past))
        if between := [shift for shift in shifts if not shift.side and shift.value is not None]:
            printed = explorer.values_at(lever, rounded)
            shifts = [s._replace(value=self._read(printed, s.measure)) if s in between else s for s in shifts]
        return Sustained(
            fact=self.rule.name,
            key=lever.fact,
            yearly=self.rule.yearly,
            direction=found.direction,
            factor=factor,
            outcome=found.outcome,
            side=found.side,
            inclusive=found.inclusive,
            exact=found.exact,
            rounded=rounded,
            amounts=explorer.amounts(lever),
            measures=measures,
            shifts=sorted(shifts, key=lambda shift: not shift.side),
            held=self._held,
            freed=self._freed(found.outcome),
        )

    def unmoved(self, target: str) -> Unmoved:
        direction = self.explorer.direction(target)
        freed, shifts = self._freed(target), self._at_the_far_end(direction)
        reason: Reason = "light" if shifts else "spent"
        if freed is not None or (self._held and not self.explorer.reaches(self.lever)):
            reason = "held"
        elif not self.explorer.reaches(self.lever):
            scores = [card["fact"] for card in self.view.top["scorecards"]]
            reason = "aside" if self.lever.fact in self.view.behind(scores) else "unread"
        past_zero = self._moves_it_past_zero(target)
        about, negative = (self.rule.name, self.lever.fact, direction), max(self.explorer.amounts(self.lever)) <= 0
        return Unmoved(*about, reason, shifts, self._held, freed, past_zero, negative)

    def _moves_it_past_zero(self, target: str) -> bool:
        explorer, lever = self.explorer, self.lever
        outcomes = [explorer.outcome_at(lever, ZERO)] if explorer.allows(lever, ZERO) else []
        if explorer.allows(lever, -ONE) and explorer.reaches(lever):
            outcomes += [stop.outcome for stop in Range(explorer, lever, ZERO, -1).smoothly(None, explorer.outcome)]
        return any(outcome is not None and explorer.is_as_far(outcome, target) for outcome in outcomes)

    @cached_property
    def _lines(self) -> list[Line]:
        """Of the scorecards that enter the outcome."""
        cards = (card for part in self.view.parts.values() if part["role"] != "held" for card in part["scorecards"])
        return [line for card in cards for line in card["lines"] if self.by_id[line["score"]] in self.explorer.reaching]

    @cached_property
    def _held(self) -> list[str]:
        explorer, stated = self.explorer, _overrides(self.view)
        moved = explorer.run.plan.after(self.by_id[key] for key in self.lever.scaled) if stated else ()
        return [key for key, own in stated.items() if self.by_id[own] in moved and self.by_id[key] in explorer.reaching]

    @cached_property
    def _without_overrides(self) -> Explorer | None:
        run = without_overrides(self.explorer.run, self._held) if self._held else None
        return Explorer(run, self.view) if run else None

    def _freed(self, target: str) -> Number | None:
        if (free := self._without_overrides) is None:
            return None
        if self.explorer.is_as_far(free.outcome, target):
            return ONE
        found = free.first_reaching(self.lever, target)
        return found and _rounded(free, self.lever, found)

    def _at_the_far_end(self, direction: Direction) -> list[Shift]:
        """The categories that it can move in that direction, each as far as it goes."""
        for side in (1, -1):
            if accepted := [stop for stop in self.explorer.stops(self.lever, side) if stop.side and stop.outcome]:
                end = self.explorer.values_at(self.lever, Curve.beyond(accepted[-1].threshold, side))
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
        for line in self._lines:
            if self._read(past, line["score"]) == self.view.value(line["score"]):
                continue
            measure, category = line["measure"] or line["score"], line["category"]
            value, beyond = self._read(at, measure), self._read(past, measure)
            becomes = self._read(past, category) if category else None
            grid = self._grid_of(category, measure) if category else None
            side: Side = ""
            recategorised = category is not None and becomes != self.view.value(category)
            off_grid = grid and beyond is not None and grid.names[grid.position(beyond)] != becomes
            if not is_number(value) or beyond is None or (off_grid and recategorised):  # an exception scores it
                value = None
            elif grid and recategorised and value in grid.edges:
                side = "above" if grid.names[grid.edges.index(value) + 1] == becomes else "below"
            inclusive = category is not None and self._read(at, category) == becomes
            yield Shift(measure, value, side, inclusive, category, becomes)

    def _grid_of(self, category: str, measure: str) -> Grid | None:
        """The grid that scores a ratio when no exception does."""
        for step in self.by_id[category].steps:
            if step.formula.is_call("band") and step.formula.args[0] == Node("fact", measure):
                grid = self.explorer.run.plan.tables[step.formula.args[1].value]
                return grid if isinstance(grid, Grid) else None
        return None

    def _read(self, values: list[Value], key: str) -> Value:
        value = values[self.by_id[key].index]
        return None if value is ABSENT else value


@by_outline
def _overrides(view: View) -> dict[str, str]:
    """The case's own, each with the fact that its rule gave."""
    return {key: fact["computed"] for key, fact in view.facts.items() if "computed" in fact and not fact["part"]}


def _sign(side: Side) -> int:
    return 1 if side == "above" else -1


def _rounded(explorer: Explorer, lever: Lever, found: Trigger) -> Number:
    """Rounded away from today, so that a reader who tries the printed figure gets the printed outcome."""
    for factor in factors_from(found.threshold, _sign(found.side)) if found.side else ():
        if factor == found.threshold:
            break
        if factor > 0 and explorer.allows(lever, factor) and explorer.outcome_at(lever, factor) == found.outcome:
            return factor
    return found.threshold
