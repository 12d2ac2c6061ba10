"""Where a saved record differs from the one that its case gives."""

import json
from collections.abc import Iterator
from typing import Any

from whynotch.audit.verify.findings import Finding
from whynotch.audit.verify.self_check import alike, called
from whynotch.record.view import View

_NOTHING = object()
_LONGEST = 200


def edits(saved: View, fresh: View, rulebook_changed: bool = False) -> Iterator[Finding]:
    """Inputs first, since the rest follows from them. A fact or a step is reported once."""
    seen = set()
    for path, was, now in leaves(_keyed(saved, rulebook_changed), _keyed(fresh, rulebook_changed)):
        known = len(path) > 1 and path[0] in ("facts", "firings", "values") and path[1] in fresh.facts
        if (spot := path[1] if known else path[:1] if path[0] == "order of steps" else path) not in seen:
            seen.add(spot)
            subject = ", ".join([called(fresh, path[1]) if known else " > ".join(path[:2]), *path[2:]])
            yield difference(".".join(path), subject, was, now)


def leaves(was: Any, now: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    """Those that differ. A list's items count from 1."""
    if isinstance(was, list) and isinstance(now, list):
        was, now = ({str(at): each for at, each in enumerate(side, 1)} for side in (was, now))
    if isinstance(was, dict) and isinstance(now, dict):
        for key in now | was:
            yield from leaves(was.get(key, _NOTHING), now.get(key, _NOTHING), (*path, key))
    elif not alike(was, now):
        yield path, was, now


def difference(where: str, subject: str, was: object, now: object) -> Finding:
    kind = "lacking" if was is _NOTHING else "added" if now is _NOTHING else "differs"
    return Finding(kind, where, subject, _shortened(was), _shortened(now))


def _keyed(view: View, rulebook_changed: bool) -> dict[str, object]:
    record = _without_rulebook_digests(view.record) if rulebook_changed else view.record
    rest = {**record, "digest": "", "firings": view.firings, "order of steps": list(view.firings)}
    return {"facts": None} | rest


def _without_rulebook_digests(run: Any) -> Any:
    parts = [
        part if isinstance(part, str) else part | {"rulebook": part["rulebook"] | {"digest": ""}}
        for part in run["parts"]
    ]
    others = {name: _without_rulebook_digests(each) for name, each in run.get("alternatives", {}).items()}
    return run | {"parts": parts} | ({"alternatives": others} if others else {})


def _shortened(value: object) -> str:
    text = value if isinstance(value, str) else "" if value is _NOTHING else json.dumps(value, default=str)
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
