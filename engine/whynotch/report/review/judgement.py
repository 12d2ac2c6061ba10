"""Where a figure is not what the plain rule gives, and what that does to the outcome."""

from collections.abc import Iterator

from whynotch.audit.headroom.triggers import Headroom
from whynotch.exact import ZERO, Value
from whynotch.fact_id import FactId
from whynotch.language.evaluate import evaluate
from whynotch.language.nodes import COMPARISONS
from whynotch.record.schema import Firing
from whynotch.record.view import View
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.key_figures import ratios_in_words
from whynotch.report.prose.measures import measure
from whynotch.report.prose.other_runs import Result, result_of, without_overrides
from whynotch.report.prose.remarks import relied_on, sentence
from whynotch.report.prose.words import gap_in_words, joined, listed, lower, number, quoted, whose
from whynotch.report.review.point import Point, Topic
from whynotch.report.sections.walk import notching_steps


def points(view: View, headroom: Headroom | None) -> Iterator[Point]:
    yield from _overrides(view, headroom)
    yield from _caps(view, headroom)
    for key in default_notches(view):
        text = phrase("review.default-notches", label=lower(view.label(key)), value=figure(view, key))
        yield _weighed(view, Topic.DEFAULT, text, _instead(view, headroom, key, ZERO))
    supplied = (key for key in view.facts_with("origin", "supplied") if not FactId.parse(key).variant)
    if figures := listed(f"{lower(view.label(key))} ({figure(view, key)})" for key in supplied):
        yield Point(Topic.SUPPLIED, phrase("review.supplied", figures=figures))


def default_notches(view: View) -> list[str]:
    """Notching that the analyst did not choose."""
    return [key for key in notching_steps(view) if view.fact(key)["origin"] == "default" and view.value(key)]


def _overrides(view: View, headroom: Headroom | None) -> Iterator[Point]:
    keys = view.facts_with("origin", "override")
    plain_run = without_overrides(view)
    together = result_of(plain_run) if plain_run else None
    for key in keys:
        fact, label, value = view.fact(key), view.label(key), figure(view, key)
        said = phrase("review.override", label=lower(label), value=value)
        if "computed" in fact:
            said = phrase(
                "review.override-of", label=lower(label), value=value, computed=measure(view, fact["computed"])
            )
        alone = together if len(keys) == 1 else None
        if headroom and view.top["outcome"] and not alone:
            alone = Result.of(view, headroom.without(key))
        point = _weighed(view, Topic.OVERRIDE, said, alone)
        if headroom and alone is None and view.top["outcome"]:
            point = point._replace(text=joined([said, phrase("review.needed")]), notches=1)
        reason = phrase("words.reason", reason=quoted(fact["reason"])) if "reason" in fact else ""
        yield point._replace(text=joined([point.text, reason]))
    if together and len(keys) > 1:
        yield _weighed(view, Topic.OVERRIDE, phrase("review.overrides", number=number(len(keys))), together, "them")
    if plain_run and not view.top["outcome"] and (ratios := ratios_in_words(plain_run)):
        yield Point(Topic.OVERRIDE, phrase("review.unscored", ratios=ratios))


def _caps(view: View, headroom: Headroom | None) -> Iterator[Point]:
    for firing in view.firings_with("mechanism", "cap"):
        if relied_on(view, firing) and not FactId.parse(key := firing["fact"]).variant:
            part, text = view.parts[view.fact(key)["part"]], sentence(view, firing)
            text = phrase("review.about", owner=whose(part), point=text) if part["prefix"] else text
            yield _weighed(view, Topic.CAP, text, _instead(view, headroom, key, _uncapped(view, firing)))


def _instead(view: View, headroom: Headroom | None, key: str, value: Value) -> Result | None:
    return Result.of(view, headroom.instead(key, value)) if headroom and view.top["outcome"] else None


def _uncapped(view: View, cap: Firing) -> Value:
    """The test of a cap ends by comparing the figure with its limit, or their ranks on a scale."""
    test = next(key for key, held in cap["conditions"].items() if held and view.role(key) == "cap")
    formula = view.formula(view.firings[test])
    compared = (formula if formula.value in COMPARISONS else formula.args[-1]).args[0]
    capped = compared.args[0] if compared.is_call("rank") and "scale" in view.fact(cap["fact"]) else compared
    return evaluate(capped, {key: view.value(key) for key in capped.found("fact")}, view.tables)


def _weighed(view: View, topic: Topic, text: str, other: Result | None, what: str = "it") -> Point:
    """With what the outcome would be without it."""
    now = result_of(view)
    if now is None or other is None:
        return Point(topic, text)
    gap, moved = view.scale.gap(other.outcome, now.outcome), abs((other.score or ZERO) - (now.score or ZERO))
    kind = "moves" if gap else "score-only" if moved else "nothing"
    kind += "-scored" if other.shown_score and kind != "score-only" else ""
    slots = {"outcome": other.shown_outcome, "score": other.shown_score, "gap": gap_in_words(gap)}
    effect = phrase(f"review.without-{what}.{kind}", now=now.shown_score, **slots)
    return Point(topic, joined([text, effect]), abs(gap), moved)
