"""Build a case from cells, so that a table or workbook is checked by the same reader as a YAML file."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from whynotch.cases.file_schema import read_currency, read_units
from whynotch.cases.model import CURRENCY, UNITS, KeyPath, Problems
from whynotch.cases.periods import Period
from whynotch.cases.tables.addresses import POINTS, Address
from whynotch.cases.tables.nesting import nested, with_lists
from whynotch.cases.tables.period_labels import PeriodLabels, period_in, plain_label
from whynotch.cases.tables.remarks import CellPosition, hidden_remarks
from whynotch.cases.tables.stated_money import Caption, Claim, disagreement
from whynotch.cases.values import NOT_NUMERIC
from whynotch.fact_id import dated, split_id
from whynotch.problems import CaseError, Place, Problem
from whynotch.reading.documents import Document
from whynotch.reading.number_formats import FormattedText
from whynotch.reading.numbers import PointText, ambiguity
from whynotch.reading.sheets import Hidden, cell_fault, cell_place
from whynotch.reading.words import fold, is_missing, quoted
from whynotch.rulebook.model import Rule


class Assembly:
    def __init__(self, file: str) -> None:
        self.file = file
        self.problems = Problems()
        self.remarks: list[str] = []  # points for review on how the file was read
        self.hidden: dict[str, Hidden] = {}  # by sheet
        self.claims: dict[Claim, CellPosition] = {}
        self.typed_numbers: dict[str, CellPosition] = {}  # those whose meaning depends on the decimal mark
        self.spots: dict[KeyPath, CellPosition] = {}  # of empty cells too, so that a missing figure can be pointed at
        self._values: dict[KeyPath, str] = {}
        self._notes: dict[tuple[KeyPath, str], dict[str, None]] = {}  # each distinct text, in order
        self._periods = PeriodLabels()
        self._mark = ""

    def place(self, spot: CellPosition) -> Place:
        return cell_place(self.file, *spot)

    def complain(self, message: str, spot: CellPosition) -> None:
        self.problems.append(Problem(message, self.place(spot)))

    def value(self, *path: str) -> str | None:
        return self._values.get(path)

    def used(self) -> Iterator[CellPosition]:
        return (self.spots[path] for path in self._values)

    def count_points(self) -> int:
        """The position of the next point for review."""
        return 1 + max((int(path[1]) for path in self._values if path[0] == POINTS), default=-1)

    def path_of(self, address: Address, period: Period | None) -> KeyPath | None:
        """None if the fact is yearly, and needs a period that it has not got."""
        path, period = address.path, address.period or period
        if address.rule is None or not address.rule.yearly or path[0] == "forward":
            return path
        if path[0] == "overrides":
            return (path[0], dated(str(path[1]), plain_label(period)), *path[2:]) if period else path
        return ("years", plain_label(period), *path) if period else None

    def put(self, address: Address, period: Period | None, text: str, spot: CellPosition) -> None:
        path, rule, note = self.path_of(address, period), address.rule, address.note
        if is_missing(text):
            if not note:
                self.spots.setdefault(path or address.path, spot)
        elif note and (fault := cell_fault(text)):
            self.complain(fault, spot)
        elif note and rule is not None and rule.kind == "case":
            self.complain(f"{rule.key} is a path, and takes no {note}. Clear the cell.", spot)
        elif note:
            whole = path[:-1] if path and rule and rule.series and not address.several else path or ()
            self._notes.setdefault((whole, note), {})[str(text)] = None
        elif path is None:
            assert rule is not None
            self.complain(f"{rule.key} is a yearly figure, and this cell has no year. Give it one.", spot)
        else:
            if (dated := address.period or period) and rule and rule.yearly and (fault := self._periods.use(dated)):
                self.complain(fault, spot)
            if address.several:
                self._several(path, rule, text, spot)
            else:
                self.keep(path, rule, text, spot)

    def keep(self, path: KeyPath, rule: Rule | None, text: str, spot: CellPosition) -> None:
        """`rule` says what kind of value it is."""
        earlier = self._values.get(path)
        if text[:1] == "#" and (fault := cell_fault(text)):
            return self.complain(fault, spot)
        if isinstance(text, FormattedText) and rule and rule.unit.kind == "money":
            self.claims.setdefault(Claim.of_format(text), spot)
        if earlier is None:
            self._values[path], self.spots[path] = text, spot
            if ("." in text or "," in text) and not isinstance(text, PointText) and is_numeric(rule):
                self.typed_numbers[text] = spot
        elif earlier != text and fold(earlier) != fold(text):
            there = f"{quoted(earlier)} in {self.place(self.spots[path]).cell}"
            name = rule.key if rule else path[-1]
            fault = f"{name} is {quoted(text)} here and {there}, but can have only one value. Keep one"
            is_judgement = rule and rule.judgement and path == ("facts", name)
            self.complain(
                f"{fault}, and give an expected change as forward.{name}." if is_judgement else f"{fault}.", spot
            )

    def check(self, mark: str, captions: Iterable[Caption]) -> None:
        """Raises CaseError with every fault so far. `mark` is the file's, which holds unless a cell states one."""
        self._mark = self.value("decimal_mark") or mark
        for text, spot in self.typed_numbers.items() if not self._mark else ():
            if fault := ambiguity(text):
                self.complain(f"{fault}.", spot)
        with suppress(ValueError):  # of a currency or units that the case reader will refuse
            self.problems.extend(self._money_faults(captions))
        if self.problems:
            raise CaseError(self.problems)

    def document(self) -> Document:
        remarks = [*self.remarks, *hidden_remarks(self.hidden, self.used())]
        values: dict[KeyPath, str] = {("decimal_mark",): self._mark} if self._needs_mark() else {}
        values |= self._values | {
            (POINTS, at): text for at, text in enumerate(dict.fromkeys(remarks), self.count_points())
        }
        labelled, moved = self._periods.labelled, dict[KeyPath, KeyPath]()
        notes = ((labelled(path), key, "; ".join(texts)) for (path, key), texts in self._notes.items() if path)
        data = with_lists(nested({labelled(path): text for path, text in values.items()}, notes), (), (), moved)
        self._check_items(moved)
        return Document(data, self.file, self._places(moved))

    def _money_faults(self, captions: Iterable[Caption]) -> Iterator[Problem]:
        currency = read_currency(self.value("currency") or CURRENCY)
        units = read_units(stated) if (stated := self.value("units")) else None
        for caption in captions:
            if caption.needs_a_cell and not self.value(caption.key):
                yield caption.unstated()
            elif caption.disagrees_with(currency, units or UNITS):
                said = f"{quoted(caption.text)}, in {caption.place.cell}, is a title or a note and was not used"
                self.remarks.append(f"{said}: money is read as {currency} {units or UNITS}, as the case states.")
        for claim, spot in self.claims.items():
            if fault := disagreement(claim, currency, units):
                yield Problem(fault, self.place(spot))

    def _needs_mark(self) -> bool:
        """Left to itself, the case reader would decide from this issuer's numbers alone."""
        texts = self.typed_numbers if self._mark else ()
        return any(self._mark == "," or "," in text or text.count(".") > 1 for text in texts)

    def _several(self, path: KeyPath, rule: Rule | None, text: str, spot: CellPosition) -> None:
        between = r"\n" if path == (POINTS,) else r"[;\n]" if re.search(r"[;\n]", text) else r", "
        pieces = re.split(between, text.removeprefix("[").removesuffix("]") if rule else text)
        if rule and len(pieces) == 1 and re.search(r"[0-9][, ][0-9]", text):
            return self.complain(f"{quoted(text)} could be one number or several. Put a semicolon after each.", spot)
        for position, piece in enumerate(pieces if pieces[-1].strip() else pieces[:-1]):
            if rule or piece.strip():
                self.keep((*path, position), rule, text if piece == text else piece.strip(), spot)

    def _check_items(self, moved: dict[KeyPath, KeyPath]) -> None:
        """An id such as `ppas[2].debt` would name another item once its list had closed up."""
        keys = (key for path in self._values if path[0] in ("overrides", "forward", "scenarios") for key in path[1:])
        named = {split_id(key).of_list for key in keys if isinstance(key, str)} if moved else set()
        for *_, name, position in (path for path in moved.values() if path[-2] in named):
            message = f"An item of {name} is named by its number, and item {int(position) + 1} is empty. Close the gap."
            raise CaseError(message, Place(self.file))

    def _places(self, moved: dict[KeyPath, KeyPath]) -> dict[KeyPath, Place]:
        spots = {self._periods.labelled(path): spot for path, spot in self.spots.items()}
        for path, spot in list(spots.items()) if moved else ():
            if length := next((length for length in range(len(path), 0, -1) if path[:length] in moved), 0):
                spots[*moved[path[:length]], *path[length:]] = spot
        places = {path: self.place(spot) for path, spot in spots.items()}
        has_years = any(path[0] == "years" for path in self._values)
        for path, place in list(places.items()):
            for length in range(1, len(path)):
                places.setdefault(path[:length], place)
            if len(path) == 3 and path[0] == "years" and not (has_years or period_in(str(path[1])).is_forecast):
                places["years", path[2]] = place  # with no year filled in, a missing figure is looked for here
        return places


def is_numeric(rule: Rule | None) -> bool:
    return rule is not None and rule.kind == "value" and rule.unit.kind not in NOT_NUMERIC
