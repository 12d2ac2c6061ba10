"""The pydantic model of a case file. The facts inside are checked against their declarations by `values.py`."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from whynotch import limits
from whynotch.cases.model import CURRENCY, UNIT_SIZES, UNITS, KeyPath, Problems
from whynotch.problems import Problem, did_you_mean
from whynotch.reading.documents import Document
from whynotch.reading.words import fold, is_missing, quoted, read_date, read_year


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


Text = Annotated[str, Field(max_length=limits.TEXT_CHARACTERS), AfterValidator(_printable)]


class Block(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, defer_build=True)


class Noted(Block):
    """A value with where it comes from, or why it was chosen."""

    value: Any = None
    source: Text = ""
    reason: Text = ""


class Committee(Block):
    rating: Any = None
    reason: Any = None
    considerations: dict[str, Text | None] = {}


class CaseFile(Block):
    issuer: Text = ""
    methodology: Text = ""
    as_of: Annotated[str | None, BeforeValidator(lambda raw: read_date(raw).isoformat())] = None
    analyst: Text | None = None
    currency: Annotated[str, BeforeValidator(read_currency)] = CURRENCY
    units: Annotated[str, BeforeValidator(read_units)] = UNITS
    year: Annotated[int, BeforeValidator(read_year)] = 0
    decimal_mark: Literal[".", ","] | None = None
    facts: dict[Any, Any] | None = None
    years: dict[Any, Any] | None = None
    holdings: Any = None
    overrides: dict[Any, Any] | None = None
    waivers: dict[str, Text | None] | None = None
    committee: dict[Any, Any] | None = None
    what_if: dict[str, Any] | None = None


Model = TypeVar("Model", bound=Block)
_EXPECTED = {
    "dict_type": "expected names with values, as in name: value",
    "string_type": "expected text",
    "string_too_long": f"the text is past the limit of {limits.TEXT_CHARACTERS:,} characters; shorten it",
}


def validated(
    model: type[Model], data: Mapping[Any, Any], document: Document, path: KeyPath, problems: Problems
) -> Model:
    """The model, without the keys that are at fault, so that the rest can still be checked."""
    fields = model.model_fields
    kept: dict[str, Any] = {}
    spelt: dict[str, Any] = {}
    for key, value in data.items():
        name = key if key in fields else fold(str(key)[:80]).replace(" ", "_")
        if name not in fields or name in spelt:
            hint = did_you_mean(name, fields) or f" The keys here are {', '.join(fields)}."
            fault = f"{name} is given twice. Keep one." if name in spelt else f"Unknown key {quoted(key)}.{hint}"
            problems.append(Problem(fault, document.place((*path, key))))
        elif name == "value" or not is_missing(value):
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
