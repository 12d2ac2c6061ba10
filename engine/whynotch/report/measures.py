"""A ratio as a reader should see it: "n.m." where its value would mislead."""

from whynotch.exact import is_number
from whynotch.fact_id import FactId
from whynotch.language.evaluate import EvaluationError, evaluate
from whynotch.language.nodes import Node
from whynotch.record.view import View
from whynotch.report.markup import figure, tagged
from whynotch.report.phrases import phrase
from whynotch.report.words import lower

_RATIOS = ("percent", "times", "number")


def measure(view: View, key: str, bare: bool = False) -> str:
    """As `figure`, but for a ratio with no meaning."""
    return tagged(view, key, phrase("measures.none")) if no_meaning(view, key) else figure(view, key, bare)


def no_meaning(view: View, key: str) -> str:
    """Why the ratio has none, as a clause; nothing if it has. One that a grid scored as it stands keeps its value."""
    if view.fact(key)["unit"] not in _RATIOS or key not in view.firings:
        return ""
    formula, value = view.formula(view.firings[key]), view.value(key)
    sign = _sign(view, formula.args[1]) if formula.kind == "op" and formula.value == "/" else 1
    if sign == 0 or (sign < 0 and not _is_on_a_grid(view, key)):
        return phrase("measures.negative" if sign else "measures.zero", denominator=_name(view, formula.args[1]))
    return phrase("measures.undefined") if value is None else ""


def reasons(view: View, keys: list[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, (no_meaning(view, key) for key in keys))))


def _sign(view: View, denominator: Node) -> int:
    values = {key: view.value(key) for key in denominator.found("fact")}
    try:
        value = evaluate(denominator, values, view.tables)
    except EvaluationError:
        return 1
    return (value > 0) - (value < 0) if is_number(value) else 1


def _name(view: View, denominator: Node) -> str:
    keys = denominator.found("fact")
    alone = len({FactId.parse(key).undated for key in keys}) == 1
    if alone and (denominator.kind == "fact" or denominator.is_call("mean")):
        return lower(view.fact(keys[0])["label"])
    return phrase("measures.denominator")


def _is_on_a_grid(view: View, key: str) -> bool:
    readers = (each for each, firing in view.firings.items() if firing["inputs"] == [key])
    return any(view.grid(each) for each in readers)
