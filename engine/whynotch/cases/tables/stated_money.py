"""Money is read in the case's currency and units. Whatever else in a table speaks of them must agree."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from whynotch.cases.finalize import is_foreign
from whynotch.cases.model import CURRENCY, UNIT_SIZES, UNITS
from whynotch.problems import Place, Problem
from whynotch.reading.denominations import Denomination, currencies_named, denomination_in
from whynotch.reading.number_formats import FormattedText
from whynotch.reading.words import quoted

# In a title, words that are unlikely to mean anything else.
_SAYS = {
    "units": re.compile(
        r"(?i)\b(?:thousands?|millions|billions?|bn|lakhs?|crores?)\b|(?<![0-9,.])000s?\b"
        r"|(?:[$€£]|\b(?:USD|EUR|GBP)) ?(?:k|m|mm|mn|million|bn)\b"
    ),
    "currency": re.compile(r"[€£¥₹]|\b(?:[Ee]uros?|(?:US|[CAR])\$|[A-Z]{3}(?:k|m|mm|mn|bn)?)(?![A-Za-z])"),
}


class Claim(NamedTuple):
    """What a cell's format, or a Unit cell, says of a money figure."""

    who: str
    denomination: Denomination
    dropped: int = 0  # groups of three digits that a format leaves off

    @staticmethod
    def of_format(text: FormattedText) -> "Claim":
        return Claim("The cell's format", text.denomination, text.dropped)


class Caption(NamedTuple):
    """A title or note that speaks of the currency or the units."""

    key: str
    said: Denomination
    text: str
    place: Place

    @property
    def needs_a_cell(self) -> bool:
        return self.disagrees_with(CURRENCY, UNITS)

    def unstated(self) -> Problem:
        return Problem(
            f"{quoted(self.text)} seems to give the {self.key}, but titles and notes are not read, and money is taken "
            f"as {CURRENCY} {UNITS}. Give the {self.key} in a cell, under the name {self.key}.",
            self.place,
        )

    def disagrees_with(self, currency: str, units: str) -> bool:
        return (
            _is_other_currency(self.said, currency) if self.key == "currency" else self.said.size != UNIT_SIZES[units]
        )


def money_captions(texts: Iterable[tuple[str, Place]]) -> list[Caption]:
    """The first that names each currency or scale."""
    found: dict[tuple[str, str | int], Caption] = {}
    for text, place in texts:
        for key, pattern in _SAYS.items():
            for said in map(denomination_in, pattern.findall(text)):
                if named := said.currency if key == "currency" else said.size:
                    found.setdefault((key, named), Caption(key, said, text, place))
    return list(found.values())


@lru_cache(maxsize=1024)
def disagreement(claim: Claim, currency: str, units: str | None) -> str | None:
    """`units` is None if the case does not state them."""
    who, said, dropped = claim
    size = UNIT_SIZES[units or UNITS]
    if _is_other_currency(said, currency):
        advice = "Set currency, or convert the figures."
        return f"{who} gives the currency as {said.currency}, and the case's is {currency}. {advice}"
    shown = size * 1000**dropped
    if said.size and said.size != shown:
        held = next((name for name, each in UNIT_SIZES.items() if each * 1000**dropped == said.size), "another scale")
        return f"{who} puts the figure in {held}, and the case is in {units or UNITS}. Set units, or convert it."
    if dropped and not said.size and (units is None or shown > max(UNIT_SIZES.values())):
        return (
            f"{who} shows the figure {1000**dropped:,} times smaller than it is, and what the cell holds would be read "
            f"as {units or UNITS}. Set units to those of what it holds."
        )
    return None


def _is_other_currency(said: Denomination, currency: str) -> bool:
    if not said.currency:
        return False
    codes = currencies_named(said.currency)
    return currency not in codes if codes else is_foreign(said.currency, currency)
