"""Write a run down as a record. Nothing in it depends on the clock, the machine or the matcher."""

from typing import Any, cast

from whynotch.cases.model import ABSENT, Case
from whynotch.chaining.plan import Plan, Slot, Step
from whynotch.chaining.run import Run, goals
from whynotch.chaining.sentences import sentence_of, unit_of
from whynotch.exact import Value, exact_text, is_number, json_value
from whynotch.fact_id import COMPUTED
from whynotch.language.printing import to_text
from whynotch.record.parts import item_title, part_of
from whynotch.record.saving import digest_of
from whynotch.record.schema import RELEASE, Fact, Firing, Record
from whynotch.record.warnings import find_warnings
from whynotch.rulebook.binding import PLACEHOLDER


def build_record(run: Run) -> Record:
    case, plan, values = run.case, run.plan, run.memory.values
    steps = [plan.steps[index] for index in run.memory.fired]
    used = {slot for step in steps for slot in (step.slot, *step.awaits)}
    said = (plan.by_id[key] for step in steps for key in PLACEHOLDER.findall(sentence_of(step)))
    used |= {slot for slot in said if values[slot.index] is not ABSENT}
    slots = [slot for slot in plan.slots if slot in used or slot.entry]
    recorded, cases = set(slots), dict(case.parts())
    tables = {key: dict(plan.tables[key].data) for step in steps for key in step.formula.found("table")}
    tables |= {
        _scale_key(plan, slot): dict(slot.frame.book.tables[slot.rule.scale].data) for slot in slots if slot.rule.scale
    }
    outcome, score = map(run.value, goals(plan))
    record: Record = {
        "format": 1,
        "release": RELEASE,
        "issuer": case.issuer,
        "methodology": case.book.name,
        "outcome": json_value(outcome),
        "score": json_value(score),
        "what_if": case.as_given.get("what_if") or None,
        "as_of": case.as_of,
        "analyst": case.analyst,
        "case": case.as_given,
        "values": {key: json_value(value) for key, value in values_of(run).items()},
        "warnings": find_warnings(run),
        "parts": [part_of(run, frame, recorded) for frame in plan.frames],
        "facts": {slot.id: _fact(run, cases[slot.frame.case_prefix], slot, values[slot.index]) for slot in slots},
        "firings": [_firing(step) for step in steps],
        "tables": tables,
        "digest": "",
    }
    record["digest"] = digest_of(record)
    return record


def values_of(run: Run) -> dict[str, Value]:
    """Every input and result by id. A yearly fact's bare name gives the scored year's value."""
    found: dict[str, Value] = {}
    for slot, value in zip(run.plan.slots, run.memory.values, strict=True):
        if value is not ABSENT and slot.rule.kind == "value" and slot.origin != "shape":
            found[slot.id] = value
            if slot.rule.yearly and slot.spot.year == slot.frame.shape.year:
                found[str(slot.fact.undated)] = value
    return found


def _scale_key(plan: Plan, slot: Slot) -> str:
    return plan.table_key(slot.frame, slot.rule.scale)


def _fact(run: Run, case: Case, slot: Slot, value: Value) -> Fact:
    rule, unit, entry = slot.rule, unit_of(slot), case.entries.get(slot.entry)
    fact: dict[str, Any] = {"name": rule.name, "label": rule.label, "part": slot.frame.prefix, "section": rule.section}
    fact |= {"kind": rule.kind, "origin": slot.origin, "unit": unit.kind, "value": json_value(value)}
    extras: dict[str, Any] = {
        "prefix": unit.prefix,
        "suffix": unit.suffix,
        "scale": rule.scale and _scale_key(run.plan, slot),
    }
    if is_number(value) or (isinstance(value, tuple) and value and all(map(is_number, value))):
        extras["exact"] = exact_text(value) if is_number(value) else list(map(exact_text, value))
    extras["names"] = dict(unit.names)
    extras["year"] = slot.spot.year
    extras["item"] = rule.of_list and item_title(run, slot.frame, rule.of_list, slot.spot)
    extras |= {"judgement": rule.judgement, "role": rule.role, "subject": rule.subject}
    extras["criteria"] = rule.criteria.get({True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value))
    if entry:
        extras |= {"source": entry.source, "reason": entry.reason}
    if slot.origin == "override":
        computed = run.plan.by_id[str(slot.fact.as_variant(COMPUTED))]
        extras["computed"] = run.memory.values[computed.index] is not ABSENT and computed.id
    if slot.origin == "default":
        extras |= {"basis": rule.basis.basis, "reason": rule.basis.reason}
    if slot.origin != "derived":
        extras |= {"cite": rule.basis.cite, "document": rule.basis.cite and rule.basis.document}
    return cast(Fact, fact | {key: each for key, each in extras.items() if each})


def _firing(step: Step) -> Firing:
    branch, basis = step.branch, step.branch.basis
    firing: dict[str, Any] = {"fact": step.slot.id, "rule": branch.name, "mechanism": branch.mechanism}
    firing |= {"formula": to_text(step.formula), "inputs": [slot.id for slot in step.reads]}
    firing |= {"conditions": {slot.id: truth for slot, truth in step.guards}, "exception": branch.exception}
    firing |= {"cite": basis.cite, "document": basis.document, "basis": basis.basis}
    return cast(
        Firing, firing | {key: each for key, each in (("reason", basis.reason), ("say", sentence_of(step))) if each}
    )
