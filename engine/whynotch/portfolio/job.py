"""Rate one chunk of issuers, in whichever process is free."""

from dataclasses import dataclass
from pathlib import Path

from whynotch.cases.tables.columns import Layout
from whynotch.cases.tables.issuers import Issuer
from whynotch.chaining.bursts import uncollected
from whynotch.chaining.stages import Staged, side_by_side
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
        if not self.settings.rationales:
            return [self._with_views(reading, reading.result()) for reading in readings]
        with uncollected():
            return side_by_side(map(self._written, readings, (name for _, name in chunk)))

    def _written(self, reading: Reading, name: str) -> Staged[IssuerResult]:
        return self._with_views(reading, (yield from reading.written(self.folder / ISSUERS / name)))

    def _with_views(self, reading: Reading, result: IssuerResult) -> IssuerResult:
        """With what it would be under the stress and under the other edition, and its extra cells."""
        subject, library, other = reading.subject, reading.library, reading.other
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
