"""JSON Schema for a methodology's case files. It is an aid to editors: `rate` reads more spellings, and checks more."""

from collections.abc import Iterable

from whynotch import limits
from whynotch.blank.fields import COMPARISONS, FORWARD, HEADER, PERIOD_LABELS, Field
from whynotch.blank.inputs import Blank
from whynotch.cases.entries import COMMITTEE
from whynotch.cases.values import NOT_NUMERIC
from whynotch.exact import json_value
from whynotch.rulebook.model import HOLDINGS, Rule
from whynotch.rulebook.schema import LONGEST_WINDOW

Schema = dict[str, object]
_TEXT: Schema = {"type": ["string", "number", "null"]}
_NUMBER = _TEXT | {"pattern": "[0-9]|^(n/a|-)?$"}
_YES_NO: Schema = {"enum": [True, False, "yes", "no", None]}
_BOUNDS = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum", "below": "exclusiveMaximum"}
_DATED_OR_LISTED = r"[@\[]"  # an id that names a year or an item


def case_schema(blank: Blank) -> Schema:
    book = blank.book
    top = {field.key: _common(field) for field in (*HEADER, *COMPARISONS)}
    top["issuer"]["type"] = ["string", "number"]
    top["methodology"]["enum"] = [book.manifest.id, book.name]
    top["currency"]["pattern"] = "^[A-Za-z]{3}$"
    top["average_years"] |= {"type": ["integer", "null"], "minimum": 1, "maximum": LONGEST_WINDOW}
    top["decimal_mark"]["enum"] = [".", ",", None]
    top["peers"]["maxItems"] = limits.PEERS
    rules = [rule for rule in book.members() if not (rule.sealed or rule.name.startswith(COMMITTEE))]
    top["facts"] = _block(blank, (rule for rule in rules if not rule.yearly and rule.name != HOLDINGS))
    top["years"] = {
        "description": f"Label a period as {PERIOD_LABELS}.",
        "type": ["object", "null"],
        "propertyNames": {"pattern": "[0-9]{2}"},
        "additionalProperties": _block(blank, (rule for rule in rules if rule.yearly)),
    }
    top |= {rule.name: _fact(blank, rule) for rule in rules if rule.name == HOLDINGS}
    reasoned: Schema = {"required": ["reason"]}
    computed = {rule.key: _noted(_value(blank, rule)) | reasoned for rule in rules if rule.branches}
    top["overrides"] = _by_id(computed, _noted({}) | reasoned)
    top["waivers"] = _object({field.own_key: _TEXT | {"description": field.label} for field in blank.waivers})
    answers = _object({field.own_key: _common(field) for field in blank.considerations})
    decision = {f.own_key: _fact(blank, f.rule) if f.rule else _common(f) for f in blank.decision}
    top["committee"] = _object(decision | {"considerations": answers})
    top["narrative"] = _named({"anyOf": [_TEXT, _array(_TEXT)]}) | {
        "description": "Your own paragraphs, under any headings."
    }
    top["points_for_review"] = {"description": "Whatever a reader should check.", **_array(_TEXT)}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": f"A whynotch case: {book.manifest.title}",
        **_object(top | _alternatives(blank, rules)),
        "type": "object",
        "required": ["issuer", "methodology"],
        "definitions": {"parts": _parts()},
    }


def _alternatives(blank: Blank, rules: list[Rule]) -> dict[str, Schema]:
    values = _by_id({rule.key: _fact(blank, rule) for rule in rules}, {})
    figures = [rule.key for rule in rules if rule.kind == "value" and rule.unit.kind not in NOT_NUMERIC]
    amounts = _by_id(dict.fromkeys(figures, _NUMBER), _NUMBER)
    changes = {"scale": amounts, "add": amounts, "set": values}
    scenario = _object({"reason": _TEXT, "base": {"enum": ["forward", None]}, **changes}) | {"required": ["reason"]}
    return {
        "forward": _object({field.own_key: _common(field) for field in FORWARD} | {"facts": values}),
        "scenarios": _named(scenario) | {"maxProperties": limits.SCENARIOS},
    }


def _common(field: Field) -> Schema:
    one: Schema = {"enum": [*dict(field.choices), None]} if field.choices else _TEXT
    return (_array(one) if field.several else one) | {"description": field.guidance}


def _object(properties: dict[str, Schema]) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _named(each: Schema) -> Schema:
    return {"type": ["object", "null"], "additionalProperties": each}


def _array(each: Schema) -> Schema:
    return {"type": ["array", "null"], "items": each}


def _by_id(properties: dict[str, Schema], others: Schema) -> Schema:
    return _object(properties) | {"patternProperties": {_DATED_OR_LISTED: others}}


def _block(blank: Blank, rules: Iterable[Rule]) -> Schema:
    return _object({rule.key: _fact(blank, rule) for rule in rules})


def _noted(value: Schema, **more: Schema) -> Schema:
    return _object({"value": value, "source": _TEXT, "reason": _TEXT, **more}) | {"type": "object"}


def _fact(blank: Blank, rule: Rule) -> Schema:
    field, value = blank.field(rule), _value(blank, rule)
    meanings = "".join(f"\n{choice}: {meaning}" for choice, meaning in rule.criteria.items())
    about = f"{field.unit.capitalize()}. {field.guidance}{meanings}".strip()
    noted = _noted(value, parts={"$ref": "#/definitions/parts"}) if field.takes_parts else _noted(value)
    described: Schema = {"title": rule.label, "description": about}
    return described | (value if rule.kind == "case" else {"anyOf": [value, noted]})


def _parts() -> Schema:
    part = _noted(_NUMBER, label=_TEXT, adjustment=_YES_NO) | {"required": ["label", "value"]}
    is_adjustment = {"properties": {"adjustment": {"enum": [True, "yes"]}}, "required": ["adjustment"]}
    return _array(part | {"if": is_adjustment, "then": {"required": ["reason"]}}) | {"maxItems": limits.PARTS}


def _value(blank: Blank, rule: Rule) -> Schema:
    if rule.kind == "case":
        return {"type": ["string", "object", "null"]}
    if rule.kind == "list":
        item = _block(blank, (field for field in blank.book.members(rule.name) if not field.sealed))
        return _array(item) | {"maxItems": limits.LIST_ITEMS}
    return _array(_one(rule)) | {"maxItems": rule.length or limits.SERIES_LENGTH} if rule.series else _one(rule)


def _one(rule: Rule) -> Schema:
    kind = rule.unit.kind
    if kind == "yes/no":
        return _YES_NO
    if kind == "symbol":
        return {"enum": [*rule.choices, None]}
    if kind == "text":
        return _TEXT
    bounds = {key: json_value(at) for name, key in _BOUNDS.items() if (at := getattr(rule.bounds, name)) is not None}
    if kind == "percent":  # a bare number beyond 1 is ambiguous
        bounds |= {"minimum": max(-1, bounds.get("minimum", -1)), "maximum": min(1, bounds.get("maximum", 1))}
    return _NUMBER | bounds
