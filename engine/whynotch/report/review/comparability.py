"""Periods that are shown side by side, though one of them lacks an adjustment that the scored period has."""

from collections.abc import Iterator

from whynotch.record.view import View
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import forward_of
from whynotch.report.prose.words import listed, lower
from whynotch.report.review.point import Point, Topic
from whynotch.report.sections.reconciliation import scored_reconciliation


def points(view: View) -> Iterator[Point]:
    """Only the first measure is tested. It is a balance, whose adjustments last, while the others' come and go."""
    if (scored := scored_reconciliation(view)) is None or not scored["columns"]:
        return
    measure = scored["columns"][0]
    moving = [row["label"] for row in scored["rows"] if (key := row["cells"].get(measure["name"])) and view.value(key)]
    others = [(view, each) for each in view.top["reconciliations"] if each is not scored]
    if (forward := forward_of(view)) and (ahead := scored_reconciliation(forward)):
        others.append((forward, ahead))
    lacks: dict[tuple[str, ...], list[str]] = {}
    for run, each in others:
        made = {row["label"] for row in each["rows"]}
        shown = any(column["name"] == measure["name"] and column["adjusted"] for column in each["columns"])
        if shown and (lacking := tuple(label for label in dict.fromkeys(moving) if label not in made)):
            lacks.setdefault(lacking, []).append(run.period(each["year"]))
    for labels, periods in lacks.items():
        text = phrase(
            "review.uneven",
            count=len(labels),
            adjustments=listed(f"“{label}”" for label in labels),
            measure=lower(measure["label"]),
            period=view.period(scored["year"]),
            others=listed(periods),
        )
        yield Point(Topic.PERIODS, text)
