"""Find the rules that a name means. It may be a rule's, an exception's, an adjustment's or a fact's id; or a label."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.audit.rules.examples import is_called
from whynotch.chaining.plan import Plan, Slot
from whynotch.fact_id import COMPUTED, FactId
from whynotch.problems import CaseError, did_you_mean
from whynotch.reading.words import fold
from whynotch.record.view import View
from whynotch.rulebook.model import CHECKS, Branch


class Meant(NamedTuple):
    slot: Slot
    branch: Branch | None  # None for the rule as a whole
    adjustment: str = ""  # its label, if the name was an adjustment's


def rules_meant(plan: Plan, target: str) -> list[Meant]:
    """The case's own, if it has any of that name; otherwise those of the cases that it holds."""
    asked = FactId.parse(target.strip())
    found: list[Meant] = []
    for frame in (frame for frame in plan.frames if asked.part in ("", frame.prefix)):
        name = str(asked.local.undated)
        adjustments = (each for each in frame.book.adjustments.values() if each.cells)
        adjustment = next((each for each in adjustments if fold(name) in (fold(each.name), fold(each.label))), None)
        name = next(iter(adjustment.cells.values())) if adjustment else name
        for slot in (slot for slot in plan.slots if slot.frame is frame and _is_wanted(slot, asked.year)):
            found += (Meant(slot, each, adjustment.label if adjustment else "") for each in _branches(slot, name))
    return [each for each in found if not each.slot.frame.prefix] or found


def _is_wanted(slot: Slot, year: int | None) -> bool:
    current = slot.spot.year in (None, slot.frame.shape.year) and not slot.spot.alone
    in_time = slot.spot.year == year if year else current
    return in_time and slot.rule.kind in ("value", *CHECKS) and slot.fact.variant != COMPUTED


def _branches(slot: Slot, name: str) -> Iterator[Branch | None]:
    rule, own, asked = slot.rule, slot.fact.local.undated, FactId.parse(name)
    if fold(name) in (fold(rule.key), fold(rule.name), fold(rule.label), fold(str(own))):
        yield None
    elif not asked.item or asked.owner == own:
        path = f"{rule.name}/{asked.name.partition('/')[2]}" if asked.item else name
        yield from (branch for branch in rule.branches if _names(branch, path))


def _names(branch: Branch, name: str) -> bool:
    """`rule/exception`, or the exception alone."""
    step, asked = FactId.parse(branch.name).step, FactId.parse(name).step
    return (is_called(branch.name, name) and step == asked) or (bool(step) and fold(name) == fold(step))


def unknown_name(view: View, plan: Plan, target: str) -> CaseError:
    rules = [rule for frame in plan.frames for rule in frame.book.rules.values()]
    if unused := next((rule for rule in rules if any(_names(each, target) for each in rule.branches)), None):
        lack = f"The case has no {unused.of_list}" if unused.of_list else "The case does not give that year"
        return CaseError(f"{lack}, so “{unused.label}” has nothing to apply to.")
    names = [branch.name for rule in rules if rule.kind != "condition" for branch in rule.branches]
    hint = did_you_mean(target, names) or f" See the rules with: whynotch rules show {view.record['methodology']}"
    if view.top["outcome"]:
        return CaseError(f"There is no rule or outcome called {target[:80]}.{hint}")
    return CaseError(f"There is no rule called {target[:80]}, and this methodology gives no outcome.{hint}")
