"""`verify`: a record, the paper around it, the records of its previous review and peers, and its sign-offs."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

from whynotch.audit.verify.checks import opened, record_verified
from whynotch.audit.verify.references import references_check, references_of
from whynotch.audit.verify.results import Check, Verification
from whynotch.cases.files import is_record
from whynotch.cases.reader import Source
from whynotch.papers.nearby import records_near
from whynotch.papers.opening import NOT_A_RECORD, Paper, open_paper
from whynotch.papers.rewriting import page_check
from whynotch.problems import CaseError, Place
from whynotch.record.summary import summary_of
from whynotch.record.view import View
from whynotch.report.forms.house import Templates
from whynotch.rulebook.library import Folders, folders_in
from whynotch.signing.approval import approval_of, roles_in
from whynotch.signing.sign_offs import read_sign_offs
from whynotch.signing.signers import read_signers


def verified(
    source: Source,
    rules: Folders = None,
    templates: Templates = None,
    signers: str | PathLike[str] | None = None,
    require: str | Sequence[str] = (),
    also: Sequence[Path] = (),
) -> Verification:
    """`also` are more files among which to look for the records that it names."""
    required, listed = roles_in(require), None if signers is None else read_signers(Path(signers))
    if not isinstance(source, str | PathLike):
        if not (isinstance(source, Mapping) and is_record(source)):
            raise CaseError(NOT_A_RECORD)
        if required or listed is not None:
            raise CaseError("Sign-offs are of a file. Give its path in place of its content.")
        return record_verified(source, "", folders_in(rules))
    paper = open_paper(Path(source))
    found = paper_verified(paper, rules, templates, also)
    approval = approval_of(read_sign_offs(paper.path), paper.content, paper.digest, listed, required)
    if paper.record is None and found.beside is None and not (approval.signed or approval.faults):
        said = "A rationale in Markdown or text does not hold its record, and this one is not signed."
        raise CaseError(
            f"{said} Verify the HTML or JSON that was saved with it, or put that beside it.", Place(str(source))
        )
    return found._replace(approval=approval)


def paper_verified(paper: Paper, rules: Folders, templates: Templates, also: Sequence[Path] = ()) -> Verification:
    """All but its sign-offs."""
    holder = paper if paper.record else next(records_near(paper.path, [paper.digest]), None)
    if holder is None or holder.record is None:
        what_if = bool(paper.stamp and paper.stamp.what_if)
        return Verification(paper.digest, {"page": Check("not compared", "no-record")}, what_if=what_if)
    found = record_verified(holder.record, str(holder.path), folders_in(rules))
    checks = dict(found.checks)
    if found.view and found.sound and references_of(found.view):
        checks["references"] = _references(found.view, paper.path, also)
    if paper.form != "json":
        checks["page"] = page_check(paper, found, templates)
    return found._replace(checks=checks, beside=None if holder is paper else holder.path)


def _references(view: View, path: Path, also: Sequence[Path]) -> Check:
    papers = records_near(path, [each["digest"] for each in references_of(view)], also)
    others = (opened(paper.record or {}, str(paper.path))[0] for paper in papers)
    return references_check(view, {each.record["digest"]: summary_of(each) for each in others if each})
