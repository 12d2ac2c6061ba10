"""The sheets of a workbook on which the analyst names each row: parts, overrides, scenarios and paragraphs."""

from collections.abc import Iterator, Sequence

from whynotch.blank.fields import NARRATIVE_HEADINGS
from whynotch.blank.form import NOTE_COLUMNS, YES_OR_NO, period_columns, period_styles
from whynotch.blank.given import Figure, Given, as_figure, block, items, part_rows
from whynotch.blank.page import Cell, Criteria, Page
from whynotch.cases.tables import names
from whynotch.problems import CaseError

_SPARE_ROWS = 12
HINTS = {
    names.PARTS_SHEET: (
        "Optional: a money figure as the sum of reported lines and adjustments. Leave its own cell empty, or give the "
        "total there. Head periods as on Years; Value is for a fact that is not yearly. An adjustment needs a reason."
    ),
    names.OVERRIDES_SHEET: (
        "To replace a computed fact, name it (as in FACT or FACT@2024), and give the value and the reason."
    ),
    names.SCENARIOS_SHEET: (
        "Optional: a row for each change, and a reason for each scenario. FACT changes every year, and FACT@2026 one. "
        "Scale is the new level, as in 85%. To start from the forecasts, choose forward under Base."
    ),
    names.NARRATIVE_SHEET: "Optional: your own paragraphs for the rationale, under any headings.",
    names.REVIEW_SHEET: "Optional: whatever a reader should check. Each point is printed in the rationale.",
}


def write_parts(page: Page, given: Given, periods: Sequence[str], criteria: Criteria, facts: str) -> None:
    """`facts` are the cells of the drop-down of money inputs."""
    start, labels = [(names.FACT, 24), (names.PART, 46), (names.ADJUSTMENT, 13)], [*periods, ""]
    cited = {label for row in given.built_up.values() for label, whole in row.items() if whole.parts}
    sources = [(f"{names.SOURCE} {label}".strip(), 80 if label in cited else 18) for label in labels]
    notes = [(names.REASON, 30), *sources]
    page.head([*start, *period_columns(periods), (names.VALUE, 11), *notes], period_styles(periods), frozen=2)
    rows = [(name, row) for name, whole in given.built_up.items() for row in part_rows(whole)]
    for name, row in [*rows, *[("", {})] * 2 * _SPARE_ROWS]:
        first, parts = next(iter(row.values()), Figure()), [row.get(label, Figure()) for label in labels]
        cells: list[Cell] = [(name, "text"), (first.label, "text"), (first.adjustment, "text")]
        cells += [*((part.value, "cell") for part in parts), (first.reason, "text")]
        page.add([*cells, *((part.source, "text") for part in parts)])
    page.offer(0, facts, len(rows) + 2 * _SPARE_ROWS)
    page.offer(2, criteria.cells_of(*YES_OR_NO), len(rows) + 2 * _SPARE_ROWS)


def write_overrides(page: Page, given: Given) -> None:
    page.head([(names.FACT, 40), (names.OVERRIDE, 16), *NOTE_COLUMNS])
    for name, each in [*given.overrides.items(), *[("", Figure())] * _SPARE_ROWS]:
        page.add([(name, "text"), (each.value, "cell"), (each.source, "text"), (each.reason, "text")])


def write_scenarios(page: Page, given: Given, criteria: Criteria, facts: str) -> None:
    changes = [(heading, 12) for heading in names.CHANGES]
    page.head([(names.SCENARIO, 22), (names.BASE, 11), (names.REASON, 50), (names.FACT, 32), *changes])
    styles = ("text", "text", "text", "text", "cell", "cell", "cell")
    rows = [row for name, scenario in given.scenarios.items() for row in _scenario_rows(name, scenario)]
    rows += [[None for _ in styles] for _ in range(2 * _SPARE_ROWS)]
    for row in rows:
        page.add(zip(row, styles, strict=True))
    page.offer(1, criteria.cells_of("Base of a scenario", [("forward", "The forward view.")]), len(rows))
    page.offer(3, facts, len(rows))


def _scenario_rows(name: str, scenario: dict[str, object]) -> Iterator[list[object]]:
    keys = [heading.lower() for heading in names.CHANGES]
    if unknown := scenario.keys() - {*keys, "base", "reason"}:
        raise CaseError(f"Cannot write the case: the scenario {name} has the unknown key {min(unknown)}.")
    start = [name, scenario.get("base"), scenario.get("reason")]
    changes = [(key, fact, as_figure(raw).value) for key in keys for fact, raw in block(scenario.get(key)).items()]
    for change, fact, value in changes or [("", "", None)]:
        yield [*start, fact, *(value if key == change else None for key in keys)]
        start = [name, None, None]


def write_narrative(page: Page, given: Given) -> None:
    page.head([(names.HEADING, 24), (names.TEXT, 120)])
    for heading, text in [*(given.narrative or dict.fromkeys(NARRATIVE_HEADINGS)).items(), *[("", None)] * 3]:
        page.add([(heading, "text"), ("\n\n".join(map(str, items(text))), "text")], lines=4)


def write_points(page: Page, given: Given) -> None:
    page.head([(names.POINT, 140)], frozen=0)
    for point in [*given.points, *[""] * _SPARE_ROWS]:
        page.add([(point, "text")])
