"""Adjustments that the analyst lists: each item of the list has its own row in the reconciliation."""

from functools import partial

from whynotch.exact import ZERO
from whynotch.language.nodes import Node, call, const, name, op
from whynotch.rulebook.definitions import Setting
from whynotch.rulebook.lowering import BASIS_KEYS, Builder, Lowering
from whynotch.rulebook.mechanisms.effects import (
    MONEY,
    Effect,
    Parts,
    define_effects,
    effects_of,
    mid_sentence,
    signed_sum,
)
from whynotch.rulebook.model import Adjustment, Entries, Rule
from whynotch.rulebook.spec import Spec

_KEYS = ("label", "entries", "effects", *BASIS_KEYS)


def sums_of(key: str, spec: Spec) -> dict[str, str]:
    """By measure, the name of the adjustment that sums the entries."""
    return {measure: f"{key}_{measure}" for measure, _ in spec["effects"].items()}


def define_entries(
    builder: Builder, key: str, spec: Spec, setting: Setting, parts: Parts, sums: dict[str, Spec]
) -> None:
    """One adjustment for each measure, so that a measure which no entry changes has no effect to show.

    `sums` holds those that the rulebook has kept, as amended.
    """
    spec.allow(_KEYS)
    book, of_list, basis = builder.book, spec["entries"].text(), builder.basis(spec)
    if not basis.cite:
        spec.fail(f"The adjustment {key} has no citation. Add cite.")
    kept = {measure: sums[each] for measure, each in sums_of(key, spec).items() if each in sums}
    if not kept:
        return
    owner = book.rules.get(of_list)
    if owner is None or owner.kind != "list" or not owner.yearly:
        spec["entries"].fail(f"{of_list} is not a list that is given for each year.")
    fields: dict[str, str] = {}
    for measure, effect in effects_of(builder, spec).items():
        field = book.rules.get(f"{of_list}.{effect.text()}")
        if field is None or field.unit != MONEY or field.series:
            effect.fail(f"{effect.text()} is not a field of {of_list} that holds an amount of money.")
        if measure in kept:
            fields[measure] = field.key
    setting = setting._replace(yearly=True, basis=basis)
    entries = Entries(of_list, _entry_cells(builder, key, owner, fields, setting, parts))
    for measure, amount in fields.items():
        label = f"{spec['label'].text()} for {mid_sentence(book.measures[measure].label)}"
        basis = builder.basis(spec)
        if amended := kept[measure].layers[1:]:
            kept[measure].allow(_KEYS)
            if any(layer.data.keys() & {"entries", "effects"} for layer in amended):
                kept[measure].fail(f"{key}_{measure} sums the entries. To change its effect, define it again.")
            basis = builder.basis(kept[measure])
            label = kept[measure].text("label") if any("label" in layer.data for layer in amended) else label
        active = call("any", Node("each", of_list, (call("given", name(amount)),)))
        total = call("sum", Node("each", of_list, (_or_zero(amount),)))
        own = {measure: Effect(basis, partial(Lowering.branch, mechanism="formula", formula=total))}
        within = setting._replace(when=op("and", *filter(None, [setting.when, active])))
        cells = define_effects(builder, f"{key}_{measure}", label, own, within, parts)
        book.adjustments[f"{key}_{measure}"] = Adjustment(f"{key}_{measure}", label, basis, cells, entries)


def _entry_cells(
    builder: Builder, key: str, owner: Rule, fields: dict[str, str], setting: Setting, parts: Parts
) -> dict[str, str]:
    """By measure, the rule that holds one entry's effect: its field, or for a measure with a formula, a sum of them."""
    terms: dict[str, list[tuple[int, str]]] = {}
    cells: dict[str, str] = {}
    for measure in builder.book.measures.values():
        inherited = [(a * b, field) for part, a in parts.get(measure.name, {}).items() for b, field in terms[part]]
        terms[measure.name] = inherited + ([(1, fields[measure.name])] if measure.name in fields else [])
        if inherited:
            label = f"{owner.item_label}: effect on {measure.label}"
            rule = Rule(f"{key}_entry_on_{measure.name}", label, "value", setting.section, unit=MONEY, sealed=True)
            rule.basis, rule.yearly = setting.basis or owner.basis, True
            rule.of_list = rule.parent = owner.name
            stated = call("given", *(name(field) for _, field in terms[measure.name]))
            here = Lowering.start(builder, builder.add(rule), op("and", *filter(None, [setting.when, stated])))
            here.branch("formula", signed_sum([(sign, _or_zero(field)) for sign, field in terms[measure.name]]))
            cells[measure.name] = rule.name
        elif measure.name in fields:
            cells[measure.name] = f"{owner.name}.{fields[measure.name]}"
    return cells


def _or_zero(field: str) -> Node:
    return op("if", call("given", name(field)), name(field), const(ZERO))
