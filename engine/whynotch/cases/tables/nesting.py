"""From values that each have a path to the blocks and lists of a case file."""

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import TypeAlias

from whynotch.cases.model import KeyPath

Tree: TypeAlias = "str | dict[str | int, Tree]"  # the keys of a list are its positions


def nested(values: Mapping[KeyPath, str], notes: Iterable[tuple[KeyPath, str, str]]) -> dict[str | int, Tree]:
    """Each note has its value's path, its key and its text. One that stands beside no value is left out."""
    root: dict[str | int, Tree] = {}
    for path in sorted(values, key=lambda path: "parts" in path[1:]):
        block = root
        for key, below in pairwise(path):
            block = _opened(block, key, for_note=below == "parts")
        block[path[-1]] = values[path]
    for path, key, text in notes:
        found: Tree | None = root
        for step in path[:-1]:
            found = found.get(step) if isinstance(found, dict) else None
        if isinstance(found, dict) and path[-1] in found:
            _opened(found, path[-1], for_note=True)[key] = text
    return root


def _opened(block: dict[str | int, Tree], key: str | int, for_note: bool) -> dict[str | int, Tree]:
    """The block under `key`. A figure or a series that is there already becomes that block's `value`."""
    inner = block.setdefault(key, {})
    if isinstance(inner, str) or (for_note and _is_list(inner)):
        inner = block[key] = {"value": inner}
    return inner


def with_lists(tree: Tree, path: KeyPath, new_path: KeyPath, moved: dict[KeyPath, KeyPath]) -> object:
    """Numbered blocks become lists, which close up. `moved` gets the old and new path of each item that does.

    A series of figures keeps its gaps, so that one is reported and does not shift the rest.
    """
    if isinstance(tree, str):
        return tree
    if not _is_list(tree):
        return {key: with_lists(each, (*path, key), (*new_path, key), moved) for key, each in tree.items()}
    positions = sorted(map(int, tree))
    if isinstance(tree[positions[0]], str) and _holds_figures(path):
        return [tree.get(position) for position in range(positions[-1] + 1)]
    moved |= {(*path, was): (*new_path, at) for at, was in enumerate(positions) if (*path, was) != (*new_path, at)}
    return [with_lists(tree[was], (*path, was), (*new_path, at), moved) for at, was in enumerate(positions)]


def _is_list(block: dict[str | int, Tree]) -> bool:
    return isinstance(next(iter(block), ""), int)


def _holds_figures(path: KeyPath) -> bool:
    return len(path) > 1 and path[0] != "committee" and path != ("forward", "years")
