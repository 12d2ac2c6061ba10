"""The notching, step by step, from the first symbol to the outcome."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.exact import ZERO, Number
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Bar, Row, Table
from whynotch.report.markup import figure
from whynotch.report.scales import rank, scale_of
from whynotch.report.words import listed, lower, notches, upper

_MOST_AXIS_NAMES = 9


class _Move(NamedTuple):
    """The notches in `steps` lead from one symbol of the walk to another."""

    start: str
    steps: list[str]
    end: str


def walk_table(view: View, part: Part) -> Table | None:
    walk, outcome = part["walk"], part["outcome"]
    if outcome is None or set(walk) <= {outcome, part["score"]}:
        return None
    ranks = _ranks(view, part)
    axis, bars = _ladder(view, part, ranks) if len(set(ranks.values())) > 1 else ((), {})
    rows = [
        Row([view.fact(key)["label"], figure(view, key), _ground(view, key)], "total" * (key == outcome), bars.get(key))
        for key in walk
    ]
    title = "Notching" if part["score"] else "The walk to the outcome"
    return Table(title, ["Step", "Result", "Basis"], "lrl", rows, axis=axis)


def notched(view: View, part: Part) -> bool:
    """Whether anything stands between the part's scorecard and its outcome."""
    facts = [view.fact(key) for key in part["walk"]]
    replaced = any(fact["origin"] in ("override", "supplied") for fact in facts)
    return not part["score"] or replaced or any(fact["unit"] == "notches" and fact["value"] for fact in facts)


def walk_in_words(view: View, part: Part) -> str:
    ranks, outcome = _ranks(view, part), part["outcome"]
    reaching = view.behind(filter(None, [outcome]))
    steps = [key for key in part["walk"] if view.fact(key)["unit"] == "notches" and key in reaching]
    if not steps or outcome not in ranks:
        return ""
    made = [_step(view, key) for key in steps if view.value(key)]
    if not made:
        return "No notching applies." if len(set(ranks.values())) == 1 else ""
    start = next(iter(ranks))
    if part["score"]:
        return f"That is after {listed(made)}; before notching, the outcome is {figure(view, start)}."
    gap = ranks[outcome] - ranks[start]
    joint = "after" if sum((view.value(key) for key in steps), ZERO) == abs(gap) else "counting among other steps"
    relation = f"{notches(gap)} {'below' if gap > 0 else 'above'}" if gap else "the same as"
    begun = figure(view, start) + ", as the analyst gives it" * (view.fact(start)["origin"] != "derived")
    return f"That is {relation} the {lower(view.fact(start)['label'])} ({begun}), {joint} {listed(made)}."


def _step(view: View, key: str) -> str:
    """`2 notches for control`, from a label such as `Control`, `Notches for control` or `Uplift for control`."""
    label = lower(view.fact(key)["label"])
    joint = "" if label.startswith("notches ") else "of " if " for " in label else "for "
    return f"{figure(view, key)} {joint}{label.removeprefix('notches ')}"


def _ranks(view: View, part: Part) -> dict[str, int]:
    outcome = part["outcome"]
    return {key: at for key in part["walk"] if outcome and (at := rank(view, key, outcome))}


def _ground(view: View, key: str) -> str:
    fact, firing = view.fact(key), view.firings.get(key)
    origin = {"default": "default", "override": "override", "supplied": "supplied", "given": "the analyst"}
    said = (origin.get(fact["origin"]), (firing or fact).get("cite"))
    return upper("; ".join(filter(None, said)))


def _moves(view: View, part: Part, ranks: dict[str, int]) -> Iterator[_Move]:
    seen: list[str] = []
    steps: list[str] = []
    for key in part["walk"]:
        if view.fact(key)["unit"] == "notches":
            steps.append(key)
        elif key in ranks:
            if steps and seen:
                yield _Move(next((each for each in reversed(seen) if each in view.needs(key)), seen[-1]), steps, key)
            seen, steps = [*seen, key], []


def _ladder(view: View, part: Part, ranks: dict[str, int]) -> tuple[list[str], dict[str, Bar]]:
    """A point for each symbol, and a bar for each step if the steps account for the move exactly."""
    best, worst = min(ranks.values()), max(ranks.values())

    def place(at: Number) -> float:
        return round(float((2 * (worst - at) + 1) * 50 / (worst - best + 1)), 1)

    bars = {key: Bar(place(at), 0, "final" if key == part["outcome"] else "point") for key, at in ranks.items()}
    for move in _moves(view, part, ranks):
        at, gap = ranks[move.start], ranks[move.end] - ranks[move.start]
        sizes = [view.value(key) for key in move.steps]
        if gap and min(sizes) >= 0 and sum(sizes, ZERO) == abs(gap):
            for key, size in zip(move.steps, sizes, strict=True):
                ends = (place(at), place(at := at + (size if gap > 0 else -size)))
                if size:
                    bars[key] = Bar(min(ends), round(max(ends) - min(ends), 1), "weaker" if gap > 0 else "stronger")
    scale = scale_of(view, next(iter(ranks)))
    names = list(scale.symbols[best - 1 : worst][::-1]) if scale else []
    every = -(-len(names) // _MOST_AXIS_NAMES)
    return [name if at % every == 0 else "" for at, name in enumerate(names)], bars
