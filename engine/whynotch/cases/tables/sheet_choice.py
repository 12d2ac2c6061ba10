"""Which sheets of a workbook are the case, and which are the analyst's own."""

import re
from itertools import islice

from whynotch.cases.entries import find_rule
from whynotch.cases.tables import names
from whynotch.cases.tables.addresses import find_address
from whynotch.cases.tables.fact_sheet import FactSheet
from whynotch.cases.tables.remarks import first_few
from whynotch.reading.sheets import Sheet
from whynotch.reading.words import fold, quoted
from whynotch.rulebook.model import Rulebook

_MAIN = (fold(names.CASE_SHEET), fold(names.YEARS_SHEET))
_ROWS_LOOKED_AT, _NAME_COLUMNS = 200, 3


def by_standing(forms: list[FactSheet]) -> list[FactSheet]:
    """In the order in which they are asked for the methodology."""
    return sorted(forms, key=lambda form: (fold(form.name) not in _MAIN, form.table.sheet.hidden))


def standard_sheets(book: Rulebook) -> set[str]:
    """The folded names of those that are part of the case whatever they hold."""
    return {*_MAIN, *map(fold, (names.OVERRIDES_SHEET, names.COMMITTEE_SHEET, *names.list_sheets(book).values()))}


def case_sheets(forms: list[FactSheet], first: FactSheet, book: Rulebook) -> tuple[list[FactSheet], list[str]]:
    """With remarks on the choice. `first` is the sheet that names the methodology.

    A visible sheet with another name stands in for Case or Years only if they give nothing of its kind.
    """
    standard = standard_sheets(book)
    ours = [form for form in forms if fold(form.name) in standard or _is_optional_sheet(form)]
    covered = {kind for form in ours if fold(form.name) in _MAIN for kind in _kinds(form)}
    others = [form for form in forms if form not in ours and not form.table.sheet.hidden]
    stand_ins = [form for form in others if _main_kind(form) not in covered]
    chosen = [form for form in forms if form is first or form in ours or form in stand_ins]
    kinds = [_main_kind(form) for form in chosen if form not in ours]
    if len(set(kinds)) == len(kinds):
        return chosen, []
    read = first_few([quoted(form.name) for form in chosen if form not in ours])
    advice = f"To leave a sheet of your own out, name the case's sheets {names.CASE_SHEET} and {names.YEARS_SHEET}."
    return chosen, [f"The sheets {read} were all read as parts of one case. {advice}"]


def unread_remark(sheet: Sheet, is_form: bool, book: Rulebook) -> str | None:
    """For a sheet that was left out, if it looks like input."""
    rows = [cells for _, cells in islice(sheet.rows(), _ROWS_LOOKED_AT)]
    if rows and fold(sheet.name).title() in names.OPTIONAL_SHEETS:
        return f"The sheet {quoted(sheet.name)} was not used: it is not laid out as in a workbook from whynotch new."
    if not is_form and (sheet.name == names.CRITERIA_SHEET or not any(_is_input(cells, book) for cells in rows)):
        return None
    what = f"The {'hidden sheet' if sheet.hidden else 'sheet'} {quoted(sheet.name)} looks like input, and was not used."
    return f"{what} To use its figures, move them to the case's own sheets."


def _is_optional_sheet(form: FactSheet) -> bool:
    if fold(form.name) == fold(names.PARTS_SHEET):
        return form.has(names.PART)
    facts = (form.cell(cells, names.FACT) for _, cells in form.table.body())
    return fold(form.name) == fold(names.FORWARD_SHEET) and any(fold(each).startswith("forward.") for each in facts)


def _kinds(form: FactSheet) -> set[str]:
    return {names.YEARS_SHEET if column.period else names.CASE_SHEET for _, column, *_ in form.given()}


def _main_kind(form: FactSheet) -> str:
    return names.YEARS_SHEET if any(column.period for column in form.values.values()) else names.CASE_SHEET


def _is_input(cells: list[str], book: Rulebook) -> bool:
    """A fact's name with a figure or a short word beside it, or a row of facts' names or of a list's fields."""
    filled = [cell for cell in cells if cell]
    lists = (rule.name for rule in names.list_sheets(book) if rule.kind == "list")
    if any(sum(find_rule(book, cell, each) is not None for cell in filled[:_NAME_COLUMNS]) > 1 for each in lists):
        return True
    addresses = [find_address(cell, book) for cell in filled[:_NAME_COLUMNS]]
    named = [address for address in addresses if address and address.rule and address.rule.is_input]
    return bool(named) and (
        len(named) > 1 or any(re.fullmatch(r"\W*[0-9][0-9.,]*\W*|\w{1,4}", each) for each in filled)
    )
