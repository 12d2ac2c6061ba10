"""`diff`: what changed between two records, and what each change did."""

from collections.abc import Iterator

from whynotch.audit.answer import Data, Lines, bullets, counted, paragraph
from whynotch.audit.diff.attribution import attribution_text, attributions
from whynotch.audit.diff.rule_changes import between_records, change_in_words
from whynotch.audit.subject import Subject, heading
from whynotch.audit.verify.self_check import alike
from whynotch.cases.entries import COMMITTEE, WHAT_IF
from whynotch.exact import is_number
from whynotch.language.display import show
from whynotch.record.view import View
from whynotch.rulebook.library import Library

_GROUPS = {"judgements": "Judgements", "inputs": "Inputs", "overrides": "Overrides and supplied results"}
_MOST_RULES = 60  # in the text


def differences(before: Subject, after: Subject, library: Library) -> Data:
    old, new = before.view, after.view
    data: Data = {"before": before.about(), "after": after.about(), "notches": _notches(old, new)}
    data |= {"attributions": attributions(old, new), "steps": list(_walk(old, new))}
    data |= {"settings": list(_settings(old, new))} | {group: [] for group in _GROUPS}
    for group, change in _stated(old, new):
        data[group].append(change)
    digests = [[part["rulebook"]["digest"] for part in view.parts.values()] for view in (old, new)]
    data["rulebook_changed"] = any(a != b for a, b in zip(*digests, strict=False))
    return data | {"rules": between_records(old, new, library)}


def _notches(old: View, new: View) -> int | None:
    """Positive if the outcome fell."""
    scale = new.tables.get(new.facts[new.top["outcome"]].get("scale", "")) if new.top["outcome"] else None
    symbols, outcomes = list(getattr(scale, "symbols", ())), (old.record["outcome"], new.record["outcome"])
    return symbols.index(outcomes[1]) - symbols.index(outcomes[0]) if set(outcomes) <= set(symbols) else None


def _change(old: View, was: str | None, new: View, now: str | None) -> Data | None:
    """Between a fact of each record, either of which may be absent. None if they are the same."""
    a, b = _side(old, was), _side(new, now)
    moved = True
    if was and now and a and b:
        first, second = old.value(was), new.value(now)
        moved = not (alike(first, second) and old.unit(was) == new.unit(now))
        if moved and a["shown"] == b["shown"] and is_number(first) and is_number(second):
            a["shown"], b["shown"] = show(first, old.unit(was), [second]), show(second, new.unit(now), [first])
        if not moved and (was != now or all(a[name] == b[name] for name in ("origin", "source", "reason"))):
            return None
    view, key = (new, now) if now else (old, was or "")
    label = view.label(key, dated=was == now or not (was and now))
    return {"fact": key, "label": label, "before": a, "after": b, "value_changed": moved}


def _side(view: View, key: str | None) -> Data | None:
    if key is None:
        return None
    notes = {name: dict(view.facts[key]).get(name) for name in ("value", "origin", "source", "reason", "year")}
    return {"fact": key, "shown": view.show(key)} | notes


def _pairs(old: View, new: View, keys: tuple[list[str], list[str]]) -> Iterator[tuple[str | None, str | None]]:
    """By id. If the scored years differ, each is paired with the other, and a year that one side lacks is no news."""
    years = (old.top["year"], new.top["year"])
    shared = {fact.get("year") for fact in old.facts.values()} & {fact.get("year") for fact in new.facts.values()}
    for key in dict.fromkeys([*keys[0], *keys[1]]):
        if years[0] == years[1] or (old.facts.get(key) or new.facts[key]).get("year") in shared | {None}:
            yield key if key in old.facts else None, key if key in new.facts else None
    if years[0] != years[1]:
        scored = [key for own, year in zip(keys, years, strict=True) for key in own if key.endswith(f"@{year}")]
        for stem in dict.fromkeys(key.rpartition("@")[0] for key in scored):
            was, now = (f"{stem}@{year}" for year in years)
            yield was if was in old.facts else None, now if now in new.facts else None


def _stated(old: View, new: View) -> Iterator[tuple[str, Data]]:
    first, second = (
        [key for key, fact in view.facts.items() if fact["origin"] not in ("derived", "shape")] for view in (old, new)
    )
    for was, now in dict.fromkeys(_pairs(old, new, (first, second))):
        facts = [view.facts[key] for view, key in ((old, was), (new, now)) if key]
        unseen = facts[0]["name"].startswith(COMMITTEE) and _has_what_if(old, new)
        if not unseen and (change := _change(old, was, new, now)):
            if any(fact["origin"] in ("override", "supplied") for fact in facts):
                yield "overrides", change
            else:
                yield "judgements" if facts[-1].get("judgement") or "scale" in facts[-1] else "inputs", change


def _has_what_if(*views: View) -> bool:
    """A what-if has no committee, and that is not a change of the committee's mind."""
    return any(view.record["what_if"] for view in views)


