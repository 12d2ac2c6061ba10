"""`forward`: the same case on its forecasts, with the judgements that the analyst expects to change."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from whynotch.cases.as_given import key_spelt
from whynotch.cases.changes import Editor, derived
from whynotch.cases.file_schema import ForwardBlock, validated
from whynotch.cases.keys.years import is_forecast
from whynotch.cases.model import ANY_YEAR, Alternative, Case, Change, Forward, KeyPath
from whynotch.fact_id import FactId
from whynotch.rulebook.model import Rulebook

FORWARD = "forward"
_EXPECTED = "Expected in the forward view."


@lru_cache(maxsize=256)
def calls(book: Rulebook, *functions: str) -> bool:
    return any(branch.formula.calls(*functions) for rule in book.rules.values() for branch in rule.branches)


def averages(book: Rulebook) -> bool:
    return calls(book, "average", "years", "years_averaged")


def read_forward(case: Case, block: dict[Any, Any]) -> Forward | None:
    """A block that is left blank asks for nothing."""
    path = (key_spelt(case.document.data, FORWARD),)
    given = validated(ForwardBlock, block, case.document, path, case.problems)
    years = tuple(sorted({period.year for period in given.years}))
    return Forward(path, years, given.facts, given.reason) if years or given.facts or given.reason else None


def forward_view(case: Case) -> Alternative | None:
    """A case that is scored on forecasts has one only if it asks."""
    if case.forward is None and (is_forecast(case) or not forecast_years(case)):
        return None
    asked = case.forward or Forward(_path(case))
    years, view = _chosen_years(case, asked), derived(case)
    if years is None or not project(view, case, years, all_averaged=bool(asked.years)):
        return None
    holder_last = reversed(list(case.parts()))
    changes = {each.fact: each for prefix, part in holder_last for each in _expected(view.part(prefix), part, prefix)}
    for _, part in view.parts():
        part.points_for_review = _carried_over(part) if years else []
    return Alternative(FORWARD, "forward", view, asked.reason, "", tuple(changes.values()), case.place(*asked.path))


def _expected(view: Case, author: Case, prefix: str) -> Iterator[Change]:
    """Make the changes that one case expects, be it the holder or a held case."""
    if author.forward is None:
        return
    path, _, facts, reason = author.forward
    editor = Editor(view, author, reason or _EXPECTED, author.decimal_mark)
    editor.apply("set", facts, (*path, "facts"))
    for change in editor.changes:
        if not (change.reason or reason):
            author.points_for_review.append(f"The forward view changes “{change.label}”, and no reason is given.")
        held = change._replace(fact=prefix + change.fact, label=f"{change.label} ({author.issuer})")
        yield held._replace(reason=change.reason or reason) if prefix else change


def forecast_years(case: Case) -> tuple[int, ...]:
    """For a holder with no years of its own, those that all its cases forecast."""
    if case.years:
        return ahead.years if (ahead := _forecasts(case)) else ()
    each = [set(forecast_years(held)) for held in case.held.values() if _has_years(held)]
    return tuple(sorted(set.intersection(*each))) if each else ()


def _has_years(case: Case) -> bool:
    return any(part.years for _, part in case.parts())


def _forecasts(case: Case) -> Case | None:
    return case.forecasts or (case if is_forecast(case) else None)


def _path(case: Case) -> KeyPath:
    return case.forward.path if case.forward else (key_spelt(case.document.data, "years"),)


def _chosen_years(case: Case, asked: Forward) -> tuple[int, ...] | None:
    given = forecast_years(case)
    if stray := [year for year in asked.years if year not in given]:
        fault = f"The forward view names {stray[0]}, but the case has no forecast for it. Add {stray[0]}F under years."
    elif not given and (_has_years(case) or not asked.facts):
        fault = "The forward view needs forecasts, and the case has none. Mark each one under years, as in 2026F."
    else:
        window = max(part.window if averages(part.book) else 1 for _, part in case.parts())
        return asked.years or tuple(year for year in given if year < given[0] + window)
    if ANY_YEAR not in case.excused:
        case.complain(fault, (*asked.path, "years"))
    return None


def project(view: Case, author: Case, years: tuple[int, ...], all_averaged: bool = False) -> bool:
    """Put a copy of a case, and those that it holds, on these forecasts. False if one of them lacks the last."""
    parts = [part for _, part in view.parts()]
    if not years:
        return True
    for part in parts:
        if part.years and years[-1] not in forecast_years(part):
            lack = f"The forecast for {years[-1]} is to be scored, but {part.issuer} has none."
            author.complain(
                f"{lack} Add {years[-1]}F to that case, or leave out the holder's forecasts.", _path(author)
            )
            return False
    scored = next(ahead.periods[years[-1]] for part in parts if part.years and (ahead := _forecasts(part)))
    looks_back = any(calls(part.book, "previous") for part in parts)
    for part in parts:
        _take_forecasts(part, years, looks_back)
        part.year = years[-1]
        part.periods.setdefault(part.year, scored)
        if all_averaged and averages(part.book) and years[-1] - years[0] >= part.window:
            part.average_years = years[-1] - years[0] + 1
    return True


def _take_forecasts(part: Case, years: tuple[int, ...], looks_back: bool) -> None:
    """The year before a forecast is itself a forecast if there is one, and otherwise the reported year."""
    ahead = _forecasts(part) or part
    homes = {year: ahead for year in years if year in ahead.years}
    before = [year - 1 for year in homes if looks_back and year - 1 not in homes]
    opening = {year: home for year in before for home in (part, ahead) if year in home.years}
    entries = {key: entry for key, entry in part.entries.items() if not entry.year}
    sizes = {key: size for key, size in part.sizes.items() if not FactId.parse(key).year}
    periods = {}
    for year, home in sorted((homes | opening).items()):
        own = {key: entry for key, entry in home.entries.items() if entry.year == year}
        entries |= own
        sizes |= {key: size for key, size in home.sizes.items() if FactId.parse(key).year == year}
        periods[year] = home.periods[year]
        part.restated |= own.keys()
    part.entries, part.sizes, part.periods, part.blocks = entries, sizes, periods, part.blocks | ahead.blocks
    part.years, part.opening, part.forecasts = tuple(homes), tuple(opening), None


def _carried_over(part: Case) -> list[str]:
    """Figures that only answer a question of the committee's are no part of the forward view."""
    asked = {name for _, exhibit in part.book.exhibits if exhibit.consideration for name in exhibit.facts}
    kept = [entry.rule for key, entry in part.entries.items() if key not in part.restated and entry.rule.is_input]
    labels = dict.fromkeys(f"“{rule.label}”" for rule in kept if rule.unit.kind == "money" and rule.name not in asked)
    return [f"The forward view uses today's amount where it has no forecast: {', '.join(labels)}."] if labels else []
