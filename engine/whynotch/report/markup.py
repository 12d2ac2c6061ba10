"""Sentences with figures in them.

A sentence is a plain string in which control characters mark each figure and each stressed phrase, so that prose can
be written with f-strings and still be escaped in one place. `legible` takes every control character out of a record
first, so no user's text can pass for a mark.
"""

import json
import re

from whynotch.record.schema import Fact
from whynotch.record.view import View

FIGURE = re.compile("\x01([^\x01-\x03]*)\x02([^\x01-\x03]*)\x03")
STRONG, END_STRONG = "\x04", "\x05"

# As JSON escapes them: controls, the marks that reorder text, and half a surrogate pair. The first group is harmless.
_UNSEEN = re.compile(
    r"\\(?:(\\|ud[89ab]..\\ud[c-f]..)|[bf]|u(?:00[0189].|007f|202[a-e]|206[6-9]|d[89a-f]..))",
)
_SHORT_ESCAPES = {"\\b": "\\u0008", "\\f": "\\u000c"}


def legible(view: View, ascii_json: str) -> View:
    """The same record, with each character that could hide or rearrange text spelt out as its code."""
    spelt = _UNSEEN.sub(
        lambda found: found[0] if found[1] else "\\" + _SHORT_ESCAPES.get(found[0], found[0]), ascii_json
    )
    return view if spelt == ascii_json else View(json.loads(spelt))


def is_test(fact: Fact) -> bool:
    """A test that chose a branch is told within the step that it decides, and has no entry of its own."""
    return fact["kind"] in ("condition", "shape")


def tagged(view: View, key: str, text: str) -> str:
    """The text, marked as the value of that fact."""
    return text if is_test(view.fact(key)) else f"\x01{key}\x02{text}\x03"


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
