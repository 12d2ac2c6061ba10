"""Find the fact that each key of a case names, and keep its raw value under the fact's id."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from whynotch import limits
from whynotch.cases.as_given import key_spelt
from whynotch.cases.file_schema import Noted, key_name, validated
from whynotch.cases.keys.parts import collect_parts
from whynotch.cases.model import EVERYTHING, Case, Entry, FigurePart, KeyPath
from whynotch.cases.periods import read_period
from whynotch.fact_id import split_id
from whynotch.problems import nearest
from whynotch.reading.words import fold, is_missing, is_nan, quoted
from whynotch.rulebook.model import HOLDINGS, Rule, Rulebook

COMMITTEE = "committee_"  # the prefix of the inputs that the committee block fills
COMMITTEE_RATING, COMMITTEE_REASON = f"{COMMITTEE}rating", f"{COMMITTEE}reason"
WHAT_IF = "Set for a what-if."


def find_rule(book: Rulebook, key: str, of_list: str = "") -> Rule | None:
    """By name or label, even with its spaces left out or misplaced: `InterestExpense`."""
    return book.find(key, of_list) or _unspaced(book, of_list).get(fold(key).replace(" ", ""))


@lru_cache(maxsize=256)
def _unspaced(book: Rulebook, of_list: str) -> dict[str, Rule | None]:
    found: dict[str, Rule | None] = {}
    for spelling in (each for rule in book.members(of_list) for each in (rule.key, rule.label)):
        rule, key = book.find(spelling, of_list), fold(spelling).replace(" ", "")
        found[key] = rule if found.get(key, rule) is rule else None
    return found


def is_blank(raw: object, rule: Rule) -> bool:
    """NaN is a blank where text is wanted. As a figure it is refused, since a failed calculation gives it too."""
    return is_missing(raw) or (isinstance(raw, list | tuple) and not raw) or (rule.unit.kind == "text" and is_nan(raw))


def list_id(owner: Rule, year: int | None) -> str:
    return str(owner.id(year if owner.yearly else None))


def remove(case: Case, rule: Rule, year: int | None, item: int) -> None:
    """Take out a fact, or a list with its items."""
    own = str(rule.id(year, item))
    case.sizes.pop(own, None)
    listed = [key for key, e in case.entries.items() if e.rule.of_list == rule.name and year in (None, e.year)]
    for key in (own, *listed):
        case.entries.pop(key, None)


class Collector:
    def __init__(self, case: Case) -> None:
        self.case, self.book = case, case.book
        self._undated: list[tuple[Rule, Any, KeyPath]] = []

    def block(self, block: Any, path: KeyPath, year: int | None = None, of_list: str = "", item: int = 0) -> None:
        if not isinstance(block, dict):
            if not is_missing(block):
                self.case.complain("Expected names with values here, as in name: value.", path)
                self.case.excused.add(f"@{year}" if year and not of_list else EVERYTHING)
            return
        for key, raw in block.items():
            here = (*path, key)
            rule = self.find(key, of_list, here, year, item)
            if rule is None:
                continue
            if rule.yearly and year is None and not (rule.is_input or of_list):
                self._undated.append((rule, raw, here))
            elif rule.yearly != (year is not None) or rule.name == HOLDINGS or rule.name.startswith(COMMITTEE):
                self._misplaced(rule, here, item)
            else:
                self.put(rule, raw, here, year, item)

    def date_supplied(self) -> None:
        """A yearly result that is supplied under facts is the scored year's."""
        for rule, raw, path in self._undated:
            if self.case.year:
                self.put(rule, raw, path, self.case.year)
            else:
                self._misplaced(rule, path, 0)

    def put(
        self,
        rule: Rule,
        raw: Any,
        path: KeyPath,
        year: int | None = None,
        item: int = 0,
        over: bool = False,
        reason: str = "",
    ) -> None:
        """`reason` serves where the value has none of its own."""
        case, source = self.case, ""
        parts: tuple[FigurePart, ...] = ()
        if isinstance(raw, dict) and rule.kind != "case":
            block, known = raw, len(case.problems)
            noted = validated(Noted, raw, case.document, path, case.problems)
            raw, source, reason = noted.value, noted.source, noted.reason or reason
            if noted.parts is not None:
                parts = collect_parts(case, rule, noted.parts, (*path, key_spelt(block, "parts")), over)
            if len(case.problems) > known:
                case.excuse(rule, year, item)
        if not parts and is_blank(raw, rule):
            return
        key = str(rule.id(year, item))
        if key in case.entries or key in case.sizes:
            also = "given and overridden" if over else "given twice"
            case.complain(f"{key} is {also}. Keep one.", path)
        elif rule.kind == "list":
            self._items(rule, key, raw, path, year)
        elif rule.sealed:
            advice = "Give what it is made from; a different view of the outcome goes under committee."
            case.complain(f"{rule.key} is always worked out, and cannot be given or overridden. {advice}", path)
        else:
            if (over or rule.needs_reason) and not reason:
                case.complain(f"{key} needs a reason. Write {{value: ..., reason: ...}}.", path)
            case.entries[key] = Entry(rule, year, item, raw, path, source, reason, over, parts)

    def overrides(self, block: Mapping[Any, Any], path: KeyPath) -> None:
        for key, raw in block.items():
            if found := self._by_id(key, (*path, key)):
                collector, rule, year, item = found
                if rule.branches:
                    collector.put(rule, raw, (*path, key), year, item, over=True)
                else:
                    self.case.complain(f"{key} is an input. Change it where it is given, not here.", (*path, key))

    def change(self, key: str, raw: Any) -> None:
        """Replace an input, override anything else, or with None remove either."""
        path = ("what_if", key)
        if found := self._by_id(key, path):
            collector, rule, year, item = found
            remove(collector.case, rule, year, item)
            marked = rule.kind != "case" and (rule.branches or self.case.what_if)
            collector.put(rule, raw, path, year, item, bool(rule.branches), WHAT_IF if marked else "")

    def _items(self, rule: Rule, key: str, raw: Any, path: KeyPath, year: int | None) -> None:
        if not isinstance(raw, list | tuple):
            self.case.complain(f"{rule.name} is a list. Start each item with a dash.", path)
            self.case.excuse(rule)
        elif len(raw) > limits.LIST_ITEMS:
            self.case.complain(f"{rule.name} is past the limit of {limits.LIST_ITEMS} items. Combine some.", path)
            self.case.excuse(rule)
        else:
            self.case.sizes[key] = len(raw)
            for item, fields in enumerate(raw, 1):
                self.case.blocks[f"{rule.name}[{item}]" + (f"@{year}" if year else "")] = (*path, item - 1)
                self.block(fields, (*path, item - 1), year if rule.yearly else None, rule.name, item)

    def find(self, key: Any, of_list: str, path: KeyPath, year: int | None = None, item: int = 0) -> Rule | None:
        if isinstance(key, str) and (rule := find_rule(self.book, key, of_list)):
            return rule
        members = {rule.key: rule for rule in self.book.members(of_list) if not rule.sealed}
        hint = f" Remove it, or see the names with: whynotch new {self.book.manifest.id}"
        if meant := members.get(nearest(key_name(key), members)):
            self.case.excuse(meant, year if meant.yearly else None, item)
            hint = f" Did you mean {meant.key}?"
        self.case.complain(f"{quoted(key)} is not a fact of {of_list or self.book.manifest.id}.{hint}", path)
        self.case.problems.unknown_keys += (self.case.place(*path),)
        return None

    def _by_id(self, text: Any, path: KeyPath) -> "tuple[Collector, Rule, int | None, int] | None":
        """With the collector of the reported figures or of the forecasts, whichever the id names."""
        of_list, item, key, written = split_id(text if isinstance(text, str) else quoted(text))
        rule, case = self.find(key, of_list, path), self.case
        if rule is None:
            return None
        try:
            period = None if written is None else read_period(written)
        except ValueError as error:
            case.complain(f"In {quoted(text)}, {error}.", path)
            return None
        year = period.year if period else case.year
        if period and case.forecasts and year in case.forecasts.periods:
            case = case.forecasts if period.is_forecast or year not in case.periods else case
        owner = self.book.rules.get(of_list)
        if period and not rule.yearly:
            case.complain(f"{key} has one value for the whole case. Leave out @{written}.", path)
        elif period and period.is_forecast and not (year in case.periods and case.periods[year].is_forecast):
            case.complain(f"The case has no forecast for {year}. Add {period.label} under years.", path)
        elif rule.yearly and not year:
            case.complain(f"{key} is yearly, and the case has no years. Write {key}@2024, say.", path)
        elif owner and item > (case if owner.yearly else self.case).sizes.get(list_id(owner, year), 0):
            case.complain(f"The case has no {of_list}[{item}]. Items count from 1.", path)
        else:
            return Collector(case), rule, year if rule.yearly else None, item
        return None

    def _misplaced(self, rule: Rule, path: KeyPath, item: int) -> None:
        if rule.name == HOLDINGS or rule.name.startswith(COMMITTEE):
            home = "at the top level of the case" if rule.name == HOLDINGS else "under committee"
        elif rule.of_list:
            home = f"under overrides, as {rule.id(2024, item)}"
        else:
            home = "under a year in years" if rule.yearly else "under facts: it has one value for the whole case"
        self.case.excuse(rule, None, item)
        self.case.complain(f"{rule.key} belongs {home}. Move it there.", path)
