"""Turn a question to one of a case's alternatives: the forward view, a scenario, and so on."""

from whynotch.audit.subject import Live, Saved, Subject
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

    The name may be an alternative's, for its outcome; `NAME:fact`, as in the graph; or that of a forecast figure.
    """
    view = subject.view
    if name is None:
        return subject, _outcome(view)
    try:
        return subject, view.find(name)
    except CaseError as error:
        whose, _, fact = (name, "", "") if alternative_named(view, name) else name.rpartition(":")
        if alternative_named(view, whose):
            return located(in_alternative(subject, whose), fact or None)
        if having := next((each for each, other in view.alternatives.items() if name in other.facts), None):
            return in_alternative(subject, having), name
        raise CaseError(f"{error} For a rule that gave no value, use why-not.") from None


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
