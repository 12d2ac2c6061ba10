"""A firm's folder of templates: whether it can be used, and what went wrong in it."""

import traceback
from pathlib import Path

from jinja2 import TemplateNotFound, TemplateSyntaxError

from whynotch.problems import CaseError, Place, Problem, did_you_mean
from whynotch.report import media
from whynotch.report.document import SECTIONS
from whynotch.rulebook.library import shipped_folder

_ENDINGS = (".j2", ".css", ".js")


def stamps(folder: Path) -> tuple[tuple[Path, int, int], ...]:
    """What tells one state of a firm's folder from another. A file that would be passed over in silence is refused."""
    shipped = shipped_folder("templates")
    tops = sorted(path.name for path in shipped.iterdir() if path.is_dir())
    files = [path for top in tops for path in sorted((folder / top).rglob("*")) if path.suffix in _ENDINGS]
    if not files:
        raise CaseError(f"There are no templates in {folder}. Name a folder that holds, say, html/house.css.")
    try:
        _refuse_unused(folder, shipped, files)
        return tuple((path.resolve(), path.stat().st_mtime_ns, path.stat().st_size) for path in files)
    except OSError as error:
        raise CaseError(f"Cannot read this template: {error.strerror}.", Place(str(error.filename))) from None


def _refuse_unused(folder: Path, shipped: Path, files: list[Path]) -> None:
    known = {path.relative_to(shipped).as_posix() for path in shipped.rglob("*") if path.suffix in _ENDINGS}
    known |= {f"{form}/{name}.j2" for form in media.WRITERS for name in SECTIONS}
    mentions = b"".join(path.read_bytes() for path in files)
    names = {path.relative_to(folder).as_posix(): Place(str(path)) for path in files}
    unused = [name for name in names if name not in known and name.rpartition("/")[2].encode() not in mentions]
    if unused:
        said = "Nothing uses this template."
        raise CaseError(Problem(said + did_you_mean(name, sorted(known)), names[name]) for name in unused)


def template_fault(error: Exception, folder: Path) -> CaseError:
    if isinstance(error, TemplateSyntaxError):
        return CaseError(f"This template cannot be read: {error.message}", Place(error.filename or "", error.lineno))
    frames = [f for f in traceback.extract_tb(error.__traceback__) if Path(f.filename).is_relative_to(folder)]
    own = [Place(frame.filename, frame.lineno) for frame in frames if frame.filename.endswith(_ENDINGS)]
    what = f"there is no template called {error.name}" if isinstance(error, TemplateNotFound) else str(error)
    place = own[-1] if own else Place(str(folder))
    return CaseError(f"A template failed: {what.rstrip('.')}. Correct it, or leave out --templates.", place)
