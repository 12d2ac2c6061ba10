"""`years` and `year`: which periods a case has, which are forecasts, and which one is scored."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from whynotch import limits
from whynotch.cases.entries import Collector
from whynotch.cases.model import ANY_YEAR, Case, KeyPath
from whynotch.cases.periods import Period, read_period
from whynotch.problems import CaseError
from whynotch.reading.words import is_missing


def collect_years(case: Case, blocks: Mapping[Any, Any], path: KeyPath) -> None:
    """Forecasts are kept apart, in `case.forecasts`, unless the case has nothing else."""
    if len(blocks) > limits.YEARS:
        raise CaseError(
            f"The case is past the limit of {limits.YEARS} years. Leave out the earliest.", case.place(*path)
        )
    labelled = []
    for key, block in blocks.items():
        try:
            labelled.append((read_period(key), block, (*path, key)))
        except ValueError as error:
            case.complain(f"Under years, {error}.", (*path, key))
            case.excused.add(ANY_YEAR)
    filled = [period for period, block, _ in labelled if not _is_empty(block)]
    reported = sorted(period for period in filled if not period.is_forecast)
    if reported and any(period.is_forecast for period, _, _ in labelled):
        case.forecasts = replace(case, entries={}, sizes={}, periods={}, blocks={})
    for period, block, here in labelled:
        home = case.forecasts if period.is_forecast and case.forecasts else case
        if period not in filled and any(period.year == other.year for other in filled):
            continue
        if fault := _clash(period, home, reported if period in filled else []):
            case.complain(fault, here)
            case.excused.add(ANY_YEAR)
        else:
            home.periods[period.year], home.blocks[f"@{period.year}"] = period, here
            Collector(home).block(block, here, period.year)


def _is_empty(block: Any) -> bool:
    return all(map(is_missing, block.values())) if isinstance(block, dict) else is_missing(block)


def _clash(period: Period, home: Case, reported: list[Period]) -> str:
    rivals = [home.periods[period.year]] if period.year in home.periods else []
    if period.is_forecast:
        rivals += [other for other in reported if other.year == period.year and other.kind != "ltm"]
    if rivals:
        both = f"{rivals[0].label} and {period.label} are two labels for one period"
        return (
            f"The year {period.year} is given twice: {both}, which is numbered by the year in which it ends. Keep one."
        )
    if period.is_forecast and reported and period.year < reported[-1].year:
        return (
            f"{period.label} is marked as a forecast, but comes before {reported[-1].label}, which is reported. "
            f"Leave it out, or label it {period.year} if its figures are reported."
        )
    return ""


def settle_years(case: Case, stated: Period | None, holder_year: int) -> None:
    """A year with nothing in it is not one of the case's years."""
    for each in case.homes:
        each.years = tuple(sorted({entry.year for entry in each.entries.values() if entry.year}))
        each.periods = {year: each.periods.get(year) or read_period(year) for year in each.years}
    if case.forecasts and not case.forecasts.years:
        case.forecasts = None
    case.year = stated.year if stated else holder_year or max(case.years, default=0)
    if stated and not case.years:
        case.periods[stated.year] = stated
    if fault := _year_fault(case, stated, holder_year):
        if ANY_YEAR not in case.excused:
            case.complain(fault, ("year",))
        case.year = holder_year or max(case.years, default=0)
        case.excused.add(f"@{holder_year}")


def _year_fault(case: Case, stated: Period | None, holder_year: int) -> str:
    if stated and holder_year and stated.year != holder_year:
        return f"This case scores {stated.year} and its holder scores {holder_year}. Use one year for both."
    ahead = case.forecasts.years if case.forecasts else ()
    if stated and stated.year in ahead and (stated.is_forecast or stated.year not in case.years):
        advice = f"Leave out year, and name the forecast for the forward view: forward: {{years: [{stated.year}]}}."
        return f"The year to score is {stated.label}, a forecast, but the outcome is that of reported periods. {advice}"
    if case.years and case.year not in case.years:
        whose = "The holder scores" if holder_year else "The year to score is"
        given = ", ".join(map(case.label, case.years))
        gives = "reports" if ahead else "gives"
        return f"{whose} {case.year}, but this case {gives} only {given}. Add that year, or set year."
    return ""


def is_forecast(case: Case) -> bool:
    """Whether the period that the case is scored on is a forecast."""
    return case.year in case.periods and case.periods[case.year].is_forecast
