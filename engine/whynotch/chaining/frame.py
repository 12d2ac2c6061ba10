"""Where one case's facts stand: under which prefix, and in which years and items."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from whynotch.cases.model import Shape
from whynotch.rulebook.model import Rule


class YearAndItem(NamedTuple):
    """Where a formula stands: in a year (None for the whole case) and in an item of a list (0 for none).

    `alone` means that the year is taken by itself, for a trend, as if the case had no other.
    """

    year: int | None = None
    item: int = 0
    alone: bool = False


class Frame:
    """The case itself, one that it holds, or a further run of a held one."""

    role: Literal["case", "held", "rescored"] = "case"

    def __init__(self, shape: Shape, prefix: str = "", label: str = "") -> None:
        self.shape, self.book, self.prefix, self.label = shape, shape.book, prefix, label
        self.case_prefix = prefix  # of the case whose entries it reads
        self._sizes = dict(shape.sizes)
        self._located: dict[tuple[Rule, YearAndItem], tuple[str, YearAndItem]] = {}

    def averaged_to(self, year: int) -> list[int]:
        return [each for each in self.shape.years if 0 < year - each < self.shape.average_years] + [year]

    def spots(self, rule: Rule) -> Iterator[YearAndItem]:
        years = [year for year in self.shape.years if year < self.shape.year]
        spots = [YearAndItem(year) for year in (*years, self.shape.year)] if rule.yearly else [YearAndItem()]
        if rule.trend and not rule.yearly and self.shape.years:
            spots += [YearAndItem(year, 0, True) for year in (*years, self.shape.year)]
        for spot in spots:
            items = range(1, self.size(rule.of_list, spot) + 1) if rule.of_list else [0]
            yield from (spot._replace(item=item) for item in items)

    def size(self, of_list: str, spot: YearAndItem) -> int:
        owner = self.book.rules[of_list]
        return self._sizes.get(str(owner.id(self.year_at(spot) if owner.yearly else None)), 0)

    def year_at(self, spot: YearAndItem) -> int:
        return self.shape.year if spot.year is None else spot.year

    def locate(self, rule: Rule, spot: YearAndItem) -> tuple[str, YearAndItem]:
        """The id and the own spot of the fact that the rule's name means at `spot`."""
        if (found := self._located.get((rule, spot))) is None:
            found = self._located[rule, spot] = self._locate(rule, spot)
        return found

    def _locate(self, rule: Rule, spot: YearAndItem) -> tuple[str, YearAndItem]:
        item = spot.item if rule.of_list else 0
        if rule.yearly or rule.name == "year":
            own = YearAndItem(self.year_at(spot), item)
        elif spot.year is not None and (
            rule.trend or (spot.alone and rule.year_bound and not self._stated(rule, item))
        ):
            own = YearAndItem(spot.year, item, True)
        else:
            own = YearAndItem(None, item)
        return str(rule.id(own.year, item, self.prefix)), own

    def _stated(self, rule: Rule, item: int) -> bool:
        return rule.is_input and str(rule.id(None, item)) in self.shape.given

    def gives(self, rule: Rule, spot: YearAndItem) -> bool:
        if rule.kind == "list":
            return self.size(rule.name, spot) > 0
        return str(rule.id(*self.locate(rule, spot)[1][:2])) in self.shape.given
