"""What a fault at the top of a case has lost, so that the lack is not reported as a fault of its own."""

from contextlib import suppress
from difflib import get_close_matches

from whynotch.cases.entries import find_rule
from whynotch.cases.file_schema import CaseFile, key_name
from whynotch.cases.model import ANY_YEAR, EVERYTHING, Case
from whynotch.cases.periods import read_period
from whynotch.reading.words import is_missing

_LOSES = {"facts": EVERYTHING, "holdings": EVERYTHING, "overrides": EVERYTHING, "years": ANY_YEAR, "year": ANY_YEAR}
_LOSES |= {"currency": "currency"}


def excuse_strays(case: Case, top: CaseFile) -> None:
    """A block that is misspelt or malformed, and a year or a fact that has slipped out of its block."""
    for key, raw in case.document.data.items():
        name = key_name(key)
        if name in top.model_fields_set or is_missing(raw):
            continue
        if rule := find_rule(case.book, name):
            case.excuse(rule)
        for meant in get_close_matches(name, CaseFile.model_fields, n=1):
            if meant in _LOSES and meant not in top.model_fields_set:
                case.excused.add(_LOSES[meant])
        with suppress(ValueError):
            read_period(key)
            case.excused.add(ANY_YEAR)
