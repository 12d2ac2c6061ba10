"""Read one value as its declaration says. A fault is a ValueError whose text is a clause that says what to do."""

from collections.abc import Callable
from functools import lru_cache

from whynotch import limits
from whynotch.exact import Number, Q, Value
from whynotch.language.display import show
from whynotch.language.tables import Scale
from whynotch.reading.numbers import read_number
from whynotch.reading.words import fold, is_missing, is_nan, quoted, read_year, read_yes_no
from whynotch.rulebook.model import Rule, Rulebook

Reader = Callable[[object, str], Value]  # from the raw value and the file's decimal mark
NOT_NUMERIC = ("symbol", "text", "yes/no", "year")
_NO_RATING = dict.fromkeys(("wr", "wd", "withdrawn"), "that the rating was withdrawn")
_NO_RATING |= dict.fromkeys(("nr", "n.r.", "not rated", "unrated"), "that the issuer is not rated")
_LIMIT_WORDS = {"min": "at least", "max": "at most", "above": "above", "below": "below", "step": "a multiple of"}


@lru_cache(maxsize=16384)
def reader_for(rule: Rule, book: Rulebook) -> Reader:
    simple: dict[str, Reader] = {
        "yes/no": lambda raw, mark: read_yes_no(raw),
        "year": lambda raw, mark: Q(read_year(raw)),
        "text": _text,
    }
    kind = rule.unit.kind
    one = simple.get(kind) or (_symbol(rule, book) if kind == "symbol" else _number(rule))
    return _series(rule, one) if rule.series else one


def fits(rule: Rule, value: Number) -> bool:
    low, high, above, below, step = rule.bounds
    return not (
        (low is not None and value < low)
        or (high is not None and value > high)
        or (above is not None and value <= above)
        or (below is not None and value >= below)
        or (step is not None and (value / step).denominator != 1)
        or (rule.unit.kind == "count" and value.denominator != 1)
        or (rule.choices and value not in rule.choices)
    )


def limits_in_words(rule: Rule) -> str:
    if rule.choices:
        return "one of " + ", ".join(show(choice, rule.unit) for choice in rule.choices)
    bounds = [(name, at) for name, at in rule.bounds._asdict().items() if at is not None]
    words = [f"{_LIMIT_WORDS[name]} {show(at, rule.unit, bare=True)}" for name, at in bounds]
    words += ["a whole number"] if rule.unit.kind == "count" else []
    return " and ".join(dict.fromkeys("a whole number" if each == "a multiple of 1" else each for each in words))


def _number(rule: Rule) -> Reader:
    kind = rule.unit.kind
    percent, times, money = kind == "percent", kind in ("times", "number"), kind in ("money", "number")
    low, *others = rule.bounds
    simple = not (any(bound is not None for bound in others) or rule.choices or kind == "count")

    def read(raw: object, mark: str) -> Number:
        value: Number = raw if type(raw) is Q else read_number(raw, mark, percent=percent, times=times, money=money)
        if (low is None or value >= low) if simple else fits(rule, value):
            return value
        if kind == "money" and value < 0 and fits(rule, -value):
            advice = "give an amount paid or owed as a positive number, whatever its sign in the accounts"
            raise ValueError(f"{quoted(raw)} is out of range, as it must be {limits_in_words(rule)}; {advice}")
        raise ValueError(f"{quoted(raw)} is out of range; it must be {limits_in_words(rule)}")

    return read


def _symbol(rule: Rule, book: Rulebook) -> Reader:
    spellings = {_spelt(words): choice for choice, words in rule.unit.names if choice in rule.choices}
    spellings |= {_spelt(choice): choice for choice in rule.choices} | {choice: choice for choice in rule.choices}
    scales = {key: table for key, table in book.tables.items() if isinstance(table, Scale)}

    def read(raw: object, mark: str) -> str:
        if type(raw) is str and raw in spellings:
            return str(spellings[raw])
        if isinstance(raw, bool | int):
            raw = {"True": "yes", "False": "no"}.get(str(raw), str(raw)) if abs(raw) < 10**9 else None
        if isinstance(raw, str) and (found := spellings.get(_spelt(raw))):
            return str(found)
        if is_nan(raw):
            raise ValueError(f"NaN is not a value; write {limits_in_words(rule)}, or None if it is missing")
        if rule.scale and isinstance(raw, str) and (meaning := _NO_RATING.get(fold(raw))):
            raise ValueError(f"{quoted(raw)} is not a rating: it means {meaning}; leave it out, or give a symbol")
        holders = [
            key for key, scale in scales.items() if isinstance(raw, str) and fold(raw) in map(fold, scale.symbols)
        ]
        fault = "is not allowed here"
        if holders and rule.scale and rule.scale not in holders:
            fault = f"is on the {scales[holders[0]].label} scale, but a {scales[rule.scale].label} is wanted here"
        raise ValueError(f"{quoted(raw)} {fault}; write {limits_in_words(rule)}")

    return read


def _spelt(choice: str) -> str:
    """As a keyboard can type it."""
    return fold(choice.replace("×", "x"))


def _text(raw: object, mark: str) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise ValueError(f"{quoted(raw)} is not text; put it in quotes")
    text = str(raw).strip()
    if len(text) > limits.TEXT_CHARACTERS:
        raise ValueError(f"the text is past the limit of {limits.TEXT_CHARACTERS:,} characters; shorten it")
    return text.encode("utf-8", "replace").decode()


def _series(rule: Rule, one: Reader) -> Reader:
    def read(raw: object, mark: str) -> tuple[Value, ...]:
        if not isinstance(raw, list | tuple):
            raise ValueError(f"{quoted(raw)} is not a list; write the values in brackets, as in [100, 90, 80]")
        if len(raw) > limits.SERIES_LENGTH:
            raise ValueError(f"the list is past the limit of {limits.SERIES_LENGTH} values; shorten it")
        if rule.length and len(raw) != rule.length:
            raise ValueError(f"the list has {len(raw)} values; it must have {rule.length}")
        if blanks := [at for at, each in enumerate(raw, 1) if is_missing(each)]:
            raise ValueError(f"value {blanks[0]} of the list is missing; write 0 if it is nil")
        return tuple(one(each, mark) for each in raw)

    return read
