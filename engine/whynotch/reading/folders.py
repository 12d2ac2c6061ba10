"""Which files of a folder count."""

from pathlib import Path


def is_hidden(name: str) -> bool:
    """Such as the `._NAME` that macOS leaves beside each file, or Office's lock file."""
    return name.startswith((".", "~$"))


def files_under(folder: Path, pattern: str) -> list[Path]:
    """Without hidden files and folders."""
    return sorted(path for path in folder.rglob(pattern) if not any(map(is_hidden, path.relative_to(folder).parts)))


def stays_within(path: Path, folder: Path) -> bool:
    """False for a link that leads out of the folder."""
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, ValueError, RuntimeError):
        return False
