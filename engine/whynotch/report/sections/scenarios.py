"""The forward view and the scenarios: what each assumes, and what it would give."""

from collections.abc import Iterator

from whynotch.record.view import View
from whynotch.report.blocks import Block, Paragraph, Row, Table
from whynotch.report.phrases import phrase
from whynotch.report.prose import other_runs
from whynotch.report.prose.key_figures import in_year, key_figures
from whynotch.report.prose.measures import meaning_note, measure
from whynotch.report.prose.words import joined, listed, lower, quoted

_MOST_RATIOS = 2


def forward_basis(view: View) -> Iterator[Block]:
    if forward := other_runs.forward_of(view):
        said = phrase("alternatives.forward", periods=other_runs.periods_of(forward))
        kept = phrase("alternatives.judgements-kept") if not forward.changes and view.top["outcome"] else ""
        yield Paragraph(joined([said, kept, _assumptions(view, forward)]), "note")


def scenarios(view: View) -> Iterator[Block]:
    found = other_runs.of_kind(view, "scenario")
    if not found:
        return
    ratios = key_figures(view).ratios[: 0 if view.top["outcome"] else _MOST_RATIOS]
    results = (["score", "outcome"] if view.top["score"] else ["outcome"]) if view.top["outcome"] else []
    bases = dict.fromkeys(other_runs.base_of(view, each) for each in found) if ratios else {}
    rows, shown = [], []
    for each in (*bases, *found):
        keys = [in_year(each, "", name, each.top["year"]) for name in ratios]
        shown += [(each, key) for key in keys if key]
        cells = [measure(each, key) if key else "–" for key in keys]
        if each in bases:
            rows.append(Row([phrase("alternatives.no-scenario"), _unchanged(each), *cells]))
        else:
            said = joined([_start(view, each), _assumptions(view, each)])
            rows.append(Row([each.name, said, *cells, *_results(view, each)]))
    labels = (view.fact(in_year(view, "", name, view.top["year"]))["label"] for name in ratios)
    heads = [phrase("alternatives.head-scenario"), phrase("alternatives.head-assumes"), *labels]
    heads += [phrase(f"alternatives.head-{name}") for name in results]
    now = other_runs.result_of(view)
    note = joined([now and phrase("alternatives.against", outcome=now.shown_outcome), meaning_note(shown)])
    yield Table(phrase("alternatives.scenarios"), heads, "ll" + "r" * (len(heads) - 2), rows, note)


def _unchanged(base: View) -> str:
    """Ratios are read against those that the scenario starts from, as an outcome is against today's."""
    name = "alternatives.forecasts-unchanged" if base.on_forecasts else "alternatives.figures-unchanged"
    return phrase(name, periods=other_runs.periods_of(base))


def _start(view: View, scenario: View) -> str:
    if other_runs.base_of(view, scenario) is not view:
        return phrase("alternatives.from-forward")
    periods = other_runs.periods_of(scenario)
    return phrase("alternatives.on-forecasts", periods=periods) if scenario.on_forecasts else ""


def _results(view: View, scenario: View) -> list[str]:
    result = other_runs.result_of(scenario)
    if not view.top["outcome"]:
        return []
    outcome = (
        phrase("alternatives.outcome", outcome=result.shown_outcome, gap=other_runs.compared(view, scenario))
        if result
        else "–"
    )
    return [result.shown_score if result else "–", outcome] if view.top["score"] else [outcome]


def _assumptions(view: View, other: View) -> str:
    changes = listed(other_runs.changes_in_words(other, other_runs.base_of(view, other)))
    reason = other.about["reason"] if other.about else ""
    said = [
        changes and phrase("alternatives.changes", changes=changes),
        reason and phrase("words.reason", reason=quoted(reason)),
    ]
    said += [
        phrase("alternatives.change-reason", label=lower(each["label"]), reason=quoted(each["reason"]))
        for each in other.changes
        if each["reason"] not in ("", reason)
    ]
    return joined([*said, other_runs.dropped_in_words(other)])
