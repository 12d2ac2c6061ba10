"""The first screen: the outcome, what drives it, how near the next notch is, and what to review."""

from typing import NamedTuple

from whynotch.audit.headroom.triggers import Headroom
from whynotch.cases.entries import COMMITTEE
from whynotch.exact import is_number
from whynotch.record.view import View
from whynotch.report.blocks import Strip
from whynotch.report.markup import figure, strong
from whynotch.report.review import Point, marked_points
from whynotch.report.scales import outcome_strip, rank
from whynotch.report.scoring import Card, Factor, Scored, cards_of, departure, outcomes_of, signed
from whynotch.report.sections import reconciliation
from whynotch.report.sections.sensitivity import nearness
from whynotch.report.sections.walk import walk_in_words
from whynotch.report.words import listed, lower, notches, quoted, stop, upper, whose

_MOST_RANKED = 3
_MOST_KEY_FIGURES = 4
_PULL = "A sub-factor's pull is its weight times how much better (+) or worse (−) it scores than the aggregate."
_RATING, _REASON = f"{COMMITTEE}rating", f"{COMMITTEE}reason"


class Headline(NamedTuple):
    label: str
    value: str
    note: str = ""


class Ranked(NamedTuple):
    """Entries are a name, what it stands at, and a measure of how much it matters."""

    title: str
    measure: str
    entries: list[tuple[str, str, str]]


class Summary(NamedTuple):
    headlines: list[Headline]
    scale: Strip | None
    paragraphs: list[str]
    nearness: str
    rankings: list[Ranked]
    ranking_note: str  # what the ranking means; and whose scorecard it is, if not the issuer's
    points: list[Point]


def summarize(view: View, headroom: Headroom) -> Summary:
    outcome = view.top["outcome"]
    review = [point for point in marked_points(view) if point.kind != "What-if"]  # that one heads the page
    if outcome is None:
        return Summary(_key_figures(view), None, _without_outcome(view), "", _assessments(view), "", review)
    headlines = [Headline(view.top["rulebook"]["outcome_label"], figure(view, outcome), "Not a credit rating")]
    if _RATING in view.facts:
        headlines.append(Headline("Committee's rating", figure(view, _RATING), upper(_committee_gap(view, outcome))))
    card = _leading_card(view)
    paragraphs = [" ".join(filter(None, [_opening(view, outcome), *_drivers(view, card), *_holdings(view)]))]
    if _RATING in view.facts:
        reason = f" Its reason is {quoted(view.value(_REASON))}" if _REASON in view.facts else ""
        paragraphs.append(f"The committee assigned {figure(view, _RATING)}, {_committee_gap(view, outcome)}.{reason}")
    rankings = [_ranked(view, card, side) for side in (1, -1)] if card else []
    rankings = [each for each in rankings if each.entries]
    borrowed = f"Ranked on the scorecard of {whose(card.part)}" if card and rankings and card.part["prefix"] else ""
    note = f"{stop(borrowed)} {_PULL}".strip() if rankings else ""
    return Summary(
        headlines, outcome_strip(view, outcome), paragraphs, nearness(view, headroom), rankings, note, review
    )


def _opening(view: View, outcome: str) -> str:
    top = view.top
    opening = f"The {'scorecard' if top['score'] else 'methodology'} indicates {strong(figure(view, outcome))}"
    score = f", on an aggregate score of {figure(view, top['score'])} (lower is stronger)" if top["score"] else ""
    return " ".join(filter(None, [stop(f"{opening} for {top['issuer']}{score}"), walk_in_words(view, top)]))


def _leading_card(view: View) -> Card | None:
    """The issuer's own scorecard; for a holder with none, the weakest of those run again with its figures."""
    for role in ("case", "rescored", "held"):
        if cards := [card for part in view.record["parts"] if part["role"] == role for card in cards_of(view, part)]:
            return max(cards, key=lambda card: view.value(card.fact))
    return None


def _drivers(view: View, card: Card | None) -> list[str]:
    if card and not card.summed:
        return [f"The {lower(view.label(card.fact))} was set by the analyst, so the sub-factors do not explain it."]
    if card is None or len(card.factors) < 2 or card.part is not view.top:
        return []
    ranked = sorted(card.factors, key=lambda factor: -factor.pull)
    where, said = "" if view.top["score"] else "on its own scorecard, ", []
    if card.fact not in view.behind(filter(None, [view.top["outcome"]])) and (own := outcomes_of(view, card)):
        where = "on that scorecard, "
        said = [f"Its own scorecard indicates {figure(view, own[0])}, which does not enter the arithmetic."]
    if not ranked[0].pull:
        return [*said, upper(f"{where}every factor scores alike, so none stands out as a strength or a constraint.")]
    drags = [_evidence(view, factor) for factor in sorted(ranked, key=lambda f: f.pull)[:2] if factor.pull < 0]
    return [
        *said,
        upper(f"{where}the factor that helps most is {_evidence(view, ranked[0])}."),
        f"The one that hurts most is {', followed by '.join(drags)}.",
    ]


