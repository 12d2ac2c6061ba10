"""The same case, but on forecasts, on reported figures, without overrides, or in a scenario.

Each is a whole case, to be chained like any other. `chaining/stale.py` then drops the overrides that it outdates.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from whynotch.cases.changes import Editor, derived
from whynotch.cases.entries import WHAT_IF
from whynotch.cases.keys.forward import forward_view
from whynotch.cases.keys.scenarios import read_scenarios
from whynotch.cases.model import Alternative, Case, Problems
from whynotch.cases.values import fits, limits_in_words
from whynotch.exact import ZERO


def with_alternatives(case: Case, scenarios: Mapping[Any, Any], scale: Mapping[str, Any]) -> Case:
    """A what-if's `scale` applies to the case and to each alternative. A scenario's own changes come after it."""
    forward = forward_view(case)
    found = {each.name: each for each in filter(None, (forward, _reported(case), _no_overrides(case)))}
    main = case
    if scale:
        main = _scaled(case, case, scale)
        found = {name: each._replace(case=_scaled(each.case, None, scale)) for name, each in found.items()}
        main.problems, main.previous, main.peers = case.problems, case.previous, case.peers
        for prefix, part in main.parts():
            part.problems = case.part(prefix).problems
    ahead = found[forward.name].case if forward else None
    main.alternatives = found | {each.name: each for each in read_scenarios(main, case, scenarios, ahead)}
    return main


def without_override(case: Case, fact: str) -> Case:
    """The case without one override, named by its id. Every other override stays, so this shows what the one does."""
    view = derived(case)
    for prefix, part, key in list(_overrides(view)):
        if prefix + key == fact:
            del part.entries[key]
        else:
            part.restated.add(key)
    return view


def _scaled(case: Case, author: Case | None, scale: Mapping[str, Any]) -> Case:
    """With no author, a change that does not fit is passed over: it may name a year that this view lacks."""
    view = derived(case)
    editor = Editor(view, author or replace(view, problems=Problems()), WHAT_IF, ".", reported_too=True)
    editor.apply("scale", scale, ("what_if",))
    view.changes = tuple(editor.changes)
    return view


def _overrides(case: Case) -> Iterator[tuple[str, Case, str]]:
    return ((prefix, part, key) for prefix, part in case.parts() for key, e in part.entries.items() if e.overrides)


def _no_overrides(case: Case) -> Alternative | None:
    """What a what-if sets is not the analyst's override, and stays."""
    stated = [(prefix, key) for prefix, part, key in _overrides(case) if part.entries[key].path[0] != "what_if"]
    if not stated:
        return None
    view = derived(case)
    for prefix, part, key in list(_overrides(view)):
        if (prefix, key) in stated:
            del part.entries[key]
        else:
            part.restated.add(key)
    return Alternative("no_overrides", "no_overrides", view)


def _reported(case: Case) -> Alternative | None:
    if not any(each.adjustment for _, part in case.parts() for e in part.entries.values() for each in e.parts):
        return None
    view = derived(case)
    for _, part in view.parts():
        for key, entry in part.entries.items():
            lines = tuple(each for each in entry.parts if not each.adjustment)
            if lines != entry.parts:
                total = sum((each.value for each in lines), ZERO)
                part.entries[key] = entry._replace(value=total, parts=lines, source="", reason="Before adjustments.")
                if not fits(entry.rule, total):
                    part.complain(f"Before adjustments, {key} is not {limits_in_words(entry.rule)}.", entry.path)
    return Alternative("reported", "reported", view)
