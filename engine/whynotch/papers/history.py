"""Gather the reviews that are saved in and under a folder."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from whynotch.audit.history import Copy, History, LeftOut, Review, by_issuer
from whynotch.audit.verify.checks import matches_digest, opened
from whynotch.audit.verify.replay import release_of
from whynotch.audit.verify.self_check import DAMAGE
from whynotch.papers.opening import FORMS, NotAPaperError, Paper, open_paper
from whynotch.problems import CaseError, Place
from whynotch.reading.folders import files_under, stays_within
from whynotch.record.references import checked_summary
from whynotch.record.summary import previous_of, summary_of
from whynotch.report.forms.seal import page_faults
from whynotch.signing.approval import approval_of
from whynotch.signing.sign_offs import SignOffs, read_sign_offs
from whynotch.signing.signers import AllowedSigner, read_signers
from whynotch.writing import sign_off_file


def history_of(folder: Path, signers: str | PathLike[str] | None = None) -> History:
    """No rulebook is opened: a record is checked against its digest and against itself, and a page against its seal."""
    if not folder.is_dir():
        raise CaseError("This is not a folder. Name the one that the reviews are saved in.", Place(str(folder)))
    listed = None if signers is None else read_signers(Path(signers))
    files = [path for path in files_under(folder, "*") if stays_within(path, folder) and path.is_file()]
    papers = [path for path in files if path.suffix.lower() in FORMS]
    gatherer = _Gatherer(folder, listed)
    for path in sorted(papers, key=lambda path: FORMS[path.suffix.lower()] in ("md", "text")):  # these need a record
        gatherer.add(path)
    signed = (path.with_suffix("") for path in files if path.suffix == ".signoff")
    left_out = [*gatherer.left_out, *(LeftOut(path, "no-file") for path in signed if not path.exists())]
    return History(folder, by_issuer(gatherer.reviews.values()), sorted(left_out), listed is not None)


class _Gatherer:
    def __init__(self, folder: Path, signers: Sequence[AllowedSigner] | None) -> None:
        self._folder, self._signers = folder, signers
        self.reviews: dict[str, Review] = {}  # by digest, so that one saved in several forms counts once
        self.left_out: list[LeftOut] = []

    def add(self, path: Path) -> None:
        """Any other file is passed over in silence, unless someone signed it."""
        signed = sign_off_file(path).exists() and stays_within(sign_off_file(path), self._folder)
        try:
            paper = open_paper(path)
            if left_out := self._enter(paper):
                self.left_out.append(left_out)
                return
            sign_offs = read_sign_offs(path) if signed else SignOffs([])
            approval = approval_of(sign_offs, paper.content, paper.digest, self._signers)
            self.reviews[paper.digest].copies.append(Copy(path, approval))
        except CaseError as error:
            if signed or not isinstance(error, NotAPaperError):
                self.left_out.append(LeftOut(path, "damaged", error.problems[0].message))
        except DAMAGE:
            self.left_out.append(LeftOut(path, "edited"))

    def _enter(self, paper: Paper) -> LeftOut | None:
        if paper.record is None:
            if paper.stamp and paper.stamp.what_if:
                return LeftOut(paper.path, "what-if")
            return None if paper.digest in self.reviews else LeftOut(paper.path, "no-record")
        if not matches_digest(paper.record) or (paper.form == "html" and page_faults(paper.text)):
            return LeftOut(paper.path, "edited")
        if paper.digest not in self.reviews:
            view, findings = opened(paper.record, str(paper.path))
            if view is None:
                return LeftOut(paper.path, "damaged", findings[0].subject)
            if findings:
                return LeftOut(paper.path, "edited")
            if view.record["what_if"]:
                return LeftOut(paper.path, "what-if")
            previous = checked_summary(kept) if (kept := previous_of(view)) else None
            about = (release_of(view.record), view.top["rulebook"]["id"], view.top["year"] or 0, view.scale.symbols)
            self.reviews[paper.digest] = Review(summary_of(view), previous, *about, [])
        return None
