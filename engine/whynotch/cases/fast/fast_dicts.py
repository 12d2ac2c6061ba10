"""Read many plain cases quickly.

Cases with the same keys in the same order have the same structure, so it is validated once, on the first. For the
rest only the values are read, by the same readers. Anything out of the ordinary goes back to the full reader.
"""

import re
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from whynotch import limits
from whynotch.cases.model import Case, Entry, KeyPath
from whynotch.cases.values import NOT_NUMERIC, reader_for
from whynotch.exact import Q, Value
from whynotch.language.generate import Generator
from whynotch.reading.words import is_missing
from whynotch.rulebook.model import Rule, Rulebook

_HEADER = ("methodology", "as_of", "analyst", "currency", "units", "year", "average_years", "decimal_mark")
_PLAIN_KEYS = {"issuer", "facts", "years", "committee", *_HEADER}
_NOTES = ("source", "reason")
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?[%x]?").fullmatch  # reads the same whatever else the case holds
_NOTHING: dict[Any, Any] = {}

# For each run of a case, the values of its inputs. Raises ValueError if the full reader must decide.
ValuesReader = Callable[[object], tuple[tuple[Value, ...], ...]]


def layout_of(data: object) -> Hashable | None:
    """What cases of one structure have in common; None if the case is not plain enough."""
    if type(data) is not dict or not _PLAIN_KEYS.issuperset(data):
        return None
    try:
        issuer, years = data["issuer"], data.get("years", _NOTHING)
        if not _is_plain(issuer) or not (issuer[8:9].isalnum() or not is_missing(issuer)):
            return None
        blocks = (data.get("facts", _NOTHING), data.get("committee", _NOTHING), years, *years.values())
        return (*data, *map(data.get, _HEADER), *map(tuple, map(dict.keys, blocks)))
    except (TypeError, LookupError, AttributeError):
        return None


def snapshot(data: Any) -> dict[str, Any]:
    """A plain case, safe from later changes to the original."""
    return {key: snapshot(each) if isinstance(each, dict) else each for key, each in data.items()}


def values_reader(data: dict[Any, Any], case: Case, runs: Sequence[Sequence[Entry]]) -> ValuesReader | None:
    """For cases laid out like `data`, which was read as `case` with no problem. Each run lists the entries it takes.

    A value that no run takes, such as a distant forecast, is read too, since the full reader would refuse a bad one.
    """
    blocks: dict[KeyPath, dict[Any, Any]] = {(key,): data[key] for key in ("facts", "committee") if key in data}
    blocks |= {("years", label): block for label, block in data.get("years", _NOTHING).items()}
    names = {path: f"v{at}" for at, path in enumerate((*path, key) for path, block in blocks.items() for key in block)}
    entries = [entry for home in case.homes for entry in home.entries.values()]
    rules = {entry.path: entry.rule for entry in entries}
    is_plain = not any(e.parts or e.rule.series or e.rule.needs_reason or e.rule.of_list for e in entries)
    if not (is_plain and case.decimal_mark != "," and names.keys() == rules.keys()):
        return None
    generator, lines = Generator({}, str), ["def read(data):"]
    for key in (key for key in _HEADER if data.get(key) in (0, 1)):  # True equals 1, so the layout cannot tell
        kind = generator.constant(type(data[key]))
        lines.append(f"if type(data[{generator.constant(key)}]) is not {kind}: raise {generator.constant(ValueError)}")
    for path, block in blocks.items():
        keys = "".join(f"[{generator.constant(key)}]" for key in path)
        lines += [f"{''.join(names[*path, key] + ',' for key in block)} = data{keys}.values()"] if block else []
    lines += [f"{name} = {_value_source(generator, rules[path], case.book, name)}" for path, name in names.items()]
    taken = ("".join(f"{names[entry.path]}," for entry in run) for run in runs)
    lines.append(f"return ({''.join(f'({values}),' for values in taken)})")
    reader: ValuesReader = generator.build("\n ".join(lines), "read")
    return reader


def _value_source(generator: Generator, rule: Rule, book: Rulebook, raw: str) -> str:
    """The commonest values are read in line, and all others by the rule's reader."""
    read = reader_for(rule, book)

    def guarded(value: object) -> Value:
        if isinstance(value, dict):
            value = _bare(value)
        if isinstance(value, str) and rule.unit.kind not in NOT_NUMERIC and not _PLAIN_NUMBER(value):
            raise ValueError(value)
        if rule.unit.kind == "text" and (type(value) is not str or is_missing(value) or not _is_plain(value)):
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
    # No two decimals of 15 digits or fewer give the same float, so thousandths that give it back are what `repr` says.
    short = f"n / {generator.constant(Q(1000))} if (n := round({raw} * 1e3)) / 1e3 == {raw} and {size} < 1e12"
    decimal = f"({short} else {exact}(repr({raw}))) if type({raw}) is float and 1e-4 <= {size} < 1e15"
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
