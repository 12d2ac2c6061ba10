"""What today's rules make of a sound record's case, and which rules account for any difference."""

from pathlib import Path

from whynotch.audit.subject import Live
from whynotch.audit.verify.results import Replay, Today
from whynotch.audit.verify.self_check import alike
from whynotch.cases.files import case_as_typed
from whynotch.cases.reader import read_case
from whynotch.chaining.run import chain
from whynotch.problems import CaseError
from whynotch.record.view import View
from whynotch.rulebook.by_digest import without_archives


def today(saved: View, replay: Replay, folders: tuple[Path, ...]) -> Today:
    """Its case names no file, or the replay would have refused it."""
    library = without_archives(folders, None, [book.folder for book in replay.books])
    try:
        view, run, _ = Live.of(chain(read_case(case_as_typed(saved.record), library)))
    except CaseError as error:
        return Today(None, refusal=[problem.message for problem in error.problems])
    books = list(dict.fromkeys(case.book for case in run.cases.values()))
    return Today(view, books, corrections=_corrections(saved, view))


def _corrections(old: View, new: View) -> list[str]:
    """The facts whose values differ other than by following from another that does.

    If the outcome differs, only those that lead to it.
    """
    shared = [key for key, fact in new.facts.items() if key in old.facts and fact["kind"] == "value"]
    moved = {key for key in shared if not alike(old.value(key), new.value(key))}
    if old.record["outcome"] != new.record["outcome"]:
        moved &= {key for view in (old, new) for key in view.behind(filter(None, [view.top["outcome"]]))}

    def follows(key: str) -> bool:
        was, now = old.firings.get(key), new.firings.get(key)
        if was and now and was["rule"] == now["rule"] and was["formula"] != now["formula"]:
            return False
        return any(not moved.isdisjoint(view.behind(view.needs(key))) for view in (old, new))

    return [key for key in shared if key in moved and not follows(key)]
