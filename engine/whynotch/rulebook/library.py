"""Find rulebooks by name, among those shipped and a user's own."""

import re
from collections.abc import Iterable
from copy import copy
from functools import lru_cache
from importlib import import_module
from os import PathLike
from pathlib import Path
from threading import RLock
from typing import NamedTuple

from whynotch.problems import CaseError, RulebookError, did_you_mean
from whynotch.reading.documents import read_document
from whynotch.reading.folders import files_under
from whynotch.reading.words import fold
from whynotch.rulebook.later_names import giving_way
from whynotch.rulebook.loader import Sources, build, content_digest, position
from whynotch.rulebook.model import Rulebook
from whynotch.rulebook.schema import Manifest
from whynotch.rulebook.spec import Spec

MANIFEST = "rulebook.yaml"
EXAMPLES = "examples"
Folders = str | PathLike[str] | Iterable[str | PathLike[str]] | None
_NOT_INHERITED = ("extends", "include", "omit", "order", "edition", "document", "source")


class About(NamedTuple):
    id: str
    name: str  # with the edition
    title: str
    extends: str


def shipped_folder(package: str) -> Path:
    return Path(next(iter(import_module(f"whynotch.{package}").__path__)))


class GivenTwiceError(RulebookError):
    """Two rulebooks have the same id and edition."""


def folders_in(rules: Folders) -> tuple[Path, ...]:
    return tuple(map(Path, [rules] if isinstance(rules, str | PathLike) else rules)) if rules else ()


def open_library(rules: Folders = None, shipped: Path | None = None, preferred: tuple[Path, ...] = ()) -> "Library":
    """The shipped rulebooks and those under `rules`. Loaded rulebooks are kept until one of those files changes."""
    folders = folders_in(rules)
    for folder in folders:
        if not files_under(folder, MANIFEST):
            raise RulebookError(f"There is no {MANIFEST} in or under {folder}. Name the folder of your rulebook.")
    files = [(path.resolve(), path.stat()) for folder in folders for path in files_under(folder, "*.yaml")]
    return _library(folders, shipped, preferred, tuple((path, stat.st_mtime_ns, stat.st_size) for path, stat in files))


@lru_cache(maxsize=16)
def _library(folders: tuple[Path, ...], shipped: Path | None, preferred: tuple[Path, ...], state: object) -> "Library":
    return Library(folders, shipped, preferred)


