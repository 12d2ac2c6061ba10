"""`diff` as an answer."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from whynotch.audit.diff.differences import Change, Differences, differences
from whynotch.audit.diff.settings import Setting
from whynotch.audit.subject import Subject
from whynotch.record.view import View
from whynotch.report.answers.answer import Answer, Data, bullets
from whynotch.report.answers.fact_changes import change_data, change_in_words
from whynotch.report.answers.heading import about, heading
from whynotch.report.answers.rule_changes import RuleChange, between_records, between_rulebooks, rule_blocks
from whynotch.report.blocks import Block, Paragraph
from whynotch.report.markup import legible, plain
from whynotch.report.phrases import phrase
from whynotch.report.prose.attribution import attribution_data, attribution_table
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook


class Comparison(NamedTuple):
    before: Subject
    after: Subject
    old: View  # their views, fit to print
    new: View
    found: Differences
    rules: list[RuleChange]


def compare(before: Subject, after: Subject, library: Library) -> Comparison:
    old, new = legible(before.view), legible(after.view)
    return Comparison(before, after, old, new, differences(old, new), between_records(old, new, library))


def diff_answer(comparison: Comparison) -> Answer:
    return Answer(comparison_data(comparison), partial(_blocks, comparison))


def comparison_data(comparison: Comparison) -> Data:
    before, after, old, new, found, rules = comparison
    return {
        "before": about(before),
        "after": about(after),
        "notches": found.notches,
        "attributions": list(map(attribution_data, found.attributions)),
        "exceptions": [{"fact": each.after, "say": plain(_exception(new, each))} for each in found.exceptions],
        "steps": [change_data(old, new, each) for each in found.results],
        "settings": [
            {"label": plain(_topic(old, new, each)), "before": each.before, "after": each.after}
            for each in found.settings
        ],
        **{group: [change_data(old, new, each) for each in changes] for group, changes in found.stated.items()},
        "rulebook_changed": found.rulebook_changed,
        "rules": [each._asdict() for each in rules],
    }


def _blocks(comparison: Comparison) -> Iterator[Block]:
    yield from heading(comparison.before, phrase("answers.diff.before"))
    yield from heading(comparison.after, phrase("answers.diff.after"))
    changes = list(change_blocks(comparison))
    if summary := " ".join(
        filter(None, (effect_in_words(comparison), "" if changes else phrase("answers.diff.nothing")))
    ):
        yield Paragraph(summary)
    yield from changes


def effect_in_words(comparison: Comparison) -> str:
    before, after = comparison.old.record, comparison.new.record
    if before["outcome"] != after["outcome"]:
        none = phrase("answers.diff.none")
        return outcome_moved(before["outcome"] or none, after["outcome"] or none, comparison.found.notches)
    same_score = after["score"] is not None and before["score"] == after["score"]
    name = "answers.diff.still-same-score" if same_score else "answers.diff.still"
    return phrase(name, outcome=after["outcome"]) if after["outcome"] else ""


def outcome_moved(before: str, after: str, notches: int | None) -> str:
    """`notches` is positive for a fall."""
    way = "moved" if not notches else "lower" if notches > 0 else "higher"
    return phrase(f"answers.diff.outcome-{way}", before=before, after=after, count=abs(notches or 0))


def change_blocks(comparison: Comparison) -> Iterator[Block]:
    _, _, old, new, found, rules = comparison
    in_words = partial(change_in_words, old, new)
    for each in found.attributions:
        yield attribution_table(each, phrase("answers.diff.moved-it", label=each.after["label"]))
    yield from bullets(phrase("answers.diff.exceptions"), (_exception(new, each) for each in found.exceptions))
    yield from bullets(phrase("answers.diff.results"), map(in_words, found.results))
    for group, changes in found.stated.items():
        yield from bullets(phrase(f"answers.diff.group.{group}"), map(in_words, changes))
    yield from bullets(phrase("answers.diff.settings"), (_setting(old, new, each) for each in found.settings))
    yield from rule_blocks(rules)
    if found.rulebook_changed and not rules:
        yield Paragraph(phrase("answers.diff.rulebook-alone"))


def _exception(new: View, change: Change) -> str:
    firing = new.firings[change.after or ""]
    name = "answers.diff.exception-now" if firing["exception"] else "answers.diff.exception-gone"
    return phrase(name, label=new.label(firing["fact"]), say=new.say(firing))


def _topic(old: View, new: View, setting: Setting) -> str:
    kind, subject, prefix = setting.topic
    label = phrase(f"answers.diff.topic.{kind}", subject=subject)
    return f"{label} ({(new.parts.get(prefix) or old.parts[prefix])['issuer']})" if prefix else label


def _setting(old: View, new: View, setting: Setting) -> str:
    before, after = (each or phrase("answers.diff.absent") for each in (setting.before.rstrip("."), setting.after))
    return phrase("answers.diff.setting", label=_topic(old, new, setting), before=before, after=after)


def rulebooks_answer(before: Rulebook, after: Rulebook) -> Answer:
    rules = between_rulebooks(before, after)

    def blocks() -> Iterator[Block]:
        yield Paragraph(f"{phrase('answers.diff.before')} {before.name}")
        yield Paragraph(f"{phrase('answers.diff.after')} {after.name}")
        yield from rule_blocks(rules) if rules else [Paragraph(phrase("answers.diff.no-rule"))]

    names = {"before": {"methodology": before.name}, "after": {"methodology": after.name}}
    return Answer({**names, "rules": [each._asdict() for each in rules]}, blocks)
