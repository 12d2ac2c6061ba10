"""Numbers as people type and paste them, read exactly.

A fault is a ValueError whose text is a clause that quotes the value and says what to do.
"""

import re
from collections.abc import Iterable
from decimal import Decimal
from numbers import Integral, Rational

from whynotch import limits
from whynotch.exact import Number, Q
from whynotch.reading.words import INVISIBLE, quoted

_LARGEST: int = 10**limits.EXPONENT
_LARGEST_PART: int = 10 ** (limits.DIGITS + limits.EXPONENT + 2)
_LONGEST = 4 * (limits.DIGITS + limits.EXPONENT)
_MARK_NAMES = {".": "point", ",": "comma"}

_TIDY = str.maketrans(
    {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full-width forms
    | dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014\ufe63", "-")
    | dict.fromkeys("\u00a0\u2002\u2003\u2007\u2008\u2009\u200a\u202f\u3000", " ")
    | dict.fromkeys("×Xх", "x")
    | {"’": "'"}
    | dict.fromkeys(INVISIBLE, "")
)
CURRENCY_SIGN = re.compile(r"(?:US|CA|AU|NZ|HK|MX|[CARS])?\$|[€£¥₹₩]")
_SIMPLE = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,15})?").fullmatch
_FRACTION = re.compile(r"([-+]?[0-9]+) ?/ ?([0-9]+)").fullmatch
_PARTS = re.compile(
    r"(?P<before>[^0-9.,]*)(?P<digits>[0-9.,](?:[0-9.,'_ ]*[0-9.,])?)"
    r"(?:[eE](?P<power>[-+]?[0-9]+))?(?P<after>[^0-9.,]*)"
).fullmatch
# What may stand around the digits (n), once a currency sign is taken out.
_DRESS = re.compile(r"\+?n[%x]?|(?P<minus>-n[%x]?|n[%x]?-|\(n[%x]?\)|\(n\)[%x])").fullmatch


