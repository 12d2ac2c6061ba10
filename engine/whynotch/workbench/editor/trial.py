"""A what-if is a scenario that is not in the case. Keeping it only gives it a name and a reason."""

from collections.abc import Iterator
from pathlib import Path

from whynotch.cases.model import Case
from whynotch.problems import Problem
from whynotch.record.view import View
from whynotch.report.blocks import Block, Headline, Headlines, Paragraph
from whynotch.report.markup import legible
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import compared, dropped_in_words, forward_of
from whynotch.report.prose.scoring import cards_of
from whynotch.report.prose.words import upper
from whynotch.report.sections.cards import Side, card_table
from whynotch.report.sections.scorecard import scorecard
from whynotch.report.sections.summary.headlines import headlines
from whynotch.rulebook.library import Library
from whynotch.workbench.editor.draft import Typed, path_at, without_trial
from whynotch.workbench.editor.edits import TRIAL, Data
from whynotch.workbench.editor.form import Choice
from whynotch.workbench.editor.layout import layout_of
from whynotch.workbench.editor.live import Attempt, attempt
from whynotch.workbench.editor.spots import Spot

HOWS = ("scale", "add", "set")


def tried(data: Data, file: Path, library: Library) -> Attempt | None:
    """The case with the what-if as its only scenario; None until that changes something."""
    trial, case = Spot((), data).at(TRIAL), without_trial(data)
    stated = {how: {each.key: each.raw for each in trial.at(how).entries if each.is_given} for how in HOWS}
    if not any(stated.values()):
        return None
    scenario: Data = {"reason": phrase("workbench.what-if.name"), "base": trial.at("base").raw, **stated}
    key = Spot((), case).at("scenarios").key
    result = attempt(case | {key: {phrase("workbench.what-if.name"): scenario}}, file, library)

    def at_its_field(problem: Problem) -> Problem:
        path = path_at(problem.place, file) or ()
        return problem._replace(place=Typed(data, str(file)).place((TRIAL, *path[2:]))) if key in path[:1] else problem

    return result._replace(problems=tuple(map(at_its_field, result.problems)))


def trial_headlines(whole: View) -> Iterator[Block]:
    start, trial = _sides(whole)
    if trial.top["outcome"]:
        first = headlines(trial)[0]
        note = phrase("workbench.what-if.beside", gap=compared(start, trial), start=_start_name(whole, start))
        yield Headlines([Headline(phrase("workbench.what-if.outcome"), first.value, note)])
    else:
        yield Headlines(headlines(trial))
    if dropped := dropped_in_words(trial):
        yield Paragraph(dropped, "notice")


def trial_scorecard(whole: View) -> Iterator[Block]:
    start, trial = _sides(whole)
    if not trial.top["score"]:
        yield from scorecard(trial).blocks
    for was, now in (
        zip(cards_of(start, start.top), cards_of(trial, trial.top), strict=False) if trial.top["score"] else ()
    ):
        sides = [Side(upper(_start_name(whole, start)), start, was), Side(trial.name, trial, now)]
        yield card_table(sides)


def _sides(whole: View) -> tuple[View, View]:
    view = legible(whole)
    trial = view.alternatives[phrase("workbench.what-if.name")]
    return (trial.on_forecasts and forward_of(view)) or view, trial


def _start_name(whole: View, start: View) -> str:
    return phrase(
        "workbench.what-if.forward" if start.on_forecasts > whole.on_forecasts else "workbench.what-if.scored"
    )


def levers(case: Case | None, library: Library) -> list[Choice]:
    """What a case gives, and so what a scenario can change."""
    found: dict[str, Choice] = {}
    for prefix, part in case.parts() if case else ():
        blank = layout_of(library, part.book.name).blank
        for rule, item in dict.fromkeys((entry.rule, entry.item) for entry in part.entries.values()):
            if rule.kind == "value" and rule.unit.kind != "text" and (field := blank.field(rule)).takes_notes:
                owner = part.book.rules.get(rule.of_list)
                whose = [part.issuer] if prefix else []
                whose += (
                    [phrase("workbench.list.item", name=owner.item_label or owner.label, number=item)] if owner else []
                )
                key = prefix + str(rule.id(None, item))
                found[key] = Choice(
                    key, ": ".join([*whose, rule.label]), part.issuer if prefix else rule.section, field
                )
    return list(found.values())
