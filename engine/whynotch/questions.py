"""The audit questions. Each takes a case or a saved record, as a path or a dict, and returns an `Answer`.

`what_if`, `scale`, `rules` and `allow_outside` are as for `rate`. `alternative` turns the question to the forward view,
a scenario, `reported` or `no_overrides`. A question that cannot be answered raises CaseError.
"""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from whynotch.audit.alternatives import in_alternative, live_in_alternative, located
from whynotch.audit.subject import Asked, Subject, afresh, as_it_stands, as_saved, damage_refused, file_of
from whynotch.cases.reader import Source
from whynotch.problems import CaseError
from whynotch.report.answers.answer import Answer
from whynotch.rulebook.library import Folders

Changes = Mapping[str, Any] | None


def why(
    case: Source,
    fact: str | None = None,
    *,
    depth: int | None = None,
    affects: bool = False,
    alternative: str | None = None,
    what_if: Changes = None,
    scale: Changes = None,
    rules: Folders = None,
    allow_outside: bool = False,
) -> Answer:
    """How a fact, by default the outcome, follows from the inputs; with `affects`, everything that it goes into.

    A saved record is explained as it stands, whatever rulebooks are installed.
    """
    from whynotch.audit.why.derivation import derivation_of
    from whynotch.audit.why.effects import effects_of
    from whynotch.report.answers.why import derivation_answer, effects_answer

    if depth is not None and depth < 0:
        raise CaseError("The depth cannot be negative. Give 0 for the fact alone, 1 for what it reads, and so on.")
    with damage_refused(case):
        whole = as_it_stands(case, Asked(rules, allow_outside, what_if, scale))
        subject, key = located(in_alternative(whole, alternative), fact)
        if affects:
            return effects_answer(subject, effects_of(subject.view, key, depth))
        return derivation_answer(subject, derivation_of(subject.view, key, depth))


def why_not(
    case: Source,
    target: str,
    *,
    alternative: str | None = None,
    what_if: Changes = None,
    scale: Changes = None,
    rules: Folders = None,
    allow_outside: bool = False,
) -> Answer:
    """Why a rule did not apply, or what it would take to reach another outcome."""
    from whynotch.audit.headroom.triggers import Headroom
    from whynotch.audit.why_not.other_outcome import outcome_named, reach
    from whynotch.audit.why_not.unfired import recorded_tests, unfired
    from whynotch.report.answers.other_outcome import reach_answer
    from whynotch.report.answers.unfired import unfired_answer

    def from_the_record() -> Answer | None:
        """For when its rulebook has changed or is gone."""
        saved = None if asked.is_what_if else as_saved(case)
        subject = saved and in_alternative(saved, alternative)
        tests = subject and recorded_tests(subject.view, target)
        return unfired_answer(subject, target, tests) if subject and tests else None

    asked = Asked(rules, allow_outside, what_if, scale)
    with damage_refused(case):
        try:
            live = live_in_alternative(afresh(case, asked), alternative)
        except CaseError:
            if answer := from_the_record():
                return answer
            raise
        if live.notices and (answer := from_the_record()):
            return answer
        found = Headroom(live.run, live.view)
        if outcome := outcome_named(found, target):
            return reach_answer(live, found, reach(found, outcome))
        return unfired_answer(live, target, unfired(live, target))


def headroom(
    case: Source,
    *,
    alternative: str | None = None,
    what_if: Changes = None,
    scale: Changes = None,
    rules: Folders = None,
    allow_outside: bool = False,
) -> Answer:
    """How far each figure, in every year, and each ratio and judgement can move before the outcome does."""
    from whynotch.audit.headroom.triggers import Headroom
    from whynotch.report.answers.headroom import headroom_answer

    live = live_in_alternative(afresh(case, Asked(rules, allow_outside, what_if, scale)), alternative)
    return headroom_answer(live, Headroom(live.run, live.view))


def diff(
    before: Source,
    after: Source | None = None,
    *,
    years: tuple[int | str, int | str] | None = None,
    editions: tuple[str, str] | None = None,
    alternative: str | tuple[str, str] | None = None,
    what_if: Changes = None,
    scale: Changes = None,
    rules: Folders = None,
    allow_outside: bool = False,
) -> Answer:
    """What changed, and what each change did to the score. `after` is `before` again unless given.

    `years` and `editions` say which year to score, and which rulebook to apply, on each side; `what_if` and `scale`
    change `after`. One `alternative` is compared with the case as scored, or taken on both sides of any other
    comparison; of a pair, each side takes one. Two rulebooks' names in place of cases compare the rules alone.
    """
    from whynotch.audit.diff.recast import recast
    from whynotch.report.answers.diff import compare, diff_answer, rulebooks_answer

    asked = Asked(rules, allow_outside, what_if, scale)
    library, sources = asked.library, (before, before if after is None else after)
    varied = bool(years or editions or asked.is_what_if)
    names = list(map(file_of, sources))
    if after and all(name in (*library.names(), *library.ids()) and not Path(name).is_file() for name in names):
        if varied or alternative:
            raise CaseError("Two rulebooks have no years or facts. Name a case, and the rulebooks with --editions.")
        return rulebooks_answer(*map(library.get, names))
    if after is None and not (varied or alternative):
        options = "--years, --editions, --alternative, --set or --scale"
        raise CaseError(f"There is nothing to compare with. Add a second case, or {options}.")
    alone = after is None and not varied
    views = alternative if isinstance(alternative, tuple | list) else (None if alone else alternative, alternative)

    def side(at: int, how: Asked) -> Subject:
        if not (years or editions):
            return in_alternative(as_it_stands(sources[at], how), views[at])
        edition, rival = (editions[at], editions[1 - at]) if editions else (None, None)
        return in_alternative(recast(sources[at], how, years[at] if years else None, edition, rival), views[at])

    with damage_refused(*sources):
        return diff_answer(compare(side(0, asked.as_given()), side(1, asked), library))


def verify(
    record: Source,
    *,
    rules: Folders = None,
    templates: str | PathLike[str] | None = None,
    signers: str | PathLike[str] | None = None,
    require: str | Sequence[str] = (),
) -> Answer:
    """Check a saved record or rationale, and its sign-offs. See `.ok`.

    `templates` is the house style that it was written in, `signers` an `allowed_signers` file, and `require` the roles
    that must have approved it.
    """
    from whynotch.papers.verifying import verified
    from whynotch.report.answers.verify import verify_answer

    return verify_answer(verified(record, rules, templates, signers, require))
