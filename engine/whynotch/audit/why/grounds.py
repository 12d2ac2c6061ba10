"""What one fact of a record rests on, the weightiest first."""

from whynotch.exact import is_number
from whynotch.language.evaluate import EvaluationError, evaluate
from whynotch.language.nodes import Node
from whynotch.record.schema import Firing
from whynotch.record.view import View


def grounds(view: View, key: str) -> list[str]:
    """The tests that chose its rule, then its inputs."""
    if (firing := view.firings.get(key)) is None:
        return [fact["computed"]] if "computed" in (fact := view.fact(key)) else []
    tests = [
        test for test, held in firing["conditions"].items() if _decides(view, test) and (held or firing["exception"])
    ]
    # An exception's rivals were false too, but a failed condition of an adjustment has no true test beside it.
    chose = [test for test in tests if firing["conditions"][test]] or tests
    inputs = [each for each in firing["inputs"] if view.fact(each)["origin"] != "shape" or not firing["conditions"]]
    return list(dict.fromkeys([*chose, *_by_weight(view, firing, inputs)]))


def ruled_out(view: View, firing: Firing) -> list[str]:
    """The tests of the exceptions and choices that did not hold."""
    return [test for test, held in firing["conditions"].items() if not held and _decides(view, test)]


def _decides(view: View, test: str) -> bool:
    """Not so a test of whether a rule is in play at all, which decides nothing about its value."""
    return view.fact(test)["kind"] == "condition" and view.role(test) != "applies"


def _by_weight(view: View, firing: Firing, inputs: list[str]) -> list[str]:
    if view.parts_of(firing["fact"]):  # as the accounts list them
        return inputs
    formula, result = view.formula(firing), view.value(firing["fact"])
    if formula.is_call("sum") and all(is_number(view.value(each)) for each in inputs):
        return sorted(inputs, key=lambda each: -abs(view.value(each)))
    if formula.is_call("min", "max", "weaker", "stronger", "most_frequent"):
        return sorted(inputs, key=lambda each: view.value(each) != result)
    if formula.kind == "op" and formula.value == "if":
        taken = formula.args[1 if is_true(view, formula.args[0]) else 2]
        first = {*formula.args[0].found("fact"), *taken.found("fact")}
        return sorted(inputs, key=lambda each: each not in first)
    return inputs


def is_true(view: View, test: Node) -> bool:
    try:
        return bool(evaluate(test, {key: view.value(key) for key in test.found("fact")}, view.tables))
    except EvaluationError:
        return False
