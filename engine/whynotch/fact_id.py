"""A fact's identity. This is the only place that parses or prints an id; docs/record.md lists the forms."""

import re
from functools import lru_cache
from typing import NamedTuple

COMPUTED, SUPPLIED, AGREES, UNKNOWN, ALONE = "computed", "supplied", "agrees", "unknown", "alone"
YEARS_AVERAGED = "years_averaged()"
_NO_YEAR = "year"  # stands for the year 0, that of a case with no years

_VARIANT = re.compile(rf"{COMPUTED}|{SUPPLIED}|{AGREES}|{UNKNOWN}|(?:held|rescored|baseline)-converted|part-[0-9]+")
_PART = r"(?:\w+\[[0-9]+\]\.\w+\.)*"
_ITEM = r"(?:(?P<list>[^\[\]]+)\[(?P<item>[1-9][0-9]{0,5})\]\.)?"
_TEST = re.compile(rf"(?P<part>{_PART})(?P<test>given|known|computed|overridden|size)\((?P<of>[^()]+)\)")
_ID = re.compile(
    rf"(?P<part>{_PART}){_ITEM}(?P<name>.*?)(?:@(?P<year>[0-9]{{1,9}}|{_NO_YEAR})(?P<alone>/{ALONE})?)?", re.DOTALL
)
_TYPED = re.compile(rf"{_ITEM}(?P<key>[^@]*)(?:@(?P<year>.*))?", re.DOTALL)


class FactId(NamedTuple):
    """`str` gives the id, as in `holdings[1].case.ppas[2].debt/computed@2024`."""

    name: str  # without its list. A condition's has the steps that lead to it: `x/no-debt`
    year: int | None = None
    of_list: str = ""
    item: int = 0  # from 1
    part: str = ""  # the prefix of a held case, or of its second run
    variant: str = ""  # another fact about the same figure: what its rule gave, what the case gave, one of its parts
    test: str = ""  # the question about the case's layout that the fact answers: given, known and so on

    @staticmethod
    @lru_cache(maxsize=65_536)
    def parse(text: str) -> "FactId":
        """Any text is read as some id, since a saved record may hold anything."""
        if test := _TEST.fullmatch(text):
            about = FactId.parse(test["of"])
            return about._replace(part=test["part"] + about.part, test=test["test"])
        found = _ID.fullmatch(text)
        assert found is not None
        name, _, variant = found["name"].rpartition("/")
        if not (name and is_variant(variant)):
            name, variant = found["name"], ALONE if found["alone"] else ""
        year = None if found["year"] is None else 0 if found["year"] == _NO_YEAR else int(found["year"])
        return FactId(name, year, found["list"] or "", int(found["item"] or 0), found["part"], variant)

    def __str__(self) -> str:
        name, year, of_list, item, part, variant, test = self
        text = f"{of_list}[{item}].{name}" if of_list else name
        date = "" if year is None else f"@{year or _NO_YEAR}"
        if variant:
            text = f"{text}{date}/{ALONE}" if variant == ALONE else f"{text}/{variant}{date}"
        else:
            text += date
        if not test:
            return part + text
        return f"{part}{test}(year@{year})" if name == "year" else f"{test}({part}{text})"

    @property
    def step(self) -> str:
        """For a condition or a generated check, the last of its steps: `no-debt`. Otherwise empty."""
        return self.name.partition("/")[2].rpartition("/")[2]

    @property
    def without_step(self) -> "FactId":
        return self._replace(name=self.name.removesuffix(f"/{self.step}"))

    @property
    def owner(self) -> "FactId":
        """The figure itself, for one of its conditions, variants or layout tests."""
        return self._replace(name=self.name.partition("/")[0], variant="", test="")

    @property
    def undated(self) -> "FactId":
        return self if self.year is None else FactId(self.name, None, *self[2:])

    @property
    def local(self) -> "FactId":
        """As its own case would name it."""
        return self._replace(part="")

    def in_year(self, year: int | None) -> "FactId":
        return FactId(self.name, year, *self[2:])

    def as_variant(self, variant: str) -> "FactId":
        return self._replace(variant=variant)

    @staticmethod
    def of_prefix(part: str) -> "FactId":
        """The field that holds a case, from the `part` of that case's facts."""
        return FactId.parse(part.removesuffix("."))

    def as_prefix(self) -> str:
        """For the field that holds a case, the `part` of that case's facts."""
        return f"{self}."


def is_variant(word: str) -> bool:
    """Whether a word after a slash is the engine's own, so that no condition may take it."""
    return bool(_VARIANT.fullmatch(word))


def part_variant(number: int) -> str:
    """Of the parts that a figure is the sum of, counted from 1."""
    return f"part-{number}"


def converted_variant(function: str) -> str:
    """Of a held case's figure in its holder's money, as `held` or `rescored` reads it."""
    return f"{function}-converted"


def table_name(key: str) -> str:
    """Without the rulebook's name that stands before a held case's table."""
    return key.rpartition(":")[2]


class TypedId(NamedTuple):
    """An id as a user types it. `key` may be a label, or the rest of a held case's id: `case.debt`."""

    of_list: str
    item: int
    key: str
    year: str | None  # as it was written


def dated(key: str, period: object) -> str:
    """An id as a user would type it, with a year or a period's label."""
    return f"{key}@{period}"


def split_id(text: str) -> TypedId:
    found = _TYPED.fullmatch(text.strip())
    assert found is not None
    return TypedId(found["list"] or "", int(found["item"] or 0), found["key"], found["year"])
