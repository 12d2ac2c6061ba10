"""The home page: each issuer, where it stands, and the ways to start a case."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from starlette.responses import Response

from whynotch import limits
from whynotch.audit.history import Copy, History, Review
from whynotch.filings.merge import served_by
from whynotch.problems import CaseError
from whynotch.reading.words import fold
from whynotch.record.summary import Summary
from whynotch.report.answers.sign_offs import state_in_words
from whynotch.report.markup import spelt_out
from whynotch.report.phrases import phrase
from whynotch.workbench.bench import Bench, Call, address
from whynotch.workbench.editor.draft import store_key
from whynotch.workbench.listing import Listed, cases_in, history_in, methodologies, reviews_of
from whynotch.workbench.starting import examples


class Line(NamedTuple):
    issuer: str
    link: str
    file: str
    methodology: str
    summary: Summary | None
    papers: list[tuple[str, str]]  # the state of each one's sign-offs, and its link
    state: str = ""  # in place of an outcome
    caveat: str = ""  # if the papers are not of the case as it now stands
    store: str = ""


def home(call: Call) -> Response:
    bench, troubles = call.bench, []
    cases = list(cases_in(bench))
    try:
        history = history_in(bench)
    except CaseError as error:
        history = History(bench.folder.root, [], [])
        troubles += [(said, "") for said in bench.said(error)]
    troubles += [(bench.said(each.error)[0], "") for each in cases if each.error and not each.issuer]
    for name in (bench.folder.name(each.path) for each in history.left_out if each.kind != "what-if"):
        troubles.append((phrase("workbench.home.unsound", file=spelt_out(name)), address("checks", file=name)))
    lines = sorted(_lines(bench, cases, history), key=lambda line: (fold(line.issuer), line.file))
    return bench.page(
        "home",
        lines=lines,
        troubles=troubles,
        examples=examples(bench.library),
        methodologies=methodologies(bench.library),
        for_filings=served_by(bench.mappings),
        limit=limits.UPLOAD_BYTES,
    )


def _lines(bench: Bench, cases: list[Listed], history: History) -> Iterator[Line]:
    for case in (each for each in cases if each.issuer):
        name, review = bench.folder.name(case.path), _nearest(case, reviews_of(history, case.issuer))
        state = "needed" if case.is_only_incomplete else "wrong"
        yield Line(
            *(case.issuer, address("case", file=name), name, _title(bench, case.methodology), case.summary),
            _papers(bench, review) if review else [],
            phrase(f"workbench.home.{state}", count=len(case.error.problems)) if case.error else "",
            _caveat(case, review) if review else "",
            store_key(case.path),
        )
    with_cases = {fold(case.issuer) for case in cases}
    for issuer in (each for each in history.issuers if fold(each.name) not in with_cases):
        latest = issuer.reviews[-1]
        name, title = bench.folder.name(leading_copy(latest).path), _title(bench, latest.summary["methodology"])
        yield Line(issuer.name, address("paper", file=name), name, title, latest.summary, _papers(bench, latest))


def _nearest(case: Listed, reviews: list[Review]) -> Review | None:
    """The paper of this very case; or else the latest under its methodology and for its periods."""

    def likeness(review: Review) -> list[bool]:
        own, other = dict(case.summary or {}), dict(review.summary)
        return [own.get(key) == other[key] for key in ("digest", "methodology", "periods")]

    return max(reversed(reviews), key=likeness, default=None)


def _caveat(case: Listed, review: Review) -> str:
    if case.summary and case.summary["digest"] == review.digest:
        return ""
    outcome = review.summary["outcome"]
    return phrase(
        "workbench.home.other-outcome" if outcome else "workbench.home.other", outcome=spelt_out(outcome or "")
    )


def leading_copy(review: Review) -> Copy:
    """One that can be read in the browser, if there is one."""
    return max(review.copies, key=lambda copy: (copy.path.suffix.lower() == ".html", bool(copy.approval.signed)))


def _papers(bench: Bench, review: Review) -> list[tuple[str, str]]:
    copies = [each for each in review.copies if each.approval.signed or each.approval.faults] or [leading_copy(review)]
    return [(state_in_words(approval), address("paper", file=bench.folder.name(path))) for path, approval in copies]


def _title(bench: Bench, methodology: str) -> str:
    with suppress(CaseError):
        return bench.library.about(methodology).title
    return methodology
