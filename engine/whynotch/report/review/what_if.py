"""The sentences that head a what-if."""

from whynotch.audit.what_if import blocked_changes
from whynotch.cases.keys.what_if import scaled_in
from whynotch.fact_id import FactId
from whynotch.problems import CaseError
from whynotch.record.view import View
from whynotch.report.answers.heading import blocked_in_words
from whynotch.report.markup import strong
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import changes_in_words, dropped_in_words
from whynotch.report.prose.words import joined, listed, lower


def what_if_text(view: View) -> str:
    """With any change that an override keeps from the outcome. Scaling is told from the record's own list of it."""
    asked = view.record["what_if"] or {}
    if not asked:
        return ""
    scaled = scaled_in(asked)
    stated = (_change(view, name, value) for name, value in asked.items() if name not in scaled)
    said = phrase("review.what-if", changes=listed([*stated, *changes_in_words(view)]))
    blocked = (strong(blocked_in_words(view, each)) for each in blocked_changes(view))
    freed = scaled and view.top["outcome"] and any(each["kind"] == "override" for each in view.dropped)
    return joined([said, *blocked, dropped_in_words(view), phrase("review.unlike-triggers") if freed else ""])


def _change(view: View, name: str, value: object) -> str:
    try:
        key = view.find(name)
    except CaseError:  # one that was removed, or a whole list
        key = None
    label = lower(view.label(key)) if key else _spelt(view, name)
    if value is None:
        return phrase("review.removed", label=label)
    stated = key and view.fact(key)["origin"] != "derived"
    return phrase("review.set", label=label, value=view.show(key) if key and stated else _written(value))


def _spelt(view: View, name: str) -> str:
    """The record has no label for a fact that it does not hold."""
    fact = FactId.parse(name)
    words = fact.name.replace("_", " ")
    return f"{words} ({view.period(fact.year, fact.part)})" if fact.year else words


def _written(value: object) -> str:
    if isinstance(value, dict) and "value" in value:
        return _written(value["value"])
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"[{', '.join(map(_written, value))}]" if isinstance(value, list) else str(value)
