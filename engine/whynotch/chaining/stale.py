"""Drop from a derived case each override, and each supplied value, whose inputs are no longer what they were."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from whynotch.cases.model import Case, Dropped, Entry
from whynotch.chaining.holdings import plan_for
from whynotch.chaining.memory import inputs_of
from whynotch.chaining.plan import Slot
from whynotch.fact_id import COMPUTED, FactId


def without_stale(case: Case) -> Case:
    """What was dropped is in the result's `dropped`. A case that was not derived is returned as it is."""
    if case.base is None:
        return case
    base = without_stale(case.base)
    was, now = dict(_stated(base)), dict(_stated(case))
    restated = {prefix + key for prefix, part in case.parts() for key in part.restated}
    stale = {fact for fact in now if fact not in was and fact not in restated}
    if shared := [fact for fact in now if fact in was and fact not in restated]:
        before, after = _Sources(base), _Sources(case)
        stale |= {fact for fact in shared if after.replaces(fact, now[fact]) and before.of(fact) != after.of(fact)}
    dropped = list(base.dropped)
    for fact, entry in was.items():
        gone = entry.overrides and not (fact in now and now[fact].overrides)
        if fact in stale or gone:
            prefix = FactId.parse(fact).part
            part = base.part(prefix)
            whose, when = f"{part.issuer}: " if prefix else "", f", {part.label(entry.year)}" if entry.year else ""
            dropped.append(
                Dropped(fact, whose + entry.rule.label + when, "override" if entry.overrides else "supplied")
            )
    return replace(_without(case, stale, ""), base=None, dropped=tuple(dropped))


def _stated(case: Case) -> Iterator[tuple[str, Entry]]:
    """By id, the entries that a rule could also work out."""
    return ((prefix + key, e) for prefix, part in case.parts() for key, e in part.entries.items() if e.rule.branches)


def _without(case: Case, facts: set[str], prefix: str) -> Case:
    entries = {key: entry for key, entry in case.entries.items() if prefix + key not in facts}
    held = {key: _without(each, facts, f"{prefix}{key}.") for key, each in case.held.items()}
    return replace(case, entries=entries, held=held)


class _Sources:
    """The inputs from which a case's rules would work out a fact that the case states."""

    def __init__(self, case: Case) -> None:
        self.plan = plan_for(case.shape())
        self.given = dict(zip(self.plan.inputs, inputs_of(self.plan, case), strict=True))

    def computed(self, fact: str) -> Slot | None:
        found = self.plan.by_id.get(str(FactId.parse(fact).as_variant(COMPUTED))) or self.plan.by_id.get(fact)
        return None if found is None or found.entry else found

    def replaces(self, fact: str, entry: Entry) -> bool:
        """An input that cannot be worked out here is only an input."""
        slot = self.computed(fact)
        return entry.overrides or not entry.rule.is_input or bool(slot and slot.possible)

    def of(self, fact: str) -> set[tuple[str, Hashable]]:
        """Each with its value. An input that is missing counts too, so that another year's is another input."""
        waiting, seen = [self.computed(fact)], set()
        while waiting:
            if (slot := waiting.pop()) and slot not in seen:
                seen.add(slot)
                waiting += [each for step in slot.steps for each in step.awaits]
                waiting += [self.computed(slot.id)] if slot.entry else []
        return {(slot.id, self.given.get(slot, slot.constant)) for slot in seen if not slot.steps}
