"""Build a case from cells, so that a table or workbook is checked by the same reader as a YAML file."""

import re
from contextlib import suppress
from typing import Any, TypeAlias

from whynotch.cases.model import KeyPath, Problems
from whynotch.cases.tables.addresses import Address
from whynotch.problems import CaseError, Place, Problem
from whynotch.reading.documents import Document
from whynotch.reading.numbers import PointText, ambiguity
from whynotch.reading.sheets import cell_fault, cell_place
from whynotch.reading.words import fold, is_missing, quoted

CellPosition: TypeAlias = tuple[str, int, int]  # sheet, row and column


class Assembly:
    def __init__(self, file: str) -> None:
        self.file = file
        self.problems = Problems()
        self.spots: dict[KeyPath, CellPosition] = {}  # of empty cells too, so that a missing figure can be pointed at
        self._values: dict[KeyPath, Any] = {}
        self._notes: dict[KeyPath, dict[str, dict[str, None]]] = {}  # each distinct text, in order
        self._marked: dict[str, CellPosition] = {}  # numbers typed with a point or comma
        self._mark = ""
        self._numbered = False

    def place(self, spot: CellPosition) -> Place:
        return cell_place(self.file, *spot)

    def complain(self, message: str, spot: CellPosition) -> None:
        self.problems.append(Problem(message, self.place(spot)))

    def put(self, address: Address, year: int | None, text: str, spot: CellPosition) -> None:
        path, rule, note, own_year, overrides = address
        if rule is not None and rule.yearly:
            year = own_year or year
            if overrides:
                path = (path[0], f"{path[1]}@{year}" if year else path[1], *path[2:])
            elif year:
                path = ("years", str(year), *path)
            elif not (note or is_missing(text)):
                return self.complain(f"{rule.key} is a yearly figure, and this cell has no year. Give it one.", spot)
        if not text or is_missing(text):
            if not note:
                self.spots.setdefault(path, spot)
        elif text[0] == "#" and (fault := cell_fault(text)):
            self.complain(fault, spot)
        elif note and rule is not None and rule.kind == "case":
            self.complain(f"{rule.key} is a path, and takes no {note}. Clear the cell.", spot)
        elif note:
            notes = self._notes.setdefault(path[:-1] if isinstance(path[-1], int) else path, {})
            notes.setdefault(note, {})[str(text)] = None
        elif rule is not None and rule.series and not isinstance(path[-1], int):
            self._series(address, path, text, spot)
        else:
            self._keep(address, path, text, spot)

    def value(self, key: str) -> str | None:
        return self._values.get((key,))

    def typed_numbers(self) -> dict[str, CellPosition]:
        """The numbers whose meaning depends on the decimal mark."""
        return self._marked

    def check(self, mark: str) -> None:
        """Raises CaseError with every fault so far. `mark` is the file's, which holds unless a cell states one."""
        self._mark = self.value("decimal_mark") or mark
        if not self._mark:
            for text, spot in self._marked.items():
                if fault := ambiguity(text):
                    self.complain(f"{fault}.", spot)
        if self.problems:
            raise CaseError(self.problems)

    def document(self) -> Document:
        moved: dict[KeyPath, CellPosition] = {}
        data = self._nested()
        data = self._with_lists(data, (), moved) if self._numbered else data
        places = {path: self.place(spot) for path, spot in (self.spots | moved).items()}
        for path, place in list(places.items()):
            for length in range(1, len(path)):
                places.setdefault(path[:length], place)
            if len(path) == 3 and path[0] == "years" and "years" not in data:
                places["years", path[2]] = place  # with no year filled in, a missing figure is looked for here
        return Document(data, self.file, places)

    def _needs_mark(self) -> bool:
        """Left to itself, the case reader would decide from this issuer's numbers alone."""
        return any(self._mark == "," or "," in text or text.count(".") > 1 for text in self._marked if self._mark)

    def _nested(self) -> dict[str, Any]:
        root: dict[Any, Any] = {"decimal_mark": self._mark} if self._needs_mark() else {}
        for path, value in self._values.items():
            block = root
            for key in path[:-1]:
                block = block.get(key) or block.setdefault(key, {})
            block[path[-1]] = value
        for path, noted in self._notes.items():
            with suppress(KeyError):  # a source or reason beside an empty cell is not a figure
                block = root
                for key in path[:-1]:
                    block = block[key]
                block[path[-1]] = {"value": block[path[-1]]} | {k: "; ".join(texts) for k, texts in noted.items()}
        return root

    def _keep(self, address: Address, path: KeyPath, text: str, spot: CellPosition) -> None:
        earlier = self._values.get(path)
        if earlier is None:
            self._values[path], self.spots[path] = text, spot
            if ("." in text or "," in text) and type(text) is not PointText and address.is_number:
                self._marked[text] = spot
            if (rule := address.rule) and (rule.series or rule.of_list):
                self._numbered = True
        elif earlier != text and fold(earlier) != fold(text):
            name = address.rule.key if address.rule else path[-1]
            there = f"{quoted(earlier)} in {self.place(self.spots[path]).cell}"
            self.complain(f"{name} is {quoted(text)} here and {there}, but can have only one value. Keep one.", spot)

    def _series(self, address: Address, path: KeyPath, text: str, spot: CellPosition) -> None:
        pieces = re.split(r"[;\n]" if re.search(r"[;\n]", text) else r", ", text.removeprefix("[").removesuffix("]"))
        if len(pieces) == 1 and re.search(r"[0-9][, ][0-9]", text):
            return self.complain(f"{quoted(text)} could be one number or several. Put a semicolon after each.", spot)
        for position, piece in enumerate(pieces if pieces[-1].strip() else pieces[:-1]):
            self._keep(address, (*path, position), text if piece == text else piece.strip(), spot)

    def _with_lists(self, block: Any, here: KeyPath, moved: dict[KeyPath, CellPosition]) -> Any:
        """Numbered blocks become lists. A series keeps its gaps; the items of a list close up."""
        if not isinstance(block, dict):
            return block
        if not isinstance(next(iter(block), ""), int):
            return {key: self._with_lists(each, (*here, key), moved) for key, each in block.items()}
        if not isinstance(next(iter(block.values())), dict):
            return [block.get(position) for position in range(max(block) + 1)]
        items = []
        for at, key in enumerate(sorted(block)):
            if at != key:
                if any(path[0] == "overrides" and str(path[1]).startswith(f"{here[-1]}[") for path in self._values):
                    message = f"An override names an item of {here[-1]}, and item {at + 1} is empty. Close the gap."
                    raise CaseError(message, Place(self.file))
                inside = [path for path in self.spots if path[: len(here) + 1] == (*here, key)]
                moved |= {(*here, at, *path[len(here) + 1 :]): self.spots[path] for path in inside}
            items.append(self._with_lists(block[key], (*here, key), moved))
        return items
