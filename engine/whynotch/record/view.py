"""Read a record: exact values, labels, figures fit to print, and formulas in words and in numbers."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache

from whynotch.chaining.sentences import fill, layout_test
from whynotch.exact import Number, Q, Value, is_number
from whynotch.fact_id import COMPUTED, SUPPLIED, FactId
from whynotch.language.display import Unit, decimals_for, in_full, show
from whynotch.language.nodes import COMPARISONS, Node, const, op
from whynotch.language.outcome_scale import OutcomeScale
from whynotch.language.parse import ExpressionError
from whynotch.language.printing import constant_text
from whynotch.language.tables import Grid, Line, RuleTable, TableError, make_table
from whynotch.problems import CaseError, did_you_mean
from whynotch.reading.words import fold
from whynotch.record.alternatives import as_record
from whynotch.record.formulas import Formula, formula_of, wording_of
from whynotch.record.released import with_structure
from whynotch.record.schema import Alternative, Fact, Firing, Part, Period, Record
from whynotch.rulebook.model import Role

_EXACT = re.compile(r"-?[0-9]{1,4000}(\.[0-9]{1,4000}|/[1-9][0-9]{0,4000})?")
_ABBREVIATION = re.compile(r"\b[A-Z]{2,}\b")


class DamagedRecordError(CaseError):
    """A record that names a fact it does not hold, or has a number, formula or table that cannot be read."""


@lru_cache(maxsize=1024)
def exact_number(text: str) -> Number:
    if not _EXACT.fullmatch(text):
        raise DamagedRecordError(f"The record is damaged: {text[:40]!r} is not a number.")
    return Q(text)


class View:
    def __init__(self, record: Record, name: str = "", about: Alternative | None = None) -> None:
        self.record = record  # as it was written
        self.name, self.about = name, about  # of an alternative
        whole = with_structure(record)
        self.facts = whole["facts"]
        self.firings = {firing["fact"]: firing for firing in record["firings"]}
        self.parts = {part["prefix"]: part for part in whole["parts"]}
        self.cautions, self.narrative, self.committee = (
            whole["cautions"],
            whole.get("narrative", {}),
            whole.get("committee"),
        )
        self.changes, self.dropped = whole.get("changes", []), whole.get("dropped", [])
        self.unavailable = whole.get("unavailable", {})
        self._alternatives = whole["alternatives"]
        self._in_order = whole["parts"]
        self._values: dict[str, Value] = {}
        self._units: dict[str, Unit] = {}
        self._shown: dict[tuple[str, bool, int], str] = {}

    @property
    def top(self) -> Part:
        return self._in_order[0]

    @cached_property
    def alternatives(self) -> dict[str, "View"]:
        return {name: View(as_record(each, self.record), name, each) for name, each in self._alternatives.items()}

    @cached_property
    def differing(self) -> set[str]:
        """The facts of an alternative that the main run does not have, or has otherwise."""
        return {*self.about["facts"], *(each["fact"] for each in self.about["firings"])} if self.about else set()

    @property
    def on_forecasts(self) -> bool:
        return self.period_kind(self.top["year"] or 0) == "forecast"

    def parts_of(self, key: str) -> list[str]:
        """The facts that a figure is the sum of, if the case gives it in parts."""
        firing = self.firings.get(key)
        return firing["inputs"] if firing and firing["mechanism"] == "parts" else []

    @cached_property
    def scale(self) -> OutcomeScale:
        return self.scale_of(self.top)

    def scale_of(self, part: Part) -> OutcomeScale:
        """It has a grid if this run read its outcome off one, by the score."""
        order, placed = part["outcome_scale"], self.grid(part["outcome"] or "")
        grid = placed[1] if placed and placed[0] == part["score"] else None
        return OutcomeScale(tuple(order["symbols"]), order["higher_is_better"], grid)

    def period(self, year: int, part: str = "") -> str:
        """The label that the case gives a year."""
        return found["label"] if (found := self._periods.get((part, year))) else str(year)

    def period_kind(self, year: int, part: str = "") -> str:
        """reported, ltm or forecast."""
        return found["kind"] if (found := self._periods.get((part, year))) else "reported"

    @cached_property
    def _periods(self) -> dict[tuple[str, int], Period]:
        return {(prefix, each["year"]): each for prefix, part in self.parts.items() for each in part["periods"]}

    def id(self, key: str) -> FactId:
        """In a record of the first release, a condition's last step may be spelt like a variant."""
        found = FactId.parse(key)
        if found.variant and self.fact(key)["kind"] == "condition":
            return found._replace(name=f"{found.name}/{found.variant}", variant="")
        return found

    def role(self, key: str) -> Role | None:
        """What a condition decides, or what a test of the layout asks."""
        return self.fact(key).get("role")

    @cached_property
    def tables(self) -> dict[str, RuleTable]:
        try:
            return {key: make_table(data) for key, data in self.record["tables"].items()}
        except TableError as error:
            raise DamagedRecordError(f"The record is damaged: {error}.") from None

    def fact(self, key: str) -> Fact:
        try:
            return self.facts[key]
        except KeyError:
            raise DamagedRecordError(f"The record is damaged: it names {key[:200]} but does not hold it.") from None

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

    def value(self, key: str) -> Value:
        if key not in self._values:
            self._values[key] = self._read(key)
        return self._values[key]

    def unit(self, key: str) -> Unit:
        if key not in self._units:
            fact = self.fact(key)
            names = (*fact.get("names", {}).items(),)
            self._units[key] = Unit(fact["unit"], fact.get("prefix", ""), fact.get("suffix", ""), names)
        return self._units[key]

    def label(self, key: str, within: str | None = None, dated: bool = True) -> str:
        """With its item, year and part, leaving out what it shares with the fact `within`."""
        fact = self.fact(key)
        near = self.fact(within) if within else None
        part = self.parts.get(fact["part"]) if fact["part"] != (near["part"] if near else "") else None
        whose = part and part["issuer"] + (f", {part['label'].lower()}" if part["role"] == "rescored" else "")
        item = fact.get("item") if not near or near.get("item") != fact.get("item") else None
        year = fact.get("year") if dated and (not near or near.get("year") != fact.get("year")) else None
        variant = {COMPUTED: "as computed", SUPPLIED: "as given"}.get(self.id(key).variant)
        details = [each for each in (whose, item, year and self.period(year, fact["part"]), variant) if each]
        return fact["label"] + (f" ({', '.join(details)})" if details else "")

    def show(self, key: str, bare: bool = False, decimals: int = 0) -> str:
        """Never rounded onto or across an edge that it is tested against. A stated figure is shown as stated."""
        if (shown := self._shown.get((key, bare, decimals))) is None:
            fewest, value = max(decimals, self._stated_decimals(key)), self.value(key)
            edges = list(self.edges(key)) if isinstance(value, tuple) else self.edges(key)
            shown = self._shown[key, bare, decimals] = show(value, self.unit(key), edges, bare, fewest)
        return shown

    def decimals(self, keys: Iterable[str]) -> int:
        """The most decimals that any of these needs, so that a column of them lines up."""
        numbers = [(key, value) for key in keys if is_number(value := self.value(key))]
        needs = (decimals_for(v, self.unit(key), self.edges(key), self._stated_decimals(key)) for key, v in numbers)
        return max(needs, default=0)

    def edges(self, key: str) -> Iterator[Number]:
        """Those it is tested against, those of its figure for the whole case, and those of any equal fact.

        They are found only when read, which for most figures is never.
        """
        fact = self.fact(key)
        whole = self.id(key).undated
        names = (
            key,
            str(whole.as_variant("") if whole.variant == COMPUTED else whole),
            f"{fact['unit']} {fact.get('exact')}",
        )
        for name in names:
            yield from self._edges.get(name, ())

    def formula(self, firing: Firing) -> Node:
        return self.formula_of(firing).tree

    def formula_of(self, firing: Firing) -> Formula:
        try:
            return formula_of(firing["formula"])
        except ExpressionError as error:
            raise DamagedRecordError(f"The record is damaged at the formula for {firing['fact']}: {error}.") from None

    def in_words(self, firing: Firing, mark: Callable[[str, str], str] = lambda key, text: text) -> str:
        """`mark` may dress each label, given its fact and its text."""
        formula = self.formula_of(firing)
        if formula.averages or formula.denies or any(map(self.is_layout, formula.facts)):
            tree = self._with_spans_of_years(self._with_plain_tests(formula.tree), firing["fact"])
            formula = formula._replace(wording=wording_of(tree), facts=tree.found("fact"))
        return self._print(formula, firing["fact"], lambda key: mark(key, self.label(key, firing["fact"])))

    def in_numbers(self, firing: Firing, mark: Callable[[str, str], str] = lambda key, text: text) -> str:
        """`mark` may dress each figure, given its fact and its text."""

        def figure(key: str) -> str:
            text = self.show(key, bare=self.fact(key)["unit"] in ("money", "notches", "number"))
            enclosed = text.startswith("−") or isinstance(self.value(key), tuple)
            return f"({mark(key, text)})" if enclosed else mark(key, text)

        return self._print(self.formula_of(firing), firing["fact"], figure)

    def say(self, firing: Firing) -> str:
        return fill(firing.get("say", ""), lambda key: self.show(key) if key in self.facts else "(not given)")

    def is_layout(self, key: str) -> bool:
        """A yes or no about what the case gives, and not about the issuer."""
        return self.fact(key)["kind"] == "shape" and self.fact(key)["unit"] == "yes/no"

    def step_name(self, test: str) -> str:
        """What the exception or choice that a test leads to is called."""
        words = re.split("[-_]", self.id(test).step or self.id(test).name)
        name = " ".join(word.upper() if word.upper() in self._abbreviations else word for word in words)
        return "the cap" if self.role(test) == "cap" else f"“{name}”"

    def citation(self, cited: Firing | Fact) -> str:
        return ", ".join(filter(None, (cited.get("document"), cited.get("cite"))))

    def grid(self, key: str) -> tuple[str, Grid] | None:
        """If the fact was read off a grid: the fact that was placed on it, and the grid."""
        formula = self.formula(self.firings[key]) if key in self.firings else None
        if formula and formula.is_call("band", "interpolate") and [a.kind for a in formula.args] == ["fact", "table"]:
            table = self.tables.get(formula.args[1].value)
            return (formula.args[0].value, table) if isinstance(table, Grid) else None
        return None

    def needs(self, key: str) -> list[str]:
        """The facts that its firing read, and then those that chose the branch."""
        return list(self._needs.get(key, ()))

    def behind(self, keys: Iterable[str]) -> set[str]:
        """These facts and all that they come from."""
        found, needs = set(keys), self._needs
        new = set(found)
        while new := {need for key in new if key in needs for need in needs[key]} - found:
            found |= new
        return found

    @cached_property
    def _needs(self) -> dict[str, dict[str, object]]:
        return {key: dict.fromkeys((*each["inputs"], *each["conditions"])) for key, each in self.firings.items()}

    @cached_property
    def bearing(self) -> set[str]:
        """All facts but those of an earlier year that no table shows and nothing in the scored year rests on."""
        keys = [key for key, fact in self.facts.items() if fact.get("year") in (None, self.parts[fact["part"]]["year"])]
        for part in self.parts.values():
            keys += [key for exhibit in part["exhibits"] for row in exhibit["rows"] for key in row["cells"] if key]
            keys += [key for each in part["reconciliations"] for row in each["rows"] for key in row["cells"].values()]
        return self.behind(keys)

    def _read(self, key: str) -> Value:
        fact = self.fact(key)
        exact, value = fact.get("exact"), fact["value"]
        if exact is None:
            return tuple(value) if isinstance(value, list) else value
        return exact_number(exact) if isinstance(exact, str) else tuple(map(exact_number, exact))

    def _print(self, formula: Formula, made: str, fact_text: Callable[[str], str]) -> str:
        def leaf(node: Node) -> str:
            if node.kind == "fact":
                return fact_text(node.value)
            if node.kind == "table":
                return f"the table “{self.tables[node.value].label}”" if node.value in self.tables else str(node.value)
            if isinstance(node.value, str) and node.value.isidentifier():  # a choice, in the words of its fact
                units = (self.unit(key) for key in (*formula.facts, made))
                return show(node.value, Unit("symbol", names=tuple(name for unit in units for name in unit.names)))
            return node.text or constant_text(node.value)

        return formula.wording.pattern.format(*map(leaf, formula.wording.leaves))

    def _with_spans_of_years(self, node: Node, within: str) -> Node:
        """The average of one fact over several years names the fact once."""
        terms = node.args[0].args if node.is_call("mean") and node.args and node.args[0].kind == "list" else ()
        if len(terms) > 1 and all(term.kind == "fact" and self.id(term.value).year for term in terms):
            ids = [self.id(term.value) for term in terms]
            if len({each.undated for each in ids}) == 1:
                years = ", ".join(self.period(each.year or 0, each.part) for each in ids)
                return const(f"average of {self.label(terms[0].value, within, dated=False)} ({years})")
        return node.mapped(lambda arg: self._with_spans_of_years(arg, within))

    def _with_plain_tests(self, node: Node) -> Node:
        """A label is a statement, which `not` cannot simply stand before."""
        denied = node.kind == "op" and node.value == "not"
        test = node.args[0] if denied else node
        if test.kind == "fact" and self.is_layout(test.value):
            fact = self.fact(test.value)
            return const(layout_test(fact.get("role"), fact.get("subject", ""), holds=not denied))
        return op("==", test, const(False)) if denied and test.kind == "fact" else node.mapped(self._with_plain_tests)

    @cached_property
    def _abbreviations(self) -> set[str]:
        return set(_ABBREVIATION.findall(" ".join({fact["label"] for fact in self.facts.values()})))

    def _stated_decimals(self, key: str) -> int:
        return 0 if self.fact(key)["origin"] == "derived" else in_full(self.value(key), self.unit(key))

    @cached_property
    def _edges(self) -> dict[str, list[Number]]:
        edges: dict[str, list[Number]] = {}
        for firing in self.record["firings"]:
            for key, found in self._edges_in(firing):
                fact = self.facts.get(key)
                for name in (key, f"{fact['unit']} {fact['exact']}") if fact and "exact" in fact else (key,):
                    edges.setdefault(name, []).extend(found)
        return edges

    def _edges_in(self, firing: Firing) -> Iterator[tuple[str, list[Number]]]:
        for node in self.formula_of(firing).placings:
            if node.is_call("band", "interpolate") and len(node.args) == 2 and node.args[0].kind == "fact":
                grid = self.tables.get(node.args[1].value)
                if isinstance(grid, Line):
                    yield from ((node.args[0].value, grid.knots), (firing["fact"], grid.scores))
                elif isinstance(grid, Grid):
                    yield node.args[0].value, grid.edges
            elif node.kind == "op" and node.value in COMPARISONS:
                for own, other in (node.args, node.args[::-1]):
                    if own.kind == "fact" and other.kind in ("const", "fact"):
                        edge = self.value(other.value) if other.kind == "fact" else other.value
                        yield own.value, [edge] if is_number(edge) else []
