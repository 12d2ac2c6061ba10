"""A copy of a case as JSON, from which the same case is read again."""

from math import isfinite
from typing import Any

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.numbers import PointText
from whynotch.reading.words import fold, is_nan


class Pinned(str):
    """A methodology with the edition that a record used. It is copied as the case had `written` it."""

    written: Any = None


def json_copy(data: Any, mark: str, place: Place) -> Any:
    left = limits.DOCUMENT_VALUES

    def copy(value: Any, depth: int) -> Any:
        nonlocal left
        kind = type(value)
        if kind is str or kind is bool or value is None or (kind is int and -(2**53) < value < 2**53):
            return value
        if isinstance(value, float) and isfinite(value):
            return float(value)
        if isinstance(value, (dict, list, tuple)):
            left -= len(value)
            if depth > limits.NESTING or left < 0:
                bounds = f"{limits.NESTING} levels of nesting and {limits.DOCUMENT_VALUES:,} values"
                raise CaseError(f"The case is past the limits of {bounds}.", place)
            if isinstance(value, dict):
                return {key if type(key) is str else _text(key): copy(each, depth + 1) for key, each in value.items()}
            return [copy(each, depth + 1) for each in value]
        if isinstance(value, Pinned):
            return copy(value.written, depth)
        if is_nan(value):
            return None
        return (
            value.replace(".", mark or ".") if isinstance(value, PointText) else _text(value).replace(".", mark or ".")
        )

    return copy(data, 0)


def key_spelt(block: dict[Any, Any], name: str) -> Any:
    """The key under which a block gives `name`."""
    return name if name in block else next((k for k in block if fold(_text(k)[:80]) == fold(name)), name)


def _text(value: object) -> str:
    try:
        return str(value)
    except ValueError:  # an integer of thousands of digits, which the reader has refused
        return ""
