"""A name that a shipped rulebook gained after the first release gives way to a firm's own use of it.

The firm may have had the name first, for something else. So its definition replaces nothing: the shipped one is
renamed, and the shipped rules go on reading that. A label gives way too, since a table may name a fact by it.
"""

import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from whynotch.reading.words import fold
from whynotch.rulebook.spec import Spec

FIRST_RELEASE = Path("released", "0.1.0.zip")  # among the installed rules
_WORD = re.compile(r"\w+")


def giving_way(layers: list[list[Spec]], shipped: Path, installed: Path) -> list[list[Spec]]:
    """`shipped` may be the kept rules of another release, which must give way just as they did then."""
    files = [file for layer in layers for file in layer]
    paths = {file: path for file in files if (path := Path(file.place.file)).is_relative_to(shipped)}
    theirs = dict(each for file in files if file not in paths for each in _defined(file.data))
    if not theirs:
        return layers
    taken = {fold(text) for each in theirs.items() for text in each if text}
    ours = (each for file in paths for each in _defined(file.data, "amend"))
    clashes = [(name, label) for name, label in ours if name in theirs or fold(label) in taken]
    if not clashes:
        return layers
    released = _words_by_file(installed / FIRST_RELEASE)
    earlier = set[str]().union(*(released.get(path.relative_to(shipped).as_posix(), ()) for path in paths.values()))
    later = [(name, label) for name, label in clashes if name not in earlier]
    names = {name: f"standard_{name}" for name, _ in later if name in theirs}
    labels = {label: f"{label} (standard)" for _, label in later if fold(label) in taken}
    return [
        [Spec(_renamed(file.data, names, labels), file.layers) if later and file in paths else file for file in layer]
        for layer in layers
    ]


def _defined(data: Any, *also: str) -> Iterator[tuple[str, str]]:
    """Names and labels. The loader reports a file of the wrong shape, so here it only defines nothing."""
    for group in ("tables", "inputs", "rules", "adjustments", *also):
        if isinstance(data, dict) and isinstance(found := data.get(group), dict):
            for name, each in found.items():
                yield name, str(each.get("label", "")) if isinstance(each, dict) else ""
                yield from _defined(each)


@lru_cache(maxsize=4)
def _words_by_file(archive: Path) -> dict[str, set[str]]:
    with zipfile.ZipFile(archive) as opened:
        return {name: set(_WORD.findall(opened.read(name).decode())) for name in opened.namelist()}


def _renamed(data: Any, names: dict[str, str], labels: dict[str, str]) -> Any:
    if isinstance(data, dict):
        return {names.get(key, key): _renamed(each, names, labels) for key, each in data.items()}
    if isinstance(data, list):
        return [_renamed(each, names, labels) for each in data]
    if isinstance(data, str):
        return labels.get(data) or _WORD.sub(lambda word: names.get(word[0], word[0]), data)
    return data
