"""`why --affects`: everything that a fact goes into."""

from typing import NamedTuple

from whynotch.audit.why.derivation import levels_from
from whynotch.record.view import View


class Effect(NamedTuple):
    fact: str
    depth: int
    through: str  # the nearest fact before it that is not a test
    by_a_test: bool


class Effects(NamedTuple):
    fact: str
    effects: list[Effect]  # nearest first
    reaches_outcome: bool | None  # None if the methodology gives none


def effects_of(view: View, key: str, most: int | None) -> Effects:
    """Tests and the case's layout are passed through: they matter only by what they choose."""
    readers: dict[str, list[str]] = {}
    for each in view.firings:
        for need in view.needs(each):
            readers.setdefault(need, []).append(each)
    reached = levels_from(key, lambda each: readers.get(each, []))
    depths, through, found = {key: 0}, {key: key}, []
    for each in (each for each in view.firings if each in reached and each != key):
        nearest = min((need for need in view.needs(each) if need in depths), key=depths.__getitem__)
        is_test = view.facts[each]["kind"] == "condition"
        depths[each], through[each] = depths[nearest] + (not is_test), through[nearest] if is_test else each
        if not is_test and (most is None or depths[each] <= most):
            tested = view.facts[nearest]["kind"] == "condition" or nearest not in view.firings[each]["inputs"]
            found.append(Effect(each, depths[each], through[nearest], tested))
    outcome = view.top["outcome"]
    return Effects(key, sorted(found, key=lambda each: each.depth), outcome in reached if outcome else None)
