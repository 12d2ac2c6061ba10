"""Find a rulebook's outcome scale, and which way its score and each of its scorecards run."""

from collections.abc import Iterator

from whynotch.language.outcome_scale import OutcomeScale, first_known, grid_rises
from whynotch.language.tables import Grid
from whynotch.problems import Place, RulebookError
from whynotch.rulebook.model import Rule, Rulebook


def outcome_scale(book: Rulebook, place: Place) -> OutcomeScale:
    """The grid that grades the score decides; failing that the manifest, and then the points of a scorecard."""
    outcome, stated = book.rules.get(book.manifest.outcome or ""), book.manifest.better_score
    graded = first_known(
        grid_rises(grid, book.symbols_of(rule))
        for rule in ([outcome] if outcome else []) + [rule for rule in book.rules.values() if rule.scale]
        for grid in _grids_of_the_score(book, rule)
    )
    if stated and graded not in (None, stated == "higher"):
        raise RulebookError(f"better_score is {stated}, but the grid that grades the score runs the other way.", place)
    higher_is_better = bool(first_known([graded, stated == "higher" if stated else None, *book.points_rise.values()]))
    if outcome is None:
        return OutcomeScale((), higher_is_better)
    grid = next(_grids_of_the_score(book, outcome), None) if len(_usual(outcome)) == 1 else None
    return OutcomeScale(book.symbols_of(outcome), higher_is_better, grid)


def _usual(rule: Rule) -> list[str]:
    return [branch.name for branch in rule.branches if not branch.exception]


def _grids_of_the_score(book: Rulebook, rule: Rule) -> Iterator[Grid]:
    for formula in (branch.formula for branch in rule.branches if not branch.exception):
        if formula.is_call("band") and formula.args[0].value == book.manifest.score:
            grid = book.tables[formula.args[1].value]
            assert isinstance(grid, Grid)
            yield grid
