"""`parts`: a figure as the sum of reported lines and adjustments."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from whynotch import limits
from whynotch.cases.file_schema import PartBlock, validated
from whynotch.cases.model import ABSENT, Case, Entry, FigurePart, KeyPath
from whynotch.cases.values import fits, limits_in_words
from whynotch.exact import ZERO, Q, Value, exact_text
from whynotch.reading.numbers import read_number
from whynotch.reading.words import is_missing, quoted
from whynotch.rulebook.model import Rule

_NOISE = Q(1, 10**14)  # a total that a spreadsheet or a program added up in binary is this near


def collect_parts(case: Case, rule: Rule, raw: Any, path: KeyPath, overrides: bool) -> tuple[FigurePart, ...]:
    """Their values are still raw."""
    if rule.unit.kind != "money" or rule.series or not rule.is_input or overrides:
        case.complain(f"{rule.key} cannot have parts: only an input that is one sum of money can. Give a value.", path)
    elif not (isinstance(raw, list | tuple) and all(isinstance(each, dict) for each in raw)):
        case.complain("parts is a list. Write each as - {label: Long-term debt, value: 4700}.", path)
    elif len(raw) > limits.PARTS:
        case.complain(f"{rule.key} is past the limit of {limits.PARTS} parts. Combine some.", path)
    else:
        return tuple(_part(case, rule, each, (*path, at)) for at, each in enumerate(raw))
    return ()


def _part(case: Case, rule: Rule, raw: dict[Any, Any], path: KeyPath) -> FigurePart:
    known = len(case.problems)
    part = validated(PartBlock, raw, case.document, path, case.problems)
    if len(case.problems) > known:
        return FigurePart(part.label, ABSENT, "", "", False, path)
    if not part.label:
        case.complain(f"A part of {rule.key} has no label. Name the line, as in label: Long-term debt.", path)
    if part.adjustment and not part.reason:
        case.complain(f"The adjustment {quoted(part.label)} to {rule.key} needs a reason. Add one.", path)
    return FigurePart(part.label, part.value, part.source, part.reason, part.adjustment, path)


def summed(case: Case, key: str, entry: Entry, mark: str) -> Entry:
    """The entry with exact parts, and their sum for its value."""
    parts = tuple(part._replace(value=_amount(case, key, part, mark)) for part in entry.parts)
    if any(part.value is ABSENT for part in parts):
        return entry._replace(value=ABSENT, parts=())
    total = sum((part.value for part in parts), ZERO)
    stated = total if is_missing(entry.value) else read_number(entry.value, mark, times=False)
    if abs(stated - total) > _NOISE * max(abs(part.value) for part in parts):
        sums = f"its parts add up to {exact_text(total)}, but its value is given as {exact_text(stated)}"
        raise ValueError(f"{sums}; mend a part, or leave out the value")
    if not fits(entry.rule, total):
        raise ValueError(f"its parts add up to {exact_text(total)}; the sum must be {limits_in_words(entry.rule)}")
    case.points_for_review += _subtotals(entry, key, parts)
    return entry._replace(value=total, parts=parts)


def _subtotals(entry: Entry, key: str, parts: tuple[FigurePart, ...]) -> Iterator[str]:
    """Lines that are pasted from a statement often bring their total with them."""
    for at, part in enumerate(parts):
        above = (each.value for each in reversed(parts[:at]) if each.value)
        if part.value and part.value in list(accumulate(above))[1:]:
            yield (
                f"In “{entry.rule.label}” ({key}), the part “{part.label}” equals the sum of the parts just above it. "
                "If it is their total, it is counted twice: leave it out."
            )


def _amount(case: Case, key: str, part: FigurePart, mark: str) -> Value:
    if part.value is ABSENT:
        return ABSENT
    try:
        if is_missing(part.value):
            raise ValueError("the value is missing; write 0 if it is nil, or leave the part out")
        return read_number(part.value, mark, times=False)
    except ValueError as error:
        case.complain(f"{key}, part {quoted(part.label)}: {error}.", part.path)
        return ABSENT
