"""`history` as an answer."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from whynotch.audit.history import History, Issuer, LeftOut, Review
from whynotch.report.answers.answer import Answer, Data, bullets
from whynotch.report.answers.sign_offs import fault_in_words, sign_offs_data, state_in_words
from whynotch.report.blocks import Block, Chart, Columns, Heading, Items, Paragraph, Point, Row, Table
from whynotch.report.markup import plain, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import listed
from whynotch.report.sections.changes import periods_summarised

_SHOWN = ("digest", "methodology", "as_of", "date", "periods", "outcome", "score", "rating", "outlook")
_ABSENT = "–"
Named = Callable[[Path], str]


def history_answer(history: History) -> Answer:
    def named(path: Path) -> str:
        return spelt_out(path.relative_to(history.folder).as_posix())

    data = {
        "issuers": [
            {"issuer": issuer.name, "reviews": [_review_data(issuer, each, named) for each in issuer.reviews]}
            for issuer in history.issuers
        ],
        "left_out": [
            {"file": named(each.path), "kind": each.kind, "say": plain(_why(each, named))} for each in history.left_out
        ],
    }
    return Answer(data, partial(_blocks, history, named))


def _review_data(issuer: Issuer, review: Review, named: Named) -> Data:
    return {
        **{key: dict(review.summary)[key] for key in _SHOWN},
        "previous": review.previous and review.previous["digest"],
        "break": review.broken and {"kind": review.broken, "say": plain(_break(issuer, review))},
        "files": [{"file": named(path), "sign_offs": sign_offs_data(approval)} for path, approval in review.copies],
    }


def _blocks(history: History, named: Named) -> Iterator[Block]:
    if not history.issuers:
        yield Paragraph(phrase("history.none", folder=spelt_out(str(history.folder))))
    for issuer in history.issuers:
        yield from _issuer_blocks(issuer, named)
    yield from bullets(phrase("history.left-out"), (_why(each, named) for each in history.left_out))
    copies = (copy for issuer in history.issuers for review in issuer.reviews for copy in review.copies)
    if not history.confirmed and any(copy.approval.signed for copy in copies):
        yield Paragraph(phrase("history.unconfirmed"), "note")
    if history.issuers:
        yield Paragraph(phrase("history.limits"), "note")


def _issuer_blocks(issuer: Issuer, named: Named) -> Iterator[Block]:
    numbered = list(enumerate(issuer.reviews, 1))
    yield Heading(spelt_out(issuer.name), 2)
    if charts := [[chart] for chart in _charts(issuer.reviews)]:
        yield Columns(charts)
    heads = [
        phrase(f"history.heads.{each}")
        for each in ("number", "as-of", "date", "periods", "outcome", "rating", "signed")
    ]
    yield Table("", heads, "lllllll", [_row(*each, named) for each in numbered])
    if breaks := [_break(issuer, each) for each in issuer.reviews if each.broken]:
        yield from (Paragraph(phrase("history.breaks"), "notice"), Items(breaks))
    elif any(each.previous for each in issuer.reviews):
        yield Paragraph(phrase("history.whole"))
    yield from bullets(
        phrase("history.sign-offs"),
        (
            phrase("history.in-file", file=named(path), fault=fault_in_words(approval, fault))
            for review in issuer.reviews
            for path, approval in review.copies
            for fault in (*approval.faults, *approval.concerns)
            if fault.kind != "unconfirmed"
        ),
    )
    saved = (
        phrase(
            "history.saved",
            number=number,
            rulebook=spelt_out(each.summary["methodology"]),
            digest=_short(each.digest),
            files=listed(named(copy.path) for copy in each.copies),
        )
        for number, each in numbered
    )
    yield from bullets(phrase("history.files"), saved)


def _charts(reviews: Sequence[Review]) -> Iterator[Chart]:
    for rulebook in dict.fromkeys(each.rulebook for each in reviews if each.summary["outcome"]):
        own = [each for each in reviews if each.rulebook == rulebook]
        for name, symbols in (
            ("outcome", [each.summary["outcome"] for each in own]),
            ("rating", [each.summary["rating"] for each in own]),
        ):
            scale = own[-1].symbols
            points = [
                Point(_date(review), -scale.index(symbol) if symbol in scale else None, spelt_out(symbol or _ABSENT))
                for review, symbol in zip(own, symbols, strict=True)
            ]
            if any(symbols):
                title = phrase(f"history.chart.{name}", rulebook=spelt_out(rulebook))
                yield Chart(title, points, note=phrase("history.chart.note"), pictorial=True)


def _row(number: int, review: Review, named: Named) -> Row:
    summary = review.summary
    rating, outlook = summary["rating"], summary["outlook"]
    assigned = phrase("history.with-outlook", rating=rating, outlook=outlook) if rating and outlook else rating
    cells = (summary["as_of"], summary["date"], periods_summarised(summary), summary["outcome"], assigned)
    return Row([str(number), *(spelt_out(cell or _ABSENT) for cell in cells), _signed(review, named)])


def _signed(review: Review, named: Named) -> str:
    """A sign-off is of one file, so those of different files are never run together as if they approved one."""
    files: dict[str, list[str]] = {}
    for path, approval in review.copies:
        if approval.signed or approval.faults:
            files.setdefault(state_in_words(approval), []).append(named(path))
    if len(files) > 1:
        return " ".join(phrase("history.signed", files=listed(names), state=state) for state, names in files.items())
    return next(iter(files), phrase("sign-offs.state.unsigned"))


def _date(review: Review) -> str:
    return spelt_out(
        review.summary["as_of"] or review.summary["date"] or "".join(review.summary["periods"][-1:]) or _ABSENT
    )


def _break(issuer: Issuer, review: Review) -> str:
    numbers = {each.digest: at for at, each in enumerate(issuer.reviews, 1)}
    digest, outcome = (review.previous["digest"], review.previous["outcome"]) if review.previous else ("", None)
    about = {"named": numbers.get(digest), "digest": _short(digest), "outcome": spelt_out(outcome or _ABSENT)}
    return phrase(f"history.break.{review.broken}", number=numbers[review.digest], **about)


def _why(left_out: LeftOut, named: Named) -> str:
    return phrase(f"history.why.{left_out.kind}", file=named(left_out.path), reason=spelt_out(left_out.reason[:300]))


def _short(digest: str) -> str:
    return spelt_out(digest.removeprefix("sha256:")[:12])
