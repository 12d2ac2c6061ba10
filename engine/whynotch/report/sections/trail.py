"""Every input with its source, and every step with its formula, its numbers and its citation."""

from collections.abc import Iterator

from whynotch.record.schema import Fact, Firing
from whynotch.record.view import View
from whynotch.report.blocks import Block, Entries, Entry, Heading, Paragraph, Section
from whynotch.report.markup import figure, tagged
from whynotch.report.review import is_analysts, relied_on, sentence
from whynotch.report.scales import placing
from whynotch.report.words import listed, local_label, whose

Lines = Iterator[tuple[str, str]]

_ORIGINS = {
    "supplied": ("Supplied", "Given by the analyst in place of the figures behind it."),
    "default": ("Default", "The case is silent."),
    "shape": ("", "From the heading of the case."),
}
_CHECKS = {"require": "Requirement", "scope": "Test of scope", "warn": "Check", "note": "Check"}


def inputs(view: View) -> Section:
    keys = [key for key, fact in view.facts.items() if key not in view.firings and fact["kind"] != "condition"]
    first = {name: at for at, name in reversed(list(enumerate(key.partition("@")[0] for key in keys)))}
    keys.sort(key=lambda key: (view.fact(key).get("item", ""), first[key.partition("@")[0]], key))
    return Section("inputs", "Inputs and their sources", list(_grouped(view, keys)))


def steps(view: View) -> Section:
    keys = [key for key in view.firings if view.fact(key)["kind"] != "condition"]
    keys.sort(key=lambda key: view.fact(key)["kind"] != "value" and not relied_on(view, view.firings[key]))
    opening = "Every step that the rules took. Each is worked out exactly, and rounded only to be shown here."
    blocks = [Paragraph(opening, "lead"), *_grouped(view, keys)]
    unmet = (fact for key, fact in view.facts.items() if "/applies" in key and fact["value"] is False)
    if names := listed(fact["label"].removeprefix("Whether ").removesuffix(" applies") for fact in unmet):
        blocks.append(Paragraph(f"Rules whose conditions were not met, and which gave nothing: {names}.", "note"))
    return Section("trail", "Audit trail", blocks)


def rests_on(view: View, key: str) -> list[str]:
    """What the fact read, and what was read to choose its branch. A condition is told within the step it decides."""
    found = []
    for each in view.needs(key) or filter(None, [view.fact(key).get("computed")]):
        found += rests_on(view, each) if view.fact(each)["kind"] == "condition" else [each]
    return list(dict.fromkeys(found))


def _grouped(view: View, keys: list[str]) -> Iterator[Block]:
    several = len(view.parts) > 1
    groups: dict[tuple[str, str], list[str]] = {}
    for key in keys:
        groups.setdefault((view.fact(key)["part"], view.fact(key)["section"]), []).append(key)
    for prefix, part in view.parts.items():
        titles = [title for owner, title in groups if owner == prefix]
        if titles and several:
            yield Heading(whose(part))
        for title in (title for title in dict.fromkeys([*part["sections"], *titles]) if title in titles):
            yield Heading(title or "The case", 3 + several)
            yield Entries([_entry(view, key) for key in groups[prefix, title]])


def _entry(view: View, key: str) -> Entry:
    fact, firing = view.fact(key), view.firings.get(key)
    lines = _derivation(view, fact, firing) if firing else _statement(view, fact)
    return Entry(key, local_label(view, key), figure(view, key), list(lines), rests_on(view, key))


def _statement(view: View, fact: Fact) -> Lines:
    if fact["origin"] == "override":
        computed = (
            f"The rule gives {figure(view, fact['computed'])}." if "computed" in fact else "The rule gave nothing."
        )
        yield "Override", computed
    elif fact["origin"] in _ORIGINS:
        yield _ORIGINS[fact["origin"]]
    if "source" in fact:
        yield "Source", fact["source"]
    if "reason" in fact:
        yield "Interpretation" if fact.get("basis") == "interpretation" else "Reason", fact["reason"]
    elif is_analysts(fact) and fact.get("judgement"):
        yield "", "No reason given."
    elif is_analysts(fact) and "exact" in fact and "source" not in fact:
        yield "", "No source given."
    if citation := view.citation(fact):
        yield "Cited", citation


def _derivation(view: View, fact: Fact, firing: Firing) -> Lines:
    yield from zip((_CHECKS.get(fact["kind"], "Formula"), "That is"), _working(view, firing), strict=False)
    if where := placing(view, firing["fact"]):
        yield "", where
    if "source" in fact:
        yield "Source", fact["source"]
    if "say" in firing and relied_on(view, firing):
        yield "Exception" if firing["exception"] else "", sentence(view, firing)
    for key, truth in firing["conditions"].items():
        yield _condition(view, key, truth)
    if firing["basis"] == "interpretation" and relied_on(view, firing):
        yield "Interpretation", firing.get("reason", "")
    typical = ", as typical practice" if firing["basis"] == "typical" else ""
    yield "Cited", f"{view.citation(firing)}{typical} · rule {firing['rule']}"


def _working(view: View, firing: Firing) -> list[str]:
    """The formula in words and then in numbers; or both at once, where there is only one figure to put in."""
    words = view.in_words(firing)
    if len(firing["inputs"]) == 1 and (name := view.label(firing["inputs"][0], firing["fact"])) in words:
        return [words.replace(name, f"{name} ({figure(view, firing['inputs'][0])})", 1)]
    return [words, view.in_numbers(firing, lambda key, text: tagged(view, key, text))] if firing["inputs"] else [words]


def _condition(view: View, key: str, truth: bool) -> tuple[str, str]:
    fact, test = view.fact(key), view.firings.get(key)
    if fact["kind"] != "condition" or test is None:
        return "Given that", f"{fact['label']}: {figure(view, key)}"
    working = ", that is, ".join(_working(view, test)) if test["inputs"] else ""
    if truth:
        return "Applies because", working or "the case gives what this branch needs"
    name = key.partition("@")[0].rpartition("/")[2].replace("-", " ").replace("_", " ")
    return "Not applied", f"“{name}”" + (f", since this is false: {working}" if working else "")
