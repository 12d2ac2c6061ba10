"""The tree of an expression."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from whynotch.exact import Value


class Node(NamedTuple):
    """One of:

    - `const`: a value, with its `text` as written;
    - `name`: a rule of the rulebook; `fact`: one fact of a case, by id; `table`: a table, by key;
    - `op` and `call`: the operator or function in `value`, applied to `args`;
    - `list`: its `args`; `each`: `args[0]` for every item of the list named in `value`.
    """

    kind: str
    value: Any = None
    args: tuple["Node", ...] = ()
    text: str = ""

    def walk(self) -> Iterator["Node"]:
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += node.args[::-1]

    def found(self, kind: str) -> list[str]:
        """The distinct names, facts or tables in the tree, from left to right."""
        found: dict[str, None] = {}
        _gather((self,), kind, found)
        return list(found)

    def mapped(self, change: Callable[["Node"], "Node"]) -> "Node":
        return Node(self.kind, self.value, tuple(map(change, self.args)), self.text)

    def calls(self, *functions: str) -> bool:
        """Whether one of the functions is called anywhere in the tree."""
        return any(node.is_call(*functions) for node in self.walk())

    def uses(self, *operators: str) -> bool:
        """Whether one of the operators is used anywhere in the tree."""
        return any(node.kind == "op" and node.value in operators for node in self.walk())

    def is_call(self, *functions: str) -> bool:
        return self.kind == "call" and self.value in functions


def _gather(nodes: tuple[Node, ...], kind: str, found: dict[str, None]) -> None:
    for own, value, args, _ in nodes:
        if own == kind:
            found[value] = None
        elif args:
            _gather(args, kind, found)


COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
ARITHMETIC = ("+", "-", "*", "/", "neg")


def const(value: Value, text: str = "") -> Node:
    return Node("const", value, (), text)


def name(rule: str) -> Node:
    return Node("name", rule)


def op(operator: str, *args: Node) -> Node:
    return args[0] if operator in ("and", "or") and len(args) == 1 else Node("op", operator, args)


def call(function: str, *args: Node) -> Node:
    return Node("call", function, args)


def list_node(*items: Node) -> Node:
    return Node("list", None, items)
