"""Files that are dropped on a page. The body has a line of JSON with their names and sizes, and then their bytes."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from pydantic import BaseModel, Field, NonNegativeInt

from whynotch.problems import CaseError, Problem
from whynotch.report.phrases import phrase
from whynotch.workbench.bench import Call
from whynotch.workbench.folder import Folder
from whynotch.writing import write_new_file


class _Contents(BaseModel):
    files: list[tuple[str, NonNegativeInt]] = Field(min_length=1, max_length=200)


@contextmanager
def dropped(call: Call) -> Iterator[list[Path]]:
    """They wait in a hidden folder inside the served one, which is then removed."""
    line, _, content = call.body.partition(b"\n")
    files = call._replace(body=line).form(_Contents).files
    if sum(size for _, size in files) != len(content):
        raise CaseError(phrase("workbench.refused.unreadable"))
    if empty := [_plain_name(given) for given, size in files if not size]:
        raise CaseError(Problem(phrase("workbench.refused.empty", name=name)) for name in empty)
    try:
        waiting = TemporaryDirectory(prefix=".dropped-", dir=call.bench.folder.root)
    except OSError as error:
        raise CaseError(phrase("workbench.refused.read-only", why=error.strerror)) from None
    with waiting as name:
        folder, paths, at = Folder(Path(name)), [], 0
        try:
            for given, size in files:
                paths.append(folder.path(_plain_name(given)))
                write_new_file(paths[-1], content[at : at + size])
                at += size
            yield paths
        except CaseError as error:
            raise CaseError(Problem(folder.without_root(str(each))) for each in error.problems) from None


def _plain_name(given: str) -> str:
    name = re.split(r"[/\\]", given)[-1]
    return "".join(each if each.isprintable() and each not in '<>:"|?*' else "-" for each in name)[-150:].lstrip(".~ ")
