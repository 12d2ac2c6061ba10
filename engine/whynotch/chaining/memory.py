"""Working memory: the facts of one run. They are only ever added."""

from whynotch.cases.model import ABSENT, Case
from whynotch.chaining.plan import Plan
from whynotch.exact import Value
from whynotch.language.evaluate import FAULTS, EvaluationError, settle


class Memory:
    __slots__ = ("_formulas", "_targets", "failures", "fired", "plan", "values")

    def __init__(self, plan: Plan, case: Case) -> None:
        self.plan = plan
        self.values: list[Value] = plan.constants.copy()  # by slot
        self.fired: list[int] = []  # steps, in whatever order the matcher chose
        self.failures: dict[int, str] = {}  # by slot, why its formula has no value
        self._formulas = plan.formulas
        self._targets: list[int] = plan.prepared(_targets)
        cases = dict(case.parts())
        for slot in plan.inputs:
            self.values[slot.index] = cases[slot.frame.case_prefix].entries[slot.entry].value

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
        return [slot for slot, value in enumerate(self.values) if value is not ABSENT]


def _targets(plan: Plan) -> list[int]:
    return [step.slot.index for step in plan.steps]
