"""A fact that differs between two records, in words and as data."""

from whynotch.audit.diff.differences import Change
from whynotch.audit.diff.settings import has_what_if
from whynotch.exact import is_number
from whynotch.language.display import show
from whynotch.record.meaning import meaningless
from whynotch.record.view import View
from whynotch.report.answers.answer import Data
from whynotch.report.phrases import phrase

_NOTES = ("value", "origin", "source", "reason", "year")


def change_data(old: View, new: View, change: Change) -> Data:
    sides = zip((old, new), change[:2], _shown(old, new, change), strict=True)
    before, after = (
        {"fact": key, "shown": shown} | {name: view.facts[str(key)].get(name) for name in _NOTES} if key else None
        for view, key, shown in sides
    )
    about = {"fact": change.after or change.before, "label": _label(old, new, change)}
    return {**about, "before": before, "after": after, "value_changed": change.value_changed}


def change_in_words(old: View, new: View, change: Change) -> str:
    shown, apart = _shown(old, new, change), _are_apart(old, new, change)
    marked = any(key and _origin(view, key) != "derived" for view, key in ((old, change.before), (new, change.after)))
    before, after = (
        _side(old, change.before, shown[0], apart, marked),
        _side(new, change.after, shown[1], apart, marked),
    )
    name = "answers.diff.still-at" if before == after else "answers.diff.from-to"
    said = [phrase(name, label=_label(old, new, change), before=before, after=after)]
    now = new.facts[change.after] if change.after else None
    # A what-if and an alternative write their own reasons, and the heading has already said what they change.
    if now and not (apart or has_what_if(old, new)) and now["origin"] in ("given", "override", "supplied"):
        for note in ("reason", "source"):
            text = str(now.get(note, ""))
            if text != (old.facts[change.before].get(note, "") if change.before else ""):
                said.append(phrase(f"answers.diff.{note}-{'now' if text else 'gone'}", text=text.rstrip(".")))
    return " ".join(said)


def _shown(old: View, new: View, change: Change) -> tuple[str, str]:
    """With enough decimals to tell the two apart."""
    was, now = change.before, change.after
    shown = (old.show(was) if was else "", new.show(now) if now else "")
    if was and now and change.value_changed and shown[0] == shown[1]:
        first, second = old.value(was), new.value(now)
        if is_number(first) and is_number(second):
            return show(first, old.unit(was), [second]), show(second, new.unit(now), [first])
    return shown


def _are_apart(old: View, new: View, change: Change) -> bool:
    """Whether the two are of different periods, as even a last twelve months and a forecast of one year are."""
    return bool(change.before and change.after and old.period_of(change.before) != new.period_of(change.after))


def _label(old: View, new: View, change: Change) -> str:
    view, key = (new, change.after) if change.after else (old, change.before or "")
    return view.label(key, dated=not _are_apart(old, new, change))


def _origin(view: View, key: str) -> str:
    return "given" if view.parts_of(key) else view.facts[key]["origin"]


def _side(view: View, key: str | None, shown: str, apart: bool, marked: bool) -> str:
    if key is None:
        return phrase("answers.diff.absent")
    how = phrase(f"answers.diff.origin.{origin}") if marked and (origin := _origin(view, key)) != "given" else ""
    notes = ", ".join(filter(None, (view.period_of(key) if apart else "", how)))
    shown = phrase("measures.none") if meaningless(view, key) else shown
    return f"{shown} ({notes})" if notes else shown
