"""Print a formula: as text that parses back, or in words for a reader."""

import json
from collections.abc import Callable

from whynotch.exact import Value, exact_text, is_number
from whynotch.language.functions import FUNCTIONS
from whynotch.language.nodes import COMPARISONS, Node

_BINDING = {"if": 1, "or": 2, "and": 3, "not": 4, "in": 5, "not in": 5, "+": 6, "-": 6, "*": 7, "/": 7, "neg": 8}
_BINDING |= dict.fromkeys(COMPARISONS, 5)
_ATOM = 9
_MARKED = {"fact": "`{}`", "table": "{{{}}}", "name": "{}"}
_SIGNS = {"-": "−", "*": "×", "/": "÷", "==": "=", "!=": "≠", "<=": "≤", ">=": "≥"}
_SIGNS |= {"in": "is one of", "not in": "is none of"}
_ON_A_SCALE = {"<": "is better than", ">": "is worse than", "<=": "is no worse than", ">=": "is no better than"}
# The functions that a rulebook may use but that are gone by the time a rule fires.
_PLANNING_PHRASES = {
    "given": "the case gives {either}",
    "known": "{0} is available",
    "computed": "{0} is worked out from its inputs",
    "overridden": "the case overrides {0}",
    "size": "number of {0}",
    "years_averaged": "number of years averaged",
    "average": "average of {0} over the years",
    "years": "{0} in each year averaged",
    "all_years": "{0} in each year",
    "previous": "{0} a year earlier",
    "held": "the held case's {either}",
    "rescored": "the rescored {either}",
    "baseline": "the baseline {either}",
    "applicable": "those that apply of {all}",
}

Leaf = Callable[[Node], str]


def constant_text(value: Value) -> str:
    if is_number(value):
        return exact_text(value)
    return value if isinstance(value, str) else {True: "yes", False: "no", None: "undefined"}[value]


def to_text(formula: Node) -> str:
    return _Printer(_plain_leaf, words=False).print(formula, 0)


def to_words(formula: Node, leaf: Leaf) -> str:
    """`leaf` gives the text for each constant, fact, name and table: its label, say, or its value."""
    return _Printer(leaf, words=True).print(formula, 0)


def _plain_leaf(node: Node) -> str:
    if node.kind != "const":
        return _MARKED[node.kind].format(node.value)
    if isinstance(node.value, str):
        return json.dumps(node.value, ensure_ascii=False)
    text = node.text or constant_text(node.value)
    return f"({text})" if "/" in text or text.startswith("-") else text


class _Printer:
    def __init__(self, leaf: Leaf, words: bool) -> None:
        self.leaf = leaf
        self.words = words

    def print(self, node: Node, around: int) -> str:
        text, binding = self._bare(node)
        return f"({text})" if binding < around else text

    def _bare(self, node: Node) -> tuple[str, int]:
        if node.kind == "list":
            items = [self.print(arg, 2) for arg in node.args]
            return ("({})".format("; ".join(items)) if self.words else "[{}]".format(", ".join(items))), _ATOM
        if node.kind == "each":
            over = f"each of {self.leaf(Node('name', node.value))}" if self.words else f"item in {node.value}"
            return f"({self.print(node.args[0], 2)} for {over})", _ATOM
        if node.kind == "call":
            if self.words:
                return self._phrase(node)
            return f"{node.value}({', '.join(self.print(arg, 0) for arg in node.args)})", _ATOM
        if node.kind != "op":
            return self.leaf(node), _ATOM
        binding = _BINDING[node.value]
        if node.value == "if":
            test, body, other = (self.print(arg, 2) for arg in node.args)
            return f"{body} if {test}{', otherwise' if self.words else ' else'} {other}", binding
        if self.words and node.value == "not" and node.args[0].is_call("defined"):
            return f"{self.print(node.args[0].args[0], 8)} is undefined", 6
        if self.words and node.value in _ON_A_SCALE and all(arg.is_call("rank") and arg.args for arg in node.args):
            return f" {_ON_A_SCALE[node.value]} ".join(self.print(arg.args[0], 6) for arg in node.args), binding
        if node.value in ("neg", "not"):
            sign = "not " if node.value == "not" else "−" if self.words else "-"
            return sign + self.print(node.args[0], _ATOM), binding
        first = self.print(node.args[0], binding + (binding <= 5))
        rest = [self.print(arg, binding + 1) for arg in node.args[1:]]
        sign = _SIGNS.get(node.value, node.value) if self.words else node.value
        return f" {sign} ".join([first, *rest]), binding

    def _phrase(self, node: Node) -> tuple[str, int]:
        if node.args and node.args[0].kind == "list" and node.is_call("sum", "mean", "min", "max", "first", "last"):
            terms = node.args[0].args
            if len(terms) == 1:
                return self._bare(terms[0])
            if node.value == "sum":
                return (" + ".join(self.print(term, 6) for term in terms), 6) if terms else ("0", _ATOM)
        args = [self.print(arg, 8) for arg in node.args]
        phrase = FUNCTIONS[node.value].phrase if node.value in FUNCTIONS else _PLANNING_PHRASES[node.value]
        joined = {"rest": ", ".join(args[1:]), "joined": " then ".join(args), "either": " or ".join(args)}
        # A phrase that ends in a bracket or stands for a test reads well enough without brackets of its own.
        closed = node.is_call("mean", "min", "max", "any", "all") and node.args[0].kind == "list"
        return phrase.format(*args, all=", ".join(args), **joined), _ATOM if closed else 6
