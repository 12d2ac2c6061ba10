"""Whether the value of a ratio means anything."""

from typing import Literal, NamedTuple

from whynotch.exact import is_number
from whynotch.language.evaluate import EvaluationError, evaluate
from whynotch.language.nodes import Node
from whynotch.record.common import by_outline, by_record
from whynotch.record.view import View

_RATIOS = ("percent", "times", "number")


class Meaningless(NamedTuple):
    because: Literal["zero", "negative", "undefined"]
    denominator: Node | None = None


@by_record
def meaningless(view: View, key: str) -> Meaningless | None:
    """None if the ratio has a meaning. One that a grid scored as it stands keeps its value."""
    if view.fact(key)["unit"] not in _RATIOS or key not in view.firings:
        return None
    formula = view.formula(view.firings[key])
    sign = _sign(view, formula.args[1]) if formula.kind == "op" and formula.value == "/" else 1
    if sign == 0 or (sign < 0 and not _is_on_a_grid(view, key)):
        return Meaningless("negative" if sign else "zero", formula.args[1])
    return Meaningless("undefined") if view.value(key) is None else None


def _sign(view: View, denominator: Node) -> int:
    values = {key: view.value(key) for key in denominator.found("fact")}
    try:
        value = evaluate(denominator, values, view.tables)
    except EvaluationError:
        return 1
    return (value > 0) - (value < 0) if is_number(value) else 1


@by_outline
def _is_on_a_grid(view: View, key: str) -> bool:
    readers = (each for each, firing in view.firings.items() if firing["inputs"] == [key])
    return any(view.grid(each) for each in readers)
