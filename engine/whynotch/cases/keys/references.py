"""`previous` and `peers`: the files are opened here, and `record/references.py` checks and summarises them."""

from collections.abc import Callable
from dataclasses import replace
from os import PathLike
from typing import Any

from whynotch import limits
from whynotch.cases.as_given import key_spelt
from whynotch.cases.file_schema import CaseFile
from whynotch.cases.files import open_document, saved_record
from whynotch.cases.keys.paths import Reach
from whynotch.cases.model import Case, KeyPath, Reference
from whynotch.problems import CaseError, Problem
from whynotch.reading.documents import Document
from whynotch.reading.words import is_missing

ReadPeer = Callable[[Document, Reach], Case]  # without its own references, so that peers may name each other


def read_references(case: Case, top: CaseFile, reach: Reach, read: ReadPeer) -> None:
    if top.previous is not None:
        case.previous = _reference(case, top.previous, (key_spelt(case.document.data, "previous"),), reach, None)
    key = key_spelt(case.document.data, "peers")
    if len(top.peers) > limits.PEERS:
        case.complain(f"The case is past the limit of {limits.PEERS} peers. Keep the nearest.", (key,))
    else:
        named = [(at, raw) for at, raw in enumerate(top.peers) if not is_missing(raw)]
        case.peers = tuple(filter(None, (_reference(case, raw, (key, at), reach, read) for at, raw in named)))


def _reference(case: Case, raw: Any, path: KeyPath, reach: Reach, read: ReadPeer | None) -> Reference | None:
    try:
        if read and isinstance(raw, dict) and "digest" not in raw:
            return Reference(path, _sound(read(case.document.view(path, raw), replace(reach, opened=[]))))
        return Reference(path, _content(raw, reach, read))
    except CaseError as error:
        what = "A peer" if read else "The previous review"
        for problem in error.problems:
            inside = f"{problem.place}: " if problem.place.file else ""
            case.problems.append(Problem(f"{what} cannot be used. {inside}{problem.message}", case.place(*path)))
        return None


def _content(raw: Any, reach: Reach, read: ReadPeer | None) -> Case | dict[str, Any]:
    if isinstance(raw, dict):
        return raw
    if not isinstance(raw, str | PathLike):
        raise CaseError("Give the path of a file, relative to this one.")
    path = reach.locate(raw)
    if (record := saved_record(path)) is not None:
        return record
    if read is None:
        raise CaseError(f"{raw} is not a saved record or rationale. Name the .json or .html file of that review.")
    document, _ = open_document(path, reach.library)
    return _sound(read(document, replace(reach, files=(), opened=[]).inside(path, is_record=False)))


def _sound(peer: Case) -> Case:
    if problems := [problem for _, part in peer.parts() for problem in part.problems]:
        raise CaseError(problems)
    return peer
