"""Format 1 of the record. docs/record.md explains it. Facts are named by id everywhere."""

from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict  # pydantic needs this one on Python 3.11

from whynotch.rulebook.model import Role

RELEASE = "0.2.0"  # the version in pyproject.toml; asking importlib for it would slow every start


class Fact(TypedDict):
    name: str
    label: str
    part: str  # the prefix of the part that it belongs to
    section: str
    kind: Literal["value", "condition", "shape", "require", "scope", "warn", "note"]
    origin: Literal["given", "supplied", "override", "default", "shape", "derived"]
    unit: str  # money, percent, times, number, count, year, points, notches, yes/no, text or symbol
    value: Any  # plain JSON
    exact: NotRequired[str | list[str]]  # for numbers: a decimal, or numerator/denominator
    prefix: NotRequired[str]
    suffix: NotRequired[str]
    names: NotRequired[dict[str, str]]  # the words shown for each choice that is not its own name
    scale: NotRequired[str]  # a key of `tables`
    year: NotRequired[int]
    item: NotRequired[str]  # the title of the list item that it belongs to
    judgement: NotRequired[bool]
    criteria: NotRequired[str]  # the meaning of the chosen category
    source: NotRequired[str]
    reason: NotRequired[str]  # the analyst's; for a default, the rulebook's
    computed: NotRequired[str]  # for an override, the fact that holds what the rule gave
    cite: NotRequired[str]
    document: NotRequired[str]
    basis: NotRequired[str]  # of a default
    part_label: NotRequired[str]  # of one of the parts that a figure is the sum of
    adjustment: NotRequired[bool]  # whether such a part is one, and not a reported line
    role: NotRequired[Role]  # of a condition or a test of the layout
    subject: NotRequired[str]  # the label of the rule that an `applies` or a test of the layout asks about


class Firing(TypedDict):
    fact: str
    rule: str  # with the path of exceptions and arms that led here: x/zero-debt
    mechanism: str
    formula: str  # `ids` in backticks, {tables} in braces
    inputs: list[str]
    conditions: dict[str, bool]  # the yes/no facts that chose this branch, false ones too
    exception: bool
    ordinary: NotRequired[bool]  # written as an exception, but one of the usual cases
    cite: str
    document: str
    basis: Literal["stated", "typical", "interpretation"]
    reason: NotRequired[str]
    say: NotRequired[str]  # with {id} where a value belongs


class RulebookInfo(TypedDict):
    id: str
    edition: str
    digest: str
    title: str
    source: str
    about: str
    outcome_label: str
    average_years: int
    notices: list[str]
    limitations: list[str]


class Line(TypedDict):
    name: str
    label: str
    factor: str
    measure: str | None
    category: str | None
    score: str
    contribution: str
    standard_weight: str  # exact
    weight: str  # exact; after over-weighting
    weight_fact: str | None


class Scorecard(TypedDict):
    fact: str
    lines: list[Line]
    higher_is_better: bool


class Row(TypedDict):
    label: str
    cells: list[str | None]


class Lack(TypedDict):
    label: str
    needs: list[str]  # each as "name (label)"


class Exhibit(TypedDict):
    title: str
    section: str
    columns: list[str]  # years or items; one empty title if it has neither
    rows: list[Row]
    lacking: list[Lack]
    consideration: NotRequired[str]  # the name of the committee's question that it informs


class Column(TypedDict):
    name: str
    label: str
    reported: str | None
    adjusted: str | None


class Adjustment(TypedDict):
    name: str
    label: str
    cite: str
    document: str
    cells: dict[str, str]  # by column name


class Reconciliation(TypedDict):
    year: int
    columns: list[Column]
    rows: list[Adjustment]


class ScopeTest(TypedDict):
    rule: str
    label: str
    cite: str
    status: Literal["passed", "waived", "not checked"]
    fact: str | None
    reason: str  # of the waiver
    needs: list[str]


class Consideration(TypedDict):
    name: str
    label: str
    ask: str
    cite: str
    answer: str | None


class Order(TypedDict):
    symbols: list[str]  # the outcomes, best first
    higher_is_better: bool  # of the score


class Period(TypedDict):
    year: int
    label: str
    kind: Literal["reported", "ltm", "forecast"]


class Part(TypedDict):
    """The case itself (first, with an empty prefix), a case that it holds, or a further run of a held case."""

    prefix: str
    role: Literal["case", "held", "rescored"]
    label: str
    issuer: str
    rulebook: RulebookInfo
    year: int | None
    years: list[int]  # those averaged
    average_years: int  # the window in force; the rulebook's own is under `rulebook`
    periods: list[Period]
    currency: str
    units: str
    outcome: str | None
    score: str | None
    outcome_scale: Order
    sections: dict[str, str]  # title to its introduction
    scorecards: list[Scorecard]
    walk: list[str]
    exhibits: list[Exhibit]
    reconciliations: list[Reconciliation]
    scope: list[ScopeTest]
    considerations: list[Consideration]


CautionKind = Literal["size", "reading", "digits", "failed", "unused", "second_run", "unavailable"]


class Caution(TypedDict):
    """A warning that no rule made, worded for a reader."""

    kind: CautionKind
    say: str
    fact: NotRequired[str]


class Change(TypedDict):
    fact: str  # with no year if it is made in every year
    label: str
    how: Literal["scale", "add", "set"]
    shown: str  # the percentage, the amount or the new value
    reason: str


class Dropped(TypedDict):
    """A stated result that is left out, because its inputs are not those that it was stated for."""

    fact: str
    label: str
    kind: Literal["override", "supplied"]


class Committee(TypedDict):
    """Its rating and reason are facts."""

    outlook: str | None
    date: str | None
    members: list[str]
    previous_rating: str | None


class Alternative(TypedDict):
    """The same rules on the case with stated changes. From `parts` on, it holds only what the main run does not."""

    kind: Literal["forward", "reported", "no_overrides", "scenario"]
    reason: str
    base: str  # the alternative that a scenario starts from; empty for the case as scored
    changes: list[Change]
    dropped: list[Dropped]
    outcome: str | None
    score: float | int | None
    values: dict[str, Any]
    warnings: list[str]
    cautions: list[Caution]
    parts: list[Part | str]  # a prefix stands for the main run's part
    order: NotRequired[list[str]]  # the ids of all its facts, if they are not the main run's
    facts: dict[str, Fact]
    firings: list[Firing]
    tables: dict[str, dict[str, Any]]


class Record(TypedDict):
    format: Literal[1]
    release: NotRequired[str]  # without it, `released.py` fills in the keys that the first release did not write
    issuer: str
    methodology: str
    outcome: str | None
    score: float | int | None
    what_if: dict[str, Any] | None
    as_of: str | None
    analyst: str | None
    case: dict[str, Any]
    values: dict[str, Any]
    warnings: list[str]  # those that no rule made; a rule's are facts of the kind `warn`
    cautions: list[Caution]  # the same, each with its kind
    changes: NotRequired[list[Change]]  # a what-if's scaling
    dropped: NotRequired[list[Dropped]]
    narrative: NotRequired[dict[str, str]]
    committee: NotRequired[Committee]
    parts: list[Part]
    facts: dict[str, Fact]
    firings: list[Firing]  # each after those that made its inputs
    tables: dict[str, dict[str, Any]]  # as the rulebook wrote them
    alternatives: dict[str, Alternative]
    unavailable: NotRequired[dict[str, str]]  # by name, why an alternative that nobody asked for cannot be rated
    digest: str
