"""A case that is only values: no places, sources, lists or overrides."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from whynotch.cases.entries import find_rule
from whynotch.cases.model import CURRENCY, UNITS
from whynotch.cases.periods import Period
from whynotch.cases.values import NOT_NUMERIC
from whynotch.exact import Number, Value
from whynotch.rulebook.model import Rulebook

Values: TypeAlias = dict[str, Value]  # by the name of each fact


class PlainCase(NamedTuple):
    book: Rulebook
    header: dict[str, str]  # issuer, methodology, and any other such keys
    facts: Values
    periods: dict[Period, Values]  # none is empty
    committee: Values  # its rating and reason

    @property
    def issuer(self) -> str:
        return self.header["issuer"]

    @property
    def currency(self) -> str:
        return self.header.get("currency", CURRENCY)

    @property
    def units(self) -> str:
        return self.header.get("units", UNITS)

    @property
    def scored(self) -> dict[Period, Values]:
        """The reported periods, or else the forecasts."""
        return {period: each for period, each in self.periods.items() if period.kind != "forecast"} or self.periods

    @property
    def given(self) -> frozenset[str]:
        """The names of the facts that the outcome is worked out from."""
        return frozenset(self.facts).union(*self.scored.values())

    @property
    def period(self) -> Period | None:
        """The one that is scored."""
        return max(self.scored, default=None)

    @property
    def data(self) -> dict[str, object]:
        """Laid out as a case file."""
        years = {period.label: values for period, values in self.periods.items()}
        data: dict[str, object] = {**self.header, "facts": self.facts, "years": years}
        return data | {"committee": self.committee} if self.committee else data

    def scaled(self, factors: Mapping[str, Number]) -> "PlainCase | None":
        """As a what-if would make it, passing over facts that it does not give. None if the full reader must decide."""
        given = self.given
        rules = {
            rule.key: by for name, by in factors.items() if (rule := find_rule(self.book, name)) and rule.key in given
        }
        if not _can_scale(self.book, given.union(*self.periods.values()), frozenset(rules)):
            return None

        def scale(values: Values) -> Values:
            return values | {key: values[key] * by for key, by in rules.items() if key in values}

        periods = {period: scale(values) for period, values in self.periods.items()}
        return PlainCase(self.book, self.header, scale(self.facts), periods, {})


@lru_cache(maxsize=1024)
def _can_scale(book: Rulebook, given: frozenset[str], scaled: frozenset[str]) -> bool:
    """A result that the case supplies may have to be dropped when what it is made from changes."""
    are_figures = all(book.rules[name].unit.kind not in NOT_NUMERIC for name in scaled)
    return are_figures and not any(book.rules[name].branches for name in given & book.downstream(set(scaled)))
