"""The facts that an id in a scenario stands for: in one year or all, one item or all, in the case or one that it holds.

A fault is a ValueError whose text is a clause that says what to do.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from whynotch.cases.entries import COMMITTEE, list_id
from whynotch.cases.model import Case
from whynotch.cases.periods import read_period
from whynotch.fact_id import FactId, dated, split_id
from whynotch.rulebook.model import HOLDINGS, Rule

Find = Callable[[Case, str, str], Rule | None]  # by name and list; it reports a name that is not known


class NotHereError(ValueError):
    """The view lacks the year or the figure, which another view of the same case may have."""


class Target(NamedTuple):
    prefix: str
    part: Case
    rule: Rule
    item: int
    year: int | None  # where the id names one

    @property
    def id(self) -> str:
        return str(self.rule.id(self.year, self.item, self.prefix))

    @property
    def label(self) -> str:
        rule, part = self.rule, self.part
        whose = f" ({part.issuer})" if self.prefix else ""
        which = f" ({part.book.rules[rule.of_list].item_label.lower()} {self.item})" if self.item else ""
        return rule.label + which + whose

    def years(self, reported_too: bool) -> list[int | None]:
        """Without `reported_too`, a reported year that only opens the forecasts stays as it was."""
        part = self.part
        if self.year or not self.rule.yearly:
            return [self.year]
        opening = [year for year in part.opening if reported_too or part.periods[year].is_forecast]
        if not (years := [*part.years, *opening] or ([part.year] if part.year else [])):
            raise ValueError("it is yearly, and the case has no years")
        return list(years)


def targets(part: Case, text: str, find: Find, prefix: str = "") -> Iterator[Target]:
    """A list's name with no number stands for each of its items."""
    of_list, item, key, written = split_id(text)
    first, _, rest = key.partition(".")
    if not of_list and rest and (owner := part.book.find(first)) and owner.kind == "list":
        of_list, key = owner.name, rest
    owner = part.book.rules.get(of_list)
    size = max(part.sizes.get(list_id(owner, year), 0) for year in (0, *part.years)) if owner else 0
    if of_list and not (size and item <= size):
        raise ValueError(f"the case has no {of_list}[{item or 1}]; items count from 1")
    name, _, rest = key.partition(".")
    for each in [item] if item or not of_list else range(1, size + 1):
        field = FactId(name, None, of_list, each)
        if rest and (held := part.held.get(str(field))):
            inner = rest if written is None else dated(rest, written)
            yield from targets(held, inner, find, prefix + field.as_prefix())
        elif rule := find(part, key, of_list):
            if rule.name.startswith(COMMITTEE) or rule.name == HOLDINGS or rule.kind == "case":
                raise ValueError("only figures and judgements can change here")
            yield Target(prefix, part, rule, each, None if written is None else _year(part, rule, written))


def _year(part: Case, rule: Rule, written: str) -> int:
    period = read_period(written)
    if not rule.yearly:
        raise ValueError(f"it has one value for the whole case; leave out @{written}")
    own = part.periods.get(period.year)
    if own and (own.is_forecast or not period.is_forecast):
        return period.year
    ahead = part.forecasts and period.year in part.forecasts.years
    advice = "it is a forecast, so add base: forward" if ahead else "name one of them"
    raise NotHereError(f"this view has only {', '.join(map(part.label, part.periods)) or 'undated facts'}; {advice}")
