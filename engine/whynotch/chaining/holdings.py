"""Join held cases to their holder: read their facts, and run their rules a second time on the holder's figures."""

from functools import lru_cache

from whynotch.cases.model import UNIT_SIZES, Shape
from whynotch.chaining.bursts import uncollected
from whynotch.chaining.frame import YearAndItem
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.planner import Planner
from whynotch.chaining.sentences import named_in
from whynotch.exact import Q
from whynotch.fact_id import FactId, converted_variant
from whynotch.language.nodes import Node, const, op
from whynotch.problems import CaseError
from whynotch.rulebook.model import Basis, Rescore, Rule

EXCHANGE_RATE = "usd_rate"
_CONVERSION = Basis("the currencies, units and exchange rates of the case")  # arithmetic, which no source prescribes


@lru_cache(maxsize=256)
@uncollected()
def plan_for(shape: Shape) -> Plan:
    plan = Plan()
    _lay_out(Planner(plan, shape))
    for slot in plan.slots:  # a fact that only a sentence names must exist too
        assert isinstance(slot.frame, Planner)
        for name in (name for step in slot.steps if step.possible for name in named_in(step)):
            slot.frame.resolve(slot.frame.book.rules[name], slot.spot)
    return plan


def _lay_out(frame: Planner) -> None:
    links = []
    for key, shape in frame.shape.held:
        fact = FactId.parse(key)._replace(part=frame.prefix)
        field, item = frame.book.rule_of(fact), fact.item
        assert field is not None
        held = Planner(frame.plan, shape, fact.as_prefix(), field.label)
        held.role = "held"
        _lay_out(held)
        links.append(_Link(frame, held, field, item))
        frame.links[item] = links[-1].find
    frame.lay_out()
    for link in links:
        for again in link.runs.values():
            again.lay_out()


class _Link:
    def __init__(self, holder: Planner, held: Planner, field: Rule, item: int) -> None:
        self.holder, self.held, self.field, self.item = holder, held, field, item
        self.fact = field.id(None, item, holder.prefix)
        self.runs: dict[str, _Rescored] = {}  # by the function that reads each
        if field.held and field.held.rescore:
            second = self.runs["rescored"] = _Rescored(self, "rescored", field.held.rescore)
            if field.held.baseline and (left_out := self._left_out(second)):
                keep = field.held.baseline.keep + second.rescore.keep
                self.runs["baseline"] = _Rescored(self, "baseline", field.held.baseline._replace(keep=keep), left_out)

    def _left_out(self, second: "_Rescored") -> frozenset[str]:
        """The results that the held case states, that lead to its outcome, and that the second run works out again."""
        held, book = self.held, self.held.book
        slots = filter(None, (held.plan.by_id.get(held.prefix + key) for key in held.shape.given))
        stated = {slot.rule.name for slot in slots if slot.entry and slot.rule.branches}
        again = stated & second.own.difference(second.rescore.replace)
        return frozenset(
            name for name in again if book.manifest.outcome in book.downstream({name}, second.rescore.keep)
        )

    def find(self, function: str, names: list[str], spot: YearAndItem) -> Slot | None:
        frame = self.held if function == "held" else self.runs.get(function)
        rule = next((self.held.book.rules[name] for name in names if name in self.held.book.rules), None)
        if frame is None or rule is None or rule.of_list:
            return None
        found = frame.resolve(rule, spot._replace(item=0))
        formula = self.converted(found, self.held, self.holder)
        if formula.kind == "fact":
            return found
        key = str(self.fact._replace(name=rule.name, year=found.spot.year, variant=converted_variant(function)))
        copy = Rule(rule.name, f"{rule.label}, in the holder's money", section=self.field.section, unit=rule.unit)
        made = self.holder.plan.by_id.get(key)
        return made or self.holder.made(key, copy, found.spot, "conversion", formula, _CONVERSION)

    def converted(self, slot: Slot, source: Planner, target: Planner) -> Node:
        """The fact, as money of the target's currency and units."""
        formula = Node("fact", slot.id)
        if slot.rule.unit.kind != "money":
            return formula
        if source.shape.units != target.shape.units:
            formula = op("*", formula, const(Q(UNIT_SIZES[source.shape.units], UNIT_SIZES[target.shape.units])))
        for frame, operator in ((source, "*"), (target, "/")):
            if source.shape.currency != target.shape.currency and frame.shape.currency != "USD":
                if EXCHANGE_RATE not in frame.book.rules:
                    both = f"{self.holder.shape.currency} and the case it holds in {self.held.shape.currency}"
                    raise CaseError(f"The holder is in {both}. Give both in one currency.")
                formula = op(
                    operator, formula, Node("fact", frame.resolve(frame.book.rules[EXCHANGE_RATE], YearAndItem()).id)
                )
        return formula


class _Rescored(Planner):
    """The held case again. What depends on a fact replaced or `left_out` is its own; it shares the rest."""

    role = "rescored"

    def __init__(self, link: _Link, name: str, rescore: Rescore, left_out: frozenset[str] = frozenset()) -> None:
        first = link.held
        super().__init__(first.plan, first.shape, link.fact._replace(name=name).as_prefix(), rescore.label)
        self.link, self.rescore, self.case_prefix = link, rescore, first.prefix
        self.own = self.book.downstream(left_out.union(rescore.replace.keys() & self.book.rules), rescore.keep)

    def lay_out(self) -> None:
        """Its facts are made on demand; this adds the notes that go with them."""
        for rule in self.book.rules.values():
            parent = self.book.rules.get(rule.parent)
            if rule.kind == "note" and parent and rule.name in self.own:
                for spot in self.spots(rule):
                    if self.locate(parent, spot)[0] in self.plan.by_id:
                        self.resolve(rule, spot)

    def locate(self, rule: Rule, spot: YearAndItem) -> tuple[str, YearAndItem]:
        return super().locate(rule, spot) if rule.name in self.own else self.link.held.locate(rule, spot)

    def resolve(self, rule: Rule, spot: YearAndItem) -> Slot:
        return super().resolve(rule, spot) if rule.name in self.own else self.link.held.resolve(rule, spot)

    def gives(self, rule: Rule, spot: YearAndItem) -> bool:
        if rule.name in self.rescore.replace:
            return self.link.held.gives(rule, spot) or self.resolve(rule, spot).known
        return rule.name not in self.own and self.link.held.gives(rule, spot)

    def _make(self, rule: Rule, spot: YearAndItem, key: str) -> Slot:
        if rule.name not in self.rescore.replace:
            return self.add(self.derive(rule, spot, key))
        holder = self.link.holder
        source = holder.resolve(holder.book.rules[self.rescore.replace[rule.name]], spot._replace(item=self.link.item))
        return self.made(key, rule, spot, "replacement", self.link.converted(source, holder, self), self.rescore.basis)
