"""One issuer's result, and the table of them as CSV and xlsx."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from whynotch.portfolio.sheet import Cell, streamed_sheet

RESULTS_CSV, RESULTS_XLSX, INDEX, ISSUERS = "results.csv", "results.xlsx", "index.html", "issuers"
WARNING = "Warning"  # the kind of point for review that a run with no rationales finds too
_WIDTHS = {"issuer": 36, "methodology": 28, "nearest_trigger": 60, "review": 60, "error": 80, "compared_error": 60}
_WIDTHS |= {"rationale": 36, "record": 36, "compared_methodology": 28, "stressed_error": 60}
_LONGEST_CELL = 32_000  # Excel's limit is a little more
# Excel runs a CSV cell that starts like a formula, and in many countries it starts a cell at each semicolon.
_FORMULA = re.compile(r"([;\t\r\n])(?=[ \"]*[-=+@＝＋－＠])")

KindAndText = tuple[str, str]  # a point for review


class IssuerResult(NamedTuple):
    issuer: str
    methodology: str = ""
    year: int | None = None
    outcome: str | None = None
    score: float | None = None
    error: str = ""
    error_at: str = ""
    points_to_downgrade: float | None = None
    downgrade_to: str | None = None
    nearest_trigger: str = ""
    review: tuple[KindAndText, ...] = ()
    rationale: str = ""
    record: str = ""
    compared_methodology: str = ""
    compared_outcome: str | None = None
    compared_score: float | None = None
    notches_up: int | None = None
    compared_error: str = ""
    period: str = ""
    forward_outcome: str | None = None
    forward_score: float | None = None
    committee_rating: str | None = None
    stressed_outcome: str | None = None
    stressed_score: float | None = None
    stressed_notches_up: int | None = None
    stressed_facts: tuple[str, ...] = ()  # those of `--scale` that the issuer gives
    stressed_without: tuple[str, ...] = ()  # the stated results that the stress outdates
    stressed_error: str = ""
    # Those above are the columns of the results, in order.
    extra: tuple[str, ...] = ()  # the cells of the analyst's own columns
    scale: tuple[str, ...] = ()  # the outcome's, best first
    distance: float | None = None  # the share by which a figure must move, in every year, for a downgrade


def _from(first: str, last: str) -> tuple[str, ...]:
    return IssuerResult._fields[IssuerResult._fields.index(first) : IssuerResult._fields.index(last) + 1]


def result_columns(compared: bool, stressed: bool) -> list[str]:
    return [
        *_from("issuer", "record"),
        *(_from("compared_methodology", "compared_error") if compared else ()),
        *_from("period", "committee_rating"),
        *(_from("stressed_outcome", "stressed_error") if stressed else ()),
    ]


@contextmanager
def result_tables(
    folder: Path, columns: list[str], extra: list[str], rows: int
) -> Iterator[Callable[[IssuerResult], None]]:
    """Yields a function that adds a row to both files. No row is kept in memory."""
    headings = list(columns)
    for heading in extra:
        while heading.casefold() in map(str.casefold, headings):  # a heading must find one column
            heading = f"your {heading}"
        headings.append(heading)
    widths = {name: _WIDTHS.get(name, min(max(12, len(name) + 4), 60)) for name in headings}
    cells_of, review = attrgetter(*columns), columns.index("review")
    lists = [at for at, name in enumerate(columns) if name in ("stressed_facts", "stressed_without")]

    def add(result: IssuerResult) -> None:
        cells = [*cells_of(result), *result.extra]
        cells[review] = " | ".join(map(": ".join, result.review))
        for at in lists:
            cells[at] = " | ".join(cells[at])
        texts = [cell for cell in cells if type(cell) is str]
        if len(joined := ";".join(texts)) > _LONGEST_CELL:
            cells = [cell[:_LONGEST_CELL] if type(cell) is str else cell for cell in cells]
        add_to_sheet(cells)
        writer.writerow(_as_text(cells) if _FORMULA.search(f";{joined}") else cells)

    with (
        (folder / RESULTS_CSV).open("w", encoding="utf-8", errors="replace", newline="") as stream,
        streamed_sheet(folder / RESULTS_XLSX, widths, rows) as add_to_sheet,
    ):
        writer = csv.writer(stream)
        writer.writerow(_as_text(headings))
        yield add


def _as_text(cells: Sequence[Cell]) -> list[Cell]:
    return [_FORMULA.sub(r"\1'", f";{cell}")[1:] if type(cell) is str else cell for cell in cells]
