"""A record's figures, fit to print."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from whynotch.exact import Number, Q, is_number
from whynotch.fact_id import COMPUTED
from whynotch.language.display import decimals_for, in_full, show, usual_decimals, written
from whynotch.language.nodes import COMPARISONS, Node, const
from whynotch.language.tables import Grid, Line
from whynotch.record.common import Kept, by_outline
from whynotch.record.contents import Contents
from whynotch.record.schema import Firing, Record


class Figures(Contents):
    def __init__(self, record: Record, common: Kept | None = None) -> None:
        super().__init__(record, common)
        self._shown: dict[tuple[str, bool], str] = {}
        self._needed: dict[str, int] = {}

    def show(self, key: str, bare: bool = False) -> str:
        """Never rounded onto or across an edge that it is tested against. A stated figure is shown as stated."""
        if (shown := self._shown.get((key, bare))) is None:
            shown = self._shown[key, bare] = self._show(key, bare)
        return shown

    def _show(self, key: str, bare: bool) -> str:
        value, unit = self.value(key), self.unit(key)
        if type(value) is str:
            return show(value, unit)
        fewest = self._lined_up.get(key, 0)
        if type(value) is Q and fewest <= (needed := self._decimals_of(key)):
            return written(value, unit, bare, needed)
        fewest = max(fewest, self._stated_decimals(key))
        edges = list(self.edges(key)) if isinstance(value, tuple) else self.edges(key)
        return show(value, unit, edges, bare, fewest)

    def decimals(self, keys: Iterable[str]) -> int:
        """The most decimals that any of these needs, so that a column of them lines up."""
        return max([self._decimals_of(key) for key in keys if type(self.value(key)) is Q], default=0)

    def _decimals_of(self, key: str) -> int:
        if (found := self._needed.get(key)) is None:
            value, unit, stated = self.value(key), self.unit(key), self._stated_decimals(key)
            found = self._needed[key] = decimals_for(value, unit, self.edges(key), stated)
        return found

    def edges(self, key: str) -> Iterator[Number]:
        """Those it is tested against, those of its figure for the whole case, and those of any equal fact.

        They are found only when read, which for most figures is never.
        """
        fact, edges = self.fact(key), self._edges
        for name in {key, self._whole_figure(key), f"{fact['unit']} {fact.get('exact')}"}:
            yield from edges.get(name, ())

    @by_outline
    def _whole_figure(self, key: str) -> str:
        whole = self.id(key).undated
        return str(whole.as_variant("") if whole.variant == COMPUTED else whole)

    @cached_property
    def _lined_up(self) -> dict[str, int]:
        """Figures that are added up, or a ratio's periods, share their decimals, and keep them wherever they stand."""
        found: dict[str, int] = {}
        for keys in self._runs_of_ratios():
            found |= dict.fromkeys(keys, min(self.decimals(keys), usual_decimals(self.unit(keys[0]))))
        for part in self.parts.values():
            for card in part["scorecards"]:
                keys = [line["contribution"] for line in card["lines"]]
                found |= dict.fromkeys(keys, self.decimals(keys))
            for each in part["reconciliations"]:
                keys = [key for row in each["rows"] for key in row["cells"].values()]
                keys += [key for column in each["columns"] for key in (column["reported"], column["adjusted"]) if key]
                found |= dict.fromkeys(keys, min(self.decimals(keys), 1))
        return found

    @by_outline
    def _runs_of_ratios(self) -> list[list[str]]:
        runs: dict[str, list[str]] = {}
        for key, fact in self.facts.items():
            if fact["origin"] == "derived" and fact["unit"] in ("percent", "times"):
                runs.setdefault(self._whole_figure(key), []).append(key)
        return [keys for keys in runs.values() if keys[1:]]

    def _stated_decimals(self, key: str) -> int:
        stated = self.fact(key)["origin"] != "derived" or self.parts_of(key)
        return in_full(self.value(key), self.unit(key)) if stated else 0

    @cached_property
    def _edges(self) -> dict[str, list[Number]]:
        edges: dict[str, list[Number]] = {}
        for key, (constants, others) in self._placings().items():
            found, fact = [*constants, *filter(is_number, map(self.value, others))], self.facts.get(key)
            edges[key] = found
            if fact and "exact" in fact:
                alike = f"{fact['unit']} {fact['exact']}"
                edges[alike] = list({*edges[alike], *found}) if alike in edges else found
        return edges

    @by_outline
    def _placings(self) -> dict[str, tuple[set[Number], set[str]]]:
        """The constants and the facts against which each fact is tested."""
        found: dict[str, tuple[set[Number], set[str]]] = {}
        for firing in self.record["firings"]:
            for key, against in self._placings_in(firing):
                constants, others = found.setdefault(key, (set(), set()))
                for node in against:
                    if node.kind == "fact":
                        others.add(node.value)
                    elif is_number(node.value):
                        constants.add(node.value)
        return found

    def _placings_in(self, firing: Firing) -> Iterator[tuple[str, Iterable[Node]]]:
        for node in self.formula_of(firing).placings:
            if node.is_call("band", "interpolate") and len(node.args) == 2 and node.args[0].kind == "fact":
                grid = self.tables.get(node.args[1].value)
                if isinstance(grid, Line):
                    yield from ((node.args[0].value, map(const, grid.knots)), (firing["fact"], map(const, grid.scores)))
                elif isinstance(grid, Grid):
                    yield node.args[0].value, map(const, grid.edges)
            elif node.kind == "op" and node.value in COMPARISONS:
                for own, other in (node.args, node.args[::-1]):
                    if own.kind == "fact" and other.kind in ("const", "fact"):
                        yield own.value, [other]
