"""Better and worse: the order of a methodology's outcomes, and the way that its score runs."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from whynotch.exact import Number, Value, is_number
from whynotch.language.tables import Grid, Lookup


class Edge(NamedTuple):
    """The next outcome on one side, and how far the score is from it. `points` is never negative."""

    outcome: str
    points: Number


class OutcomeScale(NamedTuple):
    symbols: tuple[str, ...] = ()  # best first; none if the methodology gives no outcome
    higher_is_better: bool = False  # of the score
    grid: Grid | None = None  # if the outcome is read straight off one by the score

    def rank(self, outcome: str) -> int:
        """The best is 1."""
        return self.symbols.index(outcome) + 1

    def gap(self, outcome: str, other: str) -> int:
        """The notches by which `outcome` is better than `other`; negative if it is worse."""
        return self.symbols.index(other) - self.symbols.index(outcome)

    def known_gap(self, outcome: str | None, other: str | None) -> int | None:
        """As `gap`, for outcomes of two runs. None if either is absent, or is not on this scale."""
        return self.gap(outcome, other) if outcome in self.symbols and other in self.symbols else None

    def is_better(self, outcome: str, other: str) -> bool:
        return self.gap(outcome, other) > 0

    def moved(self, outcome: str, notches: int) -> str | None:
        """The outcome that is better by `notches`, or worse if they are negative. None past the end of the scale."""
        at = self.rank(outcome) - 1 - notches
        return self.symbols[at] if 0 <= at < len(self.symbols) else None

    def gain(self, score: Number, other: Number) -> Number:
        """The points by which `score` is better than `other`; negative if it is worse."""
        return score - other if self.higher_is_better else other - score

    def edges(self, score: Number) -> tuple[Edge | None, Edge | None]:
        """The next better and the next worse outcome on the grid."""
        if (grid := self.grid) is None:
            return None, None
        at = grid.position(score)
        lower = Edge(grid.names[at - 1], score - grid.edges[at - 1]) if at else None
        higher = Edge(grid.names[at + 1], grid.edges[at] - score) if at < len(grid.edges) else None
        return (higher, lower) if self.higher_is_better else (lower, higher)


def grid_rises(grid: Grid, symbols: Sequence[str]) -> bool | None:
    """Whether a higher number gets a better one of `symbols`, which are best first. None if the grid does not say."""
    return _rises({band.name: at for at, band in enumerate(grid.bands)}, symbols)


def points_rise(points: Lookup, symbols: Sequence[str]) -> bool | None:
    """Whether a better one of `symbols` gets more points. None if the table does not say."""
    return _rises({key: value for key, value in points.written() if is_number(value)}, symbols)


def first_known(directions: Iterable[bool | None]) -> bool | None:
    return next((each for each in directions if each is not None), None)


def _rises(numbers: Mapping[str, Value], symbols: Sequence[str]) -> bool | None:
    ordered = [numbers[symbol] for symbol in symbols if symbol in numbers]
    return bool(ordered[0] > ordered[-1]) if ordered and ordered[0] != ordered[-1] else None
