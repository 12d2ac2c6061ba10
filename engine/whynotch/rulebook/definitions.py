"""From the definition of one input or rule to its `Rule`."""

from typing import NamedTuple

from whynotch.exact import Value, is_number
from whynotch.language.display import Unit
from whynotch.language.nodes import Node, op
from whynotch.language.parse import literal
from whynotch.language.tables import Scale
from whynotch.rulebook.lowering import BASIS_KEYS, Builder, Lowering
from whynotch.rulebook.mechanisms.body import BODY_KEYS, lower_body
from whynotch.rulebook.model import CHECKS, Basis, Bounds, HeldCaseSpec, Rescore, Rule
from whynotch.rulebook.schema import ValueSpec
from whynotch.rulebook.spec import Spec

_HOLDS = ("label", "help", "unit", "prefix", "suffix", "scale", "choices", "criteria", "series", "length", "each")
_SHARED = (*_HOLDS, "names", *Bounds._fields, "required")
_INPUT_KEYS = (*_SHARED, *BASIS_KEYS, "default", "judgement", "needs_reason", "derive", "fields", "item", "trend")
_RULE_KEYS = (*_SHARED, *BODY_KEYS, "when", "trend", "sealed", "about")
_CASE_KEYS = ("label", "help", "cite", "methodologies", "instead", "rescore", "baseline")


class Setting(NamedTuple):
    """What a definition takes from the file or adjustment around it."""

    section: str
    when: Node | None = None
    yearly: bool = False
    basis: Basis | None = None


def define_rule(builder: Builder, name: str, spec: Spec, setting: Setting) -> None:
    spec.allow(_RULE_KEYS)
    rule = _declare(builder, name, spec, setting, next((kind for kind in CHECKS if kind in spec), "value"))
    if rule.kind in CHECKS and not rule.basis.say:
        spec.fail(f"{name} needs a sentence to show. Add say.")
    _lower(builder, rule, spec, setting, rule.basis)


def define_input(builder: Builder, name: str, spec: Spec, setting: Setting, owner: Rule | None = None) -> None:
    kind = "list" if "fields" in spec else "case" if "methodologies" in spec else "value"
    spec.allow(_CASE_KEYS if kind == "case" else _INPUT_KEYS)
    if (kind == "case" and not owner) or (kind == "list" and owner):
        spec.fail("A case can only be a field of a list, and a list cannot be one.")
    rule = _declare(builder, name, spec, setting, kind)
    rule.is_input = True
    if owner:
        rule.of_list, rule.yearly = owner.name, owner.yearly
    if "default" in spec:
        rule.default = _default(rule, spec["default"])
    if kind == "case":
        rule.held = _held(builder, rule, spec)
    for key, each in spec.under("fields"):
        define_input(builder, f"{name}.{key}", each, setting._replace(basis=rule.basis), rule)
    if "derive" in spec:
        spec["derive"].allow((*BODY_KEYS, "when"))
        _lower(builder, rule, spec["derive"], setting, builder.basis(spec["derive"], rule.basis))


def _lower(builder: Builder, rule: Rule, spec: Spec, setting: Setting, basis: Basis) -> None:
    if not basis.cite:
        spec.fail(f"{rule.name} has no citation. Add cite, with the section, exhibit or paragraph.")
    tests = [test for test in (setting.when, spec["when"].expression() if "when" in spec else None) if test]
    lower_body(Lowering.start(builder, rule, op("and", *tests) if tests else None, basis), spec)


def _declare(builder: Builder, name: str, spec: Spec, setting: Setting, kind: str) -> Rule:
    holds = spec.parsed(ValueSpec)
    each = [holds.each] if isinstance(holds.each, str) else holds.each
    lists = [over for over in each if over not in ("", "year", "case")]
    choices = tuple(holds.choices or holds.criteria)
    if holds.scale:
        scale = builder.book.tables[builder.table(spec["scale"], Scale).value]
        assert isinstance(scale, Scale)
        if stray := [choice for choice in choices if choice not in scale.symbols]:
            spec.fail(f"{stray[0]} is not on the scale {holds.scale}.")
        choices = choices or scale.symbols
    if kind == "value" and not (choices or holds.unit):
        spec.fail(f"{name} needs a unit, a scale or choices.")
    symbolic = bool(choices) and holds.unit != "yes/no"
    if stray := [choice for choice in holds.names if not symbolic or choice not in choices]:
        spec["names"].fail(f"{stray[0]} is not one of the choices of {name}.")
    unit = Unit("symbol" if symbolic else holds.unit or "yes/no", holds.prefix, holds.suffix, (*holds.names.items(),))
    rule = Rule(name, holds.label, kind, setting.section, builder.basis(spec, setting.basis), holds.help, unit)
    rule.scale, rule.choices, rule.criteria = holds.scale, choices if symbolic else (), holds.criteria
    rule.bounds = Bounds(*(spec[bound].number() if bound in spec else None for bound in Bounds._fields))
    rule.series, rule.length, rule.item_label = holds.series, holds.length, holds.item or holds.label
    rule.yearly = "year" in each or (setting.yearly and not holds.each)
    rule.of_list, rule.trend = "".join(lists[:1]), holds.trend
    rule.judgement = bool(holds.criteria) if holds.judgement is None else holds.judgement
    rule.needs_reason, rule.required, rule.about = holds.needs_reason, holds.required, holds.about
    rule.sealed = holds.sealed or kind in CHECKS
    return builder.add(rule)


def _default(rule: Rule, spec: Spec) -> Value:
    if rule.series:
        return tuple(each.number() for each in spec.elements())
    value = spec.text() if rule.unit.kind in ("symbol", "text") else literal(spec.text())
    fits = {"symbol": value in rule.choices, "text": True, "yes/no": isinstance(value, bool)}
    if not fits.get(rule.unit.kind, is_number(value)):
        spec.fail(f"The default {spec.text()} is not a value that {rule.name} can have.")
    return value


def _held(builder: Builder, rule: Rule, spec: Spec) -> HeldCaseSpec:
    if "baseline" in spec and "rescore" not in spec:
        spec["baseline"].fail("A baseline is compared with a second run. Add rescore, or remove baseline.")
    rescore, baseline = (_run(builder, rule, spec[key]) if key in spec else None for key in ("rescore", "baseline"))
    instead = {key: advice.text() for key, advice in spec.under("instead")}
    return HeldCaseSpec(tuple(each.text() for each in spec["methodologies"].elements()), instead, rescore, baseline)


def _run(builder: Builder, rule: Rule, spec: Spec) -> Rescore:
    spec.allow(("label", "replace", "keep", "cite"))
    replace = {key: source.text() for key, source in spec.under("replace")}
    keep = tuple(spec.texts("keep"))
    return Rescore(spec["label"].text(), replace, keep, builder.basis(spec, rule.basis))
