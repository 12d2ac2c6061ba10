"""The notching, step by step, from the first symbol to the outcome."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from whynotch.exact import ZERO, Number
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Bar, Row, Table
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.measures import measure
from whynotch.report.prose.remarks import sentence
from whynotch.report.prose.scales import rank, scale_of
from whynotch.report.prose.scoring import deciding
from whynotch.report.prose.words import gap_in_words, joined, listed, lower, upper

_MOST_AXIS_NAMES = 9


class _Move(NamedTuple):
    """The notches in `steps` lead from one symbol of the walk to another."""

    start: str
    steps: list[str]
    end: str


def walk_table(view: View, part: Part, forward: View | None = None) -> Table | None:
    walk, outcome = part["walk"], part["outcome"]
    if not walk or set(walk) <= {outcome, part["score"]}:
        return None
    ranks = _ranks(view, part)
    axis, bars = _ladder(view, part, ranks) if len(set(ranks.values())) > 1 else ((), {})
    views = [view, *filter(None, [forward])]

    def row(key: str) -> Row:
        results = (measure(each, key) if key in each.facts else "–" for each in views)
        return Row(
            [view.fact(key)["label"], *results, _ground(view, key)], "total" if key == outcome else "", bars.get(key)
        )

    heads = [
        phrase("walk.step"),
        phrase("walk.result"),
        *(phrase("walk.forward") for _ in views[1:]),
        phrase("walk.basis"),
    ]
    title = phrase("walk.title-notching" if part["score"] else "walk.title" if outcome else "walk.title-results")
    return Table(title, heads, f"l{'r' * len(views)}l", [row(key) for key in walk], axis=axis)


def notched(view: View, part: Part) -> bool:
    """Whether anything stands between the part's scorecard and its outcome."""
    facts = [view.fact(key) for key in part["walk"]]
    replaced = any(fact["origin"] in ("override", "supplied") for fact in facts)
    return not part["score"] or replaced or any(fact["unit"] == "notches" and fact["value"] for fact in facts)


def notching_steps(view: View) -> list[str]:
    reaching = deciding(view)
    return [key for key in view.top["walk"] if view.fact(key)["unit"] == "notches" and key in reaching]


def walk_in_words(view: View) -> str:
    """With the rule's own words, if an exception gave the symbol that a holder starts from."""
    firing = None if view.top["score"] else view.firings.get(next(iter(_ranks(view, view.top)), ""))
    said = _steps_in_words(view)
    return joined([said, sentence(view, firing) if said and firing and firing["exception"] else ""])


def _steps_in_words(view: View) -> str:
    ranks, outcome, steps = _ranks(view, view.top), view.top["outcome"], notching_steps(view)
    if not steps or outcome not in ranks:
        return ""
    made, start = listed(_step(view, key) for key in steps if view.value(key)), next(iter(ranks))
    if not made:
        return phrase("walk.none") if len(set(ranks.values())) == 1 else ""
    if view.top["score"]:
        return phrase("walk.after", steps=made, before=figure(view, start))
    gap, label, begun = ranks[start] - ranks[outcome], lower(view.fact(start)["label"]), figure(view, start)
    begun = begun if view.fact(start)["origin"] == "derived" else phrase("walk.as-given", value=begun)
    slots = {"start": label, "value": begun, "gap": gap_in_words(gap) if gap else phrase("walk.no-move"), "steps": made}
    total, walk = sum((view.value(key) for key in steps), ZERO), view.top["walk"]
    if total == abs(gap):
        return phrase("walk.from", **slots)
    for key in walk[: walk.index(steps[0])]:
        if key in ranks and total == abs(ranks[key] - ranks[outcome]):
            return phrase("walk.by-way-of", by=lower(view.fact(key)["label"]), at=figure(view, key), **slots)
    return phrase("walk.partly-from", **slots)


def _step(view: View, key: str) -> str:
    return phrase("walk.a-step", label=lower(view.fact(key)["label"]), notches=figure(view, key))


def _ranks(view: View, part: Part) -> dict[str, int]:
    outcome = part["outcome"]
    return {key: at for key in part["walk"] if outcome and (at := rank(view, key, outcome))}


def _ground(view: View, key: str) -> str:
    fact, firing = view.fact(key), view.firings.get(key)
    origin = phrase(f"walk.origin-{fact['origin']}") if fact["origin"] not in ("derived", "shape") else ""
    return upper("; ".join(filter(None, (origin, (firing or fact).get("cite")))))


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
    every = ceil(len(names) / _MOST_AXIS_NAMES)
    return [name if at % every == 0 else "" for at, name in enumerate(names)], bars
