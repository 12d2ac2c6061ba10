"""`forward`: the same case on its forecasts, with the judgements that the analyst expects to change."""

from functools import lru_cache

from whynotch.cases.as_given import key_spelt
from whynotch.cases.changes import Editor, derived
from whynotch.cases.file_schema import ForwardBlock, validated
from whynotch.cases.keys.years import is_forecast
from whynotch.cases.model import ANY_YEAR, Alternative, Case, Change, KeyPath, Problems
from whynotch.fact_id import FactId
from whynotch.rulebook.model import Rulebook

FORWARD = "forward"
_EXPECTED = "Expected in the forward view."


@lru_cache(maxsize=256)
def calls(book: Rulebook, *functions: str) -> bool:
    formulas = (branch.formula for rule in book.rules.values() for branch in rule.branches)
    return any(node.is_call(*functions) for formula in formulas for node in formula.walk())


def averages(book: Rulebook) -> bool:
    return calls(book, "average", "years", "years_averaged")


def forward_view(case: Case) -> Alternative | None:
    """A case that is scored on forecasts has one only if it asks."""
    if case.forward is None and (is_forecast(case) or not forecast_years(case)):
        return None
    path = _path(case)
    block = validated(ForwardBlock, case.forward or {}, case.document, path, case.problems)
    years = _chosen_years(case, block, path)
    view = derived(case)
    if years is None or not project(view, case, years, bool(block.years)):
        return None
    changes: list[Change] = []
    for prefix, part in reversed(list(case.parts())):  # the holder has the last word
        own = validated(
            ForwardBlock, part.forward or {}, part.document, _path(part), part.problems if prefix else Problems()
        )
        editor = Editor(view.part(prefix), part, own.reason or _EXPECTED, part.decimal_mark)
        editor.apply("set", own.facts, (*_path(part), "facts"))
        whose = f"{part.issuer}: " if prefix else ""
        for change in editor.changes:
            reason = change.reason or (own.reason if prefix else "")
            changes.append(change._replace(fact=prefix + change.fact, label=whose + change.label, reason=reason))
            if not (change.reason or own.reason):
                part.points_for_review.append(f"The forward view changes “{change.label}”, and no reason is given.")
    for _, part in view.parts():
        part.points_for_review = _carried_over(part) if years else []
    last = tuple({change.fact: change for change in changes}.values())
    return Alternative(FORWARD, "forward", view, block.reason, "", last, case.place(*path))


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
    return (key_spelt(case.document.data, FORWARD if case.forward is not None else "years"),)


def _chosen_years(case: Case, block: ForwardBlock, path: KeyPath) -> tuple[int, ...] | None:
    given = forecast_years(case)
    stated = sorted({period.year for period in block.years})
    if stray := [year for year in stated if year not in given]:
        fault = f"The forward view names {stray[0]}, but the case has no forecast for it. Add {stray[0]}F under years."
    elif not given and (_has_years(case) or not block.facts):
        fault = "The forward view needs forecasts, and the case has none. Mark each one under years, as in 2026F."
    else:
        window = max(part.window if averages(part.book) else 1 for _, part in case.parts())
        return tuple(stated or [year for year in given if year < given[0] + window])
    if ANY_YEAR not in case.excused:
        case.complain(fault, (*path, "years"))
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
    kept = [entry for key, entry in part.entries.items() if key not in part.restated and entry.rule.is_input]
    labels = dict.fromkeys(f"“{entry.rule.label}”" for entry in kept if entry.rule.unit.kind == "money")
    if not labels:
        return []
    advice = "Give any that is expected to change under forward, in facts."
    return [f"The forward view keeps these amounts as they are, as they have no year: {', '.join(labels)}. {advice}"]
