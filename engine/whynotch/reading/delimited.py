"""CSV and other text tables."""

import csv
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.sheets import Row, Sheet
from whynotch.reading.text import read_decoded

_SEPARATORS = ",;\t|"
_LINES = re.compile(r"[^\n]+\n?|\n")


def read_delimited(path: Path) -> list[Sheet]:
    """The file as each possible separator would split it. The headings tell which is right."""
    (text, doubt), file = read_decoded(path, limits.TABLE_BYTES, limits.TABLE_ROWS), str(path)
    if declared := re.match(r'"?sep=([^\n])"?\n', text):
        text, separators = text[declared.end() :], declared[1]
    else:
        separators = "".join(each for each in _SEPARATORS if each in text[:100_000]) or ","
    return [Sheet(file, "", partial(_rows, text, file, each), each, doubt=doubt) for each in separators]


def _rows(text: str, file: str, separator: str) -> Iterator[Row]:
    number = 0
    try:
        reader = csv.reader(_lines(text, file, separator), delimiter=separator, skipinitialspace=True, strict=True)
        for number, cells in enumerate(reader, 1):
            cells = list(map(str.strip, cells))
            if any(cells):
                yield number, cells
    except CaseError:
        raise
    except (csv.Error, ValueError) as error:
        fault = "a cell is too long, or a quote is never closed" if "limit" in str(error) else "a quote is out of place"
        message = f"In this row {fault}. Put each such cell in quotes, and double the quotes inside it."
        raise CaseError(message, Place(file, number + 1)) from None


def _lines(text: str, file: str, separator: str) -> Iterator[str]:
    for number, found in enumerate(_LINES.finditer(text), 1):
        line = found[0]
        if len(line) > limits.TABLE_COLUMNS and line.count(separator) >= limits.TABLE_COLUMNS:
            raise CaseError(f"The row is past the limit of {limits.TABLE_COLUMNS:,} columns.", Place(file, number))
        yield line
