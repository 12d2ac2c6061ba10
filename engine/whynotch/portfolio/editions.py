"""The two libraries of a comparison: without an edition, and with it wherever it can stand in."""

from collections.abc import Callable

from whynotch.reading.words import fold
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook


class _Redirected(Library):
    """Held cases are read through the same library, so they change edition too."""

    def __init__(self, library: Library, choose: Callable[[str], Rulebook]) -> None:
        super().__init__(library.folders)
        self._choose, self._chosen = choose, dict[str, Rulebook]()

    def get(self, name: str) -> Rulebook:
        return self._chosen.get(name) or self._chosen.setdefault(name, self._choose(name))


def compared_libraries(library: Library, edition: str) -> tuple[Library, Library]:
    """An issuer that names a methodology alone is rated first on its newest edition other than `edition`."""
    new = library.get(edition)
    others = [name for name in library.names() if name.startswith(new.manifest.id) and name != new.name]
    others = [name for name in others if library.get(name).manifest.id == new.manifest.id]
    # Another edition stands in for its own methodology; a house variant, for the one that it extends.
    replaced = {new.manifest.id}
    if new.manifest.extends and not others:
        replaced.add(library.get(new.manifest.extends).manifest.id)

    def before(name: str) -> Rulebook:
        book = library.get(name)
        return library.get(others[-1]) if book is new and others and fold(name) != fold(new.name) else book

    def after(name: str) -> Rulebook:
        book = library.get(name)
        return new if book.manifest.id in replaced else book

    return _Redirected(library, before), _Redirected(library, after)