class Library:
    def __init__(
        self, folders: tuple[Path, ...] = (), shipped: Path | None = None, preferred: tuple[Path, ...] = ()
    ) -> None:
        """`shipped` stands in for the shipped rulebooks' folder.

        Two rulebooks may share a name only if folders are `preferred`. The one in the first of those is then used.
        """
        self.folders = folders
        roots = (*folders, shipped or shipped_folder("rules"))
        self._roots = (*preferred, *roots)
        self._manifests: dict[str, tuple[str, Spec, Path]] = {}
        self._loaded: dict[str, Rulebook] = {}
        self._lock = RLock()
        paths = {path.resolve(): path for root in reversed(roots) for path in files_under(root, MANIFEST)}
        for path in sorted(paths.values(), key=lambda path: [not path.is_relative_to(each) for each in preferred]):
            spec = _read(path)
            name = _name_in(spec)
            if name in self._manifests and not preferred:
                said = f"{name} exists already. Give this rulebook another edition or id."
                raise GivenTwiceError(said, spec["edition"].place)
            self._manifests.setdefault(name, (spec["id"].text(), spec, path.parent))

    def names(self) -> list[str]:
        """Every rulebook as id-edition, older editions first."""
        return sorted(self._manifests, key=lambda name: (self._manifests[name][0], _natural(name)))

    def ids(self) -> list[str]:
        return sorted({each for each, _, _ in self._manifests.values()})

    def get(self, name: str) -> Rulebook:
        """An id gives the newest edition."""
        if (book := self._loaded.get(name)) is None:
            with self._lock:
                pinned = self._pin(name)
                book = self._loaded.get(pinned) or build(self._sources(pinned, ()))
                self._loaded[pinned] = self._loaded[name] = book
        return book

    def about(self, name: str) -> About:
        """Without the work of loading it."""
        pinned = self._pin(name)
        own, spec, _ = self._manifests[pinned]
        return About(own, pinned, spec.text("title") or own, spec.text("extends"))

    def digest(self, name: str) -> str:
        """That of `get(name)`, without the work of loading it."""
        return book.digest if (book := self._loaded.get(name)) else content_digest(self._sources(self._pin(name), ()))

    def serving(self, books: Iterable[Rulebook]) -> "Library":
        """A copy that gives each of these for its name, wherever it came from."""
        other = copy(self)
        other._loaded = {book.name: book for book in books}
        return other

    def _pin(self, name: str, but: str = "") -> str:
        found = [n for n in self.names() if fold(name) in (fold(n), fold(self._manifests[n][0])) and n != but]
        if not found:
            hint = did_you_mean(name, [*self.ids(), *self.names()]) or f" Choose one of {', '.join(self.ids())}."
            raise CaseError(f"There is no methodology called {name[:80]}.{hint}")
        return found[-1]

    def _pinned_by(self, spec: Spec, name: str, but: str) -> str:
        try:
            return self._pin(name, but)
        except CaseError as error:
            spec.fail(str(error))

    def _sources(self, name: str, extending: tuple[str, ...]) -> Sources:
        _, spec, folder = self._manifests[name]
        layers: list[list[Spec]] = []
        omitted: list[str] = []
        if "extends" in spec:
            parent = self._pinned_by(spec["extends"], spec.text("extends"), name)
            if parent in extending:
                spec["extends"].fail(f"{name} and {parent} extend each other. Break the loop.")
            base = self._sources(parent, (*extending, name))
            inherited = {key: value for key, value in base.manifest.data.items() if key not in _NOT_INHERITED}
            spec = Spec(inherited | spec.data, base.manifest.layers + spec.layers)
            layers, omitted = base.layers, base.omitted
        manifest = spec.parsed(Manifest)
        layers += (
            [[self._included(each, name, manifest)] for each in spec["include"].elements()] if manifest.include else []
        )
        paths = sorted(
            files_under(folder, "*.yaml"), key=lambda path: (position(path, manifest.order), path.as_posix())
        )
        own = [path for path in paths if path.name != MANIFEST and path.relative_to(folder).parts[0] != EXAMPLES]
        layers.append([_read(path, manifest.document) for path in own])
        for at, key in enumerate(manifest.order):
            if all(position(Path(file.place.file), [key]) for files in layers for file in files):
                spec["order"][at].fail(f"There is no file {key}.yaml in this rulebook, or among those it takes in.")
        layers = giving_way(layers, self._roots[-1], shipped_folder("rules"))
        return Sources(spec, folder, layers, omitted + manifest.omit)

    def _included(self, spec: Spec, name: str, manifest: Manifest) -> Spec:
        owner, _, file = spec.text().partition("/")
        if not re.fullmatch(r"[\w-]+(/[\w-]+)*", file):
            spec.fail("An include is common/FILE or RULEBOOK/FILE, without .yaml.")
        if owner == "common":
            folders, document = [root / owner for root in self._roots], manifest.document
        else:
            _, other, folder = self._manifests[self._pinned_by(spec, owner, name)]
            folders, document = [folder], other.text("document")
        for folder in folders:
            if (path := folder / f"{file}.yaml").is_file():
                return _read(path, document)
        spec.fail(f"There is no file to include as {spec.text()}.")


def name_of(manifest: Path) -> str:
    return _name_in(_read(manifest))


def _name_in(manifest: Spec) -> str:
    return f"{manifest['id'].text()}-{manifest['edition'].text()}"


def _read(path: Path, document: str = "") -> Spec:
    try:
        return Spec.of(read_document(path), document)
    except CaseError as error:
        raise RulebookError(error.problems) from None


def _natural(name: str) -> list[str]:
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name)]
