"""`verify` and `sign` as answers. What the record itself says comes first, since the paper may say otherwise."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from whynotch.audit.subject import Saved
from whynotch.audit.verify.replay import release_of
from whynotch.audit.verify.results import Signing, Verification
from whynotch.audit.verify.self_check import DAMAGE
from whynotch.cases.entries import COMMITTEE_RATING
from whynotch.problems import CaseError
from whynotch.record.view import View
from whynotch.report.answers.answer import Answer, Data, bullets
from whynotch.report.answers.checks import check_blocks, checks_data, rulebook_effect
from whynotch.report.answers.diff import Comparison
from whynotch.report.answers.heading import about, heading
from whynotch.report.answers.sign_offs import sign_off_blocks, sign_offs_data, signed_blocks
from whynotch.report.answers.today import is_news, today_blocks, today_data
from whynotch.report.blocks import Block, Paragraph, Terms
from whynotch.report.markup import legible, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import listed
from whynotch.report.review import points_for_review


def verify_answer(found: Verification) -> Answer:
    effect, view = rulebook_effect(found), found.view
    data: Data = {"ok": found.ok, "record": None, "digest": found.digest, "checks": checks_data(found, effect)}
    data |= {"release": view and release_of(view.record), "points_for_review": None}
    if view:
        with suppress(CaseError, *DAMAGE):  # a record can be senseless in more ways than the checks look for
            data["record"] = about(Saved(view))
            data["points_for_review"] = _points(view)
    data["today"] = today_data(view, found.today) if view and found.today else None
    data["record_file"] = found.beside and str(found.beside)
    data["sign_offs"] = found.approval and sign_offs_data(found.approval)
    return Answer(data, partial(_blocks, found, effect))


def signing_answer(signing: Signing) -> Answer:
    """The signer is shown what the record says, and what could not be checked."""
    found = signing.verification

    def blocks() -> Iterator[Block]:
        yield from _opening(found)
        if not all(check.status == "passed" for check in found.checks.values()):
            yield from check_blocks(found, None)
        yield from signed_blocks(signing)

    return Answer(signing.statement.model_dump(mode="json"), blocks)


def _blocks(found: Verification, effect: Comparison | None) -> Iterator[Block]:
    yield from _opening(found)
    if view := found.view:
        with suppress(CaseError, *DAMAGE):
            points = map(spelt_out, _points(view))
            yield from bullets(phrase("verify.points"), points) or [Paragraph(phrase("verify.no-points"))]
    yield from check_blocks(found, effect)
    yield from _today(found, first=False)
    if found.approval:
        yield from sign_off_blocks(found.approval)
    yield Paragraph(verdict(found), "lead")


def _opening(found: Verification) -> Iterator[Block]:
    terms = {"digest" if found.view else "stated-digest": found.digest}
    if view := found.view:
        with suppress(CaseError, *DAMAGE):
            yield from heading(Saved(view))
        rating = view.facts.get(COMMITTEE_RATING)
        own = {"issuer": view.record["issuer"], "outcome": view.record["outcome"], "rating": rating and rating["value"]}
        terms = {name: str(text)[:300] for name, text in own.items() if text} | terms
        terms["release"] = phrase("verify.release", release=release_of(view.record)[:40])
    elif found.what_if:
        yield Paragraph(phrase("verify.marked-what-if"), "notice")
    if found.beside:
        terms["beside"] = str(found.beside)
    yield Terms([(phrase(f"verify.recorded.{name}"), spelt_out(text)) for name, text in terms.items()])
    yield from _today(found, first=True)


def _today(found: Verification, first: bool) -> Iterator[Block]:
    if found.view and found.replay and found.today and is_news(found.view, found.today) == first:
        yield from today_blocks(found.view, found.today, found.replay.books)


def _points(view: View) -> list[str]:
    return [f"{point.kind}: {point.text}" for point in points_for_review(legible(view))]


def verdict(found: Verification) -> str:
    failing = {name: check.status for name, check in found.checks.items() if not check.ok}
    if "failed" in failing.values():
        return phrase("verify.verdict.page-failed" if set(failing) == {"page"} else "verify.verdict.failed")
    if failing:
        return phrase("verify.verdict.unconfirmed")
    if not found.ok:
        return phrase("verify.verdict.not-approved")
    approval, page = found.approval, found.checks.get("page")
    roles = listed(phrase(f"sign-offs.role.{role}") for role in approval.required) if approval else ""
    if page and page.status != "passed":
        names = ["record-only" if found.view else "bytes-only", *(["roles-met"] if roles else [])]
    else:
        confirmed = approval and approval.signed and not approval.concerns
        names = ["approved" if roles else "signed" if confirmed else "verified"]
    concerns = {each.kind for each in approval.concerns} if approval else set()
    if "rejected" in concerns:
        names.insert(0, "rejected")
    if "two roles" in concerns:
        names.append("but-two-roles")
    if (references := found.checks.get("references")) and references.status != "passed":
        names.append("but-references")
    if found.view and found.today and is_news(found.view, found.today):
        names.append("but-today")
    return " ".join(phrase(f"verify.verdict.{name}", roles=roles) for name in names)
