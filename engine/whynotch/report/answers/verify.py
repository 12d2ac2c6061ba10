"""`verify`: three checks on a saved record, each reported by itself, and a fourth on a page that holds one."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from whynotch import limits
from whynotch.audit.subject import Live, Saved, file_of, record_in
from whynotch.audit.verify.self_check import DAMAGE, Finding, alike, step_findings
from whynotch.cases.files import RECORD_FORMAT
from whynotch.cases.reader import Source, read_case
from whynotch.chaining.run import chain, durable_matcher
from whynotch.problems import CaseError, Place
from whynotch.reading.text import read_text
from whynotch.record.released import without_structure
from whynotch.record.saving import checked_record, digest_of
from whynotch.record.view import View
from whynotch.report.answers.answer import Answer
from whynotch.report.answers.diff import Comparison, change_blocks, compare, comparison_data, effect_in_words
from whynotch.report.answers.heading import about, heading
from whynotch.report.blocks import Block, Items, Paragraph
from whynotch.report.markup import plain, spelt_out
from whynotch.rulebook.library import Folders, Library, open_library

_TITLES = {"digest": "Digest", "steps": "Steps", "rulebook": "Rulebook", "page": "Page"}
_MOST_FINDINGS = 10
_NOTHING = object()
Data = dict[str, Any]


def verified(source: Source, rules: Folders, page_faults: Callable[[str], list[str]]) -> Answer:
    file, data, library = file_of(source), record_in(source), open_library(rules)
    if data is None and Path(file).suffix.lower() in (".md", ".txt"):
        advice = "Verify the HTML or JSON that was saved with it, and compare the two digests."
        raise CaseError(f"A rationale in Markdown or text does not hold its record. {advice}", Place(file))
    if data is None:
        raise CaseError("This is not a saved record. Write one with: whynotch rate CASE -o record.json", Place(file))
    checks = {"digest": _digest(data)}
    if data.get("format") != RECORD_FORMAT and checks["digest"]["status"] == "passed":
        checked_record(data, file)  # a later release's record is not a damaged one
    try:
        view = View(checked_record(data, file))
        findings = step_findings(view)
    except CaseError as error:
        view, findings = None, [Finding("", problem.message, fatal=True) for problem in error.problems]
    subject = None
    if view is None or any(each.fatal for each in findings):
        checks["steps"] = _check("failed", "The record is too damaged to replay.", findings)
        checks["rulebook"] = _check("not run", "It needs a record that can be read.")
    else:
        subject, steps = Saved(view), f"{len(view.firings):,} steps"
        checks["steps"] = _check("passed", f"Each of its {steps} follows from its own recorded formula and inputs.")
        if findings:
            checks["steps"] = _check("failed", "The record contradicts itself.", findings)
        checks["rulebook"] = _rulebook(view, library)
    if Path(file).suffix.lower() in (".html", ".htm"):
        checks["page"] = _page(page_faults(read_text(Path(file), limits.RECORD_BYTES)))
    ok = all(check["status"] == "passed" for check in checks.values())
    comparison = checks["rulebook"].pop("comparison", None)
    found = {"ok": ok, "record": subject and about(subject), "digest": str(data.get("digest"))[:200], "checks": checks}
    return Answer(found, lambda: _blocks(found, subject, comparison))


def _check(status: str, say: str, findings: list[Finding] | None = None, **more: Any) -> Data:
    listed = [{"where": each.where[:300], "say": each.message[:1000]} for each in (findings or [])[:_MOST_FINDINGS]]
    return {"status": status, "say": say, "findings": listed, "unlisted": len(findings or ()) - len(listed), **more}


def _digest(data: Any) -> Data:
    try:
        if digest_of(data) == data.get("digest"):
            return _check("passed", "The content matches its digest.")
    except DAMAGE:
        pass  # only a dict from Python can hold what JSON cannot
    return _check("failed", "The content does not match its digest: something was edited after it was written.")


def _page(faults: list[str]) -> Data:
    if faults:
        return _check("failed", "The page around the record was edited.", [Finding("page", each) for each in faults])
    return _check("passed", "The page around the record is as it was written.")


def _rulebook(saved: View, library: Library) -> Data:
    used = {"{id}-{edition}".format_map(part["rulebook"]): part["rulebook"]["digest"] for part in saved.parts.values()}
    if lacking := [name for name in used if name not in library.names()]:
        return _check("not run", f"The rulebook {lacking[0][:130]} is not installed. Name its folder with --rules.")
    changed = " and ".join(name for name, digest in used.items() if library.get(name).digest != digest)
    lead = f"The installed {changed} is not the one that made this record." if changed else ""
    engines = ["builtin", "durable"] if durable_matcher() else ["builtin"]
    try:
        case = read_case(dict(saved.record), library)
        fresh, *others = (Live.of(chain(case, engine)) for engine in engines)
    except CaseError as error:
        findings = [Finding("case", problem.message) for problem in error.problems]
        return _check("changed" if changed else "failed", f"{lead} It refuses the record's case.".strip(), findings)
    if any(other.view.record != fresh.view.record for other in others):
        return _check("failed", "The two matchers disagree on this case. That is a fault of whynotch: report it.")
    on = "both matchers" if others else "the built-in matcher, the only one installed"
    findings = list(_edits(saved, fresh.view, bool(changed)))
    if not findings:
        say = f"{lead} The change has no effect here: it" if changed else f"The installed {' and '.join(used)}"
        say += f" {'give' if len(used) > 1 and not changed else 'gives'} the same record, on {on}."
        return _check("passed", say, engines=engines, rulebook_changed=bool(changed))
    if not changed:
        say = "The rulebook is unchanged, yet the record's own case gives another record. It was edited"
        outcomes = [view.record["outcome"] for view in (saved, fresh.view)]
        effect = " The outcome is recorded as {}, and should be {}.".format(*outcomes) * (outcomes[0] != outcomes[1])
        return _check("failed", f"{say}, or written by another release.{effect}", findings, rulebook_changed=False)
    try:
        comparison = compare(Saved(saved), fresh, library)
        effect_of: Data = comparison_data(comparison)
    except (CaseError, *DAMAGE):
        return _check("changed", f"{lead} It gives another record.", findings, rulebook_changed=True)
    stated = [each for group in ("inputs", "judgements", "overrides") for each in effect_of[group]]
    if any(all(side and side["origin"] == "given" for side in (each["before"], each["after"])) for each in stated):
        say = f"{lead} Besides, the record's inputs are not those of its own case."
        return _check("failed", say, rulebook_changed=True, effect=effect_of, comparison=comparison)
    told = stated or effect_of["attributions"] or effect_of["rules"]
    say = f"{lead} {plain(effect_in_words(comparison))}".strip()
    return _check(
        "changed", say, [] if told else findings, rulebook_changed=True, effect=effect_of, comparison=comparison
    )


def _edits(saved: View, fresh: View, rulebook_changed: bool) -> Iterator[Finding]:
    """Inputs first, since the rest follows from them. A fact or a step is reported once."""

    if "release" not in saved.record:
        fresh = View(without_structure(fresh.record))

    def keyed(view: View) -> Data:
        parts = [
            {**part, "rulebook": {**part["rulebook"], "digest": ""}} if rulebook_changed else part
            for part in view.record["parts"]
        ]
        rest = {**view.record, "digest": "", "parts": parts, "firings": view.firings}
        return {"facts": view.facts} | rest | {"order of steps": list(view.firings)}

    seen = set()
    for path, was, now in _leaves(keyed(saved), keyed(fresh), ()):
        known = len(path) > 1 and path[0] in ("facts", "firings", "values") and path[1] in fresh.facts
        if (spot := path[1] if known else path[:1] if path[0] == "order of steps" else path) not in seen:
            seen.add(spot)
            name = f"“{fresh.label(path[1])}” [{path[1]}]" if known else " > ".join(path[:2])
            where = ", ".join([name, *path[2:]])
            yield Finding(".".join(path), f"{where}: the record has {_quoted(was)}; worked afresh, {_quoted(now)}.")


def _leaves(was: Any, now: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    if isinstance(was, list) and isinstance(now, list):
        was, now = ({str(at): each for at, each in enumerate(side, 1)} for side in (was, now))
    if isinstance(was, dict) and isinstance(now, dict):
        for key in now | was:
            yield from _leaves(was.get(key, _NOTHING), now.get(key, _NOTHING), (*path, key))
    elif not alike(was, now):
        yield path, was, now


def _quoted(value: Any) -> str:
    if value is _NOTHING or isinstance(value, dict | list):
        return "nothing" if value is _NOTHING else "an entry"
    text = value if isinstance(value, str) else json.dumps(value)
    return f"“{text[:200]}{'…' * (len(text) > 200)}”"


def _blocks(data: Data, subject: Saved | None, comparison: Comparison | None) -> Iterator[Block]:
    if subject:
        yield from heading(subject)
        if outcome := subject.view.record["outcome"]:
            yield Paragraph(spelt_out(f"Recorded outcome: {outcome}"))
    yield Paragraph(spelt_out(f"Recorded digest: {data['digest']}"))
    for name, check in data["checks"].items():
        status = check["status"] if check["status"] == "passed" else check["status"].upper()
        yield Paragraph(spelt_out(f"{_TITLES[name]} {status} {check['say']}"))
        more = [f"There are {check['unlisted']:,} more."] if check["unlisted"] else []
        yield Items([*(spelt_out(each["say"]) for each in check["findings"]), *more])
        yield from change_blocks(comparison) if comparison and "effect" in check else ()
    statuses = {check["status"] for check in data["checks"].values()}
    if data["ok"]:
        verdict = "Verified. This shows that the record is sound, not who wrote it or that its inputs are true."
    elif "failed" in statuses:
        verdict = "NOT VERIFIED. Do not rely on this record."
    else:
        verdict = "NOT VERIFIED. The record agrees with itself, but only the rulebook that made it can confirm it."
    yield Paragraph(verdict)
