"""Run a finished case again with some facts changed, redoing only the steps between them and the outcome."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from whynotch.cases.entries import COMMITTEE
from whynotch.cases.model import ABSENT, Case, Entry, fact_id
from whynotch.chaining.needs import Needs, Requirements, requirements
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.run import Run, goals, match_rules
from whynotch.exact import Value
from whynotch.language.evaluate import FAULTS, EvaluationError, settle

Verdict = tuple[str, Value]  # the outcome and the score


class _Route(NamedTuple):
    slots: list[int]  # to forget
    steps: list[tuple[int, int, list[tuple[int, bool | None]]]]  # each with its slot and patterns
    refusals: list[int]
    required: list[Slot]


def _route(plan: Plan, changed: tuple[Slot, ...]) -> _Route:
    """A what-if has no committee, and no supplied figure to agree with, so those checks are left out."""
    owed: Requirements = plan.prepared(requirements)
    moved = plan.after(changed)
    committee = plan.after(slot for slot in plan.inputs if slot.rule.name.startswith(COMMITTEE))
    refusals = [s for s in owed.refusals if s in moved and s not in committee and not s.rule.name.endswith("/agrees")]
    required = [slot for slot in owed.required if slot in moved and slot not in committee]
    between = (moved & plan.before([*refusals, *required])).union(changed)
    steps = [(at, step.slot.index, step.patterns()) for at, step in enumerate(plan.steps) if step.slot in between]
    return _Route([slot.index for slot in between if slot.steps], steps, [slot.index for slot in refusals], required)


class Replay:
    def __init__(self, run: Run, facts: Iterable[str]) -> None:
        self.run = run
        self.changed = tuple(run.plan.by_id[fact] for fact in facts)
        self.route: _Route = run.plan.prepared(_route, self.changed)
        self.goals = run.plan.prepared(goals)
        self.start = run.memory.values.copy()
        for index in self.route.slots:
            self.start[index] = ABSENT

    def __call__(self, *changes: Value) -> Verdict | None:
        """None if such a case would be refused."""
        values = self.values(*changes)
        for index in self.route.refusals:
            if values[index] is False:
                return None
        for slot in self.route.required:
            if values[slot.index] is ABSENT and Needs(values).applies(slot):
                return None
        outcome, score = self.goals
        found = outcome and values[outcome.index]
        return (found, score and values[score.index]) if isinstance(found, str) else None

    def values(self, *changes: Value) -> list[Value]:
        """By slot. A change that is ABSENT leaves its fact to the case or to its rule."""
        plan, values = self.run.plan, self.start.copy()
        for slot, value in zip(self.changed, changes, strict=True):
            if value is not ABSENT:
                values[slot.index] = value
        formulas = plan.formulas
        for step, target, patterns in self.route.steps:
            if values[target] is not ABSENT:
                continue
            for index, truth in patterns:
                value = values[index]
                if value is ABSENT or (truth is not None and (value is True) is not truth):
                    break
            else:
                try:
                    values[target] = formulas[step](values)
                except FAULTS as fault:
                    try:
                        values[target] = settle(fault, (values[slot.index] for slot in plan.steps[step].reads))
                    except EvaluationError:
                        continue
        return values


def stating(run: Run, facts: Iterable[str]) -> Run:
    """Rules may treat a ratio that was stated differently from one they worked out, so state these first."""
    case = run.case
    for slot in (run.plan.by_id[fact] for fact in facts):
        if not slot.entry:
            rule, (year, item, _) = slot.rule, slot.spot
            entry = Entry(rule, year, item, run.value(slot), (), overrides=bool(rule.branches))
            case = _with_entry(case, slot.frame.case_prefix, fact_id(rule, year, item), entry)
    return run if case is run.case else match_rules(case)


def _with_entry(case: Case, prefix: str, key: str, entry: Entry) -> Case:
    if not prefix:
        return replace(case, entries=case.entries | {key: entry})
    field = next(field for field in case.held if prefix.startswith(f"{field}."))
    return replace(case, held=case.held | {field: _with_entry(case.held[field], prefix[len(field) + 1 :], key, entry)})
