"""Rate one case."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cached_property, partial
from os import PathLike
from typing import TYPE_CHECKING, Any

from whynotch.cases.fast.fast_dicts import snapshot
from whynotch.cases.model import Case
from whynotch.cases.reader import Source, read_case
from whynotch.chaining.diagnosis import shortfalls
from whynotch.chaining.layout_cache import layout_cache_of
from whynotch.chaining.memory import Memory
from whynotch.chaining.run import Run, chain, goals, matched
from whynotch.exact import public
from whynotch.record.build import build_record, values_of
from whynotch.record.saving import to_json
from whynotch.record.view import View
from whynotch.rulebook.library import Folders, open_library

if TYPE_CHECKING:
    import networkx as nx

    from whynotch.audit.headroom.triggers import Headroom


class Rating:
    """The result of `rate`. Numbers are exact `Fraction`s."""

    def __init__(self, memory: Memory, case: Callable[[], Case]) -> None:
        self._memory, self._case = memory, case

    @property
    def outcome(self) -> str | None:
        """The scorecard-indicated outcome, or None where the methodology gives none."""
        return public(self._memory.value(self._memory.plan.prepared(goals)[0]))  # type: ignore[no-any-return]

    @property
    def score(self) -> Fraction | None:
        """The aggregate after notching, or None where the methodology has none."""
        return public(self._memory.value(self._memory.plan.prepared(goals)[1]))  # type: ignore[no-any-return]

    @cached_property
    def values(self) -> dict[str, Any]:
        """Every input and result by id. A yearly fact's bare name gives the scored year's value."""
        return {key: public(value) for key, value in values_of(self._run).items()}

    @cached_property
    def graph(self) -> "nx.DiGraph[str]":
        """Facts and firings."""
        from whynotch.record.graph import build_graph

        return build_graph(self._view)

    def to_json(self) -> str:
        return to_json(self._view.record)

    def to_text(self, *, templates: str | PathLike[str] | None = None) -> str:
        return self._render("text", templates)

    def to_markdown(self, *, templates: str | PathLike[str] | None = None) -> str:
        return self._render("md", templates)

    def to_html(self, *, templates: str | PathLike[str] | None = None) -> str:
        return self._render("html", templates)

    def __repr__(self) -> str:
        return f"<Rating of {self._run.case.issuer!r}: {self.outcome}>"

    @cached_property
    def _run(self) -> Run:
        return Run(self._case(), self._memory.plan, self._memory)

    @cached_property
    def _view(self) -> View:
        return View(build_record(self._run))

    @cached_property
    def _headroom(self) -> "Headroom":
        from whynotch.audit.headroom.triggers import find_headroom

        return find_headroom(self._run, self._view)

    def _render(self, form: str, templates: str | PathLike[str] | None) -> str:
        from whynotch.report.render import render

        return render(form, self._view, self._headroom, templates)


def rate(
    case: Source,
    engine: str = "auto",
    *,
    what_if: Mapping[str, Any] | None = None,
    rules: Folders = None,
    allow_outside: bool = False,
) -> Rating:
    """Rate a case given as a path or a dict, or the case in a saved record. Raises CaseError with every problem.

    `engine` is auto, durable or builtin. `what_if` sets facts, and marks the result as a what-if. `rules` names
    folders of your own rulebooks. `allow_outside` lets a holding's path leave the folder of the case.
    """
    library = open_library(rules)
    if not what_if and (quick := layout_cache_of(library).read(case)):
        memory = matched(*quick, engine)
        if not any(shortfalls(memory)):
            return Rating(memory, partial(read_case, snapshot(case), library))
    run = chain(read_case(case, library, what_if=what_if, allow_outside=allow_outside), engine)
    if not what_if:
        layout_cache_of(library).learn(case, run.case, run.plan)
    return Rating(run.memory, lambda: run.case)
