"""The warnings that hold under any rulebook."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from whynotch.cases.model import ABSENT
from whynotch.cases.plausibility import implausible
from whynotch.chaining.plan import Slot
from whynotch.chaining.run import Run
from whynotch.record.float_noise import float_noise
from whynotch.record.schema import Caution, CautionKind
from whynotch.record.sketch import Sketch, Titles

_UNAVAILABLE = {"reported": "on reported figures", "no_overrides": "without the overrides"}


class Found(NamedTuple):
    text: str  # for `warnings`, which programs read: it names a fact by its id
    caution: Caution


def find_warnings(run: Run, sketch: Sketch) -> list[Found]:
    found: list[Found] = []
    for prefix, case in run.case.parts():
        whose = f"{case.issuer}: " if prefix else ""
        if not run.case.is_alternative:  # a trough is no slip, and the main run checks the forecasts
            found += (_said("size", whose + text) for text in implausible(case))
        found += (_said("reading", whose + text) for text in case.points_for_review)
    found += (_said("digits", text) for text in float_noise(run))
    for index, reason in sorted(run.memory.failures.items()):
        found.append(_about(run, sketch, run.plan.slots[index], "failed", "", f" could not be worked out: {reason}."))
    if stated := [slot for slot in run.plan.inputs if slot.origin in ("supplied", "override")]:
        found += [*_unused(run, sketch, stated), *_worked_out_again(run, stated)]
    for name, why in run.unavailable.items():
        result = f"The result {_UNAVAILABLE[run.case.alternatives[name].kind]} is not available."
        found.append(_said("unavailable", f"{result} {why}"))
    return found


def _said(kind: CautionKind, text: str) -> Found:
    return Found(text, {"kind": kind, "say": text})


def _about(run: Run, sketch: Sketch, slot: Slot, kind: CautionKind, before: str, after: str) -> Found:
    frame, rule, year = slot.frame, slot.rule, slot.spot.year
    case = run.cases[frame.case_prefix]
    item = rule.of_list and Titles(sketch)(frame, rule.of_list, slot.spot)
    details = ", ".join(filter(None, (frame.prefix and case.issuer, item, case.label(year) if year else "")))
    say = f"{before}“{rule.label}”{f' ({details})' if details else ''}{after}"
    return Found(f"{before}“{rule.label}” ({slot.id}){after}", {"kind": kind, "say": say, "fact": slot.id})


def _unused(run: Run, sketch: Sketch, stated: list[Slot]) -> Iterator[Found]:
    """A result is a required fact, or one that no rule ever reads. What leads to none of them is unused."""
    rules = [rule for book in {frame.book for frame in run.plan.frames} for rule in book.rules.values()]
    between = {name for rule in rules if rule.kind == "value" for name in rule.reads}
    used = {s for s in run.plan.slots if s.rule.kind == "value" and (s.rule.required or s.rule.name not in between)}
    for step in map(run.plan.steps.__getitem__, reversed(run.memory.fired)):
        if step.slot in used:
            used.update(step.awaits)
    for slot in stated:
        if slot not in used and not slot.fact.variant:
            before, after = "The case states its own ", ", but no other result here depends on it."
            yield _about(run, sketch, slot, "unused", before, after)


def _worked_out_again(run: Run, stated: list[Slot]) -> Iterator[Found]:
    """Nothing is said of a held case with a baseline run, which leaves out the same values as the second."""
    further = [frame for frame in run.plan.frames if frame.role == "rescored"]
    runs = Counter(frame.case_prefix for frame in further)
    seconds = {frame.case_prefix: frame for frame in further if runs[frame.case_prefix] == 1}
    for slot in stated:
        if second := seconds.get(slot.frame.prefix):
            again = run.plan.by_id.get(second.prefix + slot.entry)
            made = again and run.memory.values[again.index] is not ABSENT
            if again and made and all(step.branch.mechanism != "replacement" for step in again.steps):
                yield _said(
                    "second_run",
                    f"The held case states its own “{slot.rule.label}”, but the second run ({second.label.lower()}) "
                    "works it out from the figures. The two runs may differ for that reason alone.",
                )
