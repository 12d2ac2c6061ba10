"""Lay out one case's rules: which facts it has, for which years and items, and by which steps."""

from collections.abc import Callable
from itertools import islice

from whynotch import limits
from whynotch.cases.model import ABSENT, UNIT_SIZES, Shape
from whynotch.chaining.frame import YearAndItem
from whynotch.chaining.grounding import Grounder, Resolver
from whynotch.chaining.plan import Plan, Slot, Step
from whynotch.exact import Q, Value
from whynotch.fact_id import AGREES, COMPUTED, SUPPLIED, UNKNOWN, FactId, part_variant
from whynotch.language.nodes import Node, call, list_node
from whynotch.problems import CaseError
from whynotch.rulebook.lowering import TRUTH
from whynotch.rulebook.model import BUILT_IN, HOLDINGS, Basis, Branch, Rule

Link = Callable[[str, list[str], YearAndItem], Slot | None]  # finds what held() or rescored() names
_SUM_OF_PARTS = Basis("the parts that the case gives")  # arithmetic, which no source prescribes
_AGREES = (
    "{0} is given as {{{1}}}, but the case's other figures make it {{{2}}}. Remove one of them; "
    "or, to use another value on purpose, move it to overrides with a reason."
)


class Planner(Resolver):
    def __init__(self, plan: Plan, shape: Shape, prefix: str = "", label: str = "") -> None:
        super().__init__(plan, shape, prefix, label)
        self.links: dict[int, Link] = {}  # by item of the holdings
        self._parts = dict(shape.parts)

    def read_held(self, function: str, names: list[str], spot: YearAndItem) -> Slot:
        if (link := self.links.get(spot.item)) and (found := link(function, names, spot)):
            return found
        field = self.book.held_fields(HOLDINGS)[0]
        if link is None:  # the lack is the held case itself
            return self.resolve(field, spot)
        key = str(FactId(names[0], part=FactId.parse(self.locate(field, spot)[0]).as_prefix(), variant=UNKNOWN))
        return self.plan.by_id.get(key) or self.add(Slot(key, Rule(names[0], names[0]), self, spot, "dormant"))

    def lay_out(self) -> None:
        rules = (rule for rule in self.book.rules.values() if rule.kind not in ("condition", "list", "case"))
        wanted = ((rule, spot) for rule in rules if rule.branches or rule.required for spot in self.spots(rule))
        listed = list(islice(wanted, limits.PLAN_STEPS + 1))
        self._make_room(len(listed))
        for rule, spot in listed:
            self.resolve(rule, spot)
        for key in sorted(self.shape.given):  # a value that no rule reads is still on the record
            fact = FactId.parse(key)
            if (given := self.book.rule_of(fact)) and given.kind == "value":
                self.resolve(given, YearAndItem(fact.year, fact.item))

    def resolve(self, rule: Rule, spot: YearAndItem) -> Slot:
        key, own = self.locate(rule, spot)
        return self.plan.by_id.get(key) or self._make(rule, own, key)

    def _make_room(self, facts: int) -> None:
        if len(self.plan.slots) + facts > limits.PLAN_STEPS:
            raise CaseError(
                f"The case needs more than the limit of {limits.PLAN_STEPS:,} facts. Give fewer years or items."
            )

    def add(self, slot: Slot) -> Slot:
        self._make_room(1)
        if slot.entry or slot.constant is not ABSENT:
            slot.known = slot.possible = True
        elif slot.steps:
            usual = [step for step in slot.steps if not step.branch.exception] or slot.steps
            slot.known = any(all(each.known for each in step.awaits) for step in usual)
            slot.possible = any(step.possible for step in slot.steps)
        slot.index = len(self.plan.slots)
        self.plan.slots.append(slot)
        self.plan.by_id[slot.id] = slot
        return slot

    def made(self, key: str, rule: Rule, spot: YearAndItem, mechanism: str, formula: Node, basis: Basis) -> Slot:
        """A fact that the engine makes by itself, from a formula on ids."""
        slot = Slot(key, rule, self, spot, "derived")
        reads = tuple(self.plan.by_id[fact] for fact in formula.found("fact"))
        slot.steps.append(Step(slot, Branch(rule.name, mechanism, (), formula, basis), formula, reads, ()))
        return self.add(slot)

    def _make(self, rule: Rule, spot: YearAndItem, key: str) -> Slot:
        entry = str(rule.id(spot.year, spot.item))
        if rule.name in BUILT_IN:
            return self.add(Slot(key, rule, self, spot, "shape", constant=self._built_in(rule.name, spot)))
        if rule.kind == "case":
            return self.add(Slot(key, rule, self, spot, "missing"))
        derived = self.derive(rule, spot, key) if rule.branches else None
        applies = derived is not None and derived.origin == "derived"
        if entry not in self.shape.given:
            if derived and (applies or not rule.is_input):
                return self.add(derived)
            default = ABSENT if rule.default is None else rule.default
            return self.add(
                Slot(key, rule, self, spot, "missing" if default is ABSENT else "default", constant=default)
            )
        if rule.is_input and not applies:
            return self._add_stated(Slot(key, rule, self, spot, "given", entry=entry))
        assert derived is not None
        return self._stated_and_derived(derived, entry)

    def _add_stated(self, total: Slot) -> Slot:
        """A figure that is given in parts is their sum."""
        parts = []
        for number in range(1, self._parts.get(total.entry, 0) + 1):
            key = str(total.fact.as_variant(part_variant(number)))
            parts.append(self.add(Slot(key, total.rule, self, total.spot, "given", -1, total.entry, number)))
        if parts:
            formula = call("sum", list_node(*(Node("fact", part.id) for part in parts)))
            branch = Branch(total.rule.name, "parts", (), formula, _SUM_OF_PARTS)
            total.steps.append(Step(total, branch, formula, tuple(parts), ()))
        return self.add(total)

    def _stated_and_derived(self, derived: Slot, entry: str) -> Slot:
        """An override wins. A supplied value is used only if it cannot be worked out, and must agree if it can."""
        rule, spot, key = derived.rule, derived.spot, derived.id
        overrides = entry in self.shape.overridden
        origin = "override" if overrides else "given" if rule.is_input else "supplied"
        stated = Slot(key, rule, self, spot, origin, entry=entry)
        sure = not any(test.rule.is_applicability for step in derived.steps for test, _ in step.guards)

        def variant(word: str) -> str:
            return str(rule.id(spot.year, spot.item, self.prefix).as_variant(word))

        derived.id = variant(COMPUTED)
        self.add(derived)
        if derived.known and sure and not overrides:
            del self.plan.by_id[derived.id]
            derived.id, stated.id = key, variant(SUPPLIED)
            self.plan.by_id[key] = derived
        self._add_stated(stated)
        if derived.possible and not overrides:
            label = f"{rule.label} as given agrees with its inputs"
            basis = rule.branches[0].basis._replace(basis="stated", reason="")
            basis = basis._replace(say=_AGREES.format(entry, stated.id, derived.id))
            check = Rule(f"{rule.name}/{AGREES}", label, "require", rule.section, basis, unit=TRUTH, about=entry)
            formula = call("agrees", Node("fact", stated.id), Node("fact", derived.id))
            self.made(variant(AGREES), check, spot, "agreement", formula, basis)
        return self.plan.by_id[key]

    def derive(self, rule: Rule, spot: YearAndItem, key: str) -> Slot:
        """The slot, not yet added, with a step for each branch that this shape leaves open."""
        slot = Slot(key, rule, self, spot, "derived")
        for branch in rule.branches:
            guards = self._guards(branch, spot, slot)
            if guards is None:
                continue
            grounder = Grounder(self, spot)
            formula = grounder.ground(branch.formula)
            if rule.kind == "condition" and not guards and (fixed := grounder.fixed(formula)) is not ABSENT:
                slot.fixed, slot.because = fixed, tuple(grounder.slots_in(formula))
                if rule.is_applicability:
                    slot.origin = "dormant"
                    return slot
            reads = dict.fromkeys(grounder.slots_in(formula))
            shaped = [(each, truth) for each, truth in grounder.consulted.items() if each not in reads]
            slot.steps.append(Step(slot, branch, formula, tuple(reads), (*guards, *shaped)))
        if not slot.steps:
            slot.origin = "dormant"
        return slot

    def _guards(self, branch: Branch, spot: YearAndItem, slot: Slot) -> list[tuple[Slot, bool]] | None:
        """None if the shape alone rules the branch out."""
        guards = []
        for name, truth in branch.guards:
            test = self.resolve(self.book.rules[name], spot)
            if test.fixed is not ABSENT and test.fixed != truth:
                slot.because = test.because if test.rule.is_applicability else slot.because
                return None
            if test.origin == "dormant" and test.fixed is ABSENT:
                return None
            if test.origin != "dormant":
                guards.append((test, truth))
        return guards

    def _built_in(self, name: str, spot: YearAndItem) -> Value:
        if name == "currency":
            return self.shape.currency
        return Q(self.year_at(spot)) if name == "year" else Q(UNIT_SIZES[self.shape.units])
