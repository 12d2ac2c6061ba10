"""What stands out: relative strengths and constraints; or, with no scorecard, the largest adjustments."""

from typing import NamedTuple

from whynotch.record.view import View
from whynotch.report.blocks import Row, Table
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.measures import measure
from whynotch.report.prose.scoring import (
    Card,
    Scored,
    cards_of,
    deciding,
    is_knocked_out,
    is_quantity,
    leading_card,
    signed,
)
from whynotch.report.prose.words import lower
from whynotch.report.sections import reconciliation
from whynotch.report.sections.cards import flagged, standing

_MOST_RANKED = 3
_MOST_ADJUSTMENTS = 5


class Ranked(NamedTuple):
    """Entries are a name, what it stands at, and a measure of how much it matters."""

    title: str
    measure: str
    entries: list[tuple[str, str, str]]


def rankings(view: View) -> list[Ranked]:
    if view.top["outcome"] is None:
        heading, largest = reconciliation.largest_adjustments(view)
        effects = [(label, "", figure(view, key)) for label, key in largest[:_MOST_ADJUSTMENTS]]
        results = [(view.fact(key)["label"], "", measure(view, key)) for key in view.top["walk"]]
        found = [
            Ranked(phrase("summary.adjustments"), heading, effects),
            Ranked(phrase("walk.title-results"), phrase("walk.result"), results),
        ]
    elif card := _ranked_card(view):
        found = [_changed(view, card)] if card.part["prefix"] else [_ranked(view, card, side) for side in (1, -1)]
    else:
        found = []
    return [each for each in found if each.entries]


def ranking_table(ranked: Ranked) -> Table:
    """A line's pull orders the table, and is left to the annex."""
    stands = any(stands for _, stands, _ in ranked.entries)
    rows = [Row([name, stands or size]) for name, stands, size in ranked.entries]
    return Table("", [ranked.title, phrase("summary.stands-at") if stands else ranked.measure], "lr", rows)


def ranking_note(view: View) -> str:
    return phrase("scorecard.pull-note") if (card := _ranked_card(view)) and card.part is view.top else ""


def _ranked_card(view: View) -> Card | None:
    """One that does not enter the outcome explains nothing about it; nor do its lines, if an exception set it aside."""
    card = leading_card(view)
    if card is None or card.fact not in deciding(view) or is_knocked_out(view):
        return None
    return card if any(line.pull for line in card.lines) else None


def _ranked(view: View, card: Card, side: int) -> Ranked:
    lines = sorted((line for line in card.lines if line.pull * side > 0), key=lambda line: -abs(line.pull))
    title = phrase("summary.strengths" if side > 0 else "summary.constraints")
    entries = [(line.label, _standing(view, line), signed(line.pull)) for line in lines[:_MOST_RANKED]]
    return Ranked(title, phrase("scorecard.head-pull"), entries)


def _changed(view: View, card: Card) -> Ranked:
    """A held company's scorecard counts only by what the holder changes in it, so its strengths are not ranked."""
    counting = deciding(view)
    alike = (
        each for part in view.parts.values() if part["issuer"] == card.part["issuer"] for each in cards_of(view, part)
    )
    before = {line.label: line for each in alike if each.fact in counting - {card.fact} for line in each.lines}
    pairs = [(before[line.label], line) for line in card.lines if line.label in before]
    moves = [
        (view.value(new.contribution) - view.value(old.contribution), old, new)
        for old, new in pairs
        if view.value(new.score) != view.value(old.score)
    ]
    entries = [
        (
            new.label,
            phrase("summary.changed-from-to", before=standing(view, old), after=standing(view, new)),
            signed(move),
        )
        for move, old, new in sorted(moves, key=lambda each: -abs(each[0]))
    ]
    return Ranked(phrase("summary.changed", run=lower(card.part["label"])), phrase("scorecard.head-weighted"), entries)


def _standing(view: View, line: Scored) -> str:
    return " · ".join([*([flagged(view, line.measure)] if is_quantity(view, line) else []), standing(view, line)])
