"""A file that has changed on disk since it was opened, and whether the edits still fit it."""

from collections.abc import Iterator
from typing import NamedTuple

from pydantic import JsonValue

from whynotch.cases.model import KeyPath
from whynotch.problems import CaseError
from whynotch.report.markup import spelt_out
from whynotch.workbench.bench import Bench
from whynotch.workbench.editor.draft import Draft, open_draft, version_of, without_trial
from whynotch.workbench.editor.edits import VALUE, Data
from whynotch.workbench.editor.yaml_words import inline

_LONGEST_SHOWN = 120


class Difference(NamedTuple):
    where: str
    was: str
    now: str
    clashes: bool  # the edits change it too


class Conflict(NamedTuple):
    disk: Draft | None  # None if the file has gone, or cannot be read
    differences: list[Difference]
    can_merge: bool = False


def conflict_of(draft: Draft, bench: Bench) -> Conflict | None:
    path = bench.folder.path(draft.file)
    try:
        if version_of(path) == draft.version:
            return None
        disk = open_draft(path, draft.file, bench.library)
    except CaseError:
        return Conflict(None, [])
    mine = [path for path, _, _ in _changes(draft.opened, without_trial(draft.edited()), ())]
    merged = _merged(draft, disk)
    if merged is not None:  # a figure that was typed and then typed back would undo the file's change to it
        mine += [path for path, _, _ in _changes(disk.opened, merged, ())]
    theirs = list(_changes(draft.opened, disk.opened, ()))

    def clashes(path: KeyPath) -> bool:
        return any(path[: len(each)] == each or each[: len(path)] == path for each in mine)

    differences = [
        Difference(spelt_out(" › ".join(map(str, path))), _shown(was), _shown(now), clashes(path))
        for path, was, now in theirs
    ]
    # An edit finds an item by its number, so it may land on another in a list that has changed.
    reshaped = any(clashes(path) and isinstance(was, list | dict) for path, was, _ in theirs)
    return Conflict(disk, differences, merged is not None and not reshaped)


def _merged(draft: Draft, disk: Draft) -> Data | None:
    try:
        return without_trial(disk.model_copy(update={"edits": draft.edits}).edited())
    except CaseError:
        return None


def _changes(old: JsonValue, new: JsonValue, path: KeyPath) -> Iterator[tuple[KeyPath, JsonValue, JsonValue]]:
    """A list changes as a whole."""
    if old == new:
        return
    if isinstance(new, dict) or (isinstance(old, dict) and isinstance(new, str)):
        was, now = (each if isinstance(each, dict) else {VALUE: each} for each in (old, new))
        for key in was | now:
            yield from _changes(was.get(key), now.get(key), path if key == VALUE else (*path, key))
    else:
        yield path, old, new


def _shown(value: JsonValue) -> str:
    text = "–" if value is None else spelt_out(value if isinstance(value, str) else inline(value))
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"
