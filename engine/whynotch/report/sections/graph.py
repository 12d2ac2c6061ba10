"""The dependency graph: one picture of the case, and one of each stake."""

from whynotch.record.view import View
from whynotch.report.blocks import Graph, Paragraph, Section
from whynotch.report.graph import key_to, picture
from whynotch.report.graph.boxes import anchor_of
from whynotch.report.graph.gathering import results_of
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import whose


def graph(view: View, detailed: bool) -> Section:
    """Only a `detailed` one has the stakes' own pictures."""
    title = phrase("graph.title")
    if not (results := results_of(view, view.top)):
        return Section("graph", title, ())
    overview = picture(view, view.top, results, title, "picture")
    stakes = [
        picture(view, part, found, whose(part), anchor_of(part["prefix"]))
        for part in (view.parts.values())
        if detailed and part["prefix"] and (found := results_of(view, part))
    ]
    return Section("graph", title, [Paragraph(key_to([overview, *stakes]), "note"), Graph(overview, stakes)])
