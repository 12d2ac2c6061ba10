"""One point for review, and its place among the others."""

from enum import StrEnum
from typing import NamedTuple

from whynotch.exact import ZERO, Number
from whynotch.report.phrases import phrase


class Topic(StrEnum):
    """In the order that settles a tie."""

    WHAT_IF = "what-if"
    WARNING = "warning"
    WAIVER = "waiver"
    OVERRIDE = "override"
    SUPPLIED = "supplied"
    PERIODS = "periods"
    READING = "reading"
    CAP = "cap"
    STAND_IN = "stand-in"
    CHECKLIST = "checklist"
    NO_REASON = "no-reason"
    SCOPE = "scope"
    NO_SOURCE = "no-source"
    DEFAULT = "default"
    INTERPRETATION = "interpretation"


_ORDER = {topic: at for at, topic in enumerate(Topic)}


class Point(NamedTuple):
    """`notches` and `points` are how far it moves the outcome and the score, where that can be measured."""

    topic: Topic
    text: str
    notches: int = 0
    points: Number = ZERO

    @property
    def kind(self) -> str:
        return phrase(f"review.kinds.{self.topic}")

    @property
    def weighty(self) -> bool:
        """Whether a committee must see it. The others are housekeeping, for the reviewer."""
        return bool(self.notches or self.points) or _ORDER[self.topic] <= _ORDER[Topic.CHECKLIST]

    @property
    def rank(self) -> tuple[bool, int, int, Number]:
        """What moves the outcome comes first. Among the rest a warning leads, since its effect cannot be measured."""
        return self.topic is not Topic.WHAT_IF, -self.notches, _ORDER[self.topic], -self.points
