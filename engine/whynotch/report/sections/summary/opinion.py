"""The outcome in words: what decided it, and what it would be on other figures."""

from collections.abc import Iterator

from whynotch.record.view import View
from whynotch.report.markup import figure, plain
from whynotch.report.phrases import phrase
from whynotch.report.prose.key_figures import exhibited_ratios, ratios_in_words
from whynotch.report.prose.other_runs import (
    as_reported,
    changes_in_words,
    compared,
    forward_of,
    of_kind,
    periods_of,
    result_of,
    without_overrides,
)
from whynotch.report.prose.remarks import sentence
from whynotch.report.prose.scoring import (
    cards_of,
    deciding,
    departure,
    is_knocked_out,
    leading_card,
    main_parts,
    read_off,
)
from whynotch.report.prose.words import joined, listed, lower, named, number, stop
from whynotch.report.sections import reconciliation
from whynotch.report.sections.walk import walk_in_words

_MOST_SAID = 3


def opinion(view: View) -> list[str]:
    if (outcome := view.top["outcome"]) is None:
        return _without_outcome(view)
    reached = joined([_opening(view, outcome), *_own_scorecard(view), *_holdings(view), *_further_runs(view)])
    return list(filter(None, [_exceptions(view, outcome), reached, joined(_on_other_figures(view))]))


def _exceptions(view: View, outcome: str) -> str:
    """Those that decided the outcome itself, or a line of a scorecard that enters it."""
    if is_knocked_out(view) and "say" in (firing := view.firings[outcome]):
        return phrase("summary.outcome-excepted", exception=sentence(view, firing))
    card, said = leading_card(view), []
    for line in sorted(card.lines, key=lambda line: -abs(line.pull)) if card and card.fact in deciding(view) else ():
        why, key = departure(view, line)
        if why == "exception" and card and card.summed:
            text = sentence(view, view.firings[key]) or phrase("summary.excepted-as", category=figure(view, key))
            said.append(text if line.label in plain(text) else phrase("review.about", owner=line.label, point=text))
    return (
        phrase("summary.exceptions", count=len(said), number=number(len(said)), exceptions=joined(said)) if said else ""
    )


def _opening(view: View, outcome: str) -> str:
    top, fact = view.top, view.fact(outcome)
    slots = {"outcome": figure(view, outcome), "issuer": top["issuer"]}
    if fact["origin"] != "derived":
        return stop(phrase("summary.set", **slots))
    if not top["score"]:
        return joined([stop(phrase("summary.indicates", **slots)), walk_in_words(view)])
    slots["score"] = figure(view, top["score"])
    slots["direction"] = phrase("summary.higher" if view.scale.higher_is_better else "summary.lower")
    if is_knocked_out(view):
        return phrase("summary.despite-score", **slots)
    return joined([phrase("summary.scores", **slots), walk_in_words(view)])


def _own_scorecard(view: View) -> list[str]:
    said, counting = [], deciding(view)
    for card in cards_of(view, view.top):
        if not card.summed:
            said.append(phrase("summary.not-summed", aggregate=lower(view.label(card.fact))))
        elif card.fact not in counting and not view.top["score"] and (own := read_off(view, card)):
            said.append(phrase("summary.own-scorecard", outcome=figure(view, own[0])))
    return said


def _holdings(view: View) -> list[str]:
    said: list[str] = []
    for part in main_parts(view):
        if part["outcome"] and part["role"] == "held":
            said.append(phrase("summary.holding", outcome=figure(view, part["outcome"]), company=part["issuer"]))
        elif part["outcome"] and part["role"] == "rescored" and said:
            outcome = figure(view, part["outcome"])
            said[-1] = phrase("summary.rescored", holding=said[-1], outcome=outcome, run=lower(part["label"]))
    return [stop(phrase("summary.holdings", count=len(said), holdings=listed(said, _MOST_SAID)))] if said else []


def _further_runs(view: View) -> list[str]:
    main, counting = main_parts(view), deciding(view)
    return [
        phrase("summary.further-run", company=part["issuer"], run=lower(part["label"]), outcome=figure(view, outcome))
        for part in view.parts.values()
        if (outcome := part["outcome"]) in counting and outcome and not any(part is each for each in main)
    ]


def _on_other_figures(view: View) -> Iterator[str]:
    """Without the analyst's overrides or adjustments, only if that moves the outcome."""
    now, forward = result_of(view), forward_of(view)
    for kind, other in (("no-overrides", without_overrides(view)), ("reported", as_reported(view))):
        if now and other and (result := result_of(other)) and result.outcome != now.outcome:
            yield phrase(f"summary.{kind}-moves", outcome=result.shown_outcome, gap=compared(view, other))
    if now and forward and (result := result_of(forward)):
        name = "summary.forward-same" if result.outcome == now.outcome else "summary.forward-moves"
        yield phrase(name, outcome=result.shown_outcome, gap=compared(view, forward), periods=periods_of(forward))
        if changes := listed(changes_in_words(forward, view), _MOST_SAID - 1):
            yield phrase("summary.forward-assumes", changes=changes)
    found = [(each, result) for each in of_kind(view, "scenario") if (result := result_of(each))]
    found.sort(key=lambda pair: -view.scale.rank(pair[1].outcome))
    if told := [_scenario(view, each, result.shown_outcome) for each, result in found]:
        yield phrase("summary.scenarios", count=len(told), scenarios=listed(told, _MOST_SAID))


def _scenario(view: View, scenario: View, outcome: str) -> str:
    ahead = scenario.on_forecasts and not view.on_forecasts
    return phrase(
        "summary.scenario-forward" if ahead else "summary.scenario", name=named(scenario.name), outcome=outcome
    )


def _without_outcome(view: View) -> list[str]:
    ratios = ratios_in_words(view)
    basis = ratios and phrase("summary.on-this-basis", ratios=ratios)
    said = [joined([reconciliation.in_words(view, exhibited_ratios(view)), basis]) or phrase("summary.no-outcome")]
    for name, other in (("reported", as_reported(view)), ("forward", forward_of(view))):
        if other and (theirs := ratios_in_words(other)):
            said.append(phrase(f"summary.{name}-ratios", period=other.period(other.top["year"] or 0), ratios=theirs))
    return said
