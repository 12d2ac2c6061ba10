"""Triggers in words. The rationale, the audit answers and the portfolio all say them this way."""

from collections.abc import Iterable, Iterator

from whynotch.audit.headroom.explorer import Trigger
from whynotch.audit.headroom.sustained import Shift, Sustained, Unmoved
from whynotch.audit.headroom.triggers import Gap
from whynotch.exact import ONE, Number, Value, is_number, round_half_up
from whynotch.language.display import Unit, decimals_for, in_full, show
from whynotch.record.view import View
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import joined, listed, lower, upper

_PERCENT = Unit("percent")
_MOST_SHIFTS = 3


def triggers_in_words(view: View, triggers: Iterable[Trigger | Sustained]) -> Iterator[str]:
    """An override that stands in the way of several is named with the first."""
    named: set[str] = set()
    for trigger in triggers:
        if isinstance(trigger, Trigger):
            yield _single_in_words(view, trigger)
            continue
        held = overrides_in_words(view, trigger.held) if not named.issuperset(trigger.held) else ""
        named.update(trigger.held)
        yield joined((_sustained_in_words(view, trigger), held, freed_text(trigger)))


def trigger_in_words(view: View, trigger: Trigger | Sustained) -> str:
    return next(triggers_in_words(view, [trigger]))


def _sustained_in_words(view: View, trigger: Sustained) -> str:
    """Through the ratios that tip the outcome."""
    effects = effects_text(view, trigger.tipping)
    name = "triggers.sustained" if effects else "triggers.sustained-plain"
    return upper(
        phrase(name, change=change_text(view, trigger), effects=effects, outcome=outcome_text(trigger.outcome))
    )


def outcome_text(outcome: str) -> str:
    """A grade such as 6 could be taken for a score."""
    return phrase("triggers.numbered", outcome=outcome) if outcome[:1].isdigit() else outcome


def change_text(view: View, trigger: Sustained) -> str:
    """Such as `total debt higher by 17.8% in every year`."""
    strictly = trigger.rounded == trigger.factor and not trigger.inclusive
    return scaled_text(view, trigger.key, trigger.amounts, trigger.rounded, trigger.side if strictly else "")


def scaled_text(view: View, key: str, amounts: Iterable[Number], factor: Number, past: str = "") -> str:
    """With `past`, the factor itself is not enough: it takes one above or below it."""
    name, signs = lower(view.label(key, dated=False)), {amount > 0 for amount in amounts if amount}
    way = "more" if factor > 1 or (factor == 1 and past == "above") else "less"
    size = _share(abs(factor - ONE))
    if past:
        size = phrase("triggers.any-amount") if factor == 1 else phrase("triggers.more-than", size=size)
    kind = "mixed" if len(signs) > 1 else "positive" if True in signs else "negative"
    return phrase(f"triggers.scaled.{kind}-{way}", figure=name, size=size)


def effects_text(view: View, shifts: list[Shift]) -> str:
    """What follows `takes`. A holder of one company need not name it, and says once how its ratios are made."""
    parts = {view.fact(shift.measure)["part"] for shift in shifts}
    if len(parts) == 1 and (prefix := parts.pop()) and sum(each["role"] == "held" for each in view.parts.values()) == 1:
        effects = listed((_effect(view, each, view.fact(each.measure)["label"]) for each in shifts), _MOST_SHIFTS)
        return phrase("triggers.effect.of-part", effects=effects, part=lower(view.parts[prefix]["label"]))
    return listed((_effect(view, each, view.label(each.measure, dated=False)) for each in shifts), _MOST_SHIFTS)


def _effect(view: View, shift: Shift, label: str) -> str:
    name, unit = lower(label), view.unit(shift.measure)
    if shift.value is None and shift.category:
        was, becomes = view.show(shift.category), show(shift.becomes, view.unit(shift.category))
        return phrase("triggers.effect.category", measure=name, now=was, category=becomes)
    value = show(shift.value, unit, [] if shift.side else view.edges(shift.measure))
    where = f"{shift.side}-or-at" if shift.side and shift.inclusive else shift.side or "to"
    return phrase(f"triggers.effect.{where}", measure=name, value=value)


