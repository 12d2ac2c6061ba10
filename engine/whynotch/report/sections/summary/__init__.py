"""Page one: the outcome, the analyst's view, the company's figures, and the few points that matter most."""

from typing import NamedTuple

from whynotch.audit.headroom.triggers import Headroom
from whynotch.record.view import View
from whynotch.report.blocks import Block, Chart, Columns, Headline, Headlines, Paragraph, Strip, Table
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import forward_of, periods_of
from whynotch.report.prose.scales import outcome_strip
from whynotch.report.review import Point
from whynotch.report.sections.narrative import recommendation
from whynotch.report.sections.points import Shared, leading_points
from whynotch.report.sections.sensitivity import nearness
from whynotch.report.sections.summary.headlines import headlines
from whynotch.report.sections.summary.indicators import indicators
from whynotch.report.sections.summary.opinion import opinion
from whynotch.report.sections.summary.rankings import Ranked, ranking_note, ranking_table, rankings


class Summary(NamedTuple):
    """`opening` and `review` are the page. The rest is its matter, for a house style that lays the page out itself."""

    opening: list[Block]
    review: list[Block]
    headlines: list[Headline]
    scale: Strip | None
    paragraphs: list[str]
    nearness: str
    rankings: list[Ranked]
    ranking_note: str
    points: list[Point]

    @property
    def blocks(self) -> list[Block]:
        return [*self.opening, *self.review]


def summarize(view: View, headroom: Headroom, points: Shared, brief: bool) -> Summary:
    outcome = view.top["outcome"]
    heads, said, ranked = headlines(view), opinion(view), rankings(view)
    near = nearness(view, headroom) if outcome else ""
    blocks: list[Block] = [Headlines(heads), *recommendation(view)]
    blocks += [Paragraph(text, "opinion") for text in (*said, near and _moving(view, near)) if text]
    blocks += _side_by_side(*indicators(view, headroom), [ranking_table(each) for each in ranked])
    scale = outcome_strip(view, outcome) if outcome else None
    review = leading_points(points, brief)
    return Summary(blocks, review, heads, scale, said, near, ranked, ranking_note(view), points.every)


def _moving(view: View, triggers: str) -> str:
    """Beside forecasts or an average, a reader would measure a trigger from the wrong column."""
    if (years := view.dated_part["years"]) and (forward_of(view) or years[1:]):
        return phrase("summary.nearness-from", periods=periods_of(view), triggers=triggers)
    return phrase("summary.nearness", triggers=triggers)


def _side_by_side(figures: Table | None, chart: Chart | None, ranked: list[Table]) -> list[Block]:
    """With no chart, the rankings take its place."""
    if figures and not chart:
        return [Columns([[figures], ranked])]
    below = [Columns([[table] for table in ranked])] if ranked else []
    return [Columns([[figures], [chart]]), *below] if figures and chart else list(below)
