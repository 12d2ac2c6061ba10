"""A cap is an exception that the loader writes, and a check that no supplied or overriding value gets round it."""

from whynotch.language.nodes import Node, call, name, op
from whynotch.rulebook.lowering import BASIS_KEYS, Lowering
from whynotch.rulebook.model import Basis
from whynotch.rulebook.spec import Spec

_SIDES = {"at": "<", "at_least": "<", "at_most": ">"}


def lower_cap(here: Lowering, spec: Spec) -> None:
    spec.allow(("of", "when", *_SIDES, *BASIS_KEYS))
    sides = [side for side in _SIDES if side in spec]
    if len(sides) != 1 or (sides == ["at"] and not here.rule.scale):
        spec.fail("A cap needs one of at (on a rule with a scale), at_most and at_least.")
    basis = here.builder.basis(spec, here.basis, inherit=True)
    if not basis.say:
        spec.fail("A cap needs a sentence for the rationale. Add say.")
    of, limit = spec["of"].expression(), spec[sides[0]].expression()
    when = spec["when"].expression() if "when" in spec else None

    def breaches(value: Node) -> Node:
        pair = [call("rank", side, Node("table", here.rule.scale)) if "at" in spec else side for side in (value, limit)]
        return op("and", *filter(None, [when, op(_SIDES[sides[0]], *pair)]))

    test = here.condition("cap", "cap", breaches(of), f"{here.rule.label}: test of the cap", basis)
    uncapped = here.basis._replace(say="") if basis.say == here.basis.say else here.basis
    Lowering(here.builder, here.rule, here.name, uncapped, (*here.guards, (test, False))).branch("formula", of, spec)
    here.given((test, True)).within("cap", basis, exception=True).branch("cap", limit, spec)
    if basis.basis == "stated" and here.name == here.rule.name:
        hold_to_cap(here, breaches(name(here.rule.name)), basis)
        if "at" in spec:
            here.builder.caps[here.rule.name] = (when, limit, basis)


def hold_to_cap(here: Lowering, breach: Node, basis: Basis) -> None:
    rule = here.rule
    say = f"{rule.name} is given as {{{rule.name}}}, which breaches a stated cap. Give a value within it, or remove it."
    check = here.beside(
        f"{rule.name}/within-cap", f"{rule.label} is within its cap", "require", basis._replace(say=say)
    )
    check.about = rule.name
    replaced = op("and", call("given", name(rule.name)), op("not", call("computed", name(rule.name))))
    Lowering.start(here.builder, check, replaced).branch("check", op("not", breach))
