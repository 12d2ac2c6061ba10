"""Remember the shape and the values reader for each layout of case, so that the next case like it skips the set-up."""

from collections.abc import Hashable
from functools import cached_property, lru_cache

from whynotch.cases.fast.fast_dicts import ValuesReader, layout_of, values_reader
from whynotch.cases.keys.forward import FORWARD
from whynotch.cases.model import Case, Shape
from whynotch.chaining.compiled import Program, compile_plan
from whynotch.chaining.holdings import plan_for
from whynotch.chaining.stale import without_stale
from whynotch.exact import Value
from whynotch.rulebook.library import Library

_MOST_LAYOUTS = 1_000


class Layout:
    """The shape of each run: the case's own, and then that of its forward view, if it has one.

    It holds no plan: plans are large, and `plan_for` alone decides how many are kept.
    """

    def __init__(self, shapes: list[Shape], read: ValuesReader) -> None:
        self.shapes, self.read = shapes, read

    @cached_property
    def programs(self) -> list[Program]:
        return [plan_for(shape).prepared(compile_plan) for shape in self.shapes]


class LayoutCache:
    def __init__(self) -> None:
        self._known: dict[Hashable, Layout] = {}

    def read(self, data: object) -> tuple[Layout, tuple[tuple[Value, ...], ...]] | None:
        """The layout and the values of each run's inputs; None if the case needs the full reader."""
        try:
            known = self._known.get(layout_of(data))
            return (known, known.read(data)) if known else None
        except (TypeError, ValueError):  # a key that has no hash, or a value that is not plain
            return None

    def learn(self, data: object, case: Case) -> None:
        """`data` was read as `case`, with no problem."""
        layout = layout_of(data)
        if layout is None or not isinstance(data, dict) or case.held or layout in self._known:
            return
        views = [each.case for each in case.alternatives.values()]
        if case.alternatives.keys() - {FORWARD} or any(_may_turn_on_values(case, view) for view in views):
            return
        runs = [case, *map(without_stale, views)]
        shapes = [run.shape() for run in runs]
        taken = [[run.entries[slot.entry] for slot in plan_for(run.shape()).inputs] for run in runs]
        if reader := values_reader(data, case, taken):
            if len(self._known) >= _MOST_LAYOUTS:
                self._known.clear()
            self._known[layout] = Layout(shapes, reader)


def _may_turn_on_values(case: Case, view: Case) -> bool:
    """On the same year's number, whether the forward view drops a supplied result depends on the figures."""
    return view.year == case.year and any(entry.rule.branches for entry in case.entries.values())


@lru_cache(maxsize=16)
def layout_cache_of(library: Library) -> LayoutCache:
    return LayoutCache()
