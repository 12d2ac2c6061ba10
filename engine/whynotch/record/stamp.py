"""The lines that end every rationale, whatever its templates: which record it is of, and how it was written."""

import re
from typing import NamedTuple

from whynotch.record.schema import RELEASE, Record

_MARKS = ("what-if", "brief", "house style")
# Papers in people's files have this form.
_STAMP = re.compile(
    r"Record (sha256:[0-9a-f]{64})\s+Written by whynotch ([\w.+-]{1,40})((?:, (?:what-if|brief|house style))*)\."
    r"\s*(?:-->\s*)?(?:<!-- whynotch-seal [^>]*>\s*)?\Z"
)


class Stamp(NamedTuple):
    digest: str
    release: str
    what_if: bool = False
    brief: bool = False
    house_style: bool = False

    @classmethod
    def of(cls, record: Record, brief: bool, house_style: bool) -> "Stamp":
        return cls(record["digest"], RELEASE, bool(record["what_if"]), brief, house_style)

    def __str__(self) -> str:
        marks = (mark for mark, holds in zip(_MARKS, self[2:], strict=True) if holds)
        return f"Record {self.digest}\nWritten by whynotch {', '.join([self.release, *marks])}."


def stamp_in(text: str) -> Stamp | None:
    """Only at the very end, where no analyst's words can be."""
    found = _STAMP.match(text, max(text.rfind("Record sha256:"), 0))
    return Stamp(found[1], found[2], *(mark in found[3] for mark in _MARKS)) if found else None
