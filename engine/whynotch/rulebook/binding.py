"""Check one formula: every name is known and in reach, every function gets the kind of value it takes."""

import re

from whynotch.exact import is_number
from whynotch.language.functions import FUNCTIONS, TABLE_KINDS
from whynotch.language.nodes import ARITHMETIC, Node, call, const, name, op
from whynotch.language.parse import ExpressionError
from whynotch.language.printing import constant_text, to_text
from whynotch.language.tables import Grid, Lookup, Scale, make_table
from whynotch.problems import did_you_mean
from whynotch.rulebook.lowering import Builder
from whynotch.rulebook.model import HELD_READERS, HOLDINGS, Rule

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
# What each takes and gives, as in `Function`; `r` is a rule's name. The planner works these out.
_PLANNING = {
    "given": ("r+", "t"),
    "known": ("r", "t"),
    "computed": ("r", "t"),
    "overridden": ("r", "t"),
    "size": ("r", "n"),
    "years_averaged": ("", "n"),
    "average": ("n", "n"),
    "years": ("*", "l"),
    "all_years": ("*", "l"),
    "previous": ("*", "*"),
    "applicable": ("*+", "l"),
}
_KINDS = {"n": "a number", "t": "yes or no", "s": "a symbol", "l": "a list", "r": "a fact's name"}
_KINDS |= {letter: f"a {kind.__name__.lower()} table" for letter, kind in TABLE_KINDS.items()}


def kind_of(rule: Rule) -> str:
    return "l" if rule.series else {"yes/no": "t", "symbol": "s", "text": "s"}.get(rule.unit.kind, "n")


