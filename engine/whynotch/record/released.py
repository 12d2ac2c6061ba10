"""Records that name no release lack some structure. It is recovered here, from their ids, labels and tables."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, cast

from whynotch.fact_id import YEARS_AVERAGED, FactId
from whynotch.language.nodes import Node
from whynotch.language.outcome_scale import first_known, grid_rises, points_rise
from whynotch.language.parse import ExpressionError, parse
from whynotch.language.tables import Grid, Lookup, RuleTable, Scale, TableError, make_table
from whynotch.record.schema import Fact, Line, Part, Record, Scorecard
from whynotch.rulebook.model import Role

_QUOTED = re.compile("“(.*)”|(.*): number of items", re.DOTALL)
_SET_APART = re.compile(r"/is-(?=(?:computed|supplied|agrees|unknown|applies)(?:@[^/]*)?$)")
_WARNINGS = {
    "size": "Check for a slip of a thousand times",
    "failed": "could not be worked out: ",
    "unused": "but no other result here depends on it",
    "second_run": "The two runs may differ for that reason alone",
}
# The keys that came later, by the key that holds them.
_LATER = {
    "": ("release", "cautions", "alternatives", "unavailable", "narrative", "committee", "changes", "dropped"),
    "parts": ("outcome_scale", "periods", "average_years"),
    "scorecards": ("higher_is_better",),
    "lines": ("label",),
    "facts": ("role", "subject"),
}


def is_later(record: Mapping[str, Any], path: Sequence[str | int]) -> bool:
    """Whether the key at the end of `path` is one that this record is too old to have."""
    return "release" not in record and path[-1] in _LATER.get(str(path[-3]) if len(path) > 2 else "", ())


def with_structure(record: Record) -> Record:
    """A copy, for reading: its digest is that of the original."""
    if "release" in record:
        return record
    recovery = _Recovery(record)
    facts = {key: recovery.fact(key, fact) for key, fact in record["facts"].items()}
    parts = [recovery.part(part) for part in record["parts"]]
    cautions = [{"kind": _kind_of(warning), "say": warning} for warning in record["warnings"]]
    return cast(Record, {**record, "facts": facts, "parts": parts, "cautions": cautions, "alternatives": {}})


def _kind_of(warning: str) -> str:
    return next((kind for kind, words in _WARNINGS.items() if words in warning), "reading")


def without_structure(record: Record) -> Record:
    """A new record with only the keys that one which names no release has, so that the two can be compared."""

    def pruned(entry: Any, holder: str) -> Any:
        kept = {key: value for key, value in entry.items() if key not in _LATER[holder]}
        return kept | {
            key: [pruned(each, key) for each in kept[key]] for key in ("parts", "scorecards", "lines") if key in kept
        }

    was = {key: _as_first_spelt(key) for key, fact in record["facts"].items() if fact.get("role") == "choice"}
    was = {key: old for key, old in was.items() if old not in record["facts"]}
    facts = {was.get(key, key): pruned(fact, "facts") for key, fact in record["facts"].items()}
    for old in was.values():
        facts[old]["name"] = _as_first_spelt(facts[old]["name"])
    firings = [
        {**each, "conditions": {was.get(test, test): truth for test, truth in each["conditions"].items()}}
        | ({"fact": was[each["fact"]], "rule": _as_first_spelt(each["rule"])} if each["fact"] in was else {})
        for each in record["firings"]
    ]
    return cast(Record, pruned(record, "") | {"facts": facts, "firings": firings})


def _as_first_spelt(key: str) -> str:
    """The test for a choice that is named like a variant took the variant's id, which was sound while that was free."""
    return _SET_APART.sub("/", key)


class _Recovery:
    """The record may be damaged. What cannot be read is passed over here, and reported by whatever needs it."""

    def __init__(self, record: Record) -> None:
        self.facts, self.tables = record["facts"], record["tables"]
        self.formulas = {firing["fact"]: firing["formula"] for firing in record["firings"]}

    def fact(self, key: str, fact: Fact) -> Fact:
        if fact["kind"] not in ("shape", "condition"):
            return fact
        role = self._role(FactId.parse(key), fact)
        quoted = _QUOTED.search(fact["label"]) if fact["kind"] == "shape" or role == "applies" else None
        found = fact.copy()
        found["role"] = role
        if quoted:
            found["subject"] = quoted[1] or quoted[2]
        return found

    def _role(self, key: FactId, fact: Fact) -> Role:
        if fact["kind"] == "shape":
            return cast(Role, "years_averaged" if key.name == YEARS_AVERAGED else key.test)
        step = key.variant or key.step
        if fact["label"].startswith("Whether “") and step == "applies":
            return "applies"
        if fact["label"].endswith(": test of the cap"):
            return "cap"
        if ": test for “" not in fact["label"]:
            return "proviso"
        test = self._formula(str(key))
        choice = test.args[1].value if test and test.value == "==" and test.args[1].kind == "const" else None
        written = {True: "yes", False: "no"}[choice] if isinstance(choice, bool) else str(choice)
        return "choice" if re.sub(r"[^A-Za-z0-9_]+", "-", written) == step else "exception"

    def part(self, part: Part) -> Part:
        by_points = [first_known(map(self._points_rise, card["lines"])) for card in part["scorecards"]]
        graded = (
            grid_rises(grid, self._symbols(key))
            for key in ([part["outcome"]] if part["outcome"] else []) + part["walk"]
            if isinstance(grid := self._table_read(key, "band"), Grid)
        )
        higher_is_better = bool(first_known([*graded, *by_points]))
        cards: list[Scorecard] = [
            {
                "fact": card["fact"],
                "lines": [self._line(line) for line in card["lines"]],
                "higher_is_better": higher_is_better if rises is None else rises,
            }
            for card, rises in zip(part["scorecards"], by_points, strict=True)
        ]
        symbols = self._symbols(part["outcome"] or "")
        if not symbols and isinstance(grid := self._table_read(part["outcome"] or "", "band"), Grid):
            symbols = list(grid.data["bands"])
        scale = {"symbols": symbols, "higher_is_better": higher_is_better}
        added = {"scorecards": cards, "outcome_scale": scale, "average_years": part["rulebook"]["average_years"]}
        return cast(Part, {**part, **added, "periods": []})

    def _line(self, line: Line) -> Line:
        contribution, found = self.facts.get(line["contribution"]), line.copy()
        found["label"] = (contribution["label"].rpartition(": ")[0] if contribution else "") or line["name"]
        return found

    def _points_rise(self, line: Line) -> bool | None:
        points = self._table_read(line["score"], "lookup")
        return points_rise(points, self._symbols(line["category"] or "")) if isinstance(points, Lookup) else None

    def _symbols(self, key: str) -> list[str]:
        scale = self._table(self.facts[key].get("scale", "")) if key in self.facts else None
        return list(scale.symbols) if isinstance(scale, Scale) else []

    def _table_read(self, key: str, function: str) -> RuleTable | None:
        formula = self._formula(key)
        return self._table("".join(formula.found("table")[:1])) if formula and formula.is_call(function) else None

    def _formula(self, key: str) -> Node | None:
        try:
            return parse(self.formulas[key])
        except (KeyError, ExpressionError):
            return None

    def _table(self, key: str) -> RuleTable | None:
        try:
            return make_table(self.tables[key])
        except (KeyError, TableError):
            return None
