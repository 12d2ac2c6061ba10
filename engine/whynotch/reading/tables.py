"""Opens a table of either kind, and finds its headings among titles and notes."""

from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.sheets import Row, Sheet
from whynotch.reading.text import checked_size, unreadable

_WORKBOOKS = (".xlsx", ".xlsm")
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")
TABLE_ENDINGS = (".csv", ".tsv", ".txt", *_WORKBOOKS, *_OTHER_WORKBOOKS)
_ROWS_ABOVE_HEADINGS = 50


class HeadedTable(NamedTuple):
    sheet: Sheet
    above: list[Row]
    heading_row: int
    headings: list[str]

    def body(self) -> Iterator[Row]:
        return islice(self.sheet.rows(), len(self.above) + 1, None)

    def misfit(self, cells: list[str]) -> str | None:
        """Why a row of a text file cannot be trusted to line up with the headings."""
        if len(cells) == len(self.headings) or not any(self.headings[len(cells) :] or [True]):
            return None
        counts = f"The row has {len(cells)} cells and the headings {len(self.headings)}, so figures may be misplaced."
        if len(cells) < len(self.headings):
            return f"{counts} Give every cell, even an empty one."
        return f"{counts} Put quotes around a number or text that has the separator in it."


def presumed_mark(sheet: Sheet) -> str:
    """Where commas separate cells, the decimal mark is a point unless a number proves otherwise."""
    return "." if sheet.separator == "," else ""


def read_sheets(path: Path) -> list[Sheet]:
    """A workbook's sheets, or a text file as each possible separator would split it."""
    checked_size(path, limits.TABLE_BYTES)
    if path.suffix.lower() in _OTHER_WORKBOOKS:
        raise CaseError(f"A {path.suffix} workbook is not read. Save it as .xlsx or CSV.", Place(str(path)))
    try:
        with path.open("rb") as stream:
            is_archive = stream.read(4) == b"PK\x03\x04"
    except OSError as error:
        raise unreadable(path, error) from None
    if is_archive or path.suffix.lower() in _WORKBOOKS:
        from whynotch.reading.xlsx import read_xlsx

        return read_xlsx(path)
    from whynotch.reading.delimited import read_delimited

    return read_delimited(path)


def find_tables(sheets: list[Sheet], are_headings: Callable[[list[str]], bool]) -> list[HeadedTable]:
    """The table on each sheet that has one; a text file has at most one."""
    tables, faults = [], []
    for sheet in sheets:
        above: list[Row] = []
        try:
            for number, cells in islice(sheet.rows(), _ROWS_ABOVE_HEADINGS):
                if are_headings(cells):
                    tables.append(HeadedTable(sheet, above, number, cells))
                    break
                above.append((number, cells))
        except CaseError as error:
            if not sheet.separator:
                raise
            faults.append(error)
    if faults and len(faults) == len(sheets):
        raise faults[0]
    return [max(tables, key=lambda each: len(each.headings))] if tables and sheets[0].separator else tables
