"""Find the fact that each key of a case names, and keep its raw value under the fact's id."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from whynotch import limits
from whynotch.cases.file_schema import Noted, validated
from whynotch.cases.model import Case, Entry, KeyPath, fact_id, split_id
from whynotch.problems import CaseError, did_you_mean
from whynotch.reading.words import fold, is_missing, quoted, read_year
from whynotch.rulebook.model import HOLDINGS, Rule, Rulebook

COMMITTEE = "committee_"  # the prefix of the inputs that the committee block fills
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


class Collector:
    def __init__(self, case: Case) -> None:
        self.case, self.book = case, case.book
        self._undated: list[tuple[Rule, Any, KeyPath]] = []

    def years(self, blocks: Mapping[Any, Any], path: KeyPath) -> None:
        if len(blocks) > limits.YEARS:
            message = f"The case is past the limit of {limits.YEARS} years. Leave out the earliest."
            raise CaseError(message, self.case.place(*path))
        for key, block in blocks.items():
            try:
                year = read_year(key)
            except ValueError as error:
                self.case.complain(f"Under years, {error}.", (*path, key))
                continue
            if f"@{year}" in self.case.blocks:
                self.case.complain(f"The year {year} is given twice. Keep one.", (*path, key))
                continue
            self.case.blocks[f"@{year}"] = (*path, key)
            self.block(block, (*path, key), year)

    def block(self, block: Any, path: KeyPath, year: int | None = None, of_list: str = "", item: int = 0) -> None:
        if not isinstance(block, dict):
            if not is_missing(block):
                self.case.complain("Expected names with values here, as in name: value.", path)
            return
        for key, raw in block.items():
            here = (*path, key)
            rule = self._find(key, of_list, here, year, item)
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
        self, rule: Rule, raw: Any, path: KeyPath, year: int | None = None, item: int = 0, over: bool = False
    ) -> None:
        case, source, reason = self.case, "", ""
        if isinstance(raw, dict) and rule.kind != "case":
            noted = validated(Noted, raw, case.document, path, case.problems)
            raw, source, reason = noted.value, noted.source, noted.reason
        if is_missing(raw) or (isinstance(raw, list | tuple) and not raw):
            return
        key = fact_id(rule, year, item)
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
            case.entries[key] = Entry(rule, year, item, raw, path, source, reason, over)

    def overrides(self, block: Mapping[Any, Any], path: KeyPath) -> None:
        for key, raw in block.items():
            if found := self._by_id(key, (*path, key)):
                if found[0].branches:
                    self.put(found[0], raw, (*path, key), *found[1:], over=True)
                else:
                    self.case.complain(f"{key} is an input. Change it where it is given, not here.", (*path, key))

    def change(self, key: str, raw: Any) -> None:
        """Replace an input, override anything else, or with None remove either."""
        path = ("what_if", key)
        if found := self._by_id(key, path):
            rule, year, item = found
            case, own = self.case, fact_id(rule, year, item)
            case.sizes.pop(own, None)
            listed = [k for k, e in case.entries.items() if e.rule.of_list == rule.name and year in (None, e.year)]
            for each in (own, *listed):
                case.entries.pop(each, None)
            bare = isinstance(raw, dict) or rule.kind == "case" or not (rule.branches or case.what_if)
            noted = raw if bare else {"value": raw, "reason": WHAT_IF}
            self.put(rule, noted, path, year, item, over=bool(rule.branches))

    def _items(self, rule: Rule, key: str, raw: Any, path: KeyPath, year: int | None) -> None:
        if not isinstance(raw, list | tuple):
            self.case.complain(f"{rule.name} is a list. Start each item with a dash.", path)
        elif len(raw) > limits.LIST_ITEMS:
            self.case.complain(f"{rule.name} is past the limit of {limits.LIST_ITEMS} items. Combine some.", path)
        else:
            self.case.sizes[key] = len(raw)
            for item, fields in enumerate(raw, 1):
                self.case.blocks[f"{rule.name}[{item}]" + (f"@{year}" if year else "")] = (*path, item - 1)
                self.block(fields, (*path, item - 1), year if rule.yearly else None, rule.name, item)

    def _find(self, key: Any, of_list: str, path: KeyPath, year: int | None = None, item: int = 0) -> Rule | None:
        if isinstance(key, str) and (rule := find_rule(self.book, key, of_list)):
            return rule
        members = {rule.key: rule for rule in self.book.members(of_list) if not rule.sealed}
        hint = did_you_mean(fold(quoted(key)[1:-1]).replace(" ", "_"), members)
        if meant := members.get(hint.removeprefix(" Did you mean ").rstrip("?")):
            self.case.excused.add(fact_id(meant, year if meant.yearly else None, item))
        hint = hint or f" Remove it, or see the names with: whynotch new {self.book.manifest.id}"
        self.case.complain(f"{quoted(key)} is not a fact of {of_list or self.book.manifest.id}.{hint}", path)
        return None

    def _by_id(self, text: Any, path: KeyPath) -> tuple[Rule, int | None, int] | None:
        of_list, item, key, written = split_id(text if isinstance(text, str) else quoted(text))
        rule = self._find(key, of_list, path)
        if rule is None:
            return None
        try:
            year = read_year(written) if written is not None else self.case.year
        except ValueError as error:
            self.case.complain(f"In {quoted(text)}, {error}.", path)
            return None
        owner = self.book.rules.get(of_list)
        if written is not None and not rule.yearly:
            self.case.complain(f"{key} has one value for the whole case. Leave out @{written}.", path)
        elif rule.yearly and not year:
            self.case.complain(f"{key} is yearly, and the case has no years. Write {key}@2024, say.", path)
        elif owner and item > self.case.sizes.get(fact_id(owner, year if owner.yearly else None), 0):
            self.case.complain(f"The case has no {of_list}[{item}]. Items count from 1.", path)
        else:
            return rule, year if rule.yearly else None, item
        return None

    def _misplaced(self, rule: Rule, path: KeyPath, item: int) -> None:
        if rule.name == HOLDINGS or rule.name.startswith(COMMITTEE):
            home = "at the top level of the case" if rule.name == HOLDINGS else "under committee"
        elif rule.of_list:
            home = f"under overrides, as {fact_id(rule, 2024, item)}"
        else:
            home = "under a year in years" if rule.yearly else "under facts: it has one value for the whole case"
        self.case.excused.add(fact_id(rule, None, item))
        self.case.complain(f"{rule.key} belongs {home}. Move it there.", path)
