"""The record as text, its digest, and reading one back. A saved record is untrusted input."""

import hashlib
import json
from collections.abc import Mapping
from functools import cache
from typing import Any

import pydantic_core
from pydantic import TypeAdapter, ValidationError

from whynotch.cases.files import check_format
from whynotch.problems import CaseError, Place, Problem
from whynotch.record.released import is_later
from whynotch.record.schema import Record

_CANONICAL = json.JSONEncoder(sort_keys=True, separators=(",", ":"))
compact = json.JSONEncoder(separators=(",", ":")).encode


def indented(value: object) -> str:
    return pydantic_core.to_json(value, indent=1).decode()  # json.dumps indents slowly, in pure Python


def canonical(value: object) -> str:
    """Compact ASCII JSON with sorted keys."""
    return _CANONICAL.encode(value)


def digest_of(record: Mapping[str, Any]) -> str:
    """SHA-256 of all but the digest itself, as canonical JSON."""
    return digest_of_text(canonical({key: value for key, value in record.items() if key != "digest"}))


def digest_of_text(text: str) -> str:
    return "sha256:" + hashlib.sha256(text.encode()).hexdigest()


@cache
def _adapter() -> TypeAdapter[Record]:
    return TypeAdapter(Record)


def checked_record(data: Any, file: str = "") -> Record:
    """The same data, once it is known to have a record's keys and types. Its content is for `verify` to judge."""
    if isinstance(data, Mapping):
        check_format(data, file)
    try:
        _adapter().validate_python(data, strict=True)
    except ValidationError as error:
        found = [each for each in error.errors() if not (each["type"] == "missing" and is_later(data, each["loc"]))]
        faults = [f"{'.'.join(map(str, each['loc']))}: {each['msg']}" for each in found[:10]]
        if faults:
            raise CaseError(Problem(f"The record is damaged at {fault}.", Place(file)) for fault in faults) from None
    return data  # type: ignore[no-any-return]
