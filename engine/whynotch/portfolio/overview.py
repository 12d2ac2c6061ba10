"""What the index page and the closing message say about a whole run, gathered in bounded memory."""

import heapq
from collections import Counter
from typing import NamedTuple

from whynotch.portfolio.results import WARNING, IssuerResult
from whynotch.portfolio.stress import Stress
from whynotch.problems import Problem

MOST_ROWS = 2_000  # of each list on the page; the results files have every issuer
NEAREST = 10


class Bar(NamedTuple):
    outcome: str
    issuers: int
    share: float  # of the tallest


class Overview:
    """A firm's own index template reads this, so its names stay."""

    def __init__(
        self, source: str, skipped: list[Problem], compared: str | None, rationales: bool, stress: Stress
    ) -> None:
        self.source, self.skipped, self.compared, self.rationales = source, skipped, compared, rationales
        self.stress = stress
        self.counts = Counter[str]()
        self.lists: dict[str, list[IssuerResult]] = {name: [] for name in ("all", "failed", "changed", "moved")}
        self.points: dict[str, list[tuple[IssuerResult, list[str]]]] = {}  # for review, by kind, as in `counts`
        self.methodologies = Counter[str]()
        self.stressed = Counter[str]()  # issuers, by the fact that was scaled
        self._outcomes: dict[tuple[str, ...], Counter[str]] = {}
        self._nearest: list[tuple[bool, float, int, IssuerResult]] = []

    @property
    def rated(self) -> int:
        return self.counts["all"] - self.counts["failed"]

    def add(self, result: IssuerResult) -> None:
        changed = bool(
            self.compared
            and (result.outcome, bool(result.error)) != (result.compared_outcome, bool(result.compared_error))
        )
        moved = self.stress and (result.outcome != result.stressed_outcome or result.stressed_error)
        for name, belongs in (("all", True), ("failed", result.error), ("changed", changed), ("moved", moved)):
            if belongs:
                self.counts[name] += 1
                if self.counts[name] <= MOST_ROWS:
                    self.lists[name].append(result)
        if self.stress and not result.error:
            self.stressed.update(result.stressed_facts)
            self.counts["not stressed"] += bool(result.stressed_error)
        if result.forward_outcome:
            self.counts["forward"] += 1
        if result.committee_rating:
            self.counts["committee"] += 1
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
        if (away := result.points_to_downgrade if result.distance is None else result.distance) is not None:
            keep = heapq.heappush if len(self._nearest) < NEAREST else heapq.heappushpop
            keep(self._nearest, (result.distance is not None, -away, -self.counts["all"], result))

    def kinds(self) -> list[str]:
        """Of points for review: warnings, and then the rarest first, since what most issuers share says least."""
        return sorted(self.points, key=lambda kind: (kind != WARNING, self.counts[kind]))

    def nearest(self) -> list[IssuerResult]:
        """By their sustained triggers, and then those that have none, by their scores."""
        return [result for *_, result in sorted(self._nearest, reverse=True)]

    def distributions(self) -> list[list[Bar]]:
        """For each scale, every step from the best outcome that occurs to the worst."""
        found = []
        for scale, counts in self._outcomes.items():
            steps = [*scale, *sorted(set(counts).difference(scale))]
            used = [at for at, step in enumerate(steps) if counts[step]]
            tallest = max(counts.values())
            found.append([Bar(step, counts[step], counts[step] / tallest) for step in steps[used[0] : used[-1] + 1]])
        return found
