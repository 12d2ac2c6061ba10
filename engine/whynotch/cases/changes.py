"""Derive one case from another by stated changes. Scenarios, the forward view and `--scale` all come here."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from whynotch.cases.entries import COMMITTEE, Collector, find_rule, list_id, remove
from whynotch.cases.file_schema import Noted, validated
from whynotch.cases.finalize import is_foreign, read_values
from whynotch.cases.model import ABSENT, Case, Change, Committee, Entry, KeyPath, Problems
from whynotch.cases.periods import read_period
from whynotch.cases.values import NOT_NUMERIC, fits, limits_in_words
from whynotch.exact import Number, Value
from whynotch.fact_id import split_id
from whynotch.language.display import Unit, in_full, money_unit, show
from whynotch.problems import Problem
from whynotch.reading.numbers import read_number
from whynotch.reading.words import is_missing, quoted
from whynotch.rulebook.model import HOLDINGS, Rule

How = Literal["scale", "add", "set"]
_LARGEST_BARE = 2  # above it, a factor with no sign may be a percentage


def read_factor(raw: object, mark: str = ".") -> Number:
    """What a figure is multiplied by: `85%`, `0.85` or `1.1x`."""
    text = raw.strip() if isinstance(raw, str) else ""
    factor = read_number(raw, mark, percent="%" in text, money=False)
    if factor < 0 or text.startswith("+"):
        raise ValueError(
            f"{quoted(raw)} has a sign; write the new level, as in 85% for a fall of 15% or 110% for a rise"
        )
    if factor > _LARGEST_BARE and not text.endswith(("%", "x", "×")):
        raise ValueError(f"{quoted(raw)} is ambiguous as a percentage; write it with a % sign, as in 85% or 110%")
    return factor


def ids_to_stress(case: Case, name: str) -> list[str]:
    """The ids under which the case, and those that it holds, give a fact."""
    return [
        prefix + rule.key
        for prefix, part in case.parts()
        if (rule := find_rule(part.book, name)) and any(entry.rule is rule for entry in part.entries.values())
    ]


def copied(case: Case) -> Case:
    """A copy that can be changed. It has no committee, which has seen only the case itself."""
    entries = {key: entry for key, entry in case.entries.items() if not entry.rule.name.startswith(COMMITTEE)}
    return replace(
        case,
        entries=entries,
        sizes=dict(case.sizes),
        held={key: copied(held) for key, held in case.held.items()},
        points_for_review=list(case.points_for_review),
        problems=Problems(),
        committee=Committee(),
        considerations={},
        previous=None,
        peers=(),
        alternatives={},
        base=None,
        restated=set(),
    )


def derived(case: Case) -> Case:
    """A copy that knows its origin, so that chaining drops the stated results which its changes make stale."""
    return replace(copied(case), base=case)


class _NotHereError(ValueError):
    """The view lacks the year or the figure, which another view of the same case may have."""


class _Target(NamedTuple):
    prefix: str
    part: Case
    rule: Rule
    item: int
    year: int | None  # where the id names one


class Editor:
    """Changes a derived case in place. Its faults are `author`'s: the case whose file states the changes.

    A what-if goes to every view of a case, so one that names what this view lacks is only noted, in `not_here`.
    """

    def __init__(self, case: Case, author: Case, reason: str, mark: str, what_if: bool = False) -> None:
        self.case, self.author, self.reason, self.mark, self.what_if = case, author, reason, mark, what_if
        self.changes: list[Change] = []
        self.not_here: dict[str, Problem] = {}

    def apply(self, how: How, block: Mapping[Any, Any], path: KeyPath) -> None:
        for key, raw in block.items():
            text = key if isinstance(key, str) else quoted(key)
            try:
                if is_missing(raw):
                    raise ValueError("the value is missing; give one, or leave the line out")
                for target in list(self._targets("", self.case, text, (*path, key))):
                    self._change(how, target, raw, (*path, key))
            except ValueError as error:
                message = f"Cannot {'add to' if how == 'add' else how} {text[:100]}: {error}."
                if self.what_if and isinstance(error, _NotHereError):
                    self.not_here[text] = Problem(message, self.author.place(*path, key))
                else:
                    self.author.complain(message, (*path, key))

    def _scratch(self, part: Case) -> Case:
        """An empty case with the part's rules, whose faults are the author's."""
        blank = replace(part, entries={}, sizes={}, blocks={}, excused=set(), forecasts=None)
        return replace(blank, document=self.author.document, problems=self.author.problems)

    def _targets(self, prefix: str, part: Case, text: str, path: KeyPath) -> Iterator[_Target]:
        """A list's name with no number stands for each of its items."""
        of_list, item, key, written = split_id(text)
        first, _, rest = key.partition(".")
        if not of_list and rest and (owner := part.book.find(first)) and owner.kind == "list":
            of_list, key = owner.name, rest
        owner = part.book.rules.get(of_list)
        size = max((part.sizes.get(list_id(owner, year), 0) for year in (0, *part.years)), default=0) if owner else 0
        if of_list and not (size and item <= size):
            raise ValueError(f"the case has no {of_list}[{item or 1}]; items count from 1")
        for each in [item] if item or not of_list else range(1, size + 1):
            field, _, rest = key.partition(".")
            if held := part.held.get(f"{of_list}[{each}].{field}") if rest else None:
                inner = rest if written is None else f"{rest}@{written}"
                yield from self._targets(f"{prefix}{of_list}[{each}].{field}.", held, inner, path)
            elif rule := Collector(self._scratch(part)).find(key, of_list, path):
                yield _Target(prefix, part, rule, each, self._year(part, rule, written))

    def _year(self, part: Case, rule: Rule, written: str | None) -> int | None:
        if rule.name.startswith(COMMITTEE) or rule.name == HOLDINGS or rule.kind == "case":
            raise ValueError("only figures and judgements can change here")
        if written is None:
            return None
        period = read_period(written)
        if not rule.yearly:
            raise ValueError(f"it has one value for the whole case; leave out @{written}")
        own = part.periods.get(period.year)
        if own and (own.is_forecast or not period.is_forecast):
            return period.year
        ahead = part.forecasts and period.year in part.forecasts.years
        advice = "it is a forecast, so add base: forward" if ahead else "name one of them"
        raise _NotHereError(
            f"this view has only {', '.join(map(part.label, part.periods)) or 'undated facts'}; {advice}"
        )

    def _years(self, target: _Target) -> list[int | None]:
        """What has been reported stays as it was, where it is only a forecast's opening balance, but for a what-if."""
        part = target.part
        if target.year or not target.rule.yearly:
            return [target.year]
        opening = [year for year in part.opening if self.what_if or part.periods[year].is_forecast]
        if not (years := [*part.years, *opening] or ([part.year] if part.year else [])):
            raise ValueError("it is yearly, and the case has no years")
        return list(years)

    def _change(self, how: How, target: _Target, raw: Any, path: KeyPath) -> None:
        prefix, part, rule, item, year = target
        reason = validated(Noted, raw, self.author.document, path, Problems()).reason if isinstance(raw, dict) else ""
        shown = self._set(target, raw, path) if how == "set" else self._move(how, target, raw, path)
        whose = f"{part.issuer}: " if prefix else ""
        which = f" ({part.book.rules[rule.of_list].item_label.lower()} {item})" if item else ""
        self.changes.append(Change(str(rule.id(year, item, prefix)), whose + rule.label + which, how, shown, reason))

    def _set(self, target: _Target, raw: Any, path: KeyPath) -> str:
        _, part, rule, item, _ = target
        scratch = self._scratch(part)
        for year in self._years(target):
            remove(part, rule, year, item)
            Collector(scratch).put(rule, raw, path, year, item, bool(rule.branches), self.reason)
            known = len(scratch.problems)
            read_values(scratch, self.mark)
            part.entries |= scratch.entries
            part.sizes |= scratch.sizes
            part.restated |= scratch.entries.keys()
            if len(scratch.problems) > known:
                return ""
            given, scratch = scratch, self._scratch(part)
        if rule.kind == "list":
            return f"a list of {sum(given.sizes.values())}"
        return next((_shown(entry.value, rule, part) for entry in given.entries.values()), "nothing")

    def _move(self, how: How, target: _Target, raw: Any, path: KeyPath) -> str:
        _, part, rule, item, _ = target
        if rule.kind != "value" or rule.unit.kind in NOT_NUMERIC or (how == "add" and rule.series):
            raise ValueError("it is not one number; use set")
        if isinstance(raw, dict):
            raw = validated(Noted, raw, self.author.document, path, self.author.problems).value
        if isinstance(raw, str) and is_foreign(raw, part.currency):
            raise ValueError(f"{raw} is not in the case's currency, {part.currency}; convert it")
        if how == "scale":
            amount = read_factor(raw, self.mark)
            shown = show(amount, Unit("percent"), decimals=in_full(amount, Unit("percent")))
        else:
            kind = rule.unit.kind
            amount = read_number(
                raw, self.mark, percent=kind == "percent", times=kind != "money", money=kind == "money"
            )
            shown = _shown(amount, rule, part)
        keys = [key for year in self._years(target) if (key := str(rule.id(year, item))) in part.entries]
        if not keys:
            own = "the case does not give it; give it first, or use set"
            raise _NotHereError(own if rule.is_input else "it is worked out; name the figures that it is made from")
        for key in keys:
            if (entry := part.entries[key]).value is not ABSENT:
                part.entries[key] = self._moved(entry, how, amount, shown, part, path)
                part.restated.add(key)
        return shown

    def _moved(self, entry: Entry, how: How, amount: Number, shown: str, part: Case, path: KeyPath) -> Entry:
        """The source and the parts were those of the figure as given, so its reason now says what that was."""
        rule, old = entry.rule, entry.value
        values = [each * amount if how == "scale" else each + amount for each in (old if rule.series else [old])]
        value = tuple(values) if rule.series else values[0]
        if not all(fits(rule, each) for each in values):
            when = f" in {part.label(entry.year)}" if entry.year else ""
            raise ValueError(f"it would be {_shown(value, rule, part)}{when}, and must be {limits_in_words(rule)}")
        was = _shown(old, rule, part)
        reason = f"{shown} of {was}. {self.reason}" if how == "scale" else f"{was} with {shown} added. {self.reason}"
        return entry._replace(value=value, source="", reason=reason, overrides=bool(rule.branches), parts=())


def _shown(value: Value, rule: Rule, case: Case) -> str:
    unit = money_unit(case.currency, case.units) if rule.unit.kind == "money" else rule.unit
    return show(value, unit, decimals=in_full(value, unit))
