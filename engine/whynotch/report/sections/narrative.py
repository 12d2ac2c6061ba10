"""The analyst's own paragraphs."""

import re

from whynotch.reading.words import fold
from whynotch.record.view import View
from whynotch.report.blocks import Block, Heading, Paragraph, Section
from whynotch.report.phrases import phrase

_RECOMMENDATION = "recommendation"
_ROOM = 900  # characters on page one
_BETWEEN_PARAGRAPHS = re.compile(r"\n\s*\n")


def recommendation(view: View) -> list[Block]:
    """For page one. Of a long one, that has the opening paragraph, and the narrative has it whole."""
    heading = _heading(view)
    if heading is None:
        return []
    first, *rest = _paragraphs(view.narrative[heading])
    said = [phrase("summary.recommendation", text=first), *rest]
    if not _fits(view, heading):
        said = [
            phrase("summary.recommendation-opening", text=first)
            if len(first) <= _ROOM
            else phrase("summary.recommendation-below")
        ]
    return [Paragraph(text, "recommendation") for text in said]


def narrative(view: View) -> Section:
    blocks: list[Block] = []
    for heading, text in view.narrative.items():
        if text.strip() and not (heading == _heading(view) and _fits(view, heading)):
            blocks += [Heading(heading), *map(Paragraph, _paragraphs(text))]
    return Section("narrative", phrase("summary.narrative"), blocks)


def _heading(view: View) -> str | None:
    return next((each for each, text in view.narrative.items() if _RECOMMENDATION in fold(each) and text.strip()), None)


def _fits(view: View, heading: str) -> bool:
    return len(view.narrative[heading]) <= _ROOM


def _paragraphs(text: str) -> list[str]:
    """A blank line parts them. Where there is none, as in a cell, so does a line that ends a sentence."""
    text = text.strip()
    return _BETWEEN_PARAGRAPHS.split(text) if _BETWEEN_PARAGRAPHS.search(text) else re.split(r"(?<=[.!?:”\"])\n", text)
