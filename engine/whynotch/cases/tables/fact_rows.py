"""Read a sheet that has a fact, or a part of one, on each row."""

import re
from collections.abc import Iterator

from whynotch.cases.periods import Period
from whynotch.cases.tables import names
from whynotch.cases.tables.addresses import Address, as_override, find_address, nearest_name
from whynotch.cases.tables.assembly import Assembly
from whynotch.cases.tables.fact_columns import Column, column_of, resembles_a_column
from whynotch.cases.tables.remarks import is_total, skipped_columns
from whynotch.cases.tables.stated_units import check_label, check_unit
from whynotch.reading.sheets import cell_fault, column_letters, is_set_aside
from whynotch.reading.tables import HeadedTable
from whynotch.reading.words import is_missing, quoted
from whynotch.rulebook.model import Rulebook

_FIGURE = re.compile(r"\W*[0-9][0-9.,' ]*\W*x?").fullmatch
_NOTES = (names.SOURCE, names.REASON)


class FactSheet:
    def __init__(self, table: HeadedTable) -> None:
        self.table, self.name = table, table.sheet.name
        self.columns = {at: column for at, heading in enumerate(table.headings) if (column := column_of(heading))}
        self.values = {at: column for at, column in self.columns.items() if column.holds_values}
        self._first = {column.role: at for at, column in reversed(self.columns.items())}

    def has(self, role: str) -> bool:
        return role in self._first

    def cell(self, cells: list[str], role: str) -> str:
        at = self._first.get(role, len(cells))
        return cells[at] if at < len(cells) else ""

    def given(self) -> Iterator[tuple[str, Column, str, int, int]]:
        """Each value, with the name of its row, its column, and where it is."""
        for row, cells in self.table.body():
            name = self.cell(cells, names.FACT) or self.cell(cells, names.LABEL)
            for at, column in self.values.items():
                if at < len(cells) and not (is_missing(cells[at]) or is_set_aside(name)):
                    yield name, column, cells[at], row, at

    def read(self, book: Rulebook, assembly: Assembly) -> None:
        if self._repeats_a_heading(assembly):
            return
        seen: dict[Address, int] = {}
        extra: dict[int, str] = {}  # by each column that is not known, a cell of it: a figure, if it has one
        name, content = "", {at for at, each in self.columns.items() if each.holds_values or each.role in _NOTES}
        for row, cells in self.table.body():
            filled = [at for at, cell in enumerate(cells) if not is_missing(cell)]
            is_filled, part = not content.isdisjoint(filled), self.cell(cells, names.PART)
            if fault := self.table.misfit(cells):
                if any(at in content or at not in self.columns for at in filled):
                    assembly.complain(fault, (self.name, row, 0))
                continue
            label = self.cell(cells, names.LABEL) if is_filled else ""
            name = self.cell(cells, names.FACT) or label or (name if part else "")
            if is_set_aside(name):
                continue
            address, spot = find_address(name, book), (self.name, row, self._first[names.FACT])
            if address and self.has(names.OVERRIDE):
                address = as_override(address)
            extra |= {at: cells[at] for at in filled if at not in self.columns and not _FIGURE(extra.get(at, ""))}
            if is_filled and (is_total(part) or (address is None and is_total(name))):
                assembly.remarks.append(f"The row of {assembly.place(spot).cell} was taken for a total, and not used.")
            elif address is None and is_filled:
                assembly.complain(_unknown_row(name, book), spot)
            elif address and is_filled and not part and seen.setdefault(address, row) != row:
                assembly.complain(f"{name} is given twice, in rows {seen[address]} and {row}. Keep one.", spot)
            elif address:
                self._read_row(address, row, cells + [""] * (len(self.table.headings) - len(cells)), assembly)
        self._account_for(extra, assembly)

    def _read_row(self, address: Address, row: int, cells: list[str], assembly: Assembly) -> None:
        part, rule = self.cell(cells, names.PART), address.rule
        given = [column.period for at, column in self.values.items() if not is_missing(cells[at])]
        for at, (role, _) in self.columns.items() if given else ():
            if rule and role == names.UNIT:
                check_unit(rule, cells[at], [cells[each] for each in self.values], (self.name, row, at), assembly)
            elif rule and role == names.LABEL:
                check_label(rule, cells[at], (self.name, row, at), assembly)
        if given and not part and not is_missing(self.cell(cells, names.ADJUSTMENT)):
            assembly.complain(f"An adjustment is a part of a figure. Name it under {names.PART}.", (self.name, row, 0))
        if part and given and not (rule and rule.unit.kind == "money" and not rule.series and address.is_input_value):
            fault = f"Only a money input can be built from parts. Clear {quoted(part)}."
            return assembly.complain(fault, (self.name, row, self._first[names.PART]))
        if part:
            address = address._replace(path=(*address.path, "parts", row))
            for role, key in ((names.PART, "label"), (names.ADJUSTMENT, "adjustment")):
                for period in given if self.has(role) else ():
                    self._put_field(address, key, period, row, cells, self._first[role], assembly)
        for at, (role, period) in self.columns.items():
            if at in self.values and (not part or not is_missing(cells[at])):
                target = address._replace(path=(*address.path, "value")) if part else address
                assembly.put(target, period, "" if cells[at] == names.SEE_PARTS else cells[at], (self.name, row, at))
            elif role in _NOTES and not is_missing(cells[at]):
                self._note(address, Column(role, period), cells[at], (row, at), assembly)

    def _put_field(
        self, part: Address, key: str, period: Period | None, row: int, cells: list[str], at: int, assembly: Assembly
    ) -> None:
        if (path := assembly.path_of(part, period)) and not is_missing(cells[at]):
            assembly.keep((*path, key), None, cells[at], (self.name, row, at))

    def _note(self, address: Address, column: Column, text: str, cell: tuple[int, int], assembly: Assembly) -> None:
        periods = [each.period for each in self.values.values()]
        if column.period and all(each.identity[1] != column.identity[1] for each in self.values.values()):
            fault = f"No column holds the figures that {quoted(self.table.headings[cell[1]])} is for. Mend its heading."
            assembly.complain(fault, (self.name, self.table.heading_row, cell[1]))
        elif not address.takes_notes:
            where = assembly.place((self.name, *cell)).cell
            assembly.remarks.append(
                f"{quoted(text)}, in {where}, was not used: its row takes no {column.role.lower()}."
            )
        else:
            for period in [column.period] if column.period else periods:
                assembly.put(address._replace(note=column.role.lower()), period, text, (self.name, *cell))

    def _repeats_a_heading(self, assembly: Assembly) -> bool:
        seen: dict[tuple[str, str], int] = {}
        for at, column in self.columns.items():
            first = seen.setdefault(column.identity, at)
            if first != at and column.role not in (names.UNIT, names.GUIDANCE, names.LABEL):
                one, other = (quoted(self.table.headings[each]) for each in (first, at))
                fault = (
                    f"{one} heads two columns" if one == other else f"{one} and {other} are two labels for one period"
                )
                assembly.complain(f"{fault}. Keep one.", (self.name, self.table.heading_row, at))
                return True
        return False

    def _account_for(self, extra: dict[int, str], assembly: Assembly) -> None:
        skipped = []
        for at, sample in sorted(extra.items()):
            heading, spot = "".join(self.table.headings[at : at + 1]), (self.name, self.table.heading_row, at)
            if is_set_aside(heading):
                continue
            if fault := cell_fault(heading):
                assembly.complain(fault, spot)
            elif resembles_a_column(heading) if heading else _FIGURE(sample):
                fault = f"The heading {quoted(heading)} is not {names.VALUE}, a year, or the Source or Reason of one."
                assembly.complain(f"{fault} Mend it, or start it with # to skip it.", spot)
            else:
                skipped.append(quoted(heading) if heading else column_letters(at))
        if skipped:
            assembly.remarks.append(skipped_columns(self.name, skipped))


def _unknown_row(name: str, book: Rulebook) -> str:
    fault = f"{quoted(name)} is not a fact of {book.manifest.id}.{nearest_name(name, [book])}"
    advice = "To keep a row of your own, start its name with #."
    return cell_fault(name) or f"{fault if name else 'This row names no fact.'} {advice}"
