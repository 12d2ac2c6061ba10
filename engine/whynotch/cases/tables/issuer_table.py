"""Read a table with a row for each issuer and year: a portfolio, or one issuer's case."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from whynotch.cases.tables.addresses import find_address
from whynotch.cases.tables.columns import Columns, Layout
from whynotch.cases.tables.extra_columns import set_aside_unknown
from whynotch.cases.tables.fact_sheet import FactSheet, are_fact_headings
from whynotch.cases.tables.issuers import Issuer, Sorter, are_headings
from whynotch.cases.tables.names import FACT, VALUE
from whynotch.cases.tables.remarks import hidden_on
from whynotch.cases.tables.stated_money import money_captions
from whynotch.cases.tables.table_mark import table_mark
from whynotch.cases.tables.workbook import methodology_cell, read_workbook
from whynotch.problems import CaseError, Place, Problem
from whynotch.reading.documents import Document
from whynotch.reading.sheets import Hidden, Sheet, column_letters, is_set_aside
from whynotch.reading.tables import HeadedTable, find_tables, presumed_mark, read_sheets
from whynotch.reading.words import fold, quoted
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook

_YEAR_HEADINGS = ("year", "period", "fiscal year", "financial year", "fy", "year end", "period end", "fye")


class TableOptions(NamedTuple):
    ignore: Sequence[str] = ()
    ignore_unknown: bool = False
    decimal_mark: str = ""
    how_to_ignore: str = "start the heading with #"


class IssuerTable(NamedTuple):
    layout: Layout
    issuers: list[Issuer]
    skipped: list[Problem]  # what was not read, for the user to see


def read_table_case(path: Path, library: Library) -> Document:
    sheets = read_sheets(path)
    forms = list(map(FactSheet, find_tables(sheets, are_fact_headings)))
    if forms and (methodology_cell(forms) or not find_tables(sheets, are_headings)):
        return read_workbook(forms, sheets, library)
    layout, issuers, skipped = _read(path, sheets, [library], TableOptions())
    issuers = [each for each in issuers if not each.name][:1] or issuers  # that row's own fault says more
    if len(issuers) > 1:
        first, second = (quoted(each.name) for each in issuers[:2])
        message = f"The table has {len(issuers):,} issuers, starting with {first} and {second}, and a case has one."
        raise CaseError(f"{message} Use: whynotch portfolio {path} -o results", Place(str(path)))
    assembly = layout.assemble(issuers[0].rows(), library)
    assembly.remarks += [remark.message for remark in skipped]
    return assembly.document()


def read_issuers(path: Path, libraries: list[Library], options: TableOptions) -> IssuerTable:
    """A column is known if some issuer's methodology has it, in any of the libraries."""
    return _read(path, read_sheets(path), libraries, options)


