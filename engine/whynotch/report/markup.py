"""Sentences with figures in them.

A sentence is a plain string in which control characters mark each figure and each stressed phrase, so that prose can
be written with f-strings and still be escaped in one place. `legible` takes every control character out of a record
first, so no user's text can pass for a mark.
"""

import json
import re

from whynotch.record.view import View

FIGURE = re.compile("\x01([^\x01-\x03]*)\x02([^\x01-\x03]*)\x03")
STRONG, END_STRONG = "\x04", "\x05"

# Controls, the marks that reorder text, and halves of a surrogate pair; the first of them as JSON escapes them.
_UNSEEN = re.compile(r"\\(?:u00[01][0-9a-f]|.)|[\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_SHORT_ESCAPES = {"\\b": "\\u0008", "\\f": "\\u000c"}


def legible(view: View) -> View:
    """The same record, with each character that could hide or rearrange text spelt out as its code."""

    def spelt(found: re.Match[str]) -> str:
        text = _SHORT_ESCAPES.get(found[0], found[0])
        if len(text) == 2:  # a quotation mark, a backslash or white space
            return text
        return "\\" + (text if len(text) > 1 else f"\\u{ord(text):04x}")

    before = json.dumps(view.record, ensure_ascii=False)
    after = _UNSEEN.sub(spelt, before)
    return view if after == before else View(json.loads(after))


def tagged(view: View, key: str, text: str) -> str:
    """The text, marked as the value of that fact."""
    fact = view.fact(key)
    text = text.replace("_", " ") if fact["unit"] == "symbol" else text
    return text if fact["kind"] == "condition" else f"\x01{key}\x02{text}\x03"


def figure(view: View, key: str, bare: bool = False, decimals: int = 0) -> str:
    return tagged(view, key, view.show(key, bare, decimals))


def strong(text: str) -> str:
    return STRONG + text + END_STRONG


def plain(sentence: str) -> str:
    """Without its marks, and on one line."""
    return " ".join(FIGURE.sub(r"\2", sentence).replace(STRONG, "").replace(END_STRONG, "").split())


def anchor(key: str) -> str:
    """The place in a document where the fact is explained."""
    return "fact-" + key.replace("]", "").replace("[", ".").replace("@", ".").replace("/", "--")
