"""Run a record's case again, under the very rulebooks that made it."""

from collections.abc import Sequence
from pathlib import Path

from whynotch.audit.diff.differences import differences
from whynotch.audit.subject import Live
from whynotch.audit.verify.edits import edits
from whynotch.audit.verify.findings import Finding
from whynotch.audit.verify.first_release import FIRST_RELEASE, as_first_released
from whynotch.audit.verify.results import Check, Replay
from whynotch.audit.verify.self_check import DAMAGE
from whynotch.cases.reader import read_case
from whynotch.chaining.run import chain, durable_matcher
from whynotch.problems import CaseError
from whynotch.record.build import build_record
from whynotch.record.schema import RELEASE, Record
from whynotch.record.view import View
from whynotch.rulebook.by_digest import find_rulebook, without_archives
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook
from whynotch.rulebook.released import archives, rules_of


def release_of(record: Record) -> str:
    return record.get("release", FIRST_RELEASE)


def replayed(saved: View, folders: tuple[Path, ...]) -> Replay:
    """A record may rest only on rulebooks that the release which it names shipped, and on a firm's own."""
    release = release_of(saved.record)
    if release != RELEASE and release not in archives():
        return Replay(Check("not run", "unknown-release", release))
    shipped = None if release == RELEASE else rules_of(release)
    library = without_archives(folders, shipped)
    used = {"{id}-{edition}".format_map(part["rulebook"]): part["rulebook"]["digest"] for part in saved.parts.values()}
    books, changed = [], []
    for name, digest in used.items():
        book = find_rulebook(name, digest, folders, shipped)
        if book is None and release == RELEASE and (kept := rules_of(release)):
            book = find_rulebook(name, digest, folders, kept)
        if book is None:
            if name not in library.names():
                return Replay(Check("not run", "not-installed", name))
            book = library.get(name)
            if shipped and book.folder.is_relative_to(shipped):
                return Replay(Check("changed", "not-released", name), rulebook_changed=True)
            changed.append(name)
        books.append(book)
    return _compared(saved, library.serving(books), books, " and ".join(changed))


def _compared(saved: View, library: Library, books: Sequence[Rulebook], changed: str) -> Replay:
    engines = ["builtin", "durable"] if durable_matcher() else ["builtin"]
    try:
        fresh, *others = (_rated(saved.record, library, engine) for engine in engines)
    except CaseError as error:
        refusals = [Finding("refusal", "case", problem.message) for problem in error.problems]
        check = Check("changed", "changed-refuses", changed) if changed else Check("failed", "refuses")
        return Replay(check._replace(findings=refusals), books, rulebook_changed=bool(changed))
    findings = list(edits(saved, fresh.view, bool(changed)))
    if any(other.view.record != fresh.view.record for other in others):
        check = Check("failed", "matchers-disagree")
    elif not findings:
        check = Check("passed", "no-effect" if changed else "same", changed)
    elif not changed:
        same_outcome = saved.record["outcome"] == fresh.view.record["outcome"]
        check = Check("failed", "edited" if same_outcome else "edited-outcome", findings=findings)
    elif _has_other_inputs(saved, fresh.view):
        check = Check("failed", "changed-inputs", changed, findings)
    else:
        check = Check("changed", "changed", changed, findings)
    return Replay(check, books, engines, bool(changed), fresh)


def _rated(saved: Record, library: Library, engine: str) -> Live:
    if "release" not in saved:
        return as_first_released(saved, library, engine)
    run = chain(read_case(dict(saved), library), engine)
    return Live(View(build_record(run) | {"release": saved["release"]}), run)


def _has_other_inputs(saved: View, fresh: View) -> bool:
    """No change to a rulebook explains that."""
    try:
        changes = [each for group in differences(saved, fresh).stated.values() for each in group]
    except (CaseError, *DAMAGE):
        return False
    sides = (((saved, each.before), (fresh, each.after)) for each in changes)
    return any(all(key and view.facts[key]["origin"] == "given" for view, key in both) for both in sides)
