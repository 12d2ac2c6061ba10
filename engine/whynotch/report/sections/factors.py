"""The factors, for the committee; and the workings behind them, for the annex."""

from collections.abc import Iterator

from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Block, Heading, Paragraph, Section
from whynotch.report.phrases import phrase
from whynotch.report.prose.scoring import deciding, held_parts
from whynotch.report.prose.words import percent, points, whose
from whynotch.report.sections.discussion import Discussion, Topic
from whynotch.report.sections.scorecard import scorecard_workings


def factors(view: View, with_workings: bool) -> Iterator[Section]:
    """A held company's own factors were for its own committee, so they are among the workings."""
    topics, counting = list(Discussion(view, view.top).topics()), deciding(view)
    argument = [block for topic in topics if topic.argument for block in (_heading(topic, counting), *topic.argument)]
    yield Section("analysis", phrase("factors.title" if view.top["outcome"] else "factors.title-unscored"), argument)
    if with_workings:
        blocks = [*scorecard_workings(view), *_workings(view.top, topics)]
        for part in held_parts(view):
            whole = [t._replace(workings=[*t.argument, *t.workings]) for t in Discussion(view, part).topics()]
            if own := list(_workings(part, whole)):
                blocks += [Heading(whose(part), aside=part["rulebook"]["title"]), *own]
        yield Section("workings", phrase("factors.workings"), blocks, annex=True)


def _heading(topic: Topic, counting: set[str]) -> Heading:
    card, factor = topic.card, topic.factor
    if card is None or factor is None:
        return Heading(topic.title)
    weight = percent(factor.weight)
    if card.fact not in counting:
        return Heading(topic.title, aside=phrase("factors.weight-aside", weight=weight))
    if len(card.factors) < 2 or not card.summed:
        return Heading(topic.title, aside=phrase("factors.weight", weight=weight))
    side = "stronger" if factor.pull > 0 else "weaker" if factor.pull else "same"
    return Heading(topic.title, aside=phrase(f"factors.weight-{side}", weight=weight, points=points(factor.average)))


def _workings(part: Part, topics: list[Topic]) -> Iterator[Block]:
    for topic in topics:
        if topic.workings:
            yield Heading(topic.title, 4 if part["prefix"] else 3)
            if part["role"] != "rescored" and (about := part["sections"].get(topic.title)):
                yield Paragraph(about, "lead")
            yield from topic.workings
