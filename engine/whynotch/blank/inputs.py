"""A rulebook's inputs, as every kind of blank case describes them."""

from collections.abc import Mapping
from datetime import date
from functools import cached_property
from pathlib import Path

from whynotch.blank.fields import MEETING, Field, Section
from whynotch.blank.given import block, in_order, top_level
from whynotch.cases.entries import COMMITTEE
from whynotch.cases.model import CURRENCY, UNITS
from whynotch.cases.periods import read_period
from whynotch.cases.reader import read_case
from whynotch.cases.values import limits_in_words
from whynotch.chaining.needs import Needs
from whynotch.chaining.refusal import requirements_of
from whynotch.chaining.run import match_rules
from whynotch.language.display import show
from whynotch.reading.words import LAST_YEAR
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import HOLDINGS, Rule

_UNITS = {"percent": "percentage", "times": "multiple", "yes/no": "yes or no", "symbol": "choice"}
_FEWEST_YEARS = 3


class Blank:
    """`data` is what the case already gives, laid out as a case file. `year` is the latest, if it gives none."""

    spells_out_choices = True  # in each field's guidance

    def __init__(
        self, library: Library, name: str, year: int | None = None, data: Mapping[str, object] | None = None
    ) -> None:
        self._library, self.book, self.is_empty = library, library.get(name), not data
        self.data = {"methodology": self.book.name, "currency": CURRENCY, "units": UNITS} | top_level(data or {})
        labels = in_order([str(label) for label in block(self.data.get("years"))])
        self.forecasts = [label for label in labels if read_period(label).is_forecast]
        self.reported = labels[: len(labels) - len(self.forecasts)]
        if not self.reported:
            year = read_period(labels[0]).year - 1 if labels else year or date.today().year - 1
            count = max(_FEWEST_YEARS, self.book.manifest.average_years)
            self.reported = [str(each) for each in range(year + 1 - count, year + 1)]
        self._year = read_period(self.reported[-1]).year
        ahead = range(self._year + 1, min(self._year + _FEWEST_YEARS, LAST_YEAR) + 1)
        self.forecasts = self.forecasts or [f"{each}F" for each in ahead]
        self.inputs = [rule for rule in self.book.members() if rule.is_input and not rule.name.startswith(COMMITTEE)]

    def field(self, rule: Rule) -> Field:
        shown = ((show(each, rule.unit, bare=True), "") for each in rule.choices if rule.unit.kind != "text")
        return Field(
            rule.key,
            rule.label,
            self._guidance(rule) if rule.is_input else "Worked out, unless it is supplied here.",
            rule.unit.kind if rule.kind == "value" else rule.kind,
            _unit_words(rule),
            tuple(rule.criteria.items() or shown),
            needed=self._is_needed(rule),
            usual=rule in self.usual,
            yearly=rule.yearly,
            several=rule.series,
            takes_notes=rule.kind == "value" and not rule.name.startswith(COMMITTEE),
            takes_parts=rule.is_input and rule.kind == "value" and rule.unit.kind == "money" and not rule.series,
            fields=tuple(self.field(each) for each in self.book.members(rule.name) if each.is_input)
            if rule.kind == "list"
            else (),
            rule=rule,
        )

    @cached_property
    def sections(self) -> list[Section]:
        """Every input but the committee's: first the usual ones of each section, and then the others."""
        found: dict[tuple[str, bool], list[Field]] = {}
        for rule in sorted(self.inputs, key=lambda rule: rule not in self.usual):
            found.setdefault((rule.section, rule in self.usual), []).append(self.field(rule))
        return [Section(title, usual, fields) for (title, usual), fields in found.items()]

    @cached_property
    def forward(self) -> list[Field]:
        """The judgements that the forward view may change."""
        fields = (self.field(rule) for rule in self.inputs if rule.judgement and not (rule.yearly or rule.series))
        return [field._replace(key=f"forward.{field.key}", guidance="", needed=False) for field in fields]

    @cached_property
    def waivers(self) -> list[Field]:
        tests = (rule for rule in self.book.rules.values() if rule.kind == "scope" and rule.basis.basis == "typical")
        guidance = "To go on although the case fails this test, say why."
        return [Field(f"waivers.{rule.name}", rule.label, guidance, unit="text") for rule in tests]

    @cached_property
    def decision(self) -> list[Field]:
        """The committee's. Only a rulebook that gives an outcome has a rating for it to set."""
        own = [self.field(rule) for rule in self.book.members() if rule.is_input and rule.name.startswith(COMMITTEE)]
        return [*own, *(field for field in MEETING if own or field.key in ("committee.date", "committee.members"))]

    @cached_property
    def considerations(self) -> list[Field]:
        asked = self.book.considerations.items()
        return [Field(f"considerations.{name}", each.label, each.ask, unit="text") for name, each in asked]

    def _is_needed(self, rule: Rule) -> bool:
        return rule in self.needed and not rule.branches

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
        data: dict[str, object] = {"issuer": "Blank", "methodology": self.book.name, "year": self._year}
        for rule in self.book.members(HOLDINGS):
            if rule.held:
                data[HOLDINGS] = [{rule.key: {"issuer": "Blank", "methodology": rule.held.methodologies[0]}}]
        run = match_rules(read_case(data, self._library, changes={given.name: 1} if given else {}))
        needs = Needs(run.memory.values)
        required = filter(needs.applies, requirements_of(run.plan).required)
        roots = (root for slot in required for root in needs.lacks(slot))
        return {root.rule for root in roots if root.wants_input and not root.frame.case_prefix}

    def _guidance(self, rule: Rule) -> str:
        """Whether it is needed, its limits and its help, in sentences."""
        others = " or ".join(other.key for other in self.alternatives.get(rule, ()))
        needed = f"Needed, unless {others} is given." if others else "Needed."
        parts = [needed if self._is_needed(rule) else "", rule.help]
        is_offered = rule.criteria or (rule.choices and not (rule.series or self.spells_out_choices))
        if not is_offered and (allowed := limits_in_words(rule)):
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


def _unit_words(rule: Rule) -> str:
    if rule.kind != "value":
        return rule.kind
    unit = rule.unit
    return " ".join(filter(None, (unit.prefix, unit.suffix))) or _UNITS.get(unit.kind, unit.kind)
