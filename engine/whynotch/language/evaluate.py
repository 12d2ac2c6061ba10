"""Evaluate a formula by walking its tree. Records are replayed this way, so nothing in one is ever compiled."""

import operator
from collections.abc import Callable, Iterable, Mapping

from whynotch.exact import ZERO, Value
from whynotch.language.functions import FUNCTIONS
from whynotch.language.nodes import ARITHMETIC, Node
from whynotch.language.tables import RuleTable

FAULTS = (ArithmeticError, TypeError, LookupError, ValueError, AttributeError)
_OPERATORS: dict[str, Callable[..., Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "not": operator.not_,
    "in": lambda item, items: item in items,
    "not in": lambda item, items: item not in items,
}


class EvaluationError(ValueError):
    """A formula that has no value for these inputs, and not because of a zero denominator."""


def settle(fault: Exception, inputs: Iterable[Value]) -> Value:
    """A fault leaves the result undefined if it comes from dividing by zero, here or earlier. Otherwise it stands."""
    if not isinstance(fault, ZeroDivisionError) and all(value is not None for value in inputs):
        reason = f"a table has no entry for {fault}" if isinstance(fault, KeyError) else str(fault)
        raise EvaluationError(reason) from None
    return None


def evaluate(formula: Node, facts: Mapping[str, Value], tables: Mapping[str, RuleTable]) -> Value:
    try:
        inputs = [facts[fact] for fact in formula.found("fact")]
    except KeyError as lacking:
        raise EvaluationError(f"it reads {lacking}, which has no value") from None

    def value_of(node: Node) -> Value:
        kind, what, args = node.kind, node.value, node.args
        if kind == "const":
            return what
        if kind in ("fact", "table"):
            return facts[what] if kind == "fact" else tables[what]
        if kind == "list":
            return tuple(map(value_of, args))
        if kind == "call":
            return FUNCTIONS[what].run(*map(value_of, args))
        if what == "if":
            return value_of(args[1] if value_of(args[0]) else args[2])
        if what in ("and", "or"):
            for arg in args:
                found = value_of(arg)
                if bool(found) == (what == "or"):
                    break
            return found
        if what in ARITHMETIC:  # on numbers alone: never repeat a text or join lists
            return _OPERATORS[what](*(ZERO + value_of(arg) for arg in args))
        return _OPERATORS[what](*map(value_of, args))

    try:
        return value_of(formula)
    except FAULTS as fault:
        return settle(fault, inputs)
