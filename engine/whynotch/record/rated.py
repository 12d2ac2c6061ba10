"""A case that has been rated: its run, and its record once that is asked for."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

from whynotch.cases.model import Case
from whynotch.chaining.memory import Memory
from whynotch.chaining.run import Run, goals
from whynotch.exact import Number
from whynotch.record.build import build_record, write_down
from whynotch.record.references import summarise_references
from whynotch.record.stencil import Written
from whynotch.record.view import View

Found = TypeVar("Found")


class _WrittenView(View):
    def __init__(self, written: Written) -> None:
        super().__init__(written.record, common=written.common())
        self._written = written

    def as_json(self) -> str:
        return self._written.on_one_line()


class Rated:
    """What the engine's own layers work on. The public `Rating` wraps one."""

    def __init__(self, memory: Memory, case: Callable[[], Case]) -> None:
        """A case that was read by a fast reader is read in full only if more than its outcome is wanted."""
        self._memory, self._case = memory, case
        self._found: dict[object, Any] = {}

    @classmethod
    def of(cls, run: Run) -> "Rated":
        """Raises CaseError if the case's previous review or a peer cannot be used."""
        summarise_references(run.case, build_record)
        rated = cls(run.memory, lambda: run.case)
        rated.run = run
        return rated

    @property
    def outcome(self) -> str | None:
        outcome: str | None = self._memory.value(self._memory.plan.prepared(goals)[0])
        return outcome

    @property
    def score(self) -> Number | None:
        return self._memory.value(self._memory.plan.prepared(goals)[1])

    @cached_property
    def run(self) -> Run:
        return Run(self._case(), self._memory)

    @cached_property
    def written(self) -> Written:
        return write_down(self.run)

    @cached_property
    def view(self) -> View:
        return _WrittenView(self.written)

    @cached_property
    def alternatives(self) -> dict[str, "Rated"]:
        """Each one's view is the one in this case's record."""
        found = {name: Rated.of(run) for name, run in self.run.alternatives.items()}
        for name, rated in found.items():
            rated.view = self.view.alternatives[name]
        return found

    def found(self, find: Callable[[Run, View], Found]) -> Found:
        """What a question finds in this run, worked out once."""
        if find not in self._found:
            self._found[find] = find(self.run, self.view)
        found: Found = self._found[find]
        return found
