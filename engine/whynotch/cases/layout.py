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

_HEADER = ("methodology", "as_of", "analyst", "currency", "units", "year", "decimal_mark")
_PLAIN_KEYS = {"issuer", "facts", "years", *_HEADER}
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?[%x]?").fullmatch  # reads the same whatever else the case holds
_NOTHING: dict[Any, Any] = {}

ValuesReader = Callable[[dict[Any, Any]], tuple[Value, ...]]  # raises ValueError if the full reader must decide


def layout_of(data: Any) -> Hashable | None:
    """What cases of one structure have in common; None if the case is not plain enough."""
    try:
        issuer, years = data["issuer"], data.get("years", _NOTHING)
        named = issuer.isprintable() and len(issuer) <= limits.TEXT_CHARACTERS
        if type(data) is not dict or not named or not (issuer[8:9].isalnum() or not is_missing(issuer)):
            return None
        blocks = (data.get("facts", _NOTHING), years, *years.values())
        layout = (*data, *map(data.get, _HEADER), *map(tuple, map(dict.keys, blocks)))
        hash(layout)
    except (TypeError, LookupError, AttributeError):
        return None
    return layout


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
    if not (
        plain and set(data) <= _PLAIN_KEYS and case.decimal_mark == "." and set(paths) == {e.path for e in entries}
    ):
        return None
    generator, names = Generator({}, str), {path: f"v{at}" for at, path in enumerate(paths)}
    lines = []
    for path, block in blocks.items():
        keys = "".join(f"[{generator.constant(key)}]" for key in path)
        lines += [f"{''.join(names[*path, key] + ',' for key in block)} = data{keys}.values()"] if block else []
    values = []
    for entry in entries:
        rule, raw = entry.rule, names[entry.path]
        read = reader_for(rule, case.book)
        numeric = rule.unit.kind not in NOT_NUMERIC
        general = f"{generator.constant(_plain(read) if numeric else read)}({raw}, '.')"
        low, *others = rule.bounds
        if rule.unit.kind == "money" and all(each is None for each in others) and (low is None or low == 0):
            whole = f"type({raw}) is int and {-(10**15) if low is None else 0} <= {raw} < {10**15}"
            general = f"({generator.constant(Q)}({raw}) if {whole} else {general})"
        values.append(general + ",")
    reader: ValuesReader = generator.build(
        "\n ".join(["def read(data):", *lines, f"return ({''.join(values)})"]), "read"
    )
    return reader


def _plain(read: Callable[[object, str], Value]) -> Callable[[object, str], Value]:
    def guarded(raw: object, mark: str) -> Value:
        if isinstance(raw, str) and not _PLAIN_NUMBER(raw):
            raise ValueError(raw)
        return read(raw, mark)

    return guarded
