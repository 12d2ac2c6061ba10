"""Where in a case a heading puts its cells: `debt`, `Total debt source`, `ppas[1].method`, `forward.reason`."""

import re
from typing import NamedTuple

from whynotch import limits
from whynotch.cases.entries import COMMITTEE, find_rule
from whynotch.cases.model import KeyPath
from whynotch.cases.periods import Period, read_period
from whynotch.fact_id import FactId, split_id
from whynotch.problems import did_you_mean
from whynotch.reading.words import fold
from whynotch.rulebook.model import HOLDINGS, Rule, Rulebook

POINTS = "points_for_review"
# The keys that every case has, whatever its methodology, as a heading spells them; and those that take several values.
SEVERAL = ("peers", POINTS, "forward.years", "committee.members")
# These came after the first release, so a firm may have a fact of that name. The heading then gives the fact.
_GIVE_WAY = ("average_years", "previous", "forward.reason", *SEVERAL)
COMMON_KEYS = (
    *("issuer", "methodology", "as_of", "analyst", "currency", "units", "year", "decimal_mark"),
    *("committee.outlook", "committee.date", "committee.previous_rating", *_GIVE_WAY),
)
_NOTE = re.compile(r"(?i)(.+?)[ _.:(-]+(source|reason|override)\)?").fullmatch
_POSITION = re.compile(r"(.*)\[([0-9]{1,5})\](@.+)?").fullmatch


class Address(NamedTuple):
    """`path` starts under the period if the fact is yearly. Positions in lists count from 0."""

    path: KeyPath
    rule: Rule | None = None
    note: str = ""  # source or reason; empty for the value itself
    period: Period | None = None  # where the heading names one
    several: bool = False  # whether one cell may hold a list

    @property
    def takes_notes(self) -> bool:
        return self.rule is not None and self.path[0] != "committee"

    @property
    def is_input_value(self) -> bool:
        """As opposed to an override, a note, or what the committee or the forward view says."""
        return self.takes_notes and not self.note and self.path[0] not in ("overrides", "forward")


def squeezed(heading: str) -> str:
    return fold(heading).replace(" ", "").replace(".", "")


_COMMON = {squeezed(key): key for key in COMMON_KEYS}


def find_address(heading: str, book: Rulebook | None) -> Address | None:
    """With no rulebook, only the keys that every case has are known."""
    heading = " ".join(heading[:300].split())
    name, position = _without_position(heading)
    key = _COMMON.get(squeezed(name))
    if key in _GIVE_WAY and book and (own := _fact(heading, book)):
        return own
    if key and position is None:
        return Address(tuple(key.split(".")), several=key in SEVERAL)
    if key in SEVERAL and position:
        return Address((*key.split("."), position - 1))
    return _address(heading, book) if book else None


def nearest_name(heading: str, books: list[Rulebook]) -> str:
    names = [*COMMON_KEYS, *(rule.key for book in books for rule in book.members() if not rule.sealed)]
    return did_you_mean(fold(heading[:100]).replace(" ", "_"), names)


def as_override(address: Address) -> Address | None:
    return _by_id(address, "overrides") if address.is_input_value else None


def _by_id(address: Address, *block: str) -> Address:
    """The same fact, in a block whose keys are ids."""
    assert address.rule is not None
    item = next((part + 1 for part in address.path[:-1] if isinstance(part, int)), 0)
    position = address.path[-1:] if isinstance(address.path[-1], int) else ()
    key = FactId(address.rule.key, of_list=address.rule.of_list, item=item)
    return address._replace(path=(*block, str(key), *position))


def _address(heading: str, book: Rulebook) -> Address | None:
    if found := _fact(heading, book) or _in_block(heading, book):
        return found
    noted = _NOTE(heading)
    found = _address(noted[1], book) if noted else None
    if not (noted and found and found.takes_notes) or found.note:
        return None
    return as_override(found) if fold(noted[2]) == "override" else found._replace(note=fold(noted[2]))


def _in_block(heading: str, book: Rulebook) -> Address | None:
    block, _, rest = heading.partition(".")
    block, name = fold(block), fold(rest).replace(" ", "_")
    if block == "waivers" and name in book.rules:
        return Address(("waivers", name))
    if block == "considerations" and name in book.considerations:
        return Address(("committee", "considerations", name))
    if block == "committee" and COMMITTEE + name in book.rules:
        return _fact(COMMITTEE + name, book)
    if block == "narrative" and name:
        return Address(("narrative", rest.strip()))
    if block == "forward" and (found := _fact(rest.removeprefix("facts."), book)) and found.is_input_value:
        return _by_id(found, "forward", "facts")
    return None


def _fact(heading: str, book: Rulebook) -> Address | None:
    heading, position = _without_position(heading)
    of_list, item, key, label = split_id(heading)
    owner = find_rule(book, of_list) if of_list else None
    rule = find_rule(book, key.strip(), owner.name if owner else "")
    if rule is None or rule.kind == "list" or bool(of_list) != bool(owner) or item > limits.LIST_ITEMS:
        return None
    if (position is not None and not (rule.series and position)) or (label is not None and not rule.yearly):
        return None
    if rule.name.startswith(COMMITTEE):
        return Address(("committee", rule.name.removeprefix(COMMITTEE)), rule)
    try:
        period = None if label is None else read_period(label)
    except ValueError:
        return None
    path: KeyPath = (rule.of_list, item - 1, rule.key) if owner else (rule.key,)
    if not (rule.yearly or rule.of_list == HOLDINGS):
        path = ("facts", *path)
    return Address((*path, position - 1) if position else path, rule, "", period, rule.series and not position)


def _without_position(heading: str) -> tuple[str, int | None]:
    """`cfads[3]` is the third value of `cfads`. A position past the limit is given as 0, which is no position."""
    found = _POSITION(heading)
    if found is None:
        return heading, None
    return found[1] + (found[3] or ""), int(found[2]) if int(found[2]) <= limits.SERIES_LENGTH else 0
