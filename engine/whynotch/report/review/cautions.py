"""What is odd about the case: warnings, waivers, its periods, and what was noticed in reading it."""

from collections.abc import Iterator

from whynotch.record.common import by_outline
from whynotch.record.schema import Firing
from whynotch.record.view import View
from whynotch.report.markup import figure, plain
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import forward_of
from whynotch.report.prose.remarks import relied_on, sentence, stands_in
from whynotch.report.prose.scoring import deciding, leading_card
from whynotch.report.prose.words import counted, listed, lower, quoted, span, whose
from whynotch.report.review.point import Point, Topic
from whynotch.report.sections.lines import latest_apart


def points(view: View) -> Iterator[Point]:
    own = list(warnings(view))
    yield from (Point(Topic.WARNING, text) for text in own)
    if forward := forward_of(view):
        new = (text for text in warnings(forward) if plain(text) not in map(plain, own))
        yield from (Point(Topic.WARNING, phrase("review.forward", warning=text)) for text in new)
    yield from _waivers(view)
    yield from _few_periods(view)
    yield from _weaker_lately(view)
    for run in filter(None, (view, forward)):
        yield from (Point(Topic.READING, each["say"]) for each in run.cautions if each["kind"] == "reading")
    yield from _stand_ins(view)


def warnings(view: View) -> Iterator[str]:
    """What is true of several items or years alike is said once."""
    by_text: dict[str, list[str]] = {}
    for firing in _warning(view):
        fact = view.fact(key := firing["fact"])
        if fact["value"] is True:
            about = (fact["part"] and whose(view.parts[fact["part"]]), fact.get("item"), view.period_of(key))
            by_text.setdefault(sentence(view, firing) or fact["label"], []).append(", ".join(filter(None, about)))
    for text, owners in by_text.items():
        yield from [text] if "" in owners else ()
        yield from [_about(listed(filter(None, owners)), text)] if any(owners) else ()
    yield from (each["say"] for each in view.cautions if each["kind"] != "reading")


@by_outline
def _warning(view: View) -> list[Firing]:
    return [firing for key, firing in view.firings.items() if view.fact(key)["kind"] == "warn"]


def _about(owner: str, text: str) -> str:
    return phrase("review.about", owner=owner, point=text) if owner else text


def _waivers(view: View) -> Iterator[Point]:
    for part in view.parts.values():
        for test in part["scope"]:
            if test["status"] == "waived":
                text = phrase("review.waived", test=test["label"], reason=quoted(test["reason"]))
                yield Point(Topic.WAIVER, _about(part["prefix"] and part["issuer"], text))


def _few_periods(view: View) -> Iterator[Point]:
    for part in view.parts.values():
        if 0 < len(part["years"]) < part["average_years"] and part["role"] != "rescored":
            periods, window = span(view, part["years"], part["prefix"]), counted(part["average_years"], "year")
            text = phrase("review.few-periods", periods=periods, window=window)
            yield Point(Topic.PERIODS, _about(part["prefix"] and part["issuer"], text))


def _weaker_lately(view: View) -> Iterator[Point]:
    """Page one's strengths and triggers rest on averages, which flatter a company whose last period is worse."""
    if (card := leading_card(view)) and card.fact in deciding(view):
        part = card.part
        found = ((line, latest_apart(view, part, line)) for line in card.lines)
        said = [
            phrase("review.weaker-ratio", label=lower(line.label), value=figure(view, latest.key), band=latest.band)
            for line, latest in found
            if latest and latest.weaker
        ]
        if said:
            period = view.period(part["year"] or 0, part["prefix"])
            text = phrase("review.weaker", count=len(said), period=period, ratios=listed(said))
            yield Point(Topic.PERIODS, _about(part["prefix"] and whose(part), text))


def _stand_ins(view: View) -> Iterator[Point]:
    """Typical practice that was followed because the case lacks a figure. The scored year speaks for the others."""
    for firing in view.firings_with("basis", "typical"):
        fact = view.fact(firing["fact"])
        part = view.parts[fact["part"]]
        if fact.get("year") in (None, part["year"]) and stands_in(view, firing) and relied_on(view, firing):
            owner = fact.get("item") or (fact["part"] and whose(part))
            yield Point(Topic.STAND_IN, _about(owner, sentence(view, firing)))
