"""Run a case again with facts stated or no longer stated, which can change the rules that apply to it."""

from collections.abc import Iterable
from dataclasses import replace
from functools import reduce

from whynotch.cases.alternatives import without_override
from whynotch.cases.model import Entry
from whynotch.chaining.refusal import requirements_of
from whynotch.chaining.run import Run, match_rules


def stating(run: Run, facts: Iterable[str]) -> Run:
    """Rules may treat a ratio that was stated differently from one they worked out, so state the case's own first."""
    slots = [run.plan.by_id[fact] for fact in facts if fact not in run.case.entries]
    stated = {
        slot.id: Entry(
            slot.rule, slot.spot.year, slot.spot.item, run.value(slot), (), overrides=bool(slot.rule.branches)
        )
        for slot in slots
    }
    return match_rules(replace(run.case, entries=run.case.entries | stated)) if stated else run


def without_overrides(run: Run, facts: Iterable[str]) -> Run | None:
    """They may be a held case's. None if the case would then be refused."""
    again = match_rules(reduce(without_override, facts, run.case))
    return again if is_acceptable(again) else None


def is_acceptable(run: Run) -> bool:
    return requirements_of(run.plan).refusal(run.memory.values) is None
