"""Fill a rule's sentence: first with the ids of the facts it names, then with their values."""

from collections.abc import Callable

from whynotch.chaining.plan import Slot, Step
from whynotch.language.display import Unit, money_unit
from whynotch.rulebook.binding import PLACEHOLDER


def unit_of(slot: Slot) -> Unit:
    shape = slot.frame.shape
    return money_unit(shape.currency, shape.units) if slot.rule.unit.kind == "money" else slot.rule.unit


def named_in(step: Step) -> list[str]:
    """The rules that its sentence names. The engine's own sentences name facts by id already."""
    return [] if step.branch.mechanism == "agreement" else PLACEHOLDER.findall(step.branch.basis.say)


def sentence_of(step: Step) -> str:
    """With `{debt@2024}` for the rule's `{debt}`."""
    frame, sentence = step.slot.frame, step.branch.basis.say
    if not named_in(step):
        return sentence
    return fill(sentence, lambda name: f"{{{frame.locate(frame.book.rules[name], step.slot.spot)[0]}}}")


def fill(sentence: str, text_for: Callable[[str], str]) -> str:
    return PLACEHOLDER.sub(lambda match: text_for(match[1]), sentence)
