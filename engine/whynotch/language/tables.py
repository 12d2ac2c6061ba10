"""The tables that expressions read. Each is built from plain data, which the record keeps as the rulebook wrote it."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from whynotch.exact import Number, Value
from whynotch.language.parse import literal, number_literal


class TableError(ValueError):
    """A table that is not sound; `entry` is the key at fault."""

    def __init__(self, message: str, entry: str = "") -> None:
        super().__init__(message)
        self.entry = entry


class RuleTable:
    def __init__(self, data: Mapping[str, Any]) -> None:
        self.data = data
        self.label: str = data.get("label", "")

    def result(self, text: str) -> Value:
        """What a cell or a band's name stands for. In a table that `gives` symbols, 7 is a name and no number."""
        return text if self.data.get("gives") == "symbols" else literal(text)


class Scale(RuleTable):
    """Symbols in order, best first."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        super().__init__(data)
        self.symbols: tuple[str, ...] = tuple(data["scale"])
        self.ranks = {symbol: rank for rank, symbol in enumerate(self.symbols, 1)}
        if not self.symbols or len(self.ranks) != len(self.symbols):
            raise TableError("a scale needs at least one symbol, and each only once")


class Entries(dict[Value, Value]):
    """One level of a lookup table. A symbol that is written like a number, such as a grade 7, finds its entry too."""

    def __missing__(self, key: Value) -> Value:
        if isinstance(key, str) and (read := literal(key)) in self:
            return self[read]
        raise KeyError(key)

    def has(self, key: Value) -> bool:
        return key in self or (isinstance(key, str) and literal(key) in self)


class Lookup(RuleTable):
    """Values by key; a value may be a further level of keys."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        super().__init__(data)
        self.results: list[Value] = []
        self.values: Entries = self._read(data["values"])

    def written(self) -> list[tuple[str, Value]]:
        """Its first level, with each key as the rulebook wrote it."""
        return [(key, self.values[key]) for key in self.data["values"]]

    def _read(self, cell: object) -> Value:
        if isinstance(cell, Mapping):
            return Entries({literal(key): self._read(value) for key, value in cell.items()})
        if not isinstance(cell, str):
            raise TableError("each entry of a lookup table is a number, a symbol or a further table")
        self.results.append(self.result(cell))
        return self.results[-1]


class Band(NamedTuple):
    """None stands for no bound."""

    name: str
    low: Number | None
    high: Number | None
    has_low: bool
    has_high: bool


_FORMS = [
    (re.compile(pattern), has_low, has_high)
    for pattern, has_low, has_high in [
        (r"at least (?P<low>\S+)", True, False),
        (r"above (?P<low>\S+)", False, False),
        (r"below (?P<high>\S+)", False, False),
        (r"at most (?P<high>\S+)", False, True),
        (r"(?P<low>\S+) to (?P<high>\S+)", True, False),
        (r"above (?P<low>\S+) up to (?P<high>\S+)", False, True),
        (r"(?P<low>\S+) through (?P<last>\S+)", True, False),
        (r"(?P<low>(?P<last>\S+))", True, False),
    ]
]


def read_band(name: str, text: object) -> Band:
    for pattern, has_low, has_high in _FORMS:
        if match := pattern.fullmatch(str(text)):
            ends = {end: number_literal(written) for end, written in match.groupdict().items()}
            if any(number is None for number in ends.values()):
                break
            last = ends.get("last")
            band = Band(name, ends.get("low"), ends.get("high") if last is None else last + 1, has_low, has_high)
            if band.low is not None and band.high is not None and band.low >= band.high:
                raise TableError(f"the band {name} ({text}) is empty; write the smaller number first", name)
            return band
    raise TableError(f"cannot read the band {text!r}; write, say, 'at least 8x', '6x to 8x' or 'below 6x'", name)


class Grid(RuleTable):
    """Named bands that cover every number exactly once. `bands` and `edges` ascend."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        super().__init__(data)
        texts = data["bands"]
        self.bands = sorted(
            (read_band(name, text) for name, text in texts.items()), key=lambda b: (b.low is not None, b.low or 0)
        )
        if not self.bands:
            raise TableError("a grid needs bands")
        for under, over in pairwise(self.bands):
            if under.high is None or over.low is None or under.high > over.low:
                fault = "overlap"
            elif under.high < over.low or not (under.has_high or over.has_low):
                fault = "leave a gap"
            elif under.has_high and over.has_low:
                fault = "overlap"
            else:
                continue
            pair = f"{under.name} ({texts[under.name]}) and {over.name} ({texts[over.name]})"
            raise TableError(f"the bands {pair} {fault}; make their edges meet", over.name)
        for band, bound, side in ((self.bands[0], "low", "below"), (self.bands[-1], "high", "above")):
            if getattr(band, bound) is not None:
                raise TableError(f"there is a gap {side} the band {band.name}; leave that end open", band.name)
        self.edges: list[Number] = [band.high for band in self.bands[:-1]]
        self.names: list[Value] = [self.result(band.name) for band in self.bands]
        self.results = self.names
        self.edges_go_up = all(band.has_low for band in self.bands[1:])

    def position(self, value: Number) -> int:
        if self.edges_go_up:
            return bisect_right(self.edges, value)
        at = bisect_left(self.edges, value)
        return at + 1 if at < len(self.edges) and self.bands[at + 1].has_low and value == self.edges[at] else at


class Line(Grid):
    """A grid whose bands each spread over a range of scores, out to a best and a worst endpoint."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        super().__init__(data)
        ranges = [read_band(band.name, data["ranges"].get(band.name)) for band in self.bands]
        best, worst = number_literal(data["best"]), number_literal(data["worst"])
        if best is None or worst is None or any(r.low is None or r.high is None for r in ranges):
            raise TableError("interpolation needs a best and a worst number, and a closed range for each band")
        falling = (ranges[0].low or 0) > (ranges[-1].low or 0)  # the score falls as the number rises
        self.knots: list[Number] = [min(best, worst), *self.edges, max(best, worst)]
        ends: list[tuple[Number, Number]] = [(r.high, r.low) if falling else (r.low, r.high) for r in ranges]
        self.scores: list[Number] = [ends[0][0], *(end for _, end in ends)]
        if any(a >= b for a, b in pairwise(self.knots)) or any(a[1] != b[0] for a, b in pairwise(ends)):
            raise TableError("the endpoints must lie beyond the end bands, and the bands follow their score ranges")

    def score(self, value: Number) -> Number:
        at = bisect_right(self.knots, value)
        if at in (0, len(self.knots)):
            return self.scores[-1 if at else 0]
        slope = (self.scores[at] - self.scores[at - 1]) / (self.knots[at] - self.knots[at - 1])
        return self.scores[at - 1] + (value - self.knots[at - 1]) * slope


def make_table(data: Mapping[str, Any]) -> RuleTable:
    for key, kind in (("scale", Scale), ("values", Lookup), ("ranges", Line), ("bands", Grid)):
        if key in data:
            try:
                return kind(data)
            except (TypeError, KeyError, AttributeError, RecursionError):
                raise TableError(f"cannot read the table's {key}") from None
    raise TableError("a table needs one of scale, values or bands")
