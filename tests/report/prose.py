"""Read parts of a rationale as plain words."""

import re

from whynotch.report.review import points_for_review


def words(rating):
    """The Markdown without its stress marks and escapes."""
    return re.sub(r"\*\*|</?b>|\\|<a id[^>]*></a>", "", rating.to_markdown())


def section(rating, title):
    return words(rating).split(f"\n## {title}\n")[1].split("\n## ")[0]


def review(rating, kind):
    return " ".join(point.text for point in points_for_review(rating._rated.view) if point.kind == kind)
