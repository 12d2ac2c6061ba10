"""`committee`: the assigned rating with its reason, outlook, date and members, and the other considerations."""

from typing import Any

from whynotch.cases.entries import COMMITTEE_RATING, COMMITTEE_REASON, Collector
from whynotch.cases.file_schema import CommitteeBlock, validated
from whynotch.cases.keys.ratings import aside, undress
from whynotch.cases.model import Case, Committee, KeyPath
from whynotch.cases.values import reader_for
from whynotch.problems import did_you_mean
from whynotch.rulebook.model import Rule


def read_committee(case: Case, block: dict[Any, Any], path: KeyPath) -> None:
    rules, known = case.book.rules, len(case.problems)
    given = validated(CommitteeBlock, block, case.document, path, case.problems)
    rule, reason = rules.get(COMMITTEE_RATING), rules.get(COMMITTEE_REASON)
    outlook, previous = given.outlook, None
    if reason:
        Collector(case).put(reason, given.reason, (*path, "reason"))
        if len(case.problems) > known:
            case.excuse(reason)
    if rule:
        outlook = _rating(case, rule, given, path)
        previous = _previous_rating(case, rule, given.previous_rating, (*path, "previous_rating"))
    for key, home in (("rating", rule), ("reason", reason), ("previous_rating", rule)):
        if not home and key in given.model_fields_set:
            fault = f"{case.book.manifest.id} gives no outcome for a committee to weigh. Remove {key}."
            case.complain(fault, (*path, key))
    case.committee = Committee(outlook, given.date, tuple(filter(None, given.members)), previous)
    _considerations(case, given.considerations, (*path, "considerations"))


def _rating(case: Case, rule: Rule, given: CommitteeBlock, path: KeyPath) -> str | None:
    """Keep the rating, and return the outlook, which may be written with it."""
    dressed = undress(given.rating, rule)
    Collector(case).put(rule, dressed.symbol if dressed else given.rating, (*path, "rating"))
    if dressed is None:
        return given.outlook
    if given.outlook and dressed.outlook not in (None, given.outlook):
        fault = f"The rating's outlook is {dressed.outlook}, but outlook says {given.outlook}. Keep one."
        case.complain(fault, (*path, "outlook"))
    case.points_for_review += aside(rule.label, given.rating, dressed.symbol, dressed._replace(outlook=None))
    return given.outlook or dressed.outlook


def _previous_rating(case: Case, rule: Rule, raw: Any, path: KeyPath) -> str | None:
    dressed = undress(raw, rule)
    try:
        symbol = None if raw is None else str(reader_for(rule, case.book)(dressed.symbol if dressed else raw, "."))
    except ValueError as error:
        case.complain(f"previous_rating: {error}.", path)
        return None
    if dressed and symbol:
        case.points_for_review += aside("The previous rating", raw, symbol, dressed)
    return symbol


def _considerations(case: Case, answers: dict[str, str], path: KeyPath) -> None:
    known = case.book.considerations
    for key, answer in answers.items():
        if key not in known:
            hint = did_you_mean(key, known) or f" They are: {', '.join(known) or 'none'}."
            case.complain(f"{key} is not one of the considerations.{hint}", (*path, key))
        elif answer:
            case.considerations[key] = answer
