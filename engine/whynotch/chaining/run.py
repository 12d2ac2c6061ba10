"""Chain one case to its end, with either matcher."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

from whynotch.cases.model import Case
from whynotch.chaining import builtin
from whynotch.chaining.diagnosis import find_problems
from whynotch.chaining.frame import YearAndItem
from whynotch.chaining.holdings import plan_for
from whynotch.chaining.memory import Memory, inputs_of
from whynotch.chaining.plan import Plan, Slot
from whynotch.exact import Value
from whynotch.problems import CaseError

ENGINES = ("auto", "durable", "builtin")


class Run(NamedTuple):
    case: Case
    plan: Plan
    memory: Memory

    def value(self, slot: Slot | None) -> Value:
        """None if there is no such fact."""
        return self.memory.value(slot)

    def raise_problems(self) -> None:
        """Every problem of the case at once, whether found in reading it or in chaining."""
        if error := find_problems(self.case, self.memory):
            raise error


def goals(plan: Plan) -> tuple[Slot | None, Slot | None]:
    """The outcome and the score, where the rulebook has them."""
    top = plan.frames[0]
    outcome, score = (
        plan.find(top, top.book.rules[name], YearAndItem()) if name else None
        for name in (top.book.manifest.outcome, top.book.manifest.score)
    )
    return outcome, score


@cache
def durable_matcher() -> Callable[[Memory], None] | None:
    try:
        from whynotch.chaining.durable import match
    except ImportError:
        return None
    return match


def chain(case: Case, engine: str = "builtin") -> Run:
    run = match_rules(case, engine)
    run.raise_problems()
    return run


def match_rules(case: Case, engine: str = "builtin") -> Run:
    plan = plan_for(case.shape())
    return Run(case, plan, matched(plan, inputs_of(plan, case), engine))


def matched(plan: Plan, inputs: Iterable[Value], engine: str) -> Memory:
    if engine not in ENGINES:
        raise CaseError(f"There is no engine called {engine}. Choose one of {', '.join(ENGINES)}.")
    match = None if engine == "builtin" else durable_matcher()
    if engine == "durable" and match is None:
        raise CaseError("durable-rules is not installed: it is the durable extra, for Python below 3.13. Use builtin.")
    memory = Memory(plan, inputs)
    (match or builtin.match)(memory)
    memory.fired.sort()
    return memory
