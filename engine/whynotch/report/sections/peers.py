"""The issuer beside its peers: measures, categories and outcomes, each with its own periods and currency."""

from collections.abc import Callable, Iterator

from whynotch.record.summary import Summary, peers_of, summary_of
from whynotch.record.view import View
from whynotch.report.blocks import Block, Paragraph, Row, Section, Table
from whynotch.report.markup import strong
from whynotch.report.phrases import phrase
from whynotch.report.prose.attribution import term_text
from whynotch.report.sections.changes import periods_summarised

_ABREAST = 4  # peers in one table, beside the issuer
_NONE = "–"


def peers(view: View) -> Section:
    others = peers_of(view)
    return Section("peers", phrase("peers.title"), list(_blocks(summary_of(view), others)) if others else [])


def _blocks(own: Summary, others: list[Summary]) -> Iterator[Block]:
    for start in range(0, len(others), _ABREAST):
        columns = [own, *others[start : start + _ABREAST]]
        heads = ["", strong(own["issuer"]), *(each["issuer"] for each in columns[1:])]
        yield Table(
            "", heads, "l" + "r" * len(columns), [*_particulars(columns), *_measures(columns), *_outcomes(columns)]
        )
    notes = [phrase("peers.note")]
    if len({(each["currency"], each["units"]) for each in (own, *others)}) > 1:
        notes.append(phrase("peers.moneys"))
    if any(each["methodology"] != own["methodology"] for each in others):
        notes.append(phrase("peers.methodologies"))
    yield Paragraph(" ".join(notes), "note")


def _row(name: str, columns: list[Summary], cell: Callable[[Summary], str | None], style: str = "") -> Iterator[Row]:
    """Nothing, if no company has anything to put in it."""
    if any(cells := list(map(cell, columns))):
        yield Row([phrase(f"peers.row.{name}"), *(each or _NONE for each in cells)], style)


def _particulars(columns: list[Summary]) -> Iterator[Row]:
    if len({each["methodology"] for each in columns}) > 1:
        yield from _row("methodology", columns, lambda each: each["methodology"])
    if len({each["as_of"] for each in columns}) > 1:
        yield from _row("as-of", columns, lambda each: each["as_of"])
    yield from _row("periods", columns, periods_summarised)
    yield from _row("currency", columns, lambda each: each["currency"])


def _measures(columns: list[Summary]) -> Iterator[Row]:
    """Only rows that the issuer has: a peer under another methodology shows those that it shares."""
    found = list(map(_cells, columns))
    for label in found[0]:
        yield Row([label, *(each.get(label, _NONE) for each in found)])


def _cells(summary: Summary) -> dict[str, str]:
    """By label: the lines of the scorecard that gives its score; or else its results."""
    cards = (total for total in summary["totals"] if total["own"] and total["better"] and summary["score"])
    terms = (term for total in cards for term in total["terms"] if term["kind"] in ("line", "notching"))
    lines = {term["label"] or phrase("answers.effect.term.notching"): term_text(term) for term in terms}
    return lines or {each["label"]: each["shown"] or phrase("measures.none") for each in summary["results"]}


def _outcomes(columns: list[Summary]) -> Iterator[Row]:
    def assigned(each: Summary) -> str | None:
        return each["rating"] and ", ".join(filter(None, (each["rating"], each["outlook"])))

    yield from _row("score", columns, lambda each: each["score"], "total")
    yield from _row("outcome", columns, lambda each: each["outcome"], "total")
    yield from _row("forward", columns, lambda each: each["forward"])
    yield from _row("rating", columns, assigned)
