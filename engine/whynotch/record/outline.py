"""What the records of all runs with one sketch have in common. They share it, so nothing may change a record."""

from functools import lru_cache
from typing import Any, cast

from whynotch.cases.model import ABSENT
from whynotch.chaining.bursts import uncollected
from whynotch.chaining.plan import Plan, Slot
from whynotch.exact import json_value
from whynotch.record.facts import fact_form, firing_of, is_settled, settled_value, value_slots
from whynotch.record.parts import parts_of
from whynotch.record.schema import Fact, Firing, Part
from whynotch.record.sketch import Sketch, Titles
from whynotch.rulebook.binding import PLACEHOLDER

OUTLINES_KEPT = 48


class Outline:
    @uncollected()
    def __init__(self, sketch: Sketch) -> None:
        plan, titles = sketch.plan, Titles(sketch)
        steps = [plan.steps[index] for index in sketch.fired]
        self.firings: list[Firing] = [plan.prepared(_firing, index) for index in sketch.fired]
        said = (plan.by_id[key] for firing in self.firings for key in PLACEHOLDER.findall(firing.get("say", "")))
        named = {*plan.inputs, *said, *(slot for step in steps for slot in (step.slot, *step.awaits))}
        slots = [slot for slot in plan.slots if slot in named and sketch.values[slot.index] is not ABSENT]
        tables = {key: plan.tables[key] for step in steps for key in step.formula.found("table")}
        for frame, scale in ((slot.frame, slot.rule.scale) for slot in slots if slot.rule.scale):
            tables[plan.table_key(frame, scale)] = frame.book.tables[scale]
        self.tables = {key: dict(table.data) for key, table in tables.items()}
        self.open: list[Slot] = [slot for slot in slots if not is_settled(slot)]  # the facts that a run fills in
        self._facts = {slot.id: fact_form(sketch, slot, titles) for slot in slots}
        places = {slot: at for at, slot in enumerate(self.open)}
        listed = {key: slot for key, slot in plan.prepared(value_slots) if sketch.values[slot.index] is not ABSENT}
        self._values = {
            key: None if slot in places else json_value(settled_value(sketch, slot)) for key, slot in listed.items()
        }
        self._open_values = [(key, places[slot]) for key, slot in listed.items() if slot in places]
        self._parts = parts_of(sketch, set(slots), titles)

    def facts(self, own: list[dict[str, Any]]) -> dict[str, Fact]:
        """`own` has the rest of each open fact."""
        facts = self._facts.copy()
        for slot, rest in zip(self.open, own, strict=True):
            facts[slot.id] = facts[slot.id] | rest
        return cast(dict[str, Fact], facts)

    def values(self, own: list[dict[str, Any]]) -> dict[str, Any]:
        return self._values | {key: own[at]["value"] for key, at in self._open_values}

    def parts(self, issuers: list[str]) -> list[Part]:
        return [cast(Part, {**part, "issuer": issuer}) for part, issuer in zip(self._parts, issuers, strict=True)]


def _firing(plan: Plan, step: int) -> Firing:
    return firing_of(plan.steps[step])


outline_of = lru_cache(maxsize=OUTLINES_KEPT)(Outline)
