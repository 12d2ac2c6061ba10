"""An issuer's rows as a plain case for the bulk path: exact values, with no places, sources or reasons.

Values are read by the same readers as on the full path. Whatever is wrong or unusual is left to that path, which can
point at the cell.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

from whynotch import limits
from whynotch.cases.file_schema import read_currency, read_units
from whynotch.cases.finalize import is_foreign
from whynotch.cases.model import CURRENCY, UNITS
from whynotch.cases.tables.columns import Columns, IssuerRow, Layout, addresses, row_period
from whynotch.cases.values import Reader, reader_for
from whynotch.reading.number_formats import FormattedText
from whynotch.reading.numbers import ambiguity
from whynotch.reading.sheets import cell_fault
from whynotch.reading.words import is_missing, read_date
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook

_Column: TypeAlias = tuple[str, ...]  # one cell from each of the rows
_LONGEST = limits.TEXT_CHARACTERS
_read_date = lru_cache(maxsize=1024)(read_date)
_is_missing = lru_cache(maxsize=1024)(is_missing)
_TOP: dict[object, Callable[[str], str]] = {"analyst": str, "currency": read_currency, "units": read_units}


class _Kinds(NamedTuple):
    """A sheet's columns, by what they are to one methodology."""

    top: list[tuple[int, str, Callable[[str], str]]]
    fixed: list[tuple[int, str, Reader]]
    yearly: list[tuple[int, str, Reader]]
    dates: list[int]
    notes: list[int]
    unusual: list[int]


def plain_case(layout: Layout, rows: list[IssuerRow], library: Library) -> dict[str, Any] | None:
    try:
        return _plain(layout, rows, library)
    except ValueError:
        return None


def _plain(layout: Layout, rows: list[IssuerRow], library: Library) -> dict[str, Any] | None:
    tables, _, lines, faults, _ = zip(*rows, strict=True)
    if any(faults) or len(set(tables)) > 1:
        return None
    columns, mark = layout.tables[tables[0]], layout.mark
    cells: list[_Column] = list(zip(*lines, strict=True))
    issuer, name = " ".join(cells[columns.issuer][0].split()), _only(cells[columns.methodology])
    kinds = _kinds(columns, library.get(name), layout.ignore_unknown)
    periods = [None] * len(rows) if columns.year is None else list(map(row_period, cells[columns.year]))
    if any(period and period.is_forecast for period in periods) or any(
        FormattedText in map(type, each) for each in lines
    ):
        return None
    row_years = [period and period.year for period in periods]
    years: dict[int | None, dict[str, Any]] = {year: {} for year in row_years}
    if issuer.startswith("#") or len(years) < len(rows) or _is_unusual(cells, kinds):
        return None
    top = {key: read(text) for at, key, read in kinds.top if (text := _only(cells[at]))}
    facts = {key: read(text, mark) for at, key, read in kinds.fixed if (text := _only(cells[at]))}
    for at, key, read in kinds.yearly:
        for figures, text in zip(years.values(), cells[at], strict=True):
            if text and (text[-1].isdigit() or not _is_missing(text)):
                figures[key] = read(text, mark)
    if (
        years.get(None)
        or not top.keys() >= {each.key for each in layout.captions}
        or len(top.pop("analyst", "")) > _LONGEST
    ):
        return None
    case: dict[str, Any] = {"issuer": issuer, "methodology": name, "currency": CURRENCY, "units": UNITS, **top}
    joined = "".join(map("".join, lines))
    if layout.mark_is_disputed or "$" in joined or not joined.isascii():
        texts = [text for at, _, _ in (*kinds.fixed, *kinds.yearly) for text in cells[at]]
        if any(is_foreign(text, case["currency"]) or (layout.mark_is_disputed and ambiguity(text)) for text in texts):
            return None
    return case | {"facts": facts, "years": {year: figures for year, figures in years.items() if figures}}


def _only(column: _Column) -> str:
    """What the rows give for a fact that has one value, or else nothing."""
    text = max(column)
    if text[:1] == "#" or column.count(text) + (column.count("") if text else 0) < len(column):
        raise ValueError(column)
    return "" if _is_missing(text) else text


def _is_unusual(cells: list[_Column], kinds: _Kinds) -> bool:
    for at in kinds.unusual:
        if any(cells[at]) and _only(cells[at]):
            return True
    for at in kinds.notes:
        if len("; ".join(cells[at])) > _LONGEST or any(map(cell_fault, cells[at])):
            return True
    for text in (text for at in kinds.dates for text in cells[at] if not _is_missing(text)):
        _read_date(text)
    return False


@lru_cache(maxsize=256)
def _kinds(columns: Columns, book: Rulebook, ignore_unknown: bool) -> _Kinds:
    kinds = _Kinds([], [], [], [], [], [])
    for at, (heading, address) in enumerate(zip(columns.headings, addresses(columns.headings, book), strict=True)):
        if at in (columns.issuer, columns.methodology, columns.year) or not heading or (ignore_unknown and not address):
            continue
        path, rule = (address.path, address.rule) if address else ((), None)
        if address and address.note:
            kinds.notes.append(at)
        elif path == ("as_of",):
            kinds.dates.append(at)
        elif path and not rule and path[0] in _TOP:
            kinds.top.append((at, str(path[0]), _TOP[path[0]]))
        elif not (address and rule) or address.period or rule.series or rule.unit.kind == "text":
            kinds.unusual.append(at)
        elif path == ("facts", rule.key):
            kinds.fixed.append((at, rule.key, reader_for(rule, book)))
        elif path == (rule.key,):
            kinds.yearly.append((at, rule.key, reader_for(rule, book)))
        else:
            kinds.unusual.append(at)
    return kinds
