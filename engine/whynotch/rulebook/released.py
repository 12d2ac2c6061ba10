"""The rulebooks that each release shipped, kept so that its records can always be verified."""

import io
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

from whynotch.reading.folders import files_under
from whynotch.rulebook.library import EXAMPLES, shipped_folder

FOLDER = "released"  # among the shipped rules; it holds RELEASE.zip for each release
_UNPACKED: dict[str, TemporaryDirectory[str]] = {}


def archives() -> dict[str, Path]:
    return {path.stem: path for path in files_under(shipped_folder("rules") / FOLDER, "*.zip")}


def rules_of(release: str) -> Path | None:
    """A folder of that release's rulebooks, which lasts as long as this process."""
    if release not in _UNPACKED and (archive := archives().get(release)):
        folder = TemporaryDirectory(prefix="whynotch-", ignore_cleanup_errors=True)
        with zipfile.ZipFile(archive) as opened:
            opened.extractall(folder.name)
        _UNPACKED.setdefault(release, folder)
    return Path(_UNPACKED[release].name) if release in _UNPACKED else None


def release_holding(folder: Path) -> str | None:
    """The release whose kept rulebooks include this folder."""
    return next((release for release, kept in list(_UNPACKED.items()) if folder.is_relative_to(kept.name)), None)


def packed(rules: Path) -> bytes:
    """An archive of the rulebooks in a folder, without their examples."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, text in rule_files(rules).items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED, 9)
    return stream.getvalue()


def rule_files(rules: Path) -> dict[str, str]:
    names = (path.relative_to(rules) for path in files_under(rules, "*.yaml"))
    return {name.as_posix(): (rules / name).read_text("utf-8") for name in names if EXAMPLES not in name.parts}
