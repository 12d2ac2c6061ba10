"""Money that looks a thousand times too large or too small.

These tests know no methodology, only that one company's figures lie near each other and near last year's.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from statistics import median
from typing import Any

from whynotch.cases.model import UNIT_SIZES, Case, Entry
from whynotch.exact import is_number
from whynotch.language.display import money_unit, show
from whynotch.reading.numbers import read_number
from whynotch.rulebook.model import Rulebook

JUMP = 250  # from one year to the next
FROM_MEDIAN = 100
ABOVE_NEXT, BELOW_NEXT = 15, 30
LARGEST, SMALLEST = 1.5e12, 25e6  # for a company's largest figure
_NEAR_THE_DOLLAR = ("USD", "EUR", "GBP", "CHF", "CAD", "AUD", "NZD", "SGD")


def implausible(case: Case) -> list[str]:
    years: dict[int, dict[str, Entry]] = defaultdict(dict)
    for entry in case.entries.values():
        money = entry.rule.unit.kind == "money" and is_number(entry.value) and entry.value != 0
        if money and entry.year and not entry.item:
            years[entry.year][entry.rule.name] = entry
    unit = money_unit(case.currency, case.units)

    def named(entry: Entry) -> str:
        return f"{entry.rule.label} for {entry.year} ({show(entry.value, unit)})"

    sizes = {year: {name: float(abs(each.value)) for name, each in years[year].items()} for year in sorted(years)}
    found = []
    for year, name, fault, other_year in _oddities(sizes, case.currency, case.units):
        subject = named(years[year][name])
        if other_year:
            found.append(f"{subject} is out of scale with {other_year} ({show(years[other_year][name].value, unit)}).")
        elif fault.startswith("company"):
            found.append(f"The largest figure, {subject}, is very {fault.split()[1]} for a company.")
        else:
            found.append(f"{subject} is far {fault} than that year's other figures.")
    return [f"{each} Check for a slip of a thousand times: the case is in {case.units}." for each in found]


def may_be_implausible(data: dict[str, Any], book: Rulebook) -> bool:
    """A quick test of a valid case of bare texts: if it is False, `implausible` has nothing to say."""
    sizes: dict[int, dict[str, float]] = {}
    mark, money = data.get("decimal_mark", "."), _money(book)
    for year, block in sorted(data.get("years", {}).items()):
        figures = {}
        for name, raw in block.items():
            if name in money:
                if size := abs(
                    float(raw if mark == "." and raw.replace(".", "").isdecimal() else read_number(raw, mark))
                ):
                    figures[name] = size
        if figures:
            sizes[int(year)] = figures
    units = data.get("units", "millions").lower()
    return (
        units not in UNIT_SIZES
        or "overrides" in data
        or any(_oddities(sizes, data.get("currency", "USD").upper(), units))
    )


@lru_cache(maxsize=64)
def _money(book: Rulebook) -> set[str]:
    return {rule.name for rule in book.members() if rule.unit.kind == "money" and not rule.series}


def _oddities(sizes: dict[int, dict[str, float]], currency: str, units: str) -> Iterator[tuple[int, str, str, int]]:
    """From the sizes above zero by year and name: the year, the name, the fault, and the year it jumps from, or 0."""
    told = set()
    for year, figures in sizes.items():
        for name, size in figures.items():
            before = sizes.get(year - 1, {}).get(name)
            if before and not 1 / JUMP < size / before < JUMP:
                told.add(name)
                yield year, name, "jump", year - 1
    for year, figures in sizes.items():
        if len(figures) < 3:
            continue
        names = sorted(figures, key=figures.__getitem__)
        ordered = [figures[name] for name in names]
        larger = ordered[-1] >= ABOVE_NEXT * ordered[-2] and ordered[-1] >= FROM_MEDIAN * median(ordered[:-1])
        smaller = ordered[0] * BELOW_NEXT <= ordered[1] and ordered[0] * FROM_MEDIAN <= median(ordered[1:])
        for odd, name, fault in ((larger, names[-1], "larger"), (smaller, names[0], "smaller")):
            if odd and name not in told:
                told.add(name)
                yield year, name, fault, 0
        whole = ordered[-1] * UNIT_SIZES[units]
        if year == max(sizes) and not told:
            if whole > LARGEST and currency in _NEAR_THE_DOLLAR:
                yield year, names[-1], "company large", 0
            elif whole < SMALLEST:
                yield year, names[-1], "company small", 0
