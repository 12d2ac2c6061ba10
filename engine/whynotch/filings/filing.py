"""Whose filing it is, and the accounts of its two years."""

import re
from pathlib import Path
from typing import NamedTuple

from whynotch import limits
from whynotch.exact import Number, Q
from whynotch.filings.accounts import Accounts, Row
from whynotch.filings.mapping import FormMapping
from whynotch.filings.xbrl import Tagged, read_instance
from whynotch.problems import CaseError, Place
from whynotch.reading.words import quoted

_DECIMAL = re.compile(rf"[-+]?(?:[0-9]{{1,{limits.DIGITS // 2}}}(?:\.[0-9]{{0,12}})?|\.[0-9]{{1,12}})").fullmatch
_LONGEST_TEXT = 200


class Filing(NamedTuple):
    path: Path
    company: str
    issuer: str
    year: int
    filed: tuple[str, bool]  # its date, and whether it is a resubmission
    accounts: list[Accounts]


def read_filing(path: Path, mapping: FormMapping) -> Filing:
    facts, place = read_instance(path, mapping.tags()), Place(str(path))

    def about(key: str) -> str:
        return max((_tidy(f.text) for f in facts if f.tag in mapping.identity[key] and not f.context.row), default="")

    if not about("form"):
        raise CaseError(f"This XBRL file does not say that it is a {mapping.form}, the only form imported.", place)
    if about("form") != mapping.form_type:
        raise CaseError(f"This is Form {about('form')}, and only {mapping.form} is imported.", place)
    if about("period") != mapping.annual:
        period = f"a quarterly report ({about('period')})" if about("period") else "not marked as an annual report"
        raise CaseError(f"This is {period}. Use the annual {mapping.form}.", place)
    if not (re.fullmatch(r"(19|20|21)[0-9]{2}", about("year")) and about("company") and about("issuer")):
        raise CaseError("The filing is damaged: it lacks its year, or the company's name or number.", place)
    year = int(about("year"))
    columns = [_accounts(facts, Accounts(mapping, each, year, path.name), place) for each in (year - 1, year)]
    if not columns[-1].given:
        raise CaseError(f"The filing has no financial statements for the whole of {year}.", place)
    filed = (about("dates"), about("resubmission").upper().startswith("R"))
    return Filing(path, about("company"), about("issuer"), year, filed, [each for each in columns if each.given])


def _accounts(facts: list[Tagged], accounts: Accounts, place: Place) -> Accounts:
    lines, first, last = accounts.mapping.lines, f"{accounts.year}-01-01", f"{accounts.year}-12-31"
    amounts: dict[tuple[str, tuple[str, ...]], Number] = {}
    for fact in facts:
        start, end, row = fact.context
        if end != last or fact.tag not in lines or (row and not lines[fact.tag].described_by):
            continue
        amount = _amount(fact, accounts.mapping.currency, place._replace(line=fact.line))
        if start not in ("", first):  # the last quarter ends on the same day, and must not pass for the year
            accounts.zero_for_part_of_year |= set() if amount else {fact.tag}
        elif amounts.setdefault((fact.tag, row), amount) != amount:
            cause = f"The filing contradicts itself: it gives {fact.tag} two values for {accounts.year}."
            raise CaseError(cause, place._replace(line=fact.line))
    # A filer may describe a row once for both years, so this year's description is preferred but any will do.
    texts = {(f.tag, f.context.row): f.text for f in sorted(facts, key=lambda f: f.context.end == last) if not f.unit}
    for (tag, row), amount in amounts.items():
        if row:
            description = _tidy(texts.get((lines[tag].described_by, row), "no description"))
            accounts.rows.setdefault(tag, []).append(Row(description, amount))
        else:
            accounts.given[tag] = amount
    return accounts


def _amount(fact: Tagged, currency: str, place: Place) -> Number:
    if not _DECIMAL(fact.text):
        raise CaseError(f"The filing is damaged: {fact.tag} is {quoted(fact.text)}, which is not an amount.", place)
    if fact.unit != currency:
        raise CaseError(f"{fact.tag} is in {_tidy(fact.unit) or 'no currency'}, and not in {currency}.", place)
    whole, _, part = fact.text.partition(".")
    return Q(int(whole + part), 10 ** len(part))


def _tidy(text: str) -> str:
    return " ".join(text[: 10 * _LONGEST_TEXT].split())[:_LONGEST_TEXT]
