"""`committee`: the assigned rating with its reason, outlook, date and members, and the other considerations."""

from typing import Any

from whynotch.cases.entries import COMMITTEE, Collector
from whynotch.cases.file_schema import CommitteeBlock, validated
from whynotch.cases.keys.ratings import aside, undress
from whynotch.cases.model import Case, Committee, KeyPath
from whynotch.cases.values import reader_for
from whynotch.problems import did_you_mean


def read_committee(case: Case, block: dict[Any, Any], path: KeyPath) -> None:
    book = case.book
    known = len(case.problems)
    given = validated(CommitteeBlock, block, case.document, path, case.problems)
    if len(case.problems) > known and (reason := book.rules.get(f"{COMMITTEE}reason")):
        case.excuse(reason)
    rating, outlook, previous = given.rating, given.outlook, None
    if rule := book.rules.get(f"{COMMITTEE}rating"):
        if dressed := undress(rating, rule):
            if outlook and dressed.outlook not in (None, outlook):
                message = f"The rating's outlook is {dressed.outlook}, but outlook says {outlook}. Keep one."
                case.complain(message, (*path, "outlook"))
            case.points_for_review += aside(rule.label, rating, dressed.symbol, dressed._replace(outlook=None))
            rating, outlook = dressed.symbol, outlook or dressed.outlook
        previous = _previous_rating(case, given.previous_rating, (*path, "previous_rating"))
    for key, raw in (
        ("rating", rating),
        ("reason", given.reason),
        ("previous_rating", None if rule else given.previous_rating),
    ):
        if fact := book.rules.get(COMMITTEE + key):
            Collector(case).put(fact, raw, (*path, key))
        elif raw is not None:
            case.complain(f"{book.manifest.id} gives no outcome for a committee to weigh. Remove {key}.", (*path, key))
    case.committee = Committee(outlook, given.date, tuple(filter(None, given.members)), previous)
    for key, answer in given.considerations.items():
        if key not in book.considerations:
            hint = did_you_mean(key, book.considerations) or f" They are: {', '.join(book.considerations) or 'none'}."
            case.complain(f"{key} is not one of the considerations.{hint}", (*path, "considerations", key))
        elif answer:
            case.considerations[key] = answer


def _previous_rating(case: Case, raw: Any, path: KeyPath) -> str | None:
    """It is only shown, so it keeps its outlook and marks."""
    rule = case.book.rules[f"{COMMITTEE}rating"]
    dressed = undress(raw, rule)
    try:
        symbol = None if raw is None else str(reader_for(rule, case.book)(dressed.symbol if dressed else raw, "."))
    except ValueError as error:
        case.complain(f"previous_rating: {error}.", path)
        return None
    return f"{symbol} ({', '.join(filter(None, (*dressed.marks, dressed.outlook)))})" if dressed else symbol
