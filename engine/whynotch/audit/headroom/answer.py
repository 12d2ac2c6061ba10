"""`headroom` as an answer."""

from whynotch.audit.answer import Answer, Data, Lines, bullets, figure, paragraph, table
from whynotch.audit.headroom.explorer import Trigger
from whynotch.audit.headroom.triggers import (
    SHOCK,
    Assumption,
    Gap,
    assumption_in_words,
    current_text,
    find_headroom,
    outcome_grid,
    subject_of,
    threshold_text,
    trigger_in_words,
)
from whynotch.audit.subject import Subject, heading
from whynotch.exact import json_value
from whynotch.language.display import show
from whynotch.record.view import View

_TITLES = {"ratio": "Scored ratios", "judgement": "Judgements", "input": "Financial and other inputs"}


def headroom_of(subject: Subject) -> Answer:
    assert subject.run is not None
    view, found = subject.view, find_headroom(subject.run, subject.view)
    unmoved = [
        {"fact": key, "label": view.label(key), "kind": kind, "direction": direction, "now": view.show(key)}
        for key, kind, direction in found.unmoved
    ]
    data = {
        "triggers": [trigger_data(view, trigger) for trigger in found.triggers],
        "unmoved": unmoved,
        "assumptions": [_assumption(view, each) for each in found.assumptions],
        "points": [gap_data(view, gap) for gap in (found.up, found.down) if gap],
        "set_aside": [{"fact": key, "label": view.label(key)} for key in found.set_aside],
        "bound": [{"fact": key, "label": view.label(key)} for key in found.bound],
    }
    return Answer(subject.about() | data, _text)


def trigger_data(view: View, trigger: Trigger) -> Data:
    threshold = (
        figure(trigger.threshold, "threshold") if trigger.exact else {"threshold": json_value(trigger.threshold)}
    )
    return {
        "fact": trigger.fact,
        "direction": trigger.direction,
        **threshold,
        "outcome": trigger.outcome,
        "side": trigger.side or None,
        "inclusive": trigger.inclusive,
        "position": trigger.position or None,
        "kind": trigger.kind,
        "label": subject_of(view, trigger),
        "now": current_text(view, trigger),
        "shown": threshold_text(view, trigger),
        "say": trigger_in_words(view, trigger),
    }


def gap_data(view: View, gap: Gap) -> Data:
    grid, key = outcome_grid(view), view.top["score"] or ""
    assert grid is not None
    score, unit, at = view.value(key), view.unit(key), grid.names.index(gap.outcome)
    band, falls = grid.bands[at], at < grid.position(score)
    edge, inclusive = (band.high, band.has_high) if falls else (band.low, band.has_low)
    if inclusive:
        needs = f"{show(edge, unit)} or {'less' if falls else 'more'}: {show(gap.points, unit)}"
    else:
        size = f"more than {show(gap.points, unit)}" if gap.points else "any amount"
        needs = f"{'below' if falls else 'above'} {show(edge, unit)}: {size}"
    way = "lower" if falls else "higher"
    say = f"{gap.outcome} needs a score {'of ' * inclusive}{needs} {way} than the present {view.show(key)}."
    return {"outcome": gap.outcome, **figure(gap.points, "points"), "inclusive": inclusive, "say": say}


def _assumption(view: View, each: Assumption) -> Data:
    return {
        "fact": each.fact,
        "position": each.position or None,
        **figure(each.example, "example"),
        "outcome": each.outcome,
        "notches": each.notches,
        "points": json_value(each.points),
        "say": assumption_in_words(view, each),
    }


def _text(data: Data) -> Lines:
    yield from (*heading(data), "")
    if data["outcome"] is None:
        advice = "To see what a figure does to the results, use diff with --set, or why with --affects."
        yield from paragraph(f"This methodology gives no outcome, so there is no notch to be near. {advice}")
        return
    yield from paragraph(f"{data['outcome_label']}: {data['outcome']}.")
    yield from (line for gap in data["points"] for line in paragraph(gap["say"]))
    yield from ("", "Each line moves one fact, all else equal. “none” means that no value of it is enough.")
    for kind, title in _TITLES.items():
        rows: dict[str, Data] = {}
        for each in (each for each in (*data["triggers"], *data["unmoved"]) if each["kind"] == kind):
            # A series has a row for each of its values that moves the outcome, or else one for all.
            if "outcome" in each or all(row["fact"] != each["fact"] for row in rows.values()):
                row = rows.setdefault(each["label"], each | {"upgrade": "none", "downgrade": "none"})
                row[each["direction"]] = f"{each['shown']}: {each['outcome']}" if "outcome" in each else "none"
        cells = ([row[column] for column in ("label", "now", "upgrade", "downgrade")] for row in rows.values())
        yield from table(title, ("", "Now", "Moves up at", "Moves down at"), cells)
    title = "Not scored on their own value in this case, so see their inputs"
    yield from bullets(title, (each["label"] for each in data["set_aside"]))
    title = "Tied to other facts, so that some changes to one alone are refused and are not counted above"
    yield from bullets(title, (each["label"] for each in data["bound"]))
    title = f"The assumptions that matter most, ranked by a move of one category or {json_value(SHOCK * 100)}%"
    yield from bullets(title, (each["say"] for each in data["assumptions"]))