def _read(path: Path, sheets: list[Sheet], libraries: list[Library], options: TableOptions) -> IssuerTable:
    tables = find_tables([sheet for sheet in sheets if not sheet.hidden], are_headings)
    if not tables:
        message = (
            "No row has the headings issuer and methodology. A table needs both, with year and a column for each "
            f"fact. One case may instead have a row for each fact, under {FACT} and {VALUE} or years."
        )
        raise CaseError(message, Place(str(path)))
    layout = Layout(str(path), [_columns(table, options) for table in tables])
    layout.ignore_unknown, layout.how_to_ignore = options.ignore_unknown, options.how_to_ignore
    sorter = Sorter(tables, layout.tables)
    issuers = sorter.issuers()
    if not issuers:
        raise CaseError(
            "There are no rows of figures under the headings.", tables[0].sheet.place(tables[0].heading_row)
        )
    books = _rulebooks(libraries, sorter)
    unknown = [(*each, options.how_to_ignore) for each in set_aside_unknown(tables, layout, books, issuers)]
    for (index, at), row in sorter.unheaded.items():
        fault = Problem(f"Column {column_letters(at)} has content but no heading.", tables[index].sheet.place(row, at))
        unknown.append((fault, True, "head it #"))
    # A misspelt heading must not quietly become a default.
    problems = [
        Problem(f"{fault.message} To skip the column, {how}.", fault.place)
        for fault, is_doubtful, how in unknown
        if is_doubtful and not options.ignore_unknown
    ]
    for table, columns in zip(tables, layout.tables, strict=True):
        problems += _repeated(table, columns, books)
    captions = [(" ".join(cells), t.sheet.place(row)) for t in tables for row, cells in t.above] + sorter.notes
    layout.captions, layout.doubt = money_captions(captions), tables[0].sheet.doubt
    headed = {fold(heading) for columns in layout.tables for heading in columns.headings}
    problems += [each.unstated() for each in layout.captions if each.needs_a_cell and each.key not in headed]
    if problems:
        raise CaseError(problems)
    layout.mark = (
        options.decimal_mark
        or table_mark(layout, issuers, books, sorter.may_have_commas)
        or presumed_mark(tables[0].sheet)
    )
    skipped = [*_unread_sheets(sheets, tables), *sorter.remarks, *_doubts(layout, sorter)]
    skipped += [Problem(f"Skipped as a note: {quoted(text)}", place) for text, place in sorter.notes]
    skipped += [Problem(f"Ignored. {fault.message}", fault.place) for fault, _, _ in unknown]
    return IssuerTable(layout, issuers, skipped)


def _unread_sheets(sheets: list[Sheet], tables: list[HeadedTable]) -> Iterator[Problem]:
    for sheet in sheets:
        if sheet.name and all(table.sheet is not sheet for table in tables) and (sheet.hidden or any(sheet.rows())):
            why = "it is hidden" if sheet.hidden else "it has no row with the headings issuer and methodology"
            yield Problem(f"Skipped the sheet {quoted(sheet.name)}: {why}.", Place(sheet.file))


def _doubts(layout: Layout, sorter: Sorter) -> Iterator[Problem]:
    remarks = [layout.doubt] if layout.doubt else []
    for at, columns in enumerate(layout.tables):
        read = frozenset(each for each in columns.hidden if any(columns.headings[each : each + 1]))
        remarks += hidden_on(columns.sheet, Hidden(frozenset(sorter.hidden_rows[at]), read))
    return (Problem(remark, Place(layout.file)) for remark in remarks)


def _columns(table: HeadedTable, options: TableOptions) -> Columns:
    folded, ignored = list(map(fold, table.headings)), set(map(fold, options.ignore))
    kept = tuple("" if is_set_aside(each) or fold(each) in ignored else each for each in table.headings)
    year = next((folded.index(name) for name in _YEAR_HEADINGS if name in folded and name not in ignored), None)
    keys = (folded.index("issuer"), folded.index("methodology"), year)
    return Columns(table.sheet.name, table.heading_row, kept, *keys, table.sheet.hidden_parts().columns)


def _rulebooks(libraries: list[Library], sorter: Sorter) -> list[Rulebook]:
    """A methodology that cannot be had is the fault of its own issuers only."""
    books = []
    for library in libraries:
        known = set(map(fold, [*library.ids(), *library.names()]))
        for name in sorter.methodologies:
            with suppress(CaseError):
                books += [library.get(name)] if fold(name) in known else []
    return list(dict.fromkeys(books))


def _repeated(table: HeadedTable, columns: Columns, books: list[Rulebook]) -> Iterator[Problem]:
    for book in (None, *books):
        seen: dict[object, int] = {}
        for at, heading in enumerate(columns.headings):
            if (address := find_address(heading, book)) and seen.setdefault(address, at) != at:
                fault = f"{quoted(heading)} is given twice, here and in column {column_letters(seen[address])}."
                yield Problem(f"{fault} Keep one.", table.sheet.place(table.heading_row, at))
