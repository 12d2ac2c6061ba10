"""What the index page and the closing message say about a whole run, gathered in bounded memory."""

import heapq
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from whynotch.exact import Q
from whynotch.language.display import Unit, show
from whynotch.portfolio.results import WARNING, IssuerResult
from whynotch.problems import CaseError, Place, Problem
from whynotch.rulebook.library import shipped_folder

MOST_ROWS = 2_000  # of each list on the page; the results files have every issuer
NEAREST = 10


class Bar(NamedTuple):
    outcome: str
    issuers: int
    share: float  # of the tallest


class Overview:
    def __init__(self, source: str, skipped: list[Problem], compared: str | None, rationales: bool) -> None:
        self.source, self.skipped, self.compared, self.rationales = source, skipped, compared, rationales
        self.counts = Counter[str]()
        self.lists: dict[str, list[IssuerResult]] = {name: [] for name in ("all", "failed", "changed")}
        self.points: dict[str, list[tuple[IssuerResult, list[str]]]] = {}  # for review, by kind, as in `counts`
        self.methodologies = Counter[str]()
        self._outcomes: dict[tuple[str, ...], Counter[str]] = {}
        self._nearest: list[tuple[float, int, IssuerResult]] = []

    def add(self, result: IssuerResult) -> None:
        changed = bool(
            self.compared
            and (result.outcome, bool(result.error)) != (result.compared_outcome, bool(result.compared_error))
        )
        for name, belongs in (("all", True), ("failed", result.error), ("changed", changed)):
            if belongs:
                self.counts[name] += 1
                if self.counts[name] <= MOST_ROWS:
                    self.lists[name].append(result)
        for kind in dict(result.review):
            self.counts[kind] += 1
            if self.counts[kind] <= MOST_ROWS:
                self.points.setdefault(kind, []).append((result, [text for of, text in result.review if of == kind]))
        if result.compared_methodology not in ("", result.methodology):
            self.counts["compared"] += 1
        if result.compared_error and not result.error:
            self.counts["not compared"] += 1
        if not result.error:
            self.methodologies[result.methodology] += 1
        if result.outcome is not None:
            if result.scale not in self._outcomes:
                self._outcomes[result.scale] = Counter()
            self._outcomes[result.scale][result.outcome] += 1
        if result.points_to_downgrade is not None:
            keep = heapq.heappush if len(self._nearest) < NEAREST else heapq.heappushpop
            keep(self._nearest, (-result.points_to_downgrade, -self.counts["all"], result))

    def kinds(self) -> list[str]:
        """Of points for review: warnings, and then the rarest first, since what most issuers share says least."""
        return sorted(self.points, key=lambda kind: (kind != WARNING, self.counts[kind]))

    def nearest(self) -> list[IssuerResult]:
        return [result for _, _, result in sorted(self._nearest, reverse=True)]

    def distributions(self) -> list[list[Bar]]:
        """For each scale, every step from the best outcome that occurs to the worst."""
        found = []
        for scale, counts in self._outcomes.items():
            steps = [*scale, *sorted(set(counts).difference(scale))]
            used = [at for at, step in enumerate(steps) if counts[step]]
            tallest = max(counts.values())
            found.append([Bar(step, counts[step], counts[step] / tallest) for step in steps[used[0] : used[-1] + 1]])
        return found

    def to_html(self, templates: Path | None) -> str:
        from jinja2 import Environment, FileSystemLoader, StrictUndefined
        from jinja2.sandbox import ImmutableSandboxedEnvironment

        loader = FileSystemLoader([*filter(None, [templates]), shipped_folder("templates")], encoding="utf-8-sig")
        environment = (ImmutableSandboxedEnvironment if templates else Environment)(
            loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
        )
        environment.filters["points"] = _points
        try:
            return environment.get_template("portfolio/index.html.j2").render(run=self)
        except Exception as error:  # a firm's template can raise anything
            if templates is None:
                raise
            advice = "Correct it, or leave out --templates."
            raise CaseError(f"The index's template failed: {error}. {advice}", Place(str(templates))) from None


def _points(value: float | None, gap: float | None = None) -> str:
    """Never rounded onto zero, or onto the edge that is `gap` away."""
    if value is None:
        return ""
    edges = [] if gap is None else [Q(f"{value + gap:.12f}")]
    return show(Q(f"{value:.12f}"), Unit("points"), edges)
