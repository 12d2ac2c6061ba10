"""Write a rationale."""

from whynotch.audit.headroom.triggers import Headroom
from whynotch.cases.files import EMBEDDED_RECORD
from whynotch.chaining.bursts import uncollected
from whynotch.chaining.stages import Staged, finished
from whynotch.problems import CaseError, Place
from whynotch.record.stamp import Stamp
from whynotch.record.view import View
from whynotch.report.document import compose
from whynotch.report.forms import media
from whynotch.report.forms.house import Templates, house_style
from whynotch.report.forms.seal import sealed
from whynotch.report.forms.templating import in_pieces
from whynotch.report.markup import figure, legible


def render(form: str, view: View, headroom: Headroom, templates: Templates = None, brief: bool = False) -> str | bytes:
    """`form` is text, md, html or docx."""
    return (
        in_word(view, headroom, templates, brief) if form == "docx" else in_text(form, view, headroom, templates, brief)
    )


@uncollected()
def in_word(view: View, headroom: Headroom, templates: Templates = None, brief: bool = False) -> bytes:
    from whynotch.report.forms.word import paper

    data = view.as_json()
    with house_style(templates) as house:
        doc = finished(compose(legible(view, data), headroom, "html", brief))
        return paper(doc, house, data, Stamp.of(view.record, brief, templates is not None))


@uncollected()
def in_text(form: str, view: View, headroom: Headroom, templates: Templates = None, brief: bool = False) -> str:
    """`form` is text, md or html."""
    if form == "html":
        return finished(in_html(view, headroom, templates, brief)).decode()
    pieces, stamp = finished(_filled(form, view, headroom, templates, brief))
    page = "".join(pieces).strip()
    return f"{page}\n\n{stamp}\n" if form == "text" else f"{page}\n\n<!-- {stamp} -->\n"


def in_html(view: View, headroom: Headroom, templates: Templates = None, brief: bool = False) -> Staged[bytes]:
    """Half of a page is ASCII, which is quick to encode until it is joined to the rest."""
    pieces, stamp = yield from _filled("html", view, headroom, templates, brief)
    yield
    page = b"".join([each.encode("utf-8", "replace") for each in pieces])
    return sealed(b"%b\n\n<!-- %b -->" % (page.strip(), str(stamp).encode()))


def _filled(
    form: str, view: View, headroom: Headroom, templates: Templates, brief: bool
) -> Staged[tuple[list[str], Stamp]]:
    """A `brief` page has no annex for its figures to lead to."""
    data = view.as_json()
    shown = legible(view, data)
    record = media.embedded(data) if form == "html" else ""
    with house_style(templates) as house:
        doc = yield from compose(shown, headroom, form, brief)
        yield
        context = {
            "brief": brief,
            "doc": doc,
            "record": shown.record,
            "figure": lambda name: figure(shown, shown.find(name)),
            "embedded_record": record,
        }
        pieces = in_pieces(f"{form}/page.j2", form, house, not brief, context)
    if templates:  # a firm's page may start or end with any kind of space, and bytes know only the ASCII kinds
        pieces = [page := pieces[0].strip()]
        if record and [found[0] for found in EMBEDDED_RECORD.finditer(page)] != [record]:
            fault = "The page must hold its record. Put {{ embedded_record }} in it once."
            raise CaseError(fault, Place(str(templates)))
    return pieces, Stamp.of(view.record, brief, templates is not None)
