"""Where in a case a heading puts its cells: `debt`, `Total debt source`, `ppas[1].method`, `cfads[3]`."""

import re
from typing import NamedTuple

from whynotch import limits
from whynotch.cases.entries import COMMITTEE, find_rule
from whynotch.cases.model import KeyPath, fact_id
from whynotch.cases.values import NOT_NUMERIC
from whynotch.problems import did_you_mean
from whynotch.reading.words import fold, read_year
from whynotch.rulebook.model import HOLDINGS, Rule, Rulebook

TOP_KEYS = ("issuer", "methodology", "as_of", "analyst", "currency", "units", "year", "decimal_mark")
_TOP = {key.replace("_", ""): key for key in TOP_KEYS}
_NOTE = re.compile(r"(?i)(.+?)[ _.:(-]+(source|reason|override)\)?").fullmatch
_PARTS = re.compile(
    r"(?:(?P<list>[^\[\]]+)\[(?P<item>[0-9]{1,5})\]\.)?(?P<key>[^@\[]+)(?:\[(?P<position>[0-9]{1,5})\])?(?:@(?P<year>.+))?"
).fullmatch


class Address(NamedTuple):
    """`path` starts under the year if the fact is yearly. Positions in lists count from 0."""

    path: KeyPath
    rule: Rule | None = None
    note: str = ""  # source or reason; empty for the value itself
    year: int | None = None  # where the heading names one
    overrides: bool = False

    @property
    def is_number(self) -> bool:
        rule = self.rule
        return bool(rule and rule.kind == "value" and rule.unit.kind not in NOT_NUMERIC and not self.note)


def find_address(heading: str, book: Rulebook | None) -> Address | None:
    """With no rulebook, only the keys that every case has are known."""
    heading = " ".join(heading[:300].split())
    if key := _TOP.get(fold(heading).replace(" ", "")):
        return Address((key,))
    return _address(heading, book) if book else None


def nearest_name(heading: str, books: list[Rulebook]) -> str:
    names = [*TOP_KEYS, *(rule.key for book in books for rule in book.members() if not rule.sealed)]
    return did_you_mean(fold(heading[:100]).replace(" ", "_"), names)


def _address(heading: str, book: Rulebook) -> Address | None:
    if found := _fact(heading, book) or _answer(heading, book):
        return found
    noted = _NOTE(heading)
    found = _address(noted[1], book) if noted else None
    if not (noted and found and found.rule) or found.note or found.path[0] == "committee":
        return None
    return as_override(found) if fold(noted[2]) == "override" else found._replace(note=fold(noted[2]))


def as_override(address: Address) -> Address | None:
    if address.rule is None or address.overrides:
        return None
    item = next((part + 1 for part in address.path[:-1] if isinstance(part, int)), 0)
    position = address.path[-1:] if isinstance(address.path[-1], int) else ()
    return address._replace(path=("overrides", fact_id(address.rule, None, item), *position), overrides=True)


def _answer(heading: str, book: Rulebook) -> Address | None:
    block, _, name = heading.partition(".")
    name = fold(name).replace(" ", "_")
    if fold(block) == "waivers" and name in book.rules:
        return Address(("waivers", name))
    if fold(block) == "considerations" and name in book.considerations:
        return Address(("committee", "considerations", name))
    return None


def _fact(heading: str, book: Rulebook) -> Address | None:
    parts = _PARTS(heading)
    if parts is None:
        return None
    owner = find_rule(book, parts["list"]) if parts["list"] else None
    item, position = int(parts["item"] or 1), int(parts["position"] or 1)
    rule = find_rule(book, parts["key"].strip(), owner.name if owner else "")
    if rule is None or rule.kind == "list" or bool(parts["list"]) != bool(owner):
        return None
    if (parts["position"] and not rule.series) or (parts["year"] and not rule.yearly):
        return None
    if not (0 < item <= limits.LIST_ITEMS and 0 < position <= limits.SERIES_LENGTH):
        return None
    if rule.name.startswith(COMMITTEE):
        return Address(("committee", rule.name.removeprefix(COMMITTEE)), rule)
    try:
        year = read_year(parts["year"]) if parts["year"] else None
    except ValueError:
        return None
    path: KeyPath = (rule.of_list, item - 1, rule.key) if owner else (rule.key,)
    if not (rule.yearly or rule.of_list == HOLDINGS):
        path = ("facts", *path)
    return Address((*path, position - 1) if parts["position"] else path, rule, year=year)
