"""`why-not` for an outcome, as an answer."""

from collections.abc import Iterator
from functools import partial

from whynotch.audit.headroom.triggers import Headroom
from whynotch.audit.subject import Subject
from whynotch.audit.why_not import obstacles
from whynotch.audit.why_not.moves import Move
from whynotch.audit.why_not.other_outcome import Reach, Together
from whynotch.chaining.sentences import unit_of
from whynotch.exact import json_value
from whynotch.language.display import show
from whynotch.record.view import View
from whynotch.report.answers.answer import Answer, Data, bullets, exactly
from whynotch.report.answers.heading import about, heading
from whynotch.report.answers.headroom import gap_data, sustained_data, trigger_data
from whynotch.report.blocks import Block, Paragraph
from whynotch.report.markup import legible, plain, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import points
from whynotch.report.triggers import sentences as triggers
from whynotch.report.triggers.unmoved import not_offered_in_words, unmoved_in_words


def reach_answer(subject: Subject, headroom: Headroom, found: Reach) -> Answer:
    view, furthest = legible(subject.view), found.furthest
    data = {
        "target": found.target,
        "notches": found.notches,
        "points": found.gap and gap_data(view, found.gap),
        **sustained_data(view, found.sustained, found.unmoved),
        "single_changes": [trigger_data(view, each) for each in found.singles],
        "moves": found.together and _together_data(view, found.together),
        "possible": found.possible,
        "furthest": furthest and {"outcome": furthest.outcome, "score": json_value(furthest.score)},
        "obstacles": [plain(_obstacle(view, found, each)) for each in found.obstacles],
    }
    return Answer(about(subject) | data, partial(_blocks, subject, view, headroom, found))


def _together_data(view: View, together: Together) -> Data:
    changes = [
        {"fact": each.mover.slot.id, **exactly(each.option.value), **_move(view, each)} for each in together.moves
    ]
    outcome, score = together.verdict
    return {"changes": changes, "outcome": outcome, "score": json_value(score), "smallest": together.smallest}


def _blocks(subject: Subject, view: View, headroom: Headroom, found: Reach) -> Iterator[Block]:
    yield from heading(subject)
    target, outcome = found.target, view.record["outcome"]
    if not found.notches:
        yield Paragraph(phrase("answers.reach.already", target=target))
        return
    way = "lower" if found.notches > 0 else "higher"
    said = [phrase(f"answers.reach.{way}", count=abs(found.notches), target=target, outcome=outcome)]
    said += [triggers.points_needed_in_words(view, found.gap)] if found.gap else []
    knock_outs = [each for each in found.obstacles if isinstance(each, obstacles.KnockOut)]
    yield Paragraph(" ".join([*said, *(_obstacle(view, found, each) for each in knock_outs)]))
    words = partial(triggers.trigger_in_words, view)
    yield from bullets(phrase("answers.reach.sustained"), triggers.triggers_in_words(view, found.sustained))
    yield from bullets(phrase("answers.reach.singles"), (words(each) for each in found.singles if each.kind != "ratio"))
    yield from bullets(phrase("answers.reach.ratios"), (words(each) for each in found.singles if each.kind == "ratio"))
    if found.together:
        yield from _together(view, found.together, bool(found.singles or found.sustained))
    elif not found.possible:
        yield Paragraph(_out_of_reach(found))
    others = (_obstacle(view, found, each) for each in found.obstacles if each not in knock_outs)
    yield from bullets(phrase("answers.reach.obstacles"), others)
    unmoved = [each for each in found.unmoved if headroom.is_holder or each.reason == "held"]
    yield from bullets(phrase("answers.reach.unmoved"), unmoved_in_words(view, unmoved, target))
    if checking := triggers.checking_text([*found.sustained, *unmoved]):
        yield Paragraph(checking, "note")
    if companies := not_offered_in_words(view, headroom):
        yield Paragraph(companies, "note")


def _together(view: View, together: Together, also: bool) -> list[Block]:
    kind = f"{'also' if also else 'only'}-{'fewest' if together.smallest else 'none-spare'}"
    lead = phrase(f"answers.reach.moves.{kind}", count=len(together.moves), outcome=together.verdict.outcome)
    return bullets(lead, (phrase("answers.reach.move", **_move(view, each)) for each in together.moves))


def _move(view: View, move: Move) -> dict[str, str]:
    (slot, _, _, line), (value, band, at) = move
    measure = (line and line["measure"]) or slot.id
    now, shown = view.show(slot.id), show(value, view.unit(slot.id))
    if line and at is not None:
        now = phrase("answers.reach.scoring", category=view.show(line["category"] or slot.id), score=now)
        shown = phrase("answers.reach.at", category=band, value=show(at, view.unit(measure)))
    elif band:
        shown = phrase("answers.reach.band", category=shown, band=spelt_out(band))
    return {"label": view.label(measure), "now": now, "shown": shown}


def _out_of_reach(found: Reach) -> str:
    said = phrase(
        "answers.reach.impossible" if found.possible is False else "answers.reach.unfound", target=found.target
    )
    if found.furthest is None:
        return said
    outcome, score = found.furthest
    end = f"{'worst' if found.notches > 0 else 'best'}{'' if score is None else '-scored'}"
    return (
        f"{said} {phrase(f'answers.reach.furthest.{end}', outcome=outcome, score=score is not None and points(score))}"
    )


def _obstacle(view: View, found: Reach, obstacle: obstacles.Obstacle) -> str:
    match obstacle:
        case obstacles.NoBand(table):
            cite = view.citation(view.firings[view.top["outcome"] or ""])
            return phrase("answers.obstacle.no-band", table=table, target=found.target, cite=cite)
        case obstacles.KnockOut(key):
            firing, fixed = view.firings[key], {"label": view.label(key), "value": view.show(key)}
            said = phrase(
                "answers.obstacle.knock-out", **fixed, name=view.step_name(_test(view, key)), cite=view.citation(firing)
            )
            return f"{said} {view.say(firing)}".strip()
        case obstacles.Cap(slot, limit, by, basis):
            label = view.label(slot.id) if slot.id in view.facts else spelt_out(slot.rule.label)
            kind = f"{'cap-by' if by else 'cap'}{'-typical' if basis.basis == 'typical' else ''}"
            cite = spelt_out(f"{basis.document}, {basis.cite}")
            return phrase(
                f"answers.obstacle.{kind}", label=label, limit=show(limit, unit_of(slot)), by=spelt_out(by), cite=cite
            )
        case obstacles.End(keys, last, basis):
            name = "answers.obstacle.floor" if found.notches > 0 else "answers.obstacle.ceiling"
            cite = spelt_out(f"{basis.document}, {basis.cite}")
            return phrase(name, labels="; ".join(map(view.label, keys)), last=last, cite=cite)
        case obstacles.Stated(key):
            return phrase("answers.obstacle.stated", label=view.label(key), value=view.show(key))
        case obstacles.Notches(key, left):
            cite = view.citation(view.firings[key])
            return phrase("answers.obstacle.notches", label=view.label(key), left=show(left, view.unit(key)), cite=cite)


def _test(view: View, key: str) -> str:
    """The innermost condition that led to the fact's exception."""
    return [test for test, held in view.firings[key]["conditions"].items() if held and not view.is_layout(test)][-1]
