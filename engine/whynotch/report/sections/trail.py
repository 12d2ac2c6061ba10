"""Every input with its source, and every step with its formula, its numbers and its citation."""

from collections.abc import Iterator

from whynotch.record.view import View
from whynotch.report.blocks import Block, Heading, Paragraph, Section
from whynotch.report.markup import is_test, mark_of
from whynotch.report.phrases import by_outline_and_style, phrase
from whynotch.report.prose.other_runs import title_of
from whynotch.report.prose.remarks import found_nothing
from whynotch.report.prose.words import listed, whose
from whynotch.report.sections.entries import entries

Contents = list[Heading | list[str]]  # each list has the facts of some entries


def inputs(view: View) -> Section:
    return Section("inputs", phrase("trail.inputs"), _entered(view, _inputs(view)), annex=True)


def steps(view: View) -> Section:
    contents, names = _steps(view)
    blocks = [Paragraph(phrase("trail.opening"), "lead"), *_entered(view, contents)]
    blocks += [Paragraph(phrase("trail.not-arising", names=names), "note")] if names else []
    return Section("trail", phrase("trail.title"), blocks, annex=True)


def _entered(view: View, contents: Contents) -> list[Block]:
    return [each if isinstance(each, Heading) else entries(view, each) for each in contents]


@by_outline_and_style
def _inputs(view: View) -> Contents:
    keys = [key for key, fact in view.facts.items() if key not in view.firings and not is_test(fact)]
    figures = {key: view.id(key).undated.as_variant("") for key in keys}
    order = {each: at for at, each in enumerate(dict.fromkeys(figures.values()))}
    keys.sort(key=lambda key: (view.fact(key).get("item", ""), order[figures[key]], view.id(key).year or 0))
    return list(_grouped(view, keys))


@by_outline_and_style
def _steps(view: View) -> tuple[Contents, str]:
    """With the names of the rules that do not arise."""
    keys = [key for key in view.firings if not is_test(view.fact(key))]
    keys.sort(key=lambda key: found_nothing(view.fact(key)))
    gates = (key for key, fact in view.facts.items() if fact.get("role") == "applies" and fact["value"] is False)
    names = listed(view.fact(key)["subject"] for key in gates if _gated(view, key) not in view.facts)
    return list(_grouped(view, keys)), names


def alternatives(view: View) -> Section:
    """What each has that the main run has not. For the rest, its figures lead to the main run's entries."""
    blocks: list[Block] = []
    for other in view.alternatives.values():
        keys = [key for key, fact in other.facts.items() if not is_test(fact) and mark_of(other, key) != key]
        keys.sort(key=lambda key: key in other.firings)
        blocks += [Heading(title_of(other)), entries(other, keys, whole=True)] if keys else []
    opening = [Paragraph(phrase("trail.alternatives-opening"), "lead")] if blocks else []
    return Section("alternatives", phrase("trail.alternatives"), [*opening, *blocks], annex=True)


def _gated(view: View, gate: str) -> str:
    """The fact of the rule that the test lets in."""
    return str(view.id(gate).without_step)


def _grouped(view: View, keys: list[str]) -> Iterator[Heading | list[str]]:
    several = len(view.parts) > 1
    groups: dict[tuple[str, str], list[str]] = {}
    for key in keys:
        groups.setdefault((view.fact(key)["part"], view.fact(key)["section"]), []).append(key)
    for prefix, part in view.parts.items():
        titles = [title for owner, title in groups if owner == prefix]
        if titles and several:
            yield Heading(whose(part))
        for title in (title for title in dict.fromkeys([*part["sections"], *titles]) if title in titles):
            yield Heading(title or phrase("trail.the-case"), 4 if several else 3)
            yield groups[prefix, title]
