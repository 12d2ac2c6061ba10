"""Remember the shape and the values reader for each layout of case, so that the next case like it skips the set-up."""

from collections.abc import Hashable
from functools import cached_property, lru_cache
from typing import Any

from whynotch.cases.fast.fast_dicts import ValuesReader, layout_of, values_reader
from whynotch.cases.model import Case, Shape
from whynotch.chaining.compiled import Program, compile_plan
from whynotch.chaining.holdings import plan_for
from whynotch.chaining.plan import Plan
from whynotch.exact import Value
from whynotch.rulebook.library import Library

_MOST_LAYOUTS = 1_000


class Layout:
    """It holds no plan: plans are large, and `plan_for` alone decides how many are kept."""

    def __init__(self, shape: Shape, read: ValuesReader) -> None:
        self.shape, self.read = shape, read

    @cached_property
    def program(self) -> Program:
        program: Program = plan_for(self.shape).prepared(compile_plan)
        return program


class LayoutCache:
    def __init__(self) -> None:
        self._known: dict[Hashable, Layout] = {}

    def read(self, data: Any) -> tuple[Layout, tuple[Value, ...]] | None:
        """The layout and the values of its plan's inputs; None if the case needs the full reader."""
        try:
            known = self._known.get(layout_of(data))
            return known and (known, known.read(data))
        except (TypeError, ValueError):  # a key that has no hash, or a value that is not plain
            return None

    def learn(self, data: Any, case: Case, plan: Plan) -> None:
        """`data` was read as `case`, with no problem."""
        layout = layout_of(data)
        if layout is None or case.held or case.alternatives or layout in self._known:
            return
        if any(slot.part_number for slot in plan.inputs):
            return
        if reader := values_reader(data, case, [slot.entry for slot in plan.inputs]):
            if len(self._known) >= _MOST_LAYOUTS:
                self._known.clear()
            self._known[layout] = Layout(plan.frames[0].shape, reader)


@lru_cache(maxsize=16)
def layout_cache_of(library: Library) -> LayoutCache:
    return LayoutCache()