def _digits_pattern(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<gap>[{other}'_ ])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*"
    lakhs = r"|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" if other == "," else ""
    return re.compile(rf"(?=.*[0-9])(?P<whole>[0-9]*|{grouped}{lakhs})(?:[{mark}](?P<part>[0-9]+))?")


_DIGITS = {".": _digits_pattern(".", ",").fullmatch, ",": _digits_pattern(",", ".").fullmatch}


class PointText(str):
    """What a workbook, JSON or a record holds as a number. It has a decimal point, whatever mark the texts use."""

    __slots__ = ()


def read_number(
    raw: object, mark: str = ".", *, percent: bool = False, times: bool = True, money: bool = True
) -> Number:
    """The exact value. `mark` is the file's decimal mark, or empty if that could not be told."""
    if type(raw) is str and not percent and len(raw) <= 15 and raw.isascii() and raw.isdigit():
        return Q(int(raw))
    if mark != "." and isinstance(raw, PointText):
        mark = "."
    is_simple = isinstance(raw, str) and (mark == "." or "." not in raw) and _SIMPLE(raw)
    if is_simple or (type(raw) is int and -_LARGEST < raw < _LARGEST):
        value = Q(raw)
    elif type(raw) is float and 1e-4 <= abs(raw) < 1e15:
        value = Q(repr(raw))
    elif mark == "," and type(raw) is str and "." not in raw and _SIMPLE(pointed := raw.replace(",", ".")):
        value = Q(pointed)
    elif isinstance(raw, str):
        value, in_percent = _from_text(raw, mark, percent, times, money)
        if in_percent:
            return value
    else:
        value = _from_object(raw)
    if percent and not -1 <= value <= 1:
        bare = str(raw).strip()
        raise ValueError(f"{quoted(raw)} is ambiguous as a percentage; write it with a % sign, as in {bare}%")
    return value


def decide_mark(texts: Iterable[str], presume_point: bool) -> str:
    """The decimal mark of a whole file: `.`, `,`, or empty if nothing tells. Texts that are not numbers are skipped."""
    proof: dict[str, str] = {}
    leans_to_point = False
    for text in texts:
        if isinstance(text, PointText):
            leans_to_point |= presume_point and "." in text
            continue
        signs = "." * text.count(".") + "," * text.count(",")
        if not signs or signs in proof:  # one sign alone cannot prove the other mark
            continue
        parts = _PARTS(text.translate(_TIDY).strip()) if len(text) <= _LONGEST else None
        if not parts or not _DRESS(_dress(parts)[0]):
            continue
        fits = [mark for mark, digits in _DIGITS.items() if digits(parts["digits"])]
        if len(fits) == 1:
            proof.setdefault(fits[0], text)
            if len(proof) == 2:
                raise MarkConflictError(proof["."], proof[","])
        elif fits and ((presume_point and "." in text) or parts["before"].strip("(- ") in ("$", "US$", "£")):
            leans_to_point = True
    return next(iter(proof), "." if leans_to_point else "")


class MarkConflictError(ValueError):
    """One file has numbers with a decimal point and numbers with a decimal comma."""

    def __init__(self, with_point: str, with_comma: str) -> None:
        super().__init__(with_point, with_comma)
        self.with_point, self.with_comma = with_point, with_comma

    def __str__(self) -> str:
        return (
            f"{quoted(self.with_point)} needs a decimal point and {quoted(self.with_comma)} a decimal comma; "
            "write every number in the file the same way"
        )


def ambiguity(text: str) -> str | None:
    """The fault in a number that a decimal point and a decimal comma would read differently."""
    parts = _PARTS(text.translate(_TIDY).strip()) if len(text) <= _LONGEST else None
    if not (parts and re.search("[.,]", text) and all(fits(parts["digits"]) for fits in _DIGITS.values())):
        return None
    plain = re.sub("[^0-9]", "", parts["digits"])
    return (
        f"{quoted(text)} could be {plain} or {plain[:-3]} and {plain[-3:]} thousandths, and no other number "
        'in the file tells which; set decimal_mark to "." or ","'
    )


def is_fraction(text: str) -> bool:
    return _FRACTION(text.translate(_TIDY).strip()) is not None


def currency_sign(raw: object) -> str:
    """The currency sign that a number is written with, if any."""
    found = CURRENCY_SIGN.search(raw.translate(_TIDY)) if isinstance(raw, str) else None
    return found[0] if found else ""


def _dress(parts: re.Match[str]) -> tuple[str, int]:
    """What stands around the digits, and whether a currency sign was taken out of it."""
    return CURRENCY_SIGN.subn("", f"{parts['before'].lstrip(chr(39))}n{parts['after']}".replace(" ", ""), count=1)


def _from_text(raw: str, mark: str, percent: bool, times: bool, money: bool) -> tuple[Number, bool]:
    text = raw.strip()
    if len(text) > _LONGEST:
        raise ValueError(f"{quoted(raw)} is too long for a number; the limit is {limits.DIGITS} digits")
    text = text.translate(_TIDY).strip()
    if fraction := _FRACTION(text):
        above, below = int(fraction[1]), int(fraction[2])
        if not isinstance(raw, PointText) and _may_be_two_figures(above, below, percent, times, money):
            raise ValueError(f"{quoted(raw)} could be two figures, so it is not divided; write the one to use")
        return _from_ratio(raw, above, below), False
    parts = _PARTS(text)
    dress, in_money = _dress(parts) if parts else ("", 0)
    signs = _DRESS(dress)
    if not parts or not signs or (in_money and ("%" in dress or "x" in dress)):
        raise _not_a_number(raw)
    if "%" in dress and not percent:
        raise ValueError(f"{quoted(raw)} is a percentage, which this is not; give a plain number")
    if "x" in dress and (percent or not times):
        raise ValueError(f"{quoted(raw)} is a multiple, which this is not; check the figure and leave out the x")
    if in_money and (percent or not money):
        raise ValueError(f"{quoted(raw)} is money, which this is not; check the figure and leave out the currency")
    whole, part = _split(raw, parts["digits"], mark)
    value = _scaled(raw, whole + part, int(parts["power"] or 0) - len(part))
    value = -value if signs["minus"] else value
    return (value / 100, True) if "%" in dress else (value, False)


def _may_be_two_figures(above: int, below: int, percent: bool, times: bool, money: bool) -> bool:
    """Reported and restated, as in 5100/5350, or how a venture is split, as in 50/50. Money is never a fraction."""
    if percent:
        return above + below == 100
    return (money and not times) or ((money or not times) and min(abs(above), below) >= 10)


def _split(raw: str, digits: str, mark: str) -> tuple[str, str]:
    """The digits before and after the decimal mark."""
    readings = {
        each: (re.sub("[^0-9]", "", found["whole"]), found["part"] or "")
        for each, pattern in _DIGITS.items()
        if (found := pattern(digits))
    }
    if mark in readings:
        return readings[mark]
    if not readings:
        raise _not_a_number(raw)
    if mark:
        raise ValueError(
            f"{quoted(raw)} does not fit the decimal {_MARK_NAMES[mark]} that is in use; "
            f"write it as in 1234{mark}5, or set decimal_mark"
        )
    if fault := ambiguity(raw):
        raise ValueError(fault)
    return next(iter(readings.values()))


def _scaled(raw: object, digits: str, power: int) -> Number:
    digits = digits.lstrip("0")
    if not digits:
        return Q(0)
    if len(digits.rstrip("0")) > limits.DIGITS:
        raise ValueError(f"{quoted(raw)} is past the limit of {limits.DIGITS} digits; round it")
    if not -limits.EXPONENT < len(digits) + power <= limits.EXPONENT:
        raise _out_of_range(raw)
    return Q(digits) * Q(10) ** power


def _from_ratio(raw: object, numerator: int, denominator: int) -> Number:
    if not denominator:
        raise ValueError(f"{quoted(raw)} divides by zero; give a number")
    if max(abs(numerator), denominator) >= _LARGEST_PART:
        raise ValueError(f"{quoted(raw)} is past the limit of {limits.DIGITS} digits; round it")
    value = Q(numerator, denominator)
    if value and not Q(1, _LARGEST) <= abs(value) < _LARGEST:
        raise _out_of_range(raw)
    return value


def _from_object(raw: object) -> Number:
    if isinstance(raw, bool):
        raise _not_a_number(raw)
    if isinstance(raw, Integral):
        return _from_ratio(raw, int(raw), 1)
    if isinstance(raw, Rational):
        return _from_ratio(raw, int(raw.numerator), int(raw.denominator))
    if not isinstance(raw, float | Decimal):
        raise _not_a_number(raw)
    negative, digits, power = (Decimal(float.__repr__(raw)) if isinstance(raw, float) else raw).as_tuple()
    if not isinstance(power, int):
        raise ValueError(f"{quoted(raw)} is not a finite number; give a figure, or leave it out if it is missing")
    value = _scaled(raw, "".join(map(str, digits)), power)
    return -value if negative else value


def _not_a_number(raw: object) -> ValueError:
    return ValueError(f"{quoted(raw)} is not a number; write one figure alone, as in 1234.5")


def _out_of_range(raw: object) -> ValueError:
    return ValueError(
        f"{quoted(raw)} is past the limit on size, 1e-{limits.EXPONENT} to 1e{limits.EXPONENT}; check the figure"
    )
