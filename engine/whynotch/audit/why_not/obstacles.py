"""What stands between a case and another outcome."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.audit.headroom.explorer import Explorer
from whynotch.audit.why_not.moves import Search
from whynotch.cases.model import ABSENT
from whynotch.chaining.plan import Slot, Step
from whynotch.chaining.run import goals
from whynotch.exact import Number, Value, is_number
from whynotch.language.evaluate import evaluate
from whynotch.language.tables import Scale
from whynotch.rulebook.model import Basis


class NoBand(NamedTuple):
    """The outcome's table never gives the target."""

    table: str


class KnockOut(NamedTuple):
    """An exception holds, and fixes this fact whatever the score."""

    fact: str


class Cap(NamedTuple):
    slot: Slot
    limit: Value
    by: str  # the label of the fact that sets the limit, if one does
    basis: Basis


class End(NamedTuple):
    """The categories of these facts stop at `last`, short of the end of their scale."""

    facts: list[str]
    last: str
    basis: Basis


class Stated(NamedTuple):
    """The case itself fixes this score."""

    fact: str


class Notches(NamedTuple):
    """So many are left with every judgement at its best."""

    fact: str
    left: Number


Obstacle = NoBand | KnockOut | Cap | End | Stated | Notches


def caps(explorer: Explorer, target: str, values: list[Value]) -> Iterator[Cap]:
    """Those that bite with these values, and any on the outcome's own scale that the target lies beyond."""
    plan, outcome = explorer.run.plan, explorer.run.plan.prepared(goals)[0]
    capping = (step for step in plan.steps if step.branch.mechanism == "cap" and step.slot in explorer.reaching)
    for step in capping if explorer.direction(target) == "upgrade" else ():
        known = {slot.id: values[slot.index] for slot in step.reads if values[slot.index] is not ABSENT}
        if len(known) == len(step.reads) and step.slot.frame.role != "held":
            limit = evaluate(step.formula, known, plan.tables)
            alike = step.slot.frame is outcome.frame and step.slot.rule.scale == outcome.rule.scale
            beyond = alike and not _is_conditional(step) and explorer.scale.is_better(target, limit)
            if beyond or all((values[test.index] is True) is truth for test, truth in step.guards):
                yield Cap(step.slot, limit, step.reads[0].rule.label if step.reads else "", step.branch.basis)


def _is_conditional(cap: Step) -> bool:
    return any(step.formula.value == "and" for test, _ in cap.guards[-1:] for step in test.steps)


def ends(search: Search) -> Iterator[End]:
    end = 0 if search.explorer.direction(search.target) == "upgrade" else -1
    found: dict[tuple[str, str, str], End] = {}
    for mover in search.all_movers:
        rule = mover.slot.rule
        scale = mover.slot.frame.book.tables.get(rule.scale)
        if isinstance(scale, Scale) and (last := rule.choices[end]) != scale.symbols[end]:
            alike = found.setdefault((last, rule.basis.document, rule.basis.cite), End([], last, rule.basis))
            alike.facts.append((mover.line and mover.line["measure"]) or mover.slot.id)
    yield from found.values()


def immovable(search: Search, values: list[Value]) -> Iterator[Stated | Notches]:
    explorer, moved = search.explorer, {mover.slot for mover in search.all_movers}
    rising = explorer.direction(search.target) == "upgrade"
    for key, fact in explorer.view.facts.items():
        slot = explorer.run.plan.by_id[key]
        if fact["origin"] in ("override", "supplied") and fact["unit"] == "points" and slot not in moved:
            yield Stated(key)
        is_notching = key in explorer.view.top["walk"] and fact["unit"] == "notches" and slot.steps
        if is_notching and rising and is_number(left := values[slot.index]) and left > 0:
            yield Notches(key, left)
