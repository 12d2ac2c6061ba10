"""Titles and notes around a table are skipped, unless they say that its money is not in the default units."""

import re
from collections.abc import Iterable

from whynotch.problems import Place, Problem
from whynotch.reading.words import quoted

_SAYS = {
    "units": re.compile(r"(?i)\b(?:thousands?|billions?|bn)\b|(?<![0-9,.])000s?\b|(?:\$|\bUSD ?)(?:k|bn)\b"),
    "currency": re.compile(r"[€£¥₹]|\b(?:EUR|GBP|CAD|AUD|NZD|CHF|JPY|CNY|INR|BRL|MXN|[Ee]uros?|[CAR]\$)(?![A-Za-z])"),
}


def unheeded_captions(captions: Iterable[tuple[str, Place]], stated: Iterable[str]) -> list[Problem]:
    """`stated` are the keys, such as units and currency, that the table has cells for."""
    lacking = {key: pattern for key, pattern in _SAYS.items() if key not in set(stated)}
    return [
        Problem(
            f"{quoted(text)} seems to give the {key}, but titles and notes are not read, and money is taken as "
            f"USD millions. Give {key} under a heading of its own.",
            place,
        )
        for text, place in captions
        for key, pattern in lacking.items()
        if pattern.search(text)
    ]