def _evidence(view: View, factor: Factor) -> str:
    """The factor, with what in it does most to explain its pull."""
    line = max(factor.lines, key=lambda line: line.pull * factor.pull)
    title, grade = lower(factor.title), figure(view, line.category or line.score)
    if any(view.fact(key)["origin"] == "override" for key in (line.measure, line.category, line.score) if key):
        return f"{title}, where the analyst's override of {lower(line.label)} scores {figure(view, line.score)} points"
    if _is_a_ratio(view, line):
        grade += ", by an exception" * (departure(view, line) == "exception")
        return f"{title}, with {lower(line.label)} at {figure(view, line.measure)} ({grade})"
    if len(factor.lines) == 1:
        return f"{title}, which scores {grade}"
    if len({view.value(each.score) for each in factor.lines}) == 1:
        return f"{title}, where {'both' if len(factor.lines) == 2 else 'all'} sub-factors score {grade}"
    return f"{title}, with {grade} for {lower(line.label)}"


def _holdings(view: View) -> list[str]:
    said: list[str] = []
    for part in view.record["parts"][1:]:
        if part["outcome"] and part["role"] == "held":
            said.append(f"{figure(view, part['outcome'])} for {part['issuer']}")
        elif part["outcome"] and said:
            said[-1] += f" ({figure(view, part['outcome'])} when {lower(part['label'])})"
    subject = "scorecards indicate" if len(said) > 1 else "scorecard indicates"
    return [stop(f"The underlying {subject} {listed(said)}")] if said else []


def _committee_gap(view: View, outcome: str) -> str:
    assigned, indicated = rank(view, _RATING, outcome), rank(view, outcome, outcome)
    if assigned is None or indicated is None:
        return f"beside the indicated {view.show(outcome)}"
    gap = assigned - indicated
    return f"{notches(gap)} {'below' if gap > 0 else 'above'} the outcome" if gap else "the same as the outcome"


def _ranked(view: View, card: Card, side: int) -> Ranked:
    lines = sorted((line for line in card.lines if line.pull * side > 0), key=lambda line: -abs(line.pull))
    title = "Main strengths" if side > 0 else "Main constraints"
    return Ranked(title, "Pull", [(n.label, _standing(view, n), signed(n.pull)) for n in lines[:_MOST_RANKED]])


def _standing(view: View, line: Scored) -> str:
    keys = [line.measure if _is_a_ratio(view, line) else None, line.category]
    why = departure(view, line) or "override" * (view.fact(line.measure)["origin"] == "override")
    return " · ".join([*(figure(view, key) for key in keys if key), *filter(None, [why])])


def _is_a_ratio(view: View, line: Scored) -> bool:
    return is_number(view.value(line.measure)) and view.fact(line.measure)["unit"] != "points"


def _ratios(view: View) -> list[str]:
    """Those of the scored year in the exhibit that has most of them."""
    year = view.top["year"]
    found = [
        [
            key
            for row in exhibit["rows"]
            for key in row["cells"]
            if key and (fact := view.fact(key))["unit"] in ("percent", "times")
            if fact.get("year") in (None, year) and "item" not in fact
        ]
        for exhibit in view.top["exhibits"]
    ]
    return max(found, key=len, default=[])


def _key_figures(view: View) -> list[Headline]:
    keys = [*reconciliation.leading_measures(view, _ratios(view))[:2], *_ratios(view)[:2], *view.top["walk"]]
    read = {each for key, fact in view.facts.items() if fact["kind"] == "value" for each in view.needs(key)}
    keys = keys or [key for key in view.firings if key not in read and view.fact(key)["kind"] == "value"]
    return [
        Headline(view.fact(key)["label"], figure(view, key)) for key in list(dict.fromkeys(keys))[:_MOST_KEY_FIGURES]
    ]


def _without_outcome(view: View) -> list[str]:
    ratios = [
        f"{lower(view.fact(key)['label'])} is {figure(view, key)}"
        for key in _ratios(view)[:3]
        if "exact" in view.fact(key)
    ]
    said = [reconciliation.in_words(view, _ratios(view)), f"On this basis {listed(ratios)}." if ratios else ""]
    return [" ".join(filter(None, said)) or "This methodology gives no outcome. Its results are set out below."]


def _assessments(view: View) -> list[Ranked]:
    measure, largest = reconciliation.largest_adjustments(view)
    effects = [(label, "", figure(view, key)) for label, key in largest[: _MOST_RANKED + 2]]
    headlined = {each.value for each in _key_figures(view)}
    results = ((view.fact(key)["label"], "", figure(view, key)) for key in view.top["walk"])
    assessed = [each for each in results if each[2] not in headlined]
    found = (Ranked("Largest adjustments", measure, effects), Ranked("Key results", "Result", assessed))
    return [each for each in found if each.entries]
