"""Choose among copies of a rulebook that have one id and edition: shipped, released, and in a firm's archives."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

from whynotch.problems import CaseError
from whynotch.reading.folders import files_under
from whynotch.rulebook.library import MANIFEST, GivenTwiceError, Library, name_of, open_library, shipped_folder
from whynotch.rulebook.model import Rulebook


def find_rulebook(name: str, digest: str, folders: tuple[Path, ...], shipped: Path | None) -> Rulebook | None:
    """`shipped` is the folder of shipped rulebooks that it may be in or build on, if not the installed one."""
    for library in _arrangements(name, folders, shipped):
        with suppress(CaseError):  # what it extends or includes may be in another arrangement
            if name in library.names() and library.digest(name) == digest:
                return library.get(name)
    return None


def without_archives(folders: tuple[Path, ...], shipped: Path | None, archived: Collection[Path] = ()) -> Library:
    """With one copy of each: the shipped one, or else the newest of those least near the `archived` folders."""
    with suppress(GivenTwiceError):
        return open_library(folders, shipped)

    def rank(folder: Path) -> tuple[int, int]:
        shared = sum(other.is_relative_to(each) for other in archived for each in (folder, *folder.parents))
        return shared, -max(path.stat().st_mtime_ns for path in files_under(folder, "*.yaml"))

    own = sorted((path.parent for folder in folders for path in files_under(folder, MANIFEST)), key=rank)
    return open_library(folders, shipped, (shipped or shipped_folder("rules"), *own))


def _arrangements(name: str, folders: tuple[Path, ...], shipped: Path | None) -> Iterator[Library]:
    """A firm's copy is tried with ever more of what lies around it, since an archive may hold its parents too."""
    yield without_archives(folders, shipped)
    for root in folders:
        for manifest in (path for path in files_under(root, MANIFEST) if name_of(path) == name):
            around = tuple(each for each in manifest.parents if each.is_relative_to(root))
            for count in range(1, len(around) + 1):
                preferred = (*around[:count], shipped or shipped_folder("rules"))
                yield open_library(around[count - 1], shipped, preferred)
                yield open_library(folders, shipped, preferred)
    if folders:
        yield open_library(None, shipped)  # a firm's own common files may hide the shipped ones
