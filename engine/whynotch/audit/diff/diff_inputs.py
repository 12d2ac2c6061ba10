"""Make the two sides of a `diff` from what was asked: two cases, two years, two editions or a what-if."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from pathlib import Path
from typing import Any

from whynotch.audit.answer import Answer, Data, Lines, paragraph
from whynotch.audit.diff.differences import diff_text, differences, rules_text
from whynotch.audit.diff.rule_changes import between_rulebooks
from whynotch.audit.subject import Subject, as_it_stands, as_saved, file_of
from whynotch.cases.as_given import key_spelt
from whynotch.cases.model import Case
from whynotch.cases.reader import Source, read_case
from whynotch.chaining.run import chain
from whynotch.fact_id import split_id
from whynotch.problems import CaseError
from whynotch.reading.documents import Document
from whynotch.rulebook.library import Folders, Library, open_library
from whynotch.rulebook.model import HOLDINGS


def compared(
    before: Source,
    after: Source | None,
    years: tuple[int, int] | None,
    editions: tuple[str, str] | None,
    what_if: Mapping[str, Any] | None,
    rules: Folders,
    allow_outside: bool,
) -> Answer:
    library = open_library(rules)
    names = [file_of(each) for each in (before, after or before)]
    if after and all(name in (*library.names(), *library.ids()) and not Path(name).is_file() for name in names):
        if years or editions or what_if:
            raise CaseError("Two rulebooks have no years or facts. Name a case, and the rulebooks with --editions.")
        old, new = map(library.get, names)
        data = {"before": {"methodology": old.name}, "after": {"methodology": new.name}}
        return Answer({**data, "rules": between_rulebooks(old, new)}, _rulebooks_text)
    if after is None and not (years or editions or what_if):
        raise CaseError("There is nothing to compare with. Add a second case, or --years, --editions or --set.")
    sides = []
    for at, (source, changes) in enumerate(((before, None), (before if after is None else after, what_if))):
        if years or editions:
            saved = as_saved(source)
            case = read_case(source, library, allow_outside=allow_outside)
            document = Document(_recast(case, years and years[at], editions, at, library), file_of(source))
            side = Subject.of(chain(read_case(document, library, what_if=changes, allow_outside=allow_outside)))
            sides.append(side._replace(notices=saved.notices if saved else ()))
        else:
            sides.append(as_it_stands(source, changes, rules, allow_outside))
    return Answer(differences(sides[0], sides[1], library), diff_text)


def _recast(case: Case, year: int | None, editions: tuple[str, str] | None, side: int, library: Library) -> Data:
    """For another year or rulebook, of which its committee has said nothing. An edition goes wherever it is used."""
    data = deepcopy(case.as_given)
    data.pop(key_spelt(data, "committee"), None)
    parts = list(_parts(case, data))
    ids = {library.get(name).manifest.id for name in editions or ()}
    taking = [part for part, _ in parts if part.book.manifest.id in ids] or [case]
    for part, block in parts:
        takes = editions and any(part is each for each in taking)
        block[key_spelt(block, "methodology")] = editions[side] if editions and takes else part.book.name
        if year:
            block[key_spelt(block, "year")] = year
    return data


def _parts(case: Case, data: Data) -> Iterator[tuple[Case, Data]]:
    yield case, data
    for key, held in case.held.items():
        _, item, field, _ = split_id(key)
        if case.entries[key].path[0] != "what_if":
            holdings = data[HOLDINGS]
            items = holdings if isinstance(holdings, list) else holdings[key_spelt(holdings, "value")]
            yield from _parts(held, items[item - 1][field])


def _rulebooks_text(data: Data) -> Lines:
    yield from (f"Before: {data['before']['methodology']}", f"After:  {data['after']['methodology']}")
    yield from rules_text(data["rules"]) if data["rules"] else ("", *paragraph("No rule has changed."))
