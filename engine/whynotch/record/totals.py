"""Each score and adjusted measure of a record, as terms that add up to it exactly. A summary keeps them as JSON."""

from collections.abc import Iterator
from typing import Literal

from typing_extensions import TypedDict  # pydantic needs this one on Python 3.11

from whynotch.exact import ZERO, Number, exact_text, is_number
from whynotch.record.contents import exact_number
from whynotch.record.meaning import meaningless
from whynotch.record.schema import Line, Part, Scorecard
from whynotch.record.view import View

TermKind = Literal["line", "notching", "reported", "adjustment", "stated"]


class Term(TypedDict):
    """`stated` is whatever a total that the case supplies or overrides leaves over."""

    name: str
    kind: TermKind
    label: str  # empty if its kind says all
    exact: str
    weight: str
    shown: str  # a line's category
    measure: str | None  # a line's: empty if it has none, and None if it has no meaning


class Total(TypedDict):
    fact: str  # without its year
    label: str
    own: bool  # of the case itself, and not of one that it holds
    better: Literal["higher", "lower", ""]  # of a score
    money: str  # the currency and units of an amount
    exact: str
    shown: str
    terms: list[Term]


def totals_of(view: View) -> list[Total]:
    found = (each for part in view.parts.values() for each in (*_scores(view, part), *_measures(view, part)))
    return [each for each in found if each]


def _scores(view: View, part: Part) -> Iterator[Total | None]:
    for card in part["scorecards"]:
        if not all(is_number(view.value(line["contribution"])) for line in card["lines"]):
            continue
        total, score, terms = card["fact"], part["score"], [_line(view, line) for line in card["lines"]]
        notched = score and score != total and len(part["scorecards"]) == 1
        if score and notched and is_number(view.value(score)) and is_number(view.value(total)):
            notches = [key for key in part["walk"] if view.fact(key)["unit"] == "notches"]
            label = view.fact(notches[0])["label"] if len(notches) == 1 else ""
            shown = "; ".join(map(view.show, notches)) if view.fact(score)["origin"] == "derived" else ""
            terms.append(_term("notching", "notching", label, view.value(score) - view.value(total), shown))
            total = score
        yield _total(view, part, total, terms, card)


def _line(view: View, line: Line) -> Term:
    category = line["category"] or line["score"]
    term = _term(line["name"], "line", line["label"], view.value(line["contribution"]), view.show(category))
    term["weight"] = line["weight"]
    if (measure := line["measure"] or line["score"]) != category:
        term["measure"] = None if meaningless(view, measure) else view.show(measure)
    return term


def _measures(view: View, part: Part) -> Iterator[Total | None]:
    for each in (each for each in part["reconciliations"] if each["year"] == part["year"]):
        for column in each["columns"]:
            cells: list[tuple[str, TermKind, str, str | None]] = [("reported", "reported", "", column["reported"])]
            cells += [
                (row["name"], "adjustment", row["label"], row["cells"].get(column["name"])) for row in each["rows"]
            ]
            given = [(name, kind, label, key) for name, kind, label, key in cells if key]
            if column["adjusted"] and all(is_number(view.value(key)) for *_, key in given):
                terms = [_term(name, kind, label, view.value(key), view.show(key)) for name, kind, label, key in given]
                yield _total(view, part, column["adjusted"], terms, None)


def _term(name: str, kind: TermKind, label: str, amount: Number, shown: str) -> Term:
    return Term(name=name, kind=kind, label=label, exact=exact_text(amount), weight="0", shown=shown, measure="")


def _total(view: View, part: Part, key: str, terms: list[Term], card: Scorecard | None) -> Total | None:
    if not is_number(total := view.value(key)):
        return None
    if rest := total - sum((exact_number(term["exact"]) for term in terms), ZERO):
        terms.append(_term("stated", "stated", "", rest, ""))
    return Total(
        fact=str(view.id(key).undated),
        label=view.label(key, dated=False),
        own=not part["prefix"],
        better="" if card is None else "higher" if card["higher_is_better"] else "lower",
        money="" if card else f"{part['currency']} {part['units']}",
        exact=exact_text(total),
        shown=view.show(key),
        terms=terms,
    )
