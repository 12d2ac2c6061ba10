"""A case for another year or under another rulebook, as one side of a `diff`."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from whynotch.audit.subject import Asked, Live, as_saved, file_of
from whynotch.cases.as_given import key_spelt
from whynotch.cases.model import Case
from whynotch.cases.reader import Source, read_case
from whynotch.fact_id import FactId
from whynotch.reading.documents import Document
from whynotch.record.summary import PEERS, PREVIOUS
from whynotch.rulebook.model import HOLDINGS

Written = dict[str, Any]  # a case as its file has it


def recast(source: Source, asked: Asked, year: int | str | None, edition: str | None, rival: str | None) -> Live:
    """Its committee has said nothing of this. An edition goes wherever its methodology, or its `rival`'s, is used."""
    saved, case = as_saved(source), read_case(source, asked.library, allow_outside=asked.allow_outside)
    data = deepcopy(case.as_given)
    for key in ("committee", PREVIOUS, PEERS):
        data.pop(key_spelt(data, key), None)
    parts = list(_parts(case, data))
    ids = {asked.library.get(name).manifest.id for name in (edition, rival) if name}
    taking = [part for part, _ in parts if part.book.manifest.id in ids] or [case]
    for part, block in parts:
        takes = edition and any(part is each for each in taking)
        block[key_spelt(block, "methodology")] = edition if takes else part.book.name
        if year:
            block[key_spelt(block, "year")] = year
    return Live.of(asked.run(Document(data, file_of(source))), saved.notices if saved else ())


def _parts(case: Case, data: Written) -> Iterator[tuple[Case, Written]]:
    yield case, data
    for key, held in case.held.items():
        if case.entries[key].path[0] != "what_if":
            field, holdings = FactId.parse(key), data[HOLDINGS]
            items = holdings if isinstance(holdings, list) else holdings[key_spelt(holdings, "value")]
            yield from _parts(held, items[field.item - 1][field.name])
