"""The decimal mark of a table of many issuers."""

from collections import Counter
from collections.abc import Iterator

from whynotch.cases.tables.assembly import is_numeric
from whynotch.cases.tables.columns import Layout, addresses
from whynotch.cases.tables.issuers import Issuer
from whynotch.problems import CaseError, Place
from whynotch.reading.numbers import MarkConflictError, decide_mark
from whynotch.rulebook.model import Rulebook


def table_mark(layout: Layout, issuers: list[Issuer], books: list[Rulebook], may_have_commas: bool) -> str:
    """Where a file has both marks the commoner is taken, and the issuers that use the other are refused."""
    numeric = [
        {
            at
            for book in books
            for at, address in enumerate(addresses(columns.headings, book))
            if address and is_numeric(address.rule) and not address.note
        }
        for columns in layout.tables
    ]

    def texts() -> Iterator[str]:
        for issuer in issuers:
            for table, _, cells, fault, _ in issuer.rows():
                for at in () if fault else numeric[table]:
                    if "." in (cell := cells[at]) or "," in cell:
                        yield from cell.split(";") if ";" in cell else [cell]

    if not may_have_commas:  # the first proof cannot be contradicted
        return next(filter(None, (decide_mark([text], False) for text in texts())), "")
    try:
        return decide_mark(texts(), False)
    except MarkConflictError as conflict:
        votes = Counter(decide_mark([text], False) for text in texts())
        if votes["."] == votes[","]:
            raise CaseError(f"{conflict}.", Place(layout.file)) from None
        layout.mark_is_disputed = True
        return max(".,", key=votes.__getitem__)
