"""An outcome that turns on digits past the fifteenth, which a spreadsheet or a program leaves behind as noise."""

from decimal import Context, Decimal

from whynotch.chaining.memory import inputs_of
from whynotch.chaining.plan import Slot
from whynotch.chaining.run import Run, goals, matched
from whynotch.exact import Q, Value, decimals_of, exact_text, is_number
from whynotch.language.display import show

_FIFTEEN = Context(prec=15)  # all that Excel shows, and that binary floating point keeps
_TOO_LONG = Q(10**_FIFTEEN.prec)


def float_noise(run: Run) -> list[str]:
    given = inputs_of(run.plan, run.case)
    clean = list(map(_without_noise, given))
    if clean == given or (goal := goals(run.plan)[0]) is None:
        return []
    outcome = matched(run.plan, clean, "builtin").value(goal)
    if outcome in (None, run.value(goal)):
        return []
    noisy = [(slot, was) for slot, was, now in zip(run.plan.inputs, given, clean, strict=True) if was != now]
    named = "; ".join(_named(run, slot, was) for slot, was in noisy[:5])
    return [
        f"The outcome turns on digits past the fifteenth, which are usually noise from a calculation ({named}). "
        f"With figures rounded to 15 digits it would be {show(outcome, goal.rule.unit)}. Round them if so."
    ]


def _named(run: Run, slot: Slot, value: Value) -> str:
    period = f" for {run.cases[slot.frame.case_prefix].label(slot.spot.year)}" if slot.spot.year else ""
    return f"“{slot.rule.label}”{period}" + ("" if type(value) is tuple else f" is {exact_text(value)}")


def _without_noise(value: Value) -> Value:
    """A fraction such as a third was typed exactly, and stays."""
    if type(value) is tuple:
        return tuple(map(_without_noise, value))
    if not is_number(value) or (decimals := decimals_of(value, 80)) is None:
        return value
    if not decimals or abs(value) * 10**decimals < _TOO_LONG:
        return value
    return Q(*_FIFTEEN.divide(Decimal(int(value.numerator)), int(value.denominator)).as_integer_ratio())
