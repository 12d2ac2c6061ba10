"""Rows of text with cell references, whichever kind of file they came from."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from whynotch.problems import Place

# A row's number, from 1 as a spreadsheet shows it, and its trimmed cells.
Row: TypeAlias = tuple[int, list[str]]

ERROR_CELL = "#ERROR!"
UNCALCULATED_CELL = "#UNCALCULATED!"
_FAULT = re.compile(r"#(?:N/A|N/D|NV|#+|[^\W\d][\w/]*[!?])").fullmatch


class Hidden(NamedTuple):
    """What does not show on a sheet. Rows count from 1, and columns from 0."""

    rows: frozenset[int] = frozenset()
    columns: frozenset[int] = frozenset()


class Sheet(NamedTuple):
    """`rows()` streams the rows that are not blank, and may be called again."""

    file: str
    name: str
    rows: Callable[[], Iterator[Row]]
    separator: str = ""  # of a text file
    hidden: bool = False
    hidden_parts: Callable[[], Hidden] = Hidden
    doubt: str = ""  # a sentence on how the whole file was read

    def place(self, row: int, column: int = 0) -> Place:
        return cell_place(self.file, self.name, row, column)


def cell_place(file: str, sheet: str, row: int, column: int) -> Place:
    return Place(file, cell=f"{sheet}{'!' if sheet else ''}{column_letters(column)}{row}")


def column_letters(column: int) -> str:
    """A for column 0."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def is_set_aside(name: str) -> bool:
    """A name that starts with # marks a row or column to skip. A failed formula starts with one too, and does not."""
    return name[:1] == "#" and not (name.strip("#") and _FAULT(name))


def cell_fault(text: str) -> str | None:
    """Why a cell's content cannot be used. A failed formula is not a missing figure: a default must not replace it."""
    if not _FAULT(text):
        return None
    if text == UNCALCULATED_CELL:
        advice = "Open the workbook in Excel, set calculation to automatic, recalculate it and save it."
        return f"The cell's formula has no saved result that can be trusted. {advice}"
    shown = "an error" if text == ERROR_CELL else f"the error {text}"
    return f"The cell shows {shown}. Mend its formula, or clear it if the figure is missing."
