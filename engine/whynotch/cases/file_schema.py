"""The pydantic model of a case file. The facts inside are checked against their declarations by `values.py`."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, ValidationError

from whynotch import limits
from whynotch.cases.keys.ratings import read_outlook
from whynotch.cases.model import CURRENCY, UNIT_SIZES, UNITS, KeyPath, Problems
from whynotch.cases.periods import Period, read_period
from whynotch.problems import Problem, did_you_mean
from whynotch.reading.documents import Document
from whynotch.reading.words import fold, is_missing, is_nan, quoted, read_date, read_yes_no
from whynotch.rulebook.schema import LONGEST_WINDOW


def _printable(text: str) -> str:
    if not text.isprintable() and any("\ud800" <= each <= "\udfff" for each in text):
        raise ValueError("the text has a broken character; type it again")
    return text.strip()


def read_units(raw: object) -> str:
    word = fold(str(raw)[:40])
    if word not in UNIT_SIZES and (word := f"{word}s") not in UNIT_SIZES:
        raise ValueError(f"{quoted(raw)} is not known; write {', '.join(UNIT_SIZES)}")
    return word


def read_currency(raw: object) -> str:
    if not (isinstance(raw, str) and len(code := raw.strip()) == 3 and code.isascii() and code.isalpha()):
        raise ValueError(f"{quoted(raw)} is not a currency code; write three letters, such as USD or EUR")
    return code.upper()


def _read_window(raw: object) -> int:
    found = re.fullmatch(r"([0-9]{1,2})(?:[.,]0+)?(?: years?)?", quoted(raw)[1:-1].strip())
    if not (found and 1 <= int(found[1]) <= LONGEST_WINDOW):
        raise ValueError(f"{quoted(raw)} is not a number of years; write a whole number from 1 to {LONGEST_WINDOW}")
    return int(found[1])


def _listed(raw: object) -> object:
    """One item may stand for a list of one."""
    return raw if isinstance(raw, list | tuple) else [raw]


Text = Annotated[
    str,
    Field(max_length=limits.TEXT_CHARACTERS),
    BeforeValidator(lambda raw: "" if raw is None or is_nan(raw) else raw),
    AfterValidator(_printable),
]
Texts = Annotated[list[Text], BeforeValidator(_listed)]
Date = Annotated[str | None, BeforeValidator(lambda raw: read_date(raw).isoformat())]
Label = Annotated[Period, PlainValidator(read_period)]


class Block(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, defer_build=True)


class Noted(Block):
    """A value with where it comes from, or why it was chosen."""

    value: Any = None
    source: Text = ""
    reason: Text = ""
    parts: Any = None


class PartBlock(Block):
    label: Text = ""
    value: Any = None
    source: Text = ""
    reason: Text = ""
    adjustment: Annotated[bool, BeforeValidator(read_yes_no)] = False


class CommitteeBlock(Block):
    rating: Any = None
    reason: Any = None
    considerations: dict[str, Text] = Field(default_factory=dict)
    outlook: Annotated[str | None, BeforeValidator(read_outlook)] = None
    date: Date = None
    members: Texts = []
    previous_rating: Any = None


class ForwardBlock(Block):
    years: Annotated[list[Label], BeforeValidator(_listed)] = []
    facts: dict[Any, Any] = {}
    reason: Text = ""


class ScenarioBlock(Block):
    reason: Text = ""
    base: Text = ""
    scale: dict[Any, Any] = {}
    add: dict[Any, Any] = {}
    set: dict[Any, Any] = {}


class CaseFile(Block):
    issuer: Text = ""
    methodology: Text = ""
    as_of: Date = None
    analyst: Text | None = None
    currency: Annotated[str, BeforeValidator(read_currency)] = CURRENCY
    units: Annotated[str, BeforeValidator(read_units)] = UNITS
    year: Label | None = None
    average_years: Annotated[int | None, BeforeValidator(_read_window)] = None
    decimal_mark: Literal[".", ","] | None = None
    facts: dict[Any, Any] | None = None
    years: dict[Any, Any] | None = None
    holdings: Any = None
    overrides: dict[Any, Any] | None = None
    waivers: dict[str, Text] = Field(default_factory=dict)
    committee: dict[Any, Any] | None = None
    forward: dict[Any, Any] | None = None
    scenarios: dict[Any, Any] = Field(default_factory=dict)
    narrative: dict[Text, Texts] = Field(default_factory=dict)
    points_for_review: Texts = Field(default_factory=list)
    previous: Any = None
    peers: Annotated[list[Any], BeforeValidator(_listed)] = Field(default_factory=list)
    what_if: dict[str, Any] | None = None


Model = TypeVar("Model", bound=Block)
_EXPECTED = {
    "dict_type": "expected names with values, as in name: value",
    "string_type": "expected text",
    "string_too_long": f"the text is past the limit of {limits.TEXT_CHARACTERS:,} characters; shorten it",
}


def key_name(key: object) -> str:
    """`As of` is `as_of`."""
    return fold(quoted(key)[1:-1]).replace(" ", "_")


def validated(
    model: type[Model], data: Mapping[Any, Any], document: Document, path: KeyPath, problems: Problems
) -> Model:
    """The model, without the keys that are at fault, so that the rest can still be checked."""
    fields = model.model_fields
    kept: dict[str, Any] = {}
    spelt: dict[str, Any] = {}
    for key, value in data.items():
        name = key if key in fields else key_name(key)
        if name not in fields or name in spelt:
            hint = did_you_mean(name, fields) or f" The keys here are {', '.join(fields)}."
            if model is CaseFile and isinstance(value, dict) and re.search("[0-9]{2}", name):
                hint = " If it is a period, indent it under years."
            fault = f"{name} is given twice. Keep one." if name in spelt else f"Unknown key {quoted(key)}.{hint}"
            problems.append(Problem(fault, document.place((*path, key))))
            problems.unknown_keys += (problems[-1].place,)
        elif name == "value" or not (is_missing(value) or is_nan(value)):
            kept[name] = value
        spelt[name] = key
    try:
        return model.model_validate(kept)
    except ValidationError as error:
        for each in error.errors(include_input=False):
            name = str(each["loc"][0]) if each["loc"] else next(iter(kept))
            text = _EXPECTED.get(each["type"]) or each["msg"].removeprefix("Value error, ")
            problems.append(Problem(f"{name}: {text}.", document.place((*path, spelt[name], *each["loc"][1:]))))
            kept.pop(name, None)
        return model.model_validate(kept)
