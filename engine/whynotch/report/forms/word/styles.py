"""The styles that a paper uses. A firm's document keeps those that it has, and is given the rest."""

from typing import NamedTuple

from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from whynotch.report.forms.word.blank import BULLETS

ACCENT, INK, QUIET, LINE, WASH, WEAKER = "14375E", "1C2430", "525D6B", "D5DAE1", "F3F5F8", "A8481C"
_SANS, _SERIF = "Arial", "Georgia"


class Look(NamedTuple):
    """Sizes and spaces are in points."""

    size: float
    before: int = 0
    after: int = 4
    colour: str = INK
    bold: bool = False
    font: str = _SANS
    first: str = ""  # paragraph properties that Word wants before the spacing
    last: str = ""  # and after it


def _border(side: str, colour: str, eighths: int, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>'


def shade(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _panel(edge: str, fill: str) -> Look:
    return Look(
        9, 4, 6, first=f"<w:pBdr>{_border('left', edge, 24, 6)}</w:pBdr>{shade(fill)}", last='<w:ind w:left="170"/>'
    )


def _heading(level: int, size: float, before: int, font: str = _SANS, rule: str = "") -> Look:
    return Look(
        size,
        before,
        4,
        ACCENT,
        True,
        font,
        f"<w:keepNext/><w:keepLines/>{rule}",
        f'<w:outlineLvl w:val="{level - 1}"/>',
    )


LOOKS = {
    "Normal": Look(9.5, 0, 5, first="<w:widowControl/>"),
    "Title": Look(20, 0, 4, ACCENT, True, _SERIF),
    "Subtitle": Look(9, 0, 0, QUIET, True),
    "Heading 1": _heading(1, 13, 12, _SERIF, f"<w:pBdr>{_border('bottom', ACCENT, 8, 2)}</w:pBdr>"),
    "Heading 2": _heading(2, 10.5, 8),
    "Heading 3": _heading(3, 9.5, 6),
    "Caption": Look(9, 7, 2, bold=True, first="<w:keepNext/>"),
    "List Bullet": Look(9.5, 0, 2, last='<w:ind w:left="284" w:hanging="284"/>'),
    "Annex": Look(20, 0, 0, ACCENT, True, _SERIF, "<w:keepNext/><w:pageBreakBefore/>"),
    "Lead": Look(9.5, colour=QUIET, first="<w:keepNext/>"),
    "Opinion": Look(10, 6, 5),
    "Recommendation": _panel(ACCENT, WASH),
    "Notice": _panel("8A5A00", "FDF7E6"),
    "Criteria": Look(8, colour=QUIET, last='<w:ind w:left="284"/>'),
    "Note": Look(7.5, 3, 5, QUIET),
    "Term": Look(9, 0, 3, last='<w:ind w:left="284" w:hanging="284"/>'),
    "Headline": Look(18, 0, 0, ACCENT, True, _SERIF),
    "Table Head": Look(7.5, 1, 1, QUIET, True, first="<w:keepNext/>"),
    "Table Text": Look(8.5, 1, 1),
    "Trail": Look(7.5, 1, 1),
    "Running Foot": Look(7.5, 0, 0, QUIET),
}
TABLE = "Paper Table"
_TABLE = (
    f"<w:tblPr><w:tblBorders>{_border('bottom', LINE, 4)}{_border('insideH', LINE, 4)}</w:tblBorders>"
    '<w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar></w:tblPr>'
    f'<w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders>{_border("bottom", INK, 6)}</w:tcBorders></w:tcPr>'
    "</w:tblStylePr>"
)


def styled(document: Document, ours: bool) -> dict[str, str]:
    """Each style's id, by its name. A document that is `ours` starts with none."""
    styles = document.styles.element
    ids = {(style.name_val or "").lower(): style.styleId for style in styles.style_lst}
    bullet = f'<w:numPr><w:numId w:val="{BULLETS}"/></w:numPr>' if ours else ""
    for name in (name for name in (*LOOKS, TABLE) if name.lower() not in ids):
        own = name.replace(" ", "")
        ids[name.lower()] = own if own not in ids.values() else f"Whynotch{own}"
        kind, body = 'w:type="table"', _TABLE
        if name != TABLE:
            base = "" if name == "Normal" else f'<w:basedOn w:val="{ids["normal"]}"/>'
            kind = 'w:type="paragraph"' if base else 'w:type="paragraph" w:default="1"'
            body = f"{base}<w:qFormat/>{_paragraph(LOOKS[name], ours, bullet if name == 'List Bullet' else '')}"
        known = name.lower() if name.startswith(("Heading ", "Caption")) else name  # as Word spells its own
        opening = f'<w:style {nsdecls("w")} {kind} w:styleId="{ids[name.lower()]}"><w:name w:val="{known}"/>'
        styles.append(parse_xml(f"{opening}{body}</w:style>"))
    return {name: ids[name.lower()] for name in (*LOOKS, TABLE)}


def _paragraph(look: Look, ours: bool, numbering: str) -> str:
    """In a firm's document it takes the firm's typeface."""
    font = f'<w:rFonts w:ascii="{look.font}" w:hAnsi="{look.font}" w:cs="{look.font}"/>' if ours else ""
    spacing = f'<w:spacing w:before="{look.before * 20}" w:after="{look.after * 20}" w:line="250" w:lineRule="auto"/>'
    letters = (
        f'{font}{"<w:b/>" if look.bold else ""}<w:color w:val="{look.colour}"/><w:sz w:val="{round(look.size * 2)}"/>'
    )
    return f"<w:pPr>{look.first}{numbering}{spacing}{look.last}</w:pPr><w:rPr>{letters}</w:rPr>"
