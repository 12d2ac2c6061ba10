"""Write a run down as a record. Nothing in it depends on the clock, the machine or the matcher."""

from typing import cast

from whynotch.cases.model import ABSENT, Case
from whynotch.chaining.plan import Plan
from whynotch.chaining.run import Run, goals
from whynotch.exact import Value, json_value
from whynotch.record.alternatives import as_difference, changes_of, dropped_by
from whynotch.record.facts import Forms
from whynotch.record.parts import parts_of
from whynotch.record.references import summarise_references
from whynotch.record.saving import digest_of
from whynotch.record.schema import RELEASE, Committee, Record
from whynotch.record.warnings import find_warnings, why_unavailable


def build_record(run: Run) -> Record:
    summarise_references(run.case, build_record)
    record = _of_one_run(run)
    for name, other in run.alternatives.items():
        record["alternatives"][name] = as_difference(run.case.alternatives[name], _of_one_run(other), record)
    if unavailable := run.unavailable:
        record["unavailable"] = {name: why_unavailable(error) for name, error in unavailable.items()}
    _add_words(record, run.case)
    record["digest"] = digest_of(record)
    return record


def values_of(run: Run) -> dict[str, Value]:
    """Every input and result by id. A yearly fact's bare name gives the scored year's value."""
    values = run.memory.values
    return {key: values[index] for key, index in run.plan.prepared(_value_keys) if values[index] is not ABSENT}


def _value_keys(plan: Plan) -> list[tuple[str, int]]:
    keys = []
    for slot in plan.slots:
        if slot.possible and slot.rule.kind == "value" and slot.origin != "shape":
            keys.append((slot.id, slot.index))
            if slot.rule.yearly and slot.spot.year == slot.frame.shape.year:
                keys.append((str(slot.fact.undated), slot.index))
    return keys


def _of_one_run(run: Run) -> Record:
    case, plan, values = run.case, run.plan, run.memory.values
    forms: Forms = plan.prepared(Forms)
    steps = list(map(forms.step, run.memory.fired))
    named = set(plan.inputs).union(*(step.named for step in steps))
    slots = [slot for slot in plan.slots if slot in named and values[slot.index] is not ABSENT]
    tables = {key: plan.tables[key] for step in steps for key in step.tables}
    tables |= {plan.table_key(s.frame, s.rule.scale): s.frame.book.tables[s.rule.scale] for s in slots if s.rule.scale}
    outcome, score = map(run.value, plan.prepared(goals))
    warnings = find_warnings(run)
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
        "warnings": [each.text for each in warnings],
        "cautions": [each.caution for each in warnings],
        "parts": parts_of(run, set(slots)),
        "facts": {slot.id: forms.fact(run, slot) for slot in slots},
        "firings": [step.firing for step in steps],
        "tables": {key: dict(table.data) for key, table in tables.items()},
        "alternatives": {},
        "digest": "",
    }
    if case.changes:
        record["changes"] = changes_of(case.changes)
    if case.dropped:
        record["dropped"] = dropped_by(case)
    return record


def _add_words(record: Record, case: Case) -> None:
    if case.narrative:
        record["narrative"] = dict(case.narrative)
    if any(case.committee):
        record["committee"] = cast(Committee, case.committee._asdict() | {"members": list(case.committee.members)})
