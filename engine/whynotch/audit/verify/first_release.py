"""Rate a record's case as the first release did, where today's reader or engine would do otherwise."""

from dataclasses import replace

from whynotch.audit.subject import Live
from whynotch.cases.as_given import key_spelt
from whynotch.cases.model import Case
from whynotch.cases.plausibility import implausible
from whynotch.cases.reader import read_case
from whynotch.chaining.run import chain
from whynotch.problems import CaseError
from whynotch.record.build import build_record
from whynotch.record.released import without_structure
from whynotch.record.schema import Record
from whynotch.record.view import View
from whynotch.rulebook.library import Library
from whynotch.rulebook.schema import Sizes

FIRST_RELEASE = "0.1.0"  # its records name no release
_SIZES = Sizes.model_construct(at_least=25e6, below=1e12)  # of any rulebook's companies
_OTHER_WARNINGS = ("failed", "unused", "second_run")


def as_first_released(saved: Record, library: Library, engine: str) -> Live:
    case = read_case(dict(saved), library)
    for _, part in case.parts():
        if _uses_later_keys(part):
            raise CaseError(f"The case has keys that release {FIRST_RELEASE} did not read.")
        part.periods, part.alternatives = {}, {}
    run = chain(case, engine)
    record = build_record(run)
    pairs = zip(record["warnings"], record["cautions"], strict=True)
    others = [text for text, caution in pairs if caution["kind"] in _OTHER_WARNINGS]
    record = without_structure(record)
    record["warnings"] = [*(text for each in case.parts() for text in _size_warnings(*each)), *others]
    return Live(View(record), run)


def _uses_later_keys(case: Case) -> bool:
    """Their effect would not show in a record of that release."""
    asked = [each for each in case.alternatives.values() if each.asked]
    stated = (case.average_years, case.narrative, case.previous, case.peers, case.forward, case.changes, asked)
    periods = (case.forecasts, *(each.kind != "reported" for each in case.periods.values()))
    points = key_spelt(case.as_given, "points_for_review") in case.as_given
    return any((*stated, *periods, points, *case.committee, *(entry.parts for entry in case.entries.values())))


def _size_warnings(prefix: str, case: Case) -> list[str]:
    book = replace(case.book, manifest=case.book.manifest.model_copy(update={"largest_figure": _SIZES}))
    return [f"{case.issuer}: {text}" if prefix else text for text in implausible(replace(case, book=book))]
