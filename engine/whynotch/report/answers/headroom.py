"""`headroom` as an answer."""

from collections.abc import Iterator
from functools import partial

from whynotch.audit.headroom.assumptions import Assumption
from whynotch.audit.headroom.explorer import DIRECTIONS, Trigger
from whynotch.audit.headroom.sustained import Sustained, Unmoved
from whynotch.audit.headroom.triggers import Gap, Headroom
from whynotch.audit.subject import Subject
from whynotch.exact import Value, is_number, json_value
from whynotch.language.display import show
from whynotch.record.view import View
from whynotch.report.answers.answer import Answer, Data, exactly
from whynotch.report.answers.heading import about, heading
from whynotch.report.blocks import Block, Items, Paragraph
from whynotch.report.markup import legible, plain
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import upper
from whynotch.report.triggers import sentences as triggers
from whynotch.report.triggers.tables import MOST_ASSUMPTIONS, all_triggers, assumed_text
from whynotch.report.triggers.unmoved import unmoved_in_words


def headroom_answer(subject: Subject, headroom: Headroom) -> Answer:
    view = legible(subject.view)
    levers = [*headroom.levers.ratios, *headroom.levers.judgements, *headroom.levers.inputs]
    alone = headroom.alone(levers)
    moved = {(trigger.fact, trigger.direction) for trigger in alone}
    ways = dict.fromkeys((lever.fact, lever.kind, way) for lever in levers for way in DIRECTIONS)
    single = [each for each in headroom.assumptions if _is_one_value(view, each)][:MOST_ASSUMPTIONS]
    scaled = [each for each in headroom.assumptions[:MOST_ASSUMPTIONS] if not _is_one_value(view, each)]
    data = sustained_data(view, headroom.sustained, headroom.unmoved) | {
        "triggers": [trigger_data(view, trigger) for trigger in alone],
        "unmoved": [
            {"fact": key, "label": view.label(key), "kind": kind, "direction": way, "now": view.show(key)}
            for key, kind, way in ways
            if (key, way) not in moved and key not in headroom.bound
        ],
        "assumptions": [_assumption(view, headroom, each) for each in single],
        "sustained_assumptions": [_assumption(view, headroom, each) for each in scaled],
        "points": [gap_data(view, gap) for way in DIRECTIONS if (gap := headroom.gap(way))],
        "set_aside": [{"fact": key, "label": view.label(key)} for key in headroom.levers.set_aside],
        "bound": [{"fact": key, "label": view.label(key)} for key in headroom.bound],
    }
    return Answer(about(subject) | data, partial(_blocks, subject, view, headroom))


def _blocks(subject: Subject, view: View, headroom: Headroom) -> Iterator[Block]:
    yield from heading(subject)
    if view.record["outcome"] is None:
        yield Paragraph(phrase("answers.headroom.no-outcome"))
        return
    outcome = phrase("answers.outcome", label=view.top["rulebook"]["outcome_label"], outcome=view.record["outcome"])
    gaps = (triggers.points_needed_in_words(view, gap) for way in DIRECTIONS if (gap := headroom.gap(way)))
    yield from (Paragraph(outcome), Items(list(gaps)))
    nearest = filter(None, map(headroom.foremost, reversed(DIRECTIONS)))
    yield from (Paragraph(each) for each in triggers.triggers_in_words(view, nearest))
    yield from all_triggers(view, headroom)


def sustained_data(view: View, found: list[Sustained], unmoved: list[Unmoved]) -> Data:
    return {
        "sustained": [_sustained(view, each) for each in found if each.yearly],
        "sustained_series": [_sustained(view, each) for each in found if not each.yearly],
        "sustained_unmoved": [
            {"fact": each.fact, "direction": each.direction, "reason": each.reason}
            | {"say": plain(" ".join(unmoved_in_words(view, [each])))}
            for each in unmoved
        ],
    }


def _sustained(view: View, trigger: Sustained) -> Data:
    return {
        "fact": trigger.fact,
        "direction": trigger.direction,
        **_threshold(trigger.factor, trigger.exact, "factor"),
        "outcome": trigger.outcome,
        "measures": {key: json_value(value) for key, value in trigger.measures.items()},
        "side": trigger.side or None,
        "inclusive": trigger.inclusive,
        "rounded": json_value(trigger.rounded),
        "held": list(trigger.held),
        "label": view.label(trigger.key, dated=False),
        "say": plain(triggers.trigger_in_words(view, trigger)),
    }


def trigger_data(view: View, trigger: Trigger) -> Data:
    return {
        "fact": trigger.fact,
        "direction": trigger.direction,
        **_threshold(trigger.threshold, trigger.exact, "threshold"),
        "outcome": trigger.outcome,
        "side": trigger.side or None,
        "inclusive": trigger.inclusive,
        "position": trigger.position or None,
        "kind": trigger.kind,
        "label": triggers.subject_of(view, trigger),
        "now": triggers.current_text(view, trigger.fact, trigger.threshold, trigger.position),
        "shown": triggers.threshold_text(view, trigger),
        "say": plain(triggers.trigger_in_words(view, trigger)),
    }


def _threshold(value: Value, is_exact: bool, key: str) -> Data:
    return exactly(value, key) if is_exact else {key: json_value(value)}


def gap_data(view: View, gap: Gap) -> Data:
    said = plain(triggers.points_needed_in_words(view, gap))
    return {"outcome": gap.outcome, **exactly(gap.points, "points"), "inclusive": gap.inclusive, "say": said}


def _is_one_value(view: View, assumption: Assumption) -> bool:
    """So that setting `fact` to `example` is the whole of it."""
    scaled = assumption.lever.scaled
    return not scaled or (len(scaled) == 1 and is_number(view.value(scaled[0])))


def _assumption(view: View, headroom: Headroom, each: Assumption) -> Data:
    lever, change = each.lever, upper(assumed_text(view, headroom, each))
    said = phrase(
        "answers.headroom.gives" if each.notches else "answers.headroom.leaves", change=change, outcome=each.outcome
    )
    if each.points:
        way = "stronger" if headroom.explorer.scale.gain(each.points, 0) > 0 else "weaker"
        said += " " + phrase(
            f"answers.headroom.score-{way}", points=show(abs(each.points), view.unit(view.top["score"] or ""))
        )
    moved = {"fact": view.fact(lever.fact)["name"], **exactly(each.example, "factor")}
    if _is_one_value(view, each):
        example = each.example * view.value(lever.fact) if lever.scaled else each.example
        moved = {"fact": lever.fact, **exactly(example, "example")}
    return {
        **moved,
        "position": None,
        "outcome": each.outcome,
        "notches": each.notches,
        "points": json_value(each.points),
        "say": plain(said),
    }
