"""What a form needs to know about each thing that a case can give."""

from typing import NamedTuple

from whynotch.cases.entries import COMMITTEE
from whynotch.cases.keys.ratings import OUTLOOKS
from whynotch.cases.model import UNIT_SIZES
from whynotch.rulebook.model import Rule


class Field(NamedTuple):
    key: str  # as a case file spells it; a key inside a block has the block's name and a point before it
    label: str
    guidance: str = ""
    kind: str = "text"  # a unit's kind, such as money, percent, symbol or yes/no; or date, case or list
    unit: str = ""  # in words
    choices: tuple[tuple[str, str], ...] = ()  # each with its criteria, if it has any
    needed: bool = False
    usual: bool = False  # given by most cases
    yearly: bool = False
    several: bool = False  # takes a list of values
    takes_notes: bool = False  # a source and a reason
    takes_parts: bool = False
    fields: tuple["Field", ...] = ()  # of each item of a list
    rule: Rule | None = None  # None for a key that every case has

    @property
    def own_key(self) -> str:
        """Inside its block."""
        return self.key.rpartition(".")[2].removeprefix(COMMITTEE)


class Section(NamedTuple):
    title: str
    usual: bool
    fields: list[Field]


def _choices(names: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
    return tuple((name, "") for name in names)


HEADER = (
    Field("issuer", "Issuer", "The company's name.", needed=True),
    Field("methodology", "Methodology", "With its edition; without, the newest is used."),
    Field("as_of", "As of", "Optional. A date, as in 2025-03-31.", "date"),
    Field("analyst", "Analyst", "Optional."),
    Field("currency", "Currency", "A three-letter code."),
    Field("units", "Units", f"Of all money: {', '.join(UNIT_SIZES)}.", choices=_choices(tuple(UNIT_SIZES))),
    Field("year", "Year", "Optional. The year to score; if empty, the latest reported one that has figures."),
    Field("average_years", "Years to average", "Optional. In place of the methodology's own window.", "count"),
    Field(
        "decimal_mark",
        "Decimal mark",
        'Optional. "." or ","; needed only if the numbers leave it in doubt, as 1,200 alone does.',
    ),
)
FORWARD = (
    Field(
        "forward.years",
        "Forecast years",
        "Optional. As in 2026F; if empty, the first forecasts, as many as are averaged.",
        several=True,
    ),
    Field("forward.reason", "Reason", "Why the judgements are expected to change."),
)
MEETING = (
    Field("committee.outlook", "Outlook", "As the committee set it.", choices=_choices(tuple(OUTLOOKS))),
    Field("committee.date", "Date", "Of the committee, as in 2025-12-04.", "date"),
    Field("committee.members", "Members", "Who took part.", several=True),
    Field("committee.previous_rating", "Previous rating", "The rating that stood before this committee."),
)
COMPARISONS = (
    Field("previous", "Previous review", "The path of its saved record or rationale, relative to this file."),
    Field("peers", "Peers", "The paths of their cases, records or rationales, relative to this file.", several=True),
)
NARRATIVE_HEADINGS = ("Profile", "Strengths", "Challenges", "Recommendation")
PERIOD_LABELS = "2024, 2023/24, FY24A, a year-end date or LTM Sep 2025, and a forecast as 2026F"
