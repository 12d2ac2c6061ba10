"""Read a record: exact values, labels, figures fit to print, and formulas in words and in numbers."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property

from whynotch import limits
from whynotch.chaining.sentences import fill
from whynotch.exact import Number, Q, Value, is_number
from whynotch.language.display import Unit, show
from whynotch.language.nodes import COMPARISONS, Node
from whynotch.language.parse import ExpressionError, parse
from whynotch.language.printing import constant_text, to_words
from whynotch.language.tables import Grid, Table, TableError, make_table
from whynotch.problems import CaseError, did_you_mean
from whynotch.reading.words import fold
from whynotch.record.schema import Fact, Firing, Part, Record

_EXACT = re.compile(r"-?[0-9]{1,4000}(\.[0-9]{1,4000}|/[1-9][0-9]{0,4000})?")


class DamagedRecordError(CaseError):
    """A record that names a fact it does not hold, or has a number, formula or table that cannot be read."""


def exact_number(text: str) -> Number:
    if not _EXACT.fullmatch(text):
        raise DamagedRecordError(f"The record is damaged: {text[:40]!r} is not a number.")
    return Q(text)


class View:
    def __init__(self, record: Record) -> None:
        self.record = record
        self.facts = record["facts"]
        self.firings = {firing["fact"]: firing for firing in record["firings"]}
        self.parts = {part["prefix"]: part for part in record["parts"]}

    @property
    def top(self) -> Part:
        return self.record["parts"][0]

    @cached_property
    def tables(self) -> dict[str, Table]:
        try:
            return {key: make_table(data) for key, data in self.record["tables"].items()}
        except TableError as error:
            raise DamagedRecordError(f"The record is damaged: {error}.") from None

    def fact(self, key: str) -> Fact:
        if key not in self.facts:
            raise DamagedRecordError(f"The record is damaged: it names {key[:200]} but does not hold it.")
        return self.facts[key]

    def find(self, name: str) -> str:
        """The id that a user means by a name or label. A yearly fact's bare name means the scored year."""
        for key in (name, f"{name}@{self.top['year']}"):
            if key in self.facts:
                return key
        current = [
            key for key, fact in self.facts.items() if not fact["part"] and fact.get("year") in (None, self.top["year"])
        ]
        for key in sorted(current, key=lambda key: "@" in key):
            if fold(name) in (fold(key.partition("@")[0]), fold(self.facts[key]["label"])):
                return key
        raise CaseError(f"This case has no fact called {name[:80]}.{did_you_mean(name, self.record['values'])}")

    def value(self, key: str) -> Value:
        fact = self.fact(key)
        exact, value = fact.get("exact"), fact["value"]
        if exact is None:
            return tuple(value) if isinstance(value, list) else value
        return exact_number(exact) if isinstance(exact, str) else tuple(map(exact_number, exact))

    def unit(self, key: str) -> Unit:
        fact = self.fact(key)
        return Unit(fact["unit"], fact.get("prefix", ""), fact.get("suffix", ""))

    def label(self, key: str, within: str | None = None) -> str:
        """With its item, year and part, leaving out what it shares with the fact `within`."""
        fact = self.fact(key)
        near = self.fact(within) if within else None
        part = self.parts.get(fact["part"]) if fact["part"] != (near["part"] if near else "") else None
        whose = part and part["issuer"] + (f", {part['label'].lower()}" if part["role"] == "rescored" else "")
        item = fact.get("item") if not near or near.get("item") != fact.get("item") else None
        year = fact.get("year") if not near or near.get("year") != fact.get("year") else None
        variant = {"computed": "as computed", "supplied": "as given"}.get(key.partition("@")[0].rpartition("/")[2])
        details = [str(each) for each in (whose, item, year, variant) if each]
        return fact["label"] + (f" ({', '.join(details)})" if details else "")

    def show(self, key: str, bare: bool = False) -> str:
        """Never rounded onto or across an edge that it, or its figure for the whole case, is tested against."""
        edges = (*self._edges.get(key, ()), *self._edges.get(key.partition("@")[0].removesuffix("/computed"), ()))
        return show(self.value(key), self.unit(key), edges, bare)

    def formula(self, firing: Firing) -> Node:
        try:
            return parse(firing["formula"], limits.RECORD_FORMULA_CHARACTERS)
        except ExpressionError as error:
            raise DamagedRecordError(f"The record is damaged at the formula for {firing['fact']}: {error}.") from None

    def in_words(self, firing: Firing) -> str:
        return self._print(firing, lambda key: self.label(key, firing["fact"]))

    def in_numbers(self, firing: Firing) -> str:
        def figure(key: str) -> str:
            text = self.show(key, bare=self.fact(key)["unit"] in ("money", "notches", "number"))
            return f"({text})" if text.startswith("−") or isinstance(self.value(key), tuple) else text

        return self._print(firing, figure)

    def say(self, firing: Firing) -> str:
        return fill(firing.get("say", ""), lambda key: self.show(key) if key in self.facts else "(not given)")

    def citation(self, cited: Firing | Fact) -> str:
        return ", ".join(filter(None, (cited.get("document"), cited.get("cite"))))

    def grid(self, key: str) -> tuple[str, Grid] | None:
        """If the fact was read off a grid: the fact that was placed on it, and the grid."""
        formula = self.formula(self.firings[key]) if key in self.firings else None
        if formula and formula.is_call("band", "interpolate") and [a.kind for a in formula.args] == ["fact", "table"]:
            table = self.tables.get(formula.args[1].value)
            return (formula.args[0].value, table) if isinstance(table, Grid) else None
        return None

    def needs(self, key: str) -> list[str]:
        """The facts that its firing read, and then those that chose the branch."""
        firing = self.firings.get(key)
        return list(dict.fromkeys([*firing["inputs"], *firing["conditions"]])) if firing else []

    def behind(self, keys: Iterable[str]) -> set[str]:
        """These facts and all that they come from."""
        agenda = list(keys)
        found = set(agenda)
        while agenda:
            new = set(self.needs(agenda.pop())) - found
            found |= new
            agenda += new
        return found

    def _print(self, firing: Firing, fact_text: Callable[[str], str]) -> str:
        def leaf(node: Node) -> str:
            if node.kind == "fact":
                return fact_text(node.value)
            if node.kind == "table":
                return f"the table “{self.tables[node.value].label}”" if node.value in self.tables else str(node.value)
            return node.text or constant_text(node.value)

        return to_words(self.formula(firing), leaf)

    @cached_property
    def _edges(self) -> dict[str, list[Number]]:
        edges: dict[str, list[Number]] = {}
        for node in (node for firing in self.record["firings"] for node in self.formula(firing).walk()):
            if node.is_call("band", "interpolate") and len(node.args) == 2 and node.args[0].kind == "fact":
                grid = self.tables.get(node.args[1].value)
                edges.setdefault(node.args[0].value, []).extend(grid.edges if isinstance(grid, Grid) else ())
            elif node.kind == "op" and node.value in COMPARISONS:
                for own, other in (node.args, node.args[::-1]):
                    if own.kind == "fact" and other.kind in ("const", "fact"):
                        edge = self.value(other.value) if other.kind == "fact" else other.value
                        edges.setdefault(own.value, []).extend([edge] if is_number(edge) else ())
        return edges
