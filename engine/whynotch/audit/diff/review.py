"""Compare a record with what it keeps of its previous review."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.audit.diff.attribution import Attribution, attributions
from whynotch.fact_id import FactId
from whynotch.record.summary import Figure, Group, Stated, Summary, previous_of, summary_of
from whynotch.record.view import View


class Restated(NamedTuple):
    label: str
    period: str
    before: Figure | None
    after: Figure | None


class Review(NamedTuple):
    """What the attributions already show is not repeated in the lists."""

    before: Summary
    after: Summary
    notches: int | None  # positive if the outcome fell
    same_money: bool
    attributions: list[Attribution]
    results: list[Restated]  # only where no score of the case's own tells the story
    judgements: list[Restated]
    overrides: list[Restated]
    restated: list[Restated]  # figures for a period that both reviews give
    inputs: list[Restated]  # those that are not yearly, and enter the outcome


def since_last_review(view: View) -> Review | None:
    if (before := previous_of(view)) is None:
        return None
    after, outcome = summary_of(view), view.top["outcome"]
    bearing = view.behind([outcome]) if outcome else set(view.facts)
    counting = {str(view.id(key).undated) for key in bearing}
    moved = [each for each in attributions(before["totals"], after["totals"]) if each.after["fact"] in counting]
    told = {name for each in moved for term in each.moved for name in (term.term["name"], term.term["label"])}
    same_money = (before["currency"], before["units"]) == (after["currency"], after["units"])
    inputs = list(_changed(before, after, "inputs")) if same_money else []
    return Review(
        *(before, after, view.scale.known_gap(before["outcome"], after["outcome"])),
        *(same_money, moved, [] if view.top["score"] else list(_results(before, after))),
        [each for each in _changed(before, after, "judgements") if not told & {each.label, _fact(each)}],
        list(_changed(before, after, "overrides")),
        [each for each in inputs if each.period and each.before and each.after],
        [each for each in inputs if not each.period and (_fact(each) in bearing or not each.after)],
    )


def _fact(change: Restated) -> str:
    return next(each["fact"] for each in (change.after, change.before) if each)


def _changed(before: Summary, after: Summary, group: Group) -> Iterator[Restated]:
    def keyed(summary: Summary) -> dict[tuple[FactId, str], Stated]:
        own = (each for each in summary["stated"] if each["group"] == group)
        return {(FactId.parse(each["fact"]).undated, each["period"]): each for each in own}

    old, new = keyed(before), keyed(after)
    for key, either in (old | new).items():
        was, now = old.get(key), new.get(key)
        if not (was and now) or was["exact"] != now["exact"]:
            yield Restated(either["label"], either["period"], was, now)


def _results(before: Summary, after: Summary) -> Iterator[Restated]:
    old, stated = {each["fact"]: each for each in before["results"]}, {each["fact"] for each in after["stated"]}
    for now in (each for each in after["results"] if each["fact"] not in stated):
        if (was := old.get(now["fact"])) and was["shown"] != now["shown"]:
            yield Restated(now["label"], "", was, now)
