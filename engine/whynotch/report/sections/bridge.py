"""Figures that the case builds up from parts: the bridge from reported to adjusted, and the whole build-up."""

from collections import Counter
from collections.abc import Iterable, Iterator

from whynotch.record.common import by_outline
from whynotch.record.schema import Fact, Part
from whynotch.record.view import View
from whynotch.report.blocks import Block, Paragraph, Row, Section, Table
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import as_reported, compared, forward_of, result_of
from whynotch.report.prose.words import joined, local_label, money_in, stop, whose

_MOST_ROWS = 16  # in the committee's pages
_MOST_PERIODS = 4  # in one table of the annex


def bridge(view: View) -> Section:
    """Of the latest period in which a figure is adjusted. If that is long, reported lines are given as one."""
    adjusted = _adjusted(view)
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


@by_outline
def _adjusted(view: View) -> list[str]:
    return [key for key in view.firings if any("adjustment" in view.fact(each) for each in view.parts_of(key))]


def build_up(view: View) -> Section:
    """Every part of every period, forecasts too."""
    blocks: list[Block] = []
    for run in filter(None, (view, forward_of(view))):
        totals = [key for key in run.firings if run.parts_of(key) and (run is view or key in run.differing)]
        for part in run.parts.values():
            keys = [key for key in totals if run.fact(key)["part"] == part["prefix"]]
            years = sorted({run.fact(key).get("year", 0) for key in keys})
            chunks = (years[at : at + _MOST_PERIODS] for at in range(0, len(years), _MOST_PERIODS))
            blocks += (_by_period(run, part, keys, chunk) for chunk in chunks)
    return Section("parts", phrase("bridge.build-up"), blocks, annex=True)


def _by_period(view: View, part: Part, totals: list[str], years: list[int]) -> Table:
    periods = {year: view.period(year, part["prefix"]) if year else phrase("words.value") for year in years}
    figures: dict[str, dict[int, str]] = {}
    for key in totals:
        if (year := view.fact(key).get("year", 0)) in periods:
            figures.setdefault(local_label(view, key, dated=False), {})[year] = key

    def cells(keys: dict[int, str]) -> list[str]:
        return [figure(view, keys[year], bare=True) if year in keys else "–" for year in years]

    rows = []
    for label, by_year in figures.items():
        rows.append(Row([label], "group"))
        for line in _lines(view, by_year):
            facts = {periods[year]: view.fact(key) for year, key in line.items()}
            reasons = _once({period: stop(fact.get("reason", "")) for period, fact in facts.items()}, " ")
            said = joined([reasons, _once({period: _sources([fact]) for period, fact in facts.items()}, "; ")])
            rows.append(Row([_label(view.fact(next(iter(line.values())))), *cells(line), said]))
        rows.append(Row([phrase("bridge.total"), *cells(by_year), ""], "total"))
    return Table(_title(part), ["", *periods.values(), phrase("bridge.head-source")], f"l{'r' * len(years)}l", rows)


def _once(by_period: dict[str, str], joint: str) -> str:
    """With its period only if the periods differ in it, and it does not name its own."""
    alike = len(set(by_period.values())) == 1
    said = (text if alike or period in text else f"{period}: {text}" for period, text in by_period.items() if text)
    return joint.join(dict.fromkeys(said))


def _lines(view: View, totals: dict[int, str]) -> list[dict[int, str]]:
    """Each part by year. Two of one name in one year are two lines."""
    lines: dict[tuple[str, int], dict[int, str]] = {}
    for year, total in totals.items():
        seen: Counter[str] = Counter()
        for key in view.parts_of(total):
            seen[label := _label(view.fact(key))] += 1
            lines.setdefault((label, seen[label]), {})[year] = key
    return list(lines.values())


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


def _row(view: View, key: str) -> Row:
    return Row([_label(view.fact(key)), figure(view, key, bare=True), _grounds(view.fact(key))])


def _label(fact: Fact) -> str:
    return phrase("bridge.adjustment", label=fact["part_label"]) if fact.get("adjustment") else fact["part_label"]


def _grounds(fact: Fact) -> str:
    return joined([stop(fact.get("reason", "")), _sources([fact])])


def _sources(facts: Iterable[Fact]) -> str:
    return "; ".join(dict.fromkeys(fact.get("source", phrase("bridge.no-source")) for fact in facts))
