"""Which of a case's figures are its key indicators."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from whynotch.fact_id import FactId
from whynotch.language.nodes import Node
from whynotch.record.common import by_outline
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.measures import measure
from whynotch.report.prose.scoring import is_quantity, leading_card
from whynotch.report.prose.words import listed, local_label, lower

_MOST_AMOUNTS = 3
_MOST_RATIOS = 7
_MOST_SAID = 3
_MOST_TERMS = 4


class KeyFigures(NamedTuple):
    """Each is named without a year."""

    part: Part
    amounts: list[FactId]
    ratios: list[FactId]


def key_figures(view: View) -> KeyFigures:
    """The scorecard's measures, or else the leading exhibit's ratios; and the amounts that they most often read.

    A second run keeps some ratios of the first. Their amounts are on another basis, and are left out.
    """
    card = leading_card(view)
    part = card.part if card else view.top
    keys = [line.measure for line in card.lines if is_quantity(view, line)] if card else exhibited_ratios(view)
    ratios = [view.id(key).undated for key in keys if view.fact(key)["unit"] in ("percent", "times")]
    ratios = ratios if card else ratios[:_MOST_RATIOS]
    latest = (in_year(view, part["prefix"], ratio, part["year"]) for ratio in ratios)
    read = Counter(
        view.id(each).undated
        for key in latest
        if key in view.firings
        for each in view.firings[key]["inputs"]
        if view.fact(each)["unit"] == "money" and view.fact(each)["part"] == part["prefix"]
    )
    return KeyFigures(part, [name for name, _ in read.most_common(_MOST_AMOUNTS)], ratios)


@by_outline
def in_year(view: View, prefix: str, name: FactId, year: int | None) -> str:
    """The figure of one year, or nothing. Where nothing is averaged, the whole case's figure is the scored year's."""
    if (key := str(name.in_year(year))) in view.facts:
        return key
    alone = year == view.parts[prefix]["year"] and len(view.parts[prefix]["years"]) < 2
    return str(name) if alone and str(name) in view.facts else ""


def made_of(view: View, key: str) -> str:
    """An amount that the rules add to or take from is not the one in the accounts. A reconciliation says so itself."""
    if key not in view.firings or view.parts_of(key) or view.top["reconciliations"]:
        return ""
    terms = list(_terms(view.formula(view.firings[key]), "+"))
    if any(node.kind != "fact" and node.value != 0 for _, node in terms):
        return ""
    said = [
        f"{sign} {lower(view.fact(node.value)['label'])} ({figure(view, node.value, bare=True)})"
        for sign, node in terms
        if node.kind == "fact" and view.value(node.value)
    ]
    sum_ = " ".join(said).removeprefix("+ ")
    return phrase("summary.made-of", amount=local_label(view, key), terms=sum_) if 1 < len(said) <= _MOST_TERMS else ""


def _terms(node: Node, sign: str) -> Iterator[tuple[str, Node]]:
    if node.kind == "op" and node.value in ("+", "-"):
        first, *rest = node.args
        yield from _terms(first, sign)
        later = sign if node.value == "+" else {"+": "−", "−": "+"}[sign]
        yield from (term for each in rest for term in _terms(each, later))
    else:
        yield sign, node


def ratios_in_words(view: View) -> str:
    """The first few, for a methodology that gives no outcome."""
    keys = exhibited_ratios(view)[:_MOST_SAID]
    return listed(
        phrase("summary.ratio", label=lower(view.fact(key)["label"]), value=measure(view, key)) for key in keys
    )


def exhibited_ratios(view: View) -> list[str]:
    """Those of the scored year in the exhibit that has most of them."""
    year = view.top["year"]
    found = [
        [
            key
            for row in exhibit["rows"]
            for key in row["cells"]
            if key and (fact := view.fact(key))["unit"] in ("percent", "times")
            if fact.get("year") in (None, year) and "item" not in fact
        ]
        for exhibit in view.top["exhibits"]
    ]
    return max(found, key=len, default=[])
