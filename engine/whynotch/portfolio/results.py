"""One issuer's result, and the table of them as CSV and xlsx."""

import csv
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from whynotch.portfolio.sheet import streamed_sheet

RESULTS_CSV, RESULTS_XLSX, INDEX, ISSUERS = "results.csv", "results.xlsx", "index.html", "issuers"
WARNING = "Warning"  # the kind of point for review that a run with no rationales finds too
_WIDTHS = {"issuer": 36, "methodology": 28, "nearest_trigger": 60, "review": 60, "error": 80, "compared_error": 60}
_WIDTHS |= {"rationale": 36, "record": 36, "compared_methodology": 28}
_LONGEST_CELL = 32_000  # Excel's limit is a little more
# Excel runs a CSV cell that starts like a formula, and in many countries it starts a cell at each semicolon.
_FORMULA = re.compile(r"([;\t\r\n])(?=[ \"]*[-=+@＝＋－＠])")


class IssuerResult(NamedTuple):
    """The fields up to `scale` are the columns of the results, in order."""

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
    review: tuple[tuple[str, str], ...] = ()  # each point's kind and text
    rationale: str = ""
    record: str = ""
    compared_methodology: str = ""
    compared_outcome: str | None = None
    compared_score: float | None = None
    notches_up: int | None = None
    compared_error: str = ""
    scale: tuple[str, ...] = ()  # the outcome's, best first


@contextmanager
def result_tables(folder: Path, compared: bool, rows: int) -> Iterator[Callable[[IssuerResult], None]]:
    """Yields a function that adds a row to both files. No row is kept in memory."""
    columns = IssuerResult._fields[: IssuerResult._fields.index("scale" if compared else "compared_methodology")]
    widths, review = {name: _WIDTHS.get(name, max(12, len(name) + 4)) for name in columns}, columns.index("review")

    def add(result: IssuerResult) -> None:
        cells: list[Any] = list(result[: len(columns)])
        cells[review] = " | ".join(map(": ".join, result.review))
        texts = [cell for cell in cells if type(cell) is str]
        if len(joined := ";".join(texts)) > _LONGEST_CELL:
            cells = [cell[:_LONGEST_CELL] if type(cell) is str else cell for cell in cells]
        add_to_sheet(cells)
        if _FORMULA.search(f";{joined}"):
            cells = [_FORMULA.sub(r"\1'", f";{cell}")[1:] if type(cell) is str else cell for cell in cells]
        writer.writerow(cells)

    with (
        (folder / RESULTS_CSV).open("w", encoding="utf-8", errors="replace", newline="") as stream,
        streamed_sheet(folder / RESULTS_XLSX, widths, rows) as add_to_sheet,
    ):
        writer = csv.writer(stream)
        writer.writerow(columns)
        yield add
