"""`diff`: what changed between two records, and what each change did."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.audit.diff.attribution import Attribution, attributions
from whynotch.audit.diff.settings import Setting, changed_settings, has_what_if
from whynotch.audit.verify.self_check import alike
from whynotch.cases.entries import COMMITTEE
from whynotch.fact_id import FactId
from whynotch.record.summary import Group, group_of, is_stated
from whynotch.record.totals import totals_of
from whynotch.record.view import View


class Change(NamedTuple):
    """Between a fact of each record, either of which may be absent. Only its source or reason may have changed."""

    before: str | None
    after: str | None
    value_changed: bool


class Differences(NamedTuple):
    notches: int | None  # positive if the outcome fell; None unless both outcomes are on one scale
    attributions: list[Attribution]
    exceptions: list[Change]  # results that another exception, or none, now gives
    results: list[Change]
    stated: dict[Group, list[Change]]
    settings: list[Setting]
    rulebook_changed: bool


def differences(old: View, new: View) -> Differences:
    stated: dict[Group, list[Change]] = {"judgements": [], "inputs": [], "overrides": []}
    for group, change in _stated(old, new):
        stated[group].append(change)
    digests = [[part["rulebook"]["digest"] for part in view.parts.values()] for view in (old, new)]
    return Differences(
        new.scale.known_gap(old.record["outcome"], new.record["outcome"]),
        attributions(totals_of(old), totals_of(new)),
        list(_exceptions(old, new)),
        list(_results(old, new)),
        stated,
        changed_settings(old, new),
        any(a != b for a, b in zip(*digests, strict=False)),
    )


def _change(old: View, was: str | None, new: View, now: str | None) -> Change | None:
    if not (was and now) or not alike(old.value(was), new.value(now)) or old.unit(was) != new.unit(now):
        return Change(was, now, True)
    same_words = all(old.facts[was].get(name) == new.facts[now].get(name) for name in ("origin", "source", "reason"))
    return None if same_words or old.id(was).year != new.id(now).year else Change(was, now, False)


def _stated(old: View, new: View) -> Iterator[tuple[Group, Change]]:
    for was, now in dict.fromkeys(_pairs(old, new)):
        sides = [(view, key) for view, key in ((old, was), (new, now)) if key]
        unseen = has_what_if(old, new) and any(view.facts[key]["name"].startswith(COMMITTEE) for view, key in sides)
        if sides and not unseen and (change := _change(old, was, new, now)):
            groups = [group_of(view, key) for view, key in sides]
            yield "overrides" if "overrides" in groups else groups[-1], change


def _pairs(old: View, new: View) -> Iterator[tuple[str | None, str | None]]:
    """If the scored years differ, each is paired with the other, and a year that one side lacks is no news."""
    first, second = _by_identity(old), _by_identity(new)
    years = (old.top["year"], new.top["year"])
    shared = {each.year for each in first} & {each.year for each in second}
    shared = {year for year in shared if year and old.period_kind(year) == new.period_kind(year)}
    stated = [each for view, own in ((old, first), (new, second)) for each, key in own.items() if is_stated(view, key)]
    for each in stated:
        if years[0] == years[1] or each.year is None or each.year in shared:
            yield _unless_summed(old, first.get(each), new, second.get(each))
    for each in (each for each in stated if years[0] != years[1] and each.year in years):
        was, now = first.get(each.in_year(years[0])), second.get(each.in_year(years[1]))
        yield _unless_summed(old, was, new, now)


def _by_identity(view: View) -> dict[FactId, str]:
    """A part of a figure goes by its label, since one more part would renumber the rest."""
    found: dict[FactId, str] = {}
    for key, fact in view.facts.items():
        own = view.id(key)
        labelled = own.as_variant(fact["part_label"]) if "part_label" in fact else own
        found[own if labelled in found else labelled] = key
    return found


def _unless_summed(old: View, was: str | None, new: View, now: str | None) -> tuple[str | None, str | None]:
    """A part is not reported as new or gone when the other side gives its figure whole. The figure itself is."""
    view, key, other = (old, was, new) if was else (new, now, old)
    if key and not (was and now) and "part_label" in view.facts[key]:
        figure = view.id(key).owner
        whole = figure if str(figure) in other.facts else figure.in_year(other.top["year"])
        if not other.parts_of(str(whole)):
            return None, None
    return was, now


def _exceptions(old: View, new: View) -> Iterator[Change]:
    """Among the categories and the results on the way to the outcome."""

    def exceptions(view: View) -> dict[FactId, tuple[str, str]]:
        lines = (line for card in view.top["scorecards"] for line in card["lines"])
        keys = (
            *(key for line in lines for key in (line["category"], line["score"])),
            *view.top["walk"],
            view.top["outcome"],
        )
        firings = (firing for key in keys if key and (firing := view.firings.get(key)))
        return {
            view.id(each["fact"]).undated: (each["fact"], each["rule"] if each["exception"] else "") for each in firings
        }

    first = exceptions(old)
    for name, (now, rule) in exceptions(new).items():
        if name in first and first[name][1] != rule:
            yield Change(first[name][0], now, old.value(first[name][0]) != new.value(now))


def _results(old: View, new: View) -> Iterator[Change]:
    """The scored ratios, and the results that the rulebook lists on the way to the outcome."""

    def results(view: View) -> dict[FactId, str]:
        ratios = [line["measure"] for card in view.top["scorecards"] for line in card["lines"]]
        told = (view.top["outcome"], view.top["score"])
        return {view.id(key).undated: key for key in (*ratios, *view.top["walk"]) if key and key not in told}

    first, second = results(old), results(new)
    for name in first | second:
        was, now = first.get(name), second.get(name)
        stated = any(is_stated(view, key) for view, key in ((old, was), (new, now)) if key)
        if not stated and (change := _change(old, was, new, now)) and change.value_changed:
            yield change
