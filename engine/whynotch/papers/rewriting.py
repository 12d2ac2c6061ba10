"""Write a paper again from its record, and compare."""

from collections.abc import Iterator
from itertools import islice, takewhile, zip_longest
from operator import eq

from whynotch.audit.headroom.triggers import Headroom
from whynotch.audit.subject import Live
from whynotch.audit.verify.findings import Finding
from whynotch.audit.verify.first_release import FIRST_RELEASE
from whynotch.audit.verify.replay import release_of
from whynotch.audit.verify.results import Check, Verification
from whynotch.papers.opening import Paper
from whynotch.problems import Place
from whynotch.reading.text import decoded
from whynotch.reading.word import files_in_word
from whynotch.record.schema import RELEASE, Record
from whynotch.record.stamp import Stamp
from whynotch.report.forms.house import Templates
from whynotch.report.forms.seal import page_differences, page_faults
from whynotch.report.render import render

_MOST_LINES = 5
_CONTEXT = 60  # characters on each side of where a line first differs


def page_check(paper: Paper, found: Verification, templates: Templates) -> Check:
    """It passes only if it is written again the same. A stamp can at most excuse it from that."""
    if paper.form == "html" and (faults := page_faults(paper.text)):
        return Check("failed", "edited", findings=faults)
    if found.view is None or found.replay is None or found.replay.fresh is None or not found.sound:
        return Check("not run", "unsound")
    record, stamp = found.view.record, paper.stamp
    if not _is_stamp_of(record, paper):
        return Check("failed", "stamp")
    if stamp is None or stamp.release != RELEASE:
        return Check("not compared", "earlier-release", release_of(record))
    if stamp.house_style and templates is None:
        return Check("not compared", "house-style")
    return _compared(paper, stamp, found.replay.fresh, templates if stamp.house_style else None)


def _is_stamp_of(record: Record, paper: Paper) -> bool:
    if paper.stamp is None:
        return release_of(record) == FIRST_RELEASE and paper.form == "html"
    digest, release, what_if, *_ = paper.stamp
    return (digest, release, what_if) == (record["digest"], release_of(record), bool(record["what_if"]))


def _compared(paper: Paper, stamp: Stamp, fresh: Live, templates: Templates) -> Check:
    written = render(paper.form, fresh.view, Headroom(fresh.run, fresh.view), templates, stamp.brief)
    if isinstance(written, bytes):
        findings = list(_parts_that_differ(paper, written))
    else:
        written = decoded(written.encode(), Place()).text
        findings = page_differences(paper.text, written) if paper.form == "html" else list(_lines(paper.text, written))
    style = str(templates or "")
    if findings:
        return Check("failed", "differs-house" if style else "differs", style, findings)
    return Check("passed", "same-house" if style else "same", style)


def _lines(text: str, written: str) -> Iterator[Finding]:
    """Only the first, if a line was added or removed, since all after it would differ."""
    pairs = enumerate(zip_longest(text.strip().split("\n"), written.strip().split("\n"), fillvalue=""), 1)
    differing = ((at, was, now) for at, (was, now) in pairs if was != now)
    for at, was, now in islice(differing, 1 if text.count("\n") != written.count("\n") else _MOST_LINES):
        alike = sum(takewhile(bool, map(eq, was, now)))
        start = max(alike - _CONTEXT, 0)
        yield Finding("line", "page", str(at), was[start : alike + _CONTEXT], now[start : alike + _CONTEXT])


def _parts_that_differ(paper: Paper, written: bytes) -> Iterator[Finding]:
    from whynotch.papers.word_parts import differing

    for name in differing(files_in_word(paper.content, str(paper.path)), files_in_word(written)):
        yield Finding("part", "page", name)
