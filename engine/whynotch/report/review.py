"""Points for review: everything in a record that a reviewer should not have to find alone."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.cases.entries import COMMITTEE, WHAT_IF
from whynotch.chaining.sentences import fill
from whynotch.problems import CaseError
from whynotch.record.schema import Fact, Firing
from whynotch.record.view import View
from whynotch.report.markup import figure, plain
from whynotch.report.words import counted, listed, lower, quoted, stop, upper, whose

_MOST_NAMED = 6  # the table of inputs marks every one
_MOST_EXPLAINED = 3


class Point(NamedTuple):
    kind: str
    text: str


def points_for_review(view: View) -> list[Point]:
    """In plain text, the weightiest kind first."""
    return [Point(kind, plain(text)) for kind, text in marked_points(view)]


def warnings_of(view: View) -> list[str]:
    """The rulebooks' warnings and the engine's, in plain text."""
    return [plain(point.text) for point in _warnings(view)]


def marked_points(view: View) -> list[Point]:
    found = (*_what_if(view), *_replaced(view), *_waived(view), *_warnings(view), *_readings(view))
    return list(dict.fromkeys((*found, *_stand_ins(view), *_defaults(view), *_gaps(view))))


def what_if_text(view: View) -> str:
    def written(value: object) -> str:
        if isinstance(value, dict) and "value" in value:
            return written(value["value"])
        if isinstance(value, bool):
            return "yes" if value else "no"
        return f"[{', '.join(map(written, value))}]" if isinstance(value, list) else str(value)

    def change(name: str, value: object) -> str:
        if value is None:
            return f"{name} removed"
        try:
            key = view.find(name)
        except CaseError:  # a whole list, say
            return f"{name} set to {written(value)}"
        stated = view.fact(key)["origin"] != "derived"
        return f"{lower(view.label(key))} set to {view.show(key) if stated else written(value)}"

    parts = [change(name, value) for name, value in (view.record["what_if"] or {}).items()]
    return f"This is not the case as written. It was run with {listed(parts)}." if parts else ""


def sentence(view: View, firing: Firing) -> str:
    """What the rule says of itself, with its figures."""
    return fill(firing.get("say", ""), lambda key: figure(view, key) if key in view.facts else "(not given)")


def found_nothing(fact: Fact) -> bool:
    """A check that has nothing to say plays no part in the result."""
    return fact["kind"] != "value" and not (fact["kind"] in ("note", "warn") and fact["value"] is True)


def relied_on(view: View, firing: Firing) -> bool:
    return firing["fact"] in view.bearing and not found_nothing(view.fact(firing["fact"]))


def is_analysts(fact: Fact) -> bool:
    """Stated in the case, and about the issuer."""
    return fact["origin"] in ("given", "supplied") and not fact["name"].startswith(COMMITTEE)


def interpretations(view: View) -> list[tuple[str, str]]:
    """Each one that is relied on: the results that rest on it, and its reason."""
    uses: dict[str, dict[str, list[str]]] = {}
    for key, fact in view.facts.items():
        firing = view.firings.get(key)
        ground = firing or fact
        used = fact["kind"] != "warn" and (firing is None or relied_on(view, firing))
        if ground.get("basis") == "interpretation" and used:
            company = view.parts[fact["part"]]["issuer"] if fact["part"] else ""
            uses.setdefault(ground.get("reason", ""), {}).setdefault(company, []).append(lower(fact["label"]))
    return [
        (listed(listed(labels, 2) + f" ({company})" * bool(company) for company, labels in by_company.items()), reason)
        for reason, by_company in uses.items()
    ]


def _what_if(view: View) -> Iterator[Point]:
    if text := what_if_text(view):
        yield Point("What-if", text)


def _replaced(view: View) -> Iterator[Point]:
    for key, fact in view.facts.items():
        if fact["origin"] == "override":
            computed = f" in place of the computed {figure(view, fact['computed'])}" if "computed" in fact else ""
            reason = f" The reason given is {quoted(fact['reason'])}" if "reason" in fact else ""
            yield Point("Override", f"{view.label(key)} is set to {figure(view, key)}{computed}.{reason}")
    supplied = [key for key, fact in view.facts.items() if fact["origin"] == "supplied" and "/supplied" not in key]
    if supplied:
        figures = listed(f"{lower(view.label(key))} at {figure(view, key)}" for key in supplied)
        yield Point("Supplied", f"Taken as given, not worked out from inputs: {figures}.")


def _waived(view: View) -> Iterator[Point]:
    for part in view.record["parts"]:
        company = f" for {part['issuer']}" if part["prefix"] else ""
        for test in part["scope"]:
            if test["status"] == "waived":
                text = f"The test “{test['label']}” is waived{company}. The reason given is {quoted(test['reason'])}"
                yield Point("Scope waived", text)


def _warnings(view: View) -> Iterator[Point]:
    """What is true of several items or years alike is said once."""
    by_text: dict[str, list[str]] = {}
    for key, firing in view.firings.items():
        fact = view.fact(key)
        if fact["kind"] == "warn" and fact["value"] is True:
            about = (fact["part"] and whose(view.parts[fact["part"]]), fact.get("item"), fact.get("year"))
            opening = ", ".join(str(each) for each in about if each)
            by_text.setdefault(sentence(view, firing) or fact["label"], []).append(opening)
    for text, openings in by_text.items():
        if "" in openings:
            yield Point("Warning", text)
        if any(openings):
            yield Point("Warning", f"{listed(filter(None, openings))}: {text}")
    yield from (Point("Warning", text) for text in view.record["warnings"])


def _readings(view: View) -> Iterator[Point]:
    """A few are given with their reasons. More would crowd out the other points."""
    found = interpretations(view)
    if len(found) <= _MOST_EXPLAINED:
        yield from (Point("Interpretation", f"{upper(subject)}: {lower(reason)}") for subject, reason in found)
    else:
        subjects = "; ".join(dict.fromkeys(subject for subject, _ in found))
        yield Point("Interpretation", f"The source is silent, and the rulebook takes its own reading, on: {subjects}.")


def _defaults(view: View) -> Iterator[Point]:
    """The issuer's own come first. Companies or items that have the same ones share a sentence."""
    by_owner: dict[str, dict[str, str]] = {"": {}}
    for key, fact in view.facts.items():
        if fact["origin"] == "default" and key in view.bearing:
            owner = fact.get("item") or (fact["part"] and view.parts[fact["part"]]["issuer"])
            name = f"“{fact['label']}”" if fact["unit"] == "yes/no" else lower(fact["label"])
            by_owner.setdefault(owner, {}).setdefault(name, f"{name} ({figure(view, key)})")
    alike: dict[str, tuple[str, list[str]]] = {}
    for owner, taken in by_owner.items():
        if text := listed(taken.values()):
            alike.setdefault(plain(text) if owner else "", (text, []))[1].append(owner)
    said = [f". For {listed(owners)}: {text}" if any(owners) else f": {text}" for text, owners in alike.values()]
    if said:
        yield Point("Default", f"Not given, so the rulebook's default is used{''.join(said)}.")


