"""Facts and firings as a record holds them. What a plan settles is written once, for every case of its shape."""

from typing import NamedTuple, cast

from whynotch.cases.model import ABSENT, Entry
from whynotch.chaining.plan import Plan, Slot, Step
from whynotch.chaining.run import Run
from whynotch.chaining.sentences import sentence_of, unit_of
from whynotch.exact import Q, Value, exact_text, is_number, json_value
from whynotch.fact_id import COMPUTED
from whynotch.language.printing import constant_text, to_text
from whynotch.record.parts import item_title
from whynotch.record.schema import Fact, Firing
from whynotch.rulebook.binding import PLACEHOLDER


class WrittenStep(NamedTuple):
    firing: Firing
    named: tuple[Slot, ...]  # its own fact, and those that it waits for or that its sentence names
    tables: list[str]


class Forms:
    """Records share these, so nothing may change a record once it is made."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._facts: dict[Slot, Fact] = {}
        self._steps: dict[int, WrittenStep] = {}

    def step(self, index: int) -> WrittenStep:
        if (found := self._steps.get(index)) is None:
            step = self._plan.steps[index]
            firing = _firing(step)
            said = map(self._plan.by_id.__getitem__, PLACEHOLDER.findall(firing.get("say", "")))
            found = WrittenStep(firing, (step.slot, *step.awaits, *said), step.formula.found("table"))
            self._steps[index] = found
        return found

    def fact(self, run: Run, slot: Slot) -> Fact:
        if (form := self._facts.get(slot)) is None:
            form = self._facts[slot] = _form(self._plan, slot)
        fact, rule, value = form.copy(), slot.rule, run.memory.values[slot.index]
        fact["value"] = json_value(value)
        if type(value) is Q:
            fact["exact"] = exact_text(value)
        elif type(value) is tuple and value and all(map(is_number, value)):
            fact["exact"] = list(map(exact_text, value))
        if rule.of_list:
            fact["item"] = item_title(run, slot.frame, rule.of_list, slot.spot)
        if rule.criteria and (meaning := rule.criteria.get(_as_written(value))):
            fact["criteria"] = meaning
        if slot.entry:
            _add_notes(fact, slot, run.cases[slot.frame.case_prefix].entries[slot.entry])
        if slot.origin == "override":
            computed = run.plan.by_id[str(slot.fact.as_variant(COMPUTED))]
            if run.memory.values[computed.index] is not ABSENT:
                fact["computed"] = computed.id
        return fact


def _as_written(value: Value) -> str:
    return constant_text(value) if isinstance(value, bool) else str(value)


def _add_notes(fact: Fact, slot: Slot, entry: Entry) -> None:
    source, reason = entry.source, entry.reason
    if slot.part_number:
        part = entry.parts[slot.part_number - 1]
        source, reason = part.source, part.reason
        fact["label"], fact["part_label"] = f"{fact['label']}: {part.label}", part.label
        if part.adjustment:
            fact["adjustment"] = True
    if source:
        fact["source"] = source
    if reason:
        fact["reason"] = reason


def _form(plan: Plan, slot: Slot) -> Fact:
    rule, unit, origin = slot.rule, unit_of(slot), "derived" if slot.steps else slot.origin
    always = {"name": rule.name, "label": rule.label, "part": slot.frame.prefix, "section": rule.section}
    always |= {"kind": rule.kind, "origin": origin, "unit": unit.kind, "value": ""}
    if_any: dict[str, object] = {"prefix": unit.prefix, "suffix": unit.suffix, "names": dict(unit.names)}
    if_any |= {"scale": rule.scale and plan.table_key(slot.frame, rule.scale), "year": slot.spot.year}
    if_any |= {"judgement": rule.judgement, "role": rule.role, "subject": rule.subject}
    if origin == "default":
        if_any |= {"basis": rule.basis.basis, "reason": rule.basis.reason}
    if origin != "derived":
        if_any |= {"cite": rule.basis.cite, "document": rule.basis.cite and rule.basis.document}
    return cast(Fact, always | {key: each for key, each in if_any.items() if each})


def _firing(step: Step) -> Firing:
    branch, basis = step.branch, step.branch.basis
    firing: dict[str, object] = {"fact": step.slot.id, "rule": branch.name, "mechanism": branch.mechanism}
    firing |= {"formula": to_text(step.formula), "inputs": [slot.id for slot in step.reads]}
    firing |= {"conditions": {slot.id: truth for slot, truth in step.guards}, "exception": branch.exception}
    firing |= {"cite": basis.cite, "document": basis.document, "basis": basis.basis}
    if_any = {"reason": basis.reason, "say": sentence_of(step)}
    return cast(Firing, firing | {key: each for key, each in if_any.items() if each})
