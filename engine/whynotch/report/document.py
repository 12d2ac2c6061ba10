"""The paper as the templates receive it: page one, the committee's pages, and the annex."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.audit.headroom.triggers import Headroom
from whynotch.chaining.stages import Staged
from whynotch.record.view import View
from whynotch.report.blocks import Section, Table, stacked
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import forward_of, periods_of
from whynotch.report.review import marked_points, what_if_text
from whynotch.report.sections import SECTIONS, bridge, closing, committee, points, trail
from whynotch.report.sections.changes import changes
from whynotch.report.sections.exhibits import exhibits
from whynotch.report.sections.factors import factors
from whynotch.report.sections.graph import graph
from whynotch.report.sections.narrative import narrative
from whynotch.report.sections.peers import peers
from whynotch.report.sections.scenarios import scenarios
from whynotch.report.sections.scorecard import scorecard
from whynotch.report.sections.sensitivity import sensitivity, triggers
from whynotch.report.sections.summary import Summary, summarize


class Document(NamedTuple):
    issuer: str
    title: str
    particulars: list[tuple[str, str]]
    what_if: str
    notices: list[str]
    summary: Summary
    sections: list[Section]
    digest: str
    linked: bool  # a table leads into the audit trail even in Markdown, which then needs anchors


def compose(view: View, headroom: Headroom, form: str, brief: bool = False) -> Staged[Document]:
    """A `brief` paper has no annex. The terminal's annex has only the routine points and the tables."""
    shared = points.shared_out(marked_points(view, headroom))
    whole, found = not brief and form != "text", []
    yield
    for section in _sections(view, headroom, shared, form, brief, whole):
        if section.blocks:
            found.append(section)
            yield
    sections = sorted(found, key=lambda each: SECTIONS.index(each.name))
    return Document(
        view.record["issuer"],
        phrase("summary.title" if view.top["outcome"] else "summary.title-unscored"),
        _particulars(view),
        what_if_text(view),
        _notices(view),
        summarize(view, headroom, shared, brief),
        sections,
        view.record["digest"],
        whole and any(isinstance(block, Table) and block.linked for each in sections for block in stacked(each.blocks)),
    )


def _sections(
    view: View, headroom: Headroom, shared: points.Shared, form: str, brief: bool, whole: bool
) -> Iterator[Section]:
    """Each long one is made only when it is asked for, and so has a stage to itself."""
    moves = sensitivity(view, headroom)
    yield moves._replace(blocks=[*moves.blocks, *scenarios(view)])
    yield scorecard(view)
    yield from (bridge.bridge(view), narrative(view), closing.provenance(view, brief))
    yield from (committee.liquidity(view), committee.answers(view), committee.committee(view))
    yield from (changes(view), peers(view))
    yield from factors(view, whole)
    yield points.further_points(shared)
    if not brief:
        yield from (points.routine_points(shared), bridge.build_up(view), exhibits(view))
    if whole:
        yield from _annex(view, headroom, form)
    if form != "text":
        yield closing.sign_off(view)


def _annex(view: View, headroom: Headroom, form: str) -> Iterator[Section]:
    yield graph(view, detailed=form == "html")._replace(annex=True)
    yield triggers(view, headroom)
    yield closing.considerations(view)
    yield trail.inputs(view)
    yield trail.steps(view)
    yield from (trail.alternatives(view), closing.limitations(view), closing.symbols(view))


def _notices(view: View) -> list[str]:
    own = [phrase("summary.only-forecasts", periods=periods_of(view))] if view.on_forecasts else []
    return list(dict.fromkeys([*own, *(each for part in view.parts.values() for each in part["rulebook"]["notices"])]))


def _particulars(view: View) -> list[tuple[str, str]]:
    book, ahead = view.top["rulebook"], view if view.on_forecasts else forward_of(view)
    found = {
        "methodology": book["source"],
        "rulebook": phrase("summary.edition", rulebook=book["id"], edition=book["edition"]),
        "as-of": view.record["as_of"],
        "figures-for": "" if view.on_forecasts else periods_of(view),
        "forecasts-for": periods_of(ahead) if ahead else "",
        "analyst": view.record["analyst"],
    }
    return [(phrase(f"summary.particulars.{name}"), text) for name, text in found.items() if text]
