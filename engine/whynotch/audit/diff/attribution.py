"""Split a change in a total among its terms, so that they add up exactly."""

from typing import NamedTuple

from whynotch.exact import ZERO, Number
from whynotch.record.contents import exact_number
from whynotch.record.totals import Term, Total


class Moved(NamedTuple):
    """A term, which one side may lack."""

    term: Term  # as it last was
    before: Term | None
    after: Term | None
    change: Number

    @property
    def reweighted(self) -> bool:
        return bool(self.before and self.after and self.before["weight"] != self.after["weight"])


class Attribution(NamedTuple):
    before: Total
    after: Total
    change: Number
    moved: list[Moved]  # the largest first

    def gain(self, change: Number) -> Number | None:
        """The change as points for the better; None if the total is not a score."""
        return {"higher": change, "lower": -change}.get(self.after["better"])


def attributions(before: list[Total], after: list[Total]) -> list[Attribution]:
    """One for each total that both have, in the same money, and in which a term moved."""
    later = {(total["fact"], total["money"]): total for total in after}
    found = (_attributed(total, now) for total in before if (now := later.get((total["fact"], total["money"]))))
    return [each for each in found if each.moved]


def _attributed(before: Total, after: Total) -> Attribution:
    old, new = ({term["name"]: term for term in total["terms"]} for total in (before, after))
    pairs = (
        Moved(term, old.get(name), new.get(name), _amount(new.get(name)) - _amount(old.get(name)))
        for name, term in (old | new).items()
    )
    moved = sorted((each for each in pairs if each.change), key=lambda each: -abs(each.change))
    return Attribution(before, after, exact_number(after["exact"]) - exact_number(before["exact"]), moved)


def _amount(term: Term | None) -> Number:
    return exact_number(term["exact"]) if term else ZERO
