"""A validated case. Its facts are kept by id: `market_position`, `debt@2024`, `ppas[1].annual_payment`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from whynotch import limits
from whynotch.cases.periods import Period
from whynotch.exact import Value
from whynotch.problems import NOWHERE, CaseError, Place, Problem
from whynotch.reading.documents import Document
from whynotch.rulebook.model import Rule, Rulebook

KeyPath = tuple[str | int, ...]
UNIT_SIZES = {"units": 1, "thousands": 10**3, "millions": 10**6, "billions": 10**9}
ANY_YEAR, EVERYTHING = "@", "*"  # among a case's `excused`: every yearly fact, and every fact
CURRENCY, UNITS = "USD", "millions"  # of a case that does not say


class _Absent:
    """The value of a fact that does not exist. It is not None, which is a ratio with a zero denominator."""

    def __repr__(self) -> str:
        return "ABSENT"


ABSENT: Any = _Absent()


class Problems(list[Problem]):
    """Reading stops at the limit: a file with so many faults is the wrong file, and each costs time to explain."""

    unknown_keys: tuple[Place, ...] = ()

    def append(self, problem: Problem) -> None:
        if len(self) >= limits.PROBLEMS:
            stop = f"Reading stopped at the limit of {limits.PROBLEMS} problems. Mend these, and run again."
            raise CaseError([*self, Problem(stop, problem.place)])
        super().append(problem)


class FigurePart(NamedTuple):
    """A reported line, or an adjustment, among those that a figure is the sum of."""

    label: str
    value: Value
    source: str
    reason: str
    adjustment: bool
    path: KeyPath


class Entry(NamedTuple):
    """One value that the case gives. It is ABSENT if it could not be read."""

    rule: Rule
    year: int | None
    item: int
    value: Value
    path: KeyPath
    source: str = ""
    reason: str = ""
    overrides: bool = False
    parts: tuple[FigurePart, ...] = ()  # `value` is their sum


class Committee(NamedTuple):
    """What a committee says besides its rating and reason, which are facts."""

    outlook: str | None = None
    date: str | None = None
    members: tuple[str, ...] = ()
    previous_rating: str | None = None


class Forward(NamedTuple):
    """What a case says of its forward view. The values of `facts` are still raw."""

    path: KeyPath
    years: tuple[int, ...] = ()
    facts: Mapping[Any, Any] = {}
    reason: str = ""


class Reference(NamedTuple):
    """The previous review or a peer: a case, or else a saved record or a summary of one, not yet checked."""

    path: KeyPath
    content: "Case | dict[str, Any]"


class Change(NamedTuple):
    """One stated difference from the case. `fact` has no year if the change is to every year."""

    fact: str
    label: str
    how: Literal["scale", "add", "set"]
    shown: str  # the percentage, the amount or the new value
    reason: str = ""


class Dropped(NamedTuple):
    """A stated result that a derived case leaves out."""

    fact: str
    label: str
    kind: Literal["override", "supplied"]


class Alternative(NamedTuple):
    """The same rules, to be run again on a derived case. If one that was `asked` for fails, the case is refused."""

    name: str
    kind: Literal["forward", "reported", "no_overrides", "scenario"]
    case: "Case"
    reason: str = ""
    base: str = ""  # the alternative that a scenario starts from
    changes: tuple[Change, ...] = ()
    place: Place = NOWHERE

    @property
    def asked(self) -> bool:
        return self.kind in ("forward", "scenario")


class Shape(NamedTuple):
    """All that the choice of steps depends on. Cases of one shape share a plan, whatever their values."""

    book: Rulebook
    year: int
    years: tuple[int, ...]
    currency: str
    units: str
    given: frozenset[str]
    overridden: frozenset[str]
    sizes: frozenset[tuple[str, int]]
    held: tuple[tuple[str, "Shape"], ...]
    waived: frozenset[str]
    average_years: int  # the window in force
    opening: tuple[int, ...]  # years that are not among `years`, and are read only as the year before
    parts: frozenset[tuple[str, int]]  # how many each figure has


@dataclass
class Case:
    book: Rulebook
    document: Document
    issuer: str = ""
    as_of: str | None = None
    analyst: str | None = None
    currency: str = CURRENCY
    units: str = UNITS
    year: int = 0
    years: tuple[int, ...] = ()
    opening: tuple[int, ...] = ()  # as in Shape
    periods: dict[int, Period] = field(default_factory=dict)
    average_years: int | None = None  # where it is not left to the rulebook
    decimal_mark: str = "."
    entries: dict[str, Entry] = field(default_factory=dict)
    sizes: dict[str, int] = field(default_factory=dict)  # by the id of each list
    held: dict[str, "Case"] = field(default_factory=dict)  # by the id of the field
    waivers: dict[str, str] = field(default_factory=dict)
    considerations: dict[str, str] = field(default_factory=dict)
    committee: Committee = field(default_factory=Committee)
    narrative: dict[str, str] = field(default_factory=dict)
    points_for_review: list[str] = field(default_factory=list)
    previous: Reference | None = None
    peers: tuple[Reference, ...] = ()
    what_if: dict[str, Any] = field(default_factory=dict)
    as_given: dict[str, Any] = field(default_factory=dict)  # as JSON, with held cases in place of their paths
    blocks: dict[str, KeyPath] = field(default_factory=dict)  # where each year (`@2024`) and item (`ppas[1]`) is
    problems: Problems = field(default_factory=Problems)
    excused: set[str] = field(default_factory=set)  # ids whose lack is already explained by a problem
    forecasts: "Case | None" = None  # the forecast years' figures alone, where there are reported years too
    forward: Forward | None = None  # a holder's forward view reads it too
    alternatives: dict[str, Alternative] = field(default_factory=dict)
    # Of a derived case
    base: "Case | None" = None  # what it was derived from, until `without_stale` has compared the two
    is_alternative: bool = False
    restated: set[str] = field(default_factory=set)  # the entries that it states anew
    changes: tuple[Change, ...] = ()  # a what-if's scaling
    dropped: tuple[Dropped, ...] = ()

    @property
    def window(self) -> int:
        """The most years that an average spans."""
        return self.average_years or self.book.manifest.average_years

    @property
    def homes(self) -> list["Case"]:
        """Where its entries are kept: in itself, and in its forecasts if they are apart."""
        return [self, self.forecasts] if self.forecasts else [self]

    def label(self, year: int) -> str:
        return self.periods[year].label if year in self.periods else str(year)

    def shape(self) -> Shape:
        overridden = frozenset([key for key, entry in self.entries.items() if entry.overrides])
        held = tuple((key, case.shape()) for key, case in self.held.items())
        parts = frozenset([(key, len(entry.parts)) for key, entry in self.entries.items() if entry.parts])
        return Shape(
            *(self.book, self.year, self.years, self.currency, self.units, frozenset(self.entries), overridden),
            *(frozenset(self.sizes.items()), held, frozenset(self.waivers), self.window, self.opening, parts),
        )

    def parts(self, prefix: str = "") -> Iterator[tuple[str, "Case"]]:
        """This case and every held one, each with the prefix of its facts' ids."""
        yield prefix, self
        for key, case in self.held.items():
            yield from case.parts(f"{prefix}{key}.")

    def part(self, prefix: str) -> "Case":
        return next(case for each, case in self.parts() if each == prefix)

    def place(self, *path: str | int) -> Place:
        return self.document.place(path)

    def excuse(self, rule: Rule, year: int | None = None, item: int = 0) -> None:
        """A problem explains this fact's lack. A list or a held case can stand for many others."""
        self.excused.add(str(rule.id(year, item)) if rule.kind == "value" else EVERYTHING)

    def excuses(self, rule: Rule, year: int | None, item: int) -> bool:
        """Whether the fact's lack only follows from a problem that is already known."""
        own = str(rule.id(year, item))
        forms = {EVERYTHING, own, str(rule.id(None, item)), *((ANY_YEAR, f"@{year}") if rule.yearly else ())}
        return own in self.entries or not self.excused.isdisjoint(forms)

    def complain(self, message: str, path: KeyPath) -> None:
        self.problems.append(Problem(message, self.document.place(path)))
