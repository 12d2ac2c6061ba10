"""Words, years and dates as people type them.

A fault is a ValueError whose text is a clause that quotes the value and says what to do.
"""

import re
import unicodedata
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from numbers import Real

INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff"

_LOOK_ALIKES = str.maketrans(
    dict(zip("АВСЕНІЈКМОРЅТХУавсеіјорѕху", "ABCEHIJKMOPSTXYabceijopsxy", strict=True))  # Cyrillic
    | dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧαβο", "ABEZHIKMNOPTYXabo", strict=True))  # Greek
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212", "-")
    | dict.fromkeys("‘’", "'")
    | dict.fromkeys(INVISIBLE, "")
)
_MISSING = frozenset(("", "n/a", "na", "n.a.", "n.a", "null"))
_YES_NO = dict.fromkeys(("yes", "y", "true", "1"), True) | dict.fromkeys(("no", "n", "false", "0"), False)
_MONTHS = "january february march april may june july august september october november december"
FIRST_YEAR, LAST_YEAR = 1900, 2200
_YEAR = re.compile(r"(?:fye?|cy|fiscal(?: year)?)? ?([0-9]{4})(?:[.,]0+| ?a| ?fy)?|fye? ?'?([0-9]{2})").fullmatch
_TIME = re.compile(r"[t ][0-9]{1,2}:[0-9]{2}(?::[0-9.]+)?(?: ?[ap]m)?(?: ?(?:z|utc|[-+][0-9:]{2,5}))?$")


def quoted(raw: object) -> str:
    """A value as a message shows it: short, and on one line."""
    if isinstance(raw, dict | list | tuple | set):
        return "a block of keys" if isinstance(raw, dict) else "a list"
    try:
        text = "".join(each if each.isprintable() else " " for each in str(raw)[:61])
    except ValueError:  # Python will not print an integer of thousands of digits
        return "a very long number"
    return f'"{text[:57]}..."' if len(text) > 60 else f'"{text}"'


def fold(text: str) -> str:
    """The form in which two spellings of one name or symbol are equal: `Net_Debt` and `net debt`, `ВАА` and `baa`."""
    return _fold(text) if len(text) <= 200 else _fold.__wrapped__(text)


@lru_cache(maxsize=4096)
def _fold(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
    text = " ".join(text.casefold().replace("_", " ").split())
    return re.sub(r" (?=[-+]$)", "", re.sub(r"(?<=[^- ]) ?-+ ?(?=[^- ])", " ", text))


def is_missing(raw: object) -> bool:
    """Nothing, a blank, `n/a` or dashes. None of them is ever zero."""
    if not isinstance(raw, str):
        return raw is None
    if raw[-1:].isdigit():
        return False
    word = fold(raw)
    return word in _MISSING or not word.strip("-$€£ ")


def is_nan(raw: object) -> bool:
    """What a data frame holds in an empty cell."""
    if type(raw) is str:
        return False
    if isinstance(raw, Decimal):
        return raw.is_nan()
    return (isinstance(raw, Real | date) and raw != raw) or type(raw).__name__ == "NAType"


def read_yes_no(raw: object) -> bool:
    if isinstance(raw, bool):
        return raw
    if isinstance(raw, int | float) and raw in (0, 1):
        return raw == 1
    if isinstance(raw, str) and fold(raw) in _YES_NO:
        return _YES_NO[fold(raw)]
    raise ValueError(f"{quoted(raw)} is not a yes or a no; write yes or no")


def read_year(raw: object) -> int:
    """2024, `FY2024`, `FY24` or 2024.0."""
    year = 0
    if isinstance(raw, str):
        if found := _YEAR(fold(raw)):
            year = int(found[1]) if found[1] else datetime.strptime(found[2], "%y").year
    elif hasattr(raw, "__index__") or (isinstance(raw, float) and raw.is_integer()):
        year = int(raw)
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise ValueError(f"{quoted(raw)} is not a year; write it as in 2024 or FY2024")
    return year


def read_date(raw: object) -> date:
    """A date with a four-digit year, in any order that has one meaning."""
    if isinstance(raw, date):
        return raw.date() if isinstance(raw, datetime) else raw
    text = str(raw).strip().lower() if isinstance(raw, str) or (type(raw) is int and 0 < raw < 10**8) else ""
    found = dates_in(text)
    if len(found) > 1:
        first, second = found
        raise ValueError(f"{quoted(raw)} could be {first} or {second}; write one of those")
    if not found:
        fault = ", and looks like Excel's count of days" if len(text) == 5 and text.isdigit() else ""
        raise ValueError(f"{quoted(raw)} is not a full date{fault}; write it as in 2025-03-31")
    return found[0]


def dates_in(text: str) -> list[date]:
    """Each date that a text in lower case might mean, in order."""
    return sorted({day for parts in _orders(text[:100]) if (day := _date(*parts))})


def month_named(word: str) -> int:
    """From 1 for `jan`; 0 if the word is no month."""
    return next((at for at, name in enumerate(_MONTHS.split(), 1) if len(word) >= 3 and name.startswith(word)), 0)


def _orders(text: str) -> list[tuple[str, str, str]]:
    """Each (year, month, day) that the text might mean."""
    text = re.sub(r"(?<=[0-9])(?:st|nd|rd|th)\b|\bof\b|^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*", "", _TIME.sub("", text))
    parts = re.findall(r"[0-9]+|[^\W0-9]+", text.translate(str.maketrans("年月日", "   ")))
    if len(parts) == 1 and len(parts[0]) == 8:
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    if len(parts) != 3:
        return []
    first, second, third = parts
    if len(first) == 4 and first.isdigit():
        return [(first, second, third)]
    if len(third) == 2 and not (first.isdigit() and second.isdigit()):  # Excel's 31-Mar-25
        third = f"20{third}"
    # Dates written with points always put the day first.
    return [(third, second, first)] + ([] if re.fullmatch(r"[0-9. ]+", text) else [(third, first, second)])


def _date(year: str, month: str, day: str) -> date | None:
    try:
        found = date(int(year), month_named(month) or int(month), int(day))
    except (ValueError, OverflowError):
        return None
    return found if FIRST_YEAR <= found.year <= LAST_YEAR else None
