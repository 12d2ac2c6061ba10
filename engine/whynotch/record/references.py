"""Check the previous review and the peers that a case names, and put a summary of each in place of its path."""

from collections.abc import Callable
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError

from whynotch.cases.as_given import key_spelt
from whynotch.cases.files import is_record
from whynotch.cases.model import Case, Reference
from whynotch.chaining.run import Run, chain
from whynotch.language.evaluate import FAULTS
from whynotch.problems import CaseError, Problem
from whynotch.reading.words import fold
from whynotch.record.contents import exact_number
from whynotch.record.saving import checked_record, digest_of
from whynotch.record.schema import Record
from whynotch.record.summary import PEERS, PREVIOUS, Summary, summary_of
from whynotch.record.view import View


def summarise_references(case: Case, record_of: Callable[[Run], Record]) -> None:
    """Into the case's `as_given`, once. `record_of` writes the record of a peer that is a case file."""
    problems: list[Problem] = []

    def summarised(reference: Reference, what: str) -> Summary | None:
        try:
            found = _summary(reference.content, record_of)
            if reference is case.previous and fold(found["issuer"]) != fold(case.issuer):
                raise CaseError(f"It is of {found['issuer'][:200]}, and this case is of {case.issuer}. Name its own.")
        except CaseError as error:
            for each in error.problems:
                inside = f"{each.place}: " if each.place.file else ""
                problems.append(Problem(f"{what} cannot be used. {inside}{each.message}", case.place(*reference.path)))
            return None
        return found

    previous = case.previous and summarised(case.previous, "The previous review")
    peers = [found | {"stated": []} for each in case.peers if (found := summarised(each, "A peer"))]
    if problems:
        raise CaseError(problems)
    for key, summary in ((PREVIOUS, previous), (PEERS, peers)):
        if summary:
            case.as_given.pop(key_spelt(case.as_given, key), None)
            case.as_given[key] = summary
    case.previous, case.peers = None, ()


def _summary(content: Case | dict[str, Any], record_of: Callable[[Run], Record]) -> Summary:
    if not isinstance(content, Case) and not is_record(content):
        return checked_summary(content)
    record = record_of(chain(content)) if isinstance(content, Case) else checked_record(content)
    if digest_of(record) != record["digest"]:
        raise CaseError("Its record fails its digest: it was edited after it was written. Use an intact copy.")
    if record["what_if"]:
        raise CaseError("It is a what-if, which no committee has seen. Name the case as it was given.")
    try:
        return summary_of(View(record))
    except FAULTS as error:
        if isinstance(content, Case) or isinstance(error, CaseError):
            raise
        raise CaseError("Its record is damaged. Use an intact copy.") from None


def checked_summary(data: object) -> Summary:
    """One that was read back from a record's case."""
    try:
        summary = _adapter().validate_python(data, strict=True)
    except ValidationError:
        raise CaseError("It is not the summary that a record keeps. Give the path of a file.") from None
    for total in summary["totals"]:
        for text in (total["exact"], *(term[key] for term in total["terms"] for key in ("exact", "weight"))):
            exact_number(text)
    return summary


@cache
def _adapter() -> TypeAdapter[Summary]:
    return TypeAdapter(Summary)
