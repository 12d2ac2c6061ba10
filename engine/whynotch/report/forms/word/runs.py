"""A sentence as Word's runs, so that users' text stays text."""

import hashlib
import re
from xml.sax.saxutils import escape

from whynotch.report.markup import CODE, END_STRONG, FIGURE, LINK, STRONG, spelt_out

_PIECES = re.compile(f"([{STRONG}{END_STRONG}]|\x01[^\x01-\x03]*\x02[^\x01-\x03]*\x03)")


def text(words: str) -> str:
    """For an element or an attribute."""
    return escape(spelt_out(words), {'"': "&quot;"})


def run(words: str, look: str = "") -> str:
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text(words)}</w:t></w:r>' if words else ""


def runs(sentence: str, linked: bool = False, bold: bool = False) -> str:
    """A `linked` figure leads to its entry."""
    made, stressed = [], False
    for piece in _PIECES.split(CODE.sub(r"\1", LINK.sub(r"\2", " ".join(sentence.split())))):
        look = "<w:b/>" if bold or stressed else ""
        if piece in (STRONG, END_STRONG):
            stressed = piece == STRONG
        elif (figure := FIGURE.fullmatch(piece)) and linked:
            made.append(f'<w:hyperlink w:anchor="{bookmark(figure[1])}">{run(figure[2], look)}</w:hyperlink>')
        else:
            made.append(run(figure[2] if figure else piece, look))
    return "".join(made)


def field(name: str) -> str:
    marks = [f'<w:r><w:fldChar w:fldCharType="{each}"/></w:r>' for each in ("begin", "separate", "end")]
    return f"{marks[0]}<w:r><w:instrText>{name}</w:instrText></w:r>{marks[1]}{run('1')}{marks[2]}"


def bookmark(mark: str) -> str:
    """Word allows 40 letters and digits, and hides a name that starts with an underscore."""
    return "_fact" + hashlib.sha256(mark.encode(errors="replace")).hexdigest()[:20]
