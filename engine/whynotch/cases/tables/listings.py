"""The sheets that list something other than facts: scenarios, the analyst's paragraphs, and points for review."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from whynotch.cases.tables import names
from whynotch.cases.tables.addresses import POINTS, find_address
from whynotch.cases.tables.assembly import Assembly
from whynotch.cases.tables.remarks import CellPosition, skipped_columns
from whynotch.reading.sheets import Sheet, cell_fault, column_letters, is_set_aside
from whynotch.reading.tables import HeadedTable, find_tables
from whynotch.reading.words import fold, is_missing, quoted
from whynotch.rulebook.model import Rulebook


class _Cell(NamedTuple):
    text: str
    spot: CellPosition


_Rows = Iterator[dict[str, _Cell]]  # the filled cells of each row, by heading


def _scenarios(rows: _Rows, book: Rulebook, assembly: Assembly) -> None:
    """A row with no name goes on with the scenario above it."""
    name, empty = "", dict[str, bool]()
    for row in rows:
        first = next(iter(row.values())).spot
        name = row[names.SCENARIO].text if names.SCENARIO in row else name
        changes = [heading for heading in names.CHANGES if heading in row]
        if not name:
            assembly.complain(f"This row belongs to no scenario. Name one under {names.SCENARIO}.", first)
        elif bool(changes) != (names.FACT in row):
            assembly.complain(f"A change needs a {names.FACT}, and one of {', '.join(names.CHANGES)}.", first)
        elif not name.startswith("#"):
            assembly.spots.setdefault(("scenarios", name), first)
            empty[name] = empty.get(name, True) and list(row) == [names.SCENARIO]
            for heading in (heading for heading in (names.BASE, names.REASON) if heading in row):
                assembly.keep(("scenarios", name, heading.lower()), None, *row[heading])
            for heading in changes:
                fact = row[names.FACT].text
                address = find_address(fact, book) if heading != "Scale" else None
                path = ("scenarios", name, heading.lower(), fact)
                if assembly.value(*path):
                    assembly.complain(f"{name} has two rows that {heading.lower()} {fact}. Keep one.", first)
                else:
                    assembly.keep(path, address.rule if address else None, *row[heading])
    for name in filter(empty.get, empty):
        assembly.complain(f"{name} has no reason and changes nothing. Give both.", assembly.spots["scenarios", name])


def _narrative(rows: _Rows, book: Rulebook, assembly: Assembly) -> None:
    """A row with no heading is another paragraph under the one above."""
    heading, paragraphs = "", dict[str, list[_Cell]]()
    for row in rows:
        heading = row[names.HEADING].text if names.HEADING in row else heading
        if names.TEXT in row and not heading:
            assembly.complain(f"This text has no heading. Give one under {names.HEADING}.", row[names.TEXT].spot)
        elif names.TEXT in row and not is_set_aside(heading):
            paragraphs.setdefault(heading, []).append(row[names.TEXT])
    for heading, cells in paragraphs.items():
        assembly.keep(("narrative", heading), None, "\n\n".join(cell.text for cell in cells), cells[0].spot)


def _points(rows: _Rows, book: Rulebook, assembly: Assembly) -> None:
    for position, row in enumerate(rows, assembly.count_points()):
        assembly.keep((POINTS, position), None, *row[names.POINT])


class _Listing(NamedTuple):
    needed: tuple[str, ...]
    optional: tuple[str, ...]
    read: Callable[[_Rows, Rulebook, Assembly], None]


_LISTINGS = {
    names.SCENARIOS_SHEET: _Listing(
        (names.SCENARIO, names.FACT), (names.BASE, names.REASON, *names.CHANGES), _scenarios
    ),
    names.NARRATIVE_SHEET: _Listing((names.HEADING, names.TEXT), (), _narrative),
    names.REVIEW_SHEET: _Listing((names.POINT,), (), _points),
}


def read_listing(sheet: Sheet, book: Rulebook, assembly: Assembly) -> bool:
    """Whether the sheet is one, by its name and its headings."""
    listing = _LISTINGS.get(fold(sheet.name).title())
    if listing is None:
        return False
    tables = find_tables([sheet], lambda cells: set(map(fold, listing.needed)) <= set(map(fold, cells)))
    for table in tables:
        listing.read(_rows(table, (*listing.needed, *listing.optional), assembly), book, assembly)
    return bool(tables)


def _rows(table: HeadedTable, known: tuple[str, ...], assembly: Assembly) -> _Rows:
    spellings, sheet = {fold(heading): heading for heading in known}, table.sheet.name
    skipped: dict[str, None] = {}
    for number, cells in table.body():
        row: dict[str, _Cell] = {}
        for at, (heading, text) in enumerate(zip(table.headings, cells, strict=False)):
            name, spot = spellings.get(fold(heading)), (sheet, number, at)
            if is_missing(text) or is_set_aside(heading):
                continue
            if name is None:
                skipped[quoted(heading) if heading else column_letters(at)] = None
                continue
            if fault := cell_fault(text) or (name in row and f"{quoted(heading)} heads two columns. Keep one."):
                assembly.complain(fault, spot)
            row.setdefault(name, _Cell(text, spot))  # even a faulty one, or its row would be blamed for lacking it
        if row:
            yield row
    if skipped:
        assembly.remarks.append(skipped_columns(sheet, list(skipped)))
