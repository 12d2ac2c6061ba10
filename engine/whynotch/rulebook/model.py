"""A loaded rulebook. Every mechanism has been lowered to the one form here: guarded branches, each a formula."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from whynotch.exact import Number, Value
from whynotch.fact_id import FactId
from whynotch.language.display import Unit
from whynotch.language.nodes import Node
from whynotch.language.outcome_scale import OutcomeScale
from whynotch.language.tables import RuleTable, Scale
from whynotch.problems import NOWHERE, Place
from whynotch.reading.words import fold
from whynotch.rulebook.schema import Consideration, Exhibit, Manifest

HOLDINGS = "holdings"  # the one list that a case gives at its top level
REFUSALS = ("require", "scope")
CHECKS = (*REFUSALS, "warn", "note")
HELD_READERS = ("held", "rescored", "baseline")  # the functions that read a fact of a held case

Guard = tuple[str, bool]  # a yes/no rule, and the value it must have
# What a condition decides: whether its rule applies, an exception holds, an arm is chosen, a cap bites, or an
# adjustment's proviso is met. Then the questions about a case's layout.
Role = Literal[
    "applies", "exception", "choice", "cap", "proviso",
    "given", "known", "computed", "overridden", "size", "years_averaged",
]  # fmt: skip


class Basis(NamedTuple):
    """Why a rule may be relied on, and what the rationale says of it."""

    cite: str = ""
    document: str = ""
    basis: str = "stated"
    reason: str = ""
    say: str = ""
    place: Place = NOWHERE


class Branch(NamedTuple):
    """One way to make a rule's fact. `name` is the rule's, followed by any exceptions and arms: `x/zero-debt`."""

    name: str
    mechanism: str
    guards: tuple[Guard, ...]
    formula: Node
    basis: Basis
    exception: bool = False
    ordinary: bool = False  # each exception on the way is only one of the usual cases

    @property
    def steps(self) -> list[str]:
        """The exceptions and arms that lead to it."""
        return self.name.split("/")[1:]


class Bounds(NamedTuple):
    min: Number | None = None
    max: Number | None = None
    above: Number | None = None
    below: Number | None = None
    step: Number | None = None


class Rescore(NamedTuple):
    label: str
    replace: dict[str, str]
    keep: tuple[str, ...]
    basis: Basis


class HeldCaseSpec(NamedTuple):
    """What a field that holds a whole case accepts."""

    methodologies: tuple[str, ...]
    instead: dict[str, str]
    rescore: Rescore | None
    baseline: Rescore | None  # the run to compare it with, where the held case overrides what is scored again


@dataclass(eq=False)
class Rule:
    """An input, a rule, or both. A list's field is named `list.field`; a rule's condition, `rule/exception`."""

    name: str
    label: str
    kind: str = "value"  # or list, case, condition, or one of CHECKS
    section: str = ""
    basis: Basis = field(default_factory=Basis)
    help: str = ""
    # What it holds
    unit: Unit = field(default_factory=Unit)
    scale: str = ""
    choices: tuple[Value, ...] = ()
    criteria: dict[str, str] = field(default_factory=dict)
    bounds: Bounds = field(default_factory=Bounds)
    series: bool = False
    length: int | None = None
    # Where it repeats
    yearly: bool = False
    of_list: str = ""
    trend: bool = False
    item_label: str = ""
    # As an input
    is_input: bool = False
    default: Value = None
    judgement: bool = False
    needs_reason: bool = False
    held: HeldCaseSpec | None = None
    # As a rule
    applies: str = ""  # the condition, if any, without which its fact does not exist
    branches: list[Branch] = field(default_factory=list)
    required: bool = False
    sealed: bool = False
    about: str = ""
    parent: str = ""  # the rule that this one was generated for
    # As a condition, or a test of the case's layout
    role: Role | None = None
    subject: str = ""  # the label of the rule that it asks about
    level: str = ""  # the branch that an exception departs from. Of those at one level, at most one may hold
    # Found by the load checks
    reads: tuple[str, ...] = ()
    year_bound: bool = False

    @cached_property
    def key(self) -> str:
        """The name that a case file uses."""
        return self.name.rpartition(".")[2]

    @property
    def is_applicability(self) -> bool:
        return self.role == "applies"

    def id(self, year: int | None = None, item: int = 0, part: str = "") -> FactId:
        """Items count from 1. A case with no years has the year 0."""
        if self.of_list:
            return FactId(self.key, year, self.of_list, item, part)
        return FactId(self.name, year, "", 0, part)


class ScoreLine(NamedTuple):
    """A line of a scorecard: the rules that hold its parts. `weight` is empty unless weights are rescaled."""

    name: str
    label: str
    factor: str
    measure: str
    category: str
    score: str
    contribution: str
    weight: str
    standard_weights: dict[str, Number]  # by the branch of the contribution, or of the raw weight
    raw_weight: str


class Measure(NamedTuple):
    name: str
    label: str
    reported: str
    adjusted: str


class Entries(NamedTuple):
    """A list whose items each have a row of the reconciliation, in place of the adjustments that sum them."""

    of_list: str
    cells: dict[str, str]  # by measure, the rule that holds one item's effect


class Adjustment(NamedTuple):
    name: str
    label: str
    basis: Basis
    cells: dict[str, str]  # by measure, the rule that holds the effect
    entries: Entries | None = None


@dataclass(eq=False)
class Rulebook:
    manifest: Manifest
    folder: Path
    digest: str = ""
    sections: dict[str, str] = field(default_factory=dict)  # title to its `about`
    rules: dict[str, Rule] = field(default_factory=dict)
    tables: dict[str, RuleTable] = field(default_factory=dict)
    scorecards: dict[str, list[ScoreLine]] = field(default_factory=dict)
    points_rise: dict[str, bool] = field(default_factory=dict)  # by scorecard, if known: is higher better?
    scale: OutcomeScale = field(default_factory=OutcomeScale)
    measures: dict[str, Measure] = field(default_factory=dict)
    adjustments: dict[str, Adjustment] = field(default_factory=dict)
    exhibits: list[tuple[str, Exhibit]] = field(default_factory=list)  # with the section of each
    considerations: dict[str, Consideration] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.manifest.id}-{self.manifest.edition}"

    def members(self, of_list: str = "") -> Iterator[Rule]:
        """What a case can name at its top level, or in an item of a list."""
        return (r for r in self.rules.values() if r.of_list == of_list and r.kind in _NAMED and r.name not in BUILT_IN)

    def symbols_of(self, rule: Rule) -> tuple[str, ...]:
        """Those of its scale, or else its choices. The best comes first."""
        scale = self.tables.get(rule.scale)
        return scale.symbols if isinstance(scale, Scale) else tuple(map(str, rule.choices))

    def rule_of(self, fact: FactId) -> Rule | None:
        """A list's field is named after the list, but a rule for each item is not."""
        return self.rules.get(f"{fact.of_list}.{fact.name}") or self.rules.get(fact.name)

    def held_fields(self, of_list: str) -> list[Rule]:
        """The fields of a list that hold a whole case."""
        return [rule for rule in self._held_fields if rule.of_list == of_list]

    @cached_property
    def _held_fields(self) -> list[Rule]:
        return [rule for rule in self.rules.values() if rule.held]

    def find(self, key: str, of_list: str = "") -> Rule | None:
        """By name or label, in any case or spacing."""
        rule = self.rules.get(f"{of_list}.{key}" if of_list else key)
        if rule is None or rule.kind not in _NAMED or rule.of_list != of_list or key in BUILT_IN:
            return self._spellings.get((of_list, fold(key)))
        return rule

    @cached_property
    def _spellings(self) -> dict[tuple[str, str], Rule | None]:
        lists = ["", *(rule.name for rule in self.rules.values() if rule.kind == "list")]
        rules = [rule for of_list in lists for rule in self.members(of_list)]
        found: dict[tuple[str, str], Rule | None] = {}
        for is_input in (False, True):  # an input has first claim on a label; one that two share names neither
            claims: dict[tuple[str, str], Rule | None] = {}
            for rule in (rule for rule in rules if rule.is_input == is_input):
                label = (rule.of_list, fold(rule.label))
                claims[label] = None if label in claims else rule
            found |= claims
        return found | {(rule.of_list, fold(rule.key)): rule for rule in rules}

    def downstream(self, names: Iterable[str], stop: tuple[str, ...] = ()) -> set[str]:
        """These rules and all that depend on them, other than through `stop`."""
        found = set(names)
        waiting = list(found)
        while waiting:
            new = self._readers.get(waiting.pop(), set()).difference(found, stop)
            found |= new
            waiting += new
        return found

    @cached_property
    def _readers(self) -> dict[str, set[str]]:
        readers: dict[str, set[str]] = {}
        for rule in self.rules.values():
            for name in rule.reads:
                readers.setdefault(name, set()).add(rule.name)
        return readers


_NAMED = ("value", "list", "case")  # the kinds of rule that a case can name
BUILT_IN = {
    "currency": ("Currency", Unit("text")),
    "unit_size": ("Size of the case's unit of money", Unit("number")),
    "year": ("Year", Unit("year")),
}
