"""What a year's accounts leave in doubt about the figures taken from them."""

from collections.abc import Iterator

from whynotch.cases.model import UNIT_SIZES, UNITS
from whynotch.chaining.sentences import fill
from whynotch.exact import ZERO, Number
from whynotch.filings.accounts import Accounts
from whynotch.filings.mapping import RowCheck
from whynotch.language.display import money_unit, show
from whynotch.language.evaluate import EvaluationError, evaluate

_MOST_ROWS = 12


def in_units(amount: Number) -> Number:
    return amount / UNIT_SIZES[UNITS]


def money(accounts: Accounts, amount: Number, apart_from: Number | None = None) -> str:
    edges = [] if apart_from is None else [in_units(apart_from)]
    return show(in_units(amount), money_unit(accounts.mapping.currency, UNITS), edges)


def doubts_about(accounts: Accounts, figures: set[str]) -> Iterator[str]:
    mapping = accounts.mapping
    tags = list(dict.fromkeys(term.tag for name, terms in mapping.figures.items() if name in figures for term in terms))
    yield from _statements(accounts, tags)
    for check in mapping.checks:
        values = {name: accounts.figure(name) for name in check.when.found("fact")}
        try:
            holds = None not in values.values() and evaluate(check.when, values, {}) is True
        except EvaluationError as error:
            yield f"A check of the mapping could not be made for {accounts.year}: {error}."
            continue
        if holds and figures.intersection(check.about):
            said = {name: money(accounts, value) for name, value in values.items()} | {"year": str(accounts.year)}
            yield fill(check.say, said.__getitem__)
    for row_check in mapping.row_checks:
        if figures.intersection(row_check.about) and (rows := _rows(accounts, row_check)):
            yield fill(row_check.say, {"year": str(accounts.year), "rows": rows}.__getitem__)
    if odd := [f"“{mapping.lines[t].label}”" for t in tags if t in accounts.zero_for_part_of_year and accounts.line(t)]:
        yield (
            f"The filing gives {', '.join(odd)} for the whole of {accounts.year}, and again as zero for its last "
            "months. The whole year's amounts are used."
        )


def _statements(accounts: Accounts, tags: list[str]) -> Iterator[str]:
    """Those that the lines are the totals of, and those that they stand in."""
    mapping = accounts.mapping
    for total in dict.fromkeys(each for tag in tags for each in (tag, mapping.lines[tag].total)):
        if total in mapping.statements and (gap := accounts.gap(total)):
            stated = accounts.stated(total) or ZERO
            summed = stated - gap
            yield (
                f"“{mapping.lines[total].label}” for {accounts.year} does not add up: the filing gives "
                f"{money(accounts, stated, summed)}, and its lines sum to {money(accounts, summed, stated)}."
            )


def _rows(accounts: Accounts, check: RowCheck) -> str:
    def has(words: list[str], text: str) -> bool:
        return any(word.casefold() in text.casefold() for word in words)

    rows = [row for tag in check.lines for row in accounts.rows.get(tag, []) if row.amount]
    rows = [row for row in rows if has(check.words, row.description) and not has(check.unless, row.description)]
    said = [f"“{row.description}” {money(accounts, row.amount)}" for row in sorted(rows, key=lambda r: -abs(r.amount))]
    return "; ".join(said if len(said) <= _MOST_ROWS else [*said[:_MOST_ROWS], f"and {len(said) - _MOST_ROWS} more"])
