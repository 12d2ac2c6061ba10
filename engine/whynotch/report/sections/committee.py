"""What the committee decided, who sat on it, and the questions put to it that have figures."""

from whynotch.cases.entries import COMMITTEE_RATING, COMMITTEE_REASON
from whynotch.record.schema import Committee
from whynotch.record.summary import previous_of
from whynotch.record.view import View
from whynotch.report.blocks import Block, Columns, Paragraph, Section, Terms
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.scales import rank
from whynotch.report.prose.words import notches, quoted
from whynotch.report.sections.exhibits import exhibit_blocks


def sitting(view: View) -> Committee:
    return view.committee or Committee(outlook=None, date=None, members=[], previous_rating=None)


def committee(view: View) -> Section:

    sat = sitting(view)
    rating = figure(view, COMMITTEE_RATING) if COMMITTEE_RATING in view.facts else ""
    terms = {
        "rating": ", ".join(filter(None, [rating, rating and rating_gap(view)])),
        "outlook": sat["outlook"],
        "reason": quoted(view.value(COMMITTEE_REASON)) if COMMITTEE_REASON in view.facts else "",
        "date": sat["date"],
        "members": "; ".join(sat["members"]),
    }
    found = [(phrase(f"committee.{name}"), text) for name, text in terms.items() if text]
    return Section("committee", phrase("committee.title"), [Terms(found)] if found else [])


def answers(view: View) -> Section:
    """Those that the analyst gave, but for any that stands beside its figures."""
    told = {each.get("consideration") for each in view.top["exhibits"] if each["rows"]}
    found = [
        (each["label"], each["answer"])
        for each in view.top["considerations"]
        if each["answer"] and each["name"] not in told
    ]
    return Section("answers", phrase("committee.answers"), [Terms(found)] if found else [])


def liquidity(view: View) -> Section:
    """Each question that the rulebook ties an exhibit to, beside that exhibit's figures."""
    blocks: list[Block] = []
    titles = []
    for question in view.top["considerations"]:
        exhibits = [
            each for each in view.top["exhibits"] if each.get("consideration") == question["name"] and each["rows"]
        ]
        if tables := [
            block for each in exhibits for block in exhibit_blocks(view, view.top, {**each, "lacking": []}, totals=True)
        ]:
            answer = question["answer"]
            said = [
                Paragraph(phrase("committee.question", question=question["ask"], cite=question["cite"])),
                Paragraph(phrase("committee.answer", answer=answer) if answer else phrase("committee.no-answer")),
                Paragraph(phrase("committee.no-score"), "note"),
            ]
            blocks.append(Columns([tables, said]))
            titles.append(question["label"])
    return Section("liquidity", "; ".join(titles), blocks)


def rating_gap(view: View) -> str:
    outcome = view.top["outcome"]
    assigned, indicated = (
        (rank(view, COMMITTEE_RATING, outcome), rank(view, outcome, outcome)) if outcome else (None, None)
    )
    if assigned is None or indicated is None:
        return ""
    side = "below" if assigned > indicated else "above" if assigned < indicated else "same"
    return phrase(f"committee.gap-{side}", notches=notches(assigned - indicated))


def outlook_of(outlook: str | None) -> str:
    """`stable outlook`; but a review is not an outlook, and is named as it stands."""
    return phrase("committee.with-outlook", outlook=outlook) if outlook and " " not in outlook else outlook or ""


def previous_rating(view: View) -> tuple[str, str] | None:
    """The rating that stood before this committee, and what is known of it."""
    stated, review = sitting(view)["previous_rating"], previous_of(view)
    if review and (rating := review["rating"]) and stated in (None, rating):
        return rating, "; ".join(filter(None, [outlook_of(review["outlook"]), review["date"] or review["as_of"]]))
    return (stated, "") if stated else None
