"""How close the next notch is. Each part is worked out only when it is asked for."""

from functools import cached_property
from typing import NamedTuple

from whynotch.audit.headroom.assumptions import Assumption, ranked_assumptions
from whynotch.audit.headroom.choice import Levers
from whynotch.audit.headroom.explorer import Direction, Explorer, Trigger
from whynotch.audit.headroom.levers import Lever, has_long_list
from whynotch.audit.headroom.replay import Replay, Verdict
from whynotch.audit.headroom.restate import without_overrides
from whynotch.audit.headroom.scaling import Scaling
from whynotch.audit.headroom.sustained import Sustained, Unmoved
from whynotch.audit.what_if import Blocked, blocked_changes
from whynotch.chaining.run import Run, goals
from whynotch.exact import ONE, Number, Value, is_number
from whynotch.record.view import View
from whynotch.rulebook.model import HOLDINGS


class Gap(NamedTuple):
    """The score must move by `points` to `edge`, or past it unless `inclusive`, to give `outcome`."""

    outcome: str
    points: Number
    edge: Number
    inclusive: bool
    falls: bool


class Headroom:
    def __init__(self, run: Run, view: View) -> None:
        self.view, self.explorer = view, Explorer(run, view)
        self.levers = Levers(self.explorer)

    @cached_property
    def sustained(self) -> list[Sustained]:
        """For each money input, the first change upward and the first downward. The nearest come first."""
        found = [each.trigger(trigger) for each in self.scalings for trigger in self.explorer.nearest(each.lever)]
        return sorted(found, key=lambda trigger: trigger.distance)

    def nearest(self, direction: Direction) -> Sustained | None:
        return next((trigger for trigger in self.sustained if trigger.direction == direction), None)

    @cached_property
    def unmoved(self) -> list[Unmoved]:
        """Why a money input has no sustained trigger, in each direction in which the scale goes on."""
        moved = {(trigger.key, trigger.direction) for trigger in self.sustained}
        return [
            each.unmoved(target)
            for each in self.scalings
            for direction, target in self.beside.items()
            if (each.lever.fact, direction) not in moved
        ]

    @cached_property
    def scalings(self) -> list[Scaling]:
        return [Scaling(self.explorer, lever) for lever in self.levers.sustained]

    @property
    def beside(self) -> dict[Direction, str]:
        return self.explorer.beside

    def foremost(self, direction: Direction) -> Sustained | Trigger | None:
        """The one trigger to give where there is room for one: sustained, unless its figure must more than double."""
        sustained = self.nearest(direction)
        if sustained and sustained.distance <= ONE:
            return sustained
        inputs = self.levers.lasting_inputs
        money = [lever for lever in inputs if self.view.fact(lever.fact)["unit"] == "money"]
        money = [lever for lever in money if not sustained and self._is_near(self._nearest_of([lever], direction))]
        figure = None if sustained else self._nearest_of([*self.levers.stated_ratios, *money], direction)
        return figure or next(iter(self.judged(direction)), sustained) or self._nearest_of(inputs, direction)

    def _is_near(self, trigger: Trigger | None) -> bool:
        """An amount that must more than halve or double would hide a judgement that is one step away."""
        if trigger is None:
            return False
        now = self.view.value(trigger.fact)
        return not is_number(now) or abs(now) / 2 <= abs(trigger.threshold) <= abs(now) * 2

    def _nearest_of(self, levers: list[Lever], direction: Direction) -> Trigger | None:
        def share(trigger: Trigger) -> Number:
            now = self.view.value(trigger.fact)
            return abs(trigger.threshold - now) / (abs(now) or ONE) if is_number(now) else ONE

        return min((each for each in self.offered(levers) if each.direction == direction), key=share, default=None)

    def judged(self, direction: Direction) -> list[Trigger]:
        """The judgements that would move the outcome that way, those that need the fewest steps first."""
        return [each for each in self._by_judgement if each.direction == direction]

    @cached_property
    def _by_judgement(self) -> list[Trigger]:
        def steps(trigger: Trigger) -> int:
            dial = self.explorer.dial(Lever(trigger.fact, "judgement"))
            for side in (1, -1):
                if trigger.threshold in (values := dial.neighbours(side) or []):
                    return values.index(trigger.threshold)
            return 0

        return sorted(self.offered(self.levers.judgements), key=steps)

    def knocking_out(self, direction: Direction) -> list[Trigger]:
        """Where a knock-out would start or cease to hold."""
        return [each for each in self.offered(self.levers.knock_outs) if each.direction == direction]

    def offered(self, levers: list[Lever]) -> list[Trigger]:
        """As `alone`, but only what is fit to be advice."""
        return [trigger for lever in levers for trigger in self.explorer.offered(lever)]

    def alone(self, levers: list[Lever]) -> list[Trigger]:
        """Where each of these ratios, judgements or inputs moves the outcome, with all else held fixed."""
        return [trigger for lever in levers for trigger in self.explorer.nearest(lever)]

    @cached_property
    def bound(self) -> list[str]:
        """Judgements with a value that the rest of the case would not allow."""
        explorer = self.explorer
        return [
            lever.fact
            for lever in self.levers.judgements
            if any(stop.outcome is None for side in (1, -1) for stop in explorer.stops(lever, side))
        ]

    @cached_property
    def assumptions(self) -> list[Assumption]:
        return ranked_assumptions(self.levers)

    @property
    def has_long_list(self) -> bool:
        return has_long_list(self.explorer.run)

    @property
    def is_holder(self) -> bool:
        return HOLDINGS in self.explorer.run.case.sizes

    @cached_property
    def held_parts(self) -> list[str]:
        """The held companies whose own figures enter the outcome, and are nevertheless not offered as triggers."""
        prefixes = {slot.frame.prefix for slot in self.explorer.reaching if slot.entry and slot.frame.role == "held"}
        return [prefix for prefix in self.view.parts if prefix in prefixes]

    @cached_property
    def blocked(self) -> list[Blocked]:
        return blocked_changes(self.view)

    def gap(self, direction: Direction) -> Gap | None:
        """The points to the next band of the outcome's table, if the score is what gives the outcome."""
        better, worse = self.view.scale.edges(self.explorer.score)
        edge = better if direction == "upgrade" else worse
        return gap_to(self.view, edge.outcome) if edge else None

    def instead(self, fact: str, value: Value) -> Verdict | None:
        """The outcome and the score with one fact at another value; None if such a case would be refused."""
        return Replay(self.explorer.run, [fact])(value)

    def without(self, override: str) -> Verdict | None:
        """The outcome and the score without one override; None if the case would then be refused."""
        run = without_overrides(self.explorer.run, [override])
        return Verdict(*map(run.value, run.plan.prepared(goals))) if run else None


def gap_to(view: View, outcome: str) -> Gap | None:
    """None unless the outcome is read off a table by the score."""
    if (grid := view.scale.grid) is None:
        return None
    score, at = view.value(view.top["score"] or ""), grid.names.index(outcome)
    band, falls = grid.bands[at], at < grid.position(score)
    edge, inclusive = (band.high, band.has_high) if falls else (band.low, band.has_low)
    return Gap(outcome, abs(edge - score), edge, inclusive, falls)
