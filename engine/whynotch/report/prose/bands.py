"""A band of a grid in words."""

from whynotch.language.display import show
from whynotch.language.parse import number_literal
from whynotch.language.tables import Grid
from whynotch.record.view import View
from whynotch.report.phrases import by_outline_and_style, phrase


def band_text(view: View, key: str, grid: Grid) -> str:
    """The band that holds the fact, as the rulebook wrote it; with the fact's unit, if the rulebook left that out."""
    return _band_text(view, key, grid, grid.position(view.value(key)))


@by_outline_and_style
def _band_text(view: View, key: str, grid: Grid, position: int) -> str:
    words, unit = str(grid.data["bands"][grid.bands[position].name]).split(), view.unit(key)
    for at, word in enumerate(words):
        if unit.kind in ("number", "money") and (number := number_literal(word)) is not None:
            words[at] = show(number, unit if at == len(words) - 1 else unit._replace(suffix=""))
    text = " ".join(words).replace("-", "−")
    return phrase("answers.working.exactly", value=text) if len(words) == 1 else text
