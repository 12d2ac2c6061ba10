"""A scorecard as the rationale reads it: its lines and factors, and the pull of each on the score."""

from typing import NamedTuple

from whynotch.exact import ZERO, Number, fixed, round_half_up
from whynotch.record.schema import Line, Part
from whynotch.record.view import View, exact_number


class Scored(NamedTuple):
    """`pull` is the weight times how far the points are better than the aggregate. The pulls sum to zero."""

    label: str
    factor: str
    measure: str
    category: str | None
    score: str
    contribution: str
    weight: Number
    pull: Number
    line: Line


class Factor(NamedTuple):
    title: str
    lines: list[Scored]
    weight: Number
    average: Number
    pull: Number


class Card(NamedTuple):
    part: Part
    fact: str
    lines: list[Scored]
    factors: list[Factor]
    summed: bool  # false if the analyst set the aggregate: the lines then explain nothing, and have no pull


def cards_of(view: View, part: Part) -> list[Card]:
    return [_card(view, part, card["fact"], card["lines"]) for card in part["scorecards"] if card["lines"]]


def outcomes_of(view: View, card: Card) -> list[str]:
    """What is read off a grid from the aggregate."""
    return [key for key, firing in view.firings.items() if firing["inputs"] == [card.fact] and view.grid(key)]


def departure(view: View, line: Scored) -> str:
    """Why the line's category is not simply its judgement, or the band of its measure; nothing if it is."""
    for key in filter(None, (line.category, line.score)):
        origin, firing = view.fact(key)["origin"], view.firings.get(key)
        if key != line.measure and origin in ("override", "supplied"):
            return origin
        if key != line.measure and firing and firing["exception"] and view.fact(line.measure)["unit"] != "points":
            return "capped" if firing["mechanism"] == "cap" else "exception"
    return ""


def signed(pull: Number) -> str:
    """With more decimals for a pull so small that it would print as none."""
    decimals = next((count for count in (2, 3, 4) if round_half_up(pull, count)), 2)
    return ("+" if pull > 0 else "−" if pull < 0 else "") + fixed(abs(pull), decimals)


def _card(view: View, part: Part, fact: str, lines: list[Line]) -> Card:
    aggregate = sum((view.value(line["contribution"]) for line in lines), ZERO)
    scored, summed = [], view.fact(fact)["origin"] == "derived"
    for line in lines:
        measure, weight = line["measure"] or line["category"] or line["score"], exact_number(line["weight"])
        pull = weight * aggregate - view.value(line["contribution"]) if summed else ZERO
        # The contribution is named after the line, whereas its measure may be a converted or borrowed figure.
        label = view.fact(line["contribution"])["label"].rpartition(": ")[0] or view.fact(measure)["label"]
        facts = (measure, line["category"], line["score"], line["contribution"])
        scored.append(Scored(label, line["factor"], *facts, weight, pull, line))
    titles = dict.fromkeys(each.factor for each in scored)
    factors = [_factor(title, [each for each in scored if each.factor == title], view) for title in titles]
    return Card(part, fact, scored, factors, summed)


def _factor(title: str, lines: list[Scored], view: View) -> Factor:
    weight, pull = sum((line.weight for line in lines), ZERO), sum((line.pull for line in lines), ZERO)
    total = sum((view.value(line.contribution) for line in lines), ZERO)
    return Factor(title, lines, weight, total / weight if weight else ZERO, pull)
