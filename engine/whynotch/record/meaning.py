"""Whether the value of a ratio means anything."""

from typing import Literal, NamedTuple

from whynotch.exact import is_number
from whynotch.language.evaluate import EvaluationError, evaluate
from whynotch.language.nodes import Node
from whynotch.record.common import by_record
from whynotch.record.view import View

RATIOS = ("percent", "times", "number")


class Meaningless(NamedTuple):
    because: Literal["zero", "negative", "undefined"]
    denominator: Node | None = None


def meaningless(view: View, key: str) -> Meaningless | None:
    """None if the ratio has a meaning. One that a grid scored as it stands keeps its value."""
    return _of_ratio(view, key) if view.fact(key)["unit"] in RATIOS and key in view.firings else None


@by_record
def _of_ratio(view: View, key: str) -> Meaningless | None:
    formula = view.formula(view.firings[key])
    sign = _sign(view, formula.args[1]) if formula.kind == "op" and formula.value == "/" else 1
    if sign == 0 or (sign < 0 and not view.read_off(key)):
        return Meaningless("negative" if sign else "zero", formula.args[1])
    return Meaningless("undefined") if view.value(key) is None else None


def _sign(view: View, denominator: Node) -> int:
    try:
        if denominator.kind == "fact":
            value = view.value(denominator.value)
        else:
            value = evaluate(denominator, {key: view.value(key) for key in denominator.found("fact")}, view.tables)
    except EvaluationError:
        return 1
    return (value > 0) - (value < 0) if is_number(value) else 1
