"""What a workbook's number format says about the number in its cell: a percentage, a currency, a scale."""

import operator
import re
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from whynotch.reading.denominations import Denomination, denomination_in
from whynotch.reading.numbers import PointText

_TOKENS = re.compile(r'"[^"]*"|\[[^]]*]|[\\_*].|General|.', re.DOTALL | re.IGNORECASE)
_DIGIT = "\0"
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+(?:\.[0-9]+)?)]").fullmatch
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}
_COMPARE |= {"<>": operator.ne}


class FormattedText(PointText):
    """A number or a date whose format adds words to it, or leaves `dropped` groups of three digits off."""

    __slots__ = ("denomination", "dropped", "shown")
    shown: str  # the number, or the date's year, among the format's words: `2026E`
    denomination: Denomination
    dropped: int


class _Section(NamedTuple):
    """A format has up to three for numbers: by their own conditions, or else for positive, negative and zero."""

    condition: tuple[str, float] | None
    has_digits: bool
    percent: int | None  # the power of ten by which the number is shown, if with a % sign
    words: tuple[str, str]  # before and after the number
    dropped: int


class NumberFormat:
    def __init__(self, code: str) -> None:
        parts: list[list[str]] = [[]]
        for token in _TOKENS.findall(code[:255]):
            if token == ";":
                parts.append([])
            else:
                parts[-1].append(token)
        self._sections = sections = [_section(tokens) for tokens in parts[:3]]
        self.says_something = any(s.percent is not None or s.dropped or _has_words(s) for s in sections)
        self._is_for_any_figure = any(each.has_digits and each.percent is None for each in sections)

    def text(self, value: float) -> str | None:
        """The number with what its format says; None if that is nothing."""
        section, digits = self._section_for(value), f"{value:.15g}"
        # Bare, a number up to 1 is the same share. So a format that serves shares and amounts need decide nothing.
        if section.percent is not None and not (section.percent and self._is_for_any_figure and abs(value) <= 1):
            return PointText(f"{Decimal(digits).scaleb(section.percent):f}%")
        return _formatted(digits, digits, section)

    def date_text(self, value: date) -> str | None:
        return _formatted(str(value), str(value.year), self._sections[0])

    def _section_for(self, value: float) -> _Section:
        usual = [(">" if len(self._sections) == 3 else ">=", 0.0), ("<", 0.0)]
        for section, otherwise in zip(self._sections[:-1], usual, strict=False):
            sign, edge = section.condition or otherwise
            if _COMPARE[sign](value, edge):
                return section
        return self._sections[-1]


def _section(tokens: list[str]) -> _Section:
    """A quoted % sign is shown without multiplying by 100; one after `_` only pads the cell."""
    condition = next(filter(None, map(_CONDITION, tokens)), None)
    pattern = "".join(token for token in tokens if len(token) == 1)
    before, _, after = "".join(map(_shown, tokens)).partition(_DIGIT)
    words = (before, after.replace(_DIGIT, ""))
    commas = re.search(r"[0#?](,+)(?![0#?,])", pattern)
    return _Section(
        (condition[1], float(condition[2])) if condition else None,
        bool(re.search("[0#?]", pattern)) or "general" in map(str.lower, tokens),
        2 if "%" in pattern else 0 if "%" in before + after else None,
        words,
        len(commas[1]) if commas else 0,
    )


def _shown(token: str) -> str:
    """What a token adds to the cell, with a stand-in for a digit or a part of a date."""
    if token.startswith("[$"):
        return f" {token[2:-1].partition('-')[0]} "
    if len(token) > 1:
        return {'"': token[1:-1], "\\": token[1:], "G": _DIGIT}.get(token[0], " ")
    return _DIGIT if token in "0#?.,dmyhs" else token


def _has_words(section: _Section) -> bool:
    return bool("".join(section.words).strip(" ()-+/:x"))


def _formatted(held: str, number: str, section: _Section) -> FormattedText | None:
    if not (section.dropped or _has_words(section)):
        return None
    text = FormattedText(held)
    text.shown, text.dropped = number.join(section.words).strip(), section.dropped
    text.denomination = denomination_in(" ".join(section.words))
    return text
