"""`only_with`: a piece of a rule file that reads another adjustment's facts, and goes if a rulebook lacks them."""

from collections.abc import Iterable, Iterator
from typing import Any

from whynotch.rulebook.spec import Spec, merged

KEY = "only_with"


def without_orphans(layers: list[list[Spec]], omitted: list[str]) -> list[list[Spec]]:
    """Leaving one piece out may orphan another, so this goes on until none is left."""
    while True:
        facts = set(_facts((file.data for files in layers for file in files), omitted))
        kept = [[Spec(_pruned(file.data, facts, omitted), file.layers) for file in files] for files in layers]
        if [[file.data for file in files] for files in kept] == [[file.data for file in files] for files in layers]:
            return [[Spec(_unmarked(file.data), file.layers) for file in files] for files in layers]
        layers = kept


def _under(data: Any, key: str) -> dict[str, Any]:
    """The loader reports a file of the wrong shape, so here it only defines nothing."""
    return found if isinstance(data, dict) and isinstance(found := data.get(key), dict) else {}


def _facts(files: Iterable[Any], omitted: list[str]) -> Iterator[str]:
    found: dict[str, Any] = {}
    for file in files:
        found |= _under(file, "inputs") | _under(file, "rules") | _under(file, "adjustments")
        found |= {name: merged(found[name], change) for name, change in _under(file, "amend").items() if name in found}
    for name in found.keys() - set(omitted):
        yield from (name, *_under(found[name], "inputs"), *_under(found[name], "rules"))
        yield from (f"{name}_on_{measure}" for measure in _under(found[name], "effects"))


def _wanted(data: Any) -> list[Any]:
    return names if isinstance(data, dict) and isinstance(names := data.get(KEY), list) else []


def _pruned(data: Any, facts: set[str], omitted: list[str]) -> Any:
    """What is omitted by name stays for now, so that the loader finds it."""
    if not isinstance(data, dict):
        return data
    kept = (key for key, each in data.items() if key in omitted or facts.issuperset(map(str, _wanted(each))))
    return {key: _pruned(data[key], facts, omitted) for key in kept}


def _unmarked(data: Any) -> Any:
    if not isinstance(data, dict):
        return data
    return {key: _unmarked(each) for key, each in data.items() if key != KEY or not _wanted(data)}
