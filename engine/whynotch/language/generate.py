"""Turn checked formulas into Python source.

No text of a rulebook or a case reaches that source: facts become numbered variables, and constants, tables and
functions become numbered names.
"""

from bisect import bisect_right
from collections.abc import Callable, Mapping
from functools import lru_cache
from types import FunctionType
from typing import Any

from whynotch.exact import Q
from whynotch.language.functions import FUNCTIONS
from whynotch.language.nodes import Node
from whynotch.language.tables import Grid, Lookup, RuleTable

_INLINE_TERMS = 50  # a longer chain of additions would nest too deep for Python's compiler


class Generator:
    def __init__(self, tables: Mapping[str, RuleTable], variable: Callable[[str], str]) -> None:
        self._tables = tables
        self._variable = variable
        self._globals: dict[str, Any] = {}

    def constant(self, value: object) -> str:
        key = f"c{len(self._globals)}"
        self._globals[key] = value
        return key

    def build(self, source: str, wanted: str) -> Any:
        exec(compile(source, "<rules>", "exec"), self._globals)
        return self._globals[wanted]

    def function(self, parameter: str, body: str) -> Any:
        """A function with the constants so far. Those that differ only in their constants share their code."""
        like = _function(f"lambda {', '.join([parameter, *self._globals])}: {body}")
        return FunctionType(like.__code__, like.__globals__, argdefs=(*self._globals.values(),))

    def source(self, node: Node) -> str:
        if node.kind == "const":
            return self.constant(node.value)
        if node.kind == "fact":
            return self._variable(node.value)
        if node.kind == "table":
            return self.constant(self._tables[node.value])
        if node.kind == "call":
            return self._call(node)
        args = [self.source(arg) for arg in node.args]
        if node.kind == "list":
            return "(" + "".join(arg + "," for arg in args) + ")"
        if node.value == "if":
            return f"({args[1]} if {args[0]} else {args[2]})"
        if node.value in ("neg", "not"):
            return f"({'-' if node.value == 'neg' else 'not '}{args[0]})"
        return "(" + f" {node.value} ".join(args) + ")"

    def _call(self, node: Node) -> str:
        first = node.args[0]
        if node.value in ("sum", "mean") and first.kind == "list" and 1 < len(first.args) <= _INLINE_TERMS:
            total = "(" + " + ".join(map(self.source, first.args)) + ")"
            if node.value == "mean":
                return f"({total} / {self.constant(Q(len(first.args)))})"
            return f"({total} + {self.constant(Q(0))})"  # a count of truths must be a number too
        if node.value == "defined":
            return f"({self.source(first)} is not None)"
        if node.value == "lookup" and len(node.args) == 2:
            table = self._tables[first.value]
            if isinstance(table, Lookup) and all(
                type(k) is str and not isinstance(v, dict) for k, v in table.values.items()
            ):
                return f"{self.constant(dict(table.values))}[{self.source(node.args[1])}]"
        if node.value == "band":
            grid = self._tables[node.args[1].value]
            if isinstance(grid, Grid) and grid.edges_go_up:
                search = f"{self.constant(bisect_right)}({self.constant(grid.edges)}, {self.source(first)})"
                return f"{self.constant(grid.names)}[{search}]"
        return f"{self.constant(FUNCTIONS[node.value].run)}({', '.join(map(self.source, node.args))})"


@lru_cache(maxsize=2048)
def _function(source: str) -> Any:
    return eval(compile(source, "<rules>", "eval"), {})
