"""What two records say differently about the case itself, apart from its facts."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from whynotch.record.schema import Part
from whynotch.record.view import View

Kind = Literal[
    "as-of", "analyst", "issuer", "money", "rulebook", "periods", "waiver", "consideration", "outlook", "narrative"
]


class Topic(NamedTuple):
    kind: Kind
    subject: str = ""  # the label of a scope test or a consideration, or a heading
    part: str = ""


class Setting(NamedTuple):
    topic: Topic
    before: str
    after: str


def changed_settings(old: View, new: View) -> list[Setting]:
    # Neither a what-if nor an alternative has a committee, and that is not a change of the committee's mind.
    committee = not has_what_if(old, new)
    before, after = (dict(_settings(view, committee)) for view in (old, new))
    found = (Setting(topic, before.get(topic, ""), after.get(topic, "")) for topic in before | after)
    return [each for each in found if each.before != each.after]


def has_what_if(*views: View) -> bool:
    return any(view.record["what_if"] or view.name for view in views)


def _settings(view: View, committee: bool) -> Iterator[tuple[Topic, str]]:
    yield Topic("as-of"), view.record["as_of"] or ""
    yield Topic("analyst"), view.record["analyst"] or ""
    if committee and view.committee:
        yield Topic("outlook"), view.committee["outlook"] or ""
    yield from ((Topic("narrative", heading), text) for heading, text in view.narrative.items())
    for part in (part for part in view.parts.values() if part["role"] != "rescored"):
        yield from ((topic._replace(part=part["prefix"]), text) for topic, text in _of_part(view, part, committee))


def _of_part(view: View, part: Part, committee: bool) -> Iterator[tuple[Topic, str]]:
    yield Topic("issuer"), part["issuer"]
    yield Topic("money"), f"{part['currency']}, {part['units']}"
    yield Topic("rulebook"), "{id}-{edition}".format_map(part["rulebook"])
    yield Topic("periods"), ", ".join(view.period(year, part["prefix"]) for year in part["years"])
    yield from ((Topic("waiver", test["label"]), test["reason"]) for test in part["scope"])
    for each in part["considerations"] if committee else ():
        yield Topic("consideration", each["label"]), each["answer"] or ""
