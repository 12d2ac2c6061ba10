"""How wide a letter is, the same under every version of Python."""

from functools import cache
from unicodedata import ucd_3_2_0


@cache
def cells_of(letter: str) -> int:
    """How many columns of a terminal it takes, by the one edition of Unicode that every version of Python has."""
    category = ucd_3_2_0.category(letter)
    if category == "Cn":  # added since; in the higher planes, those are mostly emoji and ideographs
        return 2 if letter >= "\U0001f300" else 1
    return 0 if category in ("Mn", "Me", "Cf") else 2 if ucd_3_2_0.east_asian_width(letter) in ("W", "F") else 1
