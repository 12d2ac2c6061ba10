"""Points for review: everything in a record that a reviewer should not have to find alone."""

from functools import lru_cache

from whynotch.audit.headroom.triggers import Headroom
from whynotch.record.view import View
from whynotch.report.markup import plain
from whynotch.report.phrases import Style, style
from whynotch.report.review import cautions, comparability, housekeeping, judgement, kept_ratings
from whynotch.report.review.point import Point, Topic
from whynotch.report.review.what_if import what_if_text

__all__ = ["Point", "Topic", "marked_points", "points_for_review", "warnings_of", "what_if_text"]


def points_for_review(view: View, headroom: Headroom | None = None) -> list[Point]:
    """In plain text, ranked by their effect on the outcome. Without `headroom`, only the record's effects are known."""
    return [point._replace(text=plain(point.text)) for point in marked_points(view, headroom)]


def warnings_of(view: View) -> list[str]:
    """The rulebooks' warnings and the engine's, in plain text."""
    noticed = (each["say"] for each in view.cautions if each["kind"] == "reading")
    return [plain(text) for text in (*cautions.warnings(view), *noticed)]


def marked_points(view: View, headroom: Headroom | None = None) -> list[Point]:
    return list(_points(view, headroom, style()))


@lru_cache(maxsize=1)  # a portfolio lists those of the paper that it has just written
def _points(view: View, headroom: Headroom | None, _: Style) -> list[Point]:
    what_if = [Point(Topic.WHAT_IF, text)] if (text := what_if_text(view)) else []
    found = (*what_if, *judgement.points(view, headroom), *cautions.points(view))
    found += (*comparability.points(view), *kept_ratings.points(view), *housekeeping.points(view))
    return sorted(dict.fromkeys(found), key=lambda point: point.rank)
