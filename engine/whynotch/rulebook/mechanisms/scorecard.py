"""The weighted sum. Each line gets its points and its contribution as facts of their own."""

from itertools import product
from typing import NamedTuple

from whynotch.exact import Number, exact_text
from whynotch.language.display import Unit
from whynotch.language.evaluate import evaluate
from whynotch.language.nodes import Node, call, const, list_node, name, op
from whynotch.language.outcome_scale import first_known, points_rise
from whynotch.language.tables import Lookup
from whynotch.problems import did_you_mean
from whynotch.rulebook.lowering import Lowering
from whynotch.rulebook.mechanisms.cap import hold_to_cap
from whynotch.rulebook.mechanisms.grid_notes import add_grid_notes
from whynotch.rulebook.model import Basis, Guard, Rule, ScoreLine
from whynotch.rulebook.spec import Spec

_MOST_SWITCHES = 8
POINTS, PERCENT = Unit("points"), Unit("percent")


class _Weight(NamedTuple):
    share: Node
    when: Node | None


def lower_scorecard(here: Lowering, spec: Spec) -> None:
    spec.allow(("points", "over_weights", "notes", "factors"))
    here.builder.later.append(lambda: _Scorecard(here, spec).lower())


class _Scorecard:
    def __init__(self, here: Lowering, spec: Spec) -> None:
        self.here, self.spec, self.rules = here, spec, here.builder.book.rules
        self.basis = Basis(here.basis.cite, here.basis.document, place=spec.place)
        self.lines = [(f, key, line) for f, lines in spec["factors"].items() for key, line in lines.items()]
        self.weights = {key: [_weight(option) for option in line.elements()] for _, key, line in self.lines}
        self.total = f"{here.rule.name}_weight_total"

    def lower(self) -> None:
        variants = _variants([w.when for weights in self.weights.values() for w in weights], self.spec)
        members = [self._members(variant) for variant in variants]
        lines = [self._line(*line) for line in self.lines]
        self.here.builder.book.scorecards[self.here.rule.name] = lines
        if (rises := first_known(self._rises(self.rules[line.category]) for line in lines)) is not None:
            self.here.builder.book.points_rise[self.here.rule.name] = rises
        sums = [(self.here, "scorecard", "{}_contribution")]
        if "over_weights" in self.spec:
            total = self._generate(self.here.rule, self.total, "Sum of the over-weighted weights", PERCENT)
            sums.append((total, "formula", "{}_raw_weight"))
        for (here, mechanism, term), (variant, keys) in product(sums, zip(variants, members, strict=True)):
            here.given(*variant).branch(mechanism, call("sum", list_node(*(name(term.format(key)) for key in keys))))

    def _members(self, variant: tuple[Guard, ...]) -> list[str]:
        active = [(key, w) for key, weights in self.weights.items() for w in weights if _holds(w.when, variant)]
        keys, total = [key for key, _ in active], sum(weight.share.value for _, weight in active)
        case = " when " + " and ".join(f"{n} is {'yes' if truth else 'no'}" for n, truth in variant) if variant else ""
        if total != 1 or len(set(keys)) != len(keys):
            fault = f"sum to {exact_text(total * 100)}%" if total != 1 else "count a line twice"
            self.spec["factors"].fail(f"The weights {fault}{case}. They must sum to 100%.")
        return keys

    def _generate(self, beside: Rule, key: str, label: str, unit: Unit) -> Lowering:
        builder = self.here.builder
        rule = Lowering.start(builder, beside).beside(key, label, "value", self.basis, unit)
        return Lowering.start(builder, rule)

    def _line(self, factor: str, key: str, spec: Spec) -> ScoreLine:
        measure = spec.elements()[0].text("measure") or key
        category = next((self.rules[n] for n in (f"{key}_category", key) if n in self.rules), None)
        if category is None or (measure != key and measure not in self.rules):
            unknown = measure if category else key
            spec.fail(f"The scorecard names {unknown}, which is unknown.{did_you_mean(unknown, self.rules)}")
        shown = self.rules.get(key) or self.rules.get(measure) or category
        score = self.rules.get(f"{key}_score") or self._score(key, shown.label, category, spec)
        if "notes" in self.spec:
            add_grid_notes(self.here.builder, category, shown.label, self.spec["notes"])
        part = self._generate(score, f"{key}_contribution", f"{shown.label}: weighted points", POINTS)
        weight = raw = ""
        if "over_weights" in self.spec:
            weight, raw = f"{key}_weight", f"{key}_raw_weight"
            factor_of = call("lookup", self._over_weights(), name(score.name))
            raw_rule = self._generate(score, raw, f"{shown.label}: over-weighted weight", PERCENT)
            shares = self._weigh(raw_rule, key, factor_of)
            rescaled = op("/", name(raw), name(self.total))
            self._generate(score, weight, f"{shown.label}: final weight", PERCENT).branch("formula", rescaled)
            part.branch("formula", op("*", name(weight), name(score.name)))
        else:
            shares = self._weigh(part, key, name(score.name))
        measure = measure if measure in self.rules else category.name
        return ScoreLine(
            key, shown.label, factor, measure, category.name, score.name, part.rule.name, weight, shares, raw
        )

    def _weigh(self, here: Lowering, key: str, amount: Node) -> dict[str, Number]:
        shares = {}
        for at, weight in enumerate(self.weights[key], 1):
            arm = here.within(f"weight-{at}", self.basis) if len(self.weights[key]) > 1 else here
            shares[arm.name] = weight.share.value
            for variant in _variants([weight.when], self.spec):
                if _holds(weight.when, variant):
                    arm.given(*variant).branch("formula", op("*", weight.share, amount))
        return shares

    def _table(self, key: str) -> tuple[Node, Lookup]:
        node = self.here.builder.table(self.spec[key], Lookup)
        table = self.here.builder.book.tables[node.value]
        assert isinstance(table, Lookup)
        return node, table

    def _rises(self, category: Rule) -> bool | None:
        """Whether a better category gets more points."""
        symbols = self.here.builder.book.symbols_of(category)
        return points_rise(self._table("points")[1], symbols) if "points" in self.spec else None

    def _score(self, key: str, label: str, category: Rule, spec: Spec) -> Rule:
        points, _ = self._table("points")
        here = self._generate(category, f"{key}_score", f"{label}: points", POINTS)
        here.branch("lookup", call("lookup", points, name(category.name)), spec)
        here.rule.sealed = False
        if cap := self.here.builder.caps.get(category.name):
            when, limit, basis = cap
            breach = op(">" if self._rises(category) else "<", name(here.rule.name), call("lookup", points, limit))
            hold_to_cap(here, op("and", *filter(None, [when, breach])), basis)
        return here.rule

    def _over_weights(self) -> Node:
        """Keyed by points, so that a supplied or overriding score is over-weighted as its category would be."""
        (node, table), (_, points) = self._table("over_weights"), self._table("points")
        by_points = {points.data["values"].get(key, key): value for key, value in table.data["values"].items()}
        data = {**table.data, "values": by_points}
        return self.here.builder.add_table(f"{node.value}/by-points", data, self.spec["over_weights"])


