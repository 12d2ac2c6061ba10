"""Every input with its source, and every step with its formula, its numbers and its citation."""

import re
from collections.abc import Iterator

from whynotch.record.schema import Fact, Firing
from whynotch.record.view import View
from whynotch.report.blocks import Block, Entries, Entry, Heading, Paragraph, Section
from whynotch.report.markup import figure, is_test, tagged
from whynotch.report.review import found_nothing, is_analysts, sentence
from whynotch.report.scales import placing
from whynotch.report.words import listed, local_label, whose

Lines = Iterator[tuple[str, str]]

_ORIGINS = {
    "supplied": ("Supplied", "Given by the analyst in place of the figures behind it."),
    "default": ("Default", "The case is silent."),
    "shape": ("", "From the heading of the case."),
}
_TRUISM = re.compile("\x02([^\x03]*)\x03] = \\1(?=$| and | or )")  # a test that holds need not repeat its value
_CHECKS = {"require": "Requirement", "scope": "Test of scope", "warn": "Check", "note": "Check"}


def inputs(view: View) -> Section:
    keys = [key for key, fact in view.facts.items() if key not in view.firings and not is_test(fact)]
    first = {name: at for at, name in reversed(list(enumerate(key.partition("@")[0] for key in keys)))}
    keys.sort(key=lambda key: (view.fact(key).get("item", ""), first[key.partition("@")[0]], key))
    return Section("inputs", "Inputs and their sources", list(_grouped(view, keys)))


def steps(view: View) -> Section:
    keys = [key for key in view.firings if not is_test(view.fact(key))]
    keys.sort(key=lambda key: found_nothing(view.fact(key)))
    opening = "Every step that the rules took. Each is worked out exactly, and rounded only to be shown here."
    blocks = [Paragraph(opening, "lead"), *_grouped(view, keys)]
    unmet = (
        fact
        for key, fact in view.facts.items()
        if "/applies" in key and fact["value"] is False and key.replace("/applies", "") not in view.facts
    )
    if names := listed(fact["label"].removeprefix("Whether ").removesuffix(" applies") for fact in unmet):
        text = f"These rules and checks do not arise in this case, so they have neither passed nor failed: {names}."
        blocks.append(Paragraph(text, "note"))
    return Section("trail", "Audit trail", blocks)


def rests_on(view: View, key: str) -> list[str]:
    """What the fact read, and what was read to choose its branch."""
    found = []
    for each in view.needs(key) or filter(None, [view.fact(key).get("computed")]):
        found += rests_on(view, each) if is_test(view.fact(each)) else [each]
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
    affixes = (fact.get("prefix"), fact.get("suffix"))
    unit = " ".join(filter(None, affixes)) if isinstance(fact["value"], list) else ""  # a series is bare
    label = local_label(view, key) + (f", in {unit}" if unit else "")
    return Entry(key, label, figure(view, key), list(lines), rests_on(view, key))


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
    if "say" in firing and not found_nothing(fact):
        yield "Exception" if firing["exception"] else "", sentence(view, firing)
    if not found_nothing(fact):
        yield from _conditions(view, firing)
    if firing["basis"] == "interpretation" and not found_nothing(fact):
        yield "Interpretation", firing.get("reason", "")
    typical = ", as typical practice" if firing["basis"] == "typical" else ""
    yield "Cited", f"{view.citation(firing)}{typical} · rule {firing['rule']}"


def _working(view: View, firing: Firing) -> list[str]:
    """The formula in words and then in numbers; or both at once, for a test or where there is one figure to put in."""
    simple = len(firing["inputs"]) < 2 or view.fact(firing["fact"])["unit"] == "yes/no"
    if simple and "mean(" not in firing["formula"]:
        return [view.in_words(firing, lambda key, label: f"{label} [{figure(view, key)}]")]
    return [view.in_words(firing), view.in_numbers(firing, lambda key, text: tagged(view, key, text))]


def _conditions(view: View, firing: Firing) -> Lines:
    """Why this branch of the rule was taken, and each exception that was passed over."""
    given, absent = [], []
    for key, truth in firing["conditions"].items():
        fact, test = view.fact(key), view.firings.get(key)
        if key.removeprefix(fact["part"]).startswith("given(") and not truth:
            absent.append(fact["label"].removeprefix("The case gives "))
        elif fact["kind"] != "condition" or test is None:
            given.append(fact["label"] if truth and is_test(fact) else f"{fact['label']} [{figure(view, key)}]")
        elif truth:
            given.append(" → ".join(_working(view, test)) if test["inputs"] else "")
        else:
            told = any(view.fact(each)["kind"] != "condition" for each in test["inputs"])
            # A test that the case's layout settles is recorded only as far as the part that failed.
            link = "could apply only if" if all(is_test(view.fact(e)) for e in test["inputs"]) else "would apply if"
            yield "Not applied", view.step_name(key) + f", which {link} {' → '.join(_working(view, test))}" * told
    if absent:
        given.append(f"the case does not give {listed(absent, word='or')}")
    if any(given):
        yield "Applies because", "; ".join(_TRUISM.sub("\x02\\1\x03]", each) for each in given if each)
