"""Write a sentence in each medium, so that users' text stays text."""

import re
from collections.abc import Callable
from functools import lru_cache
from urllib.parse import quote

from markupsafe import Markup

from whynotch.report.blocks import Box
from whynotch.report.markup import CODE, END_STRONG, FIGURE, LINK, STRONG, anchor, plain, spelt_out, unlinked

# GitHub also reads $ as mathematics and :name: as a picture, and makes links of bare addresses.
_MARKDOWN = re.compile(
    r"[\\`*\[\]<>|~$#]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)|:(?=[\w/+-])(?![0-9a-f]{64}$)|(?<=www)\.|@(?![0-9]{4}\b)"
)
_MARKDOWN_OPENING = re.compile(r"^([0-9]*)(^[-=]|^\+(?= |$)|(?<=[0-9])[.)](?= |$))")
# Mermaid reads its labels as Markdown too, and takes any line with `direction TB` in it for a setting.
_MERMAID = re.compile(
    r"[^\w ,./()+'→·−“”…×%:-]|(?<![0-9])%|:(?! )|(?<![^\W_])_|^[-+]|(?<=[0-9])[.)](?= )|(?<=www)\.|(?<=direction) "
)
# It looks for mathematics, icons and its own stand-ins for character codes, even in what a code has spelt.
_MERMAID_PAIRS = re.compile(r"(?<=\$)(?=\$)|(?<=\ufb02)(?=°)|(?<=¶)(?=ß)|(?<=:)(?=fa-)")
_VERBATIM = re.compile("(\x06[^\x01-\x10]*\x07|\x0e[\\w/#?=&%.~-]*\x0f)")
_WHOLE_FIGURE = re.compile("(\x01[^\x01-\x03]*\x02[^\x01-\x03]*\x03)")
_LONGEST_UNBROKEN, _LONGEST_LINE, _LONGEST_BOX = 20, 60, 520


def as_html(sentence: str) -> str:
    text = sentence.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    text = text.replace('"', "&#34;").replace("'", "&#39;")
    if text.isprintable():
        return text
    pieces = _WHOLE_FIGURE.split(text)
    pieces[1::2] = map(_link, pieces[1::2])
    text = "".join(pieces).replace(STRONG, "<b>").replace(END_STRONG, "</b>")
    if text.isprintable() and "  " not in text:
        return text.strip()
    text = LINK.sub(lambda found: f'<a href="{_nearby(found[1])}">{found[2]}</a>', text)
    return " ".join(spelt_out(CODE.sub(r"<code>\1</code>", text)).split())


def _nearby(address: str) -> str:
    """Whatever it is given, it names no scheme and no host."""
    return re.sub(r"^/(?=/)|[^\w/#?=&;%.~-]", lambda found: quote(found[0], safe=""), address)


@lru_cache(maxsize=2048)
def _link(figure: str) -> str:
    key, text = figure[1:-1].split("\x02")
    breakable = ' class="long"' if len(text) > _LONGEST_UNBROKEN else ""
    return f'<a href="#{anchor(key)}"{breakable} data-fact="{key}">{text}</a>'


def as_markdown(sentence: str) -> str:
    pieces = _VERBATIM.split(" ".join(unlinked(sentence).split()))
    text = "".join(_verbatim(each) if at % 2 else _MARKDOWN.sub(r"\\\g<0>", each) for at, each in enumerate(pieces))
    text = LINK.sub(lambda found: f"[{found[2]}]({_nearby(found[1])})", text)
    text = _MARKDOWN_OPENING.sub(r"\1\\\2", text)
    # Asterisks do not stress a phrase that opens or closes with punctuation in every position, but tags do.
    text = re.sub(f"{STRONG}(\\w[^{END_STRONG}]*){END_STRONG}(?!\\w)", r"**\1**", text)
    return spelt_out(text.replace(STRONG, "<b>").replace(END_STRONG, "</b>"))


def _verbatim(piece: str) -> str:
    """An address is left for its link. A name that could end its own span, or a table's cell, is written as text."""
    if not (name := CODE.fullmatch(piece)):
        return piece
    return as_markdown(name[1]) if re.search(r"[`|<]", name[1]) else f"`{name[1]}`"


def as_markdown_link(sentence: str) -> Markup:
    """A cell that is one figure leads to that figure's derivation."""
    found = FIGURE.fullmatch(sentence)
    return Markup(f"[{as_markdown(found[2])}](#{anchor(found[1])})" if found else as_markdown(sentence))


def as_mermaid(sentence: str) -> Markup:
    """For use between a label's quotation marks."""
    text = _MERMAID_PAIRS.sub("\u200b", plain(sentence))
    return Markup(_MERMAID.sub(lambda found: f"#{ord(found[0])};", text))


def as_mermaid_lines(box: Box) -> Markup:
    """Its marks always, and as much more as keeps the largest picture within GitHub's 50,000 characters."""
    marks = [as_mermaid(mark[:_LONGEST_LINE]) for mark in box.marks]
    lines, room = [], _LONGEST_BOX - sum(map(len, marks))
    for text in filter(None, (box.label, box.value, *box.notes)):
        text = plain(text)
        if room < _LONGEST_LINE:
            break
        while len(as_mermaid(text)) > min(room, _LONGEST_BOX // 2):
            text = text[: len(text) * 2 // 3] + "…"
        lines.append(as_mermaid(text))
        room -= len(lines[-1]) + len("<br>")
    return Markup("<br>").join([*lines, *marks])


def as_css_string(sentence: str) -> Markup:
    return Markup('"' + re.sub(r"[^A-Za-z0-9]", lambda found: f"\\{ord(found[0]):06x}", plain(sentence)) + '"')


def embedded(record_json: str) -> Markup:
    """With no character that could end the element or open a comment."""
    text = record_json.replace("<", "\\u003c").replace(">", "\\u003e")
    return Markup(f'<script type="application/json" id="whynotch-record">{text}</script>')


WRITERS: dict[str, Callable[[str], str]] = {"text": plain, "md": as_markdown, "html": as_html}
