"""`holdings`: the whole case behind each stake, inline or in a file."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from os import PathLike
from typing import Any, NamedTuple

from whynotch import limits
from whynotch.cases.as_given import key_spelt
from whynotch.cases.files import open_document
from whynotch.cases.keys.paths import Reach
from whynotch.cases.keys.years import is_forecast
from whynotch.cases.model import ABSENT, Case, Entry
from whynotch.problems import CaseError
from whynotch.reading.documents import Document
from whynotch.rulebook.model import HOLDINGS


class Holder(NamedTuple):
    """What a held case takes from its holder."""

    year: int = 0
    average_years: int | None = None


ReadHeld = Callable[[Document, Reach, Mapping[str, Any], Holder], Case]


class PastLimitError(CaseError):
    """Stops the whole reading, where another fault in a held case is only gathered."""


def read_holdings(case: Case, reach: Reach, changes: Mapping[str, Any], read: ReadHeld) -> None:
    """If a case cannot be read, its field stays given, with no case behind it."""
    for key, entry in [(key, entry) for key, entry in case.entries.items() if entry.rule.held]:
        case.entries[key] = entry._replace(value=ABSENT)
        own = {each.removeprefix(f"{key}."): raw for each, raw in changes.items() if each.startswith(f"{key}.")}
        holder = Holder(0 if is_forecast(case) else case.year, case.average_years)
        try:
            _hold(case, key, entry, read(*_open(case, entry, reach), own, holder))
        except PastLimitError:
            raise
        except CaseError as error:
            case.problems.extend(
                p if p.place.file else p._replace(place=case.place(*entry.path)) for p in error.problems
            )


def _hold(case: Case, key: str, entry: Entry, held: Case) -> None:
    used, accepts = held.book.manifest.id, entry.rule.held
    assert accepts is not None
    if used not in accepts.methodologies:
        advice = accepts.instead.get(used) or f"It takes {', '.join(accepts.methodologies)}."
        raise CaseError(f"{case.book.manifest.id} does not take a {used} case here. {advice}")
    case.held[key] = held
    case.year = case.year or held.year
    if held.year in held.periods:
        case.periods.setdefault(case.year, held.periods[held.year])
    if entry.path[0] != "what_if":  # under their own names, whatever the file called them, so a record can find them
        holdings = case.as_given[HOLDINGS] = case.as_given.pop(str(entry.path[0]))
        item = (holdings if isinstance(holdings, list) else holdings[key_spelt(holdings, "value")])[entry.item - 1]
        del item[str(entry.path[-1])]
        item[entry.rule.key] = held.as_given


def _open(case: Case, entry: Entry, reach: Reach) -> tuple[Document, Reach]:
    reach.opened.append(None)
    if reach.depth >= limits.HOLDING_DEPTH or len(reach.opened) > limits.HELD_CASES:
        most = f"{limits.HOLDING_DEPTH} levels and {limits.HELD_CASES} cases"
        raise PastLimitError(f"The holdings are past the limit of {most}. Combine some.", case.place(*entry.path))
    reach = replace(reach, depth=reach.depth + 1)
    if not isinstance(entry.value, str | PathLike):
        return case.document.view(entry.path, entry.value), reach
    path = reach.locate(entry.value)
    if path.resolve() in reach.files:
        raise CaseError(f"{entry.value} holds itself, directly or through others. Break the loop.")
    document, recorded = open_document(path, reach.library)
    return document, reach.inside(path, recorded)
