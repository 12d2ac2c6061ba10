"""A ratio as a reader should see it: "n.m." where its value would mislead."""

from whynotch.fact_id import FactId
from whynotch.language.nodes import Node
from whynotch.record.meaning import meaningless
from whynotch.record.view import View
from whynotch.report.markup import figure, tagged
from whynotch.report.phrases import phrase
from whynotch.report.words import listed, lower


def measure(view: View, key: str, bare: bool = False) -> str:
    """As `figure`, but for a ratio with no meaning."""
    return tagged(view, key, phrase("measures.none")) if meaningless(view, key) else figure(view, key, bare)


def no_meaning(view: View, key: str) -> str:
    """Why the ratio has none, as a clause; nothing if it has."""
    if (found := meaningless(view, key)) is None:
        return ""
    return phrase(f"measures.{found.because}", denominator=_name(view, found.denominator) if found.denominator else "")


def reasons(view: View, keys: list[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, (no_meaning(view, key) for key in keys))))


def meaning_note(found: list[str]) -> str:
    """For the foot of a table, from the `reasons` of its cells."""
    return phrase("words.no-meaning", reasons=listed(found)) if found else ""


def _name(view: View, denominator: Node) -> str:
    keys = denominator.found("fact")
    alone = len({FactId.parse(key).undated for key in keys}) == 1
    if alone and (denominator.kind == "fact" or denominator.is_call("mean")):
        return lower(view.fact(keys[0])["label"])
    return phrase("measures.denominator")
