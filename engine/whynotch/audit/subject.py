"""What a question is about: a case that is rated now, or a saved record that is taken as it stands."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from whynotch.audit.answer import Data, Lines, paragraph
from whynotch.audit.verify.self_check import DAMAGE, step_findings
from whynotch.cases.files import is_record, saved_record
from whynotch.cases.reader import Source, read_case
from whynotch.chaining.run import Run, chain
from whynotch.problems import CaseError, Place, Problem
from whynotch.record.build import build_record
from whynotch.record.saving import checked_record, digest_of
from whynotch.record.view import View
from whynotch.rulebook.library import Folders, open_library

_EDITED = "WARNING: this record has been edited since it was written. See where with: whynotch verify"


class Subject(NamedTuple):
    view: View
    run: Run | None = None  # None for a saved record
    notices: tuple[str, ...] = ()

    @classmethod
    def of(cls, run: Run) -> "Subject":
        return cls(View(build_record(run)), run)

    def about(self) -> Data:
        record, top = self.view.record, self.view.top
        return {
            **{key: dict(record)[key] for key in ("issuer", "methodology", "outcome", "score", "what_if")},
            "title": top["rulebook"]["title"],
            "outcome_label": top["rulebook"]["outcome_label"],
            "year": top["year"],
            "saved_record": self.run is None,
            "notices": list(self.notices),
        }


def heading(about: Data, lead: str = "") -> Lines:
    indent = " " * len(lead)
    year, saved = f", {about['year']}" * bool(about["year"]), ", as saved" * about["saved_record"]
    yield from paragraph(f"{about['issuer']}{year}: {about['title']} ({about['methodology']}){saved}", lead)
    if about["what_if"]:
        changes = "; ".join(f"{key} = {value}" for key, value in about["what_if"].items())
        yield from paragraph(f"WHAT-IF, not the case as given: {changes}", indent)
    for notice in about["notices"]:
        yield from paragraph(notice, indent)


def file_of(source: Source) -> str:
    return str(source) if isinstance(source, str | PathLike) else ""


def record_in(source: Source) -> Any:
    """Not yet checked; None if the source is a case."""
    if isinstance(source, str | PathLike):
        return saved_record(Path(source))
    return source if is_record(source) else None


def as_saved(source: Source) -> Subject | None:
    """No rulebook is opened."""
    if (data := record_in(source)) is None:
        return None
    view = View(checked_record(data, file_of(source)))
    findings = step_findings(view)
    if fatal := [each for each in findings if each.fatal]:
        raise CaseError(Problem(f"{each.message} Use an intact copy.", Place(file_of(source))) for each in fatal[:10])
    with damage_refused(source):
        return Subject(view, None, (_EDITED,) if findings or digest_of(data) != data["digest"] else ())


@contextmanager
def damage_refused(*sources: Source) -> Iterator[None]:
    """Text and tables in a record can be senseless in more ways than can be checked for. With a case, it is a bug."""
    try:
        yield
    except DAMAGE as error:
        records = [source for source in sources if not isinstance(error, CaseError) and record_in(source)]
        if not records:
            raise
        raise CaseError("The record is damaged. Use an intact copy.", Place(file_of(records[0]))) from None


def afresh(source: Source, what_if: Mapping[str, Any] | None, rules: Folders, allow_outside: bool) -> Subject:
    """With the installed rulebook. If that is not how a saved record came out, the answer says so."""
    saved = as_saved(source)
    library = open_library(rules)
    subject = Subject.of(chain(read_case(source, library, what_if=what_if, allow_outside=allow_outside)))
    if saved is None:
        return subject
    again = Subject.of(chain(read_case(source, library))) if what_if else subject
    if saved.notices or again.view.record["digest"] == saved.view.record["digest"]:
        return subject._replace(notices=saved.notices)
    was, now = saved.view.record["outcome"], again.view.record["outcome"]
    effect = "" if was == now else f" The record has {was}, and the installed rulebook gives {now}."
    notice = "NOTE: this answer uses the installed rulebook, which does not reproduce the saved record."
    return subject._replace(notices=(f"{notice}{effect} See how with: whynotch verify",))


def as_it_stands(source: Source, what_if: Mapping[str, Any] | None, rules: Folders, allow_outside: bool) -> Subject:
    return (None if what_if else as_saved(source)) or afresh(source, what_if, rules, allow_outside)
