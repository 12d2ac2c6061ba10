"""Read a sheet that has a fact, or a part of one, on each row."""

from whynotch.cases.tables import names
from whynotch.cases.tables.addresses import Address, as_override, find_address, nearest_name
from whynotch.cases.tables.assembly import Assembly
from whynotch.cases.tables.fact_headings import account_for_banners, account_for_extra_columns, repeats_a_heading
from whynotch.cases.tables.fact_sheet import FactSheet
from whynotch.cases.tables.remarks import CellPosition, is_total
from whynotch.cases.tables.stated_units import check_label, check_unit
from whynotch.reading.sheets import cell_fault, is_set_aside
from whynotch.reading.words import is_missing, quoted
from whynotch.rulebook.model import Rulebook

_NOTES = (names.SOURCE, names.REASON)


def read_rows(form: FactSheet, book: Rulebook, assembly: Assembly) -> None:
    """A part that names no fact belongs to the fact on the row above."""
    if repeats_a_heading(form, assembly):
        return
    seen: dict[Address, int] = {}
    name, content = "", {at for at, column in form.columns.items() if column.holds_values or column.role in _NOTES}
    for number, cells in form.table.body():
        filled = {at for at, cell in enumerate(cells) if not is_missing(cell)}
        is_filled, part = bool(content & filled), form.cell(cells, names.PART)
        if fault := form.table.misfit(cells):
            if is_filled or filled - form.columns.keys():
                assembly.complain(fault, (form.name, number, 0))
            continue
        label = form.cell(cells, names.LABEL) if is_filled else ""
        name = form.cell(cells, names.FACT) or label or (name if part else "")
        if is_set_aside(name):
            name = ""
            continue
        address, spot = find_address(name, book), (form.name, number, form.first[names.FACT])
        if address and form.has(names.OVERRIDE):
            address = as_override(address)
        if is_filled and (is_total(part) or (address is None and is_total(name))):
            assembly.remarks.append(f"The row of {assembly.place(spot).cell} was taken for a total, and not used.")
        elif address is None and is_filled:
            assembly.complain(_unknown_row(name, book), spot)
        elif address and is_filled and not part and seen.setdefault(address, number) != number:
            assembly.complain(f"{name} is given twice, in rows {seen[address]} and {number}. Keep one.", spot)
        elif address:
            _Row(form, number, cells, assembly).read(address)
    account_for_extra_columns(form, assembly)
    account_for_banners(form, assembly)


def _unknown_row(name: str, book: Rulebook) -> str:
    fault = f"{quoted(name)} is not a fact of {book.manifest.id}.{nearest_name(name, [book])}"
    advice = "To keep a row of your own, start its name with #."
    return cell_fault(name) or f"{fault if name else 'This row names no fact.'} {advice}"


class _Row:
    def __init__(self, form: FactSheet, number: int, cells: list[str], assembly: Assembly) -> None:
        self.form, self.number, self.assembly = form, number, assembly
        self.cells = [*cells, *[""] * (len(form.table.headings) - len(cells))]
        self.given = {at: column.period for at, column in form.values.items() if not is_missing(self.cells[at])}

    def read(self, address: Address) -> None:
        self._check_units(address)
        if self.form.cell(self.cells, names.PART):
            self._part(address)
        elif self.given and not is_missing(self.form.cell(self.cells, names.ADJUSTMENT)):
            fault = f"An adjustment is a part of a figure. Name it under {names.PART}."
            self.assembly.complain(fault, self._spot(self.form.first[names.ADJUSTMENT]))
        else:
            for at, column in self.form.values.items():
                text = "" if self.cells[at] == names.SEE_PARTS else self.cells[at]
                self.assembly.put(address, column.period, text, self._spot(at))
            self._notes(address)

    def _spot(self, at: int) -> CellPosition:
        return self.form.name, self.number, at

    def _check_units(self, address: Address) -> None:
        rule, values = address.rule, [self.cells[at] for at in self.given]
        for at, (role, _) in self.form.columns.items():
            if rule and values and role == names.UNIT:
                check_unit(rule, self.cells[at], values, self._spot(at), self.assembly)
            elif rule and values and role == names.LABEL:
                check_label(rule, self.cells[at], self._spot(at), self.assembly)

    def _part(self, whole: Address) -> None:
        rule, first = whole.rule, self.form.first
        if self.given and not (rule and rule.unit.kind == "money" and not rule.series and whole.is_input_value):
            fault = f"Only a money input can be built from parts. Clear {quoted(self.cells[first[names.PART]])}."
            return self.assembly.complain(fault, self._spot(first[names.PART]))
        part = whole._replace(path=(*whole.path, "parts", self.number))
        fields = {"label": first[names.PART], "adjustment": first.get(names.ADJUSTMENT)}
        for at, period in self.given.items():
            path = self.assembly.path_of(part, period)
            for key, column in fields.items():
                if path and column is not None and not is_missing(self.cells[column]):
                    self.assembly.keep((*path, key), None, self.cells[column], self._spot(column))
            self.assembly.put(part._replace(path=(*part.path, "value")), period, self.cells[at], self._spot(at))
        self._notes(part)

    def _notes(self, address: Address) -> None:
        """One whose heading names no period holds for all."""
        form, assembly = self.form, self.assembly
        for at, column in form.columns.items():
            text, note = self.cells[at], column.role.lower()
            if column.role not in _NOTES or is_missing(text):
                continue
            if column.period and all(each.identity[1] != column.identity[1] for each in form.values.values()):
                fault = f"No column holds the figures that {quoted(form.table.headings[at])} is for. Mend its heading."
                assembly.complain(fault, (form.name, form.table.heading_row, at))
            elif not address.takes_notes:
                where = assembly.place(self._spot(at)).cell
                assembly.remarks.append(f"{quoted(text)}, in {where}, was not used: its row takes no {note}.")
            else:
                for period in [column.period] if column.period else [each.period for each in form.values.values()]:
                    assembly.put(address._replace(note=note), period, text, self._spot(at))
