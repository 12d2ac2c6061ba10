"""Turn a rule's formula on names into a formula on one case's facts, and settle what its shape alone decides."""

from abc import ABC, abstractmethod

from whynotch.cases.model import ABSENT, Shape
from whynotch.chaining.frame import Frame, YearAndItem
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.sentences import layout_label
from whynotch.exact import Q, Value
from whynotch.fact_id import ALONE, YEARS_AVERAGED, FactId
from whynotch.language.display import Unit
from whynotch.language.evaluate import EvaluationError, evaluate
from whynotch.language.nodes import Node, call, list_node, op
from whynotch.rulebook.model import HELD_READERS, Role, Rule

_SHAPE_TESTS = ("given", "known", "computed", "overridden", "size")


class Resolver(Frame, ABC):
    """A frame whose facts are laid out as formulas come to name them."""

    def __init__(self, plan: Plan, shape: Shape, prefix: str, label: str) -> None:
        super().__init__(shape, prefix, label)
        self.plan = plan
        self.shape_tests: dict[tuple[Node, YearAndItem], Node] = {}
        plan.frames.append(self)

    @abstractmethod
    def resolve(self, rule: Rule, spot: YearAndItem) -> Slot: ...

    @abstractmethod
    def read_held(self, function: str, names: list[str], spot: YearAndItem) -> Slot: ...

    @abstractmethod
    def add(self, slot: Slot) -> Slot: ...


