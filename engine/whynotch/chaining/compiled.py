"""A plan compiled to straight-line code: the same steps in order, with no matcher and no trace."""

from collections.abc import Callable

from whynotch.cases.model import ABSENT
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.refusal import requirements_of
from whynotch.chaining.run import goals
from whynotch.exact import Value
from whynotch.language.evaluate import FAULTS, settle
from whynotch.language.generate import Generator

# From the values of `plan.inputs` to the outcome and the score. It gives None, or raises EvaluationError, whenever
# the case may have a problem: the traced run then says which.
Program = Callable[..., tuple[Value, Value] | None]


def compile_plan(plan: Plan) -> Program:
    owed = requirements_of(plan)
    needed = plan.before(owed.slots)
    generator = Generator(plan.tables, lambda fact: _variable(plan.by_id[fact]))
    absent, faults, settled = map(generator.constant, (ABSENT, FAULTS, settle))
    sure = {slot for slot in needed if not slot.steps and (slot.entry or slot.constant is not ABSENT)}
    lines = [
        f"{_variable(slot)} = {generator.constant(slot.constant)}"
        for slot in plan.slots
        if slot in needed and not slot.entry and (slot in sure or not slot.possible)
    ]
    for slot in (slot for slot in plan.slots if slot in needed and slot.possible and slot not in sure):
        target, steps = _variable(slot), [step for step in slot.steps if step.possible]
        for at, step in enumerate(steps):
            tests = [f"{_variable(test)} is True" for test, truth in step.guards if truth and test.origin != "shape"]
            for test in (test for test, truth in step.guards if not truth and test.origin != "shape"):
                tests.append(f"{_variable(test)} is not True")
                if test not in sure:
                    tests.append(f"{_variable(test)} is not {absent}")
            tests += [f"{_variable(read)} is not {absent}" for read in step.reads if read not in sure]
            inputs = "".join(f"{_variable(read)}," for read in step.reads)
            body = [
                f"try: {target} = {generator.source(step.formula)}",
                f"except {faults} as fault: {target} = {settled}(fault, ({inputs}))",
            ]
            if not tests and len(steps) == 1:
                sure.add(slot)
                lines += body
            else:
                lines += [] if at else [f"{target} = {absent}"]
                lines += [f"if {' and '.join(tests) or 'True'}:", *(f" {line}" for line in body)]
    for slot, banned in owed.bans:
        if banned is not ABSENT or slot not in sure:
            lines.append(f"if {_variable(slot)} is {absent if banned is ABSENT else banned}: return None")
    for rivals in owed.rivals:
        lines.append(f"if {' + '.join(f'({_variable(test)} is True)' for test in rivals)} > 1: return None")
    lines += ["return " + ", ".join("None" if slot is None else _variable(slot) for slot in goals(plan))]
    header = f"def program({', '.join(map(_variable, plan.inputs))}):"
    program: Program = generator.build("\n ".join([header, *lines]), "program")
    return program


def _variable(slot: Slot) -> str:
    return f"v{slot.index}"
