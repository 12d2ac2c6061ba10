"""A rating as a press release gives it: `(P)X`, `Xu`, `X (stable)`, `X/Watch Neg`, `X *-`."""

import re
from typing import NamedTuple

from whynotch.cases.file_schema import read_outlook
from whynotch.reading.words import fold
from whynotch.rulebook.model import Rule, Rulebook

_DRESSED = re.compile(
    r"(?P<provisional>\( ?p ?\) ?)?(?P<symbol>[a-z]+?[0-9]*[-+]?)(?P<unsolicited> ?u| ?\((?:u|unsolicited)\))?"
    r"(?P<rest>[ ,;/(\[*].*)?"
).fullmatch
_STARS = {
    "*-": "watch negative",
    "*+": "watch positive",
    "*": "watch developing",
}  # as market data terminals write them


class Dressed(NamedTuple):
    symbol: str
    outlook: str | None
    marks: tuple[str, ...]  # provisional, unsolicited


def is_rating(rule: Rule, book: Rulebook) -> bool:
    """Whether the fact is on the scale of the outcome."""
    outcome = book.rules.get(book.manifest.outcome or "")
    return bool(outcome and rule.scale and rule.scale == outcome.scale)


def undress(raw: object, rule: Rule) -> Dressed | None:
    """None for a bare symbol, and for whatever is not a symbol with known marks around it."""
    if not isinstance(raw, str) or fold(raw) in map(fold, rule.choices) or not (found := _DRESSED(fold(raw[:100]))):
        return None
    rest = (found["rest"] or "").strip(" ,;/")
    try:
        outlook = (_STARS.get(rest) or read_outlook(rest)) if rest else None
    except ValueError:
        return None
    marks = tuple(mark for mark in ("provisional", "unsolicited") if found[mark])
    typed = re.search(re.escape(found["symbol"]), raw.rpartition("P)")[2], re.IGNORECASE)
    return Dressed(typed[0] if typed else found["symbol"], outlook, marks) if outlook or marks else None


def aside(what: str, raw: str, symbol: str, rating: Dressed) -> list[str]:
    """The point for review that names what was said of a rating, and is not used."""
    unused = [*(f"its mark as {mark}" for mark in rating.marks), *([f"“{rating.outlook}”"] if rating.outlook else [])]
    if not unused:
        return []
    return [f"{what} is given as “{raw.strip()}”. Only the symbol, {symbol}, is used, and not {' or '.join(unused)}."]
