"""Read a case laid out with a fact on each row, as `whynotch new` writes it."""

import re
from itertools import chain
from typing import NamedTuple

from whynotch.cases.tables.addresses import Address, as_override, find_address, nearest_name
from whynotch.cases.tables.assembly import Assembly
from whynotch.cases.tables.captions import caption_faults
from whynotch.problems import CaseError, Place
from whynotch.reading.documents import Document
from whynotch.reading.numbers import MarkConflictError, decide_mark
from whynotch.reading.sheets import Sheet
from whynotch.reading.tables import HeadedTable, presumed_mark
from whynotch.reading.words import fold, is_missing, quoted, read_year
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook

FACT, VALUE, OVERRIDE = "Fact", "Value", "Override"
FOR_THE_READER = LABEL, UNIT, GUIDANCE = "Label", "Unit", "Guidance"
CASE_SHEET, YEARS_SHEET, OVERRIDES_SHEET, COMMITTEE_SHEET = "Case", "Years", "Overrides", "Committee"
LONGEST_SHEET_NAME = 31


class _Column(NamedTuple):
    holds: str  # value, override, source or reason
    year: int | None = None


def are_fact_headings(cells: list[str]) -> bool:
    columns = [_column(cell) for cell in cells]
    return fold(FACT) in map(fold, cells) and any(each and each.holds in ("value", "override") for each in columns)


def read_workbook(tables: list[HeadedTable], sheets: list[Sheet], library: Library) -> Document:
    assembly = Assembly(sheets[0].file)
    book = _rulebook(tables, library)
    ours = {CASE_SHEET, YEARS_SHEET, OVERRIDES_SHEET, COMMITTEE_SHEET}
    ours |= {rule.name[:LONGEST_SHEET_NAME] for rule in book.members() if rule.series or rule.kind == "list"}
    for sheet in sheets:
        if sheet.name in ours and all(table.sheet is not sheet for table in tables) and any(sheet.rows()):
            advice = f"Restore {FACT}, and {VALUE} or the years; or rename the sheet if it is not part of the case."
            assembly.complain(f"This sheet has lost its headings. {advice}", (sheet.name, 1, 0))
    alone = ((t, row, cells) for t in tables for row, cells in t.body() if sum(map(bool, cells)) == 1)
    titles = [(t, row, cells) for t in tables for row, cells in t.above]
    captions = ((" ".join(cells).strip(), t.sheet.place(row)) for t, row, cells in chain(titles, alone))
    for table in tables:
        _read_sheet(table, book, assembly)
    assembly.problems.extend(fault for key, fault in caption_faults(captions).items() if not assembly.value(key))
    numbers, presumed = assembly.typed_numbers(), presumed_mark(tables[0].sheet)
    try:
        mark = assembly.value("decimal_mark") or decide_mark(numbers, False) or presumed
    except MarkConflictError as conflict:
        raise CaseError(f"{conflict}.", assembly.place(numbers[conflict.with_comma])) from None
    assembly.check(mark)
    return assembly.document()


def _column(heading: str) -> _Column | None:
    word = fold(heading)
    if word in ("value", "override", "source", "reason"):
        return _Column(word)
    note = re.search(r"\b(?:source|reason)\b", word)
    try:
        return _Column(note[0] if note else "value", read_year(word.replace(note[0], "") if note else word))
    except ValueError:
        return None


def _rulebook(tables: list[HeadedTable], library: Library) -> Rulebook:
    for table in tables:
        names = list(map(fold, table.headings)).index(fold(FACT))
        values = [at for at, each in enumerate(map(_column, table.headings)) if each and each.holds == "value"]
        for row, cells in table.body():
            if list(map(fold, cells[names : names + 1])) == ["methodology"]:
                for at in (at for at in values if any(cells[at : at + 1])):
                    return named_rulebook(library, cells[at], table.sheet.place(row, at))
    message = f"methodology is missing. Add a row for it, with one of {', '.join(library.ids())}."
    raise CaseError(message, Place(tables[0].sheet.file))


def named_rulebook(library: Library, name: str, place: Place) -> Rulebook:
    try:
        return library.get(name)
    except CaseError as error:
        raise type(error)(p if p.place.file else p._replace(place=place) for p in error.problems) from None


def _read_sheet(table: HeadedTable, book: Rulebook, assembly: Assembly) -> None:
    sheet, headings = table.sheet.name, table.headings
    names = list(map(fold, headings)).index(fold(FACT))
    labels = next((at for at, each in enumerate(headings) if fold(each) == fold(LABEL)), names)
    skipped = {names} | {at for at, each in enumerate(headings) if each.title() in FOR_THE_READER or each[:1] == "#"}
    columns = {at: column for at, heading in enumerate(headings) if (column := _column(heading))}
    for at, column in list(columns.items()):
        if column in [columns[before] for before in columns if before < at]:
            assembly.complain(f"{quoted(headings[at])} heads two columns. Keep one.", (sheet, table.heading_row, at))
            return
    years = {column.year for column in columns.values() if column.holds == "value"}
    seen: dict[Address, int] = {}
    for row, cells in table.body():
        filled = [at for at, cell in enumerate(cells) if at not in skipped and not is_missing(cell)]
        if filled and (fault := table.misfit(cells)):
            assembly.complain(fault, (sheet, row, 0))
            continue
        name = "".join(cells[names : names + 1]) or ("".join(cells[labels : labels + 1]) if filled else "")
        if name.startswith("#") or table.misfit(cells):
            continue
        address = find_address(name, book)
        if address and _Column("override") in columns.values():
            address = as_override(address)
        if address is None:
            if filled:
                fault = f"{quoted(name)} is not a fact of {book.manifest.id}.{nearest_name(name, [book])}"
                advice = "To keep a row of your own, start its name with #."
                assembly.complain(f"{fault if name else 'This row names no fact.'} {advice}", (sheet, row, names))
            continue
        if filled and seen.setdefault(address, row) != row:
            assembly.complain(
                f"{name} is given twice, in rows {seen[address]} and {row}. Keep one.", (sheet, row, names)
            )
            continue
        for at in (at for at in filled if at not in columns or columns[at].year not in (None, *years)):
            fault = f"The heading {quoted(headings[at])} is not {VALUE}, a year, or the Source or Reason of one."
            assembly.complain(f"{fault} Mend it, or start it with # to skip it.", (sheet, table.heading_row, at))
        for at, column in columns.items():
            if at < len(cells) and column.holds in ("value", "override"):
                assembly.put(address, column.year, cells[at], (sheet, row, at))
            elif at in filled and address.rule and address.path[0] != "committee":
                for year in [column.year] if column.year else years or [None]:
                    assembly.put(address._replace(note=column.holds), year, cells[at], (sheet, row, at))
