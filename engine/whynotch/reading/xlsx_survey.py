"""What calamine does not report about a workbook, and what must be known before it loads one.

It gives an error cell or an uncalculated formula as a blank and 35% as 0.35, allocates a sheet's whole extent,
and copies a shared text into each cell that shows it.
"""

import re
from array import array
from copy import copy
from functools import cache
from typing import Any
from xml.parsers import expat
from zipfile import ZipFile

from whynotch import limits
from whynotch.problems import CaseError, Place

# Flags on a cell.
PERCENT, PERCENT_SIGN_ONLY, ERROR, FORMULA, TEXT_RESULT = 1, 2, 4, 8, 16
_SHARED = "xl/sharedstrings.xml"
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}


class Survey:
    def __init__(self, archive: ZipFile, file: str) -> None:
        self._place = Place(file)
        self._check_size(archive)
        book = _elements(archive, "xl/workbook.xml", "sheet", "calcPr")
        links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
        targets = {each.get("Id"): each.get("Target", "") for _, each in links}
        self._sheets = {
            each["name"]: targets[next(value for key, value in each.items() if key.endswith(":id"))]
            for tag, each in book
            if tag == "sheet"
        }
        # Programs that write formulas without working them out store 0 and ask Excel to recalculate.
        self.results_are_placeholders = any(each.get("fullCalcOnLoad") in ("1", "true") for _, each in book)
        self._styles = _percent_styles(archive) if "xl/styles.xml" in _parts(archive) else {}
        self._lengths = _text_lengths(archive) if _SHARED in _parts(archive) else array("L")
        self._written_out = 0

    def flags(self, archive: ZipFile, sheet: str) -> dict[int, dict[int, int]]:
        """The flags of each unusual cell, by row (from 1) and column (from 0)."""
        found: dict[int, dict[int, int]] = {}
        row = last_row = last_column = flag = 0
        column, kind = -1, None

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal row, column, last_row, last_column, flag, kind
            tag = tag.rpartition(":")[2]
            if tag == "c":
                if reference := attributes.get("r"):
                    letters = reference.rstrip("0123456789")
                    row, column = int(reference[len(letters) :]), _column(letters)
                else:
                    column += 1
                kind = attributes.get("t")
                flag = ERROR if kind == "e" else self._styles.get(attributes.get("s", "0"), 0)
            elif tag in ("v", "f", "is"):
                if row > last_row or column > last_column:
                    last_row, last_column = max(row, last_row), max(column, last_column)
                    self._check_extent(sheet, last_row, last_column + 1)
                if tag == "f":
                    flag |= FORMULA | (TEXT_RESULT if kind == "str" else 0)
                elif kind == "s":
                    parser.CharacterDataHandler = shared_text
                if flag:
                    found.setdefault(row, {})[column] = flag
            elif tag == "row":
                row, column = int(attributes.get("r", row + 1)), -1

        def shared_text(index: str) -> None:
            parser.CharacterDataHandler = None
            self._written_out += self._lengths[int(index)] if index.strip() else 0
            if self._written_out > limits.WORKBOOK_UNPACKED_BYTES:
                raise self._too_large()

        target, parser = self._sheets[sheet], _parser(start)
        _parse(archive, target[1:] if target.startswith("/") else f"xl/{target.removeprefix('xl/')}", parser)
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


def _percent_styles(archive: ZipFile) -> dict[str, int]:
    formats, styles, section = dict(_BUILT_IN_FORMATS), [], ""
    sections = ("numFmts", "cellStyleXfs", "cellXfs", "dxfs")
    for tag, each in _elements(archive, "xl/styles.xml", "numFmt", "xf", *sections):
        if tag in sections:
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[each["numFmtId"]] = each["formatCode"]
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(_percent_flag(formats.get(each.get("numFmtId", ""), "")))
    return {str(index): flag for index, flag in enumerate(styles) if flag}


def _text_lengths(archive: ZipFile) -> "array[int]":
    lengths = array("L")

    def measure(text: str) -> None:
        if lengths:
            lengths[-1] += len(text)

    parser = _parser(lambda tag, _: lengths.append(0) if tag.rpartition(":")[2] == "si" else None)
    parser.CharacterDataHandler, parser.buffer_text = measure, True
    _parse(archive, _SHARED, parser)
    return lengths


def _elements(archive: ZipFile, part: str, *wanted: str) -> list[tuple[str, dict[str, str]]]:
    found: list[tuple[str, dict[str, str]]] = []
    count = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        if (count := count + 1) > limits.WORKBOOK_ELEMENTS:
            raise ValueError(f"its styles or names are past the limit of {limits.WORKBOOK_ELEMENTS:,} elements")
        if (tag := tag.rpartition(":")[2]) in wanted:
            found.append((tag, attributes))

    _parse(archive, part, _parser(start))
    return found


def _parser(start: Any) -> expat.XMLParserType:
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.StartDoctypeDeclHandler = start, _refuse_doctype
    return parser


def _parse(archive: ZipFile, part: str, parser: expat.XMLParserType) -> None:
    with archive.open(_parts(archive)[part.lower()]) as stream:
        while chunk := stream.read(1 << 20):
            parser.Parse(chunk)
        parser.Parse(b"", True)


def _parts(archive: ZipFile) -> dict[str, str]:
    return {name.lower().replace("\\", "/"): name for name in archive.namelist()}


def _refuse_doctype(*_: object) -> None:
    raise ValueError("it declares a document type")


def _percent_flag(number_format: str) -> int:
    """A quoted % sign is shown without multiplying by 100; one after `_` only pads the cell."""
    shown = re.sub(r"[_*].|\[[^]]*]", "", number_format)
    return PERCENT if "%" in re.sub(r'"[^"]*"|\\.', "", shown) else PERCENT_SIGN_ONLY if "%" in shown else 0


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("a cell has no proper reference")
    return sum(26**place * (ord(letter) - ord("A") + 1) for place, letter in enumerate(letters.upper()[::-1])) - 1
