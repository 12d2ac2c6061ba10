"""Open whatever holds a case: YAML, JSON, a table or workbook, a saved record, or a rationale with its record."""

import json
import re
from collections.abc import Callable, Mapping
from math import gcd
from pathlib import Path
from typing import Any

from whynotch import limits
from whynotch.cases.as_given import Pinned, json_copy, key_spelt
from whynotch.fact_id import split_id
from whynotch.problems import CaseError, Place
from whynotch.reading.documents import Document, read_document
from whynotch.reading.numbers import PointText, is_fraction
from whynotch.reading.tables import TABLE_ENDINGS
from whynotch.reading.text import decoded, read_bytes
from whynotch.rulebook.library import Library

RECORD_FORMAT = 1
EMBEDDED_RECORD = re.compile(r'<script type="application/json" id="whynotch-record">(.*?)</script>', re.DOTALL)
_PAGES = (".html", ".htm")
WORD = ".docx"
RECORD_ENDINGS = (".json", *_PAGES, WORD)


def open_document(path: Path, library: Library) -> tuple[Document, bool]:
    """The case, and whether it came out of a record."""
    if path.suffix.lower() in TABLE_ENDINGS:
        from whynotch.cases.tables.issuer_table import read_table_case

        return read_table_case(path, library), False
    if (record := saved_record(path)) is not None:
        return case_in_record(record, str(path)), True
    return read_document(path), False


def is_record(data: object) -> bool:
    return isinstance(data, Mapping) and "firings" in data


def saved_record(path: Path) -> dict[str, Any] | None:
    """The record in a file, as JSON gives it and not yet checked; None if the file is not a record."""
    is_saved = path.suffix.lower() in RECORD_ENDINGS
    return record_in_bytes(read_bytes(path, limits.RECORD_BYTES), path) if is_saved else None


def record_in_bytes(content: bytes, path: Path) -> dict[str, Any] | None:
    """`saved_record`, for a file that has been read."""
    if path.suffix.lower() == WORD:
        from whynotch.reading.word import record_in_word

        content = record_in_word(content, str(path)).encode(errors="replace")
    text = decoded(content, Place(str(path))).text
    if path.suffix.lower() in _PAGES:
        embedded = EMBEDDED_RECORD.search(text)
        if embedded is None:
            raise CaseError("This page has no record in it. Use a rationale that whynotch wrote.", Place(str(path)))
        text = embedded[1]
    elif not re.search(r'"(firings|format)"\s*:', text):
        return None
    if sum(map(text.count, ",[{")) > limits.RECORD_VALUES:
        raise CaseError(f"The record is past the limit of {limits.RECORD_VALUES:,} values.", Place(str(path)))
    try:
        record = json.loads(text, object_pairs_hook=_once_each, parse_constant=_refuse)
    except (ValueError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", None))
        raise CaseError(f"The record is damaged: {getattr(error, 'msg', error)}. Use an intact copy.", place) from None
    return record if is_record(record) else None


def check_format(record: Mapping[str, Any], file: str) -> None:
    if record.get("format") != RECORD_FORMAT:
        advice = "Install a later one or, if the record was edited, use an intact copy."
        raise CaseError(f"This release reads records of format {RECORD_FORMAT} only. {advice}", Place(file))


def case_in_record(record: Mapping[str, Any], file: str = "") -> Document:
    """The case as it was given, with each methodology pinned to the edition that was used."""
    check_format(record, file)
    case = _with_fractions(json_copy(record.get("case"), ".", Place(file)))
    try:
        for part in record["parts"]:
            if part["role"] != "rescored":
                held, rest = case, part["prefix"]
                while rest:
                    of_list, item, rest, _ = split_id(rest)
                    key, _, rest = rest.partition(".")
                    held = held[of_list][item - 1][key]
                key, pinned = key_spelt(held, "methodology"), Pinned("{id}-{edition}".format_map(part["rulebook"]))
                pinned.written, held[key] = held[key], pinned
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError):
        raise CaseError("The record is damaged: its case cannot be read. Use an intact copy.", Place(file)) from None
    return Document(case, file)


def case_as_typed(record: Mapping[str, Any]) -> Document:
    """As if its file were read today: no edition is pinned, and a typed `5100/5350` is not taken as settled."""
    return Document(_with_fractions(record["case"], _is_lowest_terms))


def _with_fractions(value: Any, is_exact: Callable[[str], bool] = is_fraction) -> Any:
    """A record writes an exact number that has no decimal form as `2001/3`, which a person may not type for money."""
    if isinstance(value, dict):
        return {key: _with_fractions(each, is_exact) for key, each in value.items()}
    if isinstance(value, list):
        return [_with_fractions(each, is_exact) for each in value]
    return PointText(value) if isinstance(value, str) and is_exact(value) else value


def _is_lowest_terms(text: str) -> bool:
    found = re.fullmatch(r"-?([0-9]{1,100})/([0-9]{1,100})", text)
    return found is not None and gcd(int(found[1]), int(found[2])) == 1


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) != len(pairs):
        raise ValueError("a key is given twice")
    return found


def _refuse(word: str) -> None:
    raise ValueError(f"{word} is not a number")
