"""What a record keeps of its previous review and of each peer, so that it stands without their files."""

from itertools import pairwise
from typing import Literal, cast

from typing_extensions import TypedDict  # pydantic needs this one on Python 3.11

from whynotch.cases.entries import COMMITTEE, COMMITTEE_RATING
from whynotch.record.meaning import meaningless
from whynotch.record.totals import Total, totals_of
from whynotch.record.view import View

PREVIOUS, PEERS = "previous", "peers"  # the keys of a case
_MOST_RATIOS = 4
Group = Literal["judgements", "inputs", "overrides"]


class Figure(TypedDict):
    fact: str
    label: str
    shown: str | None  # None for a ratio with no meaning


class Stated(Figure):
    group: Group
    period: str  # empty unless it is yearly
    exact: str


class Summary(TypedDict):
    issuer: str
    digest: str  # of the whole record
    methodology: str
    title: str
    rulebook_digest: str
    as_of: str | None
    periods: list[str]  # the labels of those that were scored
    unbroken: bool  # they follow one another
    currency: str
    units: str
    outcome: str | None
    score: str | None  # as it is shown
    forward: str | None  # the outcome on forecasts
    rating: str | None  # the committee's, as are the next two
    outlook: str | None
    date: str | None
    totals: list[Total]
    results: list[Figure]  # those on the way to the outcome
    stated: list[Stated]  # none for a peer


def summary_of(view: View) -> Summary:
    record, top, committee = view.record, view.top, view.committee
    forward = view.alternatives.get("forward")
    dated = view.dated_part
    return {
        "issuer": record["issuer"],
        "digest": record["digest"],
        "methodology": record["methodology"],
        "title": top["rulebook"]["title"],
        "rulebook_digest": top["rulebook"]["digest"],
        "as_of": record["as_of"],
        "periods": [view.period(year, dated["prefix"]) for year in dated["years"]],
        "unbroken": all(later - year == 1 for year, later in pairwise(dated["years"])),
        "currency": top["currency"],
        "units": top["units"],
        "outcome": record["outcome"],
        "score": view.show(top["score"]) if top["score"] else None,
        "forward": forward.record["outcome"] if forward else None,
        "rating": view.show(COMMITTEE_RATING) if COMMITTEE_RATING in view.facts else None,
        "outlook": committee["outlook"] if committee else None,
        "date": committee["date"] if committee else None,
        "totals": totals_of(view),
        "results": [_result(view, key) for key in _results(view)],
        "stated": [_stated(view, key) for key in view.facts if _is_own_statement(view, key)],
    }


def previous_of(view: View) -> Summary | None:
    return next(iter(_summaries([view.record["case"].get(PREVIOUS)])), None)


def peers_of(view: View) -> list[Summary]:
    named = view.record["case"].get(PEERS)
    return _summaries(named if isinstance(named, list) else [])


def _summaries(named: list[object]) -> list[Summary]:
    """A key that was left blank, as with `n/a`, stays in the case as it was typed."""
    return [cast(Summary, each) for each in named if isinstance(each, dict)]


def is_stated(view: View, key: str) -> bool:
    """By the case, or for it by a default. A figure that the case gives in parts is stated too."""
    return view.facts[key]["origin"] not in ("derived", "shape") or bool(view.parts_of(key))


def group_of(view: View, key: str) -> Group:
    fact = view.fact(key)
    if fact["origin"] in ("override", "supplied"):
        return "overrides"
    return "judgements" if fact.get("judgement") or "scale" in fact else "inputs"


def _is_own_statement(view: View, key: str) -> bool:
    fact = view.facts[key]
    return is_stated(view, key) and not (fact["part"] or "part_label" in fact or fact["name"].startswith(COMMITTEE))


def _results(view: View) -> list[str]:
    """Where there is no outcome, a methodology's ratios are its results too."""
    top = view.top
    yearly = (key for each in top["exhibits"] for row in each["rows"] for key in row["cells"] if key)
    latest = (key for key in yearly if top["year"] and view.id(key).year == top["year"])
    ratios = [] if top["outcome"] else [key for key in latest if view.fact(key)["unit"] in ("percent", "times")]
    return [
        key
        for key in dict.fromkeys([*top["walk"], *ratios[:_MOST_RATIOS]])
        if key not in (top["outcome"], top["score"])
    ]


def _result(view: View, key: str) -> Figure:
    shown = None if meaningless(view, key) else view.show(key)
    return {"fact": str(view.id(key).undated), "label": view.label(key, dated=False), "shown": shown}


def _stated(view: View, key: str) -> Stated:
    fact = view.facts[key]
    return {
        "fact": key,
        "label": view.label(key, dated=False),
        "shown": view.show(key),
        "group": group_of(view, key),
        "period": view.period(fact["year"]) if "year" in fact else "",
        "exact": str(fact.get("exact", fact["value"])),
    }
