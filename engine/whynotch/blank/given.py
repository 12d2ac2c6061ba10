"""What a case already gives, sorted by the rows of a workbook."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from whynotch.cases.entries import COMMITTEE, find_rule
from whynotch.cases.periods import read_period
from whynotch.problems import CaseError
from whynotch.reading.words import fold, is_missing
from whynotch.rulebook.model import HOLDINGS, Rulebook


class Figure(NamedTuple):
    """A value with its notes; or one part of a value, which has a label."""

    value: object = None
    source: str = ""
    reason: str = ""
    label: str = ""
    adjustment: object = None
    parts: tuple["Figure", ...] = ()


ByPeriod = dict[str, Figure]  # by label, which is empty for what is not yearly


def block(raw: object) -> dict[str, object]:
    """Names with values, without the empty ones."""
    if not isinstance(raw, Mapping) and not is_missing(raw):
        raise CaseError(f"Cannot write the case: {raw!r} stands where names with values are expected.")
    pairs = raw.items() if isinstance(raw, Mapping) else ()
    return {str(key): each for key, each in pairs if not is_missing(each) and each not in ([], {})}


def items(raw: object) -> list[object]:
    return list(raw) if isinstance(raw, list | tuple) else [] if is_missing(raw) else [raw]


def as_figure(raw: object) -> Figure:
    if not isinstance(raw, Mapping):
        return Figure(raw)
    noted = block(raw)
    if unknown := noted.keys() - Figure._fields:
        raise CaseError(f"Cannot write the case: a value has the unknown key {min(unknown)}.")
    source, reason, label = (str(noted.get(key, "")) for key in ("source", "reason", "label"))
    parts = tuple(map(as_figure, items(noted.get("parts"))))
    return Figure(noted.get("value"), source, reason, label, noted.get("adjustment"), parts)


def by_name(raw: object, book: Rulebook, of_list: str = "") -> dict[str, object]:
    """A block of facts under their own names, however it spells them."""
    return {rule.key if (rule := find_rule(book, key, of_list)) else key: each for key, each in block(raw).items()}


def top_level(data: Mapping[str, object]) -> dict[str, object]:
    return {fold(key).replace(" ", "_"): each for key, each in block(data).items()}


def in_order(labels: list[str]) -> list[str]:
    """Reported periods, the earliest first, and then forecasts."""
    try:
        return sorted(labels, key=lambda label: ((period := read_period(label)).is_forecast, period.year))
    except ValueError as error:
        raise CaseError(f"Under years, {error}.") from None


class Given:
    """Each row takes its figures out, so whatever is left at the end still needs a row."""

    def __init__(self, data: Mapping[str, object], book: Rulebook) -> None:
        self._book, top = book, top_level(data)
        self.overrides = {key: as_figure(raw) for key, raw in block(top.pop("overrides", None)).items()}
        self.scenarios = {name: block(raw) for name, raw in block(top.pop("scenarios", None)).items()}
        self.narrative = block(top.pop("narrative", None))
        self.points = items(top.pop("points_for_review", None))
        self.rows: dict[str, ByPeriod] = {}
        for name, label, each in self._rows(top):
            self.rows.setdefault(name, {})[label] = each
        self.built_up = {name: row for name, row in self.rows.items() if any(each.parts for each in row.values())}

    def take(self, name: str) -> ByPeriod:
        return self.rows.pop(name, {})

    def count(self, name: str) -> int:
        """Of a list's items or a series' values."""
        numbers = (row.removeprefix(f"{name}[").partition("]")[0] for row in self.rows if row.startswith(f"{name}["))
        return max(map(int, numbers), default=0)

    def _rows(self, top: dict[str, object]) -> Iterator[tuple[str, str, Figure]]:
        for label, facts in (("", top.pop("facts", None)), *block(top.pop("years", None)).items()):
            yield from self._facts(by_name(facts, self._book), label)
        yield from self._facts({HOLDINGS: top.pop(HOLDINGS, None)}, "")
        forward, committee = block(top.pop("forward", None)), top_level(block(top.pop("committee", None)))
        blocks = {
            "forward.": by_name(forward.pop("facts", None), self._book) | forward,
            "considerations.": block(committee.pop("considerations", None)),
            COMMITTEE: {key: committee.pop(key) for key in list(committee) if COMMITTEE + key in self._book.rules},
            "committee.": committee,
            "waivers.": block(top.pop("waivers", None)),
            "": top,
        }
        yield from ((start + key, "", as_figure(raw)) for start, each in blocks.items() for key, raw in each.items())

    def _facts(self, facts: dict[str, object], label: str) -> Iterator[tuple[str, str, Figure]]:
        for name, whole in ((name, as_figure(raw)) for name, raw in block(facts).items()):
            if not isinstance(whole.value, list | tuple):
                yield name, label, whole
            elif name in self._book.rules and self._book.rules[name].kind == "list":
                for at, item in enumerate(whole.value, 1):
                    for key, raw in by_name(item, self._book, name).items():
                        if isinstance(raw, Mapping) and "methodology" in raw:
                            raise CaseError(
                                "A workbook cannot hold another case. Save that one apart, and give its path."
                            )
                        yield f"{name}[{at}].{key}", label, as_figure(raw)
            else:
                for at, value in enumerate(whole.value, 1):
                    yield f"{name}[{at}]", label, whole._replace(value=value) if at == 1 else Figure(value)


def part_rows(row: ByPeriod) -> list[ByPeriod]:
    """A part has one row across the periods, and each period keeps its parts in order."""
    rows: list[ByPeriod] = []
    for label, whole in row.items():
        at = 0
        for part in whole.parts:
            same = (i for i in range(at, len(rows)) if _heading(next(iter(rows[i].values()))) == _heading(part))
            if (found := next(same, None)) is None:
                rows.insert(at, {})
            at = at if found is None else found
            rows[at][label] = part
            at += 1
    return rows


def _heading(part: Figure) -> tuple[object, ...]:
    return part.label, part.adjustment, part.reason
