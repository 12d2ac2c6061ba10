"""Points for review: everything in a record that a reviewer should not have to find alone."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.cases.entries import COMMITTEE
from whynotch.chaining.sentences import fill
from whynotch.record.schema import Fact, Firing
from whynotch.record.view import View
from whynotch.report.markup import figure, plain
from whynotch.report.words import listed, lower, quoted, upper, whose

_MOST_NAMED = 6  # the table of inputs marks every one


class Point(NamedTuple):
    kind: str
    text: str


def points_for_review(view: View) -> list[Point]:
    """In plain text, the weightiest kind first."""
    return [Point(kind, plain(text)) for kind, text in marked_points(view)]


def marked_points(view: View) -> list[Point]:
    found = (*_what_if(view), *_replaced(view), *_waived(view), *_warnings(view), *_readings(view), *_gaps(view))
    return list(dict.fromkeys(found))


def what_if_text(view: View) -> str:
    def written(value: object) -> str:
        if isinstance(value, dict) and "value" in value:
            return written(value["value"])
        if isinstance(value, bool):
            return "yes" if value else "no"
        return f"[{', '.join(map(written, value))}]" if isinstance(value, list) else str(value)

    changes = (view.record["what_if"] or {}).items()
    parts = [f"{name} removed" if value is None else f"{name} set to {written(value)}" for name, value in changes]
    return f"This is not the case as filed. It was run with {listed(parts)}." if parts else ""


def sentence(view: View, firing: Firing) -> str:
    """What the rule says of itself, with its figures."""
    return fill(firing.get("say", ""), lambda key: figure(view, key) if key in view.facts else "(not given)")


def relied_on(view: View, firing: Firing) -> bool:
    """A test that found nothing plays no part in the result."""
    fact = view.fact(firing["fact"])
    return fact["kind"] == "value" or (fact["kind"] in ("note", "warn") and fact["value"] is True)


def is_analysts(fact: Fact) -> bool:
    """Stated in the case, and about the issuer."""
    return fact["origin"] in ("given", "supplied") and not fact["name"].startswith(COMMITTEE)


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
        yield Point("Supplied", f"Taken as given, not worked out from inputs: {_valued(view, supplied)}.")


def _waived(view: View) -> Iterator[Point]:
    for part in view.record["parts"]:
        company = f" for {part['issuer']}" if part["prefix"] else ""
        for test in part["scope"]:
            if test["status"] == "waived":
                text = f"The test “{test['label']}” is waived{company}. The reason given is {quoted(test['reason'])}"
                yield Point("Scope waived", text)


def _warnings(view: View) -> Iterator[Point]:
    for key, firing in view.firings.items():
        fact = view.fact(key)
        if fact["kind"] == "warn" and fact["value"] is True:
            about = (fact["part"] and whose(view.parts[fact["part"]]), fact.get("item"), fact.get("year"))
            opening = ", ".join(str(each) for each in about if each)
            yield Point("Warning", (f"{opening}: " if opening else "") + (sentence(view, firing) or fact["label"]))
    yield from (Point("Warning", text) for text in view.record["warnings"])


def _readings(view: View) -> Iterator[Point]:
    """Each interpretation once, with the results that rest on it."""
    uses: dict[str, list[str]] = {}
    for key, fact in view.facts.items():
        firing = view.firings.get(key)
        if firing and firing["basis"] == "interpretation" and relied_on(view, firing):
            uses.setdefault(firing.get("reason", ""), []).append(key)
        elif fact.get("basis") == "interpretation":
            uses.setdefault(fact.get("reason", ""), []).append(key)
    for reason, keys in uses.items():
        subjects = listed((lower(view.fact(key)["label"]) for key in keys), 2)
        yield Point("Interpretation", f"{upper(subjects)}. {reason}")


def _gaps(view: View) -> Iterator[Point]:
    facts = view.facts.items()
    if defaults := [key for key, fact in facts if fact["origin"] == "default"]:
        yield Point("Default", f"Assumed because the case is silent: {_valued(view, defaults)}.")
    bare = [(key, fact) for key, fact in facts if is_analysts(fact) and "reason" not in fact and "source" not in fact]
    judgements = [key for key, fact in facts if is_analysts(fact) and fact.get("judgement") and "reason" not in fact]
    if judgements:
        yield Point("No reason", f"The case gives no reason for {_named(view, judgements)}.")
    if figures := [key for key, fact in bare if "exact" in fact and not fact.get("judgement")]:
        yield Point("No source", f"The case gives no source for {_named(view, figures)}.")
    for part in view.record["parts"]:
        if tests := [lower(test["label"]) for test in part["scope"] if test["status"] == "not checked"]:
            company = f" of {part['issuer']}" if part["prefix"] else ""
            yield Point("Scope not checked", f"The case{company} does not show whether {listed(tests, _MOST_NAMED)}.")


def _named(view: View, keys: list[str]) -> str:
    return listed((lower(view.label(key, dated=False)) for key in keys), _MOST_NAMED)


def _valued(view: View, keys: list[str]) -> str:
    """A figure that is the same in every year is named once."""
    first = {(view.label(key, dated=False), view.show(key)): key for key in reversed(keys)}
    varied = {label for label, _ in first if sum(label == other for other, _ in first) > 1}
    chosen = [(key, view.label(key, dated=False) in varied) for key in keys if key in first.values()]
    return listed((f"{lower(view.label(key, dated=dated))} at {figure(view, key)}" for key, dated in chosen))
