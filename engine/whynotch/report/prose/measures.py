"""A ratio as a reader should see it: "n.m." where its value would mislead."""

from collections.abc import Iterable
from itertools import islice

from whynotch.record.meaning import meaningless
from whynotch.record.view import View
from whynotch.report.markup import figure, plain, tagged
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import joined, listed, lower

_MOST_EXPLAINED = 3


def measure(view: View, key: str, bare: bool = False) -> str:
    """As `figure`, but for a ratio with no meaning."""
    return tagged(view, key, _none()) if meaningless(view, key) else figure(view, key, bare)


def plain_measure(view: View, key: str, bare: bool = False) -> str:
    """Where it cannot lead to its entry."""
    return _none() if meaningless(view, key) else plain(view.show(key, bare))


def _none() -> str:
    """A firm may stress its word, but markup inside a figure would make `verify` take it for an edit."""
    return plain(phrase("measures.none"))


def no_meaning(view: View, key: str) -> str:
    """Why the ratio has none, as a clause; nothing if it has."""
    if not meaningless(view, key):
        return ""
    divisor = _divisor(view, key)
    return phrase("measures.divides", divisor=divisor) if divisor else phrase("measures.undefined")


def meaning_note(cells: Iterable[tuple[View, str]]) -> str:
    """For the foot of a table that shows these facts. One that a rule leaves undefined has that rule's own reason."""
    found = [(view, key, _divisor(view, key)) for view, key in cells if meaningless(view, key)]
    divisors = listed((divisor for _, _, divisor in found if divisor), word="or")
    own = dict.fromkeys(
        view.say(view.firings[key]) or phrase("measures.unexplained") for view, key, divisor in found if not divisor
    )
    opening = phrase("measures.note" if divisors else "measures.note-plain", divisors=divisors)
    return joined([opening, *islice(own, _MOST_EXPLAINED)]) if found else ""


def _divisor(view: View, key: str) -> str:
    """`negative net debt`. It is named only if it is one figure, or the average of one."""
    found = meaningless(view, key)
    if found is None or (node := found.denominator) is None:
        return ""
    keys = node.found("fact")
    if len({view.id(each).undated for each in keys}) == 1 and (node.kind == "fact" or node.is_call("mean")):
        return phrase(f"measures.divisor-{found.because}", label=lower(view.fact(keys[0])["label"]))
    return phrase(f"measures.unnamed-{found.because}")
