"""An alternative is saved as what differs from the main run, and made whole again to be read."""

from typing import Any, cast

from whynotch.cases import model
from whynotch.record.schema import Alternative, Change, Dropped, Record

_OWN = ("outcome", "score", "values", "warnings", "cautions", "changes", "dropped")


def changes_of(changes: tuple[model.Change, ...]) -> list[Change]:
    return [cast(Change, each._asdict()) for each in changes]


def dropped_by(case: model.Case) -> list[Dropped]:
    return [cast(Dropped, each._asdict()) for each in case.dropped]


def as_difference(about: model.Alternative, own: Record, main: Record) -> Alternative:
    parts = {part["prefix"]: part for part in main["parts"]}
    firings = {firing["fact"]: firing for firing in main["firings"]}
    found: Alternative = {
        "kind": about.kind,
        "reason": about.reason,
        "base": about.base,
        "changes": changes_of(about.changes),
        "dropped": own.get("dropped", []),
        "outcome": own["outcome"],
        "score": own["score"],
        "values": own["values"],
        "warnings": own["warnings"],
        "cautions": own["cautions"],
        "parts": [part["prefix"] if parts.get(part["prefix"]) == part else part for part in own["parts"]],
        "facts": {key: fact for key, fact in own["facts"].items() if main["facts"].get(key) != fact},
        "firings": [firing for firing in own["firings"] if firings.get(firing["fact"]) != firing],
        "tables": {key: table for key, table in own["tables"].items() if key not in main["tables"]},
    }
    if list(own["facts"]) != list(main["facts"]) or [each["fact"] for each in own["firings"]] != list(firings):
        found["order"] = list(own["facts"])
    return found


def as_record(own: Alternative, main: Record) -> Record:
    """With the main run's case and digest. What a damaged one names but does not hold is left out."""
    parts = {part["prefix"]: part for part in main["parts"]}
    known = main["facts"] | own["facts"]
    facts = {key: known[key] for key in own.get("order", known) if key in known}
    shared = {each["fact"]: each for each in main["firings"] if each["fact"] in facts}
    firings = {key: each for key, each in shared.items() if facts[key]["origin"] == "derived"}
    firings |= {each["fact"]: each for each in own["firings"]}
    # The order of a JSON object's keys is not covered by the digest, and a list's is.
    steps = own.get("order") or [*shared, *firings]
    record: dict[str, Any] = {**main, **{key: dict(own)[key] for key in _OWN}, "alternatives": {}, "unavailable": {}}
    record |= {"facts": facts, "firings": [firings[key] for key in dict.fromkeys(steps) if key in firings]}
    record["parts"] = [parts.get(each) if isinstance(each, str) else each for each in own["parts"]]
    record["parts"] = [part for part in record["parts"] if part]
    return cast(Record, record | {"tables": main["tables"] | own["tables"]})
