"""Word, as one more form of the same blocks."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from whynotch.record.stamp import Stamp
from whynotch.report.blocks import Heading, Paragraph
from whynotch.report.forms.house import House
from whynotch.report.forms.word.body import Body
from whynotch.report.forms.word.package import as_bytes, written
from whynotch.report.markup import plain, strong
from whynotch.report.phrases import phrase

if TYPE_CHECKING:
    from whynotch.report.document import Document


def paper(doc: "Document", house: House, record: str, stamp: Stamp) -> bytes:
    """`record` is JSON in ASCII. The stamp goes into the file's properties."""
    foot = phrase("page.foot", issuer=doc.issuer[:60], record=doc.digest[7:19])
    foot = phrase("page.what-if-foot", foot=foot) if doc.what_if else foot
    title = plain(f"{doc.issuer}: {doc.title}")
    document = written(lambda body: "".join(_pages(doc, body)), title, foot, house.word_styles, not stamp.brief, record)
    document.core_properties.comments = str(stamp)
    return as_bytes(document)


def _pages(doc: "Document", body: Body) -> Iterator[str]:
    if doc.what_if:
        yield body.paragraph(phrase("page.what-if", changes=doc.what_if), "Notice")
    yield body.paragraph(doc.title, "Subtitle")
    particulars = Paragraph(" · ".join(f"{strong(name + ':')} {text}" for name, text in doc.particulars), "note")
    notices = [Paragraph(notice, "notice") for notice in doc.notices]
    yield body.written([Heading(doc.issuer, 1), particulars, *notices, *doc.summary.blocks])
    first = next((section for section in doc.sections if section.annex), None)
    for section in doc.sections:
        if section is first:
            yield body.paragraph(phrase("page.annex"), "Annex")
        yield body.written([Heading(section.title, 2), *section.blocks])
