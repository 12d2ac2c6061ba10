"""Money that looks a thousand times too large or too small.

These tests know no methodology, only that one company's figures lie near each other and near last year's. The
rulebook says how large its companies are.
"""

from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from whynotch.cases.fast.plain_case import PlainCase
from whynotch.cases.model import UNIT_SIZES, Case
from whynotch.cases.periods import Period, read_period
from whynotch.exact import Value, is_number
from whynotch.language.display import money_unit, show
from whynotch.rulebook.model import Rule, Rulebook

JUMP = 250  # from one year to the next
FROM_MEDIAN = 40
ABOVE_NEXT, BELOW_NEXT = 4, 8
_NEAR_THE_DOLLAR = ("USD", "EUR", "GBP", "CHF", "CAD", "AUD", "NZD", "SGD")
_LAST_REPORTED = 1  # stands before any forecast's year

_Key: TypeAlias = tuple[Rule, int]  # with the item of a list, or 0
_Figures: TypeAlias = dict[_Key, dict[int, Value]]  # other than zero, by year or else under 0


class _Years(NamedTuple):
    figures: _Figures
    periods: dict[int, Period]

    def label(self, year: int) -> str:
        return self.periods[year].label if year in self.periods else str(year)


def implausible(case: Case) -> list[str]:
    return _compared([_Years(_figures(home), home.periods) for home in case.homes], case.year, case)


def implausible_plain(case: PlainCase) -> list[str]:
    money, scored = _money(case.book), case.scored
    forecasts = {period: values for period, values in case.periods.items() if period not in scored}
    homes = []
    for facts, periods in [(case.facts, scored), ({}, forecasts)] if forecasts else [(case.facts, scored)]:
        figures: _Figures = {}
        for year, values in ((0, facts), *((period.year, values) for period, values in periods.items())):
            for name, value in values.items():
                if name in money and value:
                    figures.setdefault(money[name], {})[year] = value
        homes.append(_Years(figures, {period.year: period for period in periods}))
    return _compared(homes, max(homes[0].periods, default=0), case)


def _compared(homes: list[_Years], year: int, case: Case | PlainCase) -> list[str]:
    """The scored years, and then any forecasts, which are compared with each other and with the last reported."""
    scored, *others = homes
    found = _warnings(scored.figures, case.book, case.currency, case.units, scored.label)
    if found or not others:
        return found
    ahead = others[0]._replace(periods=others[0].periods | {_LAST_REPORTED: read_period(scored.label(year))})
    for key, values in ahead.figures.items():
        if last := scored.figures.get(key, {}).get(year):
            values[_LAST_REPORTED] = last
    return _warnings(ahead.figures, None, case.currency, case.units, ahead.label)


def _figures(case: Case) -> _Figures:
    """A series is judged by its largest value."""
    figures: _Figures = {}
    for rule, year, item, value, *_ in case.entries.values():
        if rule.unit.kind == "money":
            value = max(value, key=abs) if type(value) is tuple else value
            if is_number(value) and value:
                figures.setdefault((rule, item), {})[year or 0] = value
    return figures


@lru_cache(maxsize=64)
def _money(book: Rulebook) -> dict[str, _Key]:
    return {rule.name: (rule, 0) for rule in book.members() if rule.unit.kind == "money"}


def _warnings(
    figures: _Figures, book: Rulebook | None, currency: str, units: str, label: Callable[[int], str]
) -> list[str]:
    """With no rulebook, only the jumps from year to year."""

    def shown(key: _Key, year: int) -> str:
        return show(figures[key][year], money_unit(currency, units))

    found, sizes = [], {}
    for key, values in figures.items():
        own = sorted(map(abs, map(float, values.values())))
        sizes[key] = sum(own) / len(own)
        if own[-1] >= JUMP * own[0]:
            for before, year in pairwise(sorted(values)):
                if not 1 / JUMP < abs(values[year] / values[before]) < JUMP:
                    found.append((key, year, f"is out of scale with {label(before)} ({shown(key, before)})"))
    if book and not found and len(sizes) >= 3 and (odd := _odd_one(sorted(sizes.values()), book, currency, units)):
        key = next(key for key in sizes if sizes[key] == odd[0])
        found.append((key, max(figures[key]), odd[1]))
    return [
        f"{rule.label}{f' in item {item} of {rule.of_list}' if item else ''}{f' for {label(year)}' if year else ''} "
        f"({'up to ' if rule.series else ''}{shown((rule, item), year)}) {fault}. "
        f"Check for a slip of a thousand times: the case is in {units}."
        for (rule, item), year, fault in found
    ]


def _odd_one(ordered: list[float], book: Rulebook, currency: str, units: str) -> tuple[float, str] | None:
    """Among the facts' usual sizes, the one that stands apart, and how."""
    least, most = ordered[0], ordered[-1]
    if most >= ABOVE_NEXT * ordered[-2] and most >= FROM_MEDIAN * _median(ordered[:-1]):
        return most, "is far larger than the other figures"
    would_fit = 1000 * least <= ABOVE_NEXT * most
    if would_fit and least * BELOW_NEXT <= ordered[1] and least * FROM_MEDIAN <= _median(ordered[1:]):
        return least, "is far smaller than the other figures"
    usual, largest = book.manifest.largest_figure, most * UNIT_SIZES[units]
    if usual.at_least and largest < usual.at_least:
        return most, "is very small for a company's largest figure"
    if usual.below and largest >= usual.below and currency in _NEAR_THE_DOLLAR:
        return most, "is very large for a company"
    return None


def _median(ordered: list[float]) -> float:
    return (ordered[len(ordered) // 2] + ordered[~(len(ordered) // 2)]) / 2
