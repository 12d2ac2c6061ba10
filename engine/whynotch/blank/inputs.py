"""A rulebook's inputs, as every kind of blank case describes them."""

from collections.abc import Iterable
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from whynotch.cases.entries import COMMITTEE
from whynotch.cases.model import CURRENCY, UNIT_SIZES, UNITS
from whynotch.cases.reader import read_case
from whynotch.cases.values import limits_in_words
from whynotch.chaining.needs import Needs
from whynotch.chaining.refusal import requirements_of
from whynotch.chaining.run import match_rules
from whynotch.language.display import show
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import HOLDINGS, Rule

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
    def __init__(self, library: Library, name: str, year: int | None = None) -> None:
        year = year or date.today().year - 1
        self._library, self.book = library, library.get(name)
        self.years = list(range(year + 1 - max(_FEWEST_YEARS, self.book.manifest.average_years), year + 1))
        self.top = {"methodology": self.book.name, "currency": CURRENCY, "units": UNITS}
        inputs = [rule for rule in self.book.members() if rule.is_input]
        self.committee = [rule for rule in inputs if rule.name.startswith(COMMITTEE)]
        self.inputs = [rule for rule in inputs if rule not in self.committee]
        self.waivable = [r for r in self.book.rules.values() if r.kind == "scope" and r.basis.basis == "typical"]

    def is_needed(self, rule: Rule) -> bool:
        return rule in self.needed and not rule.branches

    def fields(self, owner: Rule) -> list[Rule]:
        return [rule for rule in self.book.members(owner.name) if rule.is_input]

    @cached_property
    def needed(self) -> set[Rule]:
        """What an empty case is refused for lacking. Answers may call for more, or make some of these needless."""
        held = [rule for rule in self.book.members(HOLDINGS) if rule.held]
        return self._lacking(None).union(held, [self.book.rules[HOLDINGS]] if held else [])

    @cached_property
    def alternatives(self) -> dict[Rule, list[Rule]]:
        """For a needed input, the others that make it needless merely by being given."""
        found: dict[Rule, list[Rule]] = {}
        usually = self._lacking(None)
        for other in self.inputs if usually else ():
            if other not in usually and other.default is None and other.unit.kind == "money":
                for rule in usually - self._lacking(other):
                    found.setdefault(rule, []).append(other)
        return found

    @cached_property
    def usual(self) -> list[Rule]:
        """What most cases give: the needed inputs and the judgements beside them, or else the first section.

        Where nothing is needed, the judgements that a rulebook adds to the one it extends are usual too.
        """
        single = [rule for rule in self.inputs if rule.kind == "value"]
        if not self.needed:
            own = [rule for rule in single if Path(rule.basis.place.file).is_relative_to(self.book.folder)]
            added = [rule for rule in own if rule.criteria and self.book.manifest.extends]
            return [rule for rule in single if rule.section == single[0].section or rule in added]
        scored = {line.name for lines in self.book.scorecards.values() for line in lines}
        wanted = self.needed.union(*self.alternatives.values())
        return [rule for rule in single if rule in wanted or (rule.name in scored and rule.judgement)]

    def _lacking(self, given: Rule | None) -> set[Rule]:
        """In a case that gives at most one input, and that holds one empty case if it is a holder."""
        data: dict[str, Any] = {"issuer": "Blank", "methodology": self.book.name, "year": self.years[-1]}
        for rule in self.book.members(HOLDINGS):
            if rule.held:
                data[HOLDINGS] = [{rule.key: {"issuer": "Blank", "methodology": rule.held.methodologies[0]}}]
        run = match_rules(read_case(data, self._library, changes={given.name: 1} if given else {}))
        needs = Needs(run.memory.values)
        required = filter(needs.applies, requirements_of(run.plan).required)
        roots = (root for slot in required for root in needs.lacks(slot))
        return {root.rule for root in roots if root.wants_input and not root.frame.case_prefix}

    def guidance(self, rule: Rule) -> str:
        """Whether it is needed, its limits and its help, in sentences."""
        others = " or ".join(other.key for other in self.alternatives.get(rule, ()))
        needed = f"Needed, unless {others} is given." if others else "Needed."
        parts = [needed if self.is_needed(rule) else "", rule.help]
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
