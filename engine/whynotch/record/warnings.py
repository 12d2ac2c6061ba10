"""The warnings that hold under any rulebook."""

from collections import Counter
from collections.abc import Iterator

from whynotch.cases.model import ABSENT
from whynotch.cases.plausibility import implausible
from whynotch.chaining.plan import Slot
from whynotch.chaining.run import Run


def find_warnings(run: Run) -> list[str]:
    found = [
        f"{case.issuer}: {text}" if prefix else text for prefix, case in run.case.parts() for text in implausible(case)
    ]
    for index, reason in sorted(run.memory.failures.items()):
        slot = run.plan.slots[index]
        found.append(f"“{slot.rule.label}” ({slot.id}) could not be worked out: {reason}.")
    stated = [slot for slot in run.plan.inputs if slot.origin in ("supplied", "override")]
    return [*found, *_unused(run, stated), *_worked_out_again(run, stated)] if stated else found


def _unused(run: Run, stated: list[Slot]) -> Iterator[str]:
    """A result is a required fact, or one that no rule ever reads. What leads to none of them is unused."""
    rules = [rule for frame in run.plan.frames for rule in frame.book.rules.values()]
    between = {name for rule in rules if rule.kind == "value" for name in rule.reads}
    used = {s for s in run.plan.slots if s.rule.kind == "value" and (s.rule.required or s.rule.name not in between)}
    for step in map(run.plan.steps.__getitem__, reversed(run.memory.fired)):
        if step.slot in used:
            used.update(step.awaits)
    for slot in (
        slot for slot in stated if slot not in used and run.plan.by_id[slot.frame.prefix + slot.entry] is slot
    ):
        yield f"The case states its own “{slot.rule.label}” ({slot.id}), but no other result here depends on it."


def _worked_out_again(run: Run, stated: list[Slot]) -> Iterator[str]:
    """Nothing is said of a held case with a baseline run, which leaves out the same values as the second."""
    further = [frame for frame in run.plan.frames if frame.role == "rescored"]
    runs = Counter(frame.case_prefix for frame in further)
    for second in (frame for frame in further if runs[frame.case_prefix] == 1):
        for slot in (slot for slot in stated if slot.frame.prefix == second.case_prefix):
            again = run.plan.by_id.get(second.prefix + slot.entry)
            made = again and run.memory.values[again.index] is not ABSENT
            if again and made and all(step.branch.mechanism != "replacement" for step in again.steps):
                yield (
                    f"The held case states its own “{slot.rule.label}”, but the second run ({second.label.lower()}) "
                    "works it out from the figures. The two runs may differ for that reason alone."
                )
