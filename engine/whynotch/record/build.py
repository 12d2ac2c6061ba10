"""Write a run down as a record. Nothing in it depends on the clock, the machine or the matcher."""

from typing import cast

from whynotch.cases.model import ABSENT, Case
from whynotch.chaining.run import Run, goals
from whynotch.exact import Value, json_value
from whynotch.record.alternatives import as_difference, changes_of, dropped_by
from whynotch.record.facts import Keys, own_keys, value_slots
from whynotch.record.outline import Outline, outline_of
from whynotch.record.references import summarise_references
from whynotch.record.schema import RELEASE, Committee, Record
from whynotch.record.sketch import Sketch
from whynotch.record.stencil import Written
from whynotch.record.warnings import find_warnings


def build_record(run: Run) -> Record:
    return write_down(run).record


def write_down(run: Run) -> Written:
    summarise_references(run.case, build_record)
    record, outline, own = _of_one_run(run)
    for name, other in run.alternatives.items():
        record["alternatives"][name] = as_difference(run.case.alternatives[name], _of_one_run(other)[0], record)
    if unavailable := run.unavailable:
        record["unavailable"] = unavailable
    _add_words(record, run.case)
    return Written(record, outline, own)


def values_of(run: Run) -> dict[str, Value]:
    values = run.memory.values
    return {key: value for key, slot in run.plan.prepared(value_slots) if (value := values[slot.index]) is not ABSENT}


def _of_one_run(run: Run) -> tuple[Record, Outline, list[Keys]]:
    case, plan, sketch = run.case, run.plan, Sketch.of(run)
    outline = outline_of(sketch)
    own = [own_keys(run, slot) for slot in outline.open]
    outcome, score = map(run.value, plan.prepared(goals))
    warnings = find_warnings(run, sketch)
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
        "values": outline.values(own),
        "warnings": [each.text for each in warnings],
        "cautions": [each.caution for each in warnings],
        "parts": outline.parts([run.cases[frame.case_prefix].issuer for frame in plan.frames]),
        "facts": outline.facts(own),
        "firings": outline.firings,
        "tables": outline.tables,
        "alternatives": {},
        "digest": "",
    }
    if case.changes:
        record["changes"] = changes_of(case.changes)
    if case.dropped:
        record["dropped"] = dropped_by(case)
    return record, outline, own


def _add_words(record: Record, case: Case) -> None:
    if case.narrative:
        record["narrative"] = dict(case.narrative)
    if any(case.committee):
        record["committee"] = cast(Committee, case.committee._asdict() | {"members": list(case.committee.members)})
