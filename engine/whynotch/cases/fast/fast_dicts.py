"""Read many plain cases quickly.

Cases with the same keys in the same order have the same structure, so it is validated once, on the first. For the
rest only the values are read, by the same readers. Anything out of the ordinary goes back to the full reader.
"""

import re
from collections.abc import Callable, Hashable
from typing import Any

from whynotch import limits
from whynotch.cases.model import Case
from whynotch.cases.values import NOT_NUMERIC, reader_for
from whynotch.exact import Q, Value
from whynotch.language.generate import Generator
from whynotch.reading.words import is_missing
from whynotch.rulebook.model import Rule, Rulebook

_HEADER = ("methodology", "as_of", "analyst", "currency", "units", "year", "decimal_mark")
_PLAIN_KEYS = {"issuer", "facts", "years", *_HEADER}
_NOTES = ("source", "reason")
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?[%x]?").fullmatch  # reads the same whatever else the case holds
_NOTHING: dict[Any, Any] = {}

ValuesReader = Callable[[dict[Any, Any]], tuple[Value, ...]]  # raises ValueError if the full reader must decide


def layout_of(data: Any) -> Hashable | None:
    """What cases of one structure have in common; None if the case is not plain enough."""
    if type(data) is not dict or not _PLAIN_KEYS.issuperset(data):
        return None
    try:
        issuer, years = data["issuer"], data.get("years", _NOTHING)
        if not _is_plain(issuer) or not (issuer[8:9].isalnum() or not is_missing(issuer)):
            return None
        blocks = (data.get("facts", _NOTHING), years, *years.values())
        return (*data, *map(data.get, _HEADER), *map(tuple, map(dict.keys, blocks)))
    except (TypeError, LookupError, AttributeError):
        return None


def snapshot(data: Any) -> dict[str, Any]:
    """A plain case, safe from later changes to the original."""
    return {key: snapshot(each) if isinstance(each, dict) else each for key, each in data.items()}


def values_reader(data: dict[Any, Any], case: Case, wanted: list[str]) -> ValuesReader | None:
    """For cases laid out like `data`, which was read as `case` with no problem: the values of `wanted`, in order."""
    blocks = {("facts",): data.get("facts", _NOTHING)} | {
        ("years", key): b for key, b in data.get("years", _NOTHING).items()
    }
    paths = [(*path, key) for path, block in blocks.items() for key in block]
    entries = [case.entries[key] for key in wanted]
    plain = all(
        not (e.rule.series or e.rule.needs_reason or e.rule.of_list or e.rule.unit.kind == "text") for e in entries
    )
    if not (plain and case.decimal_mark != "," and set(paths) == {e.path for e in entries}):
        return None
    generator, names = Generator({}, str), {path: f"v{at}" for at, path in enumerate(paths)}
    lines = []
    for path, block in blocks.items():
        keys = "".join(f"[{generator.constant(key)}]" for key in path)
        lines += [f"{''.join(names[*path, key] + ',' for key in block)} = data{keys}.values()"] if block else []
    values = [_value_source(generator, entry.rule, case.book, names[entry.path]) + "," for entry in entries]
    reader: ValuesReader = generator.build(
        "\n ".join(["def read(data):", *lines, f"return ({''.join(values)})"]), "read"
    )
    return reader


def _value_source(generator: Generator, rule: Rule, book: Rulebook, raw: str) -> str:
    """The commonest values are read in line, and all others by the rule's reader."""
    read = reader_for(rule, book)

    def guarded(value: object) -> Value:
        if isinstance(value, dict):
            value = _bare(value)
        if isinstance(value, str) and rule.unit.kind not in NOT_NUMERIC and not _PLAIN_NUMBER(value):
            raise ValueError(value)
        return read(value, ".")

    general = f"{generator.constant(guarded)}({raw})"
    if rule.unit.kind == "symbol":
        choices = frozenset(choice for choice in rule.choices if not is_missing(choice))
        return f"({raw} if type({raw}) is str and {raw} in {generator.constant(choices)} else {general})"
    low, *others = rule.bounds
    if rule.unit.kind != "money" or low not in (None, 0) or any(each is not None for each in others):
        return general
    exact, size = generator.constant(Q), raw if low is not None else f"abs({raw})"
    decimal = f"{exact}(repr({raw})) if type({raw}) is float and 1e-4 <= {size} < 1e15"
    whole = f"{exact}({raw}) if type({raw}) is int and 0 <= {size} < {10**15}"
    return f"({decimal} else {whole} else {raw} if type({raw}) is {exact} and 0 <= {size} else {general})"


def _bare(noted: dict[Any, Any]) -> object:
    """The value, where its source and reason are plain text."""
    if type(noted) is not dict or "value" not in noted:
        raise ValueError(noted)
    for key, text in noted.items():
        if key != "value" and not (key in _NOTES and type(text) is str and _is_plain(text)):
            raise ValueError(noted)
    return noted["value"]


def _is_plain(text: str) -> bool:
    return len(text) <= limits.TEXT_CHARACTERS and text.isprintable()