def overrides_in_words(view: View, keys: list[str]) -> str:
    overrides = (phrase("triggers.override", measure=lower(view.label(key)), value=view.show(key)) for key in keys)
    return phrase("triggers.held", count=len(set(keys)), overrides=listed(overrides))


def freed_text(found: Sustained | Unmoved) -> str:
    """Nothing, if the overrides make no difference to the trigger."""
    if found.freed is None:
        needs_them = isinstance(found, Sustained) and found.held
        return phrase("triggers.freed.never", count=len(found.held)) if needs_them else ""
    if isinstance(found, Sustained) and found.freed == found.rounded:
        return ""
    if found.freed == 1:
        return phrase("triggers.freed.already", count=len(found.held))
    way = "rise" if found.freed > 1 else "fall"
    return phrase(f"triggers.freed.{way}", count=len(found.held), size=_share(abs(found.freed - ONE)))


def checking_text(found: Iterable[Sustained | Unmoved]) -> str:
    """How to check triggers that an override stands in the way of, since scaling a figure would drop it."""
    return phrase("triggers.checking") if any(each.held for each in found) else ""


def _share(share: Number) -> str:
    return show(share, _PERCENT, decimals=in_full(share, _PERCENT))


def points_needed_in_words(view: View, gap: Gap) -> str:
    key = view.top["score"] or ""
    size = show(gap.points, view.unit(key))
    if not gap.inclusive:
        size = phrase("triggers.more-than", size=size) if gap.points else phrase("triggers.any-amount")
    kind = f"{'lower' if gap.falls else 'higher'}-{'at' if gap.inclusive else 'past'}"
    edge = show(gap.edge, view.unit(key))
    outcome = upper(outcome_text(gap.outcome)) if gap.outcome[:1].isdigit() else gap.outcome
    return phrase(f"triggers.gap.{kind}", outcome=outcome, edge=edge, size=size, score=view.show(key))


def subject_of(view: View, trigger: Trigger) -> str:
    label = view.label(trigger.fact)
    return phrase("triggers.position", label=label, position=trigger.position) if trigger.position else label


def current_text(view: View, key: str, other: Value, position: int = 0) -> str:
    """Today's value, with enough decimals to tell it from the other."""
    value = view.value(key)[position - 1] if position else view.value(key)
    apart = show(value, view.unit(key), [*view.edges(key), *filter(is_number, [other])])
    return apart if position else max(view.show(key), apart, key=len)


def threshold_text(view: View, trigger: Trigger) -> str:
    """Such as `below 13%` or `2,784.1 or more`. A rounded threshold is marked as one."""
    unit, now = view.unit(trigger.fact), view.value(trigger.fact)
    now = now[trigger.position - 1] if trigger.position else now
    apart = [now] if is_number(now) else []
    value = show(trigger.threshold, unit, apart)
    if is_number(trigger.threshold) and _is_rounded(trigger.threshold, unit, apart):
        value = phrase("triggers.about", value=value)
    if not trigger.side:
        return value
    return phrase(f"triggers.threshold.{trigger.side}{'-or-at' if trigger.inclusive else ''}", value=value)


def _is_rounded(value: Number, unit: Unit, edges: list[Number]) -> bool:
    written = value * 100 if unit.kind == "percent" else value
    return bool(round_half_up(written, decimals_for(value, unit, edges)) != written)


def _single_in_words(view: View, trigger: Trigger) -> str:
    return phrase(
        "triggers.single-at" if trigger.inclusive else "triggers.single",
        subject=subject_of(view, trigger),
        threshold=threshold_text(view, trigger),
        now=current_text(view, trigger.fact, trigger.threshold, trigger.position),
        outcome=outcome_text(trigger.outcome),
    )
