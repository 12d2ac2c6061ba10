"""Read a case against its rulebook, and gather every problem in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

from whynotch import limits
from whynotch.cases.as_given import json_copy, key_spelt
from whynotch.cases.entries import COMMITTEE, Collector
from whynotch.cases.file_schema import CaseFile, Committee, validated
from whynotch.cases.files import case_in_record, is_record, open_document
from whynotch.cases.finalize import read_values, read_waivers, settle_year
from whynotch.cases.model import ABSENT, Case, Entry, Problems
from whynotch.problems import CaseError, Problem, did_you_mean
from whynotch.reading.documents import Document
from whynotch.reading.words import is_missing
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import HOLDINGS

Source = str | PathLike[str] | Mapping[str, Any] | Document


class _PastLimitError(CaseError):
    """Stops the whole reading, where another fault in a held case is only gathered."""


@dataclass(frozen=True)
class _Reach:
    """Where held cases may be read from, and how far reading has gone."""

    library: Library
    folder: Path | None  # None inside a record, which holds its held cases in full
    root: Path | None  # None if any folder is allowed
    files: tuple[Path, ...] = ()
    depth: int = 0
    opened: list[None] = field(default_factory=list)


def read_case(
    source: Source,
    library: Library,
    *,
    what_if: Mapping[str, Any] | None = None,
    changes: Mapping[str, Any] | None = None,
    allow_outside: bool = False,
) -> Case:
    """`what_if` and `changes` both set facts by id; only the first marks the case. Problems are in `Case.problems`.

    CaseError is raised only if nothing more can be checked.
    """
    folder: Path | None = Path()
    files: tuple[Path, ...] = ()
    if isinstance(source, Document):
        document, folder = source, Path(source.file).parent
    elif isinstance(source, str | PathLike):
        document, recorded = open_document(Path(source), library)
        folder, files = None if recorded else Path(source).parent, (Path(source).resolve(),)
    elif is_record(source):
        document, folder = case_in_record(source), None
    else:
        document = Document(dict(source) if isinstance(source, Mapping) else source)
    if what_if and isinstance(document.data, dict):
        earlier = document.data.get("what_if")
        document = document.view(
            (), document.data | {"what_if": {**(earlier if isinstance(earlier, dict) else {}), **what_if}}
        )
    return _read(document, _Reach(library, folder, None if allow_outside else folder, files), changes or {}, 0)


def _read(document: Document, reach: _Reach, changes: Mapping[str, Any], holder_year: int) -> Case:
    data = document.data
    if not isinstance(data, dict):
        raise CaseError("This is not a case. Start one with: whynotch new METHODOLOGY", document.place(()))
    problems = Problems()
    top = validated(CaseFile, data, document, (), problems)
    if not top.issuer and is_missing(data.get(key_spelt(data, "issuer"))):
        problems.append(Problem("issuer is missing. Add the company's name.", document.place(("issuer",))))
    try:
        if not top.methodology:
            raise CaseError(f"methodology is missing. Add one of {', '.join(reach.library.ids())}.")
        book = reach.library.get(top.methodology)
    except CaseError as error:
        place = document.place((key_spelt(data, "methodology"),))
        raise type(error)(
            [*problems, *(p if p.place.file else p._replace(place=place) for p in error.problems)]
        ) from None
    case = Case(book, document, top.issuer, top.as_of, top.analyst, top.currency, top.units, problems=problems)
    case.what_if = top.what_if or {}
    collector = Collector(case)
    case.blocks[""] = (key_spelt(data, "facts"),)
    collector.block(top.facts, case.blocks[""])
    if top.years:
        collector.years(top.years, (key_spelt(data, "years"),))
    if top.holdings and HOLDINGS in book.rules:
        collector.put(book.rules[HOLDINGS], top.holdings, (key_spelt(data, HOLDINGS),))
    elif top.holdings:
        case.complain(f"{book.manifest.id} takes no holdings. Use a holding company's methodology.", (HOLDINGS,))
    if top.committee and not (case.what_if or (reach.depth and changes)):  # a committee has not seen a what-if
        _read_committee(collector, top.committee)
    case.year = top.year or holder_year or max((entry.year or 0 for entry in case.entries.values()), default=0)
    collector.date_supplied()
    if top.overrides:
        collector.overrides(top.overrides, (key_spelt(data, "overrides"),))
    changes = {**case.what_if, **changes}
    fields = tuple(f"{key}." for key, entry in case.entries.items() if entry.rule.held) if changes else ()
    for key, raw in changes.items():
        if not key.startswith(fields):
            collector.change(key, raw)
    settle_year(case, top.year, holder_year)
    read_values(case, top.decimal_mark)
    read_waivers(case, top.waivers or {})
    case.as_given = json_copy(data, case.decimal_mark, document.place(()))
    if case.decimal_mark == "," and not top.decimal_mark:
        case.as_given["decimal_mark"] = ","
    if top.holdings or HOLDINGS in changes:
        for key, entry in [(key, entry) for key, entry in case.entries.items() if entry.rule.held]:
            own = {each.removeprefix(f"{key}."): raw for each, raw in changes.items() if each.startswith(f"{key}.")}
            _hold(case, key, entry, reach, own)
    return case


def _read_committee(collector: Collector, block: dict[Any, Any]) -> None:
    case, book = collector.case, collector.book
    committee = validated(Committee, block, case.document, ("committee",), case.problems)
    for key, raw in (("rating", committee.rating), ("reason", committee.reason)):
        if rule := book.rules.get(COMMITTEE + key):
            collector.put(rule, raw, ("committee", key))
        elif raw is not None:
            case.complain(
                f"{book.manifest.id} gives no outcome for a committee to weigh. Remove {key}.", ("committee", key)
            )
    for key, answer in committee.considerations.items():
        if key not in book.considerations:
            hint = did_you_mean(key, book.considerations) or f" They are: {', '.join(book.considerations) or 'none'}."
            case.complain(f"{key} is not one of the considerations.{hint}", ("committee", "considerations", key))
        elif answer:
            case.considerations[key] = answer


def _hold(case: Case, key: str, entry: Entry, reach: _Reach, changes: Mapping[str, Any]) -> None:
    """Read the case in a holding. If it cannot be read, the field stays given, with no case behind it."""
    assert entry.rule.held is not None
    case.entries[key] = entry._replace(value=ABSENT)
    try:
        document, inner = _open_held(case, entry, reach)
        held = _read(document, inner, changes, case.year)
    except _PastLimitError:
        raise
    except CaseError as error:
        case.problems.extend(p if p.place.file else p._replace(place=case.place(*entry.path)) for p in error.problems)
        return
    used, accepts = held.book.manifest.id, entry.rule.held
    if used not in accepts.methodologies:
        advice = accepts.instead.get(used) or f"It takes {', '.join(accepts.methodologies)}."
        case.complain(f"{case.book.manifest.id} does not take a {used} case here. {advice}", entry.path)
        return
    case.held[key] = held
    case.year = case.year or held.year
    if entry.path[0] != "what_if":  # under their own names, whatever the file called them, so a record can find them
        holdings = case.as_given[HOLDINGS] = case.as_given.pop(str(entry.path[0]))
        item = (holdings if isinstance(holdings, list) else holdings[key_spelt(holdings, "value")])[entry.item - 1]
        del item[str(entry.path[-1])]
        item[entry.rule.key] = held.as_given


def _open_held(case: Case, entry: Entry, reach: _Reach) -> tuple[Document, _Reach]:
    reach.opened.append(None)
    if reach.depth >= limits.HOLDING_DEPTH or len(reach.opened) > limits.HELD_CASES:
        most = f"{limits.HOLDING_DEPTH} levels and {limits.HELD_CASES} cases"
        raise _PastLimitError(f"The holdings are past the limit of {most}. Combine some.", case.place(*entry.path))
    reach = replace(reach, depth=reach.depth + 1)
    if not isinstance(entry.value, str | PathLike):
        return case.document.view(entry.path, entry.value), reach
    if reach.folder is None:
        raise CaseError("A record holds its held cases in full, and may not name a file. Use an intact copy.")
    path = reach.folder / str(entry.value).replace("\\", "/")
    try:
        real = path.resolve()
    except (OSError, ValueError, RuntimeError):
        raise CaseError("This is not a file's path. Give a path relative to this file, or the case itself.") from None
    if reach.root is not None and not real.is_relative_to(reach.root.resolve()):
        raise CaseError(f"{entry.value} is outside the folder of the case. Move it in, or pass --allow-outside.")
    if real in reach.files:
        raise CaseError(f"{entry.value} holds itself, directly or through others. Break the loop.")
    document, recorded = open_document(path, reach.library)
    return document, replace(reach, folder=None if recorded else path.parent, files=(*reach.files, real))
