"""A rulebook's inputs, as every kind of blank case describes them."""

from collections.abc import Iterable
from functools import cached_property

from whynotch.cases.entries import COMMITTEE
from whynotch.cases.model import UNIT_SIZES
from whynotch.cases.reader import read_case
from whynotch.cases.values import limits_in_words
from whynotch.chaining.needs import Needs, duties
from whynotch.chaining.run import match_rules
from whynotch.language.display import show
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rule

TOP_LEVEL = {
    "issuer": "The company's name.",
    "methodology": "With its edition; without, the newest is used.",
    "as_of": "Optional. A date, as in 2025-03-31.",
    "analyst": "Optional.",
    "currency": "A three-letter code.",
    "units": f"Of all money: {', '.join(UNIT_SIZES)}.",
    "year": "Optional. The year to score; if empty, the latest that has figures.",
    "decimal_mark": 'Optional. "." or ","; needed only if the numbers leave it in doubt, as 1,200 alone does.',
}
_UNITS = {"percent": "percentage", "times": "multiple", "yes/no": "yes or no", "symbol": "choice"}
_FEWEST_YEARS = 3


class Blank:
    def __init__(self, library: Library, name: str, year: int) -> None:
        self._library, self.book = library, library.get(name)
        self.years = list(range(year + 1 - max(_FEWEST_YEARS, self.book.manifest.average_years), year + 1))
        self.top = {"methodology": self.book.name, "currency": "USD", "units": "millions"}
        inputs = [rule for rule in self.book.members() if rule.is_input]
        self.committee = [rule for rule in inputs if rule.name.startswith(COMMITTEE)]
        self.inputs = [rule for rule in inputs if rule not in self.committee]

    def fields(self, owner: Rule) -> list[Rule]:
        return [rule for rule in self.book.members(owner.name) if rule.is_input]

    @cached_property
    def needed(self) -> set[Rule]:
        """What an empty case is refused for lacking. Answers may call for more, or make some of these needless."""
        run = match_rules(read_case({"issuer": "Blank", "methodology": self.book.name}, self._library))
        needs = Needs(run.memory.values)
        required = filter(needs.applies, duties(run.plan).required)
        return {root.rule for slot in required for root in needs.lacks(slot) if root.wants_input}

    @cached_property
    def usual(self) -> list[Rule]:
        """What most cases give: the needed inputs and the other judgements beside them, or else the first section."""
        single = [rule for rule in self.inputs if rule.kind == "value"]
        if not self.needed:
            return [rule for rule in single if rule.section == single[0].section]
        scored = {line.name for lines in self.book.scorecards.values() for line in lines}
        return [rule for rule in single if rule in self.needed or rule.name in scored]

    def guidance(self, rule: Rule) -> str:
        """Whether it is needed, its limits and its help, in sentences."""
        parts = ["Needed." if rule in self.needed else "", rule.help]
        if not rule.criteria and (allowed := limits_in_words(rule)):
            parts.append(f"{'Each value must' if rule.series else 'Must'} be {allowed}.")
        if rule.length:
            parts.append(f"Give {rule.length} values.")
        if rule.default is not None:
            parts.append(f"If empty, {show(rule.default, rule.unit, bare=True)} is used and reported.")
        if rule.branches:
            parts.append("If empty, it is worked out where the case allows.")
        if rule.kind == "case":
            parts.append("The path of that company's case, relative to this file.")
        if rule.needs_reason:
            parts.append("Needs a reason.")
        return " ".join(filter(None, parts))


def unit_words(rule: Rule) -> str:
    if rule.kind != "value":
        return rule.kind
    unit = rule.unit
    return " ".join(filter(None, (unit.prefix, unit.suffix))) or _UNITS.get(unit.kind, unit.kind)


def by_section(rules: Iterable[Rule]) -> dict[str, list[Rule]]:
    found: dict[str, list[Rule]] = {}
    for rule in rules:
        found.setdefault(rule.section, []).append(rule)
    return found
