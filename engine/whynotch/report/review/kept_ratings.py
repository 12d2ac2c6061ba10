"""A holder starts from a rating that the analyst gives, which stays put when the figures of the company change."""

from collections.abc import Iterator

from whynotch.fact_id import FactId
from whynotch.record.view import View
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import of_kind
from whynotch.report.prose.scoring import deciding
from whynotch.report.prose.words import listed, lower
from whynotch.report.review.point import Point, Topic

_MOST_SAID = 3


def points(view: View) -> Iterator[Point]:
    """Without this, a holder's forward view can rise, unexplained, as the company that it holds weakens."""
    others = [*of_kind(view, "forward"), *of_kind(view, "scenario")]
    for part in view.parts.values():
        if not (others and part["role"] == "held" and (outcome := part["outcome"])):
            continue
        stated = _starting_points(view, part["prefix"])
        moves = [
            phrase(f"review.kept-in-{other.about['kind']}", outcome=other.show(outcome), name=other.name)
            for other in others
            if other.about and outcome in other.facts and other.value(outcome) != view.value(outcome)
            if stated and all(key in other.facts and other.value(key) == view.value(key) for key in stated)
        ]
        if moves:
            kept = listed(phrase("review.kept", label=lower(view.fact(k)["label"]), value=view.show(k)) for k in stated)
            slots = {"company": part["issuer"], "now": view.show(outcome), "moves": listed(moves, _MOST_SAID)}
            yield Point(Topic.WARNING, phrase("review.kept-rating", **slots, kept=kept))


def _starting_points(view: View, prefix: str) -> list[str]:
    """What the holder states on the scale of its own outcome, of this stake or of all, and relies on."""
    scale = view.fact(view.top["outcome"]).get("scale") if view.top["outcome"] else None
    counting, stake = deciding(view), FactId.of_prefix(prefix)
    return [
        key
        for key, fact in view.facts.items()
        if scale and key in counting and not fact["part"] and fact.get("scale") == scale
        if fact["origin"] in ("given", "supplied") and view.id(key).item in (0, stake.item)
    ]
