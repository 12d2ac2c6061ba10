"""A name that a shipped rulebook gained after the first release gives way to a firm's own use of it.

The firm may have had the name first, for something else. So its definition replaces nothing: the shipped one is
renamed, and the shipped rules go on reading that.
"""

import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from whynotch.rulebook.spec import Spec

FIRST_RELEASE = Path("released", "0.1.0.zip")  # among the shipped rules
PREFIX = "standard_"
_WORD = re.compile(r"\w+")


def giving_way(layers: list[list[Spec]], shipped: Path) -> list[list[Spec]]:
    files = [file for layer in layers for file in layer]
    ours = {file: path for file in files if (path := Path(file.place.file)).is_relative_to(shipped)}
    theirs = {name for file in files if file not in ours for name in _defined(file.data)}
    shared = theirs and theirs & {name for file in ours for name in _defined(file.data, "amend")}
    if not shared or not (shipped / FIRST_RELEASE).is_file():
        return layers
    released = _words_by_file(shipped / FIRST_RELEASE)
    later = shared.difference(*(released.get(path.relative_to(shipped).as_posix(), ()) for path in ours.values()))
    return [
        [Spec(_renamed(file.data, later), file.layers) if later and file in ours else file for file in layer]
        for layer in layers
    ]


def _defined(data: Any, *also: str) -> Iterator[str]:
    """The loader reports a file of the wrong shape, so here it only defines nothing."""
    for group in ("tables", "inputs", "rules", "adjustments", *also):
        if isinstance(data, dict) and isinstance(found := data.get(group), dict):
            yield from found
            yield from (name for each in found.values() for name in _defined(each))


@lru_cache(maxsize=4)
def _words_by_file(archive: Path) -> dict[str, set[str]]:
    with zipfile.ZipFile(archive) as opened:
        return {name: set(_WORD.findall(opened.read(name).decode())) for name in opened.namelist()}


def _renamed(data: Any, names: set[str]) -> Any:
    if isinstance(data, dict):
        return {_renamed(key, names): _renamed(each, names) for key, each in data.items()}
    if isinstance(data, list):
        return [_renamed(each, names) for each in data]
    if isinstance(data, str):
        return _WORD.sub(lambda word: PREFIX + word[0] if word[0] in names else word[0], data)
    return data
