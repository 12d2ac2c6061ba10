"""Chain one case to its end, with either matcher."""

from collections.abc import Callable, Iterable
from functools import cache, cached_property

from whynotch.cases.model import Case
from whynotch.chaining import builtin
from whynotch.chaining.bursts import uncollected
from whynotch.chaining.diagnosis import find_problems, in_alternative, wanting
from whynotch.chaining.frame import YearAndItem
from whynotch.chaining.holdings import plan_for
from whynotch.chaining.memory import Memory, inputs_of
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.stale import without_stale
from whynotch.exact import Value
from whynotch.problems import CaseError

ENGINES = ("auto", "durable", "builtin")


class Run:
    def __init__(self, case: Case, memory: Memory, engine: str = "builtin") -> None:
        self.case, self.plan, self.memory, self.engine = case, memory.plan, memory, engine
        self._attempts: dict[str, Run | CaseError] = {}

    @cached_property
    def cases(self) -> dict[str, Case]:
        """The case and every held one, by the prefix of its facts' ids."""
        return dict(self.case.parts())

    @cached_property
    def formulas(self) -> dict[int, Callable[[list[Value]], Value]]:
        """By slot, the one that made each derived fact."""
        steps, formulas = self.plan.steps, self.plan.formulas
        return {steps[step].slot.index: formulas[step] for step in self.memory.fired}

    def value(self, slot: Slot | None) -> Value:
        """None if there is no such fact."""
        return self.memory.value(slot)

    def raise_problems(self) -> None:
        """Every problem of the case at once, whether found in reading it or in chaining.

        Once it has none, those of the alternatives that it asks for, other than a scenario whose base has failed.
        """
        if error := find_problems(self.case, self.memory):
            raise error
        asked = {name: each for name, each in self.case.alternatives.items() if each.asked}
        failed = {name: why for name in asked if isinstance(why := self._attempt(name), CaseError)}
        causes = [(asked[name], why) for name, why in failed.items() if asked[name].base not in failed]
        if causes:
            raise type(causes[0][1])(problem for each in causes for problem in in_alternative(*each))

    @property
    def alternatives(self) -> dict[str, "Run"]:
        """Those that can be rated. Each is run when it is first wanted."""
        return {name: run for name in self.case.alternatives if isinstance(run := self._attempt(name), Run)}

    @property
    def unavailable(self) -> dict[str, str]:
        """Why each alternative that nobody asked for, and that cannot be rated, cannot."""
        attempts = {name: self._attempt(name) for name in self.case.alternatives}
        return {name: why.problems[0].message for name, why in attempts.items() if isinstance(why, CaseError)}

    def _attempt(self, name: str) -> "Run | CaseError":
        if name not in self._attempts:
            alternative = self.case.alternatives[name]
            try:
                run = match_rules(alternative.case, self.engine)
                if not alternative.asked and (wanted := wanting(run.case, run.memory)):
                    raise CaseError(wanted)
                run.raise_problems()
                self._attempts[name] = run
            except CaseError as error:
                self._attempts[name] = error.with_traceback(None)
        return self._attempts[name]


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


@uncollected()
def match_rules(case: Case, engine: str = "builtin") -> Run:
    case = without_stale(case)
    plan = plan_for(case.shape())
    return Run(case, matched(plan, inputs_of(plan, case), engine), engine)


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
