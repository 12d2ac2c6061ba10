"""What every picture of one record needs to look up, so that each stake's costs only as much as the stake."""

from typing import NamedTuple

from whynotch.record.common import by_outline
from whynotch.record.view import View


class Index(NamedTuple):
    written: dict[str, int]  # each fact's place in the rulebooks' order
    fired: dict[str, int]  # and in the order of working; what was given has none
    weights: set[str | None]
    read_off: dict[str, list[str]]  # what is read off a grid from each aggregate
    interpreted: set[str]  # figures on which a note gives the rulebook's own reading, as for one on a band's edge


@by_outline
def index_of(view: View) -> Index:
    cards = [card for part in view.parts.values() for card in part["scorecards"]]
    read_off = {card["fact"]: view.read_off(card["fact"]) for card in cards}
    notes = (key for key, fact in view.facts.items() if fact["kind"] == "note" and fact["value"] is True)
    readings = [each for key in notes if (each := view.firings.get(key)) and each["basis"] == "interpretation"]
    interpreted = {key for firing in readings for key in firing["inputs"] if view.fact(key)["origin"] != "shape"}
    written, fired = ({key: at for at, key in enumerate(keys)} for keys in (view.facts, view.firings))
    return Index(
        written, fired, {line["weight_fact"] for card in cards for line in card["lines"]}, read_off, interpreted
    )
