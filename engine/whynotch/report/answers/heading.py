"""What every answer opens with: whose case it is, and anything that makes it other than the case as given."""

from collections.abc import Iterator, Mapping

from whynotch.audit.subject import Subject
from whynotch.audit.what_if import Blocked, blocked_changes
from whynotch.record.view import View
from whynotch.report.answers.answer import Data
from whynotch.report.blocks import Block, Paragraph
from whynotch.report.markup import legible, plain
from whynotch.report.phrases import phrase
from whynotch.report.words import listed, lower


def about(subject: Subject) -> Data:
    view = legible(subject.view)
    blocked = [
        {"fact": each.fact, "changed": each.changed, "say": plain(blocked_in_words(view, each))}
        for each in blocked_changes(view)
    ]
    return subject.about() | {"blocked": blocked}


def heading(subject: Subject, lead: str = "") -> Iterator[Block]:
    view = legible(subject.view)
    record, top = view.record, view.top
    who = (
        phrase("answers.issuer-in", issuer=record["issuer"], period=view.period(top["year"]))
        if top["year"]
        else record["issuer"]
    )
    name = "answers.heading-saved" if subject.run is None else "answers.heading"
    yield Paragraph(f"{lead} {phrase(name, who=who, title=top['rulebook']['title'], rulebook=record['methodology'])}")
    if changes := record["what_if"]:
        yield Paragraph(phrase("answers.what-if", changes="; ".join(map(_change, changes.items()))), "notice")
    yield from (Paragraph(blocked_in_words(view, each), "notice") for each in blocked_changes(view))
    yield from (Paragraph(notice, "notice") for notice in subject.notices)


def blocked_in_words(view: View, blocked: Blocked) -> str:
    return phrase(
        "answers.blocked",
        changed=listed((lower(view.label(key, dated=False)) for key in blocked.changed), 3),
        fact=lower(view.label(blocked.fact)),
        value=view.show(blocked.fact),
        computed=view.show(blocked.computed),
    )


def _change(change: tuple[str, object]) -> str:
    key, value = change
    if isinstance(value, Mapping) and "scale" in value:
        return phrase("answers.scaled", fact=key, factor=value["scale"])
    return phrase("answers.set", fact=key, value=value)
