"""The output folder: names that are safe in it, and a run that reaches it whole or not at all."""

import csv
import re
import shutil
import signal
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from whynotch.portfolio.results import INDEX, ISSUERS, RESULTS_CSV, RESULTS_XLSX
from whynotch.problems import CaseError, Place
from whynotch.writing import draft_beside, put_in_place

_RESERVED = re.compile(r"con|prn|aux|nul|(?:com|lpt)[0-9]").fullmatch  # on Windows
_OURS = re.compile(rf"{ISSUERS}/[a-z0-9-]+\.(?:html|json)").fullmatch
_LONGEST_NAME = 60


def file_names(names: Iterable[str]) -> Iterator[str]:
    """A distinct name for each, of lower-case letters, digits and hyphens only."""
    taken: set[str] = set()
    counts: dict[str, int] = {}
    for name in names:
        letters = "".join(each for each in unicodedata.normalize("NFKD", name[:200]) if not unicodedata.combining(each))
        stem = re.sub(r"[^a-z0-9]+", "-", letters.casefold())[:_LONGEST_NAME].strip("-") or "issuer"
        found = stem
        while found in taken or _RESERVED(found):
            counts[stem] = counts.get(stem, 1) + 1
            found = f"{stem}-{counts[stem]}"
        taken.add(found)
        yield found


@contextmanager
def staged(folder: Path) -> Iterator[Path]:
    """Yields a hidden folder to write in. Its files take their places only if the block ends well."""
    draft, is_new = draft_beside(folder / INDEX), not folder.exists()
    try:
        (draft / ISSUERS).mkdir(parents=True)
        yield draft
        with _uninterrupted():
            _publish(draft, folder)
    except OSError as error:
        place = Place(str(error.filename2 or folder))
        advice = "Close the file if it is open, or choose another folder."
        raise CaseError(f"Cannot write the results: {error.strerror or error}. {advice}", place) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
        if is_new:
            with suppress(OSError):
                folder.rmdir()  # succeeds only if nothing was published


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """A request to stop that comes now is too late: the folder must not be left with parts of two runs."""
    earlier = {number: signal.signal(number, signal.SIG_IGN) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


def _publish(draft: Path, folder: Path) -> None:
    """The tables go first: they are what someone may have open in Excel, which stops the run here."""
    earlier = _listed(folder / RESULTS_CSV)
    written = [f"{ISSUERS}/{path.name}" for path in (draft / ISSUERS).iterdir()]
    if written:
        (folder / ISSUERS).mkdir(exist_ok=True)
    put_in_place({draft / name: folder / name for name in (RESULTS_XLSX, RESULTS_CSV, *written, INDEX)})
    for name in earlier.difference(written):  # a rationale must not outlive the result that it explained
        (folder / name).unlink(missing_ok=True)


def _listed(results: Path) -> set[str]:
    """The files that an earlier run wrote. Nothing else in the folder is ever removed."""
    try:
        with results.open(encoding="utf-8-sig", newline="") as stream:
            names = (row.get(key) or "" for row in csv.DictReader(stream) for key in ("rationale", "record"))
            return set(filter(_OURS, names))
    except (OSError, ValueError, csv.Error):
        return set()
