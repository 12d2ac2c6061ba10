"""Rate one chunk of issuers. This runs in a worker process, and no issuer's fault leaves it."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from whynotch.audit.headroom.triggers import find_headroom
from whynotch.bulk import Result, outcomes_of
from whynotch.cases.fast.fast_rows import plain_case
from whynotch.cases.fast.plain_case import PlainCase
from whynotch.cases.model import Case
from whynotch.cases.plausibility import implausible, implausible_plain
from whynotch.cases.reader import Source, read_case
from whynotch.cases.tables.columns import Layout
from whynotch.cases.tables.issuers import Issuer
from whynotch.chaining.run import chain
from whynotch.portfolio.editions import compared_libraries
from whynotch.portfolio.notches import notches_up, outcome_scale, standing
from whynotch.portfolio.results import ISSUERS, WARNING, IssuerResult
from whynotch.problems import CaseError
from whynotch.rating import Rating
from whynotch.record.rated import Rated
from whynotch.rulebook.library import Library, open_library
from whynotch.rulebook.model import Rulebook

Subject = Issuer | Path  # an issuer's rows, or a case file


@dataclass(frozen=True)
class Settings:
    rules: tuple[Path, ...] = ()
    compare: str | None = None
    rationales: bool = True
    templates: Path | None = None
    allow_outside: bool = False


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
        """Each subject comes with the name for its files."""
        library, *others = libraries(self.settings)
        other, results = next(iter(others), None), []
        for subject, name in chunk:
            result = self._guarded(subject, library, other, name if self.settings.rationales else "")
            if other:
                then = self._guarded(subject, other, library, "")
                result = result._replace(
                    compared_methodology=then.methodology,
                    compared_outcome=then.outcome,
                    compared_score=then.score,
                    notches_up=notches_up(result, then),
                    compared_error=then.error,
                )
            results.append(result)
        return results

    def _guarded(self, subject: Subject, library: Library, other: Library | None, name: str) -> IssuerResult:
        try:
            return self._rate(subject, library, other, name)
        except OSError:
            raise
        except Exception as error:
            fault = f"whynotch failed on this issuer ({error!r}). Please report it, with the issuer's figures."
            known = error if isinstance(error, CaseError) else CaseError(fault)
        result = IssuerResult(subject.name, subject.methodology if isinstance(subject, Issuer) else "")
        with suppress(Exception):
            if isinstance(subject, Path):
                case = read_case(subject, library)
                result = IssuerResult(case.issuer or subject.name, case.book.name)
            elif subject.methodology:
                result = IssuerResult(subject.name, library.get(subject.methodology).name)
        first = known.problems[0].place
        return result._replace(error=" | ".join(map(str, known.problems)), error_at=first.cell or str(first))

    def _rate(self, subject: Subject, library: Library, other: Library | None, name: str) -> IssuerResult:
        source: Source
        if isinstance(subject, Path):
            source = subject
        else:
            assert self.layout is not None
            rows = subject.rows()
            if not name and (result := _outcome_only(plain_case(self.layout, rows, library), library)):
                return result
            source = self.layout.assemble(rows, library, other).document()
        case = read_case(source, library, allow_outside=self.settings.allow_outside)
        rated = Rated.of(chain(case))
        rating = Rating(rated)
        result = _result(case.issuer, case.book, case.year, Result(rating.outcome, rating.score), _implausible(case))
        return self._explained(result, rated, name) if name else result

    def _explained(self, result: IssuerResult, rated: Rated, name: str) -> IssuerResult:
        from whynotch.report.review import points_for_review
        from whynotch.report.triggers import trigger_in_words

        view, rating = rated.view, Rating(rated)
        trigger = rated.found(find_headroom).foremost("downgrade")
        rationale, record = f"{ISSUERS}/{name}.html", f"{ISSUERS}/{name}.json"
        files = {rationale: rating.to_html(templates=self.settings.templates), record: rating.to_json()}
        result = result._replace(
            nearest_trigger=trigger_in_words(view, trigger) if trigger else "",
            review=tuple((point.kind, point.text) for point in points_for_review(view)),
            rationale=rationale,
            record=record,
        )
        for path, text in files.items():
            (self.folder / path).write_bytes(text.encode())
        return result


def _implausible(case: Case) -> list[str]:
    return [f"{part.issuer}: " * bool(prefix) + text for prefix, part in case.parts() for text in implausible(part)]


def _outcome_only(case: PlainCase | None, library: Library) -> IssuerResult | None:
    """The bulk path. An error needs its cell, so it is left to the full one."""
    if case is None or (found := outcomes_of(case.data, library).main).error:
        return None
    return _result(case.issuer, case.book, case.period.year if case.period else 0, found, implausible_plain(case))


def _result(issuer: str, book: Rulebook, year: int, found: Result, warnings: list[str]) -> IssuerResult:
    points, lower = standing(book, found.score)
    score = None if found.score is None else float(found.score)
    outcome = None if found.outcome is None else str(found.outcome)
    review, scale = tuple([(WARNING, text) for text in warnings]), outcome_scale(book)
    return IssuerResult(issuer, book.name, year or None, outcome, score, "", "", points, lower, "", review, scale=scale)
