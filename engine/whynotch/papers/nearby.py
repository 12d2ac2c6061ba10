"""Find the records that a paper names by digest, among the files around it."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path

from whynotch import limits
from whynotch.audit.verify.checks import matches_digest
from whynotch.cases.files import RECORD_ENDINGS
from whynotch.papers.opening import Paper, paper_in
from whynotch.problems import CaseError
from whynotch.reading.folders import stays_within
from whynotch.reading.text import read_bytes


def records_near(path: Path, digests: Collection[str], also: Iterable[Path] = ()) -> Iterator[Paper]:
    """One intact record for each digest that can be found, near the path or else `also` among other files."""
    wanted, others = set(digests), (each for each in also if each.suffix.lower() in RECORD_ENDINGS)
    for file in islice(chain(_files_near(path), others), limits.NEARBY_FILES):
        if not wanted:
            return
        with suppress(CaseError):
            content = read_bytes(file, limits.RECORD_BYTES)
            narrow = content.replace(b"\0", b"")  # PowerShell saves text as UTF-16
            if file.suffix.lower() == ".docx" or any(digest.encode(errors="replace") in narrow for digest in wanted):
                paper = paper_in(content, file)
                if paper.record and paper.digest in wanted and matches_digest(paper.record):
                    wanted.remove(paper.digest)
                    yield paper


def _files_near(path: Path) -> Iterator[Path]:
    """Its namesakes, then the rest of its folder, and then the folders just inside that."""
    folder = path.parent
    beside = sorted(folder.glob("*"), key=lambda each: (each.stem != path.stem, each.suffix != ".json", each))
    for each in chain(beside, folder.glob("[!.]*/*")):
        if each.suffix.lower() in RECORD_ENDINGS and stays_within(each, folder):
            yield each
