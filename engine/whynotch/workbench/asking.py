"""Put the audit questions to a saved paper or case."""

from collections.abc import Callable
from pathlib import Path

from starlette.responses import Response

from whynotch import questions
from whynotch.audit.history import Copy
from whynotch.audit.subject import Asked, as_it_stands
from whynotch.cases.files import RECORD_ENDINGS
from whynotch.papers.nearby import records_near
from whynotch.papers.opening import FORMS, NotAPaperError, open_paper
from whynotch.problems import CaseError
from whynotch.record.summary import previous_of
from whynotch.record.view import View
from whynotch.report.answers.answer import Answer, blocks_of
from whynotch.report.answers.history import history_answer
from whynotch.report.answers.sign_offs import state_in_words
from whynotch.report.markup import legible
from whynotch.report.prose.other_runs import title_of
from whynotch.workbench.bench import Bench, Call
from whynotch.workbench.home import leading_copy
from whynotch.workbench.listing import history_in, reviews_of


class _Subject:
    """The file that a page is about. Markdown is asked about through the record that was saved beside it."""

    def __init__(self, call: Call) -> None:
        self.bench, self.file, self.source, self.is_paper = call.bench, call.file, call.file, False
        try:
            paper = open_paper(self.file) if self.file.suffix.lower() in FORMS else None
        except NotAPaperError:
            paper = None
        if paper:
            holder = paper if paper.record else next(records_near(self.file, [paper.digest]), paper)
            self.source, self.is_paper = holder.path, True
        self.view = legible(as_it_stands(self.source, Asked(self.bench.rules)).view)

    def page(self, template: str, **context: object) -> Response:
        name, issuer = self.bench.folder.name(self.file), self.view.record["issuer"]
        return self.bench.page(template, name=name, issuer=issuer, is_paper=self.is_paper, **context)


def ask(call: Call) -> Response:
    subject, rules = _Subject(call), call.bench.rules
    fact, target, run = (call.query.get(name) or None for name in ("why", "why-not", "in"))

    def answer() -> Answer:
        if target:
            return questions.why_not(subject.source, target, alternative=run, rules=rules)
        return questions.why(subject.source, fact, affects="affects" in call.query, alternative=run, rules=rules)

    view = subject.view
    return subject.page(
        "ask",
        **_answered(call.bench, answer),
        query=call.query,
        facts=_facts(view),
        outcomes=[(each, each) for each in view.scale.symbols if each != view.record["outcome"]],
        rules=_unapplied(view),
        runs={name: title_of(each) for name, each in view.alternatives.items()},
    )


def compare(call: Call) -> Response:
    """With the review that it names; or else the one before it in the folder."""
    subject, folder = _Subject(call), call.bench.folder
    reviews, own = reviews_of(history_in(call.bench), subject.view.record["issuer"]), subject.view.record["digest"]
    digests = [each.digest for each in reviews]
    earlier = reviews[: digests.index(own)] if own in digests else reviews
    named = [each for each in reviews if (kept := previous_of(subject.view)) and each.digest == kept["digest"]]
    holders = {each.digest: _holder(each.copies) for each in reviews}
    others = [(folder.name(holders[each.digest]), each.summary) for each in reversed(reviews) if each.digest != own]
    usual = next((folder.name(holders[each.digest]) for each in reversed(named or earlier)), "")
    other = call.query.get("with", usual)

    def answer() -> Answer:
        return questions.diff(folder.path(other), subject.source, rules=call.bench.rules)

    found = _answered(call.bench, answer) if other else {"answer": "", "problems": []}
    return subject.page("compare", **found, others=others, other=other)


def history(call: Call) -> Response:
    bench, issuer = call.bench, call.query.get("issuer", "")
    whole = history_in(bench)
    reviews = reviews_of(whole, issuer)
    own = whole._replace(issuers=[each for each in whole.issuers if each.reviews is reviews])
    copies = [(each.summary, copy) for each in reversed(reviews) for copy in each.copies]
    return bench.page(
        "history",
        name=call.query.get("file") or (bench.folder.name(leading_copy(reviews[-1]).path) if reviews else ""),
        issuer=issuer,
        is_paper=bool(reviews) and "case" not in call.query,
        answer=bench.shown(blocks_of(history_answer(own))) if reviews else "",
        papers=[(bench.folder.name(path), summary, state_in_words(approval)) for summary, (path, approval) in copies],
    )


def _holder(copies: list[Copy]) -> Path:
    return next(each.path for each in copies if each.path.suffix.lower() in RECORD_ENDINGS)


def _answered(bench: Bench, answer: Callable[[], Answer]) -> dict[str, object]:
    try:
        return {"answer": bench.shown(blocks_of(answer())), "problems": []}
    except CaseError as error:
        return {"answer": "", "problems": bench.said(error)}


def _facts(view: View) -> list[tuple[str, str, str]]:
    """Each figure's section, id and label."""
    shown = (key for key, fact in view.facts.items() if fact["kind"] == "value")
    return [(view.fact(key).get("section") or "", key, view.label(key)) for key in shown]


def _unapplied(view: View) -> list[tuple[str, str]]:
    """Each exception or rule that did not apply, by its name."""
    found = {}
    for key, fact in view.facts.items():
        role, own = fact.get("role"), view.id(key)
        if role == "applies" and not (fact["value"] or fact["part"]) and own.year in (None, view.top["year"]):
            found[str(own.owner.undated)] = fact.get("subject") or fact["label"]
        elif role in ("exception", "cap") and not fact["value"] and own.year in (None, view.top["year"]):
            whose = view.label(owner, dated=False) if (owner := str(own.owner)) in view.facts else fact["label"]
            found[str(own.undated)] = f"{whose}: {view.step_name(key)}"
    return list(found.items())
