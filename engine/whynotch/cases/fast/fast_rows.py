"""An issuer's rows as a plain case, which `fast_dicts` then takes like any other.

Values are read by the same readers as on the full path. Whatever is wrong or unusual is left to that path, which can
point at the cell.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from whynotch import limits
from whynotch.cases.fast.plain_case import PlainCase, Values
from whynotch.cases.file_schema import read_currency, read_units
from whynotch.cases.finalize import is_foreign
from whynotch.cases.periods import Period
from whynotch.cases.tables.columns import Columns, IssuerRow, Layout, addresses, row_period
from whynotch.cases.tables.stated_money import Claim, disagreement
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
_HEADER: dict[object, Callable[[str], str]] = {"currency": read_currency, "units": read_units, "average_years": str}


class _Kinds(NamedTuple):
    """A sheet's columns, by what they are to one methodology."""

    header: list[tuple[int, str, Callable[[str], str]]]
    fixed: list[tuple[int, str, Reader]]
    yearly: list[tuple[int, str, Reader]]
    committee: list[tuple[int, str, Reader]]
    money: list[int]
    dates: list[int]
    notes: list[int]
    texts: list[int]  # of the case as a whole, and read by no rule
    unusual: list[int]


def plain_case(layout: Layout, rows: list[IssuerRow], library: Library) -> PlainCase | None:
    try:
        return _plain(layout, rows, library)
    except ValueError:
        return None


def _plain(layout: Layout, rows: list[IssuerRow], library: Library) -> PlainCase | None:
    tables, _, lines, faults, _ = zip(*rows, strict=True)
    if any(faults) or len(set(tables)) > 1:
        return None
    columns, mark = layout.tables[tables[0]], layout.mark
    cells: list[_Column] = list(zip(*lines, strict=True))
    issuer, name = " ".join(cells[columns.issuer][0].split()), _only(cells[columns.methodology])
    book = library.get(name)
    kinds = _kinds(columns, book, layout.ignore_unknown)
    periods = [None] * len(rows) if columns.year is None else list(map(row_period, cells[columns.year]))
    if issuer.startswith("#") or not _are_distinct(*periods) or _is_unusual(cells, kinds):
        return None
    header = {key: read(text) for at, key, read in kinds.header if (text := _only(cells[at]))}
    facts = {key: read(text, mark) for at, key, read in kinds.fixed if (text := _only(cells[at]))}
    committee = {key: read(text, mark) for at, key, read in kinds.committee if (text := _only(cells[at]))}
    years: list[Values] = [{} for _ in rows]
    for at, key, read in kinds.yearly:
        for figures, text in zip(years, cells[at], strict=True):
            if text and (text[-1].isdigit() or not _is_missing(text)):
                figures[key] = read(text, mark)
    dated = {period: figures for period, figures in zip(periods, years, strict=True) if figures and period}
    lacks_a_cell = layout.captions and any(each.needs_a_cell and each.key not in header for each in layout.captions)
    if lacks_a_cell or len(dated) < sum(map(bool, years)):
        return None
    case = PlainCase(book, {"issuer": issuer, "methodology": name, **header}, facts, dated, committee)
    joined = "".join(map("".join, lines))
    if layout.mark_is_disputed or "$" in joined or not joined.isascii():
        texts = [text for at, _, _ in (*kinds.fixed, *kinds.yearly) for text in cells[at]]
        if any(is_foreign(text, case.currency) or (layout.mark_is_disputed and ambiguity(text)) for text in texts):
            return None
    if columns.sheet:  # only a workbook has formats
        claims = {Claim.of_format(text) for at in kinds.money for text in cells[at] if type(text) is FormattedText}
        if any(disagreement(claim, case.currency, header.get("units")) for claim in claims):
            return None
    return case


@lru_cache(maxsize=1024)
def _are_distinct(*periods: Period | None) -> bool:
    return len({period and (period.year, period.is_forecast) for period in periods}) == len(periods)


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
    for at in kinds.texts:
        if len(_only(cells[at])) > _LONGEST:
            return True
    for at in kinds.notes:
        if len("; ".join(cells[at])) > _LONGEST or any(map(cell_fault, cells[at])):
            return True
    for text in (text for at in kinds.dates for text in cells[at] if not _is_missing(text)):
        _read_date(text)
    return False


@lru_cache(maxsize=256)
def _kinds(columns: Columns, book: Rulebook, ignore_unknown: bool) -> _Kinds:
    kinds = _Kinds(*([] for _ in _Kinds._fields))
    for at, (heading, address) in enumerate(zip(columns.headings, addresses(columns.headings, book), strict=True)):
        if at in (columns.issuer, columns.methodology, columns.year) or not heading or (ignore_unknown and not address):
            continue
        path, rule = (address.path, address.rule) if address else ((), None)
        if address and rule and rule.unit.kind == "money" and not address.note:
            kinds.money.append(at)
        if address and address.note and rule and rule.kind == "value":
            kinds.notes.append(at)
        elif path == ("as_of",):
            kinds.dates.append(at)
        elif path == ("analyst",):
            kinds.texts.append(at)
        elif path and not rule and path[0] in _HEADER:
            kinds.header.append((at, str(path[0]), _HEADER[path[0]]))
        elif rule and path[0] == "committee":
            kinds.committee.append((at, str(path[1]), reader_for(rule, book)))
        elif not (address and rule) or address.period or rule.series or rule.unit.kind == "text":
            kinds.unusual.append(at)
        elif path == ("facts", rule.key):
            # Judgements repeat from issuer to issuer. The type counts: a workbook's numbers have their own mark.
            kinds.fixed.append((at, rule.key, lru_cache(maxsize=64, typed=True)(reader_for(rule, book))))
        elif path == (rule.key,):
            kinds.yearly.append((at, rule.key, reader_for(rule, book)))
        else:
            kinds.unusual.append(at)
    return kinds
