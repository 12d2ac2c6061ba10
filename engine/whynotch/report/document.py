"""The rationale as the templates receive it."""

from typing import NamedTuple

from whynotch.audit.headroom.triggers import Headroom
from whynotch.record.view import View
from whynotch.report.blocks import Section, Table
from whynotch.report.review import what_if_text
from whynotch.report.sections import closing, trail
from whynotch.report.sections.analysis import analysis
from whynotch.report.sections.exhibits import exhibits
from whynotch.report.sections.graph import graph
from whynotch.report.sections.scorecard import scorecard
from whynotch.report.sections.sensitivity import sensitivity, triggers
from whynotch.report.sections.summary import Summary, summarize
from whynotch.report.words import span

# A firm's template of one of these names replaces that section.
SECTIONS = (
    *("scorecard", "exhibits", "analysis", "sensitivity", "considerations", "inputs"),
    *("triggers", "graph", "trail", "limitations", "symbols", "record", "sign-off"),
)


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


def compose(view: View, headroom: Headroom, form: str, brief: bool = False) -> Document:
    """The terminal gets the summary and the tables. The other media get everything."""
    record, top = view.record, view.top
    sections = [scorecard(view)]
    if form == "text":
        sections.append(exhibits(view))
    else:
        sections += [analysis(view), sensitivity(view, headroom), closing.considerations(view), trail.inputs(view)]
        sections += [
            triggers(view, headroom),
            graph(view, detailed=form == "html"),
            trail.steps(view),
            closing.limitations(view),
        ]
        sections += [closing.symbols(view), closing.provenance(view), Section("sign-off", "Sign-off", ())]
    book = top["rulebook"]
    particulars = {
        "Methodology": book["source"],
        "Rulebook": f"{book['id']}, edition {book['edition']}",
        "As of": record["as_of"],
        "Figures for": span(top["years"]),
        "Analyst": record["analyst"],
    }
    return Document(
        record["issuer"],
        "Credit rationale" if top["outcome"] else "Credit analysis",
        [(name, text) for name, text in particulars.items() if text],
        what_if_text(view),
        list(dict.fromkeys(notice for part in record["parts"] for notice in part["rulebook"]["notices"])),
        summarize(view, headroom),
        [section for section in sections if section.blocks or section.name == "sign-off"],
        record["digest"],
        any(isinstance(block, Table) and block.linked for section in sections for block in section.blocks),
    )
