"""The editor's page, and its answer to each edit."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from starlette.responses import JSONResponse, Response

from whynotch.blank import fields
from whynotch.cases.files import RECORD_ENDINGS
from whynotch.cases.model import KeyPath
from whynotch.problems import CaseError
from whynotch.report.blocks import Block, Paragraph
from whynotch.report.markup import legible
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import forward_of
from whynotch.report.sections.scenarios import scenarios
from whynotch.report.sections.scorecard import scorecard
from whynotch.workbench.bench import Bench, Call, address
from whynotch.workbench.editor import trial
from whynotch.workbench.editor.conflicts import conflict_of
from whynotch.workbench.editor.draft import Draft, is_yaml, open_draft, store_key, without_trial
from whynotch.workbench.editor.edits import TRIAL
from whynotch.workbench.editor.form import CaseForm
from whynotch.workbench.editor.issues import Issue, issue_of
from whynotch.workbench.editor.live import Attempt, attempt, panel, points, sums
from whynotch.workbench.editor.spots import Spot
from whynotch.workbench.listing import CASE_ENDINGS, methodologies
from whynotch.writing import sign_off_file

_HELD_PAGES = ("overrides", "forward")
_PAGES = (*_HELD_PAGES, "what-if", "scenarios", "narrative", "committee", "scorecard", "paper")


class Viewing(Draft):
    page: str = ""
    within: KeyPath = ()
    draw: bool = False  # the form too, and not only the results


class Tab(NamedTuple):
    name: str
    title: str
    optional: bool
    issues: int


def editor(call: Call) -> Response:
    bench, path = call.bench, call.file
    name, store = bench.folder.name(path), store_key(path)
    try:
        draft = open_draft(path, name, bench.library)
    except CaseError as error:
        if "recover" not in call.query:
            recovery = store, address("case", file=name, recover="yes")
            return bench.page("refusal", 400, problems=bench.said(error), recovery=recovery)
        draft = Draft(file=name, version="none", base="{}")  # the browser has the rest
    return bench.page("editor", draft=draft, store=store, trial=TRIAL, name=name)


def edit(call: Call) -> Response:
    bench, draft = call.bench, call.form(Viewing)
    file, library, data = bench.folder.path(draft.file), bench.library, draft.edited()
    top = CaseForm(Spot((), data), library)
    form = top.inside(draft.within) if isinstance(top.root.at(*draft.within).raw, dict) else top
    result = attempt(without_trial(data), file, library)
    what_if = trial.tried(data, file, library) if result.rated and draft.page == "what-if" else None
    unknown = result.unknown_keys
    issues = [issue_of(each, top, file, bench.folder, unknown) for each in (what_if or result).problems]
    tabs = list(_tabs(form, issues, draft.page))
    first = next((name for name in ("figures", "judgements") if name in (tab.name for tab in tabs)), "company")
    tab = next(each for name in (draft.page, first) for each in tabs if each.name == name)
    is_edited, conflict = without_trial(data) != draft.opened, conflict_of(draft, bench)
    copies = not is_yaml(file) or sign_off_file(file).exists()
    blocks = [*trial.trial_headlines(what_if.rated.view)] if what_if and what_if.rated else []
    noted = result.case.points_for_review if result.case else []
    parts: dict[str, str] = {
        "tabs": bench.fill("editor/tabs", form=form, top=top, tabs=tabs, current=tab.name),
        "panel": bench.fill(
            "editor/panel",
            issues=issues,
            what_if=bench.shown(blocks) if blocks else "",
            has_outcome=bool(result.rated and result.rated.outcome),
            is_rated=result.rated is not None,
            result=bench.shown(panel(result.rated) if result.rated else points(noted)),
        ),
        "notice": bench.fill("editor/notice", conflict=conflict, copies=copies, is_yaml=is_yaml(file), name=draft.file),
        "results": bench.shown(_results(tab.name, result, what_if)),
    }
    if draft.draw:
        parts["form"] = _form(bench, form, tab, result, file)
    here = [each for each in issues if (each.within, each.page) == (form.root.path, tab.name)]
    return JSONResponse(
        {
            "parts": parts,
            "issuer": top.root.at("issuer").text(),
            "edited": is_edited,
            "copies": copies,
            "ready": result.rated is not None,
            "disk": conflict.disk.model_dump() if conflict and conflict.disk else None,
            "issues": [{"id": each.id, "message": each.message, "needed": bool(each.needed)} for each in here],
            "sums": sums(result.case, file),
        }
    )


def _tabs(form: CaseForm, issues: list[Issue], current: str) -> Iterator[Tab]:
    """An optional section has a tab only while it is in use."""
    pages = [each.page for each in issues if each.within == form.root.path]
    topics = form.layout.topics if form.layout else {}
    later = () if form.layout is None else _HELD_PAGES if form.root.path else _PAGES
    optional = [name for name, topic in topics.items() if topic.optional]
    in_use = [name for name in optional if name in (current, *pages) or form.count(topics[name].fields)]
    usual = [name for name in topics if name not in optional]
    for name in ("company", *usual, *(["more", *in_use] if optional else []), *later):
        title = (name in topics and topics[name].title) or phrase(f"workbench.page.{name}")
        yield Tab(name, title, name in optional, pages.count(name))


def _results(page: str, result: Attempt, what_if: Attempt | None) -> Iterator[Block]:
    """What a page shows below its fields."""
    if what_if and what_if.rated:
        yield from trial.trial_scorecard(what_if.rated.view)
    elif result.rated and page == "forward" and not forward_of(result.rated.view):
        yield Paragraph(phrase("workbench.forward.none"), "note")
    elif result.rated and page in ("scorecard", "forward"):
        yield from scorecard(legible(result.rated.view)).blocks
    elif result.rated and page == "scenarios":
        yield from scenarios(legible(result.rated.view))


def _form(bench: Bench, form: CaseForm, tab: Tab, result: Attempt, file: Path) -> str:
    topic = form.layout.topics.get(tab.name) if form.layout else None
    names_files = tab.name in ("committee", "holdings")
    beside = [
        each
        for each in (bench.folder.files() if names_files else ())
        if each != file and each.is_relative_to(file.parent)
    ]

    def nearby(endings: tuple[str, ...]) -> list[str]:
        return [each.relative_to(file.parent).as_posix() for each in beside if each.suffix.lower() in endings]

    return bench.fill(
        f"editor/pages/{'topic' if topic else tab.name}",
        form=form,
        book=form.layout.book if form.layout else None,
        tab=tab,
        topic=topic,
        fields=fields,
        trial=form.root.at(TRIAL),
        levers=trial.levers(result.case, bench.library) if tab.name in ("forward", "what-if", "scenarios") else [],
        methodologies=methodologies(bench.library) if tab.name in ("company", "holdings") else [],
        cases=nearby(CASE_ENDINGS),
        papers=nearby(RECORD_ENDINGS),
        name=bench.folder.name(file),
        beside=lambda name: bench.folder.name(file.parent / name.lstrip("/")),
    )
