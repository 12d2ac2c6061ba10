"""The keys that rule files may use. docs/rule-language.md explains each."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

LONGEST_WINDOW = 20  # years that are averaged, by a rulebook or a case
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$", max_length=120)]
Text = Annotated[str, Field(min_length=1)]
UnitKind = Literal["money", "percent", "times", "number", "count", "year", "points", "notches", "yes/no", "text"]


def _ungrouped(number: object) -> object:
    return number.replace(",", "") if isinstance(number, str) else number


class Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Remark(Keys):
    cite: Text
    say: Text


class Sizes(Keys):
    """In whole units of a currency that is worth about a US dollar."""

    at_least: Annotated[float, BeforeValidator(_ungrouped), Field(gt=0)] | None = None
    below: Annotated[float, BeforeValidator(_ungrouped), Field(gt=0)] | None = None


class Manifest(Keys):
    format: Literal["1"] = "1"
    id: Annotated[str, Field(pattern=r"^[a-z][a-z0-9-]*$", max_length=80)]
    edition: Annotated[str, Field(pattern=r"^[0-9a-z][0-9a-z.-]*$", max_length=40)]
    title: Text
    source: Text
    document: Text
    about: str = ""
    extends: str = ""
    include: list[str] = []
    omit: list[str] = []
    order: list[str] = []
    outcome: str | None = None
    outcome_label: str = "Scorecard-indicated outcome"
    score: str | None = None
    better_score: Literal["lower", "higher"] | None = None
    largest_figure: Sizes = Field(default_factory=Sizes)
    average_years: Annotated[int, Field(ge=1, le=LONGEST_WINDOW)] = 1
    walk: list[str] = []
    notices: list[str] = []
    limitations: list[str] = []
    judgement_only: list[Remark] = []


class Exhibit(Keys):
    title: Text
    facts: list[str]
    each: str = ""
    lacking: bool = False
    consideration: str = ""


class Consideration(Keys):
    label: Text
    ask: Text
    cite: Text


class RuleFile(Keys):
    section: str = ""
    about: str = ""
    when: str = ""
    inputs: dict[Name, Any] = {}
    rules: dict[Name, Any] = {}
    tables: dict[Name, Any] = {}
    readings: dict[str, Any] = {}
    measures: dict[Name, Any] = {}
    adjustments: dict[Name, Any] = {}
    considerations: dict[Name, Consideration] = {}
    exhibits: list[Exhibit] = []
    amend: dict[str, dict[str, Any]] = {}


class ExceptionSpec(Keys):
    """Other keys are checked by `Spec.allow`."""

    model_config = ConfigDict(extra="ignore")

    ordinary: bool = False


class ValueSpec(Keys):
    """What an input or a rule holds. Other keys are checked by `Spec.allow`."""

    model_config = ConfigDict(extra="ignore")

    label: Text
    help: str = ""
    unit: UnitKind | None = None
    prefix: str = ""
    suffix: str = ""
    scale: str = ""
    choices: list[str] = []
    criteria: dict[str, str] = {}
    names: dict[str, Text] = {}
    series: bool = False
    length: Annotated[int, Field(ge=1)] | None = None
    each: str | list[str] = ""
    item: str = ""
    trend: bool = False
    judgement: bool | None = None
    needs_reason: bool = False
    required: bool = False
    sealed: bool = False
    about: str = ""
