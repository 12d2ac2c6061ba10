"""One fact's graph, as a file of its own."""

from whynotch.record.view import View
from whynotch.report.forms.house import Templates, house_style
from whynotch.report.forms.templating import fill
from whynotch.report.graph import key_to, picture
from whynotch.report.markup import legible
from whynotch.report.phrases import phrase
from whynotch.report.pictures.lettering import BOLD, broken

_NARROWEST = 460


def fact_graph(view: View, key: str, templates: Templates = None) -> str:
    """`view` may be an alternative's."""
    view = legible(view)
    with house_style(templates) as house:
        title = phrase("graph.of-fact", label=view.label(key), issuer=view.record["issuer"])
        title = phrase("graph.of-alternative", title=title, name=view.name) if view.name else title
        title = phrase("graph.of-what-if", title=title) if view.record["what_if"] else title
        drawing = picture(view, view.parts[view.fact(key)["part"]], [key], title, "picture")
        width = max(drawing.width, _NARROWEST)
        notes = " ".join([key_to([drawing]), phrase("graph.of-record", digest=view.record["digest"][7:19])])
        lines = {"titles": broken(title, width - 10, 14 * BOLD, 3), "notes": broken(notes, width - 10, 10, 8)}
        return fill("html/fact-graph.j2", "html", house, False, drawing=drawing, width=width, **lines)
