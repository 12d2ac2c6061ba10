"""Files that a case names: where they may be, and how far reading has gone."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from whynotch.problems import CaseError
from whynotch.rulebook.library import Library


@dataclass(frozen=True)
class Reach:
    library: Library
    folder: Path | None  # None inside a record, which stands alone
    root: Path | None  # None if any folder is allowed
    files: tuple[Path, ...] = ()  # those that lead to here
    depth: int = 0  # of holdings
    opened: list[None] = field(default_factory=list)  # one for each held case

    def locate(self, name: object) -> Path:
        """Raises CaseError, with no place, if the case may not name this file."""
        if self.folder is None:
            raise CaseError(
                "A record holds its held cases and summaries in full, and may not name a file. Use an intact copy."
            )
        path = self.folder / str(name).replace("\\", "/")
        try:
            real = path.resolve()
        except (OSError, ValueError, RuntimeError):
            raise CaseError(
                "This is not a file's path. Give a path relative to this file, or the case itself."
            ) from None
        if self.root is not None and not real.is_relative_to(self.root.resolve()):
            raise CaseError(f"{name} is outside the folder of the case. Move it in, or pass --allow-outside.")
        return path

    def inside(self, path: Path, is_record: bool) -> "Reach":
        return replace(self, folder=None if is_record else path.parent, files=(*self.files, path.resolve()))
