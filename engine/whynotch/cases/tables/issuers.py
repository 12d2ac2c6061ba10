"""Sort the rows of a table by issuer, and set aside its titles and notes."""

import pickle
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from whynotch.cases.tables.columns import Columns, IssuerRow, row_period
from whynotch.cases.tables.period_labels import plain_label
from whynotch.cases.tables.remarks import is_total
from whynotch.problems import CaseError, Place, Problem
from whynotch.reading.tables import HeadedTable
from whynotch.reading.words import fold, quoted

_FIGURE = re.compile(r"(?i)[^\w]*(?:fy ?)?(?!000)[0-9][0-9.,' ]*[^\w]*x?").fullmatch
_COMMA_STYLE = re.compile(r"[,，][0-9０-９]|[.．][0-9０-９]{3}[.．]").search  # whatever could prove a decimal comma
_NEW_HEADINGS = "These headings differ from those above. Join the two tables, or give each a sheet of its own."
_ALIKE = 0.9
_NO_ISSUER = "The row has figures but no issuer. Name the issuer on every row."


class Issuer(NamedTuple):
    """Rows are kept pickled: as lists of strings, a large table would take several times the memory."""

    name: str
    methodology: str
    packed: list[bytes]

    def rows(self) -> list[IssuerRow]:
        return [IssuerRow(*pickle.loads(each)) for each in self.packed]


def are_headings(cells: list[str]) -> bool:
    return {"issuer", "methodology"} <= set(map(fold, cells))


