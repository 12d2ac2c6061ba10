"""What could change the outcome: in short for the paper, and in full for the annex."""

from collections.abc import Iterator

from whynotch.audit.headroom.explorer import Direction, Trigger
from whynotch.audit.headroom.sustained import Unmoved
from whynotch.audit.headroom.triggers import Headroom
from whynotch.record.view import View
from whynotch.report.blocks import Block, Items, Paragraph, Section
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import joined, listed, lower, points
from whynotch.report.triggers.sentences import (
    checking_text,
    outcome_text,
    threshold_text,
    trigger_in_words,
    triggers_in_words,
)
from whynotch.report.triggers.tables import all_triggers
from whynotch.report.triggers.unmoved import not_offered_in_words, unmoved_in_words

_WAYS: tuple[Direction, Direction] = ("downgrade", "upgrade")
_MOST_SUSTAINED = 2  # each way
_MOST_JUDGEMENTS = 3


def nearness(view: View, headroom: Headroom) -> str:
    """For page one: the nearest trigger downward and the first knock-out, then the nearest upward."""
    down, up = map(headroom.foremost, _WAYS)
    knock_outs = [each for each in headroom.knocking_out("downgrade") if each != down]
    return joined(triggers_in_words(view, filter(None, [down, *knock_outs[:1], up])))


def sensitivity(view: View, headroom: Headroom) -> Section:
    if not view.top["outcome"]:
        return Section("sensitivity", phrase("triggers.title-unscored"), [])
    return Section("sensitivity", phrase("triggers.title"), list(_blocks(view, headroom)))


def triggers(view: View, headroom: Headroom) -> Section:
    blocks = list(all_triggers(view, headroom)) if view.top["outcome"] else []
    return Section("triggers", phrase("triggers.annex-title"), blocks, annex=True)


def _blocks(view: View, headroom: Headroom) -> Iterator[Block]:
    for way in (way for way in _WAYS if way in headroom.beside):
        said = list(_ways(view, headroom, way)) or [phrase(f"triggers.nothing.{way}")]
        yield from (Paragraph(_lead(headroom, way)), Items(said))
    unread = [each for each in headroom.unmoved if each.either_way]
    notes = [*unmoved_in_words(view, [] if headroom.sustained else unread), not_offered_in_words(view, headroom)]
    notes += [phrase("triggers.each-alone"), checking_text([*headroom.sustained, *headroom.unmoved])]
    yield Paragraph(" ".join(filter(None, notes)), "note")


def _lead(headroom: Headroom, way: Direction) -> str:
    if (gap := headroom.gap(way)) is None:
        return phrase(f"triggers.lead.{way}")
    if not gap.points:
        return phrase(f"triggers.lead.{way}-on-edge", outcome=outcome_text(gap.outcome))
    return phrase(
        f"triggers.lead.{way}-by", count=gap.points, points=points(gap.points), outcome=outcome_text(gap.outcome)
    )


def _ways(view: View, headroom: Headroom, way: Direction) -> Iterator[str]:
    sustained = [trigger for trigger in headroom.sustained if trigger.direction == way]
    yield from triggers_in_words(view, sustained[:_MOST_SUSTAINED])
    singles = headroom.knocking_out(way)
    if isinstance(first := headroom.foremost(way), Trigger) and first.kind != "judgement" and first not in singles:
        yield trigger_in_words(view, first)
    yield from triggers_in_words(view, singles)
    judged = [each for each in headroom.judged(way) if each not in singles]
    views = [
        phrase("triggers.view", subject=lower(view.label(t.fact)), value=threshold_text(view, t), now=view.show(t.fact))
        for t in judged
        if t.outcome == judged[0].outcome
    ]
    if judged:
        told, outcome = listed(views, _MOST_JUDGEMENTS, "or"), outcome_text(judged[0].outcome)
        yield phrase("triggers.views", count=len(views), views=told, outcome=outcome)
    yield from unmoved_in_words(view, _worth_explaining(headroom, way, bool(sustained)))


def _worth_explaining(headroom: Headroom, way: Direction, others_move_it: bool) -> list[Unmoved]:
    """Where other figures move it: one that an override holds back, and the first that a holder's rulebook asks for."""
    found = [each for each in headroom.unmoved if each.direction == way and not each.either_way]
    if others_move_it:
        missed = headroom.scalings[0].lever.fact if headroom.is_holder else None
        return [each for each in found if each.reason == "held" or each.key == missed]
    return found[:_MOST_SUSTAINED]
