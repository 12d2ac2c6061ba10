"""What the case leaves unsaid, and where the rulebook had to read something into its source."""

from collections.abc import Iterator

from whynotch.cases.entries import WHAT_IF
from whynotch.record.common import by_outline
from whynotch.record.schema import Fact
from whynotch.record.view import View
from whynotch.report.markup import figure, plain
from whynotch.report.phrases import by_outline_and_style, phrase
from whynotch.report.prose.remarks import interpretations, is_analysts
from whynotch.report.prose.words import joined, listed, lower, named, number, upper
from whynotch.report.review.judgement import default_notches
from whynotch.report.review.point import Point, Topic

_MOST_NAMED = 6  # the table of inputs marks every one
_MOST_EXPLAINED = 3


def points(view: View) -> Iterator[Point]:
    for found in (_checklist, _gaps, _untested, _defaults, _readings):
        yield from found(view)


def _checklist(view: View) -> Iterator[Point]:
    """A what-if leaves out the committee's answers, so it cannot tell which are lacking."""
    questions = [] if view.record["what_if"] else view.top["considerations"]
    if left := [lower(each["label"]) for each in questions if not each["answer"]]:
        name = "review.checklist-empty" if len(left) == len(questions) else "review.checklist"
        yield Point(Topic.CHECKLIST, phrase(name, count=len(left), number=number(len(left)), topics=listed(left, 3)))


def _gaps(view: View) -> Iterator[Point]:
    """The issuer's own are named, and those of the companies that it holds are counted."""
    given = [fact for fact in map(view.fact, _analysts(view)) if fact.get("reason") != WHAT_IF]
    judgements = [fact for fact in given if fact.get("judgement") and "reason" not in fact]
    figures = [fact for fact in given if "exact" in fact and "source" not in fact and not fact.get("judgement")]
    for topic, facts in ((Topic.NO_REASON, judgements), (Topic.NO_SOURCE, figures)):
        own = listed((_name(fact) for fact in facts if not fact["part"]), _MOST_NAMED)
        held = _of_held(view, topic, [fact["part"] for fact in facts if fact["part"]])
        if facts:
            yield Point(topic, joined([own and phrase(f"review.own-{topic}", names=own), held]))


@by_outline
def _analysts(view: View) -> list[str]:
    return [key for key, fact in view.facts.items() if is_analysts(fact)]


def _name(fact: Fact) -> str:
    return lower(fact["label"]) + (f" ({fact['item']})" if "item" in fact else "")


@by_outline_and_style
def _untested(view: View) -> list[Point]:
    tests = [(p["prefix"], t["label"]) for p in view.parts.values() for t in p["scope"] if t["status"] == "not checked"]
    own = "; ".join(lower(label) for prefix, label in tests if not prefix)
    held = _of_held(view, Topic.SCOPE, [prefix for prefix, _ in tests if prefix])
    return [Point(Topic.SCOPE, joined([own and phrase("review.own-scope", names=own), held]))] if tests else []


def _of_held(view: View, topic: Topic, prefixes: list[str]) -> str:
    companies, count = listed(view.parts[prefix]["issuer"] for prefix in prefixes), len(prefixes)
    return phrase(f"review.held-{topic}", count=count, number=number(count), companies=companies) if count else ""


def _defaults(view: View) -> Iterator[Point]:
    """The issuer's own come first. Companies or items that have the same ones share a sentence."""
    by_owner: dict[str, dict[str, str]] = {"": {}}
    told = default_notches(view)
    for key in view.facts_with("origin", "default"):
        if key in view.bearing and key not in told:
            fact = view.fact(key)
            owner = fact.get("item") or (fact["part"] and view.parts[fact["part"]]["issuer"])
            name = named(fact["label"]) if fact["unit"] == "yes/no" else lower(fact["label"])
            by_owner.setdefault(owner, {}).setdefault(name, f"{name} ({figure(view, key)})")
    alike: dict[str, tuple[str, list[str]]] = {}
    for owner, taken in by_owner.items():
        if text := listed(taken.values()):
            alike.setdefault(plain(text) if owner else "", (text, []))[1].append(owner)
    said = (
        phrase("review.defaults-for" if any(owners) else "review.defaults", owners=listed(owners), defaults=text)
        for text, owners in alike.values()
    )
    if alike:
        yield Point(Topic.DEFAULT, joined(said))


@by_outline_and_style
def _readings(view: View) -> list[Point]:
    """A few are given with their reasons. More would crowd out the other points."""
    found = interpretations(view)
    if len(found) <= _MOST_EXPLAINED:
        said = [phrase("review.reading", subject=upper(subject), reason=lower(reason)) for subject, reason in found]
    else:
        said = [phrase("review.readings", subjects="; ".join(dict.fromkeys(subject for subject, _ in found)))]
    return [Point(Topic.INTERPRETATION, text) for text in said]
