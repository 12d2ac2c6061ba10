"""What a reader of the results must be told about how a table was read."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TypeAlias

from whynotch.reading.sheets import Hidden, column_letters
from whynotch.reading.words import fold, quoted

CellPosition: TypeAlias = tuple[str, int, int]  # sheet, row and column
_MOST_NAMED = 12


def hidden_remarks(hidden: Mapping[str, Hidden], used: Iterable[CellPosition]) -> Iterator[str]:
    """On each hidden row or column that gives a value."""
    spots = list(used) if any(map(any, hidden.values())) else []
    for sheet, (rows, columns) in hidden.items():
        own = [(row, column) for name, row, column in spots if name == sheet]
        yield from hidden_on(sheet, Hidden(rows & {row for row, _ in own}, columns & {column for _, column in own}))


def hidden_on(sheet: str, hidden: Hidden) -> Iterator[str]:
    rows, columns = list(map(str, sorted(hidden.rows))), list(map(column_letters, sorted(hidden.columns)))
    for noun, names in (("row", rows), ("column", columns)):
        if len(names) == 1:
            yield f"On the sheet {quoted(sheet)}, {noun} {names[0]} is hidden, and what it holds was used."
        elif names:
            yield f"On the sheet {quoted(sheet)}, {noun}s {first_few(names)} are hidden, and what they hold was used."


def is_total(name: str) -> bool:
    return fold(name).rstrip(":") in ("total", "totals", "subtotal", "sub total", "grand total", "sum", "average")


def skipped_columns(sheet: str, headings: Sequence[str]) -> str:
    where = f" on the sheet {quoted(sheet)}" if sheet else ""
    if len(headings) == 1:
        return f"The column {headings[0]}{where} is not part of a case, and was not used."
    return f"The columns {first_few(headings)}{where} are not part of a case, and were not used."


def first_few(names: Sequence[str]) -> str:
    if len(names) > _MOST_NAMED:
        names = [*names[:_MOST_NAMED], f"{len(names) - _MOST_NAMED:,} more"]
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))
