"""A firm's folder of templates and phrases: whether it can be used, and what went wrong in it."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from whynotch.problems import CaseError, Place, Problem, did_you_mean
from whynotch.reading.documents import read_document
from whynotch.reading.folders import files_under
from whynotch.report import phrases
from whynotch.report.forms import media
from whynotch.report.markup import spelt_out
from whynotch.report.sections import SECTIONS
from whynotch.rulebook.library import shipped_folder

Templates = str | PathLike[str] | None
_ENDINGS = (".j2", ".css", ".js")
_WORD, _WORD_FOLDER = ".docx", "word"


class House(NamedTuple):
    """`state` tells one state of the folder from another. With no folder, it is the shipped style."""

    folder: Path | None = None
    state: tuple[tuple[Path, int, int], ...] = ()

    @property
    def word_styles(self) -> Path | None:
        return next((path for path, _, _ in self.state if path.suffix.lower() == _WORD), None)


@contextmanager
def house_style(templates: Templates) -> Iterator[House]:
    """Within it, `phrase` gives the firm's sentences. A file that would be passed over in silence is refused."""
    if templates is None:
        yield House()
        return
    folder = Path(templates)
    try:
        stats = [(path.absolute(), path.stat()) for path in _files(folder)]
        house = House(folder, tuple((path, stat.st_mtime_ns, stat.st_size) for path, stat in stats))
        replaced = _checked(folder, house.state)
    except OSError as error:
        raise CaseError(f"Cannot read this template: {error.strerror}.", Place(str(error.filename))) from None
    with phrases.replacing(replaced):
        yield house


def template_fault(error: Exception, folder: Path) -> CaseError:
    from jinja2 import TemplateNotFound, TemplateSyntaxError

    if isinstance(error, TemplateSyntaxError):
        return CaseError(f"This template cannot be read: {error.message}", Place(error.filename or "", error.lineno))
    frames = [f for f in traceback.extract_tb(error.__traceback__) if Path(f.filename).is_relative_to(folder)]
    own = [Place(frame.filename, frame.lineno) for frame in frames if frame.filename.endswith(_ENDINGS)]
    what = f"there is no template called {error.name}" if isinstance(error, TemplateNotFound) else str(error)
    place = own[-1] if own else Place(str(folder))
    return CaseError(f"A template failed: {what.rstrip('.')}. Correct it, or leave out --templates.", place)


def _files(folder: Path) -> list[Path]:
    tops = sorted(path.name for path in shipped_folder("templates").iterdir() if path.is_dir())
    files = [path for top in tops for path in files_under(folder / top, "*") if path.suffix in _ENDINGS]
    files += [path for path in files_under(folder / _WORD_FOLDER, "*") if path.suffix.lower() == _WORD]
    return files + files_under(folder / phrases.FOLDER, "*.y*ml")


@lru_cache(maxsize=8)
def _checked(folder: Path, state: object) -> dict[str, phrases.Phrase]:
    files = _files(folder)
    if not files:
        raise CaseError(
            f"There are no templates in {folder}. Name a folder that holds, say, html/house.css or word/styles.docx."
        )
    replaced: dict[str, phrases.Phrase] = {}
    problems = list(_unused(folder, [path for path in files if path.suffix in _ENDINGS]))
    for path in (path for path in files if path.parent.is_relative_to(folder / phrases.FOLDER)):
        problems += _read_phrases(path, replaced)
    for path in [path for path in files if path.suffix.lower() == _WORD][1:]:
        problems.append(
            Problem(f"Only one document can give the styles. Keep one in {_WORD_FOLDER}/.", Place(str(path)))
        )
    if problems:
        raise CaseError(problems)
    return replaced


def _unused(folder: Path, files: list[Path]) -> Iterator[Problem]:
    shipped = shipped_folder("templates")
    known = {path.relative_to(shipped).as_posix() for path in files_under(shipped, "*") if path.suffix in _ENDINGS}
    known |= {f"{form}/{name}.j2" for form in media.WRITERS for name in SECTIONS}
    mentions = b"".join(path.read_bytes() for path in files)
    for path in files:
        name = path.relative_to(folder).as_posix()
        if name not in known and path.name.encode() not in mentions:
            yield Problem(f"Nothing uses this template.{did_you_mean(name, sorted(known))}", Place(str(path)))


def _read_phrases(path: Path, replaced: dict[str, phrases.Phrase]) -> Iterator[Problem]:
    if path.stem not in phrases.topics():
        said = f"There are no phrases on the topic {path.stem}.{did_you_mean(path.stem, phrases.topics())}"
        yield Problem(said, Place(str(path)))
        return
    document, shipped = read_document(path), phrases.shipped(path.stem)
    for names, entry in phrases.entries(document.data, (path.stem,)):
        name, place = ".".join(names), document.place(names[1:])
        if name not in shipped:
            yield Problem(f"There is no phrase called {name}.{did_you_mean(name, shipped)}", place)
        elif fault := _fault(entry, shipped[name]):
            yield Problem(f"The phrase {name} {fault}", place)
        else:
            replaced[name] = phrases.as_phrase(entry)


def _fault(entry: object, shipped: phrases.Phrase) -> str:
    try:
        slots = phrases.as_phrase(entry).slots()
    except TypeError:
        return "must be text. Put it in quotation marks."
    except ValueError:
        return "has a brace with no partner. Write {{ or }} for a brace that is not part of a slot."
    if unknown := sorted(slots - shipped.slots()):
        offered = ", ".join(f"{{{slot}}}" for slot in sorted(shipped.slots())) or "none"
        return f"has no slot {{{spelt_out(unknown[0])}}}. Its slots are: {offered}."
    return ""
