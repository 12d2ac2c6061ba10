"""A saved paper: read it, check it, and sign it."""

import hmac
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, SecretStr
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, Response

from whynotch import limits
from whynotch.audit.verify.results import Verification
from whynotch.papers.opening import FORMS, open_paper
from whynotch.papers.signing import sign
from whynotch.papers.verifying import verified
from whynotch.problems import NOWHERE, CaseError
from whynotch.reading.text import read_bytes
from whynotch.report.answers.answer import blocks_of
from whynotch.report.answers.sign_offs import sign_off_blocks
from whynotch.report.answers.today import outcome_differs
from whynotch.report.answers.verify import verdict, verify_answer
from whynotch.report.blocks import Block, Heading, Paragraph
from whynotch.report.phrases import phrase
from whynotch.signing.keys import key_in
from whynotch.signing.sign_offs import ROLES, Role, digest_of_bytes
from whynotch.workbench.bench import Bench, Call, address, download, go_to
from whynotch.workbench.guard import FRAMED
from whynotch.workbench.keys import name_of
from whynotch.workbench.listing import signers_file
from whynotch.workbench.uploads import dropped
from whynotch.writing import sign_off_file

# A page in the folder may be anyone's. It runs with no origin, so it cannot reach the workbench or the network.
_SANDBOX = (
    "sandbox allow-scripts; default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; "
    "font-src data:; form-action 'none'; base-uri 'none'; frame-ancestors 'self'"
)


class _SignOff(BaseModel):
    file: str
    seen: str
    role: Role
    decision: Literal["approve", "reject"]
    comment: str = ""
    key: SecretStr
    passphrase: SecretStr
    name: str = ""


def paper(call: Call) -> Response:
    bench, opened = call.bench, open_paper(call.file)
    name, seen, found = bench.folder.name(opened.path), digest_of_bytes(opened.content), _verified(call, call.file)
    signed = {each.statement.role for each in found.approval.signed} if found.approval else set()
    return bench.page(
        "paper",
        **_about(bench, opened.path, found),
        frame="/" + address(FRAMED, file=name, permit=_permit(bench, name, seen)) if opened.form == "html" else "",
        text=opened.text if opened.form in ("md", "text") else "",
        seen=seen,
        is_signed=bool(signed),
        can_sign=found.sound and not found.what_if,
        outcome=found.view.record["outcome"] if found.view else None,
        is_listed=signers_file(bench) is not None,
        sign_offs=bench.shown(sign_off_blocks(found.approval) if found.approval else ()),
        roles={role: phrase(f"sign-offs.role.{role}") for role in ROLES},
        next_role=next((role for role in ROLES if role not in signed), ROLES[-1]),
    )


def framed(call: Call) -> Response:
    """The permit stands in for the token. It opens one file, and only the bytes that a sign-off would then cover."""
    name, (_, _, seen) = call.query.get("file", ""), call.query.get("permit", "").partition("-")
    if not hmac.compare_digest(call.query.get("permit", "").encode(), _permit(call.bench, name, seen).encode()):
        return PlainTextResponse(phrase("workbench.refused.no-token"), 403)
    headers = {"Content-Security-Policy": _SANDBOX}
    try:
        opened = open_paper(call.file)
    except CaseError:
        opened = None
    if opened is None or digest_of_bytes(opened.content) != seen:
        return PlainTextResponse(phrase("workbench.review.changed"), 409, headers)
    return HTMLResponse(opened.text, headers=headers)


def paper_file(call: Call) -> Response:
    """A paper or its sign-offs. No other file of the folder is ever sent, since one may be a key."""
    opened = open_paper(call.file)
    if "sign-offs" not in call.query:
        return download(opened.path.name, opened.content)
    path = sign_off_file(opened.path)
    if path.is_symlink():
        raise CaseError(phrase("workbench.refused.outside", name=path.name))
    return download(path.name, read_bytes(path, limits.DOCUMENT_BYTES))


def checks(call: Call) -> Response:
    found = _verified(call, call.file)
    answer = call.bench.shown(blocks_of(verify_answer(found)))
    return call.bench.page("checks", **_about(call.bench, call.file, found), answer=answer, roles=_required(call))


def verify_page(call: Call) -> Response:
    return call.bench.page("verify", roles=_required(call), limit=limits.UPLOAD_BYTES)


def verify_dropped(call: Call) -> Response:
    """Nothing is kept."""

    def blocks(path: Path) -> Iterator[Block]:
        found = _verified(call, path)
        yield from (Heading(path.name, 2), Paragraph(verdict(found), _tone(found)))
        yield from blocks_of(verify_answer(found))

    with dropped(call) as paths:
        papers = [path for path in paths if path.suffix.lower() in FORMS] or paths
        answer = "".join(call.bench.shown(blocks(path)) for path in papers)
    return JSONResponse({"parts": {"answer": answer.replace(f"{paths[0].parent.name}{os.sep}", "")}})


def sign_paper(call: Call) -> Response:
    bench, sent = call.bench, call.form(_SignOff)
    path, reject = bench.folder.path(sent.file), sent.decision == "reject"
    if reject and not sent.comment.strip():
        raise CaseError(phrase("workbench.review.say-why"))
    key = key_in(sent.key.get_secret_value(), sent.passphrase.get_secret_value, NOWHERE)
    signer = sent.name.strip() or name_of(bench, key)
    sign(path, key, signer, sent.role, reject, sent.comment.strip(), bench.rules, bench.templates, sent.seen)
    return go_to("paper", file=sent.file)


def _permit(bench: Bench, name: str, seen: str) -> str:
    return f"{hmac.new(bench.secret, ascii((name, seen)).encode(), 'sha256').hexdigest()}-{seen}"


def _required(call: Call) -> list[tuple[Role, str, bool]]:
    return [(role, phrase(f"sign-offs.role.{role}"), role in call.query) for role in ROLES]


def _verified(call: Call, path: Path) -> Verification:
    bench, required = call.bench, [role for role in ROLES if role in call.query]
    return verified(path, bench.rules, bench.templates, signers_file(bench), required, bench.folder.files())


def _about(bench: Bench, path: Path, found: Verification) -> dict[str, object]:
    issuer = found.view.record["issuer"] if found.view else ""
    said = {"verdict": verdict(found), "tone": _tone(found)}
    return {"name": bench.folder.name(path), "issuer": issuer, "is_paper": True, **said}


def _tone(found: Verification) -> str:
    """Green only where the verdict has no "but" in it."""
    today = found.view and found.today and outcome_differs(found.view, found.today)
    unchecked = any(check.status != "passed" for check in found.checks.values())
    doubted = found.what_if or today or unchecked or (found.approval and found.approval.concerns)
    return "failed" if not found.ok else "notice" if doubted else "passed"
