"""One issuer's result, and the table of them as CSV and xlsx."""

import csv
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

RESULTS_CSV, RESULTS_XLSX, INDEX, ISSUERS = "results.csv", "results.xlsx", "index.html", "issuers"
WARNING = "Warning"  # the kind of point for review that a run with no rationales finds too
_WIDTHS = {"issuer": 36, "methodology": 28, "nearest_trigger": 60, "review": 60, "error": 80, "compared_error": 60}
_WIDTHS |= {"rationale": 36, "record": 36, "compared_methodology": 28}
_SCORES = ("score", "points_to_downgrade", "compared_score")
_LONGEST_CELL, _MOST_LINKS = 32_000, 65_000  # Excel's limits are a little more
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
def result_tables(folder: Path, compared: bool) -> Iterator[Callable[[IssuerResult], None]]:
    """Yields a function that adds a row to both files. No row is kept in memory."""
    columns = IssuerResult._fields[: IssuerResult._fields.index("scale" if compared else "compared_methodology")]
    book = xlsxwriter.Workbook(folder / RESULTS_XLSX, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
    sheet, rows = book.add_worksheet("Results"), 0
    two_places = book.add_format({"num_format": "0.00#"})
    for at, name in enumerate(columns):
        sheet.set_column(at, at, _WIDTHS.get(name, max(12, len(name) + 4)), two_places if name in _SCORES else None)
    sheet.write_row(0, 0, columns, book.add_format({"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F"}))
    sheet.freeze_panes(1, 1)
    sheet.set_footer("&CIndicated outcomes, not credit ratings")
    link_column = columns.index("rationale")

    def add(result: IssuerResult) -> None:
        nonlocal rows
        rows += 1
        cells: list[object] = [""] * len(columns)
        for at, value in enumerate(result[: len(columns)]):
            if isinstance(value, int | float):
                cells[at] = value
                sheet.write_number(rows, at, value)
            elif value:
                text = (value if isinstance(value, str) else " | ".join(map(": ".join, value)))[:_LONGEST_CELL]
                cells[at] = _FORMULA.sub(r"\1'", f";{text}")[1:]
                sheet.write_string(rows, at, f"{text} " if text.endswith("</r>") else text)  # else taken as markup
        if result.rationale and rows <= _MOST_LINKS:
            sheet.write_url(rows, link_column, f"external:{result.rationale}", string=result.rationale)
        writer.writerow(cells)

    with (folder / RESULTS_CSV).open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(columns)
        try:
            yield add
        except BaseException:
            sheet._opt_close()  # its temporary file, which Windows would not delete while open
            raise
    sheet.autofilter(0, 0, rows, len(columns) - 1)
    try:
        book.close()
    except FileCreateError as error:
        raise error.args[0] from None
