"""Titles and notes around a table are skipped, unless they say that its money is not in the default units."""

import re
from collections.abc import Iterable

from whynotch.cases.model import CURRENCY, UNITS
from whynotch.problems import Place, Problem
from whynotch.reading.words import quoted

_SAYS = {
    "units": re.compile(r"(?i)\b(?:thousands?|billions?|bn)\b|(?<![0-9,.])000s?\b|(?:\$|\bUSD ?)(?:k|bn)\b"),
    "currency": re.compile(r"[€£¥₹]|\b(?:EUR|GBP|CAD|AUD|NZD|CHF|JPY|CNY|INR|BRL|MXN|[Ee]uros?|[CAR]\$)(?![A-Za-z])"),
}


def caption_faults(captions: Iterable[tuple[str, Place]]) -> dict[str, Problem]:
    """By each key that a caption speaks of, the fault of a case that has no cell for it."""
    found: dict[str, Problem] = {}
    for text, place in captions:
        for key in (key for key, pattern in _SAYS.items() if key not in found and pattern.search(text)):
            found[key] = Problem(
                f"{quoted(text)} seems to give the {key}, but titles and notes are not read, and money is taken as "
                f"{CURRENCY} {UNITS}. Give the {key} in a cell, under the name {key}.",
                place,
            )
    return found
