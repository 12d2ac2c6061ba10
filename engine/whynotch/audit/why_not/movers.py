"""What can be moved together toward another outcome, each with the values that help."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from whynotch.audit.headroom.choice import Levers
from whynotch.audit.headroom.explorer import Direction
from whynotch.audit.headroom.levers import Lever, has_long_list, holding_knock_outs
from whynotch.audit.headroom.rounding import just_past
from whynotch.chaining.plan import Slot
from whynotch.exact import ZERO, Number, Value, is_number
from whynotch.language.tables import Line
from whynotch.record.schema import Line as ScoreLine


class Option(NamedTuple):
    value: Value
    band: str = ""  # the range of a category, as its grid gives it; for an interpolated score, the category
    at: Number | None = None  # for an interpolated score, the measure that gives it


class Mover(NamedTuple):
    slot: Slot
    options: list[Option]  # nearest first
    is_category: bool = True
    line: ScoreLine | None = None


class Movers:
    """Only the case's own: a scorecard of a held company, or a second run of one, is not the holder's to set."""

    def __init__(self, levers: Levers, direction: Direction) -> None:
        self.levers, self.explorer = levers, levers.explorer
        self.view, self.by_id = levers.view, levers.explorer.run.plan.by_id
        self.side = 1 if direction == "downgrade" else -1  # along a scale, which lists the best first
        self.complete = not has_long_list(self.explorer.run)  # and until a value is refused

    def all(self) -> list[Mover]:
        found = (*self._ratios(), *map(self._judgement, self.levers.judgements), *self._releases())
        return list({mover.slot: mover for mover in found}.values())

    def _judgement(self, lever: Lever) -> Mover:
        slot = self.by_id[lever.fact]
        if slot.rule.scale:
            values = self._accepted(lever, self.side)
        else:  # a number of notches, or choices in no known order
            sides = ([each for each in self._accepted(lever, side) if self._helps(lever, each)] for side in (1, -1))
            values = next(filter(None, sides), [])
        return Mover(slot, list(map(Option, values)), bool(slot.rule.scale))

    def _accepted(self, lever: Lever, side: int) -> list[Value]:
        dial = self.explorer.dial(lever)
        values = dial.neighbours(side) or []
        accepted = list(filter(dial.verdict, values))
        self.complete &= accepted == values
        return accepted

    def _helps(self, lever: Lever, value: Value) -> bool:
        explorer = self.explorer
        outcome, score = explorer.dial(lever).verdict(value) or explorer.today
        gain = explorer.scale.gap(outcome, explorer.outcome) or explorer.scale.gain(
            score or ZERO, explorer.score or ZERO
        )
        return bool(gain * self.side < 0)

    def _releases(self) -> Iterator[Mover]:
        """Inputs that would lift a knock-out which holds, for no category counts until then."""
        explorer, plan = self.explorer, self.explorer.run.plan
        holding = holding_knock_outs(explorer.run)
        tested = plan.before(test for step in holding for test, _ in step.guards)
        for lever in (each for each in self.levers.lasting_inputs if self.by_id[each.fact] in tested):
            for found in explorer.nearest(lever):
                past = just_past(found.threshold, found.sign)
                values = [found.threshold] if found.inclusive else past
                lifting = (each for each in values if explorer.dial(lever).outcome_at(each) == found.outcome)
                if self._helps(lever, value := next(lifting, found.threshold)):
                    yield Mover(self.by_id[lever.fact], [Option(value)], is_category=False)

    def _ratios(self) -> Iterator[Mover]:
        view, reaching = self.view, self.explorer.reaching
        for line in (line for card in view.top["scorecards"] for line in card["lines"]):
            measure, score = line["measure"], self.by_id[line["score"]]
            if measure and view.fact(measure)["unit"] == "symbol":
                continue
            category = self.by_id[line["category"]] if line["category"] else None
            interpolated = [step.formula.args for step in score.steps if step.formula.is_call("interpolate")]
            if interpolated and score in reaching:
                yield Mover(score, self._along(score, interpolated[0][1].value), line=line)
            elif category and category in reaching and category.rule.choices:
                choices, placed = category.rule.choices, view.grid(category.id)
                bands = placed[1].data["bands"] if placed else {}
                values = choices[choices.index(view.value(category.id)) :: self.side][1:]
                yield Mover(category, [Option(each, str(bands.get(each, ""))) for each in values], line=line)

    def _along(self, slot: Slot, table: str) -> list[Option]:
        """To the middle of each category, and last to the end of the scale."""
        line, now, scale = self.explorer.run.plan.tables[table], self.view.value(slot.id), self.explorer.scale
        assert isinstance(line, Line)
        places = (*((low + high) / 2 for low, high in pairwise(line.knots)), line.knots[0], line.knots[-1])
        options = [Option(line.score(at), str(line.names[line.position(at)]), at) for at in places]
        helping = [each for each in options if is_number(now) and scale.gain(each.value, now) * self.side < 0]
        return sorted(helping, key=lambda each: abs(each.value - now))
