"""One issuer's row of results. No fault of the issuer's leaves this module."""

from contextlib import suppress
from functools import cached_property
from pathlib import Path

from whynotch.bulk import outcomes_of, results_of
from whynotch.cases.fast.fast_rows import plain_case
from whynotch.cases.fast.plain_case import PlainCase
from whynotch.cases.model import Case
from whynotch.cases.reader import Source, read_case
from whynotch.cases.tables.columns import Layout
from whynotch.cases.tables.issuers import Issuer
from whynotch.chaining.run import chain
from whynotch.chaining.stages import Staged
from whynotch.language.outcome_scale import OutcomeScale
from whynotch.portfolio.results import IssuerResult
from whynotch.portfolio.scoring import full_result, nearest_float, plain_result
from whynotch.portfolio.settings import Settings
from whynotch.portfolio.stress import met_by
from whynotch.problems import CaseError
from whynotch.record.rated import Rated
from whynotch.rulebook.library import Library

Subject = Issuer | Path  # an issuer's rows, or a case file


class Reading:
    """One issuer under one library. A fact that only the `other` library's edition has is left out."""

    def __init__(
        self, settings: Settings, layout: Layout | None, subject: Subject, library: Library, other: Library | None
    ) -> None:
        self.settings, self.layout, self.subject, self.library, self.other = settings, layout, subject, library, other

    def result(self) -> IssuerResult:
        try:
            quick = self._plain and plain_result(self._plain, self.library)
            return quick or full_result(chain(self._case), isinstance(self.subject, Path))
        except Exception as error:
            return self._failed(error)

    def written(self, paper: Path) -> Staged[IssuerResult]:
        """As `result`, once its rationale and record are at `paper`, which has no ending."""
        from whynotch.portfolio.papers import with_paper

        try:
            case = self._case
            yield
            result = full_result(run := chain(case), isinstance(self.subject, Path))
            yield
            return (yield from with_paper(result, Rated.of(run), paper, self.settings.templates))
        except Exception as error:
            return self._failed(error)

    def _failed(self, error: Exception) -> IssuerResult:
        """A full disk, say, is no fault of the issuer's."""
        if isinstance(error, OSError):
            raise error
        problems = _known(error).problems
        first = problems[0].place
        return self._named()._replace(error=" | ".join(map(str, problems)), error_at=first.cell or str(first))

    def stressed(self, result: IssuerResult) -> IssuerResult:
        stress = met_by(self._plain or self._case, self.settings.stress)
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
            stressed_notches_up=notches_up(result, found.outcome),
        )

    @cached_property
    def _plain(self) -> PlainCase | None:
        if self.layout is None or isinstance(self.subject, Path):
            return None
        return plain_case(self.layout, self.subject.rows(), self.library)

    @cached_property
    def _case(self) -> Case:
        return self._read({})

    def _read(self, scale: dict[str, str]) -> Case:
        source: Source
        if isinstance(self.subject, Path):
            source = self.subject
        else:
            assert self.layout is not None
            source = self.layout.assemble(self.subject.rows(), self.library, self.other).document()
        return read_case(source, self.library, scale=scale, allow_outside=self.settings.allow_outside)

    def _named(self) -> IssuerResult:
        """As much as is known of an issuer that could not be rated."""
        subject = self.subject
        with suppress(Exception):
            if isinstance(subject, Path):
                return IssuerResult(self._case.issuer or subject.name, self._case.book.name)
            if subject.methodology:
                return IssuerResult(subject.name, self.library.get(subject.methodology).name)
        return IssuerResult(subject.name, subject.methodology if isinstance(subject, Issuer) else "")


def _known(error: Exception) -> CaseError:
    fault = f"whynotch failed on this issuer ({error!r}). Please report it, with the issuer's figures."
    return error if isinstance(error, CaseError) else CaseError(fault)


def notches_up(result: IssuerResult, other: str | None) -> int | None:
    return OutcomeScale(result.scale).known_gap(other, result.outcome)
