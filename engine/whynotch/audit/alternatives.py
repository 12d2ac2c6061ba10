"""Turn a question to one of a case's alternatives: the forward view, a scenario, and so on."""

from contextlib import suppress

from whynotch.audit.subject import Live, Saved, Subject
from whynotch.cases.periods import read_period
from whynotch.fact_id import split_id
from whynotch.problems import CaseError, did_you_mean
from whynotch.reading.words import fold
from whynotch.record.view import View


def alternative_named(view: View, name: str) -> str | None:
    return next((each for each in (*view.alternatives, *view.unavailable) if fold(each) == fold(name)), None)


def in_alternative(subject: Subject, name: str | None) -> Subject:
    """With no name, the case as scored."""
    if isinstance(subject, Live):
        return live_in_alternative(subject, name)
    return Saved(_view_of(subject.view, name), subject.notices) if name else subject


def live_in_alternative(live: Live, name: str | None) -> Live:
    if not name:
        return live
    view = _view_of(live.view, name)
    return Live(view, live.run.alternatives[view.name], live.notices)


def located(subject: Subject, name: str | None) -> tuple[Subject, str]:
    """The fact that a name means, by default the outcome, and the run that has it.

    The name may be an alternative's, for its outcome; `NAME:fact`, as in the graph; or have a period's label, as
    in `debt@2026F`, which is sought in the alternatives too.
    """
    view = subject.view
    if name is None:
        return subject, _outcome(view)
    if found := _in_period(subject, name):
        return found
    try:
        return subject, view.find(name)
    except CaseError as error:
        whose, _, fact = (name, "", "") if alternative_named(view, name) else name.rpartition(":")
        if alternative_named(view, whose):
            return located(in_alternative(subject, whose), fact or None)
        raise CaseError(f"{error} For a rule that gave no value, use why-not.") from None


def _in_period(subject: Subject, name: str) -> tuple[Subject, str] | None:
    label = split_id(name).year or ""
    for whose, view in ((None, subject.view), *subject.view.alternatives.items()) if label else ():
        with suppress(ValueError, CaseError):  # the label is no period, or this run has no such fact
            period = read_period(label)
            key = str(view.id(view.find(name.removesuffix(f"@{label}").strip())).in_year(period.year))
            is_forecast = view.period_kind(period.year, view.fact(key)["part"]) == "forecast"
            if label.isdecimal() or is_forecast == (period.kind == "forecast"):
                return in_alternative(subject, whose), key
    return None


def _outcome(view: View) -> str:
    if (outcome := view.top["outcome"]) is None:
        example = next((f", such as {key}" for key in view.top["walk"]), "")
        raise CaseError(f"{view.record['methodology']} gives no outcome. Name a fact{example}.")
    return outcome


def _view_of(view: View, name: str) -> View:
    found = alternative_named(view, name)
    if found in view.alternatives:
        return view.alternatives[found]
    if found:
        raise CaseError(f"The alternative {found} cannot be rated. {view.unavailable[found]}")
    others = f"It has {', '.join(view.alternatives)}." if view.alternatives else "It has none."
    raise CaseError(
        f"This case has no alternative called {name[:80]}.{did_you_mean(name, view.alternatives) or ' ' + others}"
    )
