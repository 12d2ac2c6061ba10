"""`why-not` for a rule: the condition that failed, or the inputs that it lacks."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from whynotch.audit.subject import Live
from whynotch.audit.why_not.naming import Meant, rules_meant, unknown_name
from whynotch.cases.model import ABSENT
from whynotch.chaining.needs import Needs
from whynotch.chaining.plan import Slot
from whynotch.exact import Value
from whynotch.reading.words import fold
from whynotch.record.view import View
from whynotch.rulebook.model import REFUSALS, Branch

Why = Literal["applies", "speaks", "passes", "silent", "default", "stated", "unmet", "fails", "lacks", "not-given"]


class Test(NamedTuple):
    """A yes/no fact of the record that is not as it is `needed` to be."""

    fact: str
    needed: bool


class LayoutTest(NamedTuple):
    """A condition that the layout of the case settles, by what it does or does not give, so it is in no record."""

    slot: Slot
    needed: bool
    because: list[Slot]


class Standing(NamedTuple):
    """How one rule stands in a run."""

    meant: Meant
    why: Why
    value: Value = None
    tests: tuple[Test | LayoutTest, ...] = ()
    lacks: tuple[Slot, ...] = ()
    failure: str = ""  # the evaluator's own reason

    @property
    def applies(self) -> bool:
        return self.why in ("applies", "speaks")


def unfired(live: Live, target: str) -> list[Standing]:
    if not (meant := rules_meant(live.run.plan, target)):
        raise unknown_name(live.view, live.run.plan, target)
    return [_standing(live, each) for each in meant]


def _standing(live: Live, meant: Meant) -> Standing:
    slot, branch, values = meant.slot, meant.branch, live.run.memory.values
    firing, value = live.view.firings.get(slot.id), values[slot.index]
    if firing and (branch is None or f"{firing['rule']}/".startswith(f"{branch.name}/")):
        if slot.rule.kind == "value":
            return Standing(meant, "applies", value)
        refuses = slot.rule.kind in REFUSALS
        why: Why = "speaks" if (value is True) is not refuses else "passes" if refuses else "silent"
        return Standing(meant, why, tests=(Test(slot.id, value is not True),))
    if slot.entry or slot.origin == "default":
        return Standing(meant, "stated" if slot.entry else "default", value)
    branches = [branch] if branch else [each for each in slot.rule.branches if not each.exception]
    failures = [next(_failures(live, slot, each), None) for each in branches]
    if failures and all(failures):
        return Standing(meant, "unmet", tests=tuple(each for each in failures if each))
    if reason := live.run.memory.failures.get(slot.index):
        return Standing(meant, "fails", failure=reason)
    needs = Needs(values)
    waits = [each for step in slot.steps if branch and step.branch is branch for each in step.awaits] or [slot]
    roots = sorted({root for each in waits for root in needs.lacks(each)}, key=lambda root: root.index)
    return Standing(meant, "lacks" if slot.steps else "not-given", lacks=tuple(roots))


def _failures(live: Live, slot: Slot, branch: Branch) -> Iterator[Test | LayoutTest]:
    rules, values = slot.frame.book.rules, live.run.memory.values
    for name, truth in branch.guards:
        if (test := live.run.plan.find(slot.frame, rules[name], slot.spot)) is None:
            return
        if test.id in live.view.facts and (values[test.index] is True) is not truth:
            yield Test(test.id, truth)
        elif test.fixed is not ABSENT and test.fixed != truth:
            # An adjustment is started by its results too, but it is the inputs that a reader is looking for.
            asked = [each for each in test.because if each.rule.role != "given" or _asks_of_an_input(each)]
            yield LayoutTest(test, truth, asked or list(test.because))


def _asks_of_an_input(test: Slot) -> bool:
    rule = test.frame.book.rule_of(test.fact)
    return bool(rule and rule.is_input)


def recorded_tests(view: View, target: str) -> list[Test]:
    """From a record alone, whose rulebook has changed or is gone. It holds each test that was made."""
    found = []
    for key in (key for key in view.firings if view.facts[key]["kind"] in ("condition", "warn", "note")):
        fact, own = view.facts[key], view.id(key)
        if fold(target) in map(fold, (key, str(own.undated), fact["name"], own.step or own.name, fact["label"])):
            found.append(Test(key, view.value(key) is not True))
    return found
