"""One case of a draft, as the templates ask about it: the case itself, or one that is written out in a stake."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple
from urllib.parse import urlencode

from whynotch.blank.fields import Field
from whynotch.cases.entries import find_rule
from whynotch.cases.model import KeyPath
from whynotch.cases.periods import Period, read_period
from whynotch.fact_id import FactId, split_id
from whynotch.problems import CaseError
from whynotch.report.markup import spelt_out
from whynotch.report.phrases import phrase
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import HOLDINGS, Rule
from whynotch.workbench.editor.layout import Layout, layout_of
from whynotch.workbench.editor.spots import Spot


class Choice(NamedTuple):
    """A fact that an override or a scenario can name."""

    id: str
    label: str
    group: str
    field: Field | None = None


class CaseForm:
    def __init__(self, root: Spot, library: Library) -> None:
        self.root, self.library = root, library
        self.issuer = spelt_out(root.at("issuer").text())

    @cached_property
    def layout(self) -> Layout | None:
        """None until the case names a methodology that there is."""
        with suppress(CaseError):
            return layout_of(self.library, self.root.at("methodology").text())
        return None

    def inside(self, path: KeyPath) -> "CaseForm":
        return CaseForm(self.root.at(*path), self.library)

    def inside_at(self, spot: Spot) -> "CaseForm":
        return CaseForm(spot, self.library)

    def link(self, page: str, focus: str = "") -> str:
        state = {"page": page, "within": self.root.address if self.root.path else "", "focus": focus}
        return "#" + urlencode({name: value for name, value in state.items() if value})

    @cached_property
    def periods(self) -> list[Spot]:
        """In order of time, with any label that is no period at the end. A case that has none is offered some."""
        years = self.root.at("years")
        offered = [years.at(label) for label in self.layout.blank.reported] if self.layout else []
        found = years.entries if isinstance(years.raw, dict) and years.raw else offered
        return sorted(found, key=lambda spot: (each.is_forecast, each.year) if (each := _period(spot)) else (2, 0))

    @property
    def latest_first(self) -> list[Spot]:
        """The reported periods, and then the forecasts in their order."""
        ahead = list(filter(self.is_forecast, self.periods))
        return [*(each for each in reversed(self.periods) if each not in ahead), *ahead]

    def is_forecast(self, period: Spot) -> bool:
        return (found := _period(period)) is not None and found.is_forecast

    @property
    def next_periods(self) -> list[str]:
        known = list(filter(None, map(_period, self.periods)))
        if not known:
            return []
        last = max((each.year for each in known if not each.is_forecast), default=known[0].year - 1)
        ahead = max(each.year for each in known) + 1
        later = [str(last + 1)] if last + 1 == ahead else []
        return [str(known[0].year - 1), *later, f"{ahead}F"]

    def spot(self, field: Field, period: Spot | None = None) -> Spot:
        assert self.layout is not None
        home = period or (self.root if field.key == HOLDINGS else self.root.at("facts"))
        return home.fact(field, self.layout.book)

    @cached_property
    def given(self) -> list[tuple[Rule, Spot]]:
        """Each fact that has something filled in, once for each period."""
        book = self.layout.book if self.layout else None
        spots = [
            self.root.at(HOLDINGS),
            *(each for home in (self.root.at("facts"), *self.periods) for each in home.entries),
        ]
        return [(rule, spot) for spot in spots if book and spot.is_given and (rule := find_rule(book, spot.key))]

    def count(self, fields: list[Field]) -> int:
        return len({rule for rule, _ in self.given}.intersection(field.rule for field in fields))

    @property
    def supplied(self) -> list[tuple[Field, Spot]]:
        """Results that the case gives among its inputs."""
        assert self.layout is not None
        found = [(self.layout.blank.field(rule), spot) for rule, spot in self.given if not rule.is_input]
        dated = {spot.path: f", {spelt_out(period.key)}" for period in self.periods for spot in period.entries}
        return [(field._replace(label=field.label + dated.get(spot.path, "")), spot) for field, spot in found]

    def named(self, key: str) -> Choice:
        """What an id names. Its field is None if that is nothing."""
        of_list, item, name, period = split_id(key)
        own, _, rest = name.partition(".")
        when = f", {spelt_out(period)}" if period else ""
        if rest and of_list == HOLDINGS and item:
            held = self.inside((HOLDINGS, "value", item - 1, own))
            inner = held.named(rest)
            return Choice(key, f"{held.issuer or self._item(of_list, item)}: {inner.label}{when}", "", inner.field)
        rule = find_rule(self.layout.book, name, of_list) if self.layout else None
        if rule is None or self.layout is None:
            return Choice(key, spelt_out(key), "")
        label = f"{self._item(of_list, item)}: {rule.label}" if item else rule.label
        return Choice(key, label + when, rule.section, self.layout.blank.field(rule))

    def choices(self, rules: list[Rule]) -> Iterator[Choice]:
        """Each rule, and a rule of a list once for each item."""
        sizes: dict[str, int] = {}
        for rule, spot in self.given:
            sizes[rule.name] = max(sizes.get(rule.name, 0), len(spot.at("value").entries))
        for rule in rules:
            for item in range(1, sizes.get(rule.of_list, 0) + 1) if rule.of_list else [0]:
                label = f"{self._item(rule.of_list, item)}: {rule.label}" if item else rule.label
                yield Choice(str(FactId(rule.key, None, rule.of_list, item)), label, rule.section)

    def _item(self, of_list: str, item: int) -> str:
        owner = self.layout.book.rules.get(of_list) if self.layout else None
        return phrase("workbench.list.item", name=(owner.item_label or owner.label) if owner else of_list, number=item)


def _period(spot: Spot) -> Period | None:
    with suppress(ValueError):
        return read_period(spot.key)
    return None
