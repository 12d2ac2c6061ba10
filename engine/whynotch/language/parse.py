"""Text to tree. Python's parser reads the syntax; only the forms named here are let through, and nothing is run."""

import ast
import json
import re
from functools import lru_cache

from whynotch import limits
from whynotch.exact import Number, Q, Value
from whynotch.language.nodes import Node, call, const, list_node, name, op


class ExpressionError(ValueError):
    """An expression that is outside the language."""


_TOKEN = re.compile(
    r"""`(?P<fact>[^`]+)` | \{(?P<table>[^{}]+)\} | (?P<quoted>"(?:[^"\\]|\\.)*") | '(?P<single>[^']*)'
      | (?P<word>[A-Za-z_]\w*) | (?P<number>(?:\d[\d_]*(?:\.\d+)?|\.\d+)[%x]?)(?![\w.])
      | (?P<other>[^-+*/<>=!(),\[\]\s])""",
    re.VERBOSE | re.ASCII,
)
_NUMBER = re.compile(r"(-?)(\d{1,3}(?:,\d{3})+|\d+|)(?:\.(\d+))?([%x]?)", re.ASCII)
_KEYWORDS = {"and", "or", "not", "in", "if", "else", "for"}
_WORDS: dict[str, Value] = {"yes": True, "no": False, "True": True, "False": False, "undefined": None}
_OPERATORS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.USub: "neg", ast.Not: "not"},
    **{ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="},
    **{ast.In: "in", ast.NotIn: "not in", ast.And: "and", ast.Or: "or"},
}
_GATHERING = {"sum", "mean", "min", "max", "any", "all"}  # take one list, or several values


def number_literal(text: str) -> Number | None:
    """A number as rule files write it (`-4%`, `1.5x`, `60,000`), or None."""
    match = _NUMBER.fullmatch(text.strip())
    if not match or not (match[2] or match[3]) or len(text) > 2 * limits.DIGITS:
        return None
    sign, whole, part, suffix = match.groups("")
    return Q(int(sign + whole.replace(",", "") + part), 10 ** len(part) * (100 if suffix == "%" else 1))


def literal(text: str) -> Value:
    """A cell of a table: a number, yes, no or undefined, or else a symbol."""
    number = number_literal(text)
    return _WORDS.get(text, text) if number is None else number


@lru_cache(maxsize=8192)
def parse(text: str, most_characters: int = limits.EXPRESSION_CHARACTERS) -> Node:
    """In a record's formulas a fact's id stands in backticks, and a table's key in braces."""
    if len(text) > most_characters:
        raise ExpressionError(f"the expression is longer than the limit of {most_characters:,} characters")
    leaves: dict[str, Node] = {}

    def set_aside(match: re.Match[str]) -> str:
        if match[0] in _KEYWORDS:
            return match[0]
        key = f"_{len(leaves)}"
        leaves[key] = _leaf(match)
        return f" {key} "

    try:
        tree = ast.parse(" ".join(_TOKEN.sub(set_aside, text).split()), mode="eval")
    except (SyntaxError, RecursionError, MemoryError):
        raise ExpressionError(f"cannot read the expression {text[:80]!r}; check its brackets and operators") from None
    return _convert(tree.body, leaves, 0)


def _leaf(match: re.Match[str]) -> Node:
    kind, text = match.lastgroup, match[0]
    if kind in ("fact", "table"):
        return Node(kind, match[kind])
    if kind == "word":
        return const(_WORDS[text]) if text in _WORDS else name(text)
    if kind == "single":
        return const(match[kind])
    if kind == "quoted":
        try:
            return const(json.loads(text))
        except ValueError:
            raise ExpressionError(f"cannot read the quoted text {text[:80]}") from None
    number = number_literal(text.replace("_", "")) if kind == "number" else None
    if number is None:
        raise ExpressionError(f"{text[:80]!r} is not part of the rule language")
    return const(number, text.replace("_", ""))


def _convert(node: ast.expr, leaves: dict[str, Node], depth: int) -> Node:
    if depth > limits.EXPRESSION_DEPTH:
        raise ExpressionError(f"the expression nests deeper than the limit of {limits.EXPRESSION_DEPTH} levels")

    def inner(*children: ast.expr) -> list[Node]:
        return [_convert(child, leaves, depth + 1) for child in children]

    match node:
        case ast.Name(key):
            return leaves[key]
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return op(_OPERATORS[type(sign)], *inner(left, right))
        case ast.UnaryOp(unary, operand) if type(unary) in _OPERATORS:
            return op(_OPERATORS[type(unary)], *inner(operand))
        case ast.BoolOp(joiner, values):
            return op(_OPERATORS[type(joiner)], *inner(*values))
        case ast.Compare(left, signs, rights):
            sides = inner(left, *rights)
            return op("and", *(op(_OPERATORS[type(sign)], *sides[at : at + 2]) for at, sign in enumerate(signs)))
        case ast.IfExp(test, body, other):
            return op("if", *inner(test, body, other))
        case ast.List(items) | ast.Tuple(items):
            return list_node(*inner(*items))
        case ast.Call(ast.Name(key), arguments, []) if leaves[key].kind == "name":
            function, args = leaves[key].value, inner(*arguments)
            return (
                call(function, list_node(*args)) if function in _GATHERING and len(args) > 1 else call(function, *args)
            )
        case ast.GeneratorExp(item, [loop]) | ast.ListComp(item, [loop]) if not loop.ifs:
            (over,) = inner(loop.iter)
            if over.kind == "name":
                return Node("each", over.value, tuple(inner(item)))
    raise ExpressionError("the expression uses a form that is not part of the rule language")
