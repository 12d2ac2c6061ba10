"""What a question is about: a case that is rated now, or a saved record that is taken as it stands."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from whynotch.audit.verify.self_check import DAMAGE, step_findings
from whynotch.cases.files import is_record, saved_record
from whynotch.cases.reader import Source, read_case
from whynotch.chaining.run import Run, chain
from whynotch.problems import CaseError, Place, Problem
from whynotch.record.build import build_record
from whynotch.record.released import without_structure
from whynotch.record.saving import checked_record, digest_of
from whynotch.record.view import View
from whynotch.rulebook.library import Folders, Library, open_library


class Edited(NamedTuple):
    """The saved record fails its digest, or contradicts itself."""


class NotReproduced(NamedTuple):
    """The installed rulebook gives another record than the saved one. These are the two outcomes."""

    saved: str | None
    now: str | None


Notice = Edited | NotReproduced


class Saved(NamedTuple):
    view: View
    notices: tuple[Notice, ...] = ()


class Live(NamedTuple):
    view: View
    run: Run
    notices: tuple[Notice, ...] = ()

    @classmethod
    def of(cls, run: Run, notices: tuple[Notice, ...] = ()) -> "Live":
        return cls(View(build_record(run)), run, notices)


Subject = Saved | Live


class Asked(NamedTuple):
    """How a case is to be read for a question."""

    rules: Folders = None
    allow_outside: bool = False
    what_if: Mapping[str, Any] | None = None
    scale: Mapping[str, Any] | None = None

    @property
    def library(self) -> Library:
        return open_library(self.rules)

    @property
    def is_what_if(self) -> bool:
        return bool(self.what_if or self.scale)

    def as_given(self) -> "Asked":
        return self._replace(what_if=None, scale=None)

    def run(self, source: Source) -> Run:
        return chain(
            read_case(source, self.library, what_if=self.what_if, scale=self.scale, allow_outside=self.allow_outside)
        )


def file_of(source: Source) -> str:
    return str(source) if isinstance(source, str | PathLike) else ""


def record_in(source: Source) -> Any:
    """Not yet checked; None if the source is a case."""
    if isinstance(source, str | PathLike):
        return saved_record(Path(source))
    return source if is_record(source) else None


def as_saved(source: Source) -> Saved | None:
    """No rulebook is opened."""
    if (data := record_in(source)) is None:
        return None
    view = View(checked_record(data, file_of(source)))
    findings = step_findings(view)
    if fatal := [each for each in findings if each.fatal]:
        raise CaseError(Problem(f"{each.subject} Use an intact copy.", Place(file_of(source))) for each in fatal[:10])
    with damage_refused(source):
        return Saved(view, (Edited(),) if findings or digest_of(data) != data["digest"] else ())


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


def afresh(source: Source, asked: Asked) -> Live:
    """With the installed rulebook. If that is not how a saved record came out, the answer says so."""
    saved, live = as_saved(source), Live.of(asked.run(source))
    if saved is None or saved.notices:
        return live._replace(notices=saved.notices if saved else ())
    was, again = saved.view.record, (Live.of(asked.as_given().run(source)) if asked.is_what_if else live).view.record
    if digest_of(again if "release" in was else without_structure(again)) == was["digest"]:
        return live
    return live._replace(notices=(NotReproduced(was["outcome"], again["outcome"]),))


def as_it_stands(source: Source, asked: Asked) -> Subject:
    return (None if asked.is_what_if else as_saved(source)) or afresh(source, asked)
