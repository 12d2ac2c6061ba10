"""A Word file around its body: the page, the running foot, the record, and bytes that never vary."""

import zipfile
from collections.abc import Callable
from io import BytesIO
from pathlib import Path

import docx
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm

from whynotch.problems import CaseError, Place
from whynotch.reading.word import RECORD_NAMESPACE, files_in_word, record_element
from whynotch.report.forms.word.blank import blank
from whynotch.report.forms.word.body import Body
from whynotch.report.forms.word.runs import field, run, runs
from whynotch.report.forms.word.styles import styled
from whynotch.report.phrases import phrase

_OFFICE = "http://schemas.microsoft.com/office/word"
_NAMES = f'{nsdecls("w", "wp", "a")} xmlns:wps="{_OFFICE}/2010/wordprocessingShape"'
_NAMES += f' xmlns:wpg="{_OFFICE}/2010/wordprocessingGroup"'
_PROPERTIES = (
    '<ds:datastoreItem ds:itemID="{6B1F0C52-7A3D-4E19-9C48-D2E5A0F37B61}" '
    'xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml">'
    f'<ds:schemaRefs><ds:schemaRef ds:uri="{RECORD_NAMESPACE}"/></ds:schemaRefs></ds:datastoreItem>'
)
_KEPT = ("styles", "numbering", "theme", "settings", "fontTable", "header", "footer", "footnotes", "endnotes")
_EPOCH = (1980, 1, 1, 0, 0, 0)


def written(
    content: Callable[[Body], str], title: str, foot: str, styles: Path | None, linked: bool = False, record: str = ""
) -> Document:
    """`styles` is a firm's document, of which everything but the text is kept. `record` is JSON in ASCII."""
    document = _firms(styles) if styles else docx.Document(blank())
    ids, page = styled(document, ours=styles is None), document.sections[-1]
    across = (page.page_width or Mm(210)) - (page.left_margin or 0) - (page.right_margin or 0)
    down = (page.page_height or Mm(297)) - (page.top_margin or 0) - (page.bottom_margin or 0)
    body = Body(ids, (max(across // 635, 2000), down // 635), linked)
    _empty(document)
    # It is moved whole. Moved piece by piece, a table takes lxml a time that grows with the square of its rows.
    filled = parse_xml(f"<w:body {_NAMES}>{content(body)}</w:body>")
    filled.extend(document.element.body)
    document.element.replace(document.element.body, filled)
    pieces = phrase("page.number", page="\x1fPAGE\x1f", pages="\x1fNUMPAGES\x1f").split("\x1f")
    number = "".join(field(each) if at % 2 else run(each) for at, each in enumerate(pieces))
    tabs = f'<w:tabs><w:tab w:val="right" w:pos="{across // 635}"/></w:tabs>'
    line = body.of_runs(f"{runs(foot)}<w:r><w:tab/></w:r>{number}", "Running Foot", tabs)
    feet = [page.footer, *([page.first_page_footer] if page.different_first_page_header_footer else [])]
    for footer in feet + ([page.even_page_footer] if document.settings.odd_and_even_pages_header_footer else []):
        for old in footer.part.element.xpath("w:p[w:pPr/w:pStyle/@w:val='RunningFoot' or not(*[not(self::w:pPr)])]"):
            footer.part.element.remove(old)
        footer.part.element.extend(parse_xml(f"<w:body {_NAMES}>{line}</w:body>"))
    document.core_properties.title = title[:255]
    if record:
        _embed(document, record)
    return document


def as_bytes(document: Document) -> bytes:
    """With no time in the archive."""
    first, second = BytesIO(), BytesIO()
    document.save(first)
    with zipfile.ZipFile(first) as dated, zipfile.ZipFile(second, "w") as undated:
        for name in dated.namelist():
            member = zipfile.ZipInfo(name, _EPOCH)
            member.create_system = 0
            undated.writestr(member, dated.read(name), zipfile.ZIP_DEFLATED)
    return second.getvalue()


def _firms(path: Path) -> Document:
    try:
        files_in_word(path.read_bytes())  # refuses one that unpacks to too much
        document = docx.Document(str(path))
        if not document.sections:
            raise ValueError("it has no page")
    except Exception:  # a damaged file can raise anything
        said = "This cannot be read as a Word document of ordinary size. Save it from Word as a .docx with no macros."
        raise CaseError(said, Place(str(path))) from None
    return document


def _empty(document: Document) -> None:
    """Of its text, of what only the text used, of an earlier record, and of who wrote it when."""
    document.element.body.clear_content()
    for key, link in list(document.part.rels.items()):
        if link.reltype.rpartition("/")[2] not in _KEPT:
            del document.part.rels[key]
    package = document.part.package
    for key, link in list(package.rels.items()):
        if link.reltype in (RELATIONSHIP_TYPE.THUMBNAIL, RELATIONSHIP_TYPE.EXTENDED_PROPERTIES):
            del package.rels[key]
    document.core_properties.title = ""  # makes the part, if there is none
    package.part_related_by(RELATIONSHIP_TYPE.CORE_PROPERTIES).element[:] = []


def _embed(document: Document, record: str) -> None:
    """As custom XML, which Word keeps when it saves."""
    package = document.part.package
    item = Part(package.next_partname("/customXml/item%d.xml"), CONTENT_TYPE.XML, record_element(record), package)
    name = package.next_partname("/customXml/itemProps%d.xml")
    properties = Part(name, CONTENT_TYPE.OFC_CUSTOM_XML_PROPERTIES, _PROPERTIES.encode(), package)
    item.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
    document.part.relate_to(item, RELATIONSHIP_TYPE.CUSTOM_XML)
