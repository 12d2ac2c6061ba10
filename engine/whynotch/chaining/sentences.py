"""Fill a rule's sentence: first with the ids of the facts it names, then with their values."""

from collections.abc import Callable

from whynotch.chaining.plan import Slot, Step
from whynotch.language.display import Unit, money_unit
from whynotch.rulebook.binding import PLACEHOLDER


def unit_of(slot: Slot) -> Unit:
    shape = slot.frame.shape
    return money_unit(shape.currency, shape.units) if slot.rule.unit.kind == "money" else slot.rule.unit


def sentence_of(step: Step) -> str:
    """With `{debt@2024}` for the rule's `{debt}`."""
    frame = step.slot.frame
    if step.branch.mechanism in ("agreement", "replacement"):
        return step.branch.basis.say

    def located(name: str) -> str:
        rule, spot = frame.book.rules[name], step.slot.spot
        key = frame.locate(rule, spot)[0]
        return f"{{{key if key in frame.plan.by_id else frame.locate(rule, spot._replace(alone=False))[0]}}}"

    return fill(step.branch.basis.say, located)


def fill(sentence: str, text_for: Callable[[str], str]) -> str:
    return PLACEHOLDER.sub(lambda match: text_for(match[1]), sentence)
