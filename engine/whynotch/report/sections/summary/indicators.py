"""The key indicators by period, beside a chart of the leading ratio against its triggers."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.audit.headroom.sustained import Sustained
from whynotch.audit.headroom.triggers import Headroom
from whynotch.exact import is_number
from whynotch.fact_id import FactId
from whynotch.language.display import show
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Chart, Level, Point, Row, Table
from whynotch.report.markup import figure, tagged
from whynotch.report.phrases import phrase
from whynotch.report.prose.key_figures import KeyFigures, in_year, key_figures, made_of
from whynotch.report.prose.measures import meaning_note, measure, no_meaning
from whynotch.report.prose.other_runs import forward_of, reported_title
from whynotch.report.prose.remarks import sentence, stands_in, with_period
from whynotch.report.prose.words import joined, listed, lower, money_in, whose

_MOST_REPORTED = 4
_MOST_FORECAST = 3
_MOST_DECIMALS = 3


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
        return in_year(self.view, self.part["prefix"], name, self.year)


def indicators(view: View, headroom: Headroom) -> tuple[Table | None, Chart | None]:
    chosen = key_figures(view)
    columns = _columns(view, chosen.part)[-_MOST_REPORTED:]
    if (forward := forward_of(view)) and (part := forward.parts.get(chosen.part["prefix"])):
        columns += [each for each in _columns(forward, part) if each.forecast][:_MOST_FORECAST]
    columns = [each for each in columns if _is_filled(each, chosen)]
    if not columns:
        return None, None
    table = _table(view, chosen, columns)
    table = table._replace(note=joined([table.note, _holders_own(view, headroom)]))
    return table, _chart(view, headroom, chosen, columns)


def _holders_own(view: View, headroom: Headroom) -> str:
    """Its triggers are shares of these, and not of the consolidated amounts in the table."""
    keys = [lever.fact for lever in headroom.levers.sustained] if headroom.is_holder else []
    figures = listed(f"{lower(view.fact(key)['label'])} ({figure(view, key)})" for key in keys)
    return figures and phrase("summary.holders-own", period=view.period(view.top["year"] or 0), figures=figures)


def _columns(view: View, part: Part) -> list[_Column]:
    years = [each["year"] for each in part["periods"] if each["year"] <= (part["year"] or 0)]
    return [_Column(view, part, year) for year in years] or [_Column(view, part, part["year"])]


def _is_filled(column: _Column, chosen: KeyFigures) -> bool:
    """An earlier period with few of the ratios is there only for an opening balance."""
    found = sum(bool(column.key(name)) for name in chosen.ratios)
    return found > 0 and (column.year == column.part["year"] or 2 * found >= len(chosen.ratios))


def _table(view: View, chosen: KeyFigures, columns: list[_Column]) -> Table:
    rows, shown = [], []
    for name in (*chosen.amounts, *chosen.ratios):
        found = [(each.view, each.key(name)) for each in columns]
        if labels := [run.fact(key)["label"] for run, key in found if key]:
            cell = _amount if name in chosen.amounts else measure
            cells = (cell(run, key) if key else "–" for run, key in found)
            rows.append(Row([labels[0], *cells]))
            shown += [(run, key) for run, key in found if key]
    part, ahead = chosen.part, sum(each.forecast for each in columns)
    title = phrase("summary.indicators-of", company=whose(part)) if part["prefix"] else phrase("summary.indicators")
    title = phrase("words.amounts-in-money", title=title, money=money_in(part)) if chosen.amounts else title
    spans = [("", 1), (reported_title(view), len(columns) - ahead), (phrase("summary.forecast"), ahead)]
    sums = (made_of(view, in_year(view, part["prefix"], name, part["year"])) for name in chosen.amounts)
    several = part["prefix"] and sum(each["role"] == "held" for each in view.parts.values()) > 1
    stated = (_stated(view, str(name)) for name in chosen.ratios)
    earlier = _stand_ins(view, part, [key for run, key in shown if run is view])
    note = joined([phrase("summary.weakest-held") if several else "", meaning_note(shown), *sums, *stated, *earlier])
    heads, align = ["", *(each.label for each in columns)], "l" + "r" * len(columns)
    return Table(title, heads, align, rows, note, spans=[each for each in spans if each[1]] if ahead else ())


def _stand_ins(view: View, part: Part, shown: list[str]) -> Iterator[str]:
    """An earlier column may borrow another year's amount, which would flatten the trend with no word of it."""
    earlier = [key for key in shown if view.fact(key).get("year", part["year"]) != part["year"]]
    for key in sorted(view.behind(earlier)):
        firing, dated = view.firings.get(key), view.fact(key).get("year", part["year"]) != part["year"]
        if firing and dated and firing["basis"] == "interpretation" and view.value(key) and stands_in(view, firing):
            yield with_period(view, key, sentence(view, firing))


def _amount(view: View, key: str) -> str:
    """A filing states millions to the dollar. The annex has them so, but page one is read at a glance."""
    value = view.value(key)
    if is_number(value) and view.decimals([key]) > _MOST_DECIMALS:
        return tagged(view, key, show(value, view.unit(key), view.edges(key), bare=True))
    return measure(view, key, bare=True)


def _stated(view: View, key: str) -> str:
    if key not in view.facts or view.fact(key)["origin"] not in ("override", "supplied"):
        return ""
    return phrase("summary.stated-ratio", label=lower(view.fact(key)["label"]), value=figure(view, key))


def _chart(view: View, headroom: Headroom, chosen: KeyFigures, columns: list[_Column]) -> Chart | None:
    """Its lines are those of the triggers that page one words through this ratio."""
    found = (headroom.foremost(way) for way in ("downgrade", "upgrade")) if view.top["outcome"] else ()
    tipped = [
        (shift, each.outcome)
        for each in found
        if isinstance(each, Sustained)
        for shift in each.tipping
        if is_number(shift.value) and view.id(shift.measure) in chosen.ratios
    ]
    name = view.id(tipped[0][0].measure) if tipped else chosen.ratios[0]
    keys = [
        (each, key if key and not no_meaning(each.view, key) else "") for each in columns for key in [each.key(name)]
    ]
    drawn = [(each.view, key) for each, key in keys if key]
    if len(drawn) < (1 if tipped else 2):
        return None
    points = [
        Point(each.label, float(each.view.value(key)), each.view.show(key), each.forecast)
        if key
        else Point(each.label, None, "", each.forecast)
        for each, key in keys
    ]
    levels = [
        Level(
            float(shift.value),
            phrase(
                "summary.level",
                outcome=outcome,
                value=show(shift.value, view.unit(shift.measure), view.edges(shift.measure)),
            ),
        )
        for shift, outcome in tipped
        if view.id(shift.measure) == name
    ]
    note = phrase("summary.level-averaged" if chosen.part["years"][1:] else "summary.level-note") if levels else ""
    return Chart(drawn[0][0].fact(drawn[0][1])["label"], points, levels, note, pictorial=True)
