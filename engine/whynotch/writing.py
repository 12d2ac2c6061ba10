"""Write files so that none is ever left half written, and so that several change together or not at all."""

import filecmp
import os
import shutil
import stat
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from whynotch.problems import CaseError, Place

_ANYONE, _OWNER_ONLY = 0o666, 0o600  # before the umask


def draft_beside(path: Path) -> Path:
    """A hidden name that nothing has. `tempfile` is not used: what it makes stays owner-only when it is moved."""
    return path.with_name(f".{os.urandom(6).hex()}.part")


def sign_off_file(path: Path) -> Path:
    return path.with_name(f"{path.name}.signoff")


def write_files(contents: Mapping[Path, str | bytes]) -> None:
    """All are written in full before any takes its place."""
    drafts: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            with _explained(path):
                real = Path(os.path.realpath(path))  # a link stays a link
                draft = draft_beside(real)
                drafts[draft] = real
                _create(draft, content, stat.S_IMODE(real.stat().st_mode) if real.is_file() else _ANYONE)
        put_in_place(drafts)
    finally:
        for draft in drafts:
            _remove(draft)


def write_new_file(path: Path, content: str | bytes, private: bool = False) -> None:
    """Never in place of another. A private file can be read by its owner only."""
    with _explained(path):
        if os.path.lexists(path):
            raise CaseError("This file exists, and is never replaced. Choose another name.", Place(str(path)))
        _create(path, content, _OWNER_ONLY if private else _ANYONE)


def put_in_place(drafts: Mapping[Path, Path]) -> None:
    """Move each draft to its path. If one cannot be moved, as when Excel holds the file, the others are put back."""
    copies: dict[Path, Path] = {}  # of what stood at each path
    placed: list[Path] = []
    try:
        for draft, path in drafts.items():
            with _explained(path):
                if path.exists():
                    if not path.is_file():
                        raise OSError(0, "it is a folder" if path.is_dir() else "it is not an ordinary file")
                    if sign_off_file(path).exists() and not filecmp.cmp(draft, path, shallow=False):
                        advice = f"Choose another name, or move it away with {sign_off_file(path).name}."
                        raise CaseError(f"This file is signed, and would be lost. {advice}", Place(str(path)))
                    shutil.copymode(path, draft)
                    copies[path] = _second_name(path)
                draft.replace(path)
                placed.append(path)
    except BaseException:
        for path in placed:
            with suppress(OSError):
                if path in copies:
                    copies.pop(path).replace(path)
                else:
                    path.unlink()
        raise
    finally:
        for copy in copies.values():
            _remove(copy)


def _second_name(path: Path) -> Path:
    copy = draft_beside(path)
    if os.name != "nt":  # on Windows, no name of an open file could be removed again
        with suppress(OSError):
            os.link(path, copy)
            return copy
    return Path(shutil.copy2(path, copy))


def _create(path: Path, content: str | bytes, mode: int) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(path, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as stream:
        try:
            stream.write(content.encode() if isinstance(content, str) else content)
            stream.flush()
        except BaseException:
            _remove(path)
            raise


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        advice = "Close it if it is open, or choose another name."
        raise CaseError(f"Cannot write this file: {error.strerror}. {advice}", Place(str(path))) from None
