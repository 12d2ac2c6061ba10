"""Find where a what-if does not get through, because the case states a figure that the change would have moved."""

from typing import NamedTuple

from whynotch.cases.entries import WHAT_IF
from whynotch.fact_id import dated
from whynotch.record.view import View


class Blocked(NamedTuple):
    """`fact` stays at its overridden value, though its rule reads `changed` and now gives the fact `computed`."""

    fact: str
    computed: str
    changed: list[str]


def blocked_changes(view: View) -> list[Blocked]:
    changed = _changed(view)
    found = []
    for key, fact in view.facts.items() if changed else ():
        if "computed" in fact and key not in changed:
            behind = view.behind([fact["computed"]])
            if reaching := [each for each in changed if each in behind]:
                found.append(Blocked(key, fact["computed"], reaching))
    return found


def _changed(view: View) -> list[str]:
    """A held case's facts are set by their ids; the case's own may be set by label, and carry the reason."""
    if not (asked := view.record["what_if"]):
        return []
    named = {*asked, *(dated(key, view.top["year"]) for key in asked)}
    return [key for key, fact in view.facts.items() if key in named or fact.get("reason") == WHAT_IF]
