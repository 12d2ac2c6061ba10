"""The warnings that hold under any rulebook."""

from whynotch.cases.plausibility import implausible
from whynotch.chaining.run import Run


def find_warnings(run: Run) -> list[str]:
    found = [
        f"{case.issuer}: {text}" if prefix else text for prefix, case in run.case.parts() for text in implausible(case)
    ]
    for index, reason in sorted(run.memory.failures.items()):
        slot = run.plan.slots[index]
        found.append(f"“{slot.rule.label}” ({slot.id}) could not be worked out: {reason}.")
    for second in (frame for frame in run.plan.frames if frame.role == "rescored"):
        for slot in run.plan.inputs:
            again = run.plan.by_id.get(second.prefix + slot.entry)
            stated = slot.origin in ("supplied", "override") and slot.frame.prefix == second.case_prefix
            if stated and again and all(step.branch.mechanism != "replacement" for step in again.steps):
                found.append(
                    f"The held case states its own “{slot.rule.label}”, but the second run ({second.label.lower()}) "
                    "works it out from the figures. The two runs may differ for that reason alone."
                )
    return found
