"""What makes a run unacceptable. The matchers, the compiled code and the replay all go by this one statement."""

from collections.abc import Callable
from typing import NamedTuple

from whynotch.cases.model import ABSENT
from whynotch.chaining.needs import Needs
from whynotch.chaining.plan import Plan, Slot
from whynotch.exact import Value
from whynotch.fact_id import COMPUTED
from whynotch.rulebook.model import REFUSALS


class Ban(NamedTuple):
    """A value that a fact may not have: ABSENT if it is required, None for a goal, False for a check."""

    slot: Slot
    value: Value


class Refusal(NamedTuple):
    broken: list[Ban]
    clash: list[Slot]  # exceptions at one level that hold together


class Requirements(NamedTuple):
    bans: list[Ban]
    rivals: list[tuple[Slot, ...]]  # the tests of exceptions at one level, of which at most one may hold

    @property
    def slots(self) -> list[Slot]:
        """All that it reads."""
        return [*(ban.slot for ban in self.bans), *(test for tests in self.rivals for test in tests)]

    @property
    def required(self) -> list[Slot]:
        return [ban.slot for ban in self.bans if ban.value is ABSENT]

    def only(self, wanted: Callable[[Slot], bool]) -> "Requirements":
        """Those that read a wanted fact."""
        return Requirements(
            [ban for ban in self.bans if wanted(ban.slot)], [tests for tests in self.rivals if any(map(wanted, tests))]
        )

    def refusal(self, values: list[Value]) -> Refusal | None:
        """None if a run with these values is acceptable. A required fact is excused where its rule does not apply."""
        broken = [
            ban
            for ban in self.bans
            if values[ban.slot.index] is ban.value and (ban.value is not ABSENT or Needs(values).applies(ban.slot))
        ]
        for tests in self.rivals:
            if len(holding := [test for test in tests if values[test.index] is True]) > 1:
                return Refusal(broken, holding)
        return Refusal(broken, []) if broken else None


def requirements_of(plan: Plan) -> Requirements:
    found: Requirements = plan.prepared(_requirements)
    return found


def _requirements(plan: Plan) -> Requirements:
    bans = []
    for slot in plan.slots:
        rule, shape = slot.rule, slot.frame.shape
        if slot.origin == "dormant" or slot.frame.role == "rescored":
            continue
        current = slot.spot.year in (None, shape.year) and not slot.spot.alone
        if rule.required and current and slot.fact.variant != COMPUTED:
            bans.append(Ban(slot, ABSENT))
            if rule.name in (shape.book.manifest.outcome, shape.book.manifest.score):
                bans.append(Ban(slot, None))
        if rule.kind in REFUSALS and slot.possible and rule.name not in shape.waived:
            bans.append(Ban(slot, False))
    rivals: dict[tuple[Slot, ...], None] = {}
    for step in plan.steps:
        levels: dict[str, list[Slot]] = {}
        for test, _ in step.guards:
            if test.rule.role == "exception":
                levels.setdefault(test.rule.level, []).append(test)
        rivals |= {tuple(tests): None for tests in levels.values() if len(tests) > 1}
    return Requirements(bans, list(rivals))
