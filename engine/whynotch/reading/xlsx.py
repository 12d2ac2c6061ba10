"""A workbook's sheets, with each cell as the text that says what Excel holds."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from functools import cache, partial
from pathlib import Path
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading import xlsx_survey as survey
from whynotch.reading.numbers import PointText
from whynotch.reading.sheets import ERROR_CELL, UNCALCULATED_CELL, Hidden, Row, Sheet
from whynotch.reading.text import checked_size

_STALE = (
    "The workbook is set to calculate manually, and not on saving, so its formulas' results may be out of date. "
    "Recalculate it and save it."
)


def read_xlsx(path: Path) -> list[Sheet]:
    checked_size(path, limits.TABLE_BYTES)
    with _as_case_error(path), ZipFile(path) as archive:
        surveyed = survey.Survey(archive, str(path))
        with path.open("rb") as stream:
            book = CalamineWorkbook.from_filelike(stream)

    @cache
    def load(name: str) -> tuple[CalamineSheet, survey.SheetSurvey]:
        with _as_case_error(path), ZipFile(path) as archive:
            found = surveyed.sheet(archive, name)
            return book.get_sheet_by_name(name), found

    def rows(name: str) -> Iterator[Row]:
        sheet, found = load(name)
        with _as_case_error(path):
            yield from _rows(sheet, found, surveyed.zeros_are_placeholders)

    def hidden_parts(name: str) -> Hidden:
        sheet, found = load(name)
        columns = range(sheet.end[1] + 1 if sheet.end else 0)
        hidden = (column for column in columns if any(column in span for span in found.hidden_columns))
        return Hidden(frozenset(found.hidden_rows), frozenset(hidden))

    return [
        Sheet(
            str(path),
            each.name,
            partial(rows, each.name),
            hidden=each.visible != SheetVisibleEnum.Visible,
            hidden_parts=partial(hidden_parts, each.name),
            doubt=_STALE if surveyed.results_may_be_stale else "",
        )
        for each in book.sheets_metadata
        if each.typ == SheetTypeEnum.WorkSheet
    ]


@contextmanager
def _as_case_error(path: Path) -> Iterator[None]:
    """A damaged workbook can fail in the archive, the XML or calamine, whose panics are not `Exception`s."""
    try:
        yield
    except (CaseError, KeyboardInterrupt, GeneratorExit, SystemExit):
        raise
    except BaseException as error:
        advice = "Open it in Excel and save it as .xlsx, with no password."
        raise CaseError(f"This cannot be read as a workbook ({str(error)[:80]}). {advice}", Place(str(path))) from None


def _rows(sheet: CalamineSheet, found: survey.SheetSurvey, placeholders: bool) -> Iterator[Row]:
    flags = found.flags
    if sheet.start is None and not flags:
        return
    margin = [""] * (sheet.start[1] if sheet.start else 0)
    width = max(len(margin) + sheet.width, max((max(row) + 1 for row in flags.values()), default=0))
    # Cells merged down a column, such as an issuer's name beside its years, hold for each of their rows.
    merged: dict[int, list[tuple[int, int]]] = {}
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        if bottom > top and left < width:
            merged.setdefault(top + 1, []).append((left, bottom + 1))
    carried: dict[int, tuple[int, str]] = {}
    arrays: dict[int, int] = {}  # by column, the last row of the array formula that fills it
    stored = sheet.iter_rows() if sheet.start else iter(())
    for number in range(1, max([sheet.end[0] + 1 if sheet.end else 0, *flags]) + 1):
        values = margin + next(stored, [])
        values += [""] * (width - len(values))
        cells = [value.strip() if type(value) is str else _text(value) for value in values]
        for column, shown in found.formats.get(number, {}).items():
            value = values[column] if column < width else None
            if isinstance(value, date):
                cells[column] = shown.date_text(value) or cells[column]
            elif isinstance(value, int | float) and not isinstance(value, bool):
                cells[column] = shown.text(value) or cells[column]
        for columns, bottom in found.arrays.get(number, ()):
            arrays |= dict.fromkeys(range(columns.start, min(columns.stop, width)), bottom)
        own = flags.get(number, {})
        filled = {at: own.get(at, 0) | survey.FORMULA for at, bottom in arrays.items() if number <= bottom}
        for column, flag in (own | filled).items():
            cells[column] = _fault(values[column], flag, placeholders) or cells[column]
        if any(cells):
            for column, (bottom, text) in carried.items():
                if number <= bottom:
                    cells[column] = text
            carried |= {column: (bottom, cells[column]) for column, bottom in merged.get(number, ())}
            yield number, cells


def _text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        # Excel keeps 15 digits; beyond them is the noise of binary arithmetic, which could cross a band's edge.
        text = f"{value:.15g}"
        return PointText(text) if "." in text else text
    return str(value)


def _fault(value: object, flag: int, placeholders: bool) -> str | None:
    if flag & survey.ERROR:
        return ERROR_CELL
    if flag & survey.FORMULA and not flag & survey.TEXT_RESULT and (value == "" or (placeholders and value == 0)):
        return UNCALCULATED_CELL
    return None
