"""A run without its figures: all that the layout of its record may depend on. Many cases share one."""

from typing import NamedTuple

from whynotch.cases.model import ABSENT, Case
from whynotch.cases.periods import Period
from whynotch.chaining.frame import Frame, YearAndItem
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.run import Run
from whynotch.exact import Value


class Particulars(NamedTuple):
    """The words of one case that its layout shows."""

    periods: tuple[Period, ...]
    waivers: tuple[tuple[str, str], ...]
    considerations: tuple[tuple[str, str], ...]
    held: tuple[tuple[str, str], ...]  # by the id of its field, each held case's issuer

    @classmethod
    def of(cls, case: Case) -> "Particulars":
        periods = tuple(period for _, period in sorted(case.periods.items()))
        held = tuple((key, each.issuer) for key, each in case.held.items())
        return cls(periods, (*case.waivers.items(),), (*case.considerations.items(),), held)


class Sketch(NamedTuple):
    """`values` keeps truths, items' names and rescaled weights. Of any other value it keeps whether it is not zero."""

    plan: Plan
    fired: tuple[int, ...]
    values: tuple[Value, ...]
    cases: tuple[tuple[str, Particulars], ...]  # by prefix

    @classmethod
    def of(cls, run: Run) -> "Sketch":
        pairs = zip(run.memory.values, run.plan.prepared(_kept), strict=True)
        values = tuple([value if kept or value is ABSENT else bool(value) for value, kept in pairs])
        cases = tuple((prefix, Particulars.of(case)) for prefix, case in run.cases.items())
        return cls(run.plan, tuple(run.memory.fired), values, cases)

    def value(self, slot: Slot | None) -> Value:
        """None if there is no such fact."""
        return None if slot is None or self.values[slot.index] is ABSENT else self.values[slot.index]


class Titles:
    """An item's title is its name, else the issuer of the case in it, else its number."""

    def __init__(self, sketch: Sketch) -> None:
        self._sketch = sketch
        self._issuers = {prefix + key: issuer for prefix, case in sketch.cases for key, issuer in case.held}

    def __call__(self, frame: Frame, of_list: str, spot: YearAndItem) -> str:
        rules = frame.book.rules
        field = rules.get(f"{of_list}.name")
        if name := field and self._sketch.value(self._sketch.plan.find(frame, field, spot)):
            return str(name)
        for each in frame.book.held_fields(of_list):
            if issuer := self._issuers.get(str(each.id(None, spot.item, frame.case_prefix))):
                return issuer
        return f"{rules[of_list].item_label} {spot.item}"


def _kept(plan: Plan) -> list[bool]:
    books = {frame.book for frame in plan.frames}
    weights = {line.weight for book in books for lines in book.scorecards.values() for line in lines}
    rules = (slot.rule for slot in plan.slots)
    return [rule.unit.kind == "yes/no" or rule.key == "name" or rule.name in weights for rule in rules]
