"""A saved file, read once, so that what is checked is what is signed."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from whynotch import limits
from whynotch.audit.verify.first_release import FIRST_RELEASE
from whynotch.cases.files import record_in_bytes
from whynotch.problems import CaseError, Place
from whynotch.reading.text import decoded, read_bytes
from whynotch.reading.word import RECORD_NAMESPACE, files_in_word
from whynotch.record.stamp import Stamp, stamp_in

FORMS = {".json": "json", ".html": "html", ".htm": "html", ".docx": "docx"}
FORMS |= {".md": "md", ".markdown": "md", ".txt": "text"}
NOT_A_RECORD = "This is not a saved record. Write one with: whynotch rate CASE -o record.json"
_OUR_MARKS = re.compile('id="whynotch-record"|<!-- whynotch-seal')
_WORD_PARTS = re.compile(r"docProps/core\.xml|customXml/item[0-9]+\.xml", re.IGNORECASE)
_COMMENTS = re.compile(r"<dc:description>([^<]*)")
_FIRST_DIGEST = re.compile(r"^\| Record \| (sha256:[0-9a-f]{64}) \|$", re.MULTILINE)  # in the first release's Markdown


class Paper(NamedTuple):
    path: Path
    form: str
    content: bytes
    text: str  # empty for JSON and Word
    record: dict[str, Any] | None  # not yet checked; None for Markdown and text
    stamp: Stamp | None

    @property
    def digest(self) -> str:
        return self.stamp.digest if self.stamp and self.record is None else str((self.record or {}).get("digest"))


class NotAPaperError(CaseError):
    """Nothing in the file says that whynotch wrote it."""


def open_paper(path: Path) -> Paper:
    return paper_in(read_bytes(path, limits.RECORD_BYTES), path)


def paper_in(content: bytes, path: Path) -> Paper:
    form, place = FORMS.get(path.suffix.lower()), Place(str(path))
    if form is None:
        raise NotAPaperError(NOT_A_RECORD, place)
    text = "" if form in ("json", "docx") else decoded(content, place).text
    stamp = _stamp_in_word(content, place) if form == "docx" else stamp_in(text)
    if form == "html" and not _OUR_MARKS.search(text):
        raise NotAPaperError("This page has no record in it. Use a rationale that whynotch wrote.", place)
    if form in ("md", "text"):
        if (stamp := stamp or _first_release_stamp(text)) is None:
            advice = "Verify the HTML or JSON that was saved with it."
            raise NotAPaperError(
                f"This file does not hold its record, and does not end with its digest. {advice}", place
            )
        return Paper(path, form, content, text, None, stamp)
    if (record := record_in_bytes(content, path)) is None:
        raise NotAPaperError(NOT_A_RECORD, place)
    return Paper(path, form, content, text, record, stamp)


def _stamp_in_word(content: bytes, place: Place) -> Stamp | None:
    """It is among the file's properties, as its comments."""
    text = b"".join(files_in_word(content, place.file, _WORD_PARTS).values()).decode(errors="replace")
    stamp = next(filter(None, map(stamp_in, _COMMENTS.findall(text))), None)
    if stamp is None and RECORD_NAMESPACE not in text.replace("\0", ""):
        raise NotAPaperError("This Word file has no record in it. Use a paper as whynotch wrote it.", place)
    return stamp


def _first_release_stamp(text: str) -> Stamp | None:
    digests = _FIRST_DIGEST.findall(text)
    return Stamp(digests[-1], FIRST_RELEASE, what_if=text.startswith("# What-if: ")) if digests else None
