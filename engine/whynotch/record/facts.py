"""Facts and firings as a record holds them. A fact is its form, which many runs share, and then its own keys."""

from typing import Any, cast

from whynotch.cases.model import ABSENT, Entry
from whynotch.chaining.plan import Plan, Slot, Step
from whynotch.chaining.run import Run
from whynotch.chaining.sentences import sentence_of, unit_of
from whynotch.exact import Q, Value, exact_text, is_number, json_value
from whynotch.fact_id import COMPUTED
from whynotch.language.printing import constant_text, to_text
from whynotch.record.schema import Firing
from whynotch.record.sketch import Sketch, Titles
from whynotch.rulebook.model import Rule

Keys = dict[str, Any]  # some of a `Fact`'s


def is_settled(slot: Slot) -> bool:
    """Whether its form says all, value included."""
    return not slot.entry and (slot.constant is not ABSENT or slot.rule.unit.kind == "yes/no")


def settled_value(sketch: Sketch, slot: Slot) -> Value:
    return sketch.values[slot.index] if slot.constant is ABSENT else slot.constant


def value_slots(plan: Plan) -> list[tuple[str, Slot]]:
    """Every input and result by id. A yearly fact's bare name gives the scored year's."""
    found = []
    for slot in plan.slots:
        if slot.possible and slot.rule.kind == "value" and slot.origin != "shape":
            found.append((slot.id, slot))
            if slot.rule.yearly and slot.spot.year == slot.frame.shape.year:
                found.append((str(slot.fact.undated), slot))
    return found


def fact_form(sketch: Sketch, slot: Slot, titles: Titles) -> Keys:
    rule, unit, origin = slot.rule, unit_of(slot), "derived" if slot.steps else slot.origin
    form: Keys = {"name": rule.name, "label": rule.label, "part": slot.frame.prefix, "section": rule.section}
    form |= {"kind": rule.kind, "origin": origin, "unit": unit.kind, "value": None}
    if is_settled(slot):
        form |= _valued(rule, settled_value(sketch, slot))
    if_any: Keys = {"prefix": unit.prefix, "suffix": unit.suffix, "names": dict(unit.names)}
    if_any |= {"scale": rule.scale and sketch.plan.table_key(slot.frame, rule.scale), "year": slot.spot.year}
    if_any |= {"item": rule.of_list and titles(slot.frame, rule.of_list, slot.spot)}
    if_any |= {"judgement": rule.judgement, "role": rule.role, "subject": rule.subject}
    if origin == "default":
        if_any |= {"basis": rule.basis.basis, "reason": rule.basis.reason}
    if origin == "override":
        computed = sketch.plan.by_id[str(slot.fact.as_variant(COMPUTED))]
        if_any["computed"] = sketch.values[computed.index] is not ABSENT and computed.id
    if origin != "derived":
        if_any |= {"cite": rule.basis.cite, "document": rule.basis.cite and rule.basis.document}
    return form | {key: each for key, each in if_any.items() if each}


def own_keys(run: Run, slot: Slot) -> Keys:
    own = _valued(slot.rule, run.memory.values[slot.index])
    if slot.entry:
        _add_notes(own, slot, run.cases[slot.frame.case_prefix].entries[slot.entry])
    return own


def _valued(rule: Rule, value: Value) -> Keys:
    if type(value) is Q:
        return {"value": json_value(value), "exact": exact_text(value)}
    own = {"value": json_value(value)}
    if type(value) is tuple and value and all(map(is_number, value)):
        own["exact"] = list(map(exact_text, value))
    elif rule.criteria and (meaning := rule.criteria.get(constant_text(value) if type(value) is bool else str(value))):
        own["criteria"] = meaning
    return own


def _add_notes(own: Keys, slot: Slot, entry: Entry) -> None:
    source, reason = entry.source, entry.reason
    if slot.part_number:
        part = entry.parts[slot.part_number - 1]
        source, reason = part.source, part.reason
        own |= {"label": f"{slot.rule.label}: {part.label}", "part_label": part.label}
        if part.adjustment:
            own["adjustment"] = True
    if source:
        own["source"] = source
    if reason:
        own["reason"] = reason


def firing_of(step: Step) -> Firing:
    branch, basis = step.branch, step.branch.basis
    firing: dict[str, object] = {"fact": step.slot.id, "rule": branch.name, "mechanism": branch.mechanism}
    firing |= {"formula": to_text(step.formula), "inputs": [slot.id for slot in step.reads]}
    firing |= {"conditions": {slot.id: truth for slot, truth in step.guards}, "exception": branch.exception}
    firing |= {"cite": basis.cite, "document": basis.document, "basis": basis.basis}
    if_any = {"reason": basis.reason, "say": sentence_of(step), "ordinary": branch.ordinary}
    return cast(Firing, firing | {key: each for key, each in if_any.items() if each})
