"""The alternatives in a record, as the rationale reads them."""

from typing import NamedTuple

from whynotch.exact import Number, Value, is_number
from whynotch.fact_id import FactId
from whynotch.language.display import show
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import gap_in_words, joined, listed, lower, span


class Result(NamedTuple):
    """Of one run: its outcome and score, and each as it is printed."""

    outcome: str
    score: Number | None
    shown_outcome: str
    shown_score: str

    @staticmethod
    def of(view: View, verdict: tuple[str, Value] | None) -> "Result | None":
        """Of a run that is not in the record, so its figures lead nowhere."""
        if verdict is None or not view.top["outcome"]:
            return None
        (outcome, score), key = verdict, view.top["score"]
        shown = show(score, view.unit(key), [*view.edges(key), view.value(key)]) if key and is_number(score) else ""
        return Result(outcome, score if shown else None, outcome.replace("_", " "), shown)


def result_of(view: View) -> Result | None:
    outcome, score = view.top["outcome"], view.top["score"]
    if outcome is None:
        return None
    return Result(
        view.value(outcome),
        view.value(score) if score else None,
        figure(view, outcome),
        figure(view, score) if score else "",
    )


def compared(view: View, other: View) -> str:
    """Where the other's outcome stands: `one notch lower`."""
    ours, theirs = result_of(view), result_of(other)
    return gap_in_words(view.scale.gap(theirs.outcome, ours.outcome)) if ours and theirs else ""


def of_kind(view: View, kind: str) -> list[View]:
    return [each for each in view.alternatives.values() if each.about and each.about["kind"] == kind]


def _first(view: View, kind: str) -> View | None:
    return next(iter(of_kind(view, kind)), None) if view.alternatives else None


def forward_of(view: View) -> View | None:
    return _first(view, "forward")


def base_of(view: View, alternative: View) -> View:
    """The run that the alternative changes: the forward view, or the case as scored."""
    return view.alternatives.get(alternative.about["base"], view) if alternative.about else view


def as_reported(view: View) -> View | None:
    return _first(view, "reported")


def reported_title(view: View) -> str:
    """For the reported periods, whose figures may not be as they were reported."""
    adjusted = as_reported(view) or view.top["reconciliations"]
    return phrase("alternatives.reported-adjusted" if adjusted else "alternatives.reported")


def without_overrides(view: View) -> View | None:
    return _first(view, "no_overrides")


def title_of(alternative: View) -> str:
    kind = alternative.about["kind"] if alternative.about else "scenario"
    return phrase(f"alternatives.title-{kind}", name=alternative.name)


def changes_in_words(view: View, base: View | None = None) -> list[str]:
    """A figure changed in several periods is named once. With its `base` run, a new value has the old beside it."""
    by_figure: dict[FactId, tuple[str, list[str]]] = {}
    for each in view.changes:
        name, shown, how = FactId.parse(each["fact"]), each["shown"], str(each["how"])
        if how == "add" and shown.startswith("−"):
            how, shown = "take", shown.removeprefix("−")
        said = phrase(f"alternatives.change-{how}", value=shown)
        if name.year:
            said = phrase("alternatives.in-period", change=said, period=view.period(name.year, name.part))
        elif base and how == "set" and each["fact"] in base.facts:
            where = "alternatives.instead-of-forward" if base.name else "alternatives.instead"
            said = phrase(where, change=said, now=base.show(each["fact"]))
        elif str(name.in_year(view.top["year"])) in view.facts and len(view.top["periods"]) > 1:
            said = phrase("alternatives.in-every-period", change=said)
        by_figure.setdefault(name.undated, (lower(each["label"]), []))[1].append(said)
    return [f"{label} {listed(said)}" for label, said in by_figure.values()]


def dropped_in_words(view: View) -> str:
    by_kind = {
        kind: [lower(each["label"]) for each in view.dropped if each["kind"] == kind]
        for kind in ("override", "supplied")
    }
    return joined(
        phrase(f"alternatives.dropped-{kind}", count=len(names), names=listed(names))
        for kind, names in by_kind.items()
        if names
    )


def periods_of(view: View, part: Part | None = None) -> str:
    """Those that are scored: the case's, or one part's."""
    part = part or view.dated_part
    return span(view, part["years"], part["prefix"])
