"""What the index page and the closing message say about a whole run, gathered in bounded memory."""

import heapq
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from whynotch.exact import Q
from whynotch.language.display import Unit, show
from whynotch.portfolio.results import IssuerResult
from whynotch.problems import CaseError, Problem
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
        self.lists: dict[str, list[IssuerResult]] = {name: [] for name in ("all", "failed", "review", "changed")}
        self.methodologies = Counter[str]()
        self._outcomes: dict[tuple[str, ...], Counter[str]] = {}
        self._nearest: list[tuple[float, int, IssuerResult]] = []

    def add(self, result: IssuerResult) -> None:
        changed = bool(
            self.compared
            and (result.outcome, bool(result.error)) != (result.compared_outcome, bool(result.compared_error))
        )
        for name, belongs in (("all", True), ("failed", result.error), ("review", result.review), ("changed", changed)):
            if belongs:
                self.counts[name] += 1
                if self.counts[name] <= MOST_ROWS:
                    self.lists[name].append(result)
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
        from jinja2 import FileSystemLoader, StrictUndefined, TemplateError
        from jinja2.sandbox import SandboxedEnvironment

        loader = FileSystemLoader([*filter(None, [templates]), shipped_folder("templates")])
        environment = SandboxedEnvironment(
            loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
        )
        environment.filters["points"] = _points
        try:
            return environment.get_template("portfolio/index.html.j2").render(run=self)
        except TemplateError as error:
            raise CaseError(f"The template portfolio/index.html.j2 failed: {error}. Mend it.") from None


def _points(value: float | None, gap: float | None = None) -> str:
    """Never rounded onto zero, or onto the edge that is `gap` away."""
    if value is None:
        return ""
    edges = [] if gap is None else [Q(f"{value + gap:.12f}")]
    return show(Q(f"{value:.12f}"), Unit("points"), edges)
