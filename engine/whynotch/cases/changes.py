"""Derive one case from another by stated changes. Scenarios, the forward view and `--scale` all come here."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any, Literal

from whynotch.cases.entries import COMMITTEE, Collector, remove
from whynotch.cases.file_schema import Noted, validated
from whynotch.cases.finalize import is_foreign, read_values
from whynotch.cases.model import ABSENT, Case, Change, Committee, Entry, KeyPath, Problems
from whynotch.cases.targets import NotHereError, Target, targets
from whynotch.cases.values import NOT_NUMERIC, fits, limits_in_words
from whynotch.exact import Number, Value
from whynotch.language.display import Unit, in_full, money_unit, show
from whynotch.problems import Problem
from whynotch.reading.numbers import decide_mark, read_number
from whynotch.reading.words import is_missing, quoted
from whynotch.rulebook.model import Rule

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
                for target in list(targets(self.case, text, partial(self._find, (*path, key)))):
                    self._change(how, target, raw, (*path, key))
            except ValueError as error:
                message = f"Cannot {'add to' if how == 'add' else how} {text[:100]}: {error}."
                if self.what_if and isinstance(error, NotHereError):
                    self.not_here[text] = Problem(message, self.author.place(*path, key))
                else:
                    self.author.complain(message, (*path, key))

    def _find(self, path: KeyPath, part: Case, key: str, of_list: str) -> Rule | None:
        return Collector(self._scratch(part)).find(key, of_list, path)

    def _scratch(self, part: Case) -> Case:
        """An empty case with the part's rules, whose faults are the author's."""
        blank = replace(part, entries={}, sizes={}, blocks={}, excused=set(), forecasts=None)
        return replace(blank, document=self.author.document, problems=self.author.problems)

    def _change(self, how: How, target: Target, raw: Any, path: KeyPath) -> None:
        if any((each.fact, each.how) == (target.id, how) for each in self.changes):
            raise ValueError(f"{target.id} is named twice here; keep one")
        reason = validated(Noted, raw, self.author.document, path, Problems()).reason if isinstance(raw, dict) else ""
        shown = self._set(target, raw, path) if how == "set" else self._move(how, target, raw, path)
        self.changes.append(Change(target.id, target.label, how, shown, reason))

    def _set(self, target: Target, raw: Any, path: KeyPath) -> str:
        _, part, rule, item, _ = target
        scratch = self._scratch(part)
        for year in target.years(self.what_if):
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

    def _move(self, how: How, target: Target, raw: Any, path: KeyPath) -> str:
        _, part, rule, item, _ = target
        if rule.kind != "value" or rule.unit.kind in NOT_NUMERIC or (how == "add" and rule.series):
            raise ValueError("it is not one number; use set")
        if isinstance(raw, dict):
            raw = validated(Noted, raw, self.author.document, path, self.author.problems).value
        if isinstance(raw, str) and is_foreign(raw, part.currency):
            raise ValueError(f"{raw} is not in the case's currency, {part.currency}; convert it")
        mark = self.mark or decide_mark([raw] if isinstance(raw, str) else [], presume_point=True)
        if how == "scale":
            amount = read_factor(raw, mark)
            shown = show(amount, Unit("percent"), decimals=in_full(amount, Unit("percent")))
        else:
            kind = rule.unit.kind
            amount = read_number(raw, mark, percent=kind == "percent", times=kind != "money", money=kind == "money")
            shown = _shown(amount, rule, part)
        keys = [key for year in target.years(self.what_if) if (key := str(rule.id(year, item))) in part.entries]
        if not keys:
            own = "the case does not give it; give it first, or use set"
            raise NotHereError(own if rule.is_input else "it is worked out; name the figures that it is made from")
        for key in keys:
            if (entry := part.entries[key]).value is not ABSENT:
                part.entries[key] = self._moved(entry, how, amount, shown, part)
                part.restated.add(key)
        return shown

    def _moved(self, entry: Entry, how: How, amount: Number, shown: str, part: Case) -> Entry:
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
