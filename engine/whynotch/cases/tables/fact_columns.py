"""The columns of a sheet that has a fact on each row."""

import re
from difflib import get_close_matches
from typing import NamedTuple

from whynotch.cases.periods import Period
from whynotch.cases.tables import names
from whynotch.cases.tables.period_labels import period_in, plain_label
from whynotch.reading.words import fold

_ROLES = (
    names.FACT,
    names.LABEL,
    names.PART,
    names.ADJUSTMENT,
    names.VALUE,
    names.OVERRIDE,
    names.SOURCE,
    names.REASON,
)
_FOR_UNITS = ("unit", "units", "currency", "ccy", "scale", "unit of measure", "uom")
_NOTE = re.compile(r"(?i)(?<![a-z])(source|reason)(?![a-z])")
_PERIOD_LIKE = re.compile(r"[0-9]{2}|\b(?:fy|cy|q[1-4]|h[12])\b")  # a date cell that lost its format, too
_PERIOD_WORDS = {"year", "ltm", "ttm", "ytd", "forecast", "budget", "actual", "actuals", "estimate", "forward"}


class Column(NamedTuple):
    role: str  # the heading of its kind, as `names` has it
    period: Period | None = None

    @property
    def identity(self) -> tuple[str, str]:
        return self.role, plain_label(self.period) if self.period else ""

    @property
    def holds_values(self) -> bool:
        return self.role in (names.VALUE, names.OVERRIDE)


def column_of(heading: str) -> Column | None:
    word = fold(heading)
    if word.title() in (*_ROLES, names.GUIDANCE) or word in _FOR_UNITS:
        return Column(names.UNIT if word in _FOR_UNITS else word.title())
    note = _NOTE.search(heading)
    try:
        period = period_in(_NOTE.sub("", heading).strip(" _:()-") if note else heading)
    except ValueError:
        return None
    return Column(note[1].title() if note else names.VALUE, period)


def are_fact_headings(cells: list[str]) -> bool:
    return fold(names.FACT) in map(fold, cells) and any(each and each.holds_values for each in map(column_of, cells))


def resembles_a_column(heading: str) -> bool:
    """Whether skipping it could drop figures, or notes, that were meant for the case."""
    word = fold(heading[:100])
    words = set(re.findall(r"\w+", word))
    roles = [role.lower() for role in _ROLES if role != names.LABEL]
    is_near = get_close_matches(word, roles, n=1, cutoff=0.8) or not words.isdisjoint({"value", "override", "amount"})
    return bool(is_near or _PERIOD_LIKE.search(word) or words & _PERIOD_WORDS)
