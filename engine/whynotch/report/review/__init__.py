"""Points for review: everything in a record that a reviewer should not have to find alone."""

from whynotch.audit.headroom.triggers import Headroom
from whynotch.record.view import View
from whynotch.report.markup import plain
from whynotch.report.phrases import style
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
    """A portfolio lists those of each paper that it writes, so they are kept. A view has only one headroom."""
    if (key := (_points, headroom is None, style())) not in view.own:
        view.own[key] = _points(view, headroom)
    return list(view.own[key])


def _points(view: View, headroom: Headroom | None) -> list[Point]:
    what_if = [Point(Topic.WHAT_IF, text)] if (text := what_if_text(view)) else []
    found = (*what_if, *judgement.points(view, headroom), *cautions.points(view))
    found += (*comparability.points(view), *kept_ratings.points(view), *housekeeping.points(view))
    return sorted(dict.fromkeys(found), key=lambda point: point.rank)
