"""Where a fact stands on its scale or its grid, in words and as a picture."""

from whynotch.exact import HALF, ONE, ZERO, Number, Q, is_number
from whynotch.language.display import show
from whynotch.language.tables import Grid, Line, Scale
from whynotch.record.common import by_outline
from whynotch.record.view import View
from whynotch.report.blocks import Strip
from whynotch.report.phrases import phrase
from whynotch.report.prose.bands import band_text
from whynotch.report.prose.words import points

_ROOM = Q(2, 5)  # of an end band, kept clear so that the marker's figure stays on the page
_NEIGHBOURS = 3  # shown on each side of the outcome


@by_outline
def scale_of(view: View, key: str) -> Scale | None:
    table = view.tables.get(view.fact(key).get("scale", ""))
    return table if isinstance(table, Scale) else None


def rank(view: View, key: str, like: str) -> int | None:
    """The fact's position on the scale of the fact `like`, if it is on that scale. The best is 1."""
    own, scale = scale_of(view, key), scale_of(view, like)
    return scale.ranks.get(view.value(key)) if own and scale and own.symbols == scale.symbols else None


def placing(view: View, key: str) -> str:
    """For a fact read off a grid, the numbers of the grid that a reader needs to check it."""
    placed = view.grid(key)
    if placed is None or not is_number(value := view.value(placed[0])):
        return ""
    grid, unit = placed[1], view.unit(placed[0])
    if not isinstance(grid, Line):
        return phrase("scales.band", band=band_text(view, placed[0], grid))
    if not grid.knots[0] < value < grid.knots[-1]:
        end = 0 if value <= grid.knots[0] else -1
        return phrase("scales.end", value=show(grid.knots[end], unit), points=points(grid.scores[end]))
    at = grid.position(value)
    low, high = (show(knot, unit) for knot in grid.knots[at : at + 2])
    return phrase("scales.line", low=low, high=high, first=points(grid.scores[at]), last=points(grid.scores[at + 1]))


def band_strip(view: View, key: str, grid: Grid, scale: Scale | None, reach: int | None = None) -> Strip:
    """The fact on its grid; with a `reach`, only that many bands on each side of its own."""
    value, at = view.value(key), grid.position(view.value(key))
    first, last = (max(at - reach, 0), at + reach + 1) if reach else (0, len(grid.names))
    names, edges = _bands(view, key, grid, first, last)
    chosen, marker = at - first, (at - first + _within(grid, at, value)) / len(names)
    band = band_text(view, key, grid)
    description = phrase("scales.strip", label=view.label(key), value=view.show(key), name=names[chosen], band=band)
    if scale and scale.ranks.get(grid.names[0], 0) < scale.ranks.get(grid.names[-1], 0):
        names, edges, chosen, marker = names[::-1], edges[::-1], len(names) - 1 - chosen, 1 - marker
    return Strip(names, edges, chosen, round(float(marker) * 100, 1), view.show(key, bare=True), description)


@by_outline
def _bands(view: View, key: str, grid: Grid, first: int, last: int) -> tuple[list[str], list[str]]:
    """Their names, and the edges between them."""
    names = [str(name).replace("_", " ") for name in grid.names[first:last]]
    return names, [show(edge, view.unit(key), bare=True) for edge in grid.edges[first : first + len(names) - 1]]


def outcome_strip(view: View, key: str) -> Strip | None:
    scale, placed = scale_of(view, key), view.grid(key)
    if placed and is_number(view.value(placed[0])):
        return band_strip(view, *placed, scale, _NEIGHBOURS)
    if scale is None:
        return None
    at = scale.ranks[view.value(key)] - 1
    names = scale.symbols[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS + 1][::-1]
    description = phrase("scales.step", value=view.show(key), step=at + 1, steps=len(scale.symbols))
    return Strip(names, (), names.index(view.value(key)), None, "", description)


def _within(grid: Grid, at: int, value: Number) -> Number:
    """How far along its band the value lies. An open band is drawn as wide as its neighbour."""
    edges = grid.edges
    if isinstance(grid, Line):
        knots = grid.knots
    elif len(edges) > 1:
        knots = [2 * edges[0] - edges[1], *edges, 2 * edges[-1] - edges[-2]]
    else:
        return HALF
    share = (value - knots[at]) / (knots[at + 1] - knots[at])
    return min(max(share, _ROOM if at == 0 else ZERO), ONE - _ROOM if at == len(edges) else ONE)