class Grounder:
    def __init__(self, frame: Resolver, spot: YearAndItem) -> None:
        self.frame, self.spot, self.plan = frame, spot, frame.plan
        self.consulted: dict[Slot, bool] = {}  # the shape tests that chose a side which was then kept alone

    def slots_in(self, formula: Node) -> list[Slot]:
        return [self.plan.by_id[fact] for fact in formula.found("fact")]

    def fixed(self, formula: Node) -> Value:
        """The formula's value if it reads nothing but the case's shape; otherwise ABSENT."""
        if formula.kind == "fact":
            slot = self.plan.by_id[formula.value]
            return bool(slot.constant) if slot.origin == "shape" else ABSENT
        if formula.kind == "op" and formula.value == "or" and all(self.fixed(arg) is False for arg in formula.args):
            return False
        slots = self.slots_in(formula)
        if any(slot.origin != "shape" for slot in slots):
            return ABSENT
        try:
            return bool(evaluate(formula, {slot.id: slot.constant for slot in slots}, self.plan.tables))
        except EvaluationError:
            return ABSENT

    def ground(self, node: Node, spot: YearAndItem | None = None) -> Node:
        spot = spot or self.spot
        frame = self.frame
        if node.kind == "name" or node.is_call(*HELD_READERS):
            return Node("fact", self._slot(node, spot).id)
        if node.kind == "table":
            key = self.plan.table_key(frame, node.value)
            self.plan.tables[key] = frame.book.tables[node.value]
            return Node("table", key)
        if node.kind == "each":
            items = range(1, frame.size(node.value, spot) + 1)
            return list_node(*(self.ground(node.args[0], spot._replace(item=item)) for item in items))
        if node.kind == "op" and node.value in ("and", "or", "if"):
            return self._choice(node, spot) if node.value == "if" else self._junction(node, spot)
        if node.kind == "call" and (planned := self._planned(node, spot)) is not None:
            return planned
        return node.mapped(lambda arg: self.ground(arg, spot))

    def _planned(self, node: Node, spot: YearAndItem) -> Node | None:
        function, frame = node.value, self.frame
        if function in _SHAPE_TESTS:
            return self._shape_test(node, spot)
        if function == "previous":
            return self.ground(node.args[0], self._before(spot))
        if function == "applicable":
            return self._applicable(node, spot)
        year = frame.year_at(spot)
        span = [year] if spot.alone else frame.averaged_to(year)
        if function == "years_averaged":
            fact = FactId(YEARS_AVERAGED, spot.year, part=frame.prefix, variant=ALONE if spot.alone else "")
            return self._constant(fact, "years_averaged", Q(len(span)), spot)
        if function in ("average", "years"):
            each = [self.ground(node.args[0], YearAndItem(y, spot.item, spot.alone)) for y in span]
            return (
                list_node(*each)
                if function == "years"
                else each[0]
                if len(each) == 1
                else call("mean", list_node(*each))
            )
        if function == "all_years":
            each = [self.ground(node.args[0], YearAndItem(y, spot.item)) for y in frame.shape.years if y <= year]
            return list_node(*(one for one in each if all(slot.known for slot in self.slots_in(one))))
        return None

    def _before(self, spot: YearAndItem) -> YearAndItem:
        year = self.frame.year_at(spot)
        return YearAndItem(year and year - 1, spot.item, spot.alone)

    def _slot(self, node: Node, spot: YearAndItem) -> Slot:
        if node.kind == "name":
            return self.frame.resolve(self.frame.book.rules[node.value], spot)
        if node.value == "previous":
            return self._slot(node.args[0], self._before(spot))
        return self.frame.read_held(node.value, [arg.value for arg in node.args], spot)

    def _applicable(self, node: Node, spot: YearAndItem) -> Node:
        """The terms, without the rules among them that do not apply to this shape."""
        terms: list[Node] = []
        for arg in node.args:
            if arg.is_call("applicable"):
                terms += self._applicable(arg, spot).args
            elif arg.kind != "name" or self._slot(arg, spot).origin != "dormant":
                terms.append(self.ground(arg, spot))
        return list_node(*terms)

    def _shape_test(self, node: Node, spot: YearAndItem) -> Node:
        """All the rules of one adjustment ask the same long question, so the answer is kept."""
        if (found := self.frame.shape_tests.get((node, spot))) is None:
            tests = [self._one_shape_test(node.value, arg, spot) for arg in node.args]
            true = [test for test in tests if self.plan.by_id[test.value].constant]
            found = self.frame.shape_tests[node, spot] = op("or", *(true[:1] or dict.fromkeys(tests)))
        return found

    def _one_shape_test(self, function: Role, arg: Node, spot: YearAndItem) -> Node:
        frame = self.frame
        if arg.is_call("previous"):
            before = self._before(spot)
            if before.year in (*frame.shape.years, *frame.shape.opening):
                return self._one_shape_test(function, arg.args[0], before)
            fact = FactId("year", before.year, part=frame.prefix, test="given")
            return self._constant(fact, "given", False, YearAndItem())
        value: Value
        if arg.kind == "name" and (function in ("given", "size") or frame.book.rules[arg.value].kind != "value"):
            rule = frame.book.rules[arg.value]
            key, own = frame.locate(rule, spot)
            value = (
                Q(frame.size(rule.name, spot))
                if function == "size" and rule.kind == "list"
                else frame.gives(rule, spot)
            )
        else:
            slot = self._slot(arg, spot)
            rule, key, own = slot.rule, slot.id, slot.spot
            stated = slot.frame.gives(rule, own) if function == "given" and slot.origin != "dormant" else False
            computed, overridden = slot.origin in ("derived", "dormant", "missing"), slot.origin == "override"
            value = {"known": slot.known, "computed": computed, "overridden": overridden}.get(function, stated)
        return self._constant(FactId.parse(key)._replace(test=function), function, value, own, rule)

    def _constant(self, fact: FactId, role: Role, value: Value, spot: YearAndItem, about: Rule | None = None) -> Node:
        if (key := str(fact)) not in self.plan.by_id:
            subject, section, of_list = (about.label, about.section, about.of_list) if about else ("", "", "")
            label, unit = layout_label(role, subject), Unit("yes/no" if isinstance(value, bool) else "count")
            rule = Rule(key, label, "shape", section, unit=unit, of_list=of_list, role=role, subject=subject)
            self.frame.add(Slot(key, rule, self.frame, spot, "shape", constant=value))
        return Node("fact", key)

    def _note(self, test: Node) -> None:
        self.consulted |= {slot: slot.constant for slot in self.slots_in(test) if isinstance(slot.constant, bool)}

    def _choice(self, node: Node, spot: YearAndItem) -> Node:
        test = self.ground(node.args[0], spot)
        if (fixed := self.fixed(test)) is ABSENT:
            return op("if", test, self.ground(node.args[1], spot), self.ground(node.args[2], spot))
        self._note(test)
        return self.ground(node.args[1 if fixed else 2], spot)

    def _junction(self, node: Node, spot: YearAndItem) -> Node:
        open_terms, settled = [], []
        for arg in node.args:
            term = self.ground(arg, spot)
            if (fixed := self.fixed(term)) is ABSENT:
                open_terms.append(term)
            elif fixed == (node.value == "or"):
                return term
            else:
                settled.append(term)
        if open_terms:
            self._note(list_node(*settled))
        return op(node.value, *dict.fromkeys(open_terms or settled))
