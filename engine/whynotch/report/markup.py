"""Sentences with figures in them.

A sentence is a plain string in which control characters mark each figure, link, name and stressed phrase, so that
prose can be put together freely and still be escaped in one place. `legible` takes every control character out of a
record first, and `spelt_out` out of any other text, so no user's text can pass for a mark.
"""

import json
import re
from functools import lru_cache
from operator import itemgetter
from urllib.parse import quote

from whynotch.record.common import by_record
from whynotch.record.schema import Fact
from whynotch.record.view import View

FIGURE = re.compile("\x01([^\x01-\x03]*)\x02([^\x01-\x03]*)\x03")
STRONG, END_STRONG = "\x04", "\x05"
CODE = re.compile("\x06([^\x01-\x10]*)\x07")
LINK = re.compile("\x0e([^\x01-\x10]*)\x0f([^\x0e-\x10]*)\x10")
_UNSEEN_CHARACTER = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)

# As JSON escapes them: controls, the marks that reorder text, and half a surrogate pair. The first group is harmless.
_UNSEEN = re.compile(
    r"\\(?:(\\|ud[89ab]..\\ud[c-f]..)|[bf]|u(?:00[0189].|007f|202[a-e]|206[6-9]|d[89a-f]..))",
)
_TESTS = ("condition", "shape")
_text_of = itemgetter(2)
_IN_ANCHORS = str.maketrans({"]": "", "[": ".", "@": ".", "/": "--", ":": "---", "%": "-."})
_SHORT_ESCAPES = {"\\b": "\\u0008", "\\f": "\\u000c"}


def spelt_out(text: str) -> str:
    """With each character that could hide or rearrange text given as its code."""
    return text if text.isprintable() else _UNSEEN_CHARACTER.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def legible(view: View, ascii_json: str = "") -> View:
    """The same record, with all its text spelt out. Pass its JSON if that is at hand."""
    texts = (ascii_json or view.as_json(), json.dumps([view.name, view.about]))
    if all(escape[1] for text in texts for escape in _UNSEEN.finditer(text)):
        return view
    record, heading = (json.loads(_UNSEEN.sub(_doubled, text)) for text in texts)
    return View(record, *heading)


def _doubled(escape: re.Match[str]) -> str:
    return escape[0] if escape[1] else "\\" + _SHORT_ESCAPES.get(escape[0], escape[0])


def is_test(fact: Fact) -> bool:
    """A test that chose a branch is told within the step that it decides, and has no entry of its own."""
    return fact["kind"] in _TESTS


def mark_of(view: View, key: str) -> str:
    """What tells the fact from every other in a document: its id, after the name of its alternative if it has one."""
    return qualified(view.name, key) if view.name and key in _own_facts(view) else key


def qualified(alternative: str, key: str) -> str:
    return f"{quote(spelt_out(alternative), safe='')}:{key}"


@by_record
def _own_facts(view: View) -> set[str]:
    """Those of an alternative that differ from the main run's, or rest on one that does."""
    own = set(view.differing)
    for key in view.firings:
        if not own.isdisjoint(view.needs(key)):
            own.add(key)
    return own


def tagged(view: View, key: str, text: str) -> str:
    """The text, marked as the value of that fact."""
    if view.fact(key)["kind"] in _TESTS:
        return text
    return f"\x01{mark_of(view, key) if view.name else key}\x02{text}\x03"


def figure(view: View, key: str, bare: bool = False) -> str:
    return tagged(view, key, view.show(key, bare))


def strong(text: str) -> str:
    return STRONG + text + END_STRONG


def code(name: str) -> str:
    """A name or a command, to be typed as it stands."""
    return f"\x06{spelt_out(' '.join(name.split()))}\x07"


def link(text: str, address: str) -> str:
    """To a file beside the document, or to `#anchor` within it. Never to another site."""
    return f"\x0e{quote(address, safe='/#?=&')}\x0f{text}\x10"


def unlinked(sentence: str) -> str:
    """With its figures as mere text."""
    return FIGURE.sub(_text_of, sentence)


def plain(sentence: str) -> str:
    """Without its marks, and on one line."""
    if not sentence.isprintable():
        sentence = unlinked(sentence)
    if not sentence.isprintable():
        sentence = CODE.sub(r"\1", LINK.sub(_text_of, sentence))
        sentence = spelt_out(sentence.replace(STRONG, "").replace(END_STRONG, ""))
    return " ".join(sentence.split())


@lru_cache(maxsize=8192)
def anchor(mark: str) -> str:
    """The place in a document where the fact is explained."""
    return "fact-" + mark.translate(_IN_ANCHORS)
