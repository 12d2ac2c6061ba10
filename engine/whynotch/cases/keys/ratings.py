"""Outlooks, and a rating as a press release gives it: `(P)X`, `Xu`, `X (stable)`, `X/Watch Neg`, `X *-`."""

import re
from typing import NamedTuple

from whynotch.reading.words import fold, quoted
from whynotch.rulebook.model import Rule, Rulebook

_REVIEWS = ("review for upgrade", "review for downgrade", "review with direction uncertain", "under review")
_WATCHES = ("watch positive", "watch negative", "watch developing", "on watch")
OUTLOOKS = ("stable", "positive", "negative", "developing", *_REVIEWS, *_WATCHES, "no outlook")
_OUTLOOK_WORDS = {"sta": "stable", "stb": "stable", "pos": "positive", "neg": "negative", "dev": "developing"}
_OUTLOOK_WORDS |= {"evolving": "developing", "rur": "review", "cw": "watch", "creditwatch": "watch", "noo": "no"}
_OUTLOOK_WORDS |= {"none": "no", "up": "upgrade", "upg": "upgrade", "down": "downgrade", "dng": "downgrade"}
_OUTLOOK_WORDS |= {"rwn": "watch negative", "rwp": "watch positive", "rwe": "watch developing"}
_IDLE_WORDS = {"outlook", "rating", "ratings", "credit", "on", "under", "for", "possible", "with", "a", "direction"}
_IDLE_WORDS |= {"implications"}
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


def read_outlook(raw: object) -> str:
    """An outlook, review or watch, in any usual order of words or short form."""

    def telling(text: str) -> set[str]:
        words = " ".join(_OUTLOOK_WORDS.get(word, word) for word in re.findall(r"\w+", fold(text[:80])))
        return set(words.split()) - _IDLE_WORDS

    words = telling(raw) if isinstance(raw, str) else set()
    if found := next((outlook for outlook in OUTLOOKS if telling(outlook) == words), None):
        return found
    raise ValueError(f"{quoted(raw)} is not an outlook; write one of {', '.join(OUTLOOKS)}")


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
