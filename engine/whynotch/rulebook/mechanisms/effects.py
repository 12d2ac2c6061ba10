"""The effects of one adjustment: those that it states, and those that a measure with a formula inherits."""

from collections.abc import Callable
from typing import NamedTuple

from whynotch.language.display import Unit
from whynotch.language.nodes import Node, name, op
from whynotch.problems import did_you_mean
from whynotch.rulebook.definitions import Setting
from whynotch.rulebook.lowering import Builder, Lowering
from whynotch.rulebook.model import Basis, Rule
from whynotch.rulebook.spec import Spec

MONEY = Unit("money")
Parts = dict[str, dict[str, int]]  # for each measure with a formula, the sign of each measure in it


class Effect(NamedTuple):
    basis: Basis
    lower: Callable[[Lowering], None]


def effects_of(builder: Builder, spec: Spec) -> dict[str, Spec]:
    effects, measures = dict(spec["effects"].items()), builder.book.measures
    for stray in effects.keys() - measures.keys():
        effects[stray].fail(f"{stray} is not a measure.{did_you_mean(stray, measures)}")
    return effects


def define_effects(
    builder: Builder, key: str, label: str, effects: dict[str, Effect], setting: Setting, parts: Parts
) -> dict[str, str]:
    """Returns, by measure, the rule that holds the whole effect."""
    basis = setting.basis or Basis()
    cells: dict[str, str] = {}
    for measure in builder.book.measures.values():
        cell, title = f"{key}_on_{measure.name}", f"{label}: effect on {measure.label}"
        terms = [(sign, name(cells[part])) for part, sign in parts.get(measure.name, {}).items() if part in cells]
        if effect := effects.get(measure.name):
            own = (f"{key}_directly_on_{measure.name}", f"{label}: direct effect on {measure.label}")
            here = money_rule(builder, *(own if terms else (cell, title)), setting, effect.basis)
            here.rule.required = True
            effect.lower(here)
            builder.effects.setdefault(measure.name, {})[key] = here.rule.name
            terms += [(1, name(here.rule.name))] if terms else []
            cells[measure.name] = cell
        if terms:
            inherited = money_rule(builder, cell, title, setting, Basis(basis.cite, basis.document, place=basis.place))
            inherited.rule.sealed = True
            inherited.branch("formula", signed_sum(terms))
            cells[measure.name] = cell
    return cells


def money_rule(builder: Builder, key: str, label: str, setting: Setting, basis: Basis) -> Lowering:
    rule = Rule(key, label, "value", setting.section, basis, unit=MONEY, yearly=True)
    return Lowering.start(builder, builder.add(rule), setting.when)


def signed_sum(terms: list[tuple[int, Node]]) -> Node:
    (sign, first), *rest = terms
    total = first if sign > 0 else op("neg", first)
    for sign, term in rest:
        total = op("+" if sign > 0 else "-", total, term)
    return total


def mid_sentence(label: str) -> str:
    return label if label[:2].isupper() else label[0].lower() + label[1:]
