"""`why` and `why --affects` as answers."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby

from whynotch.audit.subject import Subject
from whynotch.audit.why.derivation import Decider, Derivation, Step
from whynotch.audit.why.effects import Effect, Effects
from whynotch.record.view import View
from whynotch.report import blocks
from whynotch.report.answers.answer import Answer, Data, bullets, fact_data
from whynotch.report.answers.heading import about, heading
from whynotch.report.answers.working import working
from whynotch.report.blocks import Block, Outline, Paragraph
from whynotch.report.markup import code, legible, plain
from whynotch.report.phrases import phrase
from whynotch.report.prose.measures import no_meaning

_OF_A_GIVEN = ("source", "reason", "criteria", "computed")
_OF_A_FIRING = ("rule", "formula", "inputs", "conditions", "basis")


def derivation_answer(subject: Subject, found: Derivation) -> Answer:
    view = legible(subject.view)
    data = {
        "decided_by": list(map(plain, _deciders(view, found))),
        "steps": [
            (_explained if _is_here(step) else fact_data)(view, step.fact)
            | {"depth": step.depth, "explained": step.explained}
            for step in found.steps
        ],
        "tested_inputs": [_explained(view, key) for key in found.tested_inputs],
    }
    words, svg = partial(_derivation, subject, view, found), partial(_drawn, subject.view, found.fact)
    return Answer(about(subject) | fact_data(view, found.fact) | data, words, svg)


def _drawn(view: View, key: str) -> str:
    from whynotch.report.graph.svg import fact_graph

    return fact_graph(view, key)


def _is_here(step: Step) -> bool:
    return step.explained in ("here", "in part")


def _explained(view: View, key: str) -> Data:
    fact, firing = view.fact(key), view.firings.get(key)
    parts = {
        name: value for name, value in (firing or fact).items() if name in (_OF_A_FIRING if firing else _OF_A_GIVEN)
    }
    said = {
        "origin": fact["origin"],
        "cite": view.citation(firing or fact),
        "working": list(map(plain, working(view, key))),
    }
    return fact_data(view, key) | said | parts


def _derivation(subject: Subject, view: View, found: Derivation) -> Iterator[Block]:
    yield from heading(subject)
    yield Paragraph(_stated(view, found.fact))
    yield from bullets(phrase("answers.why.decided"), _deciders(view, found))
    yield Paragraph(phrase("answers.why.steps"))
    yield Outline([_step(view, step) for step in found.steps])
    if cut := sum(step.explained == "in part" for step in found.steps):
        yield Paragraph(phrase("answers.why.more", count=cut))
    tested = (" ".join([f"{_titled(view, key)}.", *working(view, key)]) for key in found.tested_inputs)
    yield from bullets(phrase("answers.why.tested"), tested)


def _shown(view: View, key: str) -> str:
    return phrase("answers.why.not-meaningful", value=view.show(key)) if no_meaning(view, key) else view.show(key)


def _stated(view: View, key: str) -> str:
    return phrase("answers.why.is", label=view.label(key), value=_shown(view, key))


def _titled(view: View, key: str) -> str:
    return phrase("answers.why.titled", label=view.label(key), value=_shown(view, key), name=code(key))


def _step(view: View, step: Step) -> blocks.Step:
    title = _titled(view, step.fact)
    if step.explained != "here":
        title = phrase(f"answers.why.explained.{step.explained.replace(' ', '-')}", step=title)
    return blocks.Step(step.depth, title, working(view, step.fact) if _is_here(step) else ())


def _deciders(view: View, found: Derivation) -> list[str]:
    return list(dict.fromkeys(_decider(view, each).strip() for each in found.deciders))


def _decider(view: View, decider: Decider) -> str:
    kind, key, others = decider
    if kind == "walk":
        return " ".join(phrase("answers.outcome", label=view.label(each), outcome=view.show(each)) for each in others)
    if kind == "stated":
        fact = view.fact(key)
        said = phrase(f"answers.why.stated.{fact['origin']}", label=view.label(key), value=view.show(key))
        return f"{said} {fact.get('reason', '')}"
    if kind == "largest":
        terms = "; ".join(f"{view.label(each, key)}, {view.show(each)}" for each in others)
        name = "answers.why.largest-helping" if _is_rising_score(view, key) else "answers.why.largest"
        return f"{_stated(view, key)} {phrase(name, terms=terms)}"
    said = f"{view.say(view.firings[key])} ({view.citation(view.firings[key])})"
    return said if kind == "note" else f"{_stated(view, key)} {said}"


def _is_rising_score(view: View, key: str) -> bool:
    return any(
        card["fact"] == key and card["higher_is_better"] for part in view.parts.values() for card in part["scorecards"]
    )


def effects_answer(subject: Subject, found: Effects) -> Answer:
    view = legible(subject.view)
    affects = [
        fact_data(view, each.fact)
        | {"through": each.through, "through_label": view.label(each.through, each.fact), "depth": each.depth}
        | {"by_a_test": each.by_a_test, "kind": "value" if _is_value(view, each) else "check"}
        for each in found.effects
    ]
    data = {"affects": affects, "reaches_outcome": found.reaches_outcome}
    return Answer(about(subject) | fact_data(view, found.fact) | data, partial(_effects, subject, view, found))


def _is_value(view: View, effect: Effect) -> bool:
    return view.fact(effect.fact)["kind"] == "value"


def _effects(subject: Subject, view: View, found: Effects) -> Iterator[Block]:
    yield from heading(subject)
    values = [each for each in found.effects if _is_value(view, each)]
    said = [
        phrase("answers.affects.opening", label=view.label(found.fact), value=view.show(found.fact), count=len(values))
    ]
    if found.reaches_outcome is not None:
        name = "answers.affects.reaches" if found.reaches_outcome else "answers.affects.falls-short"
        said.append(phrase(name, outcome=view.record["outcome"]))
    yield Paragraph(" ".join(said))
    for depth, group in groupby(values, key=lambda each: each.depth):
        yield from bullets(phrase("answers.affects.steps", count=depth), (_effect(view, each) for each in group))
    checks = (_effect(view, each) for each in found.effects if not _is_value(view, each))
    yield from bullets(phrase("answers.affects.checks"), checks)


def _effect(view: View, effect: Effect) -> str:
    if effect.depth == 1 and not effect.by_a_test:
        return _titled(view, effect.fact)
    name = "answers.affects.by-a-test" if effect.by_a_test else "answers.affects.through"
    return phrase(name, step=_titled(view, effect.fact), label=view.label(effect.through, effect.fact))
