"""Read a case laid out with a fact on each row, as `whynotch new` writes it."""

from collections.abc import Iterator

from whynotch.cases.tables import names
from whynotch.cases.tables.assembly import Assembly
from whynotch.cases.tables.fact_rows import read_rows
from whynotch.cases.tables.fact_sheet import FactSheet
from whynotch.cases.tables.listings import read_listing
from whynotch.cases.tables.sheet_choice import by_standing, case_sheets, standard_sheets, unread_remark
from whynotch.cases.tables.stated_money import money_captions
from whynotch.problems import CaseError, Place
from whynotch.reading.documents import Document
from whynotch.reading.numbers import MarkConflictError, decide_mark
from whynotch.reading.sheets import Sheet
from whynotch.reading.tables import presumed_mark
from whynotch.reading.words import fold, quoted
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook


def read_workbook(forms: list[FactSheet], sheets: list[Sheet], library: Library) -> Document:
    found = methodology_cell(forms)
    if found is None:
        message = f"methodology is missing. Add a row for it, with one of {', '.join(library.ids())}."
        raise CaseError(message, Place(sheets[0].file))
    first, name, place = found
    assembly, book = Assembly(place.file), named_rulebook(library, name, place)
    chosen, remarks = case_sheets(forms, first, book)
    assembly.remarks += filter(None, [first.table.sheet.doubt, *remarks])
    for form in chosen:
        read_rows(form, book, assembly)
    for sheet in (sheet for sheet in sheets if sheet.name):
        is_form = any(form.name == sheet.name for form in forms)
        if any(form.name == sheet.name for form in chosen) or read_listing(sheet, book, assembly):
            _note_what_is_hidden(sheet, assembly)
        elif fold(sheet.name) in standard_sheets(book) and any(sheet.rows()):
            advice = (
                f"Restore {names.FACT}, and {names.VALUE} or the years; or rename it if it is not part of the case."
            )
            assembly.complain(f"This sheet has lost its headings. {advice}", (sheet.name, 1, 0))
        elif remark := unread_remark(sheet, is_form, book):
            assembly.remarks.append(remark)
    numbers = assembly.typed_numbers
    try:
        mark = assembly.value("decimal_mark") or decide_mark(numbers, False) or presumed_mark(first.table.sheet)
    except MarkConflictError as conflict:
        raise CaseError(f"{conflict}.", assembly.place(numbers[conflict.with_comma])) from None
    assembly.check(mark, money_captions(_titles_and_notes(chosen)))
    return assembly.document()


def methodology_cell(forms: list[FactSheet]) -> tuple[FactSheet, str, Place] | None:
    for form in by_standing(forms):
        for name, _, text, row, at in form.given():
            if fold(name) == "methodology":
                return form, text, form.table.sheet.place(row, at)
    return None


def named_rulebook(library: Library, name: str, place: Place) -> Rulebook:
    try:
        return library.get(name)
    except CaseError as error:
        raise type(error)(p if p.place.file else p._replace(place=place) for p in error.problems) from None


def _note_what_is_hidden(sheet: Sheet, assembly: Assembly) -> None:
    assembly.hidden[sheet.name] = sheet.hidden_parts()
    if sheet.hidden and any(name == sheet.name for name, _, _ in assembly.used()):
        assembly.remarks.append(f"The sheet {quoted(sheet.name)} is hidden, and what it holds was used.")


def _titles_and_notes(forms: list[FactSheet]) -> Iterator[tuple[str, Place]]:
    for table in (form.table for form in forms):
        alone = [(row, cells) for row, cells in table.body() if sum(map(bool, cells)) == 1]
        yield from ((" ".join(cells).strip(), table.sheet.place(row)) for row, cells in (*table.above, *alone))
