"""A band of a grid in words."""

from whynotch.language.display import show
from whynotch.language.parse import number_literal
from whynotch.language.tables import Grid
from whynotch.record.view import View


def band_text(view: View, key: str, grid: Grid) -> str:
    """The band that holds the fact, as the rulebook wrote it; with the fact's unit, if the rulebook left that out."""
    words, unit = str(grid.data["bands"][grid.bands[grid.position(view.value(key))].name]).split(), view.unit(key)
    for at, word in enumerate(words):
        if unit.kind in ("number", "money") and (number := number_literal(word)) is not None:
            words[at] = show(number, unit if at == len(words) - 1 else unit._replace(suffix=""))
    return "exactly " * (len(words) == 1) + " ".join(words).replace("-", "−")
