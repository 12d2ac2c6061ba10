"""What every answer opens with: whose case it is, and anything that makes it other than the case as given."""

from collections.abc import Iterator

from whynotch.audit.subject import Notice, NotReproduced, Saved, Subject
from whynotch.audit.what_if import Blocked, blocked_changes
from whynotch.cases.keys.what_if import scaled_in
from whynotch.record.view import View
from whynotch.report.answers.answer import Data
from whynotch.report.blocks import Block, Paragraph
from whynotch.report.markup import legible, plain
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import joined, listed, lower


def about(subject: Subject) -> Data:
    view, record, book = legible(subject.view), subject.view.record, subject.view.top["rulebook"]
    return {
        **{"issuer": record["issuer"], "methodology": record["methodology"]},
        **{"outcome": record["outcome"], "score": record["score"], "what_if": record["what_if"]},
        **{"title": book["title"], "outcome_label": book["outcome_label"]},
        "year": view.top["year"],
        "period": view.period(view.top["year"]) if view.top["year"] else None,
        "alternative": subject.view.name or None,
        "saved_record": isinstance(subject, Saved),
        "notices": [plain(_notice(each)) for each in subject.notices],
        "blocked": [
            {"fact": each.fact, "changed": each.changed, "say": plain(blocked_in_words(view, each))}
            for each in blocked_changes(view)
        ],
        "dropped": [each["fact"] for each in view.dropped],
    }


def heading(subject: Subject, lead: str = "") -> Iterator[Block]:
    view = legible(subject.view)
    record, top = view.record, view.top
    who = record["issuer"]
    who = phrase("answers.issuer-in", issuer=who, period=view.period(top["year"])) if top["year"] else who
    name = "answers.heading-saved" if isinstance(subject, Saved) else "answers.heading"
    yield Paragraph(f"{lead} {phrase(name, who=who, title=top['rulebook']['title'], rulebook=record['methodology'])}")
    yield from (Paragraph(each, "notice") for each in (*_departures(view), *map(_notice, subject.notices)))


def _departures(view: View) -> Iterator[str]:
    if changes := view.record["what_if"]:
        scaled = scaled_in(changes)
        each_change = (
            phrase("answers.scaled", fact=key, factor=scaled[key])
            if key in scaled
            else phrase("answers.set", fact=key, value=value)
            for key, value in changes.items()
        )
        yield phrase("answers.what-if", changes="; ".join(each_change))
    if view.about:
        stated = (phrase(f"answers.change.{c['how']}", label=c["label"], shown=c["shown"]) for c in view.changes)
        said = phrase(f"answers.alternative.{view.about['kind']}", name=view.name)
        base = phrase("answers.alternative.base", name=view.about["base"]) if view.about["base"] else ""
        yield joined((said, base, view.about["reason"], *stated))
    elif view.on_forecasts:
        yield phrase("answers.on-forecasts")
    yield from (blocked_in_words(view, each) for each in blocked_changes(view))
    if view.dropped and not (view.about and view.about["kind"] == "no_overrides"):
        yield phrase(
            "answers.dropped", count=len(view.dropped), facts=listed(lower(each["label"]) for each in view.dropped)
        )


def blocked_in_words(view: View, blocked: Blocked) -> str:
    return phrase(
        "answers.blocked",
        changed=listed((lower(view.label(key, dated=False)) for key in blocked.changed), 3),
        fact=lower(view.label(blocked.fact)),
        value=view.show(blocked.fact),
        computed=view.show(blocked.computed),
    )


def _notice(notice: Notice) -> str:
    if not isinstance(notice, NotReproduced):
        return phrase("answers.edited")
    name = "answers.not-reproduced" if notice.saved == notice.now else "answers.not-reproduced-outcome"
    return phrase(name, saved=notice.saved, now=notice.now)
