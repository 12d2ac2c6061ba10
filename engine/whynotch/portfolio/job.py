"""Rate one chunk of issuers. This runs in a worker process, and no issuer's fault leaves it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from pathlib import Path

from whynotch.bulk import outcomes_of, results_of
from whynotch.cases.fast.fast_rows import plain_case
from whynotch.cases.fast.plain_case import PlainCase
from whynotch.cases.model import Case
from whynotch.cases.reader import Source, read_case
from whynotch.cases.tables.columns import Layout
from whynotch.cases.tables.issuers import Issuer
from whynotch.chaining.run import Run, chain
from whynotch.language.outcome_scale import OutcomeScale
from whynotch.portfolio.editions import compared_libraries
from whynotch.portfolio.results import IssuerResult
from whynotch.portfolio.scoring import full_result, nearest_float, plain_result
from whynotch.portfolio.stress import Stress, met_by
from whynotch.problems import CaseError
from whynotch.record.rated import Rated
from whynotch.rulebook.library import Library, open_library

Subject = Issuer | Path  # an issuer's rows, or a case file


@dataclass(frozen=True)
class Settings:
    rules: tuple[Path, ...] = ()
    compare: str | None = None
    rationales: bool = True
    templates: Path | None = None
    allow_outside: bool = False
    stress: Stress = ()


@lru_cache(maxsize=4)
def _paired(library: Library, compare: str) -> tuple[Library, Library]:
    return compared_libraries(library, compare)


def libraries(settings: Settings) -> list[Library]:
    """The one to rate with, and then any to compare with."""
    library = open_library(settings.rules)
    return list(_paired(library, settings.compare)) if settings.compare else [library]


@dataclass(frozen=True)
class Job:
    settings: Settings
    layout: Layout | None
    folder: Path

    def __call__(self, chunk: list[tuple[Subject, str]]) -> list[IssuerResult]:
        """Each subject comes with the name for its files, which is empty if none are wanted."""
        library, *others = libraries(self.settings)
        readings = (_Reading(self, subject, library, next(iter(others), None)) for subject, _ in chunk)
        ready = _side_by_side(list(readings)) if self.settings.rationales else readings
        return [self._result(reading, name) for reading, (_, name) in zip(ready, chunk, strict=True)]

    def _result(self, reading: "_Reading", name: str) -> IssuerResult:
        subject, library, other = reading.subject, reading.library, reading.other
        result = reading.result(name)
        if self.settings.stress and not result.error:
            result = reading.stressed(result)
        if other:
            then = _Reading(self, subject, other, library).result("")
            result = result._replace(
                compared_methodology=then.methodology,
                compared_outcome=then.outcome,
                compared_score=then.score,
                notches_up=_notches_up(result, then.outcome),
                compared_error=then.error,
            )
        if self.layout and self.layout.extra_headings and isinstance(subject, Issuer):
            result = result._replace(extra=self.layout.extra_cells(subject.rows()))
        return result


class _Reading:
    """One issuer under one library. A fact that only the `other` library's edition has is left out."""

    def __init__(self, job: Job, subject: Subject, library: Library, other: Library | None) -> None:
        self.job, self.subject, self.library, self.other = job, subject, library, other

    def afresh(self) -> "_Reading":
        return _Reading(self.job, self.subject, self.library, self.other)

    def result(self, name: str) -> IssuerResult:
        try:
            if not name and self._plain and (result := plain_result(self._plain, self.library)):
                return result
            result = full_result(self.run, isinstance(self.subject, Path))
            if name:
                from whynotch.portfolio.papers import with_paper

                result = with_paper(result, self.rated, self.job.folder, name, self.job.settings.templates)
            return result
        except OSError:
            raise
        except Exception as error:
            problems = _known(error).problems
        first = problems[0].place
        return self._named()._replace(error=" | ".join(map(str, problems)), error_at=first.cell or str(first))

    def stressed(self, result: IssuerResult) -> IssuerResult:
        stress = met_by(self._plain or self._case, self.job.settings.stress)
        result = result._replace(stressed_facts=tuple([each.fact for each in stress]))
        plain = self._plain if all(each.fact == each.name for each in stress) else None
        scaled = plain and plain.scaled({each.name: each.factor for each in stress})
        found = outcomes_of(scaled.data, self.library).main if scaled else None
        if found is None or found.error:
            try:
                run = chain(self._read({each.fact: each.percent for each in stress}))
            except Exception as error:
                return result._replace(stressed_error=" | ".join(each.message for each in _known(error).problems))
            found = results_of(run)[0]
            result = result._replace(stressed_without=tuple(each.label for each in run.case.dropped))
        return result._replace(
            stressed_outcome=found.outcome,
            stressed_score=nearest_float(found.score),
            stressed_notches_up=_notches_up(result, found.outcome),
        )

    @cached_property
    def _plain(self) -> PlainCase | None:
        if self.job.layout is None or isinstance(self.subject, Path):
            return None
        return plain_case(self.job.layout, self.subject.rows(), self.library)

    @cached_property
    def _case(self) -> Case:
        return self._read({})

    @cached_property
    def run(self) -> Run:
        return chain(self._case)

    @cached_property
    def rated(self) -> Rated:
        return Rated.of(self.run)

    def _read(self, scale: dict[str, str]) -> Case:
        source: Source
        if isinstance(self.subject, Path):
            source = self.subject
        else:
            assert self.job.layout is not None
            source = self.job.layout.assemble(self.subject.rows(), self.library, self.other).document()
        return read_case(source, self.library, scale=scale, allow_outside=self.job.settings.allow_outside)

    def _named(self) -> IssuerResult:
        """As much as is known of an issuer that could not be rated."""
        subject = self.subject
        with suppress(Exception):
            if isinstance(subject, Path):
                return IssuerResult(self._case.issuer or subject.name, self._case.book.name)
            if subject.methodology:
                return IssuerResult(subject.name, self.library.get(subject.methodology).name)
        return IssuerResult(subject.name, subject.methodology if isinstance(subject, Issuer) else "")


def _side_by_side(readings: list[_Reading]) -> Iterator[_Reading]:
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


def _known(error: Exception) -> CaseError:
    fault = f"whynotch failed on this issuer ({error!r}). Please report it, with the issuer's figures."
    return error if isinstance(error, CaseError) else CaseError(fault)


def _notches_up(result: IssuerResult, other: str | None) -> int | None:
    return OutcomeScale(result.scale).known_gap(other, result.outcome)