def _walk(old: View, new: View) -> Iterator[Data]:
    """The scored ratios, and the results that the rulebook lists on the way to the outcome."""

    def results(view: View) -> dict[str, str]:
        ratios = [line["measure"] for card in view.top["scorecards"] for line in card["lines"]]
        return {key.partition("@")[0]: key for key in (*ratios, *view.top["walk"]) if key}

    first, second = results(old), results(new)
    for name in first | second:
        change = _change(old, first.get(name), new, second.get(name))
        sides = [side for side in (change["before"], change["after"]) if side] if change else []
        told = (new.top["outcome"], new.top["score"])
        if change and change["value_changed"] and name not in told and all(s["origin"] == "derived" for s in sides):
            yield change


def _settings(old: View, new: View) -> Iterator[Data]:
    def settings(view: View) -> dict[str, str]:
        found = {"As of": view.record["as_of"] or "", "Analyst": view.record["analyst"] or ""}
        for part in (part for part in view.parts.values() if part["role"] != "rescored"):
            own = {"Issuer": part["issuer"], "Money": f"{part['currency']}, {part['units']}"}
            own["Rulebook"] = "{id}-{edition}".format_map(part["rulebook"])
            own["Years used"] = ", ".join(map(str, part["years"]))
            own |= {f"Waiver of “{test['label']}”": test["reason"] for test in part["scope"]}
            answers = [] if _has_what_if(old, new) else part["considerations"]
            own |= {f"Committee on “{each['label']}”": each["answer"] or "" for each in answers}
            whose = f" ({part['prefix'].partition('.')[0]})" if part["prefix"] else ""
            found |= {name + whose: text for name, text in own.items()}
        return found

    before, after = settings(old), settings(new)
    for name in (name for name in before | after if before.get(name, "") != after.get(name, "")):
        yield {"label": name, "before": before.get(name, ""), "after": after.get(name, "")}


def _in_words(change: Data) -> str:
    def side(each: Data | None) -> str:
        if each is None:
            return "nothing"
        how = {"default": "the default", "derived": "worked out", "override": "overridden", "supplied": "supplied"}
        notes = [each["year"] if apart else "", how.get(each["origin"], "") if marked else ""]
        return str(each["shown"]) + (f" ({', '.join(map(str, filter(None, notes)))})" if any(notes) else "")

    was, now = change["before"], change["after"]
    apart = was and now and was["fact"] != now["fact"]
    marked = any(each and each["origin"] != "derived" for each in (was, now))
    text = f"from {side(was)} to {side(now)}." if side(was) != side(now) else f"still {side(now)}."
    for note in ("reason", "source") if not (apart or (now and now["reason"] == WHAT_IF)) else ():
        before, after = ((each or {}).get(note) for each in (was, now))
        if now and now["origin"] in ("given", "override", "supplied") and before != after:
            text += f" {note.capitalize()} now: {after.rstrip('.')}." if after else f" It no longer has a {note}."
    return f"{change['label']}: {text}"


def effect_in_words(data: Data) -> str:
    before, after, notches = data["before"], data["after"], data["notches"]
    if before["outcome"] == after["outcome"]:
        score = ", with the same score" * (after["score"] is not None and before["score"] == after["score"])
        return f"The outcome is still {after['outcome']}{score}." if after["outcome"] else ""
    size = f", {counted(abs(notches), 'notch', 'notches')} {'lower' if notches > 0 else 'higher'}" if notches else ""
    return f"The outcome goes from {before['outcome'] or 'none'} to {after['outcome'] or 'none'}{size}."


def changes_text(data: Data) -> Lines:
    for each in data["attributions"]:
        yield from attribution_text(each)
    yield from bullets("Ratios and other results", map(_in_words, data["steps"]))
    for group, title in _GROUPS.items():
        yield from bullets(title, map(_in_words, data[group]))
    settings = (
        f"{s['label']}: was {s['before'].rstrip('.') or 'nothing'}; now {s['after'] or 'nothing'}"
        for s in data["settings"]
    )
    yield from bullets("The case", settings)
    yield from rules_text(data["rules"])
    if data["rulebook_changed"] and not data["rules"]:
        yield from ("", "The rulebook changed, but in no table, formula or citation that can be compared here.")


def rules_text(changes: list[Data]) -> Lines:
    yield from bullets("Rules", map(change_in_words, changes[:_MOST_RULES]))
    if len(changes) > _MOST_RULES:
        yield f"  There are {len(changes) - _MOST_RULES:,} more. --format json lists them all."


def diff_text(data: Data) -> Lines:
    yield from (*heading(data["before"], "Before: "), *heading(data["after"], "After:  "))
    changes = list(changes_text(data))
    if summary := paragraph(f"{effect_in_words(data)} {'' if changes else 'Nothing has changed.'}"):
        yield from ("", *summary)
    yield from changes
