"""Working memory: the facts of one run. They are only ever added."""

from collections.abc import Iterable

from whynotch.cases.model import ABSENT, Case
from whynotch.chaining.plan import Plan, Slot
from whynotch.exact import Value
from whynotch.language.evaluate import FAULTS, EvaluationError, settle


class Memory:
    __slots__ = ("_formulas", "_targets", "failures", "fired", "plan", "values")

    def __init__(self, plan: Plan, inputs: Iterable[Value]) -> None:
        self.plan = plan
        self.values: list[Value] = plan.constants.copy()  # by slot
        self.fired: list[int] = []  # steps, in whatever order the matcher chose
        self.failures: dict[int, str] = {}  # by slot, why its formula has no value
        self._formulas = plan.formulas
        self._targets: list[int] = plan.prepared(_targets)
        for slot, value in zip(plan.inputs, inputs, strict=True):
            self.values[slot.index] = value

    def value(self, slot: Slot | None) -> Value:
        """None if there is no such fact."""
        found = ABSENT if slot is None else self.values[slot.index]
        return None if found is ABSENT else found

    def fire(self, step: int) -> int:
        """Make the step's fact and return its slot, or -1 if the formula has no value."""
        target = self._targets[step]
        try:
            value = self._formulas[step](self.values)
        except FAULTS as fault:
            try:
                value = settle(fault, (self.values[slot.index] for slot in self.plan.steps[step].reads))
            except EvaluationError as error:
                self.failures[target] = str(error)
                return -1
        self.values[target] = value
        self.fired.append(step)
        return target

    def present(self) -> list[int]:
        """Before any step has fired: the slots that have a value."""
        values = self.values
        return [slot for slot in self.plan.prepared(_starting) if values[slot] is not ABSENT]


def inputs_of(plan: Plan, case: Case) -> list[Value]:
    cases = dict(case.parts())
    entries = ((cases[slot.frame.case_prefix].entries[slot.entry], slot.part_number) for slot in plan.inputs)
    return [entry.parts[number - 1].value if number else entry.value for entry, number in entries]


def _starting(plan: Plan) -> list[int]:
    awaited = {slot for step in plan.steps for slot in step.awaits}
    return [slot.index for slot in plan.slots if slot in awaited and not slot.steps]


def _targets(plan: Plan) -> list[int]:
    return [step.slot.index for step in plan.steps]
