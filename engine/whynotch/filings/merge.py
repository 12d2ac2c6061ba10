"""Merge one company's filings into a case that lacks only the judgements."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from whynotch.blank.inputs import Blank
from whynotch.cases.model import UNITS
from whynotch.cases.values import fits, limits_in_words
from whynotch.exact import ZERO, Number, json_value
from whynotch.filings.accounts import Accounts
from whynotch.filings.doubts import doubts_about, in_units, money
from whynotch.filings.filing import Filing, read_filing
from whynotch.filings.mapping import MAPPING, FormMapping, Use, find_mapping
from whynotch.problems import CaseError, Place, RulebookError
from whynotch.reading.folders import files_under
from whynotch.rulebook.library import MANIFEST, About, Library, open_library
from whynotch.rulebook.model import Rule, Rulebook


class Imported(NamedTuple):
    issuer: str
    blank: Blank  # its `data` is the case, laid out as a case file
    points: list[str]  # for review; the case holds them too


def rulebook_folders(rules: Sequence[Path]) -> tuple[Path, ...]:
    """A folder of `rules` may hold a mapping, rulebooks, or both."""
    return tuple(each for each in rules if files_under(each, MANIFEST) or not files_under(each, MAPPING))


def served_by(rules: Sequence[Path]) -> list[About]:
    """The methodologies that a filing can start a case under: those of the mapping, then those that extend one."""
    library = open_library(rulebook_folders(rules))
    found = [library.about(name) for name in find_mapping(rules).uses if name in library.ids()]
    others = [library.about(name) for name in library.ids()]
    for base in found:  # it grows as it is read
        found += [each for each in others if each.extends in (base.id, base.name) and each not in found]
    return found


def import_filings(paths: Sequence[Path], methodology: str, rules: Sequence[Path] = ()) -> Imported:
    mapping = find_mapping(rules)
    library = open_library(rulebook_folders(rules))
    book = library.get(methodology)
    use = _use(mapping, library, book)
    filings = _in_order([read_filing(path, mapping) for path in dict.fromkeys(paths)])
    columns: dict[int, list[Accounts]] = {}  # by year, the earliest filed first
    for accounts in (accounts for filing in filings for accounts in filing.accounts):
        columns.setdefault(accounts.year, []).append(accounts)
    years = {year: _Year(book, use, columns[year]) for year in sorted(columns)}
    points = [*mapping.notes, *use.notes, *_ties(filings), *(p for y in reversed(years.values()) for p in y.points)]
    case: dict[str, object] = {
        "issuer": filings[-1].issuer,
        "methodology": book.name,
        "currency": mapping.currency,
        "units": UNITS,
        "years": {year: each.facts for year, each in years.items()},
        "points_for_review": points,
    }
    return Imported(filings[-1].issuer, Blank(library, book.name, data=case), points)


def _use(mapping: FormMapping, library: Library, book: Rulebook) -> Use:
    """A firm's rulebook is served as the one that it extends, unless the mapping names it."""
    base = book
    while base.manifest.id not in mapping.uses and base.manifest.extends:
        base = library.get(base.manifest.extends)
    if base.manifest.id not in mapping.uses:
        served = ", ".join(mapping.uses)
        raise CaseError(f"{mapping.form} is not mapped to {book.manifest.id}. Choose one of {served}.")
    use = mapping.uses[base.manifest.id]
    for fact, fed in use.facts.items():
        rule = book.rules.get(fact)
        if not (rule and rule.is_input and rule.yearly and rule.unit.kind == "money"):
            raise RulebookError(f"{fact} is not a yearly money input of {book.name}.", fed.place)
    return use


def _in_order(filings: list[Filing]) -> list[Filing]:
    first = filings[0]
    for other in (each for each in filings if each.company != first.company):
        both = f"{other.issuer} ({other.company}), and {first.path.name} is that of {first.issuer} ({first.company})"
        raise CaseError(f"These are different companies: this is the filing of {both}.", Place(str(other.path)))
    return sorted(filings, key=lambda filing: (filing.year, filing.filed))


def _ties(filings: list[Filing]) -> Iterator[str]:
    for one, other in pairwise(filings):
        differ = [each.given for each in one.accounts] != [each.given for each in other.accounts]
        if differ and (one.year, one.filed) == (other.year, other.filed):
            yield f"{one.path.name} and {other.path.name} have the same date, so the second was taken as the later."


class _Year:
    """Each fact comes from the latest filing in which it is known."""

    def __init__(self, book: Rulebook, use: Use, columns: list[Accounts]) -> None:
        self.facts: dict[str, object] = {}
        self.points: list[str] = []
        taken: list[tuple[Accounts, str]] = []
        for fact, (figure, _) in use.facts.items():
            known = [accounts for accounts in columns if accounts.figure(figure) is not None]
            taken.append(((known or columns)[-1], figure))
            if known:
                self._take(book.rules[fact], figure, known)
            else:
                self._leave_blank(book.rules[fact], figure, columns[-1])
        for accounts in columns:
            self.points += doubts_about(accounts, {figure for source, figure in taken if source is accounts})

    def _take(self, rule: Rule, figure: str, known: list[Accounts]) -> None:
        accounts, amount = known[-1], known[-1].figure(figure)
        for earlier in known[:-1]:
            if (was := earlier.figure(figure)) != amount:
                self.points.append(
                    f"{rule.label} for {accounts.year} was restated from {money(accounts, was, amount)} in "
                    f"{earlier.file} to {money(accounts, amount, was)} in {accounts.file}. The later is used."
                )
        if fits(rule, in_units(amount)):
            terms = accounts.mapping.figures[figure]
            lines = [term for term in terms if accounts.line(term.tag)] or terms[:1]
            self.facts[rule.key] = {"parts": [_part(accounts, tag, sign) for tag, sign in lines]}
        else:
            self.points.append(
                f"{rule.label} for {accounts.year} was not imported: the filing's lines come to "
                f"{money(accounts, amount)}, and it must be {limits_in_words(rule)}."
            )

    def _leave_blank(self, rule: Rule, figure: str, accounts: Accounts) -> None:
        empty = ", ".join(f"“{accounts.mapping.lines[tag].label}”" for tag in accounts.unknown(figure))
        self.points.append(
            f"{rule.label} for {accounts.year} was not imported. An empty line counts as zero only if its statement "
            f"adds up without it, which cannot be shown for {empty}."
        )


def _part(accounts: Accounts, tag: str, sign: int) -> dict[str, str | Number]:
    form, line = accounts.mapping.form, accounts.mapping.lines[tag]
    column = "" if accounts.year == accounts.filed_year else f", column for {accounts.year}"
    empty = " (empty, in a statement that adds up without it)" if accounts.stated(tag) is None else ""
    return {
        "label": line.label if sign > 0 else f"Less: {line.label[0].lower()}{line.label[1:]}",
        "value": json_value(in_units(sign * (accounts.stated(tag) or ZERO))),
        "source": f"{form} for {accounts.filed_year}, {line.schedule}{column}, tag {tag}{empty}, file {accounts.file}",
    }
