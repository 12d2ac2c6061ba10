"""One issuer's row of results, from the fast path or from a full run."""

from fractions import Fraction

from whynotch.bulk import Outcomes, outcomes_of, results_of
from whynotch.cases.entries import COMMITTEE_RATING
from whynotch.cases.fast.plain_case import PlainCase
from whynotch.cases.periods import Period
from whynotch.cases.plausibility import implausible, implausible_plain
from whynotch.chaining.run import Run
from whynotch.exact import Q
from whynotch.portfolio.results import WARNING, IssuerResult, KindAndText
from whynotch.report.phrases import phrase
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook


def plain_result(case: PlainCase, library: Library) -> IssuerResult | None:
    """An error needs its cell, so it is left to the full path."""
    if (found := outcomes_of(case.data, library)).main.error:
        return None
    review = [(WARNING, text) for text in implausible_plain(case)]
    return _result(case.issuer, case.book, case.period, found, case.committee.get("rating"), review)


def full_result(run: Run, with_remarks: bool) -> IssuerResult:
    """`with_remarks` adds what was noticed in reading the case. A table's are said once, for the whole table."""
    case = run.case
    review: list[KindAndText] = []
    for prefix, part in case.parts():
        whose = f"{part.issuer}: " if prefix else ""
        review += [(WARNING, whose + text) for text in implausible(part)]
        if with_remarks:
            review += [(phrase("review.kinds.reading"), whose + text) for text in part.points_for_review]
    found = Outcomes(*results_of(run))
    assigned = case.entries.get(COMMITTEE_RATING)
    return _result(case.issuer, case.book, case.periods.get(case.year), found, assigned and assigned.value, review)


def nearest_float(score: Fraction | None) -> float | None:
    return None if score is None else float(score)


def _result(
    issuer: str, book: Rulebook, period: Period | None, found: Outcomes, assigned: str | None, review: list[KindAndText]
) -> IssuerResult:
    (outcome, score, _), forward = found
    worse = None if score is None else book.scale.edges(Q(score.numerator, score.denominator))[1]
    if worse and book.scale.moved(worse.outcome, 1) != outcome:  # an exception gave the outcome, and not the score
        worse = None
    return IssuerResult(
        issuer,
        book.name,
        period.year if period else None,
        outcome,
        nearest_float(score),
        points_to_downgrade=float(worse.points) if worse else None,
        downgrade_to=worse.outcome if worse else None,
        review=tuple(review),
        period=period.label if period else "",
        forward_outcome=forward.outcome if forward else None,
        forward_score=nearest_float(forward.score) if forward else None,
        committee_rating=assigned,
        scale=book.scale.symbols,
    )
