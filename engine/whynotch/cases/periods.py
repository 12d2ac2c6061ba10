"""Periods as analysts label them: `2024`, `2023/24`, `FY24A`, `31 Mar 2024`, `LTM Sep 2025`, `2026F`."""

import re
from calendar import monthrange
from collections.abc import Callable
from contextlib import suppress
from datetime import date, datetime
from functools import lru_cache
from typing import Literal, NamedTuple

from whynotch.reading.words import FIRST_YEAR, LAST_YEAR, dates_in, fold, month_named, quoted, read_year

Kind = Literal["reported", "ltm", "forecast"]
_Form = Callable[[str], re.Match[str] | None]

_FORECAST = r"forecast|fcst|fc|estimated?|est|budget|bud|projected|projection|proj|plan"
_ACTUAL = r"actuals?|act|audited|reported|restated"
_LTM = r"ltm|ttm|l12m|t12m|(?:(?:last|trailing|latest) )?(?:twelve|12) months"
_MARK = re.compile(
    rf"(?<![a-z])(?:(?P<forecast>{_FORECAST})|(?P<ltm>{_LTM})|{_ACTUAL})(?![a-z])\.?"
    r"|(?<=[0-9]) ?(?:(?P<letter>[febp])|a)(?=$| )"
)
_LEAD = re.compile(
    r"(?:(?:fye?|cy|ye|(?:fiscal|financial|calendar)(?: year)?|year)(?![a-z]) ?)?"
    r"(?:(?:end(?:ed|ing)?|to|as (?:of|at)) )?"
)
_YY = r"'?(?P<year>[0-9]{4}|[0-9]{2})"
_SPLIT = re.compile(rf"'?(?P<start>[0-9]{{4}}|[0-9]{{2}}) ?[/ ] ?(?:fy ?)?{_YY}").fullmatch
_SHORT_MONTH = re.compile(r"(?P<month>[0-9]{1,2})[ ./](?P<year>[0-9]{2})").fullmatch
_MONTHS: list[_Form] = [
    re.compile(each).fullmatch
    for each in (
        rf"(?P<month>[a-z]{{3,9}})[ ./]*{_YY}",
        r"(?P<month>[0-9]{1,2})[ ./](?P<year>[0-9]{4})",
        r"(?P<year>[0-9]{4})[ ./](?P<month>[0-9]{2}|[a-z]{3,9})",
    )
]
_QUARTERS = [
    re.compile(each).fullmatch
    for each in (
        rf"(?:q(?P<q>[1-4])|h(?P<h>[12]))[ /]?(?:fy ?)?{_YY}",
        rf"(?:(?P<q>[1-4])q|(?P<h>[12])h)[ /]?(?:fy ?)?{_YY}",
        rf"{_YY}[ /]?(?:q(?P<q>[1-4])|h(?P<h>[12]))",
    )
]
_MIDNIGHT = re.compile(r"[T ]00:00(:00)?$")


class Period(NamedTuple):
    """Twelve months, numbered by the year in which they end."""

    year: int
    label: str
    kind: Kind = "reported"
    end: date | None = None  # where the label says
    spans_two: bool = False  # it is labelled with two years, so it does not end in December

    @property
    def is_forecast(self) -> bool:
        return self.kind == "forecast"


def read_period(label: object) -> Period:
    """A fault is a ValueError whose text is a clause that quotes the label and says what to do."""
    if isinstance(label, date) and label == label:  # pandas' missing date is a date that equals nothing
        label = (label.date() if isinstance(label, datetime) else label).isoformat()
    if not isinstance(label, str):
        label = str(read_year(label))
    found = _read(label) if len(label) <= 80 else None
    if found is None or not FIRST_YEAR <= found.year <= LAST_YEAR:
        forms = "2024, FY24, 2023/24, 2024-03-31, LTM Sep 2025 or, for a forecast, 2026F"
        raise ValueError(f"{quoted(label)} is not a year or other period of twelve months; write it as in {forms}")
    return found


@lru_cache(maxsize=1024)
def _read(label: str) -> Period | None:
    text = " ".join(re.sub(r"[()\[\]:]|,(?!0+$)", " ", fold(_MIDNIGHT.sub("", label.strip()))).split())
    marks = list(_MARK.finditer(text))
    kinds = {"ltm" if mark["ltm"] else "forecast" if mark["forecast"] or mark["letter"] else "actual" for mark in marks}
    if kinds >= {"forecast", "actual"}:
        return None
    kind: Kind = "forecast" if "forecast" in kinds else "ltm" if "ltm" in kinds else "reported"
    text = " ".join(_MARK.sub(" ", text).split())
    shown = re.sub(r"^([0-9]{4})[.,]0+$", r"\1", " ".join(_MIDNIGHT.sub("", label.strip()).split()))
    bare = _LEAD.sub("", text, count=1)
    for each in (text, bare, f"fy{bare}" if marks or bare != text else ""):
        with suppress(ValueError):
            return Period(read_year(each), shown, kind)
    if (split := _SPLIT(bare)) and (year := _year_after(split["start"], split["year"])):
        return Period(year, shown, kind, spans_two=True)
    days = dates_in(bare) or _short_date(bare) or _month_end(bare, _MONTHS)
    if "ltm" in kinds:
        days = days or _month_end(bare, [_SHORT_MONTH]) or _quarter_end(bare)
    if len({day.year for day in days}) != 1:
        return None
    return Period(days[0].year, shown, kind, days[0] if len(days) == 1 and "fy" not in bare else None)


def _in_full(digits: str) -> int:
    return int(digits) if len(digits) == 4 else datetime.strptime(digits, "%y").year


def _year_after(start: str, end: str) -> int:
    """The second year of `2023/24`; 0 if it does not follow the first."""
    year = _in_full(start) + 1
    return year if str(year).endswith(end) else 0


def _last_day(year: int, month: int) -> list[date]:
    sound = FIRST_YEAR <= year <= LAST_YEAR and 1 <= month <= 12
    return [date(year, month, monthrange(year, month)[1])] if sound else []


def _short_date(text: str) -> list[date]:
    """`9/30/25` or `31.12.24`, in whichever order makes it the end of a month."""
    if not (found := re.fullmatch(r"([0-9]{1,2})[ ./]([0-9]{1,2})[ ./]([0-9]{2})", text)):
        return []
    first, second, third = found.groups()
    orders = [(third, first, second), (third, second, first), (first.zfill(2), second, third)]
    ends = ((end, day) for year, month, day in orders for end in _last_day(_in_full(year), int(month)))
    return sorted({end for end, day in ends if end.day == int(day)})


def _month_end(text: str, forms: list[_Form]) -> list[date]:
    if found := next(filter(None, (form(text) for form in forms)), None):
        month = found["month"]
        return _last_day(_in_full(found["year"]), int(month) if month.isdigit() else month_named(month))
    return []


def _quarter_end(text: str) -> list[date]:
    """Of a calendar quarter or half. Alone, one is not twelve months, so only an LTM period may name it."""
    if found := next(filter(None, (form(text) for form in _QUARTERS)), None):
        return _last_day(_in_full(found["year"]), 3 * int(found["q"]) if found["q"] else 6 * int(found["h"]))
    return []
