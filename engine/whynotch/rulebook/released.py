"""The rulebooks that each release shipped, kept so that its records can always be verified."""

import io
import zipfile
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from whynotch.rulebook.library import EXAMPLES, files_under, shipped_folder

FOLDER = "released"  # among the shipped rules; it holds RELEASE.zip for each release


def archives() -> dict[str, Path]:
    return {path.stem: path for path in files_under(shipped_folder("rules") / FOLDER, "*.zip")}


def rules_of(release: str) -> Path | None:
    """A folder of that release's rulebooks, which lasts as long as this process."""
    archive = archives().get(release)
    return Path(_unpacked(archive).name) if archive else None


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


@cache
def _unpacked(archive: Path) -> TemporaryDirectory[str]:
    folder = TemporaryDirectory(prefix="whynotch-", ignore_cleanup_errors=True)
    with zipfile.ZipFile(archive) as opened:
        opened.extractall(folder.name)
    return folder
