"""JSON Schema for a methodology's case files. It is an aid to editors: `rate` reads more spellings, and checks more."""

from collections.abc import Iterable
from typing import Any

from whynotch import limits
from whynotch.blank.inputs import TOP_LEVEL, Blank, unit_words
from whynotch.cases.entries import COMMITTEE
from whynotch.cases.model import UNIT_SIZES
from whynotch.exact import json_value
from whynotch.rulebook.model import HOLDINGS, Rule

Schema = dict[str, Any]
_TEXT: Schema = {"type": ["string", "number", "null"]}
_BOUNDS = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum", "below": "exclusiveMaximum"}


def case_schema(blank: Blank) -> Schema:
    book = blank.book
    top: dict[str, Schema] = {key: _TEXT | {"description": about} for key, about in TOP_LEVEL.items()}
    top["issuer"]["type"] = ["string", "number"]
    top["methodology"]["enum"] = [book.manifest.id, book.name]
    top["currency"]["pattern"] = "^[A-Za-z]{3}$"
    top["units"]["enum"] = [*UNIT_SIZES, None]
    top["decimal_mark"]["enum"] = [".", ",", None]
    rules = [rule for rule in book.members() if not (rule.sealed or rule in blank.committee)]
    top["facts"] = _block(blank, (rule for rule in rules if not rule.yearly and rule.name != HOLDINGS))
    top["years"] = {
        "type": ["object", "null"],
        "propertyNames": {"pattern": "^(FY ?)?[0-9]{4}$"},
        "additionalProperties": _block(blank, (rule for rule in rules if rule.yearly)),
    }
    top |= {rule.name: _fact(blank, rule) for rule in rules if rule.name == HOLDINGS}
    computed = [rule for rule in rules if rule.branches]
    top["overrides"] = _object({rule.key: _noted(_value(blank, rule)) | {"required": ["reason"]} for rule in computed})
    top["overrides"]["patternProperties"] = {r"[@\[]": _noted({}) | {"required": ["reason"]}}
    top["waivers"] = _object({rule.name: _TEXT | {"description": rule.label} for rule in blank.waivable})
    answers = _object({name: _TEXT | {"description": each.ask} for name, each in book.considerations.items()})
    committee = {rule.name.removeprefix(COMMITTEE): _fact(blank, rule) for rule in blank.committee}
    top["committee"] = _object(committee | {"considerations": answers})
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": f"A whynotch case: {book.manifest.title}",
        **_object(top),
        "type": "object",
        "required": ["issuer", "methodology"],
    }


def _object(properties: dict[str, Schema]) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _block(blank: Blank, rules: Iterable[Rule]) -> Schema:
    return _object({rule.key: _fact(blank, rule) for rule in rules})


def _noted(value: Schema) -> Schema:
    return _object({"value": value, "source": _TEXT, "reason": _TEXT}) | {"type": "object"}


def _fact(blank: Blank, rule: Rule) -> Schema:
    about = blank.guidance(rule) if rule.is_input else "Worked out, unless it is supplied here."
    meanings = "".join(f"\n{choice}: {meaning}" for choice, meaning in rule.criteria.items())
    value = _value(blank, rule)
    described = {"title": rule.label, "description": f"{unit_words(rule).capitalize()}. {about}{meanings}".strip()}
    return described | (value if rule.kind == "case" else {"anyOf": [value, _noted(value)]})


def _value(blank: Blank, rule: Rule) -> Schema:
    if rule.kind == "case":
        return {"type": ["string", "object", "null"]}
    if rule.kind == "list":
        item = _block(blank, (field for field in blank.book.members(rule.name) if not field.sealed))
        return {"type": ["array", "null"], "items": item, "maxItems": limits.LIST_ITEMS}
    one = _one(rule)
    return (
        {"type": ["array", "null"], "items": one, "maxItems": rule.length or limits.SERIES_LENGTH}
        if rule.series
        else one
    )


def _one(rule: Rule) -> Schema:
    kind = rule.unit.kind
    if kind == "yes/no":
        return {"enum": [True, False, "yes", "no", None]}
    if kind == "symbol":
        return {"enum": [*rule.choices, None]}
    if kind == "text":
        return _TEXT
    bounds = {key: json_value(at) for name, key in _BOUNDS.items() if (at := getattr(rule.bounds, name)) is not None}
    if kind == "percent":  # a bare number beyond 1 is ambiguous
        bounds |= {"minimum": max(-1, bounds.get("minimum", -1)), "maximum": min(1, bounds.get("maximum", 1))}
    return _TEXT | {"pattern": "[0-9]|^(n/a|-)?$"} | bounds
