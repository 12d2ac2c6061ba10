"""Rate one chunk of issuers, in whichever process is free."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from whynotch.cases.tables.columns import Layout
from whynotch.cases.tables.issuers import Issuer
from whynotch.portfolio.issuer import Reading, Subject, notches_up
from whynotch.portfolio.results import ISSUERS, IssuerResult
from whynotch.portfolio.settings import Settings, libraries


@dataclass(frozen=True)
class Job:
    settings: Settings
    layout: Layout | None
    folder: Path

    def __call__(self, chunk: list[tuple[Subject, str]]) -> list[IssuerResult]:
        """Each subject comes with the name for its files, which is empty if none are wanted."""
        library, *others = libraries(self.settings)
        readings = (
            Reading(self.settings, self.layout, subject, library, next(iter(others), None)) for subject, _ in chunk
        )
        ready = _side_by_side(list(readings)) if self.settings.rationales else readings
        return [self._result(reading, name) for reading, (_, name) in zip(ready, chunk, strict=True)]

    def _result(self, reading: Reading, name: str) -> IssuerResult:
        subject, library, other = reading.subject, reading.library, reading.other
        result = reading.result(self.folder / ISSUERS / name if name else None)
        if self.settings.stress and not result.error:
            result = reading.stressed(result)
        if other:
            then = Reading(self.settings, self.layout, subject, other, library).result()
            result = result._replace(
                compared_methodology=then.methodology,
                compared_outcome=then.outcome,
                compared_score=then.score,
                notches_up=notches_up(result, then.outcome),
                compared_error=then.error,
            )
        if self.layout and self.layout.extra_headings and isinstance(subject, Issuer):
            result = result._replace(extra=self.layout.extra_cells(subject.rows()))
        return result


def _side_by_side(readings: list[Reading]) -> Iterator[Reading]:
    """Take each step for all before the next, while its code is in the processor's cache. That saves a tenth."""
    from whynotch.portfolio.papers import PREPARATIONS

    failed: set[int] = set()
    for prepare, at in product(PREPARATIONS, range(len(readings))):
        if at not in failed:
            try:
                prepare(readings[at].rated)
            except Exception:  # a search may be left half done, so the issuer starts afresh, and reports its fault then
                readings[at] = readings[at].afresh()
                failed.add(at)
    while readings:
        yield readings.pop(0)  # and so none is kept once its paper is written
