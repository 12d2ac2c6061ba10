"""The audit questions. Each takes a case or a saved record, as a path or a dict, and returns an `Answer`.

`what_if`, `rules` and `allow_outside` are as for `rate`. A question that cannot be answered raises CaseError.
"""

from collections.abc import Mapping
from typing import Any

from whynotch.audit.answer import Answer
from whynotch.audit.subject import afresh, as_it_stands, as_saved, damage_refused
from whynotch.cases.reader import Source
from whynotch.problems import CaseError
from whynotch.rulebook.library import Folders

Changes = Mapping[str, Any] | None


def why(
    case: Source,
    fact: str | None = None,
    *,
    depth: int | None = None,
    affects: bool = False,
    what_if: Changes = None,
    rules: Folders = None,
    allow_outside: bool = False,
) -> Answer:
    """How a fact, by default the outcome, follows from the inputs; with `affects`, everything that it goes into.

    A saved record is explained as it stands, whatever rulebooks are installed.
    """
    from whynotch.audit.why.derivation import explain

    with damage_refused(case):
        return explain(as_it_stands(case, what_if, rules, allow_outside), fact, depth, affects)


def why_not(
    case: Source, target: str, *, what_if: Changes = None, rules: Folders = None, allow_outside: bool = False
) -> Answer:
    """Why a rule did not apply, or what it would take to reach another outcome."""
    from whynotch.audit.headroom.triggers import find_headroom
    from whynotch.audit.why_not.other_outcome import outcome_named, reach
    from whynotch.audit.why_not.unfired import recorded_tests, unfired
    from whynotch.report.answers.other_outcome import reach_answer

    with damage_refused(case):
        saved = None if what_if else as_saved(case)
        try:
            subject = afresh(case, what_if, rules, allow_outside)
        except CaseError:
            if saved and (answer := recorded_tests(saved, target)):
                return answer
            raise
        if saved and subject.notices and (answer := recorded_tests(saved, target)):
            return answer
        assert subject.run is not None
        found = find_headroom(subject.run, subject.view)
        outcome = outcome_named(found, target)
        return reach_answer(subject, found, reach(found, outcome)) if outcome else unfired(subject, target)


def headroom(case: Source, *, what_if: Changes = None, rules: Folders = None, allow_outside: bool = False) -> Answer:
    """For each ratio, judgement and input, the value at which the outcome first moves, all else equal."""
    from whynotch.audit.headroom.triggers import find_headroom
    from whynotch.report.answers.headroom import headroom_answer

    subject = afresh(case, what_if, rules, allow_outside)
    assert subject.run is not None
    return headroom_answer(subject, find_headroom(subject.run, subject.view))


def diff(
    before: Source,
    after: Source | None = None,
    *,
    years: tuple[int, int] | None = None,
    editions: tuple[str, str] | None = None,
    what_if: Changes = None,
    rules: Folders = None,
    allow_outside: bool = False,
) -> Answer:
    """What changed, and what each change did to the score. `after` is `before` again unless given.

    `years` and `editions` say which year to score, and which rulebook to apply, on each side; `what_if` changes
    `after`. Two rulebooks' names in place of cases compare the rules alone.
    """
    from whynotch.audit.diff.diff_inputs import compared

    with damage_refused(before, after or before):
        return compared(before, after, years, editions, what_if, rules, allow_outside)


def verify(record: Source, *, rules: Folders = None) -> Answer:
    """Check a saved record's digest, its steps, and the installed rulebook's result. See `.ok`."""
    from whynotch.audit.verify.checks import verified
    from whynotch.report.seal import page_faults

    return verified(record, rules, page_faults)
