"""The context in which a mechanism turns its part of a rule into branches."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from whynotch.fact_id import is_variant
from whynotch.language.display import Unit
from whynotch.language.nodes import Node
from whynotch.language.tables import RuleTable, TableError, make_table
from whynotch.problems import RulebookError, did_you_mean
from whynotch.rulebook.model import Basis, Branch, Guard, Role, Rule, Rulebook
from whynotch.rulebook.spec import Spec

BASIS_KEYS = ("cite", "document", "basis", "reason", "reading", "say")
TRUTH = Unit("yes/no")


@dataclass
class Builder:
    """A rulebook in the making."""

    book: Rulebook
    readings: dict[str, Spec]
    later: list[Callable[[], None]] = field(default_factory=list)  # work that needs every written rule in place
    caps: dict[str, tuple[Node | None, Node, Basis]] = field(default_factory=dict)  # stated ones: when, at, basis
    effects: dict[str, dict[str, str]] = field(default_factory=dict)  # by measure and adjustment, the rule

    def add(self, rule: Rule) -> Rule:
        if other := self.book.rules.get(rule.name) or self.book.tables.get(rule.name):
            where = f" (see {other.basis.place})" if isinstance(other, Rule) else ""
            raise RulebookError(f"The name {rule.name} is used twice{where}. Rename one.", rule.basis.place)
        self.book.rules[rule.name] = rule
        return rule

    def add_table(self, name: str, data: Mapping[str, Any], spec: Spec) -> Node:
        try:
            self.book.tables[name] = make_table(data)
        except TableError as error:
            spec.nearest(("bands",)).nearest((error.entry,)).fail(f"In {name}, {error}.")
        return Node("table", name)

    def table(self, spec: Spec, kind: type[RuleTable]) -> Node:
        name = spec.text()
        if not isinstance(self.book.tables.get(name), kind):
            known = [key for key, table in self.book.tables.items() if isinstance(table, kind)]
            spec.fail(f"There is no {kind.__name__.lower()} table called {name}.{did_you_mean(name, known)}")
        return Node("table", name)

    def basis(self, spec: Spec, outer: Basis | None = None, inherit: bool = False) -> Basis:
        """The citation comes from `outer` unless given here; with `inherit`, so does the rest."""
        found = outer or Basis()
        found = found._replace(place=spec.place) if inherit else Basis(found.cite, found.document, place=spec.place)
        if not isinstance(spec.data, dict):
            return found
        given = [spec]
        if "reading" in spec:
            name = spec.text("reading")
            if name in self.readings:
                found, given = found._replace(basis="interpretation"), [self.readings[name], spec]
            elif name == "cross-check":  # a file with such checks can be included without the one that words them
                found = Basis("own check", "whynotch", "interpretation", "The source has no such test.", "", spec.place)
            else:
                spec["reading"].fail(f"There is no reading called {name}.{did_you_mean(name, self.readings)}")
        for source in given:
            stated = {key: source.text(key) for key in BASIS_KEYS if key in source and key != "reading"}
            if "cite" in source and not _names_document(source):
                stated["document"] = source["cite"].document
            found = found._replace(**stated)  # type: ignore[arg-type]
        if found.basis not in ("stated", "typical", "interpretation"):
            spec.fail(f"The basis is {found.basis}. Write stated, typical or interpretation.")
        if found.basis == "interpretation" and not found.reason:
            spec.fail("An interpretation needs its reason. Add reason, or name a reading.")
        return found


def _names_document(spec: Spec) -> bool:
    """Whether `document` goes with the latest `cite`. An amendment that gives only a cite means its own document."""
    for layer in reversed(spec.layers):
        if isinstance(layer.data, dict) and layer.data.keys() & {"cite", "document"}:
            return bool(layer.data.get("document"))
    return False


@dataclass(frozen=True)
class Lowering:
    builder: Builder
    rule: Rule
    name: str
    basis: Basis
    guards: tuple[Guard, ...] = ()
    exception: bool = False
    ordinary: bool = False

    @classmethod
    def start(cls, builder: Builder, rule: Rule, when: Node | None = None, basis: Basis | None = None) -> "Lowering":
        here = cls(builder, rule, rule.name, basis or rule.basis)
        if when is None:
            return here
        rule.applies = here.condition("applies", "applies", when, f"Whether “{rule.label}” applies")
        return here.given((rule.applies, True))

    def given(self, *guards: Guard) -> "Lowering":
        return replace(self, guards=self.guards + guards)

    def within(self, step: str, basis: Basis, exception: bool = False, ordinary: bool = False) -> "Lowering":
        inner = replace(self, name=f"{self.name}/{step}", basis=basis)
        if not exception:
            return inner
        return replace(inner, exception=True, ordinary=ordinary and (self.ordinary or not self.exception))

    def branch(self, mechanism: str, formula: Node, written: Spec | None = None) -> None:
        basis = self.basis._replace(place=written.place) if written else self.basis
        self.rule.branches.append(
            Branch(self.name, mechanism, self.guards, formula, basis, self.exception, self.ordinary)
        )

    def condition(self, role: Role, step: str, formula: Node, label: str = "", basis: Basis | None = None) -> str:
        """Make a yes/no fact that is tested only where this context holds, and return its name."""
        label = label or f"{self.rule.label}: test for “{step.replace('-', ' ').replace('_', ' ')}”"
        cited = basis or self.basis
        cited = Basis(cited.cite, cited.document, place=cited.place)
        if role != "applies" and (step == "applies" or is_variant(step)):  # those ids are taken
            step = f"is-{step}"
        test = self.beside(f"{self.name}/{step}", label, "condition", cited)
        test.role, test.level = role, self.name
        test.subject = self.rule.label if role == "applies" else ""
        test.branches.append(Branch(test.name, "condition", self.guards, formula, cited))
        return test.name

    def beside(self, name: str, label: str, kind: str, basis: Basis, unit: Unit = TRUTH) -> Rule:
        """A generated rule that repeats over the same years and items as this one."""
        rule = self.rule
        made = Rule(name, label, kind, rule.section, basis, unit=unit, sealed=True, parent=rule.name)
        made.yearly, made.of_list = rule.yearly, rule.of_list
        return self.builder.add(made)

    def table(self, data: Mapping[str, Any], spec: Spec) -> Node:
        """A table written in place."""
        return self.builder.add_table(f"{self.name}/table", {"label": self.rule.label, **data}, spec)
