"""`why`: a fact's derivation down to its inputs."""

from collections import deque
from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from whynotch.audit.why.grounds import grounds
from whynotch.record.view import View

_LARGEST = 3


class Step(NamedTuple):
    fact: str
    depth: int
    explained: Literal["here", "in part", "above", "below"]


class Decider(NamedTuple):
    """What decided a result:

    - `walk`: the results in `facts`, which lead to the outcome;
    - `stated`, `exception`, `note`: `fact`, which the case states, an exception gives, or a note is about;
    - `largest`: the terms in `facts`, of the sum `fact`.
    """

    kind: Literal["walk", "stated", "exception", "largest", "note"]
    fact: str
    facts: tuple[str, ...] = ()


class Derivation(NamedTuple):
    fact: str
    deciders: list[Decider]
    steps: list[Step]  # in reading order
    tested_inputs: list[str]  # read only to choose which rules apply


def derivation_of(view: View, key: str, most: int | None) -> Derivation:
    levels = levels_from(key, lambda each: grounds(view, each))
    tested = view.behind([key]).difference(levels) if most is None else set()
    inputs = [
        each for each, fact in view.facts.items() if each in tested and fact["origin"] not in ("derived", "shape")
    ]
    return Derivation(key, list(_deciders(view, levels)), list(_tree(view, key, levels, most)), inputs)


def levels_from(start: str, next_to: Callable[[str], list[str]]) -> dict[str, int]:
    """How few steps lead to each fact, nearest first."""
    levels, queue = {start: 0}, deque([start])
    while queue:
        key = queue.popleft()
        for each in next_to(key):
            if each not in levels:
                levels[each] = levels[key] + 1
                queue.append(each)
    return levels


def _tree(view: View, root: str, levels: dict[str, int], most: int | None) -> Iterator[Step]:
    """A fact is explained once, where it is nearest the top; elsewhere it is only named."""
    stack, done = [(root, 0)], set()
    while stack:
        key, depth = stack.pop()
        if key in done or depth > levels[key]:
            yield Step(key, depth, "above" if key in done else "below")
            continue
        done.add(key)
        below = grounds(view, key)
        cut = bool(below) and depth == most
        yield Step(key, depth, "in part" if cut else "here")
        stack += [] if cut else [(each, depth + 1) for each in reversed(below)]


def _deciders(view: View, levels: dict[str, int]) -> Iterator[Decider]:
    """The notching, each place where the ordinary rule gave way, and the largest parts of the nearest long sum."""
    walk, outcome = tuple(key for key in view.top["walk"] if levels.get(key)), view.top["outcome"] or ""
    if levels.get(outcome) == 0 and any(key != view.top["score"] for key in walk):
        yield Decider("walk", outcome, walk)
    shown: set[str] = set()
    summed = False
    for key in levels:
        fact, firing = view.facts[key], view.firings.get(key)
        if fact["origin"] in ("override", "supplied"):
            yield Decider("stated", key)
        elif firing and firing["exception"] and fact["kind"] == "value" and firing["rule"] not in shown:
            shown.add(firing["rule"])
            yield Decider("exception", key)
        elif firing and not summed and firing["mechanism"] in ("scorecard", "adjusted") and len(firing["inputs"]) > 1:
            summed = True
            terms = [each for each in grounds(view, key) if each in firing["inputs"]]
            yield Decider("largest", key, tuple(terms[:_LARGEST]))
    for key in (key for key in view.firings if view.facts[key]["kind"] == "note" and view.value(key) is True):
        if view.id(key).step and str(view.id(key).owner) in levels:  # a note on a grid is named after the grid's rule
            yield Decider("note", key)
