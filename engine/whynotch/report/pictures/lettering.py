"""Break text into lines, by rough widths of Arial's letters, so that no font need be read."""

from bisect import bisect_right
from functools import cache, lru_cache
from itertools import accumulate

from whynotch.report.pictures.cells import cells_of

_EMS = {"ijl'|": 0.23, " ft.,:;!/I·[]": 0.28, "r()-“”": 0.34, "cksvxyzJ": 0.5, "mwM%": 0.84, "W…→@": 1.0}
_WIDTHS = {letter: width for letters, width in _EMS.items() for letter in letters}
JOINT = " · "  # between figures that each take a line of a box
BOLD = 1.09  # as wide as that many times the size


def width_of(text: str, size: float) -> float:
    return sum(map(_hundredths, text)) * size / 100


@lru_cache(maxsize=4096)
def broken(text: str, width: int, size: float, most: int) -> tuple[str, ...]:
    """At `most` so many lines, the last of which ends in an ellipsis if there was more."""
    lines, rest = list[str](), " ".join(text[:1000].split())
    while rest and len(lines) < most:
        end = bisect_right(list(accumulate(map(_hundredths, rest))), width * 100.0, key=lambda used: used * size)
        if end < len(rest) and " " in rest[1 : end + 1]:
            end = rest.rindex(" ", 1, end + 1)
        lines.append(rest[: max(end, 1)])
        rest = rest[max(end, 1) :].lstrip()
    if rest:
        lines[-1] = (lines[-1] if width_of(lines[-1] + "…", size) <= width else lines[-1][:-2]) + "…"
    return tuple(lines)


@cache
def _hundredths(letter: str) -> int:
    """Whole numbers, whose sums are the same in every version of Python."""
    if not letter.isascii() and letter not in _WIDTHS:
        return (0, 68, 100)[cells_of(letter)]
    return round(100 * _WIDTHS.get(letter, 0.7 if letter.isupper() else 0.56))
