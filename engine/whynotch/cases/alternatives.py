"""The same case, but on forecasts, on reported figures, without overrides, or in a scenario.

Each is a whole case, to be chained like any other. `chaining/stale.py` then drops the overrides that it outdates.
"""

from collections.abc import Mapping
from typing import Any

from whynotch.cases.changes import Editor, derived
from whynotch.cases.entries import WHAT_IF
from whynotch.cases.keys.forward import forward_view
from whynotch.cases.keys.scenarios import read_scenarios
from whynotch.cases.model import Alternative, Case, Entry
from whynotch.cases.values import fits, limits_in_words
from whynotch.exact import ZERO


def with_alternatives(case: Case, scenarios: Mapping[Any, Any], scale: Mapping[str, Any]) -> Case:
    """A what-if's `scale` applies to the case and to each alternative. A scenario's own changes come after it."""
    forward = forward_view(case)
    found = {each.name: each for each in filter(None, (forward, _reported(case), _no_overrides(case)))}
    main = case
    if scale:
        main, found = _what_if(case, found, scale)
    ahead = found[forward.name].case if forward else None
    main.alternatives = found | {each.name: each for each in read_scenarios(main, case, scenarios, ahead)}
    for each in main.alternatives.values():
        each.case.is_alternative = True
    return main


def without_override(case: Case, fact: str) -> Case:
    """The case without one override, named by its id. Every other override stays, so this shows what the one does."""
    return _without(case, {fact})


def _what_if(
    case: Case, found: dict[str, Alternative], scale: Mapping[str, Any]
) -> tuple[Case, dict[str, Alternative]]:
    views = [case, *(each.case for each in found.values())]
    editors = [Editor(derived(view), case, WHAT_IF, ".", what_if=True) for view in views]
    for editor in editors:
        editor.apply("scale", scale, ("what_if",))
        editor.case.changes = tuple(editor.changes)
    main, *others = editors
    case.problems.extend(fault for key, fault in main.not_here.items() if all(key in each.not_here for each in others))
    main.case.previous, main.case.peers = case.previous, case.peers
    for editor, view in zip(editors, views, strict=True):
        for prefix, part in editor.case.parts():
            part.problems = view.part(prefix).problems
    return main.case, {name: found[name]._replace(case=each.case) for name, each in zip(found, others, strict=True)}


def _overrides(case: Case) -> dict[str, Entry]:
    return {prefix + key: e for prefix, part in case.parts() for key, e in part.entries.items() if e.overrides}


def _without(case: Case, facts: set[str]) -> Case:
    view = derived(case)
    for prefix, part in view.parts():
        part.entries = {key: entry for key, entry in part.entries.items() if prefix + key not in facts}
        part.restated = {key for key, entry in part.entries.items() if entry.overrides}
    return view


def _no_overrides(case: Case) -> Alternative | None:
    """What a what-if sets is not the analyst's override, and stays."""
    stated = {fact for fact, entry in _overrides(case).items() if entry.path[0] != "what_if"}
    return Alternative("no_overrides", "no_overrides", _without(case, stated)) if stated else None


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
