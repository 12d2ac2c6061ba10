"""A sheet that has a fact on each row, and what its columns hold."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from whynotch.cases.periods import Period
from whynotch.cases.tables import names
from whynotch.cases.tables.period_labels import period_in, plain_label
from whynotch.reading.sheets import is_set_aside
from whynotch.reading.tables import HeadedTable
from whynotch.reading.words import fold, is_missing

ROLES = (
    names.FACT,
    names.LABEL,
    names.PART,
    names.ADJUSTMENT,
    names.VALUE,
    names.OVERRIDE,
    names.SOURCE,
    names.REASON,
)
_FOR_UNITS = ("unit", "units", "currency", "ccy", "scale", "unit of measure", "uom")
_NOTE = re.compile(r"(?i)(?<![a-z])(source|reason)(?![a-z])")


class Column(NamedTuple):
    role: str  # the heading of its kind, as `names` has it
    period: Period | None = None

    @property
    def identity(self) -> tuple[str, str]:
        return self.role, plain_label(self.period) if self.period else ""

    @property
    def holds_values(self) -> bool:
        return self.role in (names.VALUE, names.OVERRIDE)


class FactSheet:
    def __init__(self, table: HeadedTable) -> None:
        self.table, self.name = table, table.sheet.name
        self.columns = {at: column for at, heading in enumerate(table.headings) if (column := column_of(heading))}
        self.values = {at: column for at, column in self.columns.items() if column.holds_values}
        self.first = {column.role: at for at, column in reversed(self.columns.items())}  # position, by role

    def has(self, role: str) -> bool:
        return role in self.first

    def cell(self, cells: list[str], role: str) -> str:
        at = self.first.get(role, len(cells))
        return cells[at] if at < len(cells) else ""

    def given(self) -> Iterator[tuple[str, Column, str, int, int]]:
        """Each value, with the name of its row, its column, and where it is."""
        for row, cells in self.table.body():
            name = self.cell(cells, names.FACT) or self.cell(cells, names.LABEL)
            for at, column in self.values.items():
                if at < len(cells) and not (is_missing(cells[at]) or is_set_aside(name)):
                    yield name, column, cells[at], row, at


def column_of(heading: str) -> Column | None:
    word = fold(heading)
    if word.title() in (*ROLES, names.GUIDANCE) or word in _FOR_UNITS:
        return Column(names.UNIT if word in _FOR_UNITS else word.title())
    note = _NOTE.search(heading)
    try:
        period = period_in(_NOTE.sub("", heading).strip(" _:()-") if note else heading)
    except ValueError:
        return None
    return Column(note[1].title() if note else names.VALUE, period)


def are_fact_headings(cells: list[str]) -> bool:
    return fold(names.FACT) in map(fold, cells) and any(each and each.holds_values for each in map(column_of, cells))
