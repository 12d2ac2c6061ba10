"""Read a record in words: its periods, labels and formulas, and each of its alternatives."""

import re
from collections.abc import Callable
from functools import cached_property

from whynotch.chaining.sentences import fill, layout_test
from whynotch.fact_id import COMPUTED, SUPPLIED
from whynotch.language.display import Unit, show
from whynotch.language.nodes import Node, const, op
from whynotch.language.printing import constant_text
from whynotch.record.alternatives import as_record
from whynotch.record.common import Kept, by_outline
from whynotch.record.figures import Figures
from whynotch.record.formulas import Formula, wording_of
from whynotch.record.saving import compact
from whynotch.record.schema import Alternative, Fact, Firing, Part, Period, Record

_ABBREVIATION = re.compile(r"\b[A-Z]{2,}\b")


class View(Figures):
    """All that a reader of records needs. An alternative has one of its own, with its `name` and `about`."""

    def __init__(
        self, record: Record, name: str = "", about: Alternative | None = None, common: Kept | None = None
    ) -> None:
        super().__init__(record, common)
        self.name, self.about, whole = name, about, self.whole
        self.cautions, self.unavailable = whole["cautions"], whole.get("unavailable", {})
        self.narrative, self.committee = whole.get("narrative", {}), whole.get("committee")
        self.changes, self.dropped = whole.get("changes", []), whole.get("dropped", [])

    def as_json(self) -> str:
        """The record on one line, in ASCII."""
        return compact(self.record)

    @cached_property
    def alternatives(self) -> dict[str, "View"]:
        saved = self.whole["alternatives"]
        return {name: View(as_record(each, self.record), name, each) for name, each in saved.items()}

    @cached_property
    def differing(self) -> set[str]:
        """The facts of an alternative that the main run does not have, or has otherwise."""
        return {*self.about["facts"], *(each["fact"] for each in self.about["firings"])} if self.about else set()

    @property
    def on_forecasts(self) -> bool:
        return self.period_kind(self.top["year"] or 0) == "forecast"

    @property
    def dated_part(self) -> Part:
        """The part whose scored periods are the case's: a holder's outcome rests on all that its company averages."""
        return max(self.parts.values(), key=lambda part: len(part["years"]))

    def period(self, year: int, part: str = "") -> str:
        """The label that the case gives a year."""
        return found["label"] if (found := self._periods.get((part, year))) else str(year)

    @by_outline
    def period_of(self, key: str) -> str:
        """The label of the fact's period; nothing, if it has none."""
        fact = self.fact(key)
        return self.period(fact["year"], fact["part"]) if fact.get("year") else ""

    def period_kind(self, year: int, part: str = "") -> str:
        """reported, ltm or forecast."""
        return found["kind"] if (found := self._periods.get((part, year))) else "reported"

    @cached_property
    def _periods(self) -> dict[tuple[str, int], Period]:
        return {(prefix, each["year"]): each for prefix, part in self.parts.items() for each in part["periods"]}

    def label(self, key: str, within: str | None = None, dated: bool = True) -> str:
        """With its item, year and part, leaving out what it shares with the fact `within`."""
        return self._label(key, within, dated)

    @by_outline
    def _label(self, key: str, within: str | None, dated: bool) -> str:
        fact = self.fact(key)
        near = self.fact(within) if within else None
        part = self.parts.get(fact["part"]) if fact["part"] != (near["part"] if near else "") else None
        whose = part and part["issuer"] + (f", {part['label'].lower()}" if part["role"] == "rescored" else "")
        item = fact.get("item") if not near or near.get("item") != fact.get("item") else None
        year = fact.get("year") if dated and (not near or near.get("year") != fact.get("year")) else None
        variant = {COMPUTED: "as computed", SUPPLIED: "as given"}.get(self.id(key).variant)
        details = [each for each in (whose, item, year and self.period(year, fact["part"]), variant) if each]
        return fact["label"] + (f" ({', '.join(details)})" if details else "")

    def in_words(self, firing: Firing, mark: Callable[[str, str], str] = lambda key, text: text) -> str:
        """`mark` may dress each label, given its fact and its text."""
        formula = self.formula_of(firing)
        if formula.averages or formula.denies or any(map(self.is_layout, formula.facts)):
            tree = self._with_spans_of_years(self._with_plain_tests(formula.tree), firing["fact"])
            formula = formula._replace(wording=wording_of(tree), facts=tree.found("fact"))
        return self._print(formula, firing["fact"], lambda key: mark(key, self.label(key, firing["fact"])))

    def in_numbers(self, firing: Firing, operand: Callable[[str], str] | None = None) -> str:
        """`operand` may give the text for each fact."""
        return self._print(self.formula_of(firing), firing["fact"], operand or self.operand)

    def operand(self, key: str, mark: Callable[[str, str], str] = lambda key, text: text) -> str:
        """A figure as it stands in a formula. `mark` may dress it, given its fact and its text."""
        text = self.show(key, bare=self.fact(key)["unit"] in ("money", "notches", "number"))
        enclosed = text.startswith("−") or isinstance(self.value(key), tuple)
        return f"({mark(key, text)})" if enclosed else mark(key, text)

    def say(self, firing: Firing) -> str:
        return fill(firing.get("say", ""), lambda key: self.show(key) if key in self.facts else "(not given)")

    def step_name(self, test: str) -> str:
        """What the exception or choice that a test leads to is called."""
        words = re.split("[-_]", self.id(test).step or self.id(test).name)
        name = " ".join(word.upper() if word.upper() in self._abbreviations else word for word in words)
        return "the cap" if self.role(test) == "cap" else f"“{name}”"

    def citation(self, cited: Firing | Fact) -> str:
        return ", ".join(filter(None, (cited.get("document"), cited.get("cite"))))

    def _print(self, formula: Formula, made: str, fact_text: Callable[[str], str]) -> str:
        def leaf(node: Node) -> str:
            if node.kind == "fact":
                return fact_text(node.value)
            if node.kind == "table":
                return f"the table “{self.tables[node.value].label}”" if node.value in self.tables else str(node.value)
            if isinstance(node.value, str) and node.value.isidentifier():  # a choice, in the words of its fact
                units = (self.unit(key) for key in (*formula.facts, made))
                return show(node.value, Unit("symbol", names=tuple(name for unit in units for name in unit.names)))
            return node.text or constant_text(node.value)

        return formula.wording.pattern.format(*map(leaf, formula.wording.leaves))

    def _with_spans_of_years(self, node: Node, within: str) -> Node:
        """The average of one fact over several years names the fact once."""
        terms = node.args[0].args if node.is_call("mean") and node.args and node.args[0].kind == "list" else ()
        if len(terms) > 1 and all(term.kind == "fact" and self.id(term.value).year for term in terms):
            ids = [self.id(term.value) for term in terms]
            if len({each.undated for each in ids}) == 1:
                years = ", ".join(self.period(each.year or 0, each.part) for each in ids)
                return const(f"average of {self.label(terms[0].value, within, dated=False)} ({years})")
        return node.mapped(lambda arg: self._with_spans_of_years(arg, within))

    def _with_plain_tests(self, node: Node) -> Node:
        """A label is a statement, which `not` cannot simply stand before."""
        denied = node.kind == "op" and node.value == "not"
        test = node.args[0] if denied else node
        if test.kind == "fact" and self.is_layout(test.value):
            fact = self.fact(test.value)
            return const(layout_test(fact.get("role"), fact.get("subject", ""), holds=not denied))
        return op("==", test, const(False)) if denied and test.kind == "fact" else node.mapped(self._with_plain_tests)

    @cached_property
    def _abbreviations(self) -> set[str]:
        return set(_ABBREVIATION.findall(" ".join({fact["label"] for fact in self.facts.values()})))
