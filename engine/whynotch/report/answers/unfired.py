"""`why-not` for a rule, as an answer."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from whynotch.audit.subject import Subject
from whynotch.audit.why.grounds import is_true
from whynotch.audit.why_not.unfired import LayoutTest, Standing, Test
from whynotch.chaining.plan import Slot
from whynotch.chaining.sentences import unit_of
from whynotch.fact_id import FactId
from whynotch.language.display import show
from whynotch.language.printing import to_text
from whynotch.record.view import View
from whynotch.report.answers.answer import Answer, Data, bullets, fact_data
from whynotch.report.answers.heading import about, heading
from whynotch.report.blocks import Block, Outline, Paragraph, Step
from whynotch.report.markup import code, legible, plain, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.rule_text import condition_in_words


class _Part(NamedTuple):
    words: str
    numbers: str
    holds: bool


class _Condition(NamedTuple):
    fact: str
    condition: str
    needed: bool
    parts: list[_Part]
    values: list[Data]


class _Lack(NamedTuple):
    fact: str
    label: str
    is_input: bool


class _Rule(NamedTuple):
    rule: str
    fact: str
    part: str
    label: str
    cite: str
    applies: bool
    say: str
    conditions: list[_Condition]
    lacks: list[_Lack]


def unfired_answer(subject: Subject, target: str, found: list[Standing] | list[Test]) -> Answer:
    """Tests alone are all that a saved record can give."""
    view = legible(subject.view)
    data = [
        rule._asdict()
        | {"say": plain(rule.say), "lacks": [each._asdict() for each in rule.lacks]}
        | {"conditions": [c._asdict() | {"parts": [part._asdict() for part in c.parts]} for c in rule.conditions]}
        for rule in _rules(view, found)
    ]
    return Answer(about(subject) | {"target": target, "rules": data}, partial(_blocks, subject, view, found))


def _rules(view: View, found: list[Standing] | list[Test]) -> list[_Rule]:
    return [_recorded(view, each) if isinstance(each, Test) else _standing(view, each) for each in found]


def _recorded(view: View, test: Test) -> _Rule:
    fact, holds = view.fact(test.fact), not test.needed
    said = phrase("answers.rule.recorded-holds" if holds else "answers.rule.recorded-fails")
    cite = view.citation(view.firings[test.fact])
    return _Rule(
        fact["name"], test.fact, fact["part"], view.label(test.fact), cite, holds, said, [_tested(view, test)], []
    )


def _standing(view: View, standing: Standing) -> _Rule:
    slot, branch, adjustment = standing.meant
    label, basis = adjustment or _label(view, slot), branch.basis if branch else slot.rule.basis
    if branch and (step := FactId.parse(branch.name).step):
        label = f"{label}: “{step}”"
    firing = view.firings.get(slot.id)
    value = view.show(slot.id) if slot.id in view.facts else show(standing.value, unit_of(slot))
    said = phrase(
        f"answers.rule.{standing.why}", value=value, say=firing and view.say(firing), reason=spelt_out(standing.failure)
    )
    tests = (_tested(view, each) if isinstance(each, Test) else _laid_out(each) for each in standing.tests)
    return _Rule(
        *(branch.name if branch else slot.rule.name, slot.id, slot.frame.prefix, spelt_out(label)),
        *(spelt_out(f"{basis.document}, {basis.cite}") if basis.cite else "", standing.applies, said),
        list({each.condition: each for each in tests}.values()),
        [_Lack(each.id, _label(view, each), each.wants_input) for each in standing.lacks],
    )


def _label(view: View, slot: Slot) -> str:
    """Of a fact that may not exist."""
    if slot.id in view.facts:
        return view.label(slot.id)
    item = phrase("answers.rule.item", number=slot.spot.item) if slot.spot.item else ""
    period = view.period(slot.spot.year, slot.frame.prefix) if slot.spot.year else ""
    details = ", ".join(filter(None, (slot.frame.label, item, period)))
    return spelt_out(f"{slot.rule.label} ({details})" if details else slot.rule.label)


def _tested(view: View, test: Test) -> _Condition:
    """With each part of its formula."""
    if (firing := view.firings.get(test.fact)) is None:
        return _Condition(test.fact, view.label(test.fact), test.needed, [], [fact_data(view, test.fact)])
    formula, parts = view.formula(firing), []
    for node in formula.args if formula.kind == "op" and formula.value in ("and", "or") else (formula,):
        alone = firing.copy()
        alone["formula"] = to_text(node)
        parts.append(_Part(view.in_words(alone), view.in_numbers(alone), is_true(view, node)))
    return _Condition(
        test.fact, view.in_words(firing), test.needed, parts, [fact_data(view, key) for key in firing["inputs"]]
    )


def _laid_out(test: LayoutTest) -> _Condition:
    read: list[Data] = [
        {"fact": each.id, "label": spelt_out(each.rule.label), "shown": show(each.constant, each.rule.unit)}
        for each in test.because
    ]
    condition = spelt_out(condition_in_words(test.slot.frame.book, test.slot.rule.name))
    return _Condition(test.slot.id, condition, test.needed, [], read)


def _blocks(subject: Subject, view: View, found: list[Standing] | list[Test]) -> Iterator[Block]:
    yield from heading(subject)
    for rule in _rules(view, found):
        yield Paragraph(phrase("answers.rule.title", label=rule.label, name=code(rule.rule)))
        yield Paragraph(" ".join([rule.say, *([phrase("answers.see.stated", cite=rule.cite)] if rule.cite else [])]))
        yield from (Outline(list(_outline(each))) for each in rule.conditions)
        lacks = (
            phrase(
                "answers.rule.title" if each.is_input else "answers.rule.inapplicable",
                label=each.label,
                name=code(each.fact),
            )
            for each in rule.lacks
        )
        yield from bullets(phrase("answers.rule.missing"), lacks)


def _outline(test: _Condition) -> Iterator[Step]:
    read = (each for each in test.values if each["label"] != test.condition)
    notes = [phrase("answers.rule.where", label=each["label"], value=each["shown"]) for each in read]
    name = "answers.rule.does-not-hold" if test.needed else "answers.rule.holds"
    yield Step(0, phrase(name, condition=test.condition), notes)
    for part in test.parts if len(test.parts) > 1 else ():
        yield Step(1, phrase("answers.rule.part-yes" if part.holds else "answers.rule.part-no", words=part.words))