def _stand_ins(view: View) -> Iterator[Point]:
    """Typical practice that was followed because the case lacks a figure. The scored year speaks for the others."""
    for key, firing in view.firings.items():
        fact = view.fact(key)
        part = view.parts[fact["part"]]
        if firing["exception"] and firing["basis"] == "typical" and fact.get("year") in (None, part["year"]):
            read = (each for test, held in firing["conditions"].items() if held for each in view.needs(test))
            if relied_on(view, firing) and any(view.is_layout(each) and not view.value(each) for each in read):
                owner = fact.get("item") or (fact["part"] and whose(part))
                yield Point("Stand-in", f"{owner}: " * bool(owner) + sentence(view, firing))


def _gaps(view: View) -> Iterator[Point]:
    """The issuer's own are named, and those of the companies that it holds are counted."""
    given = [fact for fact in view.facts.values() if is_analysts(fact) and fact.get("reason") != WHAT_IF]
    judgements = [fact for fact in given if fact.get("judgement") and "reason" not in fact]
    figures = [fact for fact in given if "exact" in fact and "source" not in fact and not fact.get("judgement")]
    for kind, noun, facts in (("No reason", "judgement", judgements), ("No source", "figure", figures)):
        own = listed((lower(fact["label"]) for fact in facts if not fact["part"]), _MOST_NAMED)
        held = _of_held(view, [fact["part"] for fact in facts if fact["part"]], noun)
        if facts:
            yield Point(kind, stop(f"{kind} is given for {'. Nor is one for '.join(filter(None, [own, held]))}"))
    untested = [
        (p["prefix"], t["label"]) for p in view.record["parts"] for t in p["scope"] if t["status"] == "not checked"
    ]
    if own := "; ".join(lower(label) for prefix, label in untested if not prefix):
        yield Point("Scope not checked", f"Assumed without a test: {own}.")
    if held := _of_held(view, [prefix for prefix, _ in untested if prefix], "test"):
        yield Point("Scope not checked", stop(f"The case gives no facts for {held}"))


def _of_held(view: View, prefixes: list[str], noun: str) -> str:
    companies = listed(view.parts[prefix]["issuer"] for prefix in prefixes)
    return f"{counted(len(prefixes), noun)} of {companies}" if prefixes else ""
