"""Fill a rule's sentence: first with the ids of the facts it names, then with their values."""

from collections.abc import Callable

from whynotch.chaining.plan import Slot, Step
from whynotch.language.display import Unit, money_unit
from whynotch.rulebook.binding import PLACEHOLDER
from whynotch.rulebook.model import Role

# Each test of a case's layout, as it is said when it holds and when it does not.
_LAYOUT_TESTS = {
    "given": ("the case gives {}", "the case does not give {}"),
    "overridden": ("the case overrides {}", "the case does not override {}"),
    "known": ("{} is available", "{} is not available"),
    "computed": ("{} is worked out from its inputs", "{} is not worked out from its inputs"),
}


def layout_test(role: Role | None, subject: str, holds: bool = True) -> str:
    """As a clause. A test with no subject asks about the year before."""
    said, denied = _LAYOUT_TESTS.get(role or "", _LAYOUT_TESTS["given"])
    return (said if holds else denied).format(f"“{subject}”" if subject else "the year before")


def layout_label(role: Role, subject: str) -> str:
    if role in ("size", "years_averaged"):
        return f"{subject}: number of items" if subject else "Number of years averaged"
    clause = layout_test(role, subject)
    return clause[0].upper() + clause[1:]


def unit_of(slot: Slot) -> Unit:
    shape = slot.frame.shape
    return money_unit(shape.currency, shape.units) if slot.rule.unit.kind == "money" else slot.rule.unit


def named_in(step: Step) -> list[str]:
    """The rules that its sentence names. The engine's own sentences name facts by id already."""
    return [] if step.branch.mechanism == "agreement" else PLACEHOLDER.findall(step.branch.basis.say)


def sentence_of(step: Step) -> str:
    """With `{debt@2024}` for the rule's `{debt}`."""
    slot, sentence = step.slot, step.branch.basis.say
    if not named_in(step):
        return sentence

    def fact(name: str) -> str:
        """Its own fact is the one that it made, even where an override has taken that one's place."""
        return slot.id if name == slot.rule.name else slot.frame.locate(slot.frame.book.rules[name], slot.spot)[0]

    return fill(sentence, lambda name: f"{{{fact(name)}}}")


def fill(sentence: str, text_for: Callable[[str], str]) -> str:
    return PLACEHOLDER.sub(lambda match: text_for(match[1]), sentence)
