"""Sustained triggers: one money input scaled in every year, and what that does to the scored ratios."""

from typing import Literal, NamedTuple

from whynotch.audit.headroom.explorer import Direction
from whynotch.audit.headroom.sweep import Side
from whynotch.exact import ONE, Number, Value

Reason = Literal["unread", "aside", "held", "light", "spent"]


class Shift(NamedTuple):
    """A line of a scorecard that scores differently at a trigger."""

    measure: str  # the line's score, if it has no measure
    value: Value  # at the rounded factor, unless it is an edge; None if it has no meaning there
    side: Side  # if `value` is the edge that the trigger crosses, the side to which it goes
    inclusive: bool  # the edge itself scores differently
    category: str | None  # the fact, and what it becomes
    becomes: Value


class Sustained(NamedTuple):
    """With `fact` multiplied by just past `factor` in every year, the outcome is `outcome`."""

    fact: str  # its bare name
    key: str  # its id in the latest year
    yearly: bool  # false for a series, which is scaled in every value
    direction: Direction
    factor: Number
    outcome: str
    side: Side
    inclusive: bool
    exact: bool
    rounded: Number  # a short factor that gives the outcome, or else the factor itself
    amounts: tuple[Number, ...]  # today's, in every year
    measures: dict[str, Value]  # each scored ratio that moves, at the factor
    shifts: list[Shift]  # those that cross an edge at the factor come first
    held: list[str]  # overrides that it would move, and that stay put
    freed: Number | None  # the factor that would be enough without those overrides, rounded

    @property
    def distance(self) -> Number:
        return abs(self.factor - ONE)

    @property
    def tipping(self) -> list[Shift]:
        """Those that cross an edge at the factor. Where points are interpolated none does, and all count."""
        return [shift for shift in self.shifts if shift.side] or self.shifts


class Unmoved(NamedTuple):
    """No multiple of `fact` moves the outcome in `direction`, because:

    - `unread`: it does not enter the outcome;
    - `aside`: it enters only a scorecard that does not;
    - `held`: the overrides in `held` stay put, and without them `freed` would do it;
    - `light`: it makes the `shifts` at most, and they are not enough;
    - `spent`: no line that it enters can score differently in that direction.
    """

    fact: str
    key: str
    direction: Direction
    reason: Reason
    shifts: list[Shift]
    held: list[str]
    freed: Number | None
    past_zero: bool  # it would move the outcome if it vanished, or changed its sign
    negative: bool  # in every year

    @property
    def either_way(self) -> bool:
        return self.reason in ("unread", "aside")
