"""A plan: the rulebook laid out for one shape of case, as numbered facts and the steps that can make them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from whynotch.cases.model import ABSENT
from whynotch.chaining.bursts import uncollected
from whynotch.chaining.frame import Frame, YearAndItem
from whynotch.exact import Value
from whynotch.fact_id import FactId
from whynotch.language.generate import Generator
from whynotch.language.nodes import Node
from whynotch.language.tables import RuleTable
from whynotch.rulebook.model import Branch, Rule


@dataclass(eq=False)
class Slot:
    """A fact that may come to exist. `origin` is one of:

    - `given`, `supplied`, `override`: read from the case's entry `entry`, or summed from its parts by a step;
    - `default`, `shape`: a `constant`, from the rulebook or from the case's shape;
    - `derived`: made by one of `steps`;
    - `missing`: an input that the case does not give; `dormant`: a rule that does not apply to this shape.
    """

    id: str
    rule: Rule
    frame: Frame
    spot: YearAndItem
    origin: str
    index: int = -1
    entry: str = ""
    part_number: int = 0  # from 1, if it is one of the entry's parts
    constant: Value = ABSENT
    steps: list["Step"] = field(default_factory=list)
    known: bool = False  # the case gives all that its usual branch reads
    possible: bool = False  # some values could make it exist
    fixed: Value = ABSENT  # a condition's value, where the shape alone settles it
    because: tuple["Slot", ...] = ()  # the shape facts that made it dormant

    @property
    def fact(self) -> FactId:
        return FactId.parse(self.id)

    @property
    def wants_input(self) -> bool:
        """If the fact does not exist, the case could give it, and has not."""
        return self.rule.is_input and not self.entry and self.frame.role != "rescored"


class Step(NamedTuple):
    """One branch of one rule for one fact. It fires when its `reads` exist and its `guards` have their values."""

    slot: Slot
    branch: Branch
    formula: Node
    reads: tuple[Slot, ...]
    guards: tuple[tuple[Slot, bool], ...]

    @property
    def awaits(self) -> tuple[Slot, ...]:
        return (*self.reads, *[slot for slot, _ in self.guards])

    @property
    def possible(self) -> bool:
        return all(slot.possible for slot in self.awaits)

    def patterns(self) -> list[tuple[int, bool | None]]:
        """What it waits for: a slot to be true, to be false, or (None) just to exist."""
        guards = {(slot.index, truth): None for slot, truth in self.guards}
        guarded = {index for index, _ in guards}
        return [*guards, *((slot.index, None) for slot in self.reads if slot.index not in guarded)]


@dataclass(eq=False)
class Plan:
    """Each slot comes after those that it depends on."""

    slots: list[Slot] = field(default_factory=list)
    by_id: dict[str, Slot] = field(default_factory=dict)
    tables: dict[str, RuleTable] = field(default_factory=dict)
    frames: list[Frame] = field(default_factory=list)
    _prepared: dict[object, Any] = field(default_factory=dict)

    @cached_property
    def steps(self) -> list[Step]:
        """Those that could fire, in the order of their slots."""
        return [step for slot in self.slots for step in slot.steps if step.possible]

    @cached_property
    @uncollected()
    def formulas(self) -> list[Callable[[list[Value]], Value]]:
        """For each step, its formula as a function of all the slots' values."""
        return [self._function(step.formula) for step in self.steps]

    def _function(self, formula: Node) -> Callable[[list[Value]], Value]:
        generator: Generator = Generator(self.tables, lambda fact: f"v[{generator.constant(self.by_id[fact].index)}]")
        function: Callable[[list[Value]], Value] = generator.function("v", generator.source(formula))
        return function

    @cached_property
    def constants(self) -> list[Value]:
        return [slot.constant for slot in self.slots]

    @cached_property
    def inputs(self) -> list[Slot]:
        """The slots whose values are read from the case."""
        return [slot for slot in self.slots if slot.entry and not slot.steps]

    def find(self, frame: Frame, rule: Rule, spot: YearAndItem) -> Slot | None:
        """The fact that the rule's name means there, if it is laid out."""
        return self.by_id.get(frame.locate(rule, spot)[0])

    def table_key(self, frame: Frame, name: str) -> str:
        """A table of another rulebook than the case's own has that rulebook's name before its own."""
        return name if frame.book is self.frames[0].book else f"{frame.book.name}:{name}"

    def before(self, slots: Iterable[Slot]) -> set[Slot]:
        """These slots and all that they could be made from."""
        found = set(slots)
        for step in reversed(self.steps):
            if step.slot in found:
                found.update(step.awaits)
        return found

    def after(self, slots: Iterable[Slot]) -> set[Slot]:
        """These slots and all that could be made from them."""
        found = set(slots)
        for step in self.steps:
            if not found.isdisjoint(step.awaits):
                found.add(step.slot)
        return found

    def prepared(self, make: Callable[..., Any], *details: object) -> Any:
        """What `make` builds from this plan, built once."""
        if (key := (make, *details)) not in self._prepared:
            self._prepared[key] = make(self, *details)
        return self._prepared[key]
