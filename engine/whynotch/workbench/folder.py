"""The folder that is served. Every path that a page names goes through it."""

import os
import re
from collections.abc import Iterator
from itertools import count
from pathlib import Path, PurePosixPath

from whynotch.problems import CaseError
from whynotch.reading.folders import is_hidden, stays_within
from whynotch.report.markup import spelt_out
from whynotch.report.phrases import phrase
from whynotch.writing import sign_off_file

_MOST_FOLDERS = 2_000  # it may be someone's whole home folder
_LONGEST_STEM = 80


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()

    def path(self, name: str) -> Path:
        """Neither it nor its sign-offs may be hidden, or lead out of the folder."""
        steps = PurePosixPath(name).parts
        path = self.root.joinpath(*steps)
        if not (steps and self._holds(path)) or any(map(is_hidden, steps)):
            raise CaseError(phrase("workbench.refused.outside", name=spelt_out(name[:200])))
        return path

    def name(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def files(self) -> list[Path]:
        return sorted(path for path in self._walk() if path.is_file() and self._holds(path))

    def free(self, wanted: Path) -> Path:
        """That name, or the first like it that nothing has."""
        names = (wanted.with_stem(f"{wanted.stem}-{at}") if at > 1 else wanted for at in count(1))
        found = next(path for path in names if not (os.path.lexists(path) or os.path.lexists(sign_off_file(path))))
        return self.path(self.name(found))

    def without_root(self, text: str) -> str:
        """A message, with its files named as the pages name them."""
        return text.replace(f"{self.root}{os.sep}", "")

    def _walk(self) -> Iterator[Path]:
        for _, (folder, inner, names) in zip(range(_MOST_FOLDERS), os.walk(self.root), strict=False):
            inner[:] = sorted(name for name in inner if not is_hidden(name))
            yield from (Path(folder, name) for name in names if not is_hidden(name) and name.isprintable())

    def _holds(self, path: Path) -> bool:
        inside = path.is_relative_to(self.root) and stays_within(path, self.root)
        return inside and stays_within(sign_off_file(path), self.root)


def stem_for(text: str) -> str:
    """A file's name for an issuer or a person, which any system allows."""
    stem = "-".join(re.findall(r"[^\W_]+", text.lower()))[:_LONGEST_STEM].strip("-")
    return f"{stem}-1".lstrip("-") if re.fullmatch(r"con|prn|aux|nul|com\d|lpt\d|", stem) else stem
