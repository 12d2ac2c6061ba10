"""Rate one case."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property, partial
from os import PathLike
from typing import TYPE_CHECKING, Any, NamedTuple

from whynotch.cases.fast.fast_dicts import snapshot
from whynotch.cases.reader import Source, read_case
from whynotch.chaining.holdings import plan_for
from whynotch.chaining.layout_cache import layout_cache_of
from whynotch.chaining.refusal import requirements_of
from whynotch.chaining.run import chain, matched
from whynotch.exact import public
from whynotch.record.build import values_of
from whynotch.record.rated import Rated
from whynotch.rulebook.library import Folders, Library, open_library

if TYPE_CHECKING:
    import networkx as nx


class Alternative(NamedTuple):
    outcome: str | None
    score: Fraction | None
    values: dict[str, Any]


class Rating:
    """The result of `rate`. Numbers are exact `Fraction`s."""

    def __init__(self, rated: Rated) -> None:
        self._rated = rated

    @property
    def outcome(self) -> str | None:
        """The scorecard-indicated outcome, or None where the methodology gives none."""
        return self._rated.outcome

    @property
    def score(self) -> Fraction | None:
        """The aggregate after notching, or None where the methodology has none."""
        score: Fraction | None = public(self._rated.score)
        return score

    @cached_property
    def values(self) -> dict[str, Any]:
        """Every input and result by id. A yearly fact's bare name gives the scored year's value."""
        return {key: public(value) for key, value in values_of(self._rated.run).items()}

    @cached_property
    def alternatives(self) -> dict[str, Alternative]:
        """The same rules on the case with stated changes: forward, reported, no_overrides, and each scenario."""
        others = {name: Rating(Rated.of(run)) for name, run in self._rated.run.alternatives.items()}
        return {name: Alternative(each.outcome, each.score, each.values) for name, each in others.items()}

    @cached_property
    def graph(self) -> "nx.DiGraph[str]":
        """Facts and firings. A node that an alternative has for itself is named `NAME:ID`."""
        from whynotch.record.graph import build_graph

        return build_graph(self._rated.view)

    def to_json(self) -> str:
        return self._rated.written.to_json()

    def to_text(self, *, templates: str | PathLike[str] | None = None, brief: bool = False) -> str:
        return self._render("text", templates, brief)

    def to_markdown(self, *, templates: str | PathLike[str] | None = None, brief: bool = False) -> str:
        return self._render("md", templates, brief)

    def to_html(self, *, templates: str | PathLike[str] | None = None, brief: bool = False) -> str:
        return self._render("html", templates, brief)

    def to_docx(self, *, templates: str | PathLike[str] | None = None, brief: bool = False) -> bytes:
        """A Word file. As in the other forms, `brief` leaves out the annex."""
        from whynotch.audit.headroom.triggers import Headroom
        from whynotch.report.render import in_word

        return in_word(self._rated.view, self._rated.found(Headroom), templates, brief)

    def __repr__(self) -> str:
        return f"<Rating of {self._rated.run.case.issuer!r}: {self.outcome}>"

    def _render(self, form: str, templates: str | PathLike[str] | None, brief: bool) -> str:
        from whynotch.audit.headroom.triggers import Headroom
        from whynotch.report.render import in_text

        return in_text(form, self._rated.view, self._rated.found(Headroom), templates, brief)


def rate(
    case: Source,
    engine: str = "auto",
    *,
    what_if: Mapping[str, Any] | None = None,
    scale: Mapping[str, Any] | None = None,
    rules: Folders = None,
    allow_outside: bool = False,
) -> Rating:
    """Rate a case given as a path or a dict, or the case in a saved record. Raises CaseError with every problem.

    `engine` is auto, durable or builtin. `what_if` sets facts and `scale` multiplies them, as in
    {"debt": "110%"}; either marks the result as a what-if. `rules` names folders of your own rulebooks.
    `allow_outside` lets the path of a holding, a peer or the previous review leave the folder of the case.
    """
    return Rating(rated(case, open_library(rules), engine, what_if=what_if, scale=scale, allow_outside=allow_outside))


def rated(
    case: Source,
    library: Library,
    engine: str = "auto",
    *,
    what_if: Mapping[str, Any] | None = None,
    scale: Mapping[str, Any] | None = None,
    allow_outside: bool = False,
) -> Rated:
    """`rate`, for the engine's own layers."""
    as_given = not (what_if or scale)
    if as_given and (quick := layout_cache_of(library).read(case)) and len(quick[1]) == 1:
        memory = matched(plan_for(quick[0].shapes[0]), quick[1][0], engine)
        if not requirements_of(memory.plan).refusal(memory.values):
            return Rated(memory, partial(read_case, snapshot(case), library))
    run = chain(read_case(case, library, what_if=what_if, scale=scale, allow_outside=allow_outside), engine)
    result = Rated.of(run)  # first, so that no layout is learnt from a case that is refused
    if as_given:
        layout_cache_of(library).learn(case, run.case)
    return result
