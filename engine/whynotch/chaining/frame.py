"""Lay out one case's rules: which facts it has, for which years and items, and by which steps."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Literal

from whynotch import limits
from whynotch.cases.model import ABSENT, UNIT_SIZES, Shape, fact_id, split_id
from whynotch.chaining.grounding import Grounder
from whynotch.chaining.plan import Plan, Slot, Step, YearAndItem
from whynotch.exact import Q, Value
from whynotch.language.nodes import Node, call
from whynotch.problems import CaseError
from whynotch.rulebook.lowering import TRUTH
from whynotch.rulebook.model import BUILT_IN, HOLDINGS, Basis, Branch, Rule

Link = Callable[[str, list[str], YearAndItem], Slot | None]  # finds what held() or rescored() names
_AGREES = (
    "{0} is given as {{{1}}}, but the case's other figures make it {{{2}}}. Remove one of them; "
    "or, to use another value on purpose, move it to overrides with a reason."
)


class Frame:
    """The facts of one case, under a prefix: the case itself, or one that it holds."""

    role: Literal["case", "held", "rescored"] = "case"

    def __init__(self, plan: Plan, shape: Shape, prefix: str = "", label: str = "") -> None:
        self.plan, self.shape, self.book, self.prefix, self.label = plan, shape, shape.book, prefix, label
        self.case_prefix = prefix
        self.sizes = dict(shape.sizes)
        self.links: dict[int, Link] = {}  # by item of the holdings
        self.shape_tests: dict[tuple[Node, YearAndItem], Node] = {}
        plan.frames.append(self)

    def averaged_to(self, year: int) -> list[int]:
        return [each for each in self.shape.years if 0 < year - each < self.book.manifest.average_years] + [year]

    def read_held(self, function: str, names: list[str], spot: YearAndItem) -> Slot:
        if (link := self.links.get(spot.item)) and (found := link(function, names, spot)):
            return found
        field = next(rule for rule in self.book.members(HOLDINGS) if rule.held)
        if link is None:  # the lack is the held case itself
            return self.resolve(field, spot)
        key = f"{self.locate(field, spot)[0]}.{names[0]}/unknown"
        return self.plan.by_id.get(key) or self.add(Slot(key, Rule(names[0], names[0]), self, spot, "dormant"))

    def lay_out(self) -> None:
        rules = (rule for rule in self.book.rules.values() if rule.kind not in ("condition", "list", "case"))
        wanted = ((rule, spot) for rule in rules if rule.branches or rule.required for spot in self.spots(rule))
        listed = list(islice(wanted, limits.PLAN_STEPS + 1))
        self._make_room(len(listed))
        for rule, spot in listed:
            self.resolve(rule, spot)
        for key in sorted(self.shape.given):  # a value that no rule reads is still on the record
            of_list, item, name, year = split_id(key)
            rule = self.book.rules.get(f"{of_list}.{name}") or self.book.rules[name]
            if rule.kind == "value":
                self.resolve(rule, YearAndItem(int(year) if year else None, item))

    def spots(self, rule: Rule) -> Iterator[YearAndItem]:
        years = [year for year in self.shape.years if year < self.shape.year]
        spots = [YearAndItem(year) for year in (*years, self.shape.year)] if rule.yearly else [YearAndItem()]
        if rule.trend and not rule.yearly and self.shape.years:
            spots += [YearAndItem(year, 0, True) for year in (*years, self.shape.year)]
        for spot in spots:
            items = range(1, self.size(rule.of_list, spot) + 1) if rule.of_list else [0]
            yield from (spot._replace(item=item) for item in items)

    def size(self, of_list: str, spot: YearAndItem) -> int:
        owner = self.book.rules[of_list]
        return self.sizes.get(fact_id(owner, self.year_at(spot) if owner.yearly else None), 0)

    def year_at(self, spot: YearAndItem) -> int:
        return self.shape.year if spot.year is None else spot.year

    def locate(self, rule: Rule, spot: YearAndItem) -> tuple[str, YearAndItem]:
        """The id and the own spot of the fact that the rule's name means at `spot`."""
        item = spot.item if rule.of_list else 0
        if rule.yearly or rule.name == "year":
            own = YearAndItem(self.year_at(spot), item)
        elif spot.year is not None and (
            rule.trend or (spot.alone and rule.year_bound and not self._stated(rule, item))
        ):
            own = YearAndItem(spot.year, item, True)
        else:
            own = YearAndItem(None, item)
        return self.prefix + fact_id(rule, own.year, item), own

    def _stated(self, rule: Rule, item: int) -> bool:
        return rule.is_input and fact_id(rule, None, item) in self.shape.given

    def resolve(self, rule: Rule, spot: YearAndItem) -> Slot:
        key, own = self.locate(rule, spot)
        return self.plan.by_id.get(key) or self._make(rule, own, key)

    def gives(self, rule: Rule, spot: YearAndItem) -> bool:
        if rule.kind == "list":
            return self.size(rule.name, spot) > 0
        return self.locate(rule, spot)[0].removeprefix(self.prefix) in self.shape.given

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
        entry = key.removeprefix(self.prefix)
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
            return self.add(Slot(key, rule, self, spot, "given", entry=entry))
        assert derived is not None
        return self._stated_and_derived(derived, entry)

    def _stated_and_derived(self, derived: Slot, entry: str) -> Slot:
        """An override wins. A supplied value is used only if it cannot be worked out, and must agree if it can."""
        rule, spot, key = derived.rule, derived.spot, derived.id
        overrides = entry in self.shape.overridden
        origin = "override" if overrides else "given" if rule.is_input else "supplied"
        stated = Slot(key, rule, self, spot, origin, entry=entry)
        sure = not any(test.rule.is_applicability for step in derived.steps for test, _ in step.guards)

        def variant(word: str) -> str:
            return self.prefix + fact_id(rule, spot.year, spot.item, f"/{word}")

        derived.id = variant("computed")
        self.add(derived)
        if derived.known and sure and not overrides:
            del self.plan.by_id[derived.id]
            derived.id, stated.id = key, variant("supplied")
            self.plan.by_id[key] = derived
        self.add(stated)
        if derived.possible and not overrides:
            label = f"{rule.label} as given agrees with its inputs"
            basis = rule.branches[0].basis._replace(basis="stated", reason="")
            basis = basis._replace(say=_AGREES.format(entry, stated.id, derived.id))
            check = Rule(f"{rule.name}/agrees", label, "require", rule.section, basis, unit=TRUTH, about=entry)
            formula = call("agrees", Node("fact", stated.id), Node("fact", derived.id))
            self.made(variant("agrees"), check, spot, "agreement", formula, basis)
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
            shaped = [
                (each, truth) for each, truth in grounder.consulted.items() if each.id not in formula.found("fact")
            ]
            slot.steps.append(Step(slot, branch, formula, tuple(grounder.slots_in(formula)), (*guards, *shaped)))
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
