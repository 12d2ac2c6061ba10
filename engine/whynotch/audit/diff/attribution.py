"""Split a change in a total among its parts, so that the parts add up exactly."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.audit.answer import Data, Lines, figure, table
from whynotch.exact import ZERO, Number, decimals_of, fixed, is_number, round_half_up
from whynotch.record.schema import Part
from whynotch.record.view import View, exact_number

_DECIMALS = 3


class _Term(NamedTuple):
    label: str
    amount: Number
    shown: str
    weight: Number = ZERO


class _Sum(NamedTuple):
    label: str
    total: Number
    shown: str
    terms: dict[str, _Term]


def attributions(before: View, after: View) -> list[Data]:
    """One for each score, of the case and of those that it holds, and for each adjusted measure that moved."""
    old, new = dict(_sums(before)), dict(_sums(after))
    found = [_attributed(name, old[name], new[name]) for name in old if name in new]
    return [each for each in found if each["parts"]]


def _attributed(name: str, old: _Sum, new: _Sum) -> Data:
    parts, nothing = [], _Term("", ZERO, "none")
    for key, term in (old.terms | new.terms).items():
        was, now = old.terms.get(key, nothing), new.terms.get(key, nothing)
        if was.amount != now.amount:
            reweighted = was.weight != now.weight and key in old.terms and key in new.terms
            about = {"name": key, "label": term.label, "before": was.shown, "after": now.shown}
            parts.append(about | {"reweighted": reweighted} | figure(now.amount - was.amount, "change"))
    parts.sort(key=lambda part: -abs(part["change"]))  # type: ignore[arg-type]
    about = {"fact": name, "label": new.label, "before": old.shown, "after": new.shown}
    return about | figure(new.total - old.total, "change") | {"parts": parts}


def _sums(view: View) -> Iterator[tuple[str, _Sum]]:
    for part in view.parts.values():
        yield from _scores(view, part)
        yield from _measures(view, part)


def _sum(view: View, key: str, terms: dict[str, _Term]) -> Iterator[tuple[str, _Sum]]:
    """Whatever the terms leave over was put there by a value that the case states."""
    if is_number(total := view.value(key)) and all(is_number(term.amount) for term in terms.values()):
        if rest := total - sum(term.amount for term in terms.values()):
            terms["stated"] = _Term("A total supplied or overridden", rest, _signed(rest))
        label = view.label(key) if view.fact(key)["part"] else view.fact(key)["label"]
        yield key.partition("@")[0], _Sum(label, total, view.show(key), terms)


def _scores(view: View, part: Part) -> Iterator[tuple[str, _Sum]]:
    for card in part["scorecards"]:
        terms = {}
        for line in card["lines"]:
            measure, category = line["measure"] or line["score"], line["category"] or line["score"]
            shown = view.show(category) + (f" ({view.show(measure)})" if measure != category else "")
            label = view.fact(line["contribution"])["label"].rpartition(":")[0]
            terms[line["name"]] = _Term(label, view.value(line["contribution"]), shown, exact_number(line["weight"]))
        total, score = card["fact"], part["score"]
        if score and score != total and len(part["scorecards"]) == 1:
            notches = [key for key in part["walk"] if view.fact(key)["unit"] == "notches"]
            if is_number(view.value(score)) and is_number(view.value(total)):
                label = view.fact(notches[0])["label"] if len(notches) == 1 else "Notching"
                stated = view.fact(score)["origin"] != "derived"
                shown = "as stated" if stated else "; ".join(map(view.show, notches))
                terms["notching"] = _Term(label, view.value(score) - view.value(total), shown)
                total = score
        yield from _sum(view, total, terms)


def _measures(view: View, part: Part) -> Iterator[tuple[str, _Sum]]:
    for each in (each for each in part["reconciliations"] if each["year"] == part["year"]):
        for column in each["columns"]:
            cells = [("reported", "Before adjustments", column["reported"])]
            cells += [(row["name"], row["label"], row["cells"].get(column["name"])) for row in each["rows"]]
            terms = {name: _Term(label, view.value(key), view.show(key)) for name, label, key in cells if key}
            yield from _sum(view, column["adjusted"], terms) if column["adjusted"] else ()


def _signed(number: Number) -> str:
    digits = fixed(abs(number), _DECIMALS if decimals_of(number, 0) is None else 0, grouped=True)
    return f"{'−' if number < 0 else '+' if number else ''}{digits}"


def attribution_text(each: Data) -> Lines:
    def row(part: Data, label: str) -> list[str]:
        return [label, part["before"], part["after"], _signed(exact_number(part["exact"]))]

    rows = [row(part, part["label"] + " *" * part["reweighted"]) for part in each["parts"]]
    title = f"{each['label']}: what moved it"
    yield from table(title, ("", "Before", "After", "Change"), [*rows, row(each, "Total")], right=(3,))
    if any(part["reweighted"] for part in each["parts"]):
        yield "  * Its weight changed."
    rounded = [round_half_up(exact_number(part["exact"]), _DECIMALS) for part in (each, *each["parts"])]
    if rounded[0] != sum(rounded[1:]):
        yield "  The changes are rounded here. They add up exactly in --format json."
