"""The large figures at the top: the outcome now and forward, and the committee's ratings."""

from whynotch.cases.entries import COMMITTEE_RATING
from whynotch.record.view import View
from whynotch.report.blocks import Headline
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.key_figures import exhibited_ratios
from whynotch.report.prose.measures import measure
from whynotch.report.prose.other_runs import compared, forward_of, periods_of
from whynotch.report.prose.words import upper
from whynotch.report.sections import reconciliation
from whynotch.report.sections.committee import outlook_of, previous_rating, rating_gap, sitting

_MOST_KEY_FIGURES = 4


def headlines(view: View) -> list[Headline]:
    outcome, forward = view.top["outcome"], forward_of(view)
    if outcome is None:
        return _key_figures(view)
    note = phrase("summary.on-forecasts" if view.on_forecasts else "summary.no-rating")
    found = [Headline(view.top["rulebook"]["outcome_label"], figure(view, outcome), note)]
    if forward and (ahead := forward.top["outcome"]):
        note = phrase("summary.forward-note", periods=periods_of(forward), gap=compared(view, forward))
        found.append(Headline(phrase("summary.forward"), figure(forward, ahead), note))
    if COMMITTEE_RATING in view.facts:
        note = "; ".join(filter(None, [outlook_of(sitting(view)["outlook"]), rating_gap(view)]))
        found.append(Headline(phrase("committee.rating"), figure(view, COMMITTEE_RATING), upper(note)))
    if previous := previous_rating(view):
        found.append(Headline(phrase("committee.previous"), previous[0], upper(previous[1])))
    return found


def _key_figures(view: View) -> list[Headline]:
    ratios = exhibited_ratios(view)
    keys = [*reconciliation.leading_measures(view, ratios)[:2], *ratios[:2], *view.top["walk"]]
    if not keys:
        read = {each for key, fact in view.facts.items() if fact["kind"] == "value" for each in view.needs(key)}
        keys = [key for key in view.firings if key not in read and view.fact(key)["kind"] == "value"]
    return [
        Headline(view.fact(key)["label"], measure(view, key), _period(view, key))
        for key in list(dict.fromkeys(keys))[:_MOST_KEY_FIGURES]
    ]


def _period(view: View, key: str) -> str:
    year = view.fact(key).get("year")
    return phrase("summary.for-period", period=view.period(year)) if year else ""