def _weight(spec: Spec) -> _Weight:
    if isinstance(spec.data, dict):
        spec.allow(("weight", "when", "measure"))
    share = spec["weight"] if isinstance(spec.data, dict) else spec
    when = spec["when"].expression() if "when" in spec else None
    if when and any(node.kind != "name" and node.value not in ("and", "or", "not") for node in when.walk()):
        spec.fail("A line's when may only join yes/no facts with and, or and not. Give the test a rule of its own.")
    return _Weight(const(share.number(), share.text()), when)


def _variants(conditions: list[Node | None], spec: Spec) -> list[tuple[Guard, ...]]:
    """Each way that the conditions can fall, naming only the facts that matter on that path."""
    switches = list(dict.fromkeys(fact for when in conditions if when for fact in when.found("name")))
    if len(switches) > _MOST_SWITCHES:
        spec.fail(f"The weights may depend on at most {_MOST_SWITCHES} yes/no facts.")

    def results(chosen: tuple[Guard, ...], free: list[str]) -> list[list[bool]]:
        rests = (tuple(zip(free, truths, strict=True)) for truths in product((True, False), repeat=len(free)))
        return [[_holds(when, chosen + rest) for when in conditions] for rest in rests]

    def split(chosen: tuple[Guard, ...], free: list[str]) -> list[tuple[Guard, ...]]:
        if not free:
            return [chosen]
        yes, no = ((*chosen, (free[0], truth)) for truth in (True, False))
        if results(yes, free[1:]) == results(no, free[1:]):
            return split(chosen, free[1:])
        return split(yes, free[1:]) + split(no, free[1:])

    return split((), switches)


def _holds(when: Node | None, variant: tuple[Guard, ...]) -> bool:
    """A fact that the variant leaves out does not matter."""

    def filled(node: Node) -> Node:
        return const(dict(variant).get(node.value, False)) if node.kind == "name" else node.mapped(filled)

    return when is None or bool(evaluate(filled(when), {}, {}))
