"""The key indicators by period, beside a chart of the leading ratio against its triggers."""

from typing import NamedTuple

from whynotch.audit.headroom.triggers import Headroom
from whynotch.fact_id import FactId
from whynotch.language.display import show
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Chart, Level, Point, Row, Table
from whynotch.report.key_figures import KeyFigures, in_year, key_figures
from whynotch.report.markup import figure
from whynotch.report.measures import meaning_note, measure, no_meaning, reasons
from whynotch.report.other_runs import forward_of
from whynotch.report.phrases import phrase
from whynotch.report.sections.sensitivity import leading
from whynotch.report.words import joined, lower, money_in, span, whose

_MOST_REPORTED = 4
_MOST_FORECAST = 3


class _Column(NamedTuple):
    view: View
    part: Part
    year: int | None

    @property
    def label(self) -> str:
        return self.view.period(self.year, self.part["prefix"]) if self.year else phrase("words.value")

    @property
    def forecast(self) -> bool:
        return bool(self.year) and self.view.period_kind(self.year or 0, self.part["prefix"]) == "forecast"

    def key(self, name: FactId) -> str:
        return in_year(self.view, self.part, name, self.year)


def indicators(view: View, headroom: Headroom) -> tuple[Table | None, Chart | None]:
    chosen = key_figures(view)
    columns = _columns(view, chosen.part)[-_MOST_REPORTED:]
    if (forward := forward_of(view)) and (part := forward.parts.get(chosen.part["prefix"])):
        columns += [each for each in _columns(forward, part) if each.forecast][:_MOST_FORECAST]
    columns = [each for each in columns if any(map(each.key, chosen.ratios))]
    if not columns:
        return None, None
    return _table(view, chosen, columns), _chart(view, headroom, chosen, columns)


def _columns(view: View, part: Part) -> list[_Column]:
    years = [each["year"] for each in part["periods"] if each["year"] <= (part["year"] or 0)]
    return [_Column(view, part, year) for year in years] or [_Column(view, part, part["year"])]


def _table(view: View, chosen: KeyFigures, columns: list[_Column]) -> Table:
    rows, unmeaning = [], []
    for name in (*chosen.amounts, *chosen.ratios):
        found = [(each.view, each.key(name)) for each in columns]
        if labels := [run.fact(key)["label"] for run, key in found if key]:
            cells = (measure(run, key, name in chosen.amounts) if key else "–" for run, key in found)
            rows.append(Row([labels[0], *cells]))
            unmeaning += [why for run, key in found if key for why in reasons(run, [key])]
    part, ahead = chosen.part, sum(each.forecast for each in columns)
    title = phrase("summary.indicators-of", company=whose(part)) if part["prefix"] else phrase("summary.indicators")
    title = phrase("words.amounts-in-money", title=title, money=money_in(part)) if chosen.amounts else title
    spans = [("", 1), (phrase("summary.reported"), len(columns) - ahead), (phrase("summary.forecast"), ahead)]
    note = joined([meaning_note(unmeaning), *(_stated(view, str(name)) for name in chosen.ratios)])
    heads, align = ["", *(each.label for each in columns)], "l" + "r" * len(columns)
    return Table(title, heads, align, rows, note, spans=[each for each in spans if each[1]] if ahead else ())


def _stated(view: View, key: str) -> str:
    if key not in view.facts or view.fact(key)["origin"] not in ("override", "supplied"):
        return ""
    return phrase("summary.stated-ratio", label=lower(view.fact(key)["label"]), value=figure(view, key))


def _chart(view: View, headroom: Headroom, chosen: KeyFigures, columns: list[_Column]) -> Chart | None:
    found = leading(view, headroom) if view.top["outcome"] else None
    name, triggers = (view.id(found[0]).undated, found[1]) if found else (chosen.ratios[0], [])
    drawn = [(each, key) for each in columns if (key := each.key(name)) and not no_meaning(each.view, key)]
    if len(drawn) < (1 if triggers else 2):
        return None
    first, fact = drawn[0][0].view, drawn[0][1]
    points = [Point(each.label, float(each.view.value(key)), each.view.show(key), each.forecast) for each, key in drawn]
    levels = [
        Level(float(value), phrase("summary.level", outcome=outcome, value=show(value, first.unit(fact))))
        for value, outcome, _ in triggers
    ]
    years = chosen.part["years"]
    averaged = phrase("summary.level-averaged", periods=span(view, years, chosen.part["prefix"])) if years[1:] else ""
    return Chart(first.fact(fact)["label"], points, levels, averaged if levels else "", pictorial=True)
