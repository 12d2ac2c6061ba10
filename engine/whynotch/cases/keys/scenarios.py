"""`scenarios`: named changes to the case as scored, or to its forward view."""

from collections.abc import Iterator, Mapping
from typing import Any

from whynotch import limits
from whynotch.cases.as_given import key_spelt
from whynotch.cases.changes import Editor, derived
from whynotch.cases.file_schema import ScenarioBlock, validated
from whynotch.cases.keys.forward import FORWARD
from whynotch.cases.keys.years import is_forecast
from whynotch.cases.model import Alternative, Case, KeyPath
from whynotch.reading.words import fold, is_nan, quoted

RESERVED = (FORWARD, "reported", "no_overrides")


def read_scenarios(case: Case, author: Case, blocks: Mapping[Any, Any], forward: Case | None) -> Iterator[Alternative]:
    """`author` is the case as it was read; `case` is the same, or a what-if of it."""
    path = (key_spelt(author.document.data, "scenarios"),)
    if len(blocks) > limits.SCENARIOS:
        author.complain(f"The case is past the limit of {limits.SCENARIOS} scenarios. Keep those that matter.", path)
        return
    taken: set[str] = set()
    for key, raw in blocks.items():
        name = _name(key)
        if fault := _name_fault(name, taken):
            author.complain(fault, (*path, key))
        elif not isinstance(raw, dict):
            author.complain(f"The scenario {name} needs a reason, and changes under scale, add or set.", (*path, key))
        elif scenario := _scenario(name, raw, (*path, key), author, case, forward):
            yield scenario
        taken.add(fold(name))


def _name(key: object) -> str:
    if key is None or is_nan(key):
        return ""
    return " ".join(key.split()) if isinstance(key, str) else quoted(key)[1:-1]


def _name_fault(name: str, taken: set[str]) -> str:
    if fold(name) in map(fold, RESERVED):
        return (
            f"{quoted(name)} is a reserved name, as are all of {', '.join(RESERVED)}. Call the scenario something else."
        )
    if fold(name) in taken:
        return f"Two scenarios are called {quoted(name)}. Rename one."
    if not (0 < len(name) <= limits.NAME_CHARACTERS and name.isprintable()):
        return f"A scenario needs a name of plain text, within the limit of {limits.NAME_CHARACTERS} characters."
    return ""


def _scenario(
    name: str, raw: dict[Any, Any], path: KeyPath, author: Case, case: Case, forward: Case | None
) -> Alternative | None:
    known = len(author.problems)
    block = validated(ScenarioBlock, raw, author.document, path, author.problems)
    if len(author.problems) == known and not block.reason:
        author.complain(f"The scenario {name} needs a reason. Say what it supposes, as in reason: ...", path)
    if len(author.problems) == known and not (block.scale or block.add or block.set):
        author.complain(f"The scenario {name} changes nothing. Give its changes under scale, add or set.", path)
    if block.base and fold(block.base) != FORWARD:
        advice = "Write base: forward, or leave it out to start from the case as scored."
        author.complain(f"{quoted(block.base)} is not a base for a scenario. {advice}", (*path, "base"))
        return None
    if block.base and not (forward or is_forecast(case)):
        if not known:
            advice = "Add forecast years, as in 2026F, or leave out base."
            author.complain(
                f"The scenario {name} starts from a forward view, and there is none. {advice}", (*path, "base")
            )
        return None
    start = forward if block.base and forward else case
    editor = Editor(derived(start), author, f"In the scenario “{name}”.", author.decimal_mark)
    editor.apply("set", block.set, (*path, key_spelt(raw, "set")))
    editor.apply("scale", block.scale, (*path, key_spelt(raw, "scale")))
    editor.apply("add", block.add, (*path, key_spelt(raw, "add")))
    base = FORWARD if start is forward else ""
    return Alternative(name, "scenario", editor.case, block.reason, base, tuple(editor.changes), author.place(*path))
