"""A scorecard as the rationale reads it: its lines and factors, and the pull of each on the score."""

from typing import Literal, NamedTuple

from whynotch.exact import ZERO, Number, fixed, is_number, round_half_up
from whynotch.language.outcome_scale import OutcomeScale
from whynotch.record.common import by_outline, by_record
from whynotch.record.contents import exact_number
from whynotch.record.schema import Firing, Line, Part, Scorecard
from whynotch.record.view import View

Departure = Literal["", "override", "supplied", "capped", "exception"]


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
    grades: list[str]  # what is made of the measure: its category, then its points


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
    return list(_cards(view, part["prefix"]))


@by_record
def _cards(view: View, prefix: str) -> list[Card]:
    part = view.parts[prefix]
    return [_card(view, part, card) for card in part["scorecards"] if card["lines"]]


def held_parts(view: View) -> list[Part]:
    return [part for part in view.parts.values() if part is not view.top]


def main_parts(view: View) -> list[Part]:
    """The case, each case that it holds, and the first re-scoring of each. Any further run is only a working."""
    parts = list(view.parts.values())
    return [part for at, part in enumerate(parts) if not part["role"] == "rescored" == parts[at - 1]["role"]]


@by_record
def leading_card(view: View) -> Card | None:
    """The issuer's own scorecard; for a holder with none, the weakest of those run again with its figures."""
    for role in ("case", "rescored", "held"):
        if cards := [card for part in main_parts(view) if part["role"] == role for card in cards_of(view, part)]:
            return min(cards, key=lambda card: view.scale_of(card.part).gain(view.value(card.fact), ZERO))
    return None


@by_outline
def deciding(view: View) -> set[str]:
    """The outcome, and all that it comes from."""
    return view.behind(filter(None, [view.top["outcome"]]))


def departs(firing: Firing) -> bool:
    """Whether a reader should be told of an exception. An ordinary case is not one, however its rule is written."""
    return firing["exception"] and not firing.get("ordinary")


def is_knocked_out(view: View) -> bool:
    """Whether an exception gives the outcome in place of the score."""
    firing = view.firings.get(view.top["outcome"] or "")
    return bool(firing and firing["exception"] and view.top["score"])


def read_off(view: View, card: Card) -> list[str]:
    """What is read off a grid from the aggregate."""
    return view.read_off(card.fact)


def is_quantity(view: View, line: Scored) -> bool:
    """Whether the measure is a ratio or an amount, and not a judgement or points taken from elsewhere."""
    value = view.value(line.measure)
    return (value is None or is_number(value)) and view.fact(line.measure)["unit"] != "points"


def departure(view: View, line: Scored) -> tuple[Departure, str]:
    """Why the line's category is not simply its judgement, or the band of its measure; and the fact that departs."""
    for key in line.grades:
        origin, firing = view.fact(key)["origin"], view.firings.get(key)
        if origin == "override" or origin == "supplied":
            return origin, key
        if firing and departs(firing) and view.fact(line.measure)["unit"] != "points":
            return "capped" if firing["mechanism"] == "cap" else "exception", key
    return "", ""


def signed(pull: Number) -> str:
    """With more decimals for a pull so small that it would print as none."""
    decimals = next((count for count in (2, 3, 4) if round_half_up(pull, count)), 2)
    return ("+" if pull > 0 else "−" if pull < 0 else "") + fixed(abs(pull), decimals)


def _card(view: View, part: Part, card: Scorecard) -> Card:
    fact, lines, scale = card["fact"], card["lines"], OutcomeScale(higher_is_better=card["higher_is_better"])
    aggregate = sum((view.value(line["contribution"]) for line in lines), ZERO)
    scored, summed = [], view.fact(fact)["origin"] == "derived"
    for line in lines:
        measure, weight = line["measure"] or line["category"] or line["score"], exact_number(line["weight"])
        pull = scale.gain(view.value(line["contribution"]), weight * aggregate) if summed else ZERO
        facts = (measure, line["category"], line["score"], line["contribution"])
        grades = [key for key in (line["category"], line["score"]) if key and key != measure]
        scored.append(Scored(line["label"], line["factor"], *facts, weight, pull, line, grades))
    titles = dict.fromkeys(each.factor for each in scored)
    factors = [_factor(title, [each for each in scored if each.factor == title], view) for title in titles]
    return Card(part, fact, scored, factors, summed)


def _factor(title: str, lines: list[Scored], view: View) -> Factor:
    weight, pull = sum((line.weight for line in lines), ZERO), sum((line.pull for line in lines), ZERO)
    total = sum((view.value(line.contribution) for line in lines), ZERO)
    return Factor(title, lines, weight, total / weight if weight else ZERO, pull)
