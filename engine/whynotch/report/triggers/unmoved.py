"""Why a figure has no trigger, and what is left out of the search, in words."""

from collections.abc import Iterable, Iterator

from whynotch.audit.headroom.sustained import Unmoved
from whynotch.audit.headroom.triggers import Headroom
from whynotch.record.view import View
from whynotch.report.phrases import phrase
from whynotch.report.prose.scoring import is_knocked_out
from whynotch.report.prose.words import joined, listed, lower, upper
from whynotch.report.triggers.sentences import effects_text, freed_text, overrides_in_words


def unmoved_in_words(view: View, found: Iterable[Unmoved], target: str = "") -> Iterator[str]:
    """Figures that have the same reason share a sentence. Without a `target`, it is the next notch."""
    alike: dict[tuple[str, ...], list[str]] = {}
    for each in found:
        way: str = "" if each.either_way else "target" if target else each.direction
        why = "excepted" if each.reason in ("light", "spent") and is_knocked_out(view) else each.reason
        effects = effects_text(view, each.shifts) if why == "light" else ""
        held = (overrides_in_words(view, each.held), freed_text(each)) if each.reason == "held" else ("", "")
        reach = "any" if not each.past_zero else "negative" if each.negative else "short"
        alike.setdefault((why, way, reach, effects, *held), []).append(lower(view.label(each.key, dated=False)))
    for (reason, way, reach, effects, overrides, freed), names in alike.items():
        figures = listed(names, 6, "or")
        lead = phrase(f"triggers.none.{reach}-{way}", figures=figures, target=target) if way else ""
        slots = {"figures": figures, "effects": effects, "overrides": overrides, "count": len(set(names))}
        because = "" if reach == "negative" and reason == "spent" else phrase(f"triggers.because.{reason}", **slots)
        yield joined((upper(lead), because, freed))


def not_offered_in_words(view: View, headroom: Headroom) -> str:
    """What is left out of the triggers, and why. Each reason is given once."""
    said = []
    if names := list(dict.fromkeys(view.parts[prefix]["issuer"] for prefix in headroom.held_parts)):
        compared = any(part["role"] == "rescored" for part in view.parts.values())
        name = "triggers.held-companies.compared" if compared else "triggers.held-companies.plain"
        said.append(phrase(name, count=len(names), companies=listed(names, 3)))
    if inverted := [lower(view.label(lever.fact)) for lever in headroom.levers.inverted]:
        said.append(upper(phrase("triggers.inverted", count=len(inverted), facts=listed(inverted, 3))))
    if headroom.has_long_list:
        said.append(phrase("triggers.long-list"))
    return " ".join(said)
