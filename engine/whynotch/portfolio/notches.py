"""Where an outcome stands on its scale, and what would lower it."""

from fractions import Fraction
from functools import lru_cache

from whynotch.exact import Q, json_value
from whynotch.language.tables import Grid, Scale
from whynotch.portfolio.results import IssuerResult
from whynotch.rulebook.model import Rulebook


@lru_cache(maxsize=64)
def outcome_scale(book: Rulebook) -> tuple[str, ...]:
    rule = book.rules.get(book.manifest.outcome or "")
    scale = rule and book.tables.get(rule.scale)
    return scale.symbols if isinstance(scale, Scale) else tuple(map(str, rule.choices if rule else ()))


@lru_cache(maxsize=64)
def _outcome_grid(book: Rulebook) -> Grid | None:
    """The grid, if the outcome is always read off one by the score."""
    rule = book.rules.get(book.manifest.outcome or "")
    formula = rule.branches[0].formula if rule and len(rule.branches) == 1 else None
    if not (formula and formula.is_call("band") and formula.args[0].value == book.manifest.score):
        return None
    grid = book.tables.get(formula.args[1].value)
    return grid if isinstance(grid, Grid) else None


def standing(book: Rulebook, score: Fraction | None) -> tuple[float | None, str | None]:
    """The points from the score to the next lower outcome, and that outcome."""
    grid = _outcome_grid(book)
    if grid is None or score is None:
        return None, None
    exact = Q(score.numerator, score.denominator)
    at = grid.position(exact)
    return (
        (float(json_value(grid.edges[at] - exact)), str(grid.names[at + 1])) if at < len(grid.edges) else (None, None)
    )


def notches_up(before: IssuerResult, after: IssuerResult) -> int | None:
    if before.outcome not in before.scale or after.outcome not in before.scale:
        return None
    return before.scale.index(before.outcome) - before.scale.index(after.outcome)
