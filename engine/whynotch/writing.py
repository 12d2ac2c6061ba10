"""Write files so that none is ever left half written, or replaced by a run that fails."""

import os
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from whynotch.problems import CaseError, Place


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a temporary file beside `path`, which takes its place only if the block ends well."""
    draft = path.with_name(f".{os.urandom(6).hex()}.part")
    try:
        if path.is_dir():
            raise IsADirectoryError(0, "it is a folder")
        path.parent.mkdir(parents=True, exist_ok=True)
        yield draft
        draft.replace(path)
    except OSError as error:
        advice = "Close it if it is open, or choose another name."
        raise CaseError(f"Cannot write this file: {error.strerror}. {advice}", Place(str(path))) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def write_files(contents: Mapping[Path, str | bytes]) -> None:
    """All are written in full before any takes its place."""
    with ExitStack() as stack:
        for path, content in contents.items():
            stack.enter_context(replacing(path)).write_bytes(content.encode() if isinstance(content, str) else content)
