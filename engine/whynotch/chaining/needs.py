"""What a fact that does not exist is waiting for."""

from collections.abc import Sequence

from whynotch.cases.model import ABSENT
from whynotch.chaining.plan import Slot, Step
from whynotch.exact import Value

Lacks = dict[Slot, Slot | None]  # each root cause, with the fact that reads it


class Needs:
    def __init__(self, values: Sequence[Value]) -> None:
        self.values = values
        self._lacks: dict[Slot, Lacks] = {}

    def applies(self, slot: Slot) -> bool:
        """False once the rule's own `when` is known not to hold."""
        return slot.origin != "dormant" and (not slot.steps or any(map(self._open, slot.steps)))

    def lacks(self, slot: Slot) -> Lacks:
        """The missing inputs behind a fact; or the nearest fact that has none, and yet cannot be made."""
        if self.values[slot.index] is not ABSENT:
            return {}
        if slot not in self._lacks:
            found = self._behind(slot) or {slot: None}
            self._lacks[slot] = {root: reader or (None if root is slot else slot) for root, reader in found.items()}
        return self._lacks[slot]

    def _open(self, step: Step) -> bool:
        return all(
            (value := self.values[test.index]) is ABSENT or (value is True) == truth for test, truth in step.guards
        )

    def _behind(self, slot: Slot) -> Lacks:
        """While it is not known which branch will fire, only what every usual branch reads is surely needed."""
        steps = list(filter(self._open, slot.steps))
        steps = [step for step in steps if not step.branch.exception] or steps
        each = [self._for_step(step) for step in steps]
        shared = (
            {root: reader for root, reader in each[0].items() if all(root in rest for rest in each)} if each else {}
        )
        return shared or (each[0] if each else {})

    def _for_step(self, step: Step) -> Lacks:
        found: Lacks = {}
        for test, _ in step.guards:
            found = self.lacks(test) | found
            if found and test.rule.is_applicability:
                return found
        for read in step.reads:
            found = self.lacks(read) | found
        return found
