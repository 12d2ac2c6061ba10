"""The columns of a table that has a row for each issuer and year, and the case that an issuer's rows make."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from whynotch.cases.periods import Period
from whynotch.cases.tables.addresses import Address, find_address, nearest_name
from whynotch.cases.tables.assembly import Assembly
from whynotch.cases.tables.period_labels import period_in, plain_label
from whynotch.cases.tables.stated_money import Caption
from whynotch.cases.tables.workbook import named_rulebook
from whynotch.problems import CaseError, Problem
from whynotch.reading.numbers import MarkConflictError, decide_mark
from whynotch.reading.sheets import Hidden, cell_place
from whynotch.reading.words import is_missing, quoted
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook


@dataclass(frozen=True)
class Columns:
    """One sheet's headings, with those that are skipped left blank, and the positions of the three key columns."""

    sheet: str
    heading_row: int
    headings: tuple[str, ...]
    issuer: int
    methodology: int
    year: int | None
    hidden: frozenset[int] = frozenset()
    extra: tuple[tuple[int, str], ...] = ()  # the analyst's own columns, each with its heading


class IssuerRow(NamedTuple):
    table: int
    number: int
    cells: list[str]
    fault: str | None = None
    hidden: bool = False


@lru_cache(maxsize=256)
def addresses(headings: tuple[str, ...], book: Rulebook) -> list[Address | None]:
    return [find_address(heading, book) if heading else None for heading in headings]


@dataclass
class Layout:
    """All that is needed to turn an issuer's rows into a case, in any process."""

    file: str
    tables: list[Columns] = field(default_factory=list)
    mark: str = ""
    mark_is_disputed: bool = False
    ignore_unknown: bool = False
    how_to_ignore: str = ""
    captions: list[Caption] = field(default_factory=list)
    doubt: str = ""  # on how the whole file was read

    @property
    def extra_headings(self) -> list[str]:
        """Of the analyst's own columns, such as a ticker, which no case reads."""
        return list(dict.fromkeys(heading for columns in self.tables for _, heading in columns.extra))

    def extra_cells(self, rows: list[IssuerRow]) -> tuple[str, ...]:
        """What an issuer's rows have under each of `extra_headings`: each distinct text once."""
        found: dict[str, dict[str, None]] = {heading: {} for heading in self.extra_headings}
        for row in rows:
            for at, heading in self.tables[row.table].extra:
                found[heading][str(row.cells[at])] = None
        return tuple("; ".join(filter(None, texts)) for texts in found.values())

    def assemble(self, rows: list[IssuerRow], library: Library, other: Library | None = None) -> Assembly:
        """The case, or CaseError. A fact that only the `other` library's edition has is left out."""
        assembly = Assembly(self.file)
        if faults := [
            Problem(r.fault, assembly.place((self.tables[r.table].sheet, r.number, 0))) for r in rows if r.fault
        ]:
            raise CaseError(faults)
        name, book = self._rulebook(rows, library)
        dated = self._dated(rows, assembly)
        for period, (table, number, cells, *_) in dated:
            columns = self.tables[table]
            keys, sheet = (columns.issuer, columns.methodology, columns.year), columns.sheet
            for at, (address, text) in enumerate(zip(addresses(columns.headings, book), cells, strict=False)):
                if at in keys:
                    continue
                if address is not None:
                    # A date that differs from row to row is each year's own; the case's is the latest.
                    if address.path != ("as_of",) or not assembly.value("as_of"):
                        assembly.put(address, period, text, (sheet, number, at))
                elif text and (heading := columns.headings[at]) and not (self.ignore_unknown or is_missing(text)):
                    if other and addresses(columns.headings, other.get(name))[at]:
                        continue
                    fault = f"{quoted(heading)} is not a fact of {book.manifest.id}.{nearest_name(heading, [book])}"
                    assembly.complain(f"{fault} Clear the cell, or {self.how_to_ignore}.", (sheet, number, at))
        first = dated[0][1] if dated else rows[0]
        columns = self.tables[first.table]
        assembly.spots[()] = (columns.sheet, first.number, columns.issuer)
        issuer = " ".join(rows[0].cells[self.tables[rows[0].table].issuer].split())
        assembly.put(Address(("issuer",)), None, issuer, assembly.spots[()])
        assembly.put(Address(("methodology",)), None, name, (columns.sheet, first.number, columns.methodology))
        assembly.remarks += filter(None, [self.doubt])
        for at, columns in enumerate(self.tables):
            hidden = frozenset(row.number for row in rows if row.hidden and row.table == at)
            assembly.hidden[columns.sheet] = Hidden(hidden, columns.hidden)
        assembly.check(self._mark_for(assembly), self.captions)
        return assembly

    def _rulebook(self, rows: list[IssuerRow], library: Library) -> tuple[str, Rulebook]:
        found: tuple[str, Rulebook] | None = None
        for table, number, cells, *_ in rows:
            columns = self.tables[table]
            name = cells[columns.methodology]
            if name and not (found and found[0] == name):
                place = cell_place(self.file, columns.sheet, number, columns.methodology)
                book = named_rulebook(library, name, place)
                if found and found[1] is not book:
                    raise CaseError(f"This issuer's rows name both {found[0]} and {name}. Use one.", place)
                found = found or (name, book)
        if found is None:
            columns = self.tables[rows[0].table]
            place = cell_place(self.file, columns.sheet, rows[0].number, columns.methodology)
            raise CaseError(f"methodology is missing. Add one of {', '.join(library.ids())}.", place)
        return found

    def _dated(self, rows: list[IssuerRow], assembly: Assembly) -> list[tuple[Period | None, IssuerRow]]:
        """Each row with its period: the latest reported first, and forecasts last."""
        found: dict[str, tuple[Period | None, IssuerRow]] = {}
        for row in rows:
            columns = self.tables[row.table]
            text = "" if columns.year is None else row.cells[columns.year]
            spot = (columns.sheet, row.number, columns.issuer if columns.year is None else columns.year)
            try:
                period = row_period(text)
            except ValueError as error:
                assembly.complain(f"year: {error}.", spot)
                continue
            year = plain_label(period) if period else ""
            if (earlier := found.setdefault(year, (period, row))[1]) is not row:
                rows_named = f"in rows {earlier.number} and {row.number}"
                assembly.complain(
                    f"This issuer{f' and {year} are' if year else ' is'} given twice, {rows_named}. Keep one.", spot
                )
            elif year:
                assembly.spots["years", year] = spot
        return sorted(found.values(), key=lambda each: (each[0].is_forecast, -each[0].year) if each[0] else (False, 0))

    def _mark_for(self, assembly: Assembly) -> str:
        """In a file that has both marks, the usual one holds for an issuer only if its own numbers show a mark."""
        try:
            return self.mark if not self.mark_is_disputed or decide_mark(assembly.typed_numbers, False) else ""
        except MarkConflictError:
            return self.mark


def row_period(text: str) -> Period | None:
    return None if is_missing(text) else period_in(text)
