"""Each of `verify`'s checks, in words and as data."""

from collections.abc import Iterator
from contextlib import suppress

from whynotch.audit.subject import Saved
from whynotch.audit.verify.findings import Finding
from whynotch.audit.verify.replay import release_of
from whynotch.audit.verify.results import CheckName, Verification
from whynotch.audit.verify.self_check import DAMAGE
from whynotch.problems import CaseError
from whynotch.report.answers.answer import Data, bullets
from whynotch.report.answers.diff import Comparison, change_blocks, compare, comparison_data, effect_in_words
from whynotch.report.blocks import Block, Paragraph, Row, Table
from whynotch.report.markup import plain, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import listed
from whynotch.rulebook.library import open_library, shipped_folder
from whynotch.rulebook.model import Rulebook
from whynotch.rulebook.released import release_holding

_MOST_FINDINGS = 10
_WRITTEN_AGAIN = ("same", "same-house", "differs", "differs-house")


def rulebook_effect(found: Verification) -> Comparison | None:
    """Where the rulebook that made the record is not at hand: what the installed one does instead."""
    if (
        found.view
        and found.replay
        and found.replay.fresh
        and found.replay.rulebook_changed
        and not found.replay.check.ok
    ):
        with suppress(CaseError, *DAMAGE):
            return compare(Saved(found.view), found.replay.fresh, open_library())
    return None


def checks_data(found: Verification, effect: Comparison | None) -> dict[CheckName, Data]:
    data: dict[CheckName, Data] = {}
    for name, check in found.checks.items():
        findings = [
            {"kind": each.kind, "where": each.where[:300], "say": plain(finding_in_words(each))}
            for each in check.findings[:_MOST_FINDINGS]
        ]
        data[name] = {"status": check.status, "kind": check.kind, "say": plain(_said(found, name, effect))}
        data[name] |= {"findings": findings, "unlisted": len(check.findings) - len(findings)}
    if page := found.checks.get("page"):
        data["page"]["compared"] = page.kind in _WRITTEN_AGAIN
        if page.kind == "earlier-release":  # programs have always been told that such a page passes
            data["page"]["status"] = "passed"
    if found.replay:
        data["rulebook"] |= {"engines": list(found.replay.engines), "rulebook_changed": found.replay.rulebook_changed}
    if effect:
        data["rulebook"]["effect"] = comparison_data(effect)
    return data


def check_blocks(found: Verification, effect: Comparison | None) -> Iterator[Block]:
    rows = [
        Row([phrase(f"verify.title.{name}"), phrase(f"verify.status.{check.status}"), _said(found, name, effect)])
        for name, check in found.checks.items()
    ]
    yield Table("", [phrase(f"verify.heads.{each}") for each in ("check", "result", "finding")], "lll", rows)
    for name, check in found.checks.items():
        if name == "rulebook" and effect and (changes := list(change_blocks(effect))):
            yield from changes
            continue
        lead = phrase("verify.faults", title=phrase(f"verify.title.{name}"))
        yield from bullets(lead, map(finding_in_words, check.findings[:_MOST_FINDINGS]))
        if len(check.findings) > _MOST_FINDINGS:
            yield Paragraph(phrase("verify.more", count=f"{len(check.findings) - _MOST_FINDINGS:,}"))


def first_failure(found: Verification) -> str:
    name, check = next((name, check) for name, check in found.checks.items() if not check.ok)
    return plain(" ".join([_said(found, name, None), *map(finding_in_words, check.findings[:1])]))


def finding_in_words(finding: Finding) -> str:
    subject, stated, found = (spelt_out(text[:1000]) for text in (finding.subject, finding.stated, finding.found))
    said = phrase(f"verify.finding.{finding.kind}", subject=subject, stated=stated, found=found)
    name = spelt_out(finding.alternative[:200])
    return phrase("verify.in-alternative", name=name, finding=said) if name else said


def is_own(book: Rulebook) -> bool:
    """A firm's, and not one that this or any release shipped."""
    return not (book.folder.is_relative_to(shipped_folder("rules")) or release_holding(book.folder))


def _said(found: Verification, name: CheckName, effect: Comparison | None) -> str:
    check, slots = found.checks[name], dict[str, object]()
    if (view := found.view) and (replay := found.replay):
        steps = len(view.firings) + sum(len(each["firings"]) for each in view.record.get("alternatives", {}).values())
        outcomes = (view.record["outcome"], replay.fresh and replay.fresh.view.record["outcome"])
        slots |= {key: spelt_out(str(each)[:200]) for key, each in zip(("outcome", "fresh"), outcomes, strict=True)}
        slots |= {"steps": f"{steps:,}", "release": spelt_out(release_of(view.record)[:40])}
        slots |= {"books": listed(map(_book, replay.books)), "count": len(replay.books)}
        slots |= {"matchers": phrase("verify.matchers", count=len(replay.engines))}
        slots |= {"effect": effect_in_words(effect) if effect else ""}
    return phrase(f"verify.{name}.{check.kind}", subject=spelt_out(check.subject[:300]), **slots).strip()


def _book(book: Rulebook) -> str:
    if is_own(book):
        return phrase("verify.book.own", name=spelt_out(book.name), folder=spelt_out(str(book.folder)))
    release = release_holding(book.folder)
    return phrase("verify.book.released" if release else "verify.book.installed", name=book.name, release=release)
