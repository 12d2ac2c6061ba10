"""A run, and a dial for each lever that could be moved in it."""

from collections.abc import Callable
from functools import cached_property, partial
from weakref import proxy

from whynotch.audit.headroom.dial import Dial
from whynotch.audit.headroom.levers import Lever, is_scored, measures_of, reaching, stated_levers, within_limit
from whynotch.audit.headroom.replay import Verdict
from whynotch.audit.headroom.restate import is_acceptable, stating
from whynotch.chaining.plan import Plan, Slot
from whynotch.chaining.run import Run, goals
from whynotch.exact import Number
from whynotch.record.common import Memo
from whynotch.record.view import View


class Probe:
    def __init__(self, run: Run, view: View) -> None:
        self.run, self.view, self.scale = run, view, view.scale
        self.today = today = Verdict(*map(run.value, run.plan.prepared(goals)))
        self.outcome: str = today.outcome
        self.score: Number | None = today.score
        self.reaching: set[Slot] = run.plan.prepared(reaching)
        # With a proxy, or the dials would keep a whole case in memory until the cycle collector came.
        stated = partial(Probe._stating, proxy(self))
        self.dial: Callable[[Lever], Dial] = Memo[Lever, Dial](partial(Dial, run, today, stated)).__getitem__

    @cached_property
    def measures(self) -> list[str]:
        return measures_of(self.view, self.run.plan) if self.scale.symbols else []

    @cached_property
    def stated(self) -> list[Lever]:
        return within_limit(self.view, list(stated_levers(self.view, self.run.plan))) if self.scale.symbols else []

    def _stating(self, key: str) -> Run:
        shared = self._all_stated
        return shared if shared and key in shared.case.entries else stating(self.run, [key])

    @cached_property
    def _all_stated(self) -> Run | None:
        """One run that states every ratio and default, if that changes nothing. It saves a new plan for each."""
        keys = [key for key in self.measures if is_scored(self.view, key)]
        keys += [lever.fact for lever in self.stated if lever.kind == "judgement"]
        run = stating(self.run, self.run.plan.prepared(_independent, *keys))
        as_today = tuple(map(run.value, run.plan.prepared(goals))) == self.today
        return run if as_today and is_acceptable(run) else None


def _independent(plan: Plan, *keys: str) -> list[str]:
    """Those that lead to the outcome and that the case does not state; but none if one rests on another."""
    slots = {slot for key in keys if (slot := plan.by_id[key]) in plan.prepared(reaching) and not slot.entry}
    behind = plan.before(each for slot in slots for step in slot.steps for each in step.awaits)
    return [] if behind & slots else [slot.id for slot in slots]
