"""Points for review that reading a case brings to light: about its periods, and about text that was cut."""

from collections.abc import Iterable, Iterator
from datetime import date

from whynotch.cases.keys.forward import FORWARD, averages, forecast_years
from whynotch.cases.keys.years import is_forecast
from whynotch.cases.model import Case, KeyPath
from whynotch.cases.periods import Period

_FREE_TEXT = {"issuer", "analyst", "source", "reason", "label", "previous"}
_BLOCKS_OF_TEXT = {"narrative", "considerations", "waivers", "members", "points_for_review", "peers"}


def cut_texts(case: Case) -> Iterator[str]:
    """A comment after a number or a choice cannot be the rest of it, so only free text counts."""
    texts = {e.path for e in case.entries.values() if e.rule.unit.kind == "text" or e.rule.held}

    def is_text(path: KeyPath) -> bool:
        keys = [str(key).lower() for key in path]
        return keys[-1] in _FREE_TEXT or not _BLOCKS_OF_TEXT.isdisjoint(keys) or not texts.isdisjoint((path, path[:-1]))

    for path, (kept, rest) in case.document.cuts.items():
        if path and is_text(path):
            read = f"“{kept}”" if kept else "blank"
            yield (
                f"Line {case.place(*path).line} of the case file was read as {read}, without “{rest}”, which YAML "
                "takes for a comment. If that belongs to the text, put the whole text in quotes."
            )


def period_points(top: Case) -> None:
    """Adds them to the case and to each one that it holds."""
    forward = top.alternatives.get(FORWARD)
    for prefix, case in top.parts():
        points = [*_unmarked(case, case.as_of or top.as_of), *_overlaps(case)]
        if not prefix and is_forecast(case):
            points.append(
                f"The outcome rests on forecasts ({_labels(case, _averaged(case))}), not on reported figures."
            )
        if case.average_years and (not prefix or case.average_years != top.average_years):
            points += _window(case)
        if prefix and (own := case.periods.get(case.year)) and (holder := top.periods.get(case.year)):
            differ = own.kind != holder.kind or (own.end and holder.end and own.end != holder.end)
            points += [f"It is scored on {own.label}, but its holder on {holder.label}."] if differ else []
        if case.forecasts and not is_forecast(top):
            points += _idle_forecasts(case.forecasts, forward.case.part(prefix) if forward else None, top)
        case.points_for_review += points


def _labels(case: Case, years: Iterable[int]) -> str:
    *others, last = map(case.label, years)
    return f"{', '.join(others)} and {last}" if others else last


def _averaged(case: Case) -> list[int]:
    window = case.window if averages(case.book) else 1
    return [year for year in case.years if 0 < case.year - year < window] + [case.year]


def _unmarked(case: Case, as_of: str | None) -> Iterator[str]:
    periods = [period for year in case.years if year <= case.year and not (period := case.periods[year]).is_forecast]
    late = [p.year for p in periods if as_of and _may_end(p) > date.fromisoformat(as_of)]
    if late:
        yield (
            f"{_labels(case, late)} may not have ended by the date of the case, {as_of}, but the figures are scored as "
            f"reported. Mark any forecast as in {late[-1]}F, and it goes to the forward view."
        )


def _may_end(period: Period) -> date:
    """A bare year is taken to end in December. `2024/25` and `2025A` are taken to be over, once 2025 has begun."""
    is_bare = period.kind == "reported" and not period.spans_two and period.label[-1].isdigit()
    return period.end or (date(period.year, 12, 31) if is_bare else date(period.year, 1, 1))


def _overlaps(case: Case) -> Iterator[str]:
    for year in (year for year in case.years if year - 1 in case.years and year <= case.year):
        period, before = case.periods[year], case.periods[year - 1]
        if period.kind != "ltm":
            continue
        effect = ". Those months count twice in an average" if year - 1 in _averaged(case) else ""
        if period.end is None or before.spans_two or (before.kind == "ltm" and before.end is None):
            yield f"{period.label} may overlap {before.label}{', so some months may count twice' if effect else ''}."
        elif (months := (before.end.month if before.end else 12) - period.end.month) > 0:
            assumed = "" if before.end else ", if that ended in December"
            span = f"{months} months" if months > 1 else "a month"
            yield f"{period.label} overlaps {before.label} by {span}{assumed}{effect}."


def _window(case: Case) -> Iterator[str]:
    parts = [part for _, part in case.parts() if averages(part.book)]
    usual = max((part.book.manifest.average_years for part in parts), default=0)
    if not parts:
        yield "The case sets average_years, which is not used: this methodology scores one period."
    elif usual != case.average_years:
        span = f"over {case.average_years} years" if case.window > 1 else "on one period alone"
        yield f"The case takes its ratios {span}, where the methodology averages {usual} years."


def _idle_forecasts(ahead: Case, view: Case | None, top: Case) -> Iterator[str]:
    if view is None:
        if not forecast_years(top):
            yield f"Its forecasts ({_labels(ahead, ahead.years)}) are not used, because the holder has no forward view."
    elif idle := [year for year in ahead.years if year > view.year]:
        yield (
            f"The forward view scores {_labels(view, _averaged(view))}, and does not use {_labels(ahead, idle)}. "
            "To choose other forecasts, name them under forward, in years."
        )
