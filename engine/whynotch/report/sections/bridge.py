"""Figures that the case builds up from parts: the bridge from reported to adjusted, and the whole build-up."""

from collections.abc import Iterable, Iterator

from whynotch.record.schema import Fact, Part
from whynotch.record.view import View
from whynotch.report.blocks import Block, Paragraph, Row, Section, Table
from whynotch.report.markup import figure
from whynotch.report.other_runs import as_reported, compared, forward_of, result_of
from whynotch.report.phrases import phrase
from whynotch.report.words import joined, local_label, money_in, stop, whose

_MOST_ROWS = 16  # in the committee's pages


def bridge(view: View) -> Section:
    """Of the latest period in which a figure is adjusted. If that is long, reported lines are given as one."""
    adjusted = [key for key in view.firings if any(view.fact(each).get("adjustment") for each in view.parts_of(key))]
    blocks: list[Block] = []
    for part in view.parts.values():
        own = [key for key in adjusted if view.fact(key)["part"] == part["prefix"] and key in view.bearing]
        latest = max((view.fact(key).get("year", 0) for key in own), default=0)
        if keys := [key for key in own if view.fact(key).get("year", latest) == latest]:
            long = sum(len(view.parts_of(key)) + 2 for key in keys) > _MOST_ROWS
            rows = [row for key in keys for row in _bridge_rows(view, key, long)]
            period = view.period(latest, part["prefix"]) if latest else phrase("words.value")
            blocks.append(Table(_title(part), ["", period, phrase("bridge.head-source")], "lrl", rows))
    reported = as_reported(view)
    if blocks and reported and (result := result_of(reported)):
        slots = {"outcome": result.shown_outcome, "score": result.shown_score, "gap": compared(view, reported)}
        blocks.append(Paragraph(phrase("bridge.outcome-scored" if result.shown_score else "bridge.outcome", **slots)))
    return Section("bridge", phrase("bridge.title"), blocks)


def build_up(view: View) -> Section:
    """Every part of every period, forecasts too."""
    blocks: list[Block] = []
    forward = forward_of(view)
    for run in filter(None, (view, forward)):
        totals = [key for key in run.firings if run.parts_of(key) and (run is view or key in run.differing)]
        for part in run.parts.values():
            if keys := [key for key in totals if run.fact(key)["part"] == part["prefix"]]:
                keys.sort(key=lambda key: -run.fact(key).get("year", 0))
                rows = [row for key in keys for row in _whole_rows(run, key)]
                blocks.append(
                    Table(_title(part), ["", phrase("words.value"), phrase("bridge.head-source")], "lrl", rows)
                )
    return Section("parts", phrase("bridge.build-up"), blocks, annex=True)


def _title(part: Part) -> str:
    return phrase(
        "bridge.amounts-of" if part["prefix"] else "bridge.amounts", company=whose(part), money=money_in(part)
    )


def _bridge_rows(view: View, key: str, folded: bool) -> Iterator[Row]:
    parts, reported = view.parts_of(key), as_reported(view)
    lines = [each for each in parts if not view.fact(each).get("adjustment")]
    label = local_label(view, key, dated=False)
    subtotal = figure(reported, key, bare=True) if reported and key in reported.facts and len(lines) > 1 else ""
    yield Row([label], "group")
    if not (folded and subtotal):
        yield from (_row(view, each) for each in lines)
    if subtotal:
        yield Row([phrase("bridge.reported"), subtotal, _sources(map(view.fact, lines)) if folded else ""], "total")
    yield from (_row(view, each) for each in parts if each not in lines)
    yield Row([phrase("bridge.adjusted"), figure(view, key, bare=True), ""], "total")


def _whole_rows(view: View, key: str) -> list[Row]:
    total = Row([phrase("bridge.total"), figure(view, key, bare=True), ""], "total")
    return [Row([local_label(view, key)], "group"), *(_row(view, each) for each in view.parts_of(key)), total]


def _row(view: View, key: str) -> Row:
    fact = view.fact(key)
    label = phrase("bridge.adjustment", label=fact["part_label"]) if fact.get("adjustment") else fact["part_label"]
    return Row([label, figure(view, key, bare=True), joined([stop(fact.get("reason", "")), _sources([fact])])])


def _sources(facts: Iterable[Fact]) -> str:
    return "; ".join(dict.fromkeys(fact.get("source", phrase("bridge.no-source")) for fact in facts))