class Sorter:
    def __init__(self, tables: list[HeadedTable], columns: list[Columns]) -> None:
        self._tables, self._columns = tables, columns
        self._issuers: dict[str, Issuer] = {}
        self._mixed: set[str] = set()  # issuers whose rows name more than one methodology
        self.notes: list[tuple[str, Place]] = []
        self.may_have_commas = False  # as decimal marks
        self.remarks: list[Problem] = []  # on names that look alike
        self.methodologies: dict[str, str] = {}
        self.unheaded: dict[tuple[int, int], int] = {}  # the first row with content in each column with no heading
        self.hidden_rows: dict[int, set[int]] = defaultdict(set)  # of figures, by table
        doubtful = [row for at in range(len(tables)) for row in self._sort(at)]
        for row in doubtful:
            if _name(row.cells[columns[row.table].issuer]) in self._issuers:
                self._add(row)
            else:
                self.notes.append((" ".join(filter(None, row.cells)), tables[row.table].sheet.place(row.number)))

    def issuers(self) -> list[Issuer]:
        """In the order of their first rows. `ACME` is `Acme` if they share no year; if they do, they are two."""
        found: list[Issuer] = []
        alike: dict[str, Issuer] = {}
        for key, issuer in self._issuers.items():
            first = alike.setdefault(fold(issuer.name).replace(",", "").replace(".", ""), issuer)
            is_first = first is issuer or not issuer.name
            is_same = not is_first and self._years(first).isdisjoint(self._years(issuer))
            if not is_first:
                how = "as one issuer with {}" if is_same else "as another issuer than {}, since they share a year"
                self._remark(issuer.rows()[0], f"Read {quoted(issuer.name)} {how.format(quoted(first.name))}.")
            if is_same:
                first.packed.extend(issuer.packed)
            else:
                found += self._by_methodology(issuer) if key in self._mixed else [issuer]
        return found

    def _sort(self, at: int) -> Iterator[IssuerRow]:
        """Adds the rows of figures, and yields those that look like notes."""
        table, columns = self._tables[at], self._columns[at]
        width, above = len(table.headings), ""
        years: set[str] = set()  # of the rows just above that have one issuer
        hidden = table.sheet.hidden_parts().rows
        unheaded = [each for each, heading in enumerate(table.headings) if not heading]
        for number, cells in table.body():
            joined = "\t".join(cells)
            self.may_have_commas = self.may_have_commas or bool(_COMMA_STYLE(joined))
            if "methodology" in joined.lower() and are_headings(cells):
                if list(map(fold, cells)) != list(map(fold, table.headings)):
                    raise CaseError(_NEW_HEADINGS, table.sheet.place(number))
                continue
            fault = table.misfit(cells) if len(cells) != width else None
            padded = cells if len(cells) >= width else cells + [""] * (width - len(cells))
            row = IssuerRow(at, number, padded, fault, number in hidden)
            name, methodology = row.cells[columns.issuer], row.cells[columns.methodology]
            if fault or not (name and methodology):
                dated = columns.year is not None and bool(_FIGURE(row.cells[columns.year]) or self._year(row))
                is_sum = not dated and any(map(is_total, cells[:3]))
                is_prose = name and fault and len(cells) <= 3 and "-" not in methodology  # a note split at its commas
                if is_sum or is_prose or not (any(map(_FIGURE, cells)) or methodology in self.methodologies):
                    yield row
                    continue
                if not name:  # a year left under the issuer above must not drop out of that issuer's case unseen
                    self._add(
                        row._replace(fault=_NO_ISSUER), above if dated and not methodology else f"\n{at} {number}"
                    )
                    continue
            for each in unheaded:
                if row.cells[each]:
                    self.unheaded.setdefault((at, each), number)
            year = "" if columns.year is None else row.cells[columns.year]
            key = self._add(row)
            if key != above:
                if years and year not in years:
                    self._doubt(above, key, row)
                years = set()
            above = key
            years.add(year)

    def _doubt(self, above: str, name: str, row: IssuerRow) -> None:
        """A slip in a name makes two issuers of one, and drops a year from its averages."""
        one, other = (re.sub(r"[\W\d]", "", fold(each[:200])) for each in (above, name))
        if one != other and (one in other or other in one or SequenceMatcher(None, one, other).ratio() > _ALIKE):
            self._remark(row, f"Read {quoted(name)} as another issuer than {quoted(above)}. Check the spelling.")

    def _remark(self, row: IssuerRow, message: str) -> None:
        place = self._tables[row.table].sheet.place(row.number, self._columns[row.table].issuer)
        self.remarks.append(Problem(message, place))

    def _add(self, row: IssuerRow, key: str = "") -> str:
        columns = self._columns[row.table]
        name, methodology = _name(row.cells[columns.issuer]), row.cells[columns.methodology]
        methodology = self.methodologies.setdefault(methodology, methodology) if methodology else ""
        key = key or name
        if (issuer := self._issuers.get(key)) is None:
            issuer = self._issuers[key] = Issuer(name, methodology, [])
        elif methodology != issuer.methodology:
            self._mixed.add(key)
        issuer.packed.append(pickle.dumps(tuple(row)))
        if row.hidden:
            self.hidden_rows[row.table].add(row.number)
        return key

    def _years(self, issuer: Issuer) -> set[str]:
        return {self._year(row) for row in issuer.rows()}

    def _year(self, row: IssuerRow) -> str:
        at = self._columns[row.table].year
        try:
            period = None if at is None else row_period(row.cells[at])
        except ValueError:
            return ""
        return plain_label(period) if period else ""

    def _by_methodology(self, issuer: Issuer) -> list[Issuer]:
        """One issuer may be rated under several methodologies, if each has a row for the same year."""
        parts: dict[str, list[bytes]] = defaultdict(list)
        for row, packed in zip(issuer.rows(), issuer.packed, strict=True):
            parts[row.cells[self._columns[row.table].methodology]].append(packed)
        found = [Issuer(issuer.name, methodology, packed) for methodology, packed in parts.items()]
        distinct = "" not in parts and len(set(map(fold, parts))) == len(parts)
        return found if distinct and set.intersection(*map(self._years, found)) else [issuer]


def _name(text: str) -> str:
    return " ".join((text if text.isascii() else unicodedata.normalize("NFC", text)).split())