class Binder:
    """Turns bare names into rules, tables and symbols."""

    def __init__(self, builder: Builder) -> None:
        self.book, self.effects = builder.book, builder.effects
        self.symbols = {symbol for t in self.book.tables.values() if isinstance(t, Scale) for symbol in t.symbols}
        self.symbols |= {choice for rule in self.book.rules.values() for choice in rule.choices}
        self._tests: dict[tuple[str, str], str] = {}

    def rule(self, key: str, of_list: str) -> Rule:
        found = self.book.rules.get(f"{of_list}.{key}") or self.book.rules.get(key)
        if found is None:
            known = [rule.key for rule in self.book.rules.values() if "/" not in rule.name]
            raise ExpressionError(f"{key} is not a known fact.{did_you_mean(key, [*known, *self.symbols])}")
        if found.of_list not in ("", of_list):
            raise ExpressionError(f"{key} belongs to an item; write sum({key} for item in {found.of_list}).")
        return found

    def test(self, key: str, of_list: str) -> str:
        """The rule that a guard names. Many branches share each."""
        if (key, of_list) not in self._tests:
            self._tests[key, of_list] = self.expect(name(key), "t", of_list).value
        return self._tests[key, of_list]

    def sentence(self, text: str, of_list: str) -> str:
        return PLACEHOLDER.sub(lambda match: f"{{{self.rule(match[1], of_list).name}}}", text)

    def expect(self, node: Node, wanted: str, of_list: str) -> Node:
        if wanted == "r" and node.kind == "name":
            return name(self.rule(node.value, of_list).name)
        if wanted == "s" and node.kind == "op" and node.value == "if":
            return op("if", *(self.expect(arg, kind, of_list) for arg, kind in zip(node.args, "tss", strict=True)))
        bound, kind = self.bind(self._as_symbol(node) if wanted == "s" else node, of_list)
        if wanted == "s" and bound.is_call("band", "lookup"):
            bound = bound.mapped(self._giving_symbols)
        if wanted in TABLE_KINDS:
            fits = bound.kind == "table" and isinstance(self.book.tables[bound.value], TABLE_KINDS[wanted])
        elif wanted == "r":
            fits = bound.is_call(*HELD_READERS, "previous")
        else:
            fits = bound.kind != "table" and ("*" in (wanted, kind) or kind == wanted)
        if not fits:
            raise ExpressionError(f"{to_text(node)} is used as {_KINDS.get(wanted, 'a value')}, which it is not.")
        return bound

    def bind(self, node: Node, of_list: str) -> tuple[Node, str]:
        if node.kind == "const":
            value = node.value
            return node, "n" if is_number(value) else {bool: "t", str: "s"}.get(type(value), "*")
        if node.kind == "name":
            return self._name(node.value, of_list)
        if node.kind == "table" and node.value in self.book.tables:
            return node, "table"
        if node.kind == "list":
            return node.mapped(lambda item: self.expect(item, "*", of_list)), "l"
        if node.kind == "each":
            if self.rule(node.value, "").kind != "list":
                raise ExpressionError(f"{node.value} is not a list of items.")
            return node.mapped(lambda item: self.expect(item, "*", node.value)), "l"
        if node.kind in ("op", "call"):
            return self._operation(node, of_list) if node.kind == "op" else self._call(node, of_list)
        raise ExpressionError(f"{to_text(node)} is not part of the rule language.")

    def _as_symbol(self, node: Node) -> Node:
        """Where a symbol belongs, one that is written like a number or a truth is still a symbol: grade 7."""
        if node.kind != "const":
            return node
        written = node.text or constant_text(node.value)
        return const(written) if written in self.symbols else node

    def _giving_symbols(self, node: Node) -> Node:
        table = self.book.tables[node.value] if node.kind == "table" else None
        if not isinstance(table, Grid | Lookup) or all(each is None or isinstance(each, str) for each in table.results):
            return node
        key = f"{node.value}/as-symbols"
        self.book.tables[key] = make_table({**table.data, "gives": "symbols"})
        return Node("table", key)

    def _name(self, key: str, of_list: str) -> tuple[Node, str]:
        if key in self.book.tables:
            return Node("table", key), "table"
        if key[0].isupper() and key in self.symbols:
            return const(key), "s"
        rule = self.rule(key, of_list)
        if rule.kind in ("list", "case"):
            raise ExpressionError(f"{key} is not a value; use given({key}), size({key}) or for item in {key}.")
        return name(rule.name), kind_of(rule)

    def _operation(self, node: Node, of_list: str) -> tuple[Node, str]:
        operator, args = node.value, node.args
        if operator == "if":
            test = self.expect(args[0], "t", of_list)
            body, kind = self.bind(args[1], of_list)
            return Node("op", "if", (test, self.expect(body, "*", of_list), self.expect(args[2], kind, of_list))), kind
        if operator in ("==", "!=", "in", "not in"):
            left, kind = self.bind(args[0], of_list)
            right = args[1].mapped(self._as_symbol) if kind == "s" and args[1].kind == "list" else args[1]
            right = self.expect(right, kind if "in" not in operator else "l", of_list)
            self._check_choices(left, right)
            return Node("op", operator, (self.expect(left, "*", of_list), right)), "t"
        takes = "t" if operator in ("and", "or", "not") else "n"
        return node.mapped(lambda arg: self.expect(arg, takes, of_list)), "n" if operator in ARITHMETIC else "t"

    def _check_choices(self, left: Node, right: Node) -> None:
        choices = self.book.rules[left.value].choices if left.kind == "name" else ()
        for option in right.args if right.kind == "list" else (right,):
            if choices and option.kind == "const" and isinstance(option.value, str) and option.value not in choices:
                raise ExpressionError(f"{left.value} is never {option.value}.{did_you_mean(option.value, choices)}")

    def _call(self, node: Node, of_list: str) -> tuple[Node, str]:
        function, args = node.value, node.args
        if function in HELD_READERS:
            if of_list != HOLDINGS or not args or any(arg.kind not in ("name", "const") for arg in args):
                raise ExpressionError(f"{function}() takes names of facts, in a rule for each of {HOLDINGS}.")
            return call(function, *(const(str(arg.value)) for arg in args)), "*"
        if function == "effects":
            return self._effects([str(arg.value) for arg in args]), "l"
        if function not in FUNCTIONS and function not in _PLANNING:
            raise ExpressionError(f"{function} is not a function.{did_you_mean(function, [*FUNCTIONS, *_PLANNING])}")
        takes, gives = _PLANNING.get(function) or FUNCTIONS[function][1:3]
        if takes.endswith("+"):
            takes = takes[:-1].ljust(len(args), takes[-2])
        if len(takes) != len(args):
            raise ExpressionError(f"{function}() takes {', '.join(_KINDS.get(k, 'a value') for k in takes)}.")
        return call(function, *(self.expect(arg, kind, of_list) for arg, kind in zip(args, takes, strict=True))), gives

    def _effects(self, keys: list[str]) -> Node:
        if not keys or keys[0] not in self.book.measures or not set(keys[1:]) <= set(self.book.adjustments):
            raise ExpressionError("effects() takes a measure, and then any adjustments to leave out.")
        effects = self.effects.get(keys[0], {})
        return call("applicable", *(name(rule) for key, rule in effects.items() if key not in keys[1:]))
