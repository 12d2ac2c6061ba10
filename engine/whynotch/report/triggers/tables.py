"""The tables of triggers, which `headroom` and the rationale's annex share."""

from collections.abc import Iterator

from whynotch.audit.headroom.assumptions import Assumption
from whynotch.audit.headroom.explorer import DIRECTIONS, Trigger
from whynotch.audit.headroom.levers import Lever
from whynotch.audit.headroom.sustained import Sustained
from whynotch.audit.headroom.triggers import Headroom
from whynotch.language.display import show
from whynotch.record.view import View
from whynotch.report.blocks import Block, Items, Paragraph, Row, Table
from whynotch.report.markup import tagged
from whynotch.report.phrases import phrase
from whynotch.report.prose.scoring import is_knocked_out
from whynotch.report.prose.words import listed, lower, points, upper
from whynotch.report.triggers.sentences import (
    change_text,
    checking_text,
    current_text,
    effects_text,
    freed_text,
    overrides_in_words,
    scaled_text,
    threshold_text,
)
from whynotch.report.triggers.unmoved import not_offered_in_words, unmoved_in_words

MOST_ASSUMPTIONS = 5


def all_triggers(view: View, headroom: Headroom) -> Iterator[Block]:
    """The sustained triggers lead."""
    if headroom.sustained:
        yield _sustained(view, headroom.sustained)
    if reasons := list(unmoved_in_words(view, headroom.unmoved)):
        yield from (Paragraph(phrase("triggers.table.unmoved")), Items(reasons))
    if checking := checking_text([*headroom.sustained, *headroom.unmoved]):
        yield Paragraph(checking, "note")
    if companies := not_offered_in_words(view, headroom):
        yield Paragraph(companies)
    ratios = [lever for lever in headroom.levers.ratios if headroom.explorer.dial(lever).reaches]
    yield from _alone(view, headroom, "judgements", [*headroom.levers.judgements, *headroom.levers.lasting_inputs])
    yield from _alone(view, headroom, "ratios", ratios)
    if aside := listed((lower(view.label(key)) for key in headroom.levers.set_aside), word="or"):
        yield Paragraph(phrase("triggers.set-aside", ratios=aside), "note")
    counting = [each for each in headroom.assumptions if each.notches or not is_knocked_out(view)]
    if assumptions := counting[:MOST_ASSUMPTIONS]:
        yield _assumptions(view, headroom, assumptions)


def _sustained(view: View, triggers: list[Sustained]) -> Table:
    """Downgrades first."""
    rows = []
    for each in sorted(triggers, key=lambda each: each.direction == "upgrade"):
        takes = ". ".join(filter(None, (upper(effects_text(view, each.shifts)), freed_text(each))))
        rows.append(Row([upper(change_text(view, each)), takes or "–", each.outcome]))
    held = [key for each in triggers for key in each.held]
    notes = [phrase("triggers.table.sustained-note"), *([overrides_in_words(view, held)] if held else [])]
    heads = [phrase(f"triggers.head.{name}") for name in ("change", "takes", "outcome")]
    return Table(phrase("triggers.table.sustained"), heads, "llr", rows, " ".join(notes))


def _alone(view: View, headroom: Headroom, kind: str, levers: list[Lever]) -> Iterator[Block]:
    rows, still = [], []
    for lever in levers:
        ways = {trigger.direction: trigger for trigger in headroom.offered([lever])}
        if ways:
            none = phrase("triggers.untested") if lever.fact in headroom.bound else "–"
            cells = [_cell(view, ways[way]) if way in ways else none for way in DIRECTIONS]
            now = max((current_text(view, lever.fact, each.threshold) for each in ways.values()), key=len)
            rows.append(Row([view.label(lever.fact), tagged(view, lever.fact, now), *cells]))
        elif lever.fact not in headroom.bound and not headroom.alone([lever]) and headroom.explorer.dial(lever).reaches:
            still.append(lower(view.label(lever.fact)))
    notes = [phrase(f"triggers.table.{kind}-note")] if rows else []
    notes += [phrase("triggers.still", facts=listed(still, 8, "or"))] if still else []
    if tied := listed((lower(view.label(lever.fact)) for lever in levers if lever.fact in headroom.bound), 8):
        notes.append(phrase("triggers.tied", facts=tied))
    if rows:
        heads = [phrase(f"triggers.head.{name}") for name in ("alone", "now", *DIRECTIONS)]
        yield Table(phrase(f"triggers.table.{kind}"), heads, "lrrr", rows, " ".join(notes))
    elif notes:
        yield Paragraph(" ".join(notes), "note")


def _cell(view: View, trigger: Trigger) -> str:
    return phrase("triggers.cell", threshold=threshold_text(view, trigger), outcome=trigger.outcome)


def _assumptions(view: View, headroom: Headroom, assumptions: list[Assumption]) -> Table:
    scored = assumptions[0].points is not None
    rows = [
        Row([upper(assumed_text(view, headroom, each)), *([_shift(headroom, each)] if scored else []), each.outcome])
        for each in assumptions
    ]
    names = ("assumed", "score", "outcome") if scored else ("assumed", "outcome")
    heads = [phrase(f"triggers.head.{name}") for name in names]
    title = phrase("triggers.table.assumptions", count=len(rows))
    return Table(title, heads, "lrr"[: len(heads)], rows, phrase("triggers.table.assumptions-note"))


def assumed_text(view: View, headroom: Headroom, assumption: Assumption) -> str:
    lever, example = assumption.lever, assumption.example
    if lever.scaled:
        return scaled_text(view, lever.fact, headroom.explorer.dial(lever).amounts, example)
    now, value = current_text(view, lever.fact, example), show(example, view.unit(lever.fact))
    return phrase("triggers.instead", subject=view.label(lever.fact), value=value, now=now)


def _shift(headroom: Headroom, assumption: Assumption) -> str:
    if not assumption.points:
        return phrase("triggers.score.same")
    way = "stronger" if headroom.explorer.scale.gain(assumption.points, 0) > 0 else "weaker"
    return phrase(f"triggers.score.{way}", points=points(abs(assumption.points)))
