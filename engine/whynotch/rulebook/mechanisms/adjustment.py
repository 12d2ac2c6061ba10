"""Adjustments: each has its effects on some measures, and each measure is its reported amount plus those effects."""

from functools import partial

from whynotch.exact import ZERO
from whynotch.language.display import Unit
from whynotch.language.nodes import Node, call, const, name, op
from whynotch.rulebook.definitions import Setting, define_input, define_rule
from whynotch.rulebook.lowering import BASIS_KEYS, Builder, Lowering
from whynotch.rulebook.mechanisms.body import BODY_KEYS, lower_body
from whynotch.rulebook.mechanisms.effects import (
    Effect,
    Parts,
    define_effects,
    effects_of,
    mid_sentence,
    money_rule,
    signed_sum,
)
from whynotch.rulebook.model import Adjustment, Basis, Measure, Rule
from whynotch.rulebook.spec import Spec


def define_measure(builder: Builder, key: str, spec: Spec, setting: Setting, parts: Parts) -> None:
    spec.allow(("label", "reported", "formula", *BASIS_KEYS))
    label, basis, measures = spec["label"].text(), builder.basis(spec), builder.book.measures
    if not basis.cite:
        spec.fail(f"The measure {key} has no citation. Add cite.")
    reported = spec["reported"].text() if "formula" not in spec else f"reported_{key}"
    start = name(reported)
    if "formula" in spec:
        parts[key] = _signs(spec["formula"].expression(), 1, spec["formula"])
        if unknown := [part for part in parts[key] if part not in measures]:
            spec["formula"].fail(f"{unknown[0]} is not a measure that is defined above this one.")
        as_reported = signed_sum([(sign, name(measures[part].reported)) for part, sign in parts[key].items()])
        money_rule(builder, reported, f"{label} before adjustments", setting, basis).branch("formula", as_reported)
        start = signed_sum([(sign, name(measures[part].adjusted)) for part, sign in parts[key].items()])
    adjusted = money_rule(builder, f"adjusted_{key}", f"Adjusted {mid_sentence(label)}", setting, basis)
    adjusted.branch("adjusted", call("sum", call("applicable", start, call("effects", name(key)))))
    measures[key] = Measure(key, label, reported, adjusted.rule.name)


def define_adjustment(builder: Builder, key: str, spec: Spec, setting: Setting, parts: Parts) -> None:
    spec.allow(("label", "when", "inputs", "rules", "conditions", "entries", "effects", *BASIS_KEYS))
    label, basis = spec["label"].text(), builder.basis(spec)
    if not basis.cite:
        spec.fail(f"The adjustment {key} has no citation. Add cite.")
    inputs = list(spec.under("inputs"))
    if "when" not in spec and not inputs:
        spec.fail(f"The adjustment {key} needs inputs of its own, or a when.")
    # A supplied working figure or effect sets it going too, or the figure would be accepted and then ignored.
    facts = [each for each, _ in inputs] + [f"{key}_on_{measure}" for measure, _ in spec["effects"].items()]
    facts += [each for each, working in spec.under("rules") if "unit" in working and "each" not in working]
    active = spec["when"].expression() if "when" in spec else call("given", *map(name, facts))
    for each, given in inputs:
        define_input(builder, each, given, setting._replace(yearly=True, basis=basis))
    setting = Setting(setting.section, op("and", *filter(None, [setting.when, active])), True, basis)
    for each, working in spec.under("rules"):
        define_rule(builder, each, working, setting)
    conditions = _conditions(builder, key, label, spec, setting)
    effects = {
        measure: Effect(builder.basis(effect, basis, True), partial(_lower_effect, spec=effect, conditions=conditions))
        for measure, effect in effects_of(builder, spec).items()
    }
    cells = define_effects(builder, key, label, effects, setting, parts)
    builder.book.adjustments[key] = Adjustment(key, label, basis, cells)


def _conditions(builder: Builder, key: str, label: str, spec: Spec, setting: Setting) -> list[tuple[str, str, Basis]]:
    """Each is tested only if those before it hold."""
    found: list[tuple[str, str, Basis]] = []
    for step, condition in spec.under("conditions"):
        condition.allow(("require", "label", *BASIS_KEYS))
        basis = builder.basis(condition, setting.basis)
        if not basis.say:
            condition.fail(f"The condition {step} needs a sentence for when it fails. Add say.")
        title = condition.text("label") or f"{label}: the condition “{step.replace('-', ' ')}” is met"
        test = Rule(f"{key}/{step}", title, "condition", setting.section, basis._replace(say=""), unit=Unit("yes/no"))
        test.yearly = test.sealed = True
        test.role = "proviso"
        here = Lowering.start(builder, builder.add(test), setting.when).given(*((t, True) for _, t, _ in found))
        here.branch("condition", condition["require"].expression(), condition["require"])
        found.append((step, test.name, basis))
    return found


def _lower_effect(here: Lowering, spec: Spec, conditions: list[tuple[str, str, Basis]]) -> None:
    if isinstance(spec.data, dict):
        spec.allow(BODY_KEYS)
    lower_body(here.given(*((test, True) for _, test, _ in conditions)), spec)
    for step, test, basis in conditions:
        here.given((test, False)).within(step, basis, exception=True).branch("formula", const(ZERO))
        here = here.given((test, True))


def _signs(node: Node, sign: int, spec: Spec) -> dict[str, int]:
    if node.kind == "name":
        return {node.value: sign}
    if node.kind != "op" or node.value not in ("+", "-"):
        spec.fail("A measure's formula only adds and subtracts other measures.")
    return _signs(node.args[0], sign, spec) | _signs(node.args[1], sign if node.value == "+" else -sign, spec)
