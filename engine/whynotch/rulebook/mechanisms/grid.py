"""Grids: a band for a number, or a score interpolated within the band."""

from whynotch.exact import exact_text
from whynotch.language.nodes import call
from whynotch.language.tables import Grid
from whynotch.rulebook.lowering import Lowering
from whynotch.rulebook.model import Bounds
from whynotch.rulebook.spec import Spec


def lower_grid(here: Lowering, spec: Spec) -> None:
    if "table" in spec:
        spec.allow(("of", "table"))
        table = here.builder.table(spec["table"], Grid)
    else:
        table = here.table({"bands": {band: text.text() for band, text in spec.items(but=("of",))}}, spec)
    here.branch("grid", call("band", spec["of"].expression(), table), spec["of"])


def lower_interpolation(here: Lowering, spec: Spec) -> None:
    ranges = here.builder.book.tables[here.builder.table(spec["ranges"], Grid).value]
    assert isinstance(ranges, Grid)
    bands = {band: text.text() for band, text in spec.items(but=("of", "ranges", "best", "worst"))}
    ends = {end: spec[end].text() for end in ("best", "worst")}
    table = here.table({"bands": bands, "ranges": _closed(ranges, here.rule.bounds, spec), **ends}, spec)
    here.branch("interpolate", call("interpolate", spec["of"].expression(), table), spec["of"])


def _closed(ranges: Grid, bounds: Bounds, spec: Spec) -> dict[str, str]:
    """The open ends of the score ranges are closed by the rule's own limits."""
    if bounds.min is None or bounds.max is None:
        spec.fail("An interpolated score needs min and max: the scores at its two endpoints.")
    ends = [exact_text(end) for end in (bounds.min, *ranges.edges, bounds.max)]
    return {band.name: f"{ends[at]} to {ends[at + 1]}" for at, band in enumerate(ranges.bands)}
