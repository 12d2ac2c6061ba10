"""What a record holds: its facts with their exact values, its parts, and how one fact leads to another."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache, partial

from whynotch.exact import Number, Q, Value
from whynotch.fact_id import FactId
from whynotch.language.display import Unit
from whynotch.language.nodes import Node
from whynotch.language.outcome_scale import OutcomeScale
from whynotch.language.parse import ExpressionError
from whynotch.language.tables import Grid, RuleTable, TableError, make_table
from whynotch.problems import CaseError, did_you_mean
from whynotch.reading.words import fold
from whynotch.record.common import Kept, Memo, by_outline
from whynotch.record.formulas import Formula, formula_of
from whynotch.record.released import with_structure
from whynotch.record.schema import Fact, Firing, Part, Record
from whynotch.rulebook.model import Role

_EXACT = re.compile(r"-?[0-9]{1,4000}(\.[0-9]{1,4000}|/[1-9][0-9]{0,4000})?")


class DamagedRecordError(CaseError):
    """A record that names a fact it does not hold, or has a number, formula or table that cannot be read."""


@lru_cache(maxsize=1024)
def exact_number(text: str) -> Number:
    if not _EXACT.fullmatch(text):
        raise DamagedRecordError(f"The record is damaged: {text[:40]!r} is not a number.")
    return Q(text)


class Contents:
    def __init__(self, record: Record, common: Kept | None = None) -> None:
        """Records with one outline may share what is `common`."""
        self.record = record  # as it was written
        self.own: Kept = {}
        self.common: Kept = {} if common is None else common
        self.whole = with_structure(record)
        self.facts = self.whole["facts"]
        self.parts = {part["prefix"]: part for part in self.whole["parts"]}
        # These are asked thousands of times for one page, so each is a dict's own look-up.
        facts = Memo[str, Fact](_lacking)
        facts.update(self.facts)
        values = Memo[str, Value](partial(_value_of, facts))
        self.fact: Callable[[str], Fact] = facts.__getitem__
        self.value: Callable[[str], Value] = values.__getitem__
        self.firings, self.id, self.unit = self._look_ups()

    @cached_property
    def top(self) -> Part:
        return self.whole["parts"][0]

    @by_outline
    def _look_ups(self) -> tuple[dict[str, Firing], Callable[[str], FactId], Callable[[str], Unit]]:
        fact = self.fact
        ids, units = Memo(partial(_id_of, fact)), Memo[str, Unit](lambda key: _unit_of(fact(key)))
        return {firing["fact"]: firing for firing in self.record["firings"]}, ids.__getitem__, units.__getitem__

    @by_outline
    def facts_with(self, field: str, value: str) -> list[str]:
        """For a field of the outline, such as `origin` or `kind`."""
        return [key for key, fact in self.facts.items() if fact.get(field) == value]

    @by_outline
    def firings_with(self, field: str, value: str) -> list[Firing]:
        return [firing for firing in self.firings.values() if firing.get(field) == value]

    def role(self, key: str) -> Role | None:
        """What a condition decides, or what a test of the layout asks."""
        return self.fact(key).get("role")

    def is_layout(self, key: str) -> bool:
        """A yes or no about what the case gives, and not about the issuer."""
        return self.fact(key)["kind"] == "shape" and self.fact(key)["unit"] == "yes/no"

    def find(self, name: str) -> str:
        """The id that a user means by a name or label. A yearly fact's bare name means the scored year."""
        asked = FactId.parse(name)
        for key in (name, str(asked.in_year(asked.year or self.top["year"]))):
            if key in self.facts:
                return key
        current = [
            key for key, fact in self.facts.items() if not fact["part"] and fact.get("year") in (None, self.top["year"])
        ]
        for key in sorted(current, key=lambda key: self.id(key).year is not None):
            if fold(name) in (fold(str(self.id(key).undated)), fold(self.facts[key]["label"])):
                return key
        raise CaseError(f"This case has no fact called {name[:80]}.{did_you_mean(name, self.record['values'])}")

    @cached_property
    def tables(self) -> dict[str, RuleTable]:
        return self._tables()

    @by_outline
    def _tables(self) -> dict[str, RuleTable]:
        try:
            return {key: make_table(data) for key, data in self.record["tables"].items()}
        except TableError as error:
            raise DamagedRecordError(f"The record is damaged: {error}.") from None

    def formula(self, firing: Firing) -> Node:
        return self.formula_of(firing).tree

    def formula_of(self, firing: Firing) -> Formula:
        try:
            return formula_of(firing["formula"])
        except ExpressionError as error:
            raise DamagedRecordError(f"The record is damaged at the formula for {firing['fact']}: {error}.") from None

    @by_outline
    def grid(self, key: str) -> tuple[str, Grid] | None:
        """If the fact was read off a grid: the fact that was placed on it, and the grid."""
        formula = self.formula(self.firings[key]) if key in self.firings else None
        if formula and formula.is_call("band", "interpolate") and [a.kind for a in formula.args] == ["fact", "table"]:
            table = self.tables.get(formula.args[1].value)
            return (formula.args[0].value, table) if isinstance(table, Grid) else None
        return None

    def read_off(self, key: str) -> list[str]:
        """The facts that are read off a grid from this one."""
        return [each for each in self._sole_readers().get(key, ()) if self.grid(each)]

    @by_outline
    def _sole_readers(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for key, firing in self.firings.items():
            if len(firing["inputs"]) == 1:
                found.setdefault(firing["inputs"][0], []).append(key)
        return found

    @cached_property
    def scale(self) -> OutcomeScale:
        return self.scale_of(self.top)

    def scale_of(self, part: Part) -> OutcomeScale:
        """It has a grid if this run read its outcome off one, by the score."""
        order, placed = part["outcome_scale"], self.grid(part["outcome"] or "")
        grid = placed[1] if placed and placed[0] == part["score"] else None
        return OutcomeScale(tuple(order["symbols"]), order["higher_is_better"], grid)

    def parts_of(self, key: str) -> list[str]:
        """The facts that a figure is the sum of, if the case gives it in parts."""
        firing = self.firings.get(key)
        return firing["inputs"] if firing and firing["mechanism"] == "parts" else []

    def needs(self, key: str) -> list[str]:
        """The facts that its firing read, and then those that chose the branch."""
        return list(self._needs().get(key, ()))

    def behind(self, keys: Iterable[str]) -> set[str]:
        """These facts and all that they come from."""
        found, needs = set(keys), self._needs()
        new = set(found)
        while new := {need for key in new if key in needs for need in needs[key]} - found:
            found |= new
        return found

    @by_outline
    def _needs(self) -> dict[str, dict[str, object]]:
        return {key: dict.fromkeys((*each["inputs"], *each["conditions"])) for key, each in self.firings.items()}

    @property
    def bearing(self) -> set[str]:
        """All facts but those of an earlier year that no table shows and nothing in the scored year rests on."""
        return self._bearing()

    @by_outline
    def _bearing(self) -> set[str]:
        keys = [key for key, fact in self.facts.items() if fact.get("year") in (None, self.parts[fact["part"]]["year"])]
        for part in self.parts.values():
            keys += [key for exhibit in part["exhibits"] for row in exhibit["rows"] for key in row["cells"] if key]
            keys += [key for each in part["reconciliations"] for row in each["rows"] for key in row["cells"].values()]
        return self.behind(keys)


def _lacking(key: str) -> Fact:
    raise DamagedRecordError(f"The record is damaged: it names {key[:200]} but does not hold it.")


def _id_of(fact: Callable[[str], Fact], key: str) -> FactId:
    """In a record of the first release, a condition's last step may be spelt like a variant."""
    found = FactId.parse(key)
    if found.variant and fact(key)["kind"] == "condition":
        return found._replace(name=f"{found.name}/{found.variant}", variant="")
    return found


def _unit_of(fact: Fact) -> Unit:
    return Unit(fact["unit"], fact.get("prefix", ""), fact.get("suffix", ""), (*fact.get("names", {}).items(),))


def _value_of(facts: dict[str, Fact], key: str) -> Value:
    exact, value = facts[key].get("exact"), facts[key]["value"]
    if exact is None:
        return tuple(value) if isinstance(value, list) else value
    return exact_number(exact) if isinstance(exact, str) else tuple(map(exact_number, exact))
