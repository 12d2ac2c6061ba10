"""Write any blocks in any form."""

from collections.abc import Iterable

from whynotch.report.blocks import Block, Heading, Section
from whynotch.report.forms.house import Templates, house_style
from whynotch.report.forms.templating import fill


def render_blocks(
    blocks: Iterable[Block], form: str, *, title: str = "", templates: Templates = None, linked: bool = False
) -> str:
    """`form` is text, md, fragment (HTML to go inside a page) or html (a page that stands alone).

    A `title` is the first heading. Figures are `linked` only if the page that they go into has their entries.
    `blocks` is read within the house style, so a generator's phrases are the firm's.
    """
    medium = "html" if form == "fragment" else form
    with house_style(templates) as house:
        section = Section("", title, [Heading(title, 1), *blocks] if title else list(blocks))
        name = "html/standalone.j2" if form == "html" else f"{medium}/section.j2"
        return fill(name, medium, house, linked, section=section, doc=None).strip("\n") + "\n"
