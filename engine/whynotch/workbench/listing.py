"""What the folder holds: its cases with their outcomes, and its papers with their sign-offs."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from whynotch.audit.history import History, Review
from whynotch.cases.files import open_document
from whynotch.cases.reader import read_case
from whynotch.chaining.run import chain
from whynotch.papers.history import history_of
from whynotch.problems import CaseError, Lack
from whynotch.reading.words import fold
from whynotch.record.rated import Rated
from whynotch.record.summary import Summary, summary_of
from whynotch.rulebook.library import About, Library
from whynotch.workbench.bench import Bench
from whynotch.workbench.editor.spots import Spot

CASE_ENDINGS = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".csv", ".tsv")
SIGNERS = "allowed_signers"
_NAMES_FILES = ("holdings", "previous", "peers")
_State = tuple[tuple[Path, int, int, int], ...]


class Listed(NamedTuple):
    """A case as it is saved. One with no issuer is a file that could not be read."""

    path: Path
    issuer: str = ""
    methodology: str = ""
    names_files: bool = False  # so it can change when another file does
    summary: Summary | None = None
    error: CaseError | None = None

    @property
    def is_only_incomplete(self) -> bool:
        return self.error is not None and all(isinstance(each, Lack) for each in self.error.problems)


def methodologies(library: Library) -> list[About]:
    """The newest edition of each first."""
    return sorted(map(library.about, reversed(library.names())), key=lambda each: each.title)


def signers_file(bench: Bench) -> Path | None:
    return path if (path := bench.folder.path(SIGNERS)).exists() else None


def cases_in(bench: Bench) -> Iterator[Listed]:
    files, library = bench.folder.files(), bench.library
    everything = _state(files)
    for path in (each for each in files if each.suffix.lower() in CASE_ENDINGS):
        own = _state([path])
        found = _listed(path, library, own)
        if found and found.names_files:
            found = _listed(path, library, own, everything)
        if found:
            yield found


def history_in(bench: Bench) -> History:
    files = [each for each in bench.folder.files() if each.suffix.lower() not in (".yaml", ".yml")]
    return _history(bench.folder.root, signers_file(bench), _state(files))


def reviews_of(history: History, issuer: str) -> list[Review]:
    return next((each.reviews for each in history.issuers if fold(each.name) == fold(issuer)), [])


def _state(paths: list[Path]) -> _State:
    found = []
    for path in paths:
        with suppress(OSError):
            status = path.stat()
            found.append((path, status.st_mtime_ns, status.st_ctime_ns, status.st_size))
    return tuple(found)


@lru_cache(maxsize=1)
def _history(root: Path, signers: Path | None, state: _State) -> History:
    return history_of(root, signers)


@lru_cache(maxsize=4096)
def _listed(path: Path, library: Library, *states: _State) -> Listed | None:
    """None for a record, or for a file about something else."""
    try:
        document, is_record = open_document(path, library)
    except CaseError as error:
        return Listed(path, error=error)
    case = Spot((), document.data)
    issuer, methodology = (case.at(key).text() for key in ("issuer", "methodology"))
    if is_record or not (issuer or methodology):
        return None
    found = Listed(path, issuer or path.stem, methodology, any(case.at(key).is_given for key in _NAMES_FILES))
    try:
        return found._replace(summary=summary_of(Rated.of(chain(read_case(document, library))).view))
    except CaseError as error:
        return found._replace(error=error)
