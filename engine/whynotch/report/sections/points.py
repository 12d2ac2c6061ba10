"""Where each point for review goes: page one, the committee's later pages, or the annex."""

from itertools import accumulate
from typing import NamedTuple

from whynotch.report.blocks import Block, Heading, Paragraph, Section, Terms
from whynotch.report.markup import plain
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import joined, listed, named, number, upper
from whynotch.report.review import Point, Topic

_MOST_LEADING = 4
_ROOM = 850  # characters on page one
_NEVER_LEADING = (Topic.DEFAULT, Topic.INTERPRETATION)  # unless they move the score


class Shared(NamedTuple):
    leading: list[Point]
    further: list[Point]
    routine: list[Point]

    @property
    def every(self) -> list[Point]:
        return [*self.leading, *self.further, *self.routine]


def shared_out(ranked: list[Point]) -> Shared:
    """A what-if heads the page, so it is not among them."""
    points = [point for point in ranked if point.topic is not Topic.WHAT_IF]
    notable = [point for point in points[:_MOST_LEADING] if point.weighty or point.topic not in _NEVER_LEADING]
    used = accumulate(len(plain(point.text)) for point in notable)
    count = max(sum(each <= _ROOM for each in used), min(len(notable), 1))
    rest = points[count:]
    return Shared(points[:count], [each for each in rest if each.weighty], [each for each in rest if not each.weighty])


def leading_points(points: Shared, brief: bool) -> list[Block]:
    if not points.every:
        return []
    kinds = listed(named(point.kind) for point in points.routine)
    further, routine = len(points.further), len(points.routine)
    where = "review.routine-left-out" if brief else "review.routine"
    elsewhere = [
        phrase("review.more", count=further, number=upper(number(further))) if points.further else "",
        phrase(where, count=routine, number=number(routine), kinds=kinds) if points.routine else "",
    ]
    blocks: list[Block] = [Heading(phrase("review.title")), _terms(points.leading)] if points.leading else []
    return [*blocks, Paragraph(joined(elsewhere), "note")] if any(elsewhere) else blocks


def further_points(points: Shared) -> Section:
    return Section("points", phrase("review.title-further"), [_terms(points.further)] if points.further else [])


def routine_points(points: Shared) -> Section:
    blocks = [_terms(points.routine)] if points.routine else []
    return Section("routine", phrase("review.title-routine"), blocks, annex=True)


def _terms(points: list[Point]) -> Terms:
    return Terms([(point.kind, point.text) for point in points], "review")
