"""What calamine does not report about a workbook, and what must be known before it loads one.

It gives an error cell or an uncalculated formula as a blank and 35% as 0.35, shows nothing of formats or of hidden
rows, allocates a sheet's whole extent, and copies a shared text into each cell that shows it.
"""

import re
from array import array
from copy import copy
from dataclasses import dataclass, field
from functools import cache
from zipfile import ZipFile

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.number_formats import NumberFormat
from whynotch.reading.xlsx_parts import elements, new_parser, parse, part_names

# Flags on a cell.
ERROR, FORMULA, TEXT_RESULT = 1, 2, 4
_SHARED = "xl/sharedstrings.xml"
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_YES, _NO = ("1", "true"), ("0", "false")


@dataclass
class SheetSurvey:
    """Rows count from 1, and columns from 0. Only unusual cells are listed."""

    flags: dict[int, dict[int, int]] = field(default_factory=dict)
    formats: dict[int, dict[int, NumberFormat]] = field(default_factory=dict)
    arrays: dict[int, list[tuple[range, int]]] = field(default_factory=dict)  # by top row: the columns and last row
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)


class Survey:
    def __init__(self, archive: ZipFile, file: str) -> None:
        self._place = Place(file)
        self._check_size(archive)
        book = elements(archive, "xl/workbook.xml", "sheet", "calcPr")
        links = elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
        targets = {each.get("Id"): each.get("Target", "") for _, each in links}
        self._sheets = {
            each["name"]: targets[next(value for key, value in each.items() if key.endswith(":id"))]
            for tag, each in book
            if tag == "sheet"
        }
        calculation = next((each for tag, each in book if tag == "calcPr"), {})
        is_manual = calculation.get("calcMode") == "manual"
        # Programs that write formulas without working them out store 0, and leave the rest to Excel or its user.
        self.zeros_are_placeholders = is_manual or calculation.get("fullCalcOnLoad") in _YES
        self.results_may_be_stale = is_manual and calculation.get("calcOnSave") in _NO
        self._formats = _telling_formats(archive) if "xl/styles.xml" in part_names(archive) else {}
        self._lengths = _text_lengths(archive) if _SHARED in part_names(archive) else array("L")
        self._written_out = 0

    def sheet(self, archive: ZipFile, name: str) -> SheetSurvey:
        found = SheetSurvey()
        row = last_row = last_column = flag = 0
        column, kind, style = -1, None, "0"

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal row, column, last_row, last_column, flag, kind, style
            tag = tag.rpartition(":")[2]
            if tag == "c":
                row, column = _position(attributes["r"]) if attributes.get("r") else (row, column + 1)
                kind, style = attributes.get("t"), attributes.get("s", "0")
                flag = ERROR if kind == "e" else TEXT_RESULT if kind == "str" else 0
            elif tag in ("v", "f", "is"):
                if row > last_row or column > last_column:
                    last_row, last_column = max(row, last_row), max(column, last_column)
                    self._check_extent(name, last_row, last_column + 1)
                if tag == "f":
                    flag |= FORMULA
                    if attributes.get("t") in ("array", "dataTable") and ":" in attributes.get("ref", ""):
                        bottom, right = _position(attributes["ref"].partition(":")[2])
                        found.arrays.setdefault(row, []).append((range(column, right + 1), bottom))
                elif kind == "s":
                    parser.CharacterDataHandler = shared_text
                elif style in self._formats:
                    found.formats.setdefault(row, {})[column] = self._formats[style]
                if flag:
                    found.flags.setdefault(row, {})[column] = flag
            elif tag == "row":
                row, column = int(attributes.get("r", row + 1)), -1
                if row <= limits.TABLE_ROWS and _is_hidden(attributes, "ht"):
                    found.hidden_rows.add(row)
            elif tag == "col" and len(found.hidden_columns) < limits.TABLE_COLUMNS and _is_hidden(attributes, "width"):
                found.hidden_columns.append(range(int(attributes["min"]) - 1, int(attributes["max"])))

        def shared_text(index: str) -> None:
            parser.CharacterDataHandler = None
            self._written_out += self._lengths[int(index)] if index.strip() else 0
            if self._written_out > limits.WORKBOOK_UNPACKED_BYTES:
                raise self._too_large()

        target, parser = self._sheets[name], new_parser(start)
        parse(archive, target[1:] if target.startswith("/") else f"xl/{target.removeprefix('xl/')}", parser)
        return found

    def _check_size(self, archive: ZipFile) -> None:
        """The sizes that an archive declares are checked first, then the real ones."""
        most, parts = limits.WORKBOOK_UNPACKED_BYTES, archive.infolist()
        if sum(part.file_size for part in parts) > most:
            raise self._too_large()
        for part in map(copy, parts):
            declared, part.file_size = part.file_size, most
            with archive.open(part) as stream:
                while chunk := stream.read(1 << 20):
                    if (declared := declared - len(chunk)) < 0:
                        raise ValueError("a part is larger than it declares")

    def _too_large(self) -> CaseError:
        most = f"{limits.WORKBOOK_UNPACKED_BYTES:,} bytes"
        return CaseError(f"Unpacked, the workbook is past the limit of {most}. Save the table as CSV.", self._place)

    def _check_extent(self, sheet: str, rows: int, columns: int) -> None:
        for count, most, what in (
            (rows, limits.TABLE_ROWS, "rows"),
            (columns, limits.TABLE_COLUMNS, "columns"),
            (rows * columns, limits.SHEET_CELLS, "cells"),
        ):
            if count > most:
                advice = "Clear any stray cell far from the table, or split the table."
                raise CaseError(f"The sheet {sheet} reaches past the limit of {most:,} {what}. {advice}", self._place)


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in _YES or float(attributes.get(size, 1)) < 0.5


def _telling_formats(archive: ZipFile) -> dict[str, NumberFormat]:
    """By the number of each style whose format says something about its numbers."""
    codes, styles, section = dict(_BUILT_IN_FORMATS), [], ""
    sections = ("numFmts", "cellStyleXfs", "cellXfs", "dxfs")
    for tag, each in elements(archive, "xl/styles.xml", "numFmt", "xf", *sections):
        if tag in sections:
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[each["numFmtId"]] = each["formatCode"]
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(codes.get(each.get("numFmtId", ""), ""))
    formats = {code: NumberFormat(code) for code in set(styles)}
    return {str(index): formats[code] for index, code in enumerate(styles) if formats[code].says_something}


def _text_lengths(archive: ZipFile) -> "array[int]":
    lengths = array("L")

    def measure(text: str) -> None:
        if lengths:
            lengths[-1] += len(text)

    parser = new_parser(lambda tag, _: lengths.append(0) if tag.rpartition(":")[2] == "si" else None)
    parser.CharacterDataHandler, parser.buffer_text = measure, True
    parse(archive, _SHARED, parser)
    return lengths


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), _column(letters)


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("a cell has no proper reference")
    return sum(26**place * (ord(letter) - ord("A") + 1) for place, letter in enumerate(letters.upper()[::-1])) - 1
