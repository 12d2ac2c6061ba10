"""One year's column of a filing: its lines, and whether each statement adds up."""

from dataclasses import dataclass, field
from typing import NamedTuple

from whynotch.exact import ZERO, Number, Q
from whynotch.filings.mapping import FormMapping, Term

_ROUNDING = Q(20)  # the lines of a statement are each rounded to a dollar


class Row(NamedTuple):
    """A row that the filer added and named."""

    description: str
    amount: Number


@dataclass
class Accounts:
    mapping: FormMapping
    year: int
    filed_year: int
    file: str
    given: dict[str, Number] = field(default_factory=dict)
    rows: dict[str, list[Row]] = field(default_factory=dict)
    zero_for_part_of_year: set[str] = field(default_factory=set)

    def stated(self, tag: str) -> Number | None:
        """Rows may be repeated as their line's total, and then count once."""
        if tag in self.rows:
            return sum((row.amount for row in self.rows[tag]), ZERO)
        return self.given.get(tag)

    def line(self, tag: str) -> Number | None:
        """An empty line is zero only where its statement adds up without it. Otherwise it is not known."""
        if (stated := self.stated(tag)) is not None:
            return stated
        total, terms = self.mapping.lines[tag].total, self.mapping.statements.get(tag, [])
        if abs(self._sum(terms)) > _ROUNDING:
            return None
        proven = self.gap(total) == 0 if total else any(self.stated(term.tag) is not None for term in terms)
        return ZERO if proven else None

    def gap(self, total: str) -> Number | None:
        """By how much a total exceeds the sum of its lines, beyond rounding; None if the total is not known."""
        if (value := self.line(total)) is None:
            return None
        gap = value - self._sum(self.mapping.statements[total])
        return gap if abs(gap) > _ROUNDING else ZERO

    def unknown(self, figure: str) -> list[str]:
        return [term.tag for term in self.mapping.figures[figure] if self.line(term.tag) is None]

    def figure(self, figure: str) -> Number | None:
        return None if self.unknown(figure) else self._sum(self.mapping.figures[figure])

    def _sum(self, terms: list[Term]) -> Number:
        return sum((sign * (self.stated(tag) or ZERO) for tag, sign in terms), ZERO)
