"""Since the last review: what changed, and what each change did to the score."""

from collections.abc import Iterator

from whynotch.audit.diff.review import Restated, Review, since_last_review
from whynotch.record.summary import Figure, Summary
from whynotch.record.view import View
from whynotch.report.blocks import Block, Items, Paragraph, Section
from whynotch.report.markup import code
from whynotch.report.phrases import phrase
from whynotch.report.prose.attribution import attribution_table
from whynotch.report.prose.words import gap_in_words, listed, lower

_MOST_TABLES = 2
_MOST_NAMED = 5


def changes(view: View) -> Section:
    review = since_last_review(view)
    return Section("changes", phrase("last-review.title"), list(_blocks(review)) if review else [])


def periods_summarised(summary: Summary) -> str:
    periods = summary["periods"]
    is_a_run = len(periods) > 2 and summary["unbroken"]
    return phrase("words.span", first=periods[0], last=periods[-1]) if is_a_run else listed(periods)


def _blocks(review: Review) -> Iterator[Block]:
    before = review.before
    points = list(_points(review))
    quiet = [] if review.attributions or points else [phrase("last-review.nothing")]
    yield Paragraph(" ".join([*_then(before), *_outcome(review), *quiet]))
    heads = (phrase("last-review.then"), phrase("last-review.now"))
    for each in review.attributions[:_MOST_TABLES]:
        yield attribution_table(each, phrase("answers.diff.moved-it", label=each.after["label"]), heads)
    if points:
        yield Items(points)
    more = len(review.attributions) > _MOST_TABLES
    yield Paragraph(
        phrase("last-review.digest-more" if more else "last-review.digest", digest=code(before["digest"])), "note"
    )


def _then(before: Summary) -> Iterator[str]:
    when, periods = before["date"] or before["as_of"], periods_summarised(before)
    if when or periods:
        yield phrase(
            f"last-review.last.{'dated' if when else 'undated'}{'-figures' if periods else ''}",
            date=when,
            periods=periods,
        )
    if before["rating"]:
        name = "last-review.rating-outlook" if before["outlook"] else "last-review.rating"
        yield phrase(name, rating=before["rating"], outlook=before["outlook"])


def _outcome(review: Review) -> Iterator[str]:
    was, now, notches = review.before["outcome"], review.after["outcome"], review.notches
    if was and was == now:
        yield phrase("last-review.outcome.same", outcome=now)
    elif was and now:
        name = "last-review.outcome.moved-by" if notches else "last-review.outcome.moved"
        yield phrase(name, before=was, after=now, gap=gap_in_words(-(notches or 0)))


def _points(review: Review) -> Iterator[str]:
    before, after = review.before, review.after
    if before["methodology"] != after["methodology"]:
        yield phrase("last-review.methodology", before=before["methodology"], after=after["methodology"])
    elif before["rulebook_digest"] != after["rulebook_digest"]:
        yield phrase("last-review.rulebook")
    if not review.same_money:
        was, now = (f"{each['currency']} {each['units']}" for each in (before, after))
        yield phrase("last-review.money", before=was, after=now)
    for kind, found in (
        ("results", review.results),
        ("judgements", review.judgements),
        ("overrides", review.overrides),
        ("restated", review.restated),
        ("inputs", review.inputs),
    ):
        if found:
            yield phrase(f"last-review.{kind}", changes=listed(map(_change, found), _MOST_NAMED))


def _change(change: Restated) -> str:
    label = lower(f"{change.label} ({change.period})" if change.period else change.label)
    if change.before and change.after:
        return phrase("last-review.change.moved", label=label, before=_shown(change.before), after=_shown(change.after))
    either = change.before or change.after
    return phrase(
        "last-review.change.new" if change.after else "last-review.change.gone", label=label, value=_shown(either)
    )


def _shown(figure: Figure | None) -> str:
    return (figure and figure["shown"]) or phrase("measures.none")
