"""The checks on a record itself, whatever file it came in."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from whynotch.audit.verify.findings import Finding
from whynotch.audit.verify.replay import replayed
from whynotch.audit.verify.results import Check, CheckName, Verification
from whynotch.audit.verify.self_check import DAMAGE, step_findings
from whynotch.audit.verify.today import today
from whynotch.cases.files import RECORD_FORMAT, check_format
from whynotch.problems import CaseError
from whynotch.record.saving import checked_record, digest_of
from whynotch.record.view import View


def record_verified(data: Mapping[str, Any], file: str, folders: tuple[Path, ...]) -> Verification:
    digest, intact = str(data.get("digest"))[:200], matches_digest(data)
    if intact and data.get("format") != RECORD_FORMAT:
        check_format(data, file)  # a later release's record is not a damaged one
    checks: dict[CheckName, Check] = {"digest": Check("passed", "intact") if intact else Check("failed", "edited")}
    view, findings = opened(data, file)
    if view is None:
        checks["steps"] = Check("failed", "damaged", findings=findings)
        checks["rulebook"] = Check("not run", "unreadable")
        return Verification(digest, checks)
    checks["steps"] = Check("failed", "contradict", findings=findings) if findings else Check("passed", "follow")
    replay = replayed(view, folders)
    checks["rulebook"] = replay.check
    found = Verification(digest, checks, view, replay, what_if=bool(view.record["what_if"]))
    return found._replace(today=today(view, replay, folders)) if found.sound else found


def matches_digest(data: Mapping[str, Any]) -> bool:
    try:
        return bool(digest_of(data) == data.get("digest"))
    except DAMAGE:
        return False  # only a dict from Python can hold what JSON cannot


def opened(data: Mapping[str, Any], file: str) -> tuple[View | None, list[Finding]]:
    """The record, unless it is too damaged to read, and where it contradicts itself."""
    try:
        view = View(checked_record(data, file))
    except CaseError as error:
        return None, [Finding("damage", "", problem.message) for problem in error.problems]
    findings = step_findings(view)
    return None if any(each.fatal for each in findings) else view, findings
